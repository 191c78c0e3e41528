import { addressOf } from "../memory/pointer.ts";
import { type CType, isBool, type Value } from "../memory/types.ts";

type Binary = (left: Value, right: Value) => Value;
type Numeric = (left: number, right: number) => number;
/** Makes the error for a division by zero, or for one whose result does not fit. */
export type DivisionError = (isOverflow: boolean) => Error;

const INT_MIN = -(2 ** 31);
const LONG_MIN = -(2n ** 63n);

const COMPARISONS: Record<string, Binary> = {
  "==": (left, right) => (left === right ? 1 : 0),
  "!=": (left, right) => (left === right ? 0 : 1),
  "<": (left, right) => (left < right ? 1 : 0),
  "<=": (left, right) => (left <= right ? 1 : 0),
  ">": (left, right) => (left > right ? 1 : 0),
  ">=": (left, right) => (left >= right ? 1 : 0),
};

const ON_DOUBLES: Record<string, Numeric> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
};

const ON_INTS: Record<string, Numeric> = {
  "+": (left, right) => (left + right) | 0,
  "-": (left, right) => (left - right) | 0,
  "*": Math.imul,
  "/": (left, right) => (left / right) | 0,
  "%": (left, right) => (left % right) | 0,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
};

const ON_BIGINTS: Record<string, (left: bigint, right: bigint) => bigint> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << (right & 63n),
  ">>": (left, right) => left >> (right & 63n),
};

export function isComparison(operator: string): boolean {
  return Object.hasOwn(COMPARISONS, operator);
}

export function isShift(operator: string): boolean {
  return operator === "<<" || operator === ">>";
}

/** The result of an operator on two integers, before it wraps. */
export function exactly(operator: string, left: Value, right: Value): bigint {
  return ON_BIGINTS[operator](BigInt(left), BigInt(right));
}

/** Wraps to 64 bits, giving a number wherever one is exact. */
export function toLong(value: bigint, signed: boolean): Value {
  const wrapped = signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
  const number = Number(wrapped);
  return Number.isSafeInteger(number) ? number : wrapped;
}

/** An operator on two operands that already have the promoted `type`, as x86-64 computes it. */
export function binaryOperation(operator: string, type: CType, divisionError: DivisionError): Binary {
  if (isComparison(operator)) return COMPARISONS[operator];
  if (type.kind !== "int") {
    const exact = ON_DOUBLES[operator];
    return (
      type.size >= 8 ? exact : (left: number, right: number) => Math.fround(exact(left, right))
    ) as Binary;
  }
  const operation =
    type.size === 8 ? onLongs(operator, type.signed) : (onInts(operator, type.signed) as Binary);
  if (operator !== "/" && operator !== "%") return operation;
  const least = type.size === 8 ? LONG_MIN : INT_MIN;
  return (left, right) => {
    if (right === 0 || (right === -1 && left === least)) throw divisionError(right !== 0);
    return operation(left, right);
  };
}

function onInts(operator: string, signed: boolean): Numeric {
  const operation = ON_INTS[operator];
  if (signed) return operation;
  return operator === ">>" ? (left, right) => left >>> right : (left, right) => operation(left, right) >>> 0;
}

function onLongs(operator: string, signed: boolean): Binary {
  const exact: Binary = (left, right) => toLong(ON_BIGINTS[operator](BigInt(left), BigInt(right)), signed);
  const quick =
    operator === "/"
      ? (left: number, right: number) => (left - (left % right)) / right
      : ON_DOUBLES[operator];
  if (!quick) return exact;
  return (left, right) => {
    if (typeof left !== "number" || typeof right !== "number") return exact(left, right);
    const result = quick(left, right);
    // Adding zero turns -0 into 0.
    return Number.isSafeInteger(result) && (signed || result >= 0) ? result + 0 : exact(left, right);
  };
}

export function unaryOperation(operator: string, type: CType): (operand: Value) => Value {
  if (operator === "!") return (operand) => (operand === 0 ? 1 : 0);
  if (operator === "+") return (operand) => operand;
  if (type.kind === "float") return (operand) => -operand;
  const subtract = binaryOperation("-", type, () => new Error("A subtraction never divides."));
  const from = operator === "-" ? 0 : -1;
  return (operand) => subtract(from, operand);
}

/** How a scalar of one type becomes another. Undefined when the value stays as it is. */
export function conversion(from: CType, to: CType): ((value: Value) => Value) | undefined {
  if (isBool(to)) return isBool(from) ? undefined : (value) => (value === 0 ? 0 : 1);
  if (to.kind === "float") return to.size === 4 ? toFloat : Number;
  if (to.kind === "pointer") return from.kind === "int" ? toPointer : undefined;
  if (to.kind !== "int") return undefined;
  if (from.kind === "int" && from.bits) return conversion(from.bits.promoted, to);
  if (to.bits) {
    const { width, promoted } = to.bits;
    const widen = conversion(from, promoted) ?? ((value: Value) => value);
    return (value) =>
      toLong(BigInt[to.signed ? "asIntN" : "asUintN"](width, BigInt(widen(value))), to.signed);
  }
  const wrap = wrapTo(to.size, to.signed);
  if (from.kind === "pointer") return (value) => wrap(addressOf(Number(value)));
  if (from.kind === "float") return (value) => wrap(truncate(Number(value), to.size, to.signed));
  if (from.kind !== "int") return undefined;
  const fits = from.signed === to.signed ? from.size <= to.size : to.signed && from.size < to.size;
  return fits ? undefined : wrap;
}

/** One that a number cannot hold exactly becomes an address that no block has. */
function toPointer(value: Value): number {
  const signed = typeof value === "number" ? value : Number(BigInt.asIntN(64, value));
  return Number.isSafeInteger(signed) ? signed : Number.MAX_SAFE_INTEGER;
}

/** Rounding a 64-bit integer to a double first could round it twice, so its low bits become one. */
function toFloat(value: Value): number {
  if (typeof value === "number") return Math.fround(value);
  return Math.fround(Number(value & 0x7ffn ? (value & ~0xfffn) | 0x800n : value));
}

function wrapTo(size: number, signed: boolean): (value: Value) => Value {
  if (size === 8)
    return (value) =>
      typeof value === "number" && (signed || value >= 0) ? value : toLong(BigInt(value), signed);
  const spare = 32 - size * 8;
  return (value) => {
    const shifted = (typeof value === "number" ? value : Number(BigInt.asIntN(32, value))) << spare;
    return signed ? shifted >> spare : shifted >>> spare;
  };
}

/** The processor answers with the least integer when a real number does not fit. */
function truncate(value: number, size: number, signed: boolean): Value {
  const whole = Math.trunc(value) + 0;
  if (size < 4 || (size === 4 && signed)) return whole >= INT_MIN && whole < -INT_MIN ? whole : INT_MIN;
  if (Number.isSafeInteger(whole)) return whole;
  return whole >= LONG_MIN && whole < 2 ** (signed ? 63 : 64) ? BigInt(whole) : LONG_MIN;
}
