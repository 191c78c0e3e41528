import { native, reach } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { ANY_POINTER, BOOL, INT, LONG } from "../../../../memory/types.ts";
import { Cost } from "../../../../memory/workMeter.ts";

// Sorts an array of numbers in the usual order, or its reverse. It declines where the result could differ from the
// header's `sort`, or where that would give a warning.

const INTEGERS = new Map([
  [1, [Uint8Array, Int8Array]],
  [2, [Uint16Array, Int16Array]],
  [4, [Uint32Array, Int32Array]],
  [8, [BigUint64Array, BigInt64Array]],
]);
const REALS = new Map<number, typeof Float32Array | typeof Float64Array>([
  [4, Float32Array],
  [8, Float64Array],
]);

function sortNumbers(
  machine: Machine,
  first: number,
  count: number,
  size: number,
  isSigned: number,
  isReal: number,
  isDescending: number,
): number {
  const { memory } = machine;
  const Numbers = isReal ? REALS.get(size) : INTEGERS.get(size)?.[isSigned];
  if (!Numbers || count < 2) return 0;
  const total = count * size;
  const address = reach(machine, first, total, "writes");
  if (!memory.isSet(address, total)) return 0;
  const bytes = new Uint8Array(memory.words.buffer).slice(address, address + total);
  const numbers = new Numbers(bytes.buffer);
  // The two zeros are equal but print differently, and NaN is in no order.
  if (isReal) for (const number of numbers) if (Number.isNaN(number) || Object.is(number, -0)) return 0;
  memory.work.charge(count * Math.log2(count), Cost.searchedItem);
  memory.reads.read(address, total);
  numbers.sort();
  if (isDescending) numbers.reverse();
  if (size < 4) bytes.forEach((byte, offset) => memory.putByte(address + offset, byte));
  else new Int32Array(bytes.buffer).forEach((word, index) => memory.putInt(address + index * 4, word));
  return 1;
}

export const SORT_NUMBERS = native(
  "__sort_numbers",
  BOOL,
  [ANY_POINTER, LONG, INT, BOOL, BOOL, BOOL],
  sortNumbers,
);
