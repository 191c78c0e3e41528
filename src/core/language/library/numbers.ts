import { hexadecimalReal } from "../parse/literals.ts";

/** A number read from the start of a text. `length` is 0 when there was none. */
export interface Parsed<Number> {
  value: Number;
  length: number;
}

/** Past this a value only saturates, so further digits need not be multiplied in. */
const HUGE = 2n ** 65n;

/** Reads as `strtol` does. A radix of 0 takes it from the prefix. */
export function parseInteger(text: string, givenRadix: number): Parsed<bigint> {
  const [lead = "", sign] = /^[ \t-\r]*([-+]?)/.exec(text) ?? [];
  let end = lead.length;
  let radix = givenRadix || (text[end] === "0" ? 8 : 10);
  if ((givenRadix === 0 || givenRadix === 16) && /^0x[\da-f]/i.test(text.slice(end, end + 3))) {
    radix = 16;
    end += 2;
  }
  const start = end;
  let value = 0n;
  for (let digit = parseInt(text[end] ?? "", 36); digit < radix; digit = parseInt(text[++end] ?? "", 36)) {
    if (value < HUGE) value = value * BigInt(radix) + BigInt(digit);
  }
  return { value: sign === "-" ? -value : value, length: end === start ? 0 : end };
}

/** A value that 64 bits cannot hold becomes the nearest that they can. */
export function saturated(value: bigint, signed: boolean): bigint {
  const most = 2n ** (signed ? 63n : 64n) - 1n;
  if (signed && value < -most) return -most - 1n;
  return value > most || value < -most ? most : value;
}

export function parseReal(text: string): Parsed<number> {
  const [lead, sign, hexadecimal] =
    /^[ \t-\r]*([-+]?)(0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?)/i.exec(text) ?? [];
  if (lead)
    return { value: hexadecimalReal(hexadecimal ?? "") * (sign === "-" ? -1 : 1), length: lead.length };
  const [whole = "", number = "0"] =
    /^[ \t-\r]*([-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan(?:\(\w*\))?))/i.exec(text) ?? [];
  return { value: Number(number.replace(/inf.*/i, "Infinity")), length: whole.length };
}
