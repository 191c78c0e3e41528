const view = new DataView(new ArrayBuffer(8));

/** `value` times ten to the `power`, rounded exactly and with ties to even, as glibc rounds. */
function scaled(value: number, power: number): bigint {
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const exponent = Number(bits >> 52n) & 0x7ff;
  const mantissa = (bits & (2n ** 52n - 1n)) | (exponent > 0 ? 2n ** 52n : 0n);
  const twos = Math.max(exponent, 1) - 1075;
  const numerator = mantissa * 2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(power, 0));
  const denominator = 2n ** BigInt(Math.max(-twos, 0)) * 10n ** BigInt(Math.max(-power, 0));
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n)
    ? quotient + 1n
    : quotient;
}

function withPoint(digits: string, decimals: number, keepsPoint: boolean): string {
  const padded = digits.padStart(decimals + 1, "0");
  const point = padded.length - decimals;
  return padded.slice(0, point) + (decimals > 0 || keepsPoint ? "." : "") + padded.slice(point);
}

function significant(value: number, count: number): { digits: string; exponent: number } {
  const exponent = Number(value.toExponential(20).split("e")[1]);
  const digits = String(scaled(value, count - 1 - exponent));
  return digits.length > count
    ? { digits: digits.slice(0, count), exponent: exponent + 1 }
    : { digits, exponent };
}

/** The magnitude of a finite number, as `%f`, `%e` or `%g` writes it. */
export function formatReal(
  magnitude: number,
  style: string,
  precision: number,
  isAlternate: boolean,
): string {
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? "nan" : "inf";
  if (style === "f") return withPoint(String(scaled(magnitude, precision)), precision, isAlternate);
  const count = style === "e" ? precision + 1 : Math.max(precision, 1);
  const { digits, exponent } = significant(magnitude, count);
  const isPlain = style === "g" && exponent >= -4 && exponent < count;
  const body = withPoint(digits, isPlain ? count - 1 - exponent : count - 1, isAlternate);
  const trimmed = style === "g" && !isAlternate && body.includes(".") ? body.replace(/\.?0*$/, "") : body;
  return isPlain
    ? trimmed
    : `${trimmed}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** The magnitude of a finite number, as `%a` writes it. Without a precision it is exact. */
export function hexadecimal(magnitude: number, precision?: number): string {
  const DIGITS = 13;
  view.setFloat64(0, magnitude);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const count = Math.min(precision ?? DIGITS, DIGITS);
  const [mantissa, unit] = [
    (bits & (2n ** 52n - 1n)) | (biased > 0 ? 2n ** 52n : 0n),
    16n ** BigInt(DIGITS - count),
  ];
  const [kept, twiceRest] = [mantissa / unit, (mantissa % unit) * 2n];
  const digits = (twiceRest > unit || (twiceRest === unit && kept % 2n === 1n) ? kept + 1n : kept)
    .toString(16)
    .padStart(count + 1, "0");
  const fraction =
    precision === undefined ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  const exponent = magnitude === 0 ? 0 : Math.max(biased, 1) - 1023;
  return `0x${digits[0]}${fraction && "."}${fraction}p${exponent < 0 ? "" : "+"}${exponent}`;
}
