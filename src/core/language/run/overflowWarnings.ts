import type { Access } from "../../memory/fault.ts";
import { type CType, typeName, type Value } from "../../memory/types.ts";
import type { Recorder } from "../../trace/recorder.ts";

// Words for integer arithmetic that C leaves undefined.

export function warnOfShift({ findings }: Recorder, { text, line }: Access, type: CType, count: Value): void {
  const bits = type.size * 8;
  findings.warn("arithmetic", `shift ${line}`, () => ({
    title: "Shift too far",
    message: `\`${text}\` shifts by ${count}, but \`${typeName(type)}\` has ${bits} bits.`,
    fix: `Keep the count between 0 and ${bits - 1}.${bits < 64 && count > 0 && count < 64 ? " For more bits, make the left side an `unsigned long`." : ""}`,
    line,
  }));
}

/** `sum` is the operation with its values in place, and `wanted` is its exact result. */
export function warnOfOverflow(
  { findings }: Recorder,
  { text, line }: Access,
  type: CType,
  sum: string,
  wanted: bigint,
): void {
  const bits = type.size * 8;
  findings.warn("arithmetic", `overflow ${line}`, () => ({
    title: "Overflow",
    message: `\`${text}\` overflows: ${sum} is ${wanted}, which does not fit in \`${typeName(type)}\` and wraps to ${BigInt.asIntN(bits, wanted)}.`,
    fix: `${bits < 64 ? "Use `long` if the value matters" : "Keep the values smaller if they matter"}, or an unsigned type if it is meant to wrap, as in a hash.`,
    line,
  }));
}
