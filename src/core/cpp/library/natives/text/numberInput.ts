import { toLong } from "../../../../language/arithmetic.ts";
import { parseInteger } from "../../../../language/library/numbers.ts";
import { type FloatType, type IntType, LONG, typeName, type Value } from "../../../../memory/types.ts";
import type { Reader } from "./reader.ts";

// Reads numbers as `>>` does. What is no number gives 0, and one that does not fit gives the nearest that does.
// Both make the stream fail.

const LARGEST_FLOAT = 3.4028234663852886e38;

function digitsIn(radix: number): (byte: number) => boolean {
  return (byte) => parseInt(String.fromCharCode(byte), 36) < radix;
}

/** With a radix of 0, the number's prefix decides. */
export function readInteger(reader: Reader, type: IntType, givenRadix: number): Value {
  const isNegative = reader.accept("+-") === "-";
  let digits = givenRadix === 10 ? "" : reader.accept("0");
  let radix = givenRadix || (digits ? 8 : 10);
  if (digits && givenRadix !== 8 && reader.accept("xX")) [digits, radix] = ["", 16];
  digits += reader.take(digitsIn(radix));
  if (!digits) return (reader.fail(), 0);
  const { value } = parseInteger(digits, radix);
  const bits = type.size * 8;
  const limit = (1n << BigInt(type.signed ? bits - 1 : bits)) - (type.signed && isNegative ? 0n : 1n);
  if (value > limit) reader.fail(`the number does not fit in the type \`${typeName(type)}\``);
  const magnitude = value > limit ? limit : value;
  const signed = isNegative && (type.signed || value <= limit) ? -magnitude : magnitude;
  return toLong(type.signed ? signed : BigInt.asUintN(bits, signed), type.signed);
}

export function readReal(reader: Reader, type: FloatType): number {
  const digits = () => reader.take(digitsIn(10));
  let text = reader.accept("+-") + digits();
  if (reader.accept(".")) text += `.${digits()}`;
  if (/\d/.test(text) && reader.accept("eE")) text += `e${reader.accept("+-")}${digits()}`;
  const value = type.size === 4 ? Math.fround(Number(text)) : Number(text);
  if (!text || Number.isNaN(value)) return (reader.fail(), 0);
  if (Number.isFinite(value)) return value;
  reader.fail(`the number does not fit in the type \`${typeName(type)}\``);
  return Math.sign(value) * (type.size === 4 ? LARGEST_FLOAT : Number.MAX_VALUE);
}

export function readBool(reader: Reader, isSpelt: boolean): number {
  if (isSpelt) {
    const word = reader.peek() === "t".charCodeAt(0) ? "true" : "false";
    const isWhole = [...word].every((letter) => reader.accept(letter));
    if (!isWhole) reader.fail("it expects `true` or `false`");
    return Number(isWhole && word === "true");
  }
  const value = readInteger(reader, LONG, 10);
  if (value !== 0 && value !== 1) reader.fail("a `bool` is read as 0 or 1");
  return Number(value !== 0);
}
