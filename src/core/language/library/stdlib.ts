import { Fault } from "../../memory/fault.ts";
import { addressOf } from "../../memory/pointer.ts";
import {
  ANY_POINTER,
  BOOL,
  type CType,
  DOUBLE,
  FLOAT,
  functionOf,
  INT,
  LONG,
  pointerTo,
  STRING,
  UINT,
  ULONG,
  type Value,
  VOID,
} from "../../memory/types.ts";
import { conversion, toLong } from "../arithmetic.ts";
import { Exit, type Machine } from "../run/machine.ts";
import { native, perRun, reach, readString, writeValue } from "./native.ts";
import { parseInteger, type Parsed, parseReal } from "./numbers.ts";

/** `time` always answers with this moment, so that a run can be repeated. */
const NOW = 1_700_000_000;
const PAIR = [ANY_POINTER, ANY_POINTER];
const COMPARISON = pointerTo(functionOf(INT, PAIR));
const END = pointerTo(STRING);

/** The additive generator that glibc's `rand` uses, so that a seed gives the numbers it gives there. */
function seeded(seed: number): () => number {
  const state = [seed | 0 || 1];
  for (let index = 1; index < 31; index++)
    state.push((((16807 * state[index - 1]) % 2147483647) + 2147483647) % 2147483647);
  let rear = 0;
  const next = () => {
    const front = (rear + 3) % 31;
    state[front] = (state[front] + state[rear]) | 0;
    rear = (rear + 1) % 31;
    return state[front] >>> 1;
  };
  for (let round = 0; round < 310; round++) next();
  return next;
}

const random = perRun(() => ({ next: seeded(1) }));

/** It always moves the block, so that a stale pointer is caught every time and not only by luck. */
function reallocate({ memory, recorder }: Machine, old: number, size: number): number {
  const { heap, blocks } = memory;
  if (old === 0) return heap.allocate(size);
  const block = heap.blockToFree(old);
  const moved = size === 0 ? 0 : heap.allocate(size, blocks.label(block));
  memory.copy(addressOf(moved), blocks.get(block, "base"), Math.min(size, blocks.get(block, "size")));
  if (moved) heap.movedBy.set(block, recorder.call.text);
  heap.release(block);
  return moved;
}

/** A merge sort, as in glibc, so that equal elements and the comparisons come in the same order. */
function sort(machine: Machine, base: number, count: number, size: number, comparison: number): void {
  const { memory } = machine;
  const address = reach(machine, base, count * size, "writes");
  const sorted = (indices: number[]): number[] => {
    if (indices.length < 2) return indices;
    const [left, right] = [indices.slice(0, indices.length >> 1), indices.slice(indices.length >> 1)].map(
      sorted,
    );
    const merged = [];
    let [first, second] = [0, 0];
    while (first < left.length && second < right.length) {
      const order = machine.callBack(
        comparison,
        [base + left[first] * size, base + right[second] * size],
        PAIR,
      );
      merged.push(order <= 0 ? left[first++] : right[second++]);
    }
    return merged.concat(left.slice(first), right.slice(second));
  };
  const order = sorted(Array.from({ length: size > 0 ? count : 0 }, (_, index) => index));
  memory.permute(address, size, order);
}

function search(
  machine: Machine,
  key: number,
  base: number,
  count: number,
  size: number,
  comparison: number,
): number {
  for (let low = 0, high = count; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const order = machine.callBack(comparison, [key, base + middle * size], PAIR);
    if (order === 0) return base + middle * size;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return 0;
}

function parsed<Number>(
  machine: Machine,
  text: number,
  end: number,
  parse: (bytes: string) => Parsed<Number>,
): Number {
  const { value, length } = parse(readString(machine, text));
  if (end !== 0) writeValue(machine, end, STRING, text + length);
  return value;
}

function toInteger(machine: Machine, signed: boolean, text: number, end = 0, radix = 10): Value {
  const value = parsed(machine, text, end, (bytes) => parseInteger(bytes, radix));
  const most = 2n ** (signed ? 63n : 64n) - 1n;
  return toLong(value > most ? most : value < -most ? (signed ? -most - 1n : most) : value, signed);
}

function absolute(name: string, type: CType) {
  const wrap = conversion(ULONG, type) ?? Number;
  return {
    ...native(name, type, [type], () => 0),
    run: ([value]: Value[]) => (value < 0 ? wrap(-value) : value),
  };
}

export const STDLIB = [
  native("malloc", ANY_POINTER, [ULONG], ({ memory }, size) => memory.heap.allocate(size)),
  native("calloc", ANY_POINTER, [ULONG, ULONG], ({ memory }, count, size) => {
    const pointer = memory.heap.allocate(count * size);
    memory.fill(addressOf(pointer), count * size, 0);
    return pointer;
  }),
  native("realloc", ANY_POINTER, [ANY_POINTER, ULONG], reallocate),
  native("free", VOID, [ANY_POINTER], ({ memory }, pointer) =>
    pointer === 0 ? 0 : memory.heap.free(pointer),
  ),
  native("exit", VOID, [INT], (_, code) => {
    throw new Exit(code);
  }),
  native("abort", VOID, [], () => {
    throw new Fault("precondition", {
      message: "The program called `abort`.",
      fix: "Step back to see which test led here.",
    });
  }),
  native("assert", VOID, [BOOL], ({ recorder }, holds) => {
    if (holds) return;
    throw new Fault("precondition", {
      message: `\`${recorder.call.text}\` failed.`,
      fix: "Step back to see where the values stopped being what you expected.",
    });
  }),
  native("atoi", INT, [STRING], (machine, text) =>
    Number(BigInt.asIntN(32, BigInt(toInteger(machine, true, text)))),
  ),
  ...["atol", "atoll"].map((name) =>
    native(name, LONG, [STRING], (machine, text) => toInteger(machine, true, text)),
  ),
  ...["strtol", "strtoll"].map((name) =>
    native(name, LONG, [STRING, END, INT], (machine, text, end, radix) =>
      toInteger(machine, true, text, end, radix),
    ),
  ),
  ...["strtoul", "strtoull"].map((name) =>
    native(name, ULONG, [STRING, END, INT], (machine, text, end, radix) =>
      toInteger(machine, false, text, end, radix),
    ),
  ),
  native("atof", DOUBLE, [STRING], (machine, text) => parsed(machine, text, 0, parseReal)),
  native("strtod", DOUBLE, [STRING, END], (machine, text, end) => parsed(machine, text, end, parseReal)),
  native("strtof", FLOAT, [STRING, END], (machine, text, end) =>
    Math.fround(parsed(machine, text, end, parseReal)),
  ),
  absolute("abs", INT),
  absolute("labs", LONG),
  absolute("llabs", LONG),
  native("qsort", VOID, [ANY_POINTER, ULONG, ULONG, COMPARISON], sort),
  native("bsearch", ANY_POINTER, [...PAIR, ULONG, ULONG, COMPARISON], search),
  native("rand", INT, [], (machine) => random(machine).next()),
  native("srand", VOID, [UINT], (machine, seed) => {
    random(machine).next = seeded(seed);
  }),
  native("time", LONG, [ANY_POINTER], (machine, out) => {
    if (out !== 0) writeValue(machine, out, LONG, NOW);
    return NOW;
  }),
  native("clock", LONG, [], ({ recorder }) => recorder.step),
  // Course programs call these only to clear the screen or to wait.
  native("system", INT, [STRING], () => 0),
  ...["sleep", "usleep"].map((name) => native(name, INT, [UINT], () => 0)),
];
