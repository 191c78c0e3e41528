import { toLong } from "../../../../language/arithmetic.ts";
import { type Extra, readString, variadic, writeValue } from "../../../../language/library/native.ts";
import { parseInteger, parseReal } from "../../../../language/library/numbers.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { type FloatType, INT, type IntType, LONG, STRING, type Value } from "../../../../memory/types.ts";

// The work of `stoi`, `stod` and their kin.

/** The value is undefined if the type cannot hold it. */
interface Outcome {
  value?: Value;
  length: number;
}

function integerIn(text: string, radix: number, { size, signed }: IntType): Outcome {
  const { value, length } = parseInteger(text, radix);
  const wrapped = signed ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value);
  const fits = signed ? wrapped === value : (value < 0 ? -value : value) < 2n ** 64n;
  return { value: fits ? toLong(wrapped, signed) : undefined, length };
}

function realIn(text: string, { size }: FloatType): Outcome {
  const { value: exact, length } = parseReal(text);
  const value = size === 4 ? Math.fround(exact) : exact;
  const spelling = text.slice(0, length);
  const isTooLarge = Math.abs(value) === Infinity && !/inf/i.test(spelling);
  const isTooSmall = Math.abs(value) < 2 ** (size === 4 ? -126 : -1022) && /^[^ep]*[1-9]/i.test(spelling);
  return { value: isTooLarge || isTooSmall ? undefined : value, length };
}

/** Stores the number that a text starts with. Gives its length, 0 if there is none, or -1 if it does not fit. */
function parse(machine: Machine, [characters, radix]: number[], [{ value: pointer, type }]: Extra[]): number {
  const target = type.kind === "pointer" ? type.target : type;
  if (target.kind !== "int" && target.kind !== "float") return 0;
  const text = readString(machine, characters);
  const { value, length } = target.kind === "int" ? integerIn(text, radix, target) : realIn(text, target);
  if (value === undefined) return -1;
  writeValue(machine, Number(pointer), target, value);
  return length;
}

export const PARSE_NUMBER = variadic("__parse_number", LONG, [STRING, INT], parse);
