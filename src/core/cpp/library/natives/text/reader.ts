import { failingStream, type Stream } from "../../../../language/library/io/streams.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { Cost } from "../../../../memory/workMeter.ts";
import { EOF } from "../../../../trace/terminal.ts";
import { afterExtraction, noteFailure, remarkOnFailed } from "./remarks.ts";
import { Condition, deviceOf, Flag, raise, type StreamState } from "./streamState.ts";

export function isSpace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** One operation of an `istream`. It looks ahead only when it must, since at the terminal that waits for a line. */
export class Reader {
  readonly source: Stream;
  /** How many characters it has taken. */
  count = 0;
  /** The state flags that the operation will set. */
  condition = 0;
  private problem = "";
  private readonly machine: Machine;
  private readonly state: StreamState;

  constructor(machine: Machine, state: StreamState) {
    const device = deviceOf(machine, state);
    this.machine = machine;
    this.state = state;
    this.source = device.canRead ? device : failingStream();
    // C remembers the end of a file. In C++ the state flags alone do.
    this.source.hasEnded = false;
  }

  peek(): number {
    const byte = this.source.peek();
    if (byte === EOF) this.condition |= Condition.eof;
    return byte;
  }

  next(): string {
    this.count++;
    this.machine.memory.work.charge(1, Cost.textByte);
    return String.fromCharCode((this.state.lastRead = this.source.read()));
  }

  /** Takes characters while they pass a test, up to `most` of them. */
  take(passes: (byte: number) => boolean, most = Infinity): string {
    let text = "";
    for (let byte; text.length < most && (byte = this.peek()) !== EOF && passes(byte);) text += this.next();
    return text;
  }

  /** Takes the next character if it is one of these. */
  accept(characters: string): string {
    return this.take((byte) => characters.includes(String.fromCharCode(byte)), 1);
  }

  fail(problem = ""): void {
    this.condition |= Condition.fail;
    this.problem = problem;
  }

  finish(): void {
    const { machine, state, condition, problem } = this;
    if (condition & Condition.fail)
      noteFailure(machine, state, this.source, !problem && (condition & Condition.eof) !== 0, problem);
    raise(state, condition);
  }
}

/** Runs a read, unless the stream has failed or ended before. Returns how many characters it took. */
export function reading(machine: Machine, state: StreamState, read: (reader: Reader) => void): number {
  if (state.condition & ~Condition.eof) {
    remarkOnFailed(machine, state);
    raise(state, Condition.fail);
    return 0;
  }
  const reader = new Reader(machine, state);
  if (state.condition) reader.condition = Condition.eof | Condition.fail;
  else read(reader);
  reader.finish();
  return reader.count;
}

/** Runs a `>>`, which first skips white space. */
export function extracting(machine: Machine, state: StreamState, read: (reader: Reader) => void): void {
  reading(machine, state, (reader) => {
    if (state.flags & Flag.skipws) reader.take(isSpace);
    if (reader.condition & Condition.eof) return reader.fail();
    read(reader);
    afterExtraction(machine, reader.source);
  });
}
