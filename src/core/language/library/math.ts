import { DOUBLE, FLOAT, INT } from "../../memory/types.ts";
import { native } from "./native.ts";

const {
  sqrt,
  cbrt,
  pow,
  exp,
  log,
  log2,
  log10,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  atan2,
  sinh,
  cosh,
  tanh,
  floor,
  ceil,
  trunc,
  hypot,
} = Math;

const FUNCTIONS: Record<string, (...args: number[]) => number> = {
  sqrt,
  cbrt,
  pow,
  exp,
  log,
  log2,
  log10,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  atan2,
  sinh,
  cosh,
  tanh,
  floor,
  ceil,
  trunc,
  hypot,
  fabs: Math.abs,
  fmin: Math.min,
  fmax: Math.max,
  fmod: (dividend, divisor) => dividend % divisor,
  round: (value) => Math.sign(value) * Math.round(Math.abs(value)),
};

export const MATH = [
  ...Object.entries(FUNCTIONS).flatMap(([name, compute]) => [
    native(name, DOUBLE, Array(compute.length).fill(DOUBLE), (_, ...args) => compute(...args)),
    native(`${name}f`, FLOAT, Array(compute.length).fill(FLOAT), (_, ...args) =>
      Math.fround(compute(...args)),
    ),
  ]),
  native("isnan", INT, [DOUBLE], (_, value) => Number(Number.isNaN(value))),
  native("isinf", INT, [DOUBLE], (_, value) => (Math.abs(value) === Infinity ? Math.sign(value) : 0)),
];
