import { diskOf } from "../../../../language/library/io/disk.ts";
import { STREAMS } from "../../../../language/library/library.ts";
import { misuse, perRun } from "../../../../language/library/native.ts";
import { failingStream, type Stream } from "../../../../language/library/io/streams.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { BlockKind } from "../../../../memory/blocks.ts";
import { blockOf } from "../../../../memory/pointer.ts";
import type { StringBuffer } from "./stringBuffer.ts";

// What a C++ stream knows. It is kept outside memory, under the stream object's address, so `cout` needs no
// constructor and works from the first line of any global's. The numbers here are those of `ios.hpp`.

export const Flag = {
  boolalpha: 1,
  dec: 2,
  fixed: 4,
  hex: 8,
  internal: 16,
  left: 32,
  oct: 64,
  right: 128,
  scientific: 256,
  showbase: 512,
  showpoint: 1024,
  showpos: 2048,
  skipws: 4096,
  unitbuf: 8192,
  uppercase: 16384,
};
export const Condition = { bad: 1, eof: 2, fail: 4 };
export const Mode = { app: 1, ate: 2, binary: 4, in: 8, out: 16, trunc: 32 };

/** Where the characters are: what a `streambuf *` stands for. With neither `file` nor `text`, it is a closed file. */
export interface Buffer {
  /** The stream object that owns it. */
  owner: number;
  /** C's `FILE *`, so that `freopen` also redirects `cin` and `cout`. */
  file?: number;
  mode?: number;
  text?: StringBuffer;
}

export class StreamState {
  flags = Flag.dec | Flag.skipws;
  width = 0;
  precision = 6;
  fill = " ".charCodeAt(0);
  condition = 0;
  /** The conditions that throw. */
  exceptions = 0;
  /** What `gcount` gives. */
  count = 0;
  /** The character that `unget` puts back. */
  lastRead?: number;
  /** Why a read failed, in words that follow "because". It holds until `clear`. */
  failure?: { reason: string; fix: string };
  readonly own: Buffer;
  /** Its own buffer, unless `rdbuf` has given it another or none. */
  buffer?: Buffer;

  constructor(own: Buffer) {
    this.buffer = this.own = own;
  }
}

const STANDARD = new Map(
  Object.entries({ cin: STREAMS.stdin, cout: STREAMS.stdout, cerr: STREAMS.stderr, clog: STREAMS.stderr }),
);
const CLOSED = failingStream();

export const statesOf = perRun(() => new Map<number, StreamState>());

export function stateOf(machine: Machine, self: number): StreamState {
  const { memory, recorder } = machine;
  const address = memory.reach(self, 1, recorder.call);
  const known = statesOf(machine).get(address);
  if (known) return known;
  const isGlobal = memory.blocks.get(blockOf(self), "kind") === BlockKind.global;
  const file = isGlobal && STANDARD.get(memory.blocks.label(blockOf(self)).name.replace("std::", ""));
  if (!file)
    throw misuse(
      machine,
      "uses a stream that was never constructed",
      "Use `cin`, `cout`, a file stream or a string stream. Make an object that holds one with `new`, not `malloc`.",
    );
  const state = new StreamState({ owner: self, file });
  statesOf(machine).set(address, state);
  return state;
}

/** What the stream reads or writes now. */
export function deviceOf(machine: Machine, { buffer }: StreamState): Stream {
  return buffer?.text ?? (buffer?.file ? diskOf(machine).stream(buffer.file) : CLOSED);
}

/** Sets the state flags. A stream with no buffer is always broken. */
export function setCondition(state: StreamState, condition: number): void {
  state.condition = state.buffer ? condition : condition | Condition.bad;
  if (!(condition & Condition.fail)) state.failure = undefined;
}

export function raise(state: StreamState, condition: number): void {
  if (condition) setCondition(state, state.condition | condition);
}

/** The base that the flags ask for, or 0 if they name no single one. */
export function radixOf({ flags }: StreamState): number {
  const base = flags & (Flag.dec | Flag.hex | Flag.oct);
  if (base === Flag.dec) return 10;
  return { [Flag.hex]: 16, [Flag.oct]: 8 }[base] ?? 0;
}
