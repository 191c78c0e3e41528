import { Column } from "./column.ts";
import type { Value } from "../types.ts";

// What each step looked at: the memory that it read, and the operands of its test.
//
// Both go into one list of words. A read is one word that is not negative: its address and its size.
// An operand is a negative word that names it and its format, and then its value in one or two words.

export const OperandFormat = { int: 0, truth: 1, real: 2, pointer: 3, big: 4 };

export interface Read {
  address: number;
  size: number;
}

export interface LoggedOperand {
  id: number;
  format: number;
  value: Value;
}

/** A library call can read a whole array in one step. Only its first reads are kept. */
const MOST_WORDS_PER_STEP = 48;
const LARGEST_SIZE = 15;
const FORMATS = 8;

const words = new Int32Array(2);
const reals = new Float64Array(words.buffer);
const bigs = new BigInt64Array(words.buffer);

export class ReadLog extends Column {
  private limit = MOST_WORDS_PER_STEP;

  read(address: number, size: number): void {
    if (this.length < this.limit) this.push((address << 4) | Math.min(size, LARGEST_SIZE));
  }

  operand(id: number, value: Value, isPointer: boolean): void {
    if (typeof value === "number" && !isPointer && (value | 0) === value) {
      this.push(~(id * FORMATS + OperandFormat.int));
      this.push(value);
      return;
    }
    if (typeof value === "number") reals[0] = value;
    else bigs[0] = value;
    const { big, pointer, real } = OperandFormat;
    this.push(~(id * FORMATS + (typeof value === "bigint" ? big : isPointer ? pointer : real)));
    this.push(words[0]);
    this.push(words[1]);
  }

  truth(id: number, holds: boolean): void {
    this.push(~(id * FORMATS + OperandFormat.truth));
    this.push(Number(holds));
  }

  /** Returns where the step's entries end. */
  endStep(): number {
    this.limit = this.length + MOST_WORDS_PER_STEP;
    return this.length;
  }

  /** Runs one of Memstep's own checks, whose reads are not the program's. */
  unlogged(check: () => void): void {
    const { limit } = this;
    this.limit = 0;
    check();
    this.limit = limit;
  }
}

/** Visits every read in a stretch of whole steps, without making an object of each. */
export function visitReads(
  log: Int32Array,
  start: number,
  end: number,
  visit: (address: number, size: number) => void,
): void {
  for (let at = start; at < end; at++) {
    if (log[at] >= 0) visit(log[at] >> 4, log[at] & LARGEST_SIZE);
    else at += ~log[at] % FORMATS > OperandFormat.truth ? 2 : 1;
  }
}

/** Reads back the entries of one or more whole steps. */
export function decodeReads(log: Int32Array): { reads: Read[]; operands: LoggedOperand[] } {
  const reads: Read[] = [];
  const operands: LoggedOperand[] = [];
  for (let at = 0; at < log.length; at++) {
    const word = log[at];
    if (word >= 0) {
      reads.push({ address: word >> 4, size: word & LARGEST_SIZE });
      continue;
    }
    const format = ~word % FORMATS;
    let value: Value = (words[0] = log[++at]);
    if (format > OperandFormat.truth) {
      words[1] = log[++at];
      value = format === OperandFormat.big ? bigs[0] : reals[0];
    }
    operands.push({ id: Math.floor(~word / FORMATS), format, value });
  }
  return { reads, operands };
}
