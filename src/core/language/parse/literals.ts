import {
  type CType,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  LONG_DOUBLE,
  LONG_LONG,
  UINT,
  ULONG,
  ULONG_LONG,
  type Value,
} from "../../memory/types.ts";
import { toBytes } from "../../trace/terminal.ts";
import { toLong } from "../arithmetic.ts";
import type { Token } from "../preprocess/tokenize.ts";
import { SourceError } from "../sourceError.ts";

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/i;
const REAL = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/i;
const ESCAPES = new Map(Object.entries({ n: 10, t: 9, r: 13, a: 7, b: 8, f: 12, v: 11, e: 27 }));

export function numberLiteral(token: Token): { value: Value; type: CType } {
  const [, real, precision] = REAL.exec(token.text) ?? [];
  if (real) {
    if (/l/i.test(precision)) return { value: Number(real), type: LONG_DOUBLE };
    return precision
      ? { value: Math.fround(Number(real)), type: FLOAT }
      : { value: Number(real), type: DOUBLE };
  }
  const [, hexadecimal, size] = /^(0x[\da-f.]+p[-+]?\d+)([fl]?)$/i.exec(token.text) ?? [];
  if (hexadecimal) {
    const type = { f: FLOAT, l: LONG_DOUBLE }[size.toLowerCase()] ?? DOUBLE;
    const value = hexadecimalReal(hexadecimal);
    return { value: type === FLOAT ? Math.fround(value) : value, type };
  }
  const [, digits, suffix] = INTEGER.exec(token.text) ?? [];
  if (!digits) {
    const hint = /^0\d+$/.test(token.text) ? " A leading 0 means octal, which has no digits 8 and 9." : "";
    throw new SourceError(`\`${token.text}\` is not a number.${hint}`, token);
  }
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const isUnsigned = /u/i.test(suffix);
  const type = [INT, UINT, LONG, ULONG].find(
    ({ size, signed }) =>
      value < 2n ** BigInt(size * 8 - Number(signed)) &&
      (size === 8 || !/l/i.test(suffix)) &&
      (signed ? !isUnsigned : isUnsigned || digits.startsWith("0") || size === 8),
  );
  if (!type) throw new SourceError(`\`${token.text}\` is too large for any integer type.`, token);
  const wide = /ll/i.test(suffix) ? (type.signed ? LONG_LONG : ULONG_LONG) : type;
  return { value: toLong(value, type.signed), type: wide };
}

/** The value of a real number that is written as `0x1.8p3`, with or without its exponent. */
export function hexadecimalReal(text: string): number {
  const [, whole, fraction = "", exponent = "0"] =
    /^0x([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?/i.exec(text) ?? [];
  const power = Number(exponent) - 4 * fraction.length;
  return (
    Number(BigInt(`0x0${whole}${fraction}`)) *
    2 ** Math.trunc(power / 2) *
    2 ** (power - Math.trunc(power / 2))
  );
}

/** The bytes between the quotes of a string or character constant. */
export function literalBytes({ text }: Token): string {
  return toBytes(text.slice(1, -1)).replace(
    /\\(x[\da-fA-F]+|u[\da-fA-F]{4}|[0-7]{1,3}|[^])/g,
    (_, escape: string) => {
      if (/^u./.test(escape)) return toBytes(String.fromCharCode(parseInt(escape.slice(1), 16)));
      if (/^x./.test(escape)) return String.fromCharCode(parseInt(escape.slice(1).slice(-2), 16));
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff);
      return String.fromCharCode(ESCAPES.get(escape) ?? escape.charCodeAt(0));
    },
  );
}

export function characterValue(token: Token): number {
  const bytes = literalBytes(token);
  const value = [...bytes].reduce((packed, byte) => (packed << 8) | byte.charCodeAt(0), 0);
  return bytes.length === 1 ? (value << 24) >> 24 : value;
}
