import { formatPointer } from "../../memory/pointer.ts";
import { isChar, VOID } from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";
import { type Extra, misuse, readString, variadic } from "./native.ts";
import { formatReal } from "./reals.ts";

/** Memstep's own `print`, which is there even when the C library has not been loaded. */
export const PRINT = variadic("print", VOID, [], (machine, _, extras) =>
  machine.recorder.terminal.write(`${extras.map((extra) => shown(machine, extra)).join(" ")}\n`),
);

function shown(machine: Machine, { value, type }: Extra): string {
  if (type.kind === "float")
    return (
      (value < 0 || Object.is(value, -0) ? "-" : "") + formatReal(Math.abs(Number(value)), "g", 6, false)
    );
  if (type.kind === "pointer")
    return isChar(type.target) && value !== 0
      ? readString(machine, Number(value))
      : formatPointer(Number(value));
  if (type.kind !== "struct") return String(value);
  const managed = machine.environment.managed.find((each) => each.type === type);
  if (managed) return managed.format(Number(value));
  throw misuse(machine, `cannot print a whole \`${type.name}\``, "Print its members.");
}
