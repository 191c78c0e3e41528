import type { Access } from "../../memory/fault.ts";
import type { CType, Value } from "../../memory/types.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { exactly, isShift } from "../arithmetic.ts";
import { warnOfOverflow, warnOfShift } from "./overflowWarnings.ts";

type Binary = (left: Value, right: Value) => Value;

/** The same operation, which warns the first time that it overflows a signed type or shifts past its width. */
export function checked(
  recorder: Recorder,
  operation: Binary,
  operator: string,
  type: CType,
  access: Access,
): Binary {
  if (type.kind !== "int") return operation;
  const bits = type.size * 8;
  let hasWarned = false;
  if (isShift(operator))
    return (left, right) => {
      if ((right < 0 || right >= bits) && !hasWarned) {
        hasWarned = true;
        warnOfShift(recorder, access, type, right);
      }
      return operation(left, right);
    };
  if (!type.signed || !"+-*".includes(operator)) return operation;
  const inspect = (left: Value, right: Value, result: Value) => {
    const wanted = hasWarned ? undefined : exactly(operator, left, right);
    if (wanted !== undefined && wanted !== BigInt(result)) {
      hasWarned = true;
      warnOfOverflow(recorder, access, type, `${left} ${operator} ${right}`, wanted);
    }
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

/** The same negation of a signed integer, which warns of the one number that stays negative. */
export function checkedNegation(
  recorder: Recorder,
  negate: (operand: Value) => Value,
  type: CType,
  access: Access,
): (operand: Value) => Value {
  return (operand) => {
    const result = negate(operand);
    if (result === operand && operand !== 0)
      warnOfOverflow(recorder, access, type, `-(${operand})`, -BigInt(operand));
    return result;
  };
}
