import { native } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { toLong } from "../../../../language/arithmetic.ts";
import { BOOL, INT, LONG, STRING, ULONG } from "../../../../memory/types.ts";
import { Cost } from "../../../../memory/workMeter.ts";
import { readBytes, viewBytes } from "./bytes.ts";

// Compares, searches and hashes runs of characters, for `string` and `string_view`. A search gives -1 for none.

function compare(machine: Machine, left: number, leftSize: number, right: number, rightSize: number): number {
  const shared = Math.min(leftSize, rightSize);
  const [first, second] = [viewBytes(machine, left, shared), viewBytes(machine, right, shared)];
  for (let index = 0; index < shared; index++)
    if (first[index] !== second[index]) return first[index] - second[index];
  return leftSize - rightSize;
}

/** The first index from `start` on, or with `isBackward` the last one up to it, that passes a test. */
function scan(
  machine: Machine,
  start: number,
  last: number,
  isBackward: boolean,
  passes: (index: number) => boolean,
): number {
  for (
    let index = isBackward ? Math.min(start, last) : start;
    index >= 0 && index <= last;
    index += isBackward ? -1 : 1
  ) {
    machine.memory.work.charge(1, Cost.searchedItem);
    if (passes(index)) return index;
  }
  return -1;
}

/** Only the part of a text that is looked at is paid for, so a loop that finds word after word stays linear. */
function viewUnpaid({ memory, recorder }: Machine, pointer: number, size: number): Uint8Array {
  return new Uint8Array(memory.words.buffer, size && memory.reachRange(pointer, size, recorder.call), size);
}

function find(
  machine: Machine,
  data: number,
  size: number,
  wanted: string,
  start: number,
  isBackward: number,
): number {
  const text = viewUnpaid(machine, data, size);
  return scan(machine, start, size - wanted.length, isBackward !== 0, (index) => {
    let matched = 0;
    while (matched < wanted.length && text[index + matched] === wanted.charCodeAt(matched)) matched++;
    machine.memory.work.charge(matched, Cost.searchedItem);
    return matched === wanted.length;
  });
}

/** libstdc++ hashes text with the 64-bit MurmurHash2, which decides the order of an unordered container. */
function hash(bytes: Uint8Array): bigint {
  const [MULTIPLIER, SEED] = [0xc6a4a7935bd1e995n, 0xc70f6907n];
  const multiplied = (value: bigint) => BigInt.asUintN(64, value * MULTIPLIER);
  const mixed = (value: bigint) => value ^ (value >> 47n);
  let state = SEED ^ multiplied(BigInt(bytes.length));
  for (let start = 0; start < bytes.length; start += 8) {
    const word = bytes.subarray(start, start + 8).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    state = multiplied(state ^ (start + 8 <= bytes.length ? multiplied(mixed(multiplied(word))) : word));
  }
  return mixed(multiplied(mixed(state)));
}

const TEXT = [STRING, ULONG];

export const SEARCHING = [
  native("__text_compare", INT, [...TEXT, ...TEXT], compare),
  native(
    "__text_find",
    LONG,
    [...TEXT, ...TEXT, ULONG, BOOL],
    (machine, data, size, wanted, length, start, isBackward) =>
      find(machine, data, size, readBytes(machine, wanted, length), start, isBackward),
  ),
  native(
    "__text_find_any",
    LONG,
    [...TEXT, ...TEXT, ULONG, BOOL, BOOL],
    (machine, data, size, set, length, start, isBackward, isIn) => {
      const [text, members] = [viewUnpaid(machine, data, size), new Set(viewBytes(machine, set, length))];
      return scan(
        machine,
        start,
        size - 1,
        isBackward !== 0,
        (index) => members.has(text[index]) === (isIn !== 0),
      );
    },
  ),
  native("__text_hash", ULONG, TEXT, (machine, data, size) => {
    machine.memory.work.charge(size, Cost.textByte);
    return toLong(hash(viewBytes(machine, data, size)), false);
  }),
];
