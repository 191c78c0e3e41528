import { type CType, INT, type IntType, UINT, ULONG, USHORT, type Value } from "../../memory/types.ts";
import { toLong } from "../arithmetic.ts";
import type { Machine } from "../run/machine.ts";
import { misuse, native } from "./native.ts";

// gcc's functions on the bits of an integer. Each is given the integer's digits in binary, at its full width.

type OnBits = (digits: string, machine: Machine) => Value;

function onBits(name: string, returns: CType, type: IntType, compute: OnBits) {
  const width = type.size * 8;
  return {
    ...native(name, returns, [type], () => 0),
    run: ([value]: Value[], machine: Machine) =>
      compute(BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0"), machine),
  };
}

function zeros(count: (digits: string) => number): OnBits {
  return (digits, machine) => {
    if (digits.includes("1")) return count(digits);
    throw misuse(machine, "counts the zeros of 0, which has no defined result", "Test for 0 first.");
  };
}

const ones = (digits: string) => digits.replaceAll("0", "").length;
const firstOne = (digits: string) => (digits.includes("1") ? digits.length - digits.lastIndexOf("1") : 0);

const COUNTS: Record<string, OnBits> = {
  popcount: ones,
  parity: (digits) => ones(digits) % 2,
  ffs: firstOne,
  clz: zeros((digits) => digits.indexOf("1")),
  ctz: zeros((digits) => firstOne(digits) - 1),
};

export const BITS = [
  ...Object.entries(COUNTS).flatMap(([name, count]) =>
    Object.entries({ "": UINT, l: ULONG, ll: ULONG }).map(([suffix, type]) =>
      onBits(`__builtin_${name}${suffix}`, INT, type, count),
    ),
  ),
  onBits("ffs", INT, UINT, firstOne),
  ...[USHORT, UINT, ULONG].map((type) =>
    onBits(`__builtin_bswap${type.size * 8}`, type, type, (digits) =>
      toLong(BigInt(`0b${digits.match(/.{8}/g)?.toReversed().join("")}`), false),
    ),
  ),
];
