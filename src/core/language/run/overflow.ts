import type { Access } from "../../memory/fault.ts";
import { type CType, typeName, type Value } from "../../memory/types.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { isShift } from "../arithmetic.ts";

type Binary = (left: Value, right: Value) => Value;

const EXACT: Record<string, (left: bigint, right: bigint) => bigint> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
};

/** The same operation, which warns the first time that it overflows a signed type or shifts past its width. */
export function checked(
  recorder: Recorder,
  operation: Binary,
  operator: string,
  type: CType,
  { text, line }: Pick<Access, "text" | "line">,
): Binary {
  if (type.kind !== "int") return operation;
  const bits = type.size * 8;
  let hasWarned = false;
  const warn = (title: string, problem: string, fix: string) => {
    hasWarned = true;
    recorder.findings.warn("arithmetic", `${title} ${line}`, () => ({
      title,
      message: `\`${text}\` ${problem}.`,
      fix,
      line,
    }));
  };
  if (isShift(operator))
    return (left, right) => {
      if ((right < 0 || right >= bits) && !hasWarned)
        warn(
          "Shift too far",
          `shifts by ${right}, but \`${typeName(type)}\` has ${bits} bits`,
          `Keep the count between 0 and ${bits - 1}.${bits < 64 && right > 0 && right < 64 ? " For more bits, make the left side an `unsigned long`." : ""}`,
        );
      return operation(left, right);
    };
  const exact = EXACT[operator];
  if (!type.signed || !Object.hasOwn(EXACT, operator)) return operation;
  const inspect = (left: Value, right: Value, result: Value) => {
    const wanted = hasWarned ? undefined : exact(BigInt(left), BigInt(right));
    if (wanted !== undefined && wanted !== BigInt(result))
      warn(
        "Overflow",
        `overflows: ${left} ${operator} ${right} is ${wanted}, which does not fit in \`${typeName(type)}\` and wraps to ${result}`,
        `${bits < 64 ? "Use `long` if the value matters" : "Keep the values smaller if they matter"}, or an unsigned type if it is meant to wrap, as in a hash.`,
      );
    return result;
  };
  if (bits === 64)
    return (left, right) => {
      const result = operation(left, right);
      const isSmall =
        typeof left === "number" && typeof right === "number" && Math.abs(left * right) < 2 ** 62;
      return isSmall ? result : inspect(left, right, result);
    };
  // These three are the hottest code of a run, so each has a closure of its own.
  const wrapped = (left: number, right: number) => inspect(left, right, operation(left, right));
  const onInts: Record<string, (left: number, right: number) => Value> = {
    "+": (left, right) => (((left + right) | 0) === left + right ? (left + right) | 0 : wrapped(left, right)),
    "-": (left, right) => (((left - right) | 0) === left - right ? (left - right) | 0 : wrapped(left, right)),
    "*": (left, right) =>
      Math.imul(left, right) === left * right ? Math.imul(left, right) : wrapped(left, right),
  };
  return onInts[operator] as Binary;
}
