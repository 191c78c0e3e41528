import { DOUBLE, FLOAT, INT, LONG, LONG_DOUBLE, pointerTo, STRING } from "../../memory/types.ts";
import { conversion } from "../arithmetic.ts";
import type { Machine } from "../run/machine.ts";
import { setError } from "./errors.ts";
import { native, writeValue } from "./native.ts";

/** The functions that JavaScript has under C's name and with C's meaning. */
const ALIKE = [
  ...([
    "sqrt",
    "cbrt",
    "exp",
    "expm1",
    "log",
    "log2",
    "log10",
    "log1p",
    "floor",
    "ceil",
    "trunc",
    "hypot",
  ] as const),
  ...([
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "atan2",
    "sinh",
    "cosh",
    "tanh",
    "asinh",
    "acosh",
    "atanh",
  ] as const),
];

const toLong = conversion(DOUBLE, LONG) ?? Number;

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function round(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * round(value / 2) : round(value);
}

/** Engines may miss a whole power by one bit, which a cast to an integer turns into one too few. */
function pow(base: number, exponent: number): number {
  const rough = base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
  const isWhole = Number.isInteger(base) && Number.isInteger(exponent) && exponent > 0 && Math.abs(base) > 1;
  return isWhole && Number.isFinite(rough) ? Number(BigInt(base) ** BigInt(exponent)) : rough;
}

function ignoringNaN(choose: (left: number, right: number) => number) {
  return (left: number, right: number) =>
    choose(Number.isNaN(left) ? right : left, Number.isNaN(right) ? left : right);
}

/** In two halves, since the power alone may not fit. */
function scale(value: number, exponent: number): number {
  return value * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/** The logarithm of the gamma function's size: Stirling's series, once the argument has been stepped up to where that is exact. */
function logGamma(value: number): number {
  if (Math.abs(value) === Infinity || (value <= 0 && Number.isInteger(value))) return Infinity;
  if (value < 0) return Math.log(Math.PI / Math.abs(Math.sin(Math.PI * value))) - logGamma(1 - value);
  if (Number.isInteger(value) && value <= 171) return Math.log(gamma(value));
  if (value < 20) return logGamma(value + 1) - Math.log(value);
  const series = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188].reduceRight(
    (sum, term) => sum / value ** 2 + term,
  );
  return (value - 0.5) * Math.log(value) - value + Math.log(2 * Math.PI) / 2 + series / value;
}

/** Exact for whole numbers, whose factorials are its usual use. */
function gamma(value: number): number {
  if (value === 0) return 1 / value;
  if (value > 172) return Infinity;
  if (!Number.isInteger(value))
    return Math.exp(logGamma(value)) * (value < 0 && Math.floor(value) % 2 ? -1 : 1);
  let factorial = 1n;
  for (let factor = 2n; factor < value; factor++) factorial *= factor;
  return value < 0 ? NaN : Number(factorial);
}

export const MATH_FUNCTIONS: Record<string, (...args: number[]) => number> = {
  ...Object.fromEntries(ALIKE.map((name) => [name, Math[name]])),
  pow,
  round,
  rint: roundToEven,
  nearbyint: roundToEven,
  exp2: (exponent) => 2 ** exponent,
  tgamma: gamma,
  lgamma: logGamma,
  fabs: Math.abs,
  fmin: ignoringNaN(Math.min),
  fmax: ignoringNaN(Math.max),
  fdim: (left, right) => Math.max(left - right, 0),
  fmod: (dividend, divisor) => dividend % divisor,
  remainder: (dividend, divisor) =>
    Math.abs(divisor) === Infinity
      ? dividend % divisor
      : dividend - divisor * roundToEven(dividend / divisor),
  fma: (left, right, addend) => left * right + addend,
  copysign: (magnitude, sign) => Math.abs(magnitude) * (isNegative(sign) ? -1 : 1),
};

/** These can come too close to 0 to be told from it. */
const UNDERFLOWING = new Set(["exp", "exp2", "pow", "ldexp"]);

/** Sets `errno` as glibc does: for a result that is no number, and for one that does not fit. */
function checked(machine: Machine, name: string, args: number[], result: number): number {
  const isFinite = args.every(Number.isFinite);
  if (Number.isNaN(result) && !args.some(Number.isNaN)) setError(machine, "EDOM");
  else if (
    isFinite &&
    (!Number.isFinite(result) || (result === 0 && args[0] !== 0 && UNDERFLOWING.has(name)))
  )
    setError(machine, "ERANGE");
  return result;
}

export const MATH = [
  ...Object.entries(MATH_FUNCTIONS).flatMap(([name, compute]) =>
    Object.entries({ "": DOUBLE, f: FLOAT, l: LONG_DOUBLE }).map(([suffix, type]) =>
      native(name + suffix, type, Array(compute.length).fill(type), (machine, ...args) =>
        checked(machine, name, args, type === FLOAT ? Math.fround(compute(...args)) : compute(...args)),
      ),
    ),
  ),
  ...["lround", "llround", "lroundf"].map((name) =>
    native(name, LONG, [DOUBLE], (_, value) => toLong(round(value))),
  ),
  native("lrint", LONG, [DOUBLE], (_, value) => toLong(roundToEven(value))),
  native("ldexp", DOUBLE, [DOUBLE, INT], (machine, value, exponent) =>
    checked(machine, "ldexp", [value], scale(value, exponent)),
  ),
  native("frexp", DOUBLE, [DOUBLE, pointerTo(INT)], (machine, value, out) => {
    let exponent = value !== 0 && Number.isFinite(value) ? Math.floor(Math.log2(Math.abs(value))) : 0;
    if (Number.isFinite(value) && Math.abs(scale(value, -exponent)) >= 1) exponent++;
    writeValue(machine, out, INT, exponent);
    return scale(value, -exponent);
  }),
  native("modf", DOUBLE, [DOUBLE, pointerTo(DOUBLE)], (machine, value, out) => {
    writeValue(machine, out, DOUBLE, Math.trunc(value));
    return Math.abs(value) === Infinity ? 0 : value % 1;
  }),
  native("nan", DOUBLE, [STRING], () => NaN),
  native("nanf", FLOAT, [STRING], () => NaN),
  native("isnan", INT, [DOUBLE], (_, value) => Number(Number.isNaN(value))),
  native("isinf", INT, [DOUBLE], (_, value) => (Math.abs(value) === Infinity ? Math.sign(value) : 0)),
  native("isfinite", INT, [DOUBLE], (_, value) => Number(Number.isFinite(value))),
  native("signbit", INT, [DOUBLE], (_, value) => Number(isNegative(value))),
];
