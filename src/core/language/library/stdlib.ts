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
  LONG_DOUBLE,
  pointerTo,
  STRING,
  UINT,
  ULONG,
  type Value,
  VOID,
} from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import { binaryOperation, toLong, unaryOperation } from "../arithmetic.ts";
import type { Native } from "../environment.ts";
import { divisionFault } from "../run/evaluator.ts";
import { warnOfOverflow } from "../run/overflowWarnings.ts";
import { Exit, type Machine } from "../run/machine.ts";
import { setError } from "./errors.ts";
import { DIV, LDIV } from "./library.ts";
import { misuse, native, perRun, reach, readString, staticString, writeValue } from "./native.ts";
import { parseInteger, type Parsed, parseReal, saturated } from "./numbers.ts";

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
export function reallocate({ memory, recorder }: Machine, old: number, size: number): number {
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
  memory.work.charge(count * Math.log2(count + 1), Cost.typedByte);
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
  if (radix < 0 || radix === 1 || radix > 36) return (setError(machine, "EINVAL"), 0);
  const value = parsed(machine, text, end, (bytes) => parseInteger(bytes, radix));
  const kept = saturated(value, signed);
  if (kept !== value) setError(machine, "ERANGE");
  return toLong(kept, signed);
}

function toReal(machine: Machine, type: CType, text: number, end: number): number {
  let digits = "";
  const exact = parsed(machine, text, end, (bytes) => {
    const found = parseReal(bytes);
    digits = bytes.slice(0, found.length).replace(/^(\W*0x[^p]*|[^e]*).*/is, "$1");
    return found;
  });
  const value = type === FLOAT ? Math.fround(exact) : exact;
  const isTiny = Math.abs(value) < (type === FLOAT ? 2 ** -126 : 2 ** -1022);
  if (/[1-9]/.test(digits) && (isTiny || Math.abs(value) === Infinity)) setError(machine, "ERANGE");
  return value;
}

function absolute(name: string, type: CType): Native {
  const negate = unaryOperation("-", type);
  return {
    ...native(name, type, [type], () => 0),
    run([value], { recorder }) {
      const result = value < 0 ? negate(value) : value;
      if (result < 0) warnOfOverflow(recorder, recorder.call, type, `-(${value})`, -BigInt(value));
      return result;
    },
  };
}

export const STDLIB = [
  native("malloc", ANY_POINTER, [ULONG], ({ memory }, size) => memory.heap.allocate(size)),
  native("aligned_alloc", ANY_POINTER, [ULONG, ULONG], (machine, align, size) => {
    if (align <= 16) return machine.memory.heap.allocate(size);
    throw misuse(machine, "asks for an alignment above 16, which Memstep does not support", "Use `malloc`.");
  }),
  native("calloc", ANY_POINTER, [ULONG, ULONG], (machine, count, size) => {
    const { memory } = machine;
    // A negative count is a mistake worth a finding. A product that only overflows gives NULL, as in glibc.
    if (count * size >= 2 ** 64 && Math.max(count, size) < 2 ** 63) return (setError(machine, "ENOMEM"), 0);
    const pointer = memory.heap.allocate(count * size);
    memory.fill(addressOf(pointer), count * size, 0);
    return pointer;
  }),
  native("realloc", ANY_POINTER, [ANY_POINTER, ULONG], reallocate),
  native("free", VOID, [ANY_POINTER], ({ memory }, pointer) =>
    pointer === 0 ? 0 : memory.heap.free(pointer),
  ),
  native("exit", VOID, [INT], (machine, code) => {
    machine.runExitHandlers();
    throw new Exit(code);
  }),
  native("atexit", INT, [pointerTo(functionOf(VOID, []))], ({ exitHandlers, recorder }, handler) => {
    exitHandlers.push({ handler, access: recorder.call });
  }),
  native("abort", VOID, [], () => {
    throw new Fault("precondition", {
      title: "Abort",
      message: "The program called `abort`.",
      fix: "Step back to see which test led here.",
    });
  }),
  native("assert", VOID, [BOOL], ({ recorder }, holds) => {
    if (holds) return;
    const values = recorder.conditionValues;
    throw new Fault("precondition", {
      title: "Failed assert",
      message: `\`${recorder.call.text}\` failed${values ? `: \`${values}\` is false` : ""}.`,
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
  native("atof", DOUBLE, [STRING], (machine, text) => toReal(machine, DOUBLE, text, 0)),
  ...Object.entries({ strtod: DOUBLE, strtof: FLOAT, strtold: LONG_DOUBLE }).map(([name, type]) =>
    native(name, type, [STRING, END], (machine, text, end) => toReal(machine, type, text, end)),
  ),
  ...["ldiv", "lldiv"].map((name) => ({
    ...native(name, LDIV, [LONG, LONG], () => 0),
    run([result, dividend, divisor]: Value[], machine: Machine) {
      const apply = (operator: string) =>
        binaryOperation(operator, LONG, (isOverflow) => divisionFault(machine.recorder.call, isOverflow))(
          dividend,
          divisor,
        );
      writeValue(machine, Number(result), LONG, apply("/"));
      writeValue(machine, Number(result) + LONG.size, LONG, apply("%"));
    },
  })),
  absolute("abs", INT),
  absolute("labs", LONG),
  absolute("llabs", LONG),
  native("div", DIV, [INT, INT], (machine, result, dividend, divisor) => {
    if (divisor === 0) throw divisionFault(machine.recorder.call, false);
    writeValue(machine, result, INT, (dividend / divisor) | 0);
    writeValue(machine, result + INT.size, INT, (dividend % divisor) | 0);
  }),
  native("qsort", VOID, [ANY_POINTER, ULONG, ULONG, COMPARISON], sort),
  native("bsearch", ANY_POINTER, [...PAIR, ULONG, ULONG, COMPARISON], search),
  native("rand", INT, [], (machine) => random(machine).next()),
  native("random", LONG, [], (machine) => random(machine).next()),
  ...["srand", "srandom"].map((name) =>
    native(name, VOID, [UINT], (machine, seed) => {
      random(machine).next = seeded(seed);
    }),
  ),
  native("getenv", STRING, [STRING], () => 0),
  native("setlocale", STRING, [INT, STRING], (machine) => staticString(machine, "C")),
  // Course programs call it only to clear the screen or to wait.
  native("system", INT, [STRING], () => 0),
];
