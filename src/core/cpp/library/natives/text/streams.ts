import type { Native } from "../../../../language/environment.ts";
import { diskOf } from "../../../../language/library/io/disk.ts";
import { native, readString } from "../../../../language/library/native.ts";
import { FileStream } from "../../../../language/library/io/streams.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { addressOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, BOOL, type CType, INT, LONG, STRING, ULONG, VOID } from "../../../../memory/types.ts";
import { fromBytes } from "../../../../trace/terminal.ts";
import { readBytes } from "./bytes.ts";
import {
  Condition,
  deviceOf,
  Mode,
  raise,
  setCondition,
  stateOf,
  statesOf,
  StreamState,
} from "./streamState.ts";
import { StringBuffer } from "./stringBuffer.ts";
import { splice } from "./strings.ts";

// Makes, opens, sets up and moves about in streams. Reading and writing are in `input.ts` and `output.ts`.

/** A native whose first argument is a stream. */
export function streamNative(
  name: string,
  returns: CType,
  params: CType[],
  run: (machine: Machine, state: StreamState, ...args: number[]) => number | void,
): Native {
  return native(name, returns, [ANY_POINTER, ...params], (machine, self, ...args) =>
    run(machine, stateOf(machine, self), ...args),
  );
}

const C_MODES = new Map([
  [Mode.in, "r"],
  [Mode.out, "w"],
  [Mode.out | Mode.trunc, "w"],
  [Mode.app, "a"],
  [Mode.out | Mode.app, "a"],
  [Mode.in | Mode.out, "r+"],
  [Mode.in | Mode.out | Mode.trunc, "w+"],
  [Mode.in | Mode.app, "a+"],
  [Mode.in | Mode.out | Mode.app, "a+"],
]);

/** An `iostream` is an `istream` and an `ostream` at two addresses, which share one state. */
function create(machine: Machine, self: number, twin: number): void {
  const state = new StreamState({ owner: self });
  statesOf(machine).set(addressOf(self), state).set(addressOf(twin), state);
}

function open(machine: Machine, state: StreamState, path: number, mode: number): void {
  const { own } = state;
  // A null name, as `argv[1]` is without arguments, only fails to open.
  const name = path ? fromBytes(readString(machine, path)) : "";
  const how = C_MODES.get(mode & ~(Mode.ate | Mode.binary));
  const file = how && name && !own.file && diskOf(machine).openFile(name, how, 0, "opens nothing");
  if (!file) {
    state.failure = own.file
      ? {
          reason: "the stream was opened again while it was still open",
          fix: "Call `close()` before the next `open`.",
        }
      : {
          reason: name
            ? `\`${name.replaceAll("`", "'")}\` could not be opened`
            : "the file's name is empty or null",
          fix: "Test the stream after opening it.",
        };
    return raise(state, Condition.fail);
  }
  Object.assign(own, { file, mode });
  const stream = diskOf(machine).stream(file);
  if (mode & Mode.ate && stream instanceof FileStream) stream.seek(stream.length);
  setCondition(state, 0);
}

function close(machine: Machine, { own }: StreamState): number {
  const { file } = own;
  own.file = undefined;
  if (file) diskOf(machine).close(file);
  return Number(file !== undefined);
}

/** The new position, or -1. `from` is 0 for the start, 1 for the present position and 2 for the end. */
function seek(machine: Machine, state: StreamState, offset: number, from: number, isWriting: number): number {
  const device = deviceOf(machine, state);
  if (device instanceof StringBuffer) {
    const cursor = isWriting ? "writeAt" : "readAt";
    const position = [0, device[cursor], device.text.length][from] + offset;
    return position >= 0 && position <= device.text.length ? (device[cursor] = position) : -1;
  }
  if (!(device instanceof FileStream)) return -1;
  if (from === 1 && offset === 0) return device.position;
  device.flush();
  const position = [0, device.position, device.length][from] + offset;
  return position >= 0 ? (device.seek(position), position) : -1;
}

function copyFormat(state: StreamState, { flags, width, precision, fill, exceptions }: StreamState): void {
  Object.assign(state, { flags, width, precision, fill, exceptions });
}

/** Each stream keeps its own buffer object, since others may point to it, and the contents change places. */
function swap(first: StreamState, second: StreamState): void {
  const [one, other] = [first, second].map(({ own: { file, mode, text }, ...rest }) => ({
    buffer: { file, mode, text },
    state: { ...rest, buffer: undefined },
  }));
  for (const [state, taken] of [
    [first, other],
    [second, one],
  ] as const) {
    Object.assign(state, taken.state, { buffer: state.buffer });
    Object.assign(state.own, taken.buffer);
  }
}

const SETTINGS = ["flags", "width", "precision", "fill", "exceptions"] as const;

export const STREAMS = [
  native("__stream_create", VOID, [ANY_POINTER, ANY_POINTER], create),
  ...SETTINGS.map((setting) =>
    streamNative(`__stream_set_${setting}`, LONG, [LONG], (_, state, value) => {
      const old = state[setting];
      state[setting] = value;
      return old;
    }),
  ),
  ...([...SETTINGS, "condition", "count"] as const).map((field) =>
    streamNative(`__stream_${field}`, LONG, [], (_, state) => state[field]),
  ),
  streamNative("__stream_change_flags", INT, [INT, INT], (_, state, added, removed) => {
    const old = state.flags;
    state.flags = (old & ~removed) | added;
    return old;
  }),
  streamNative("__stream_clear", VOID, [INT], (_, state, condition) => setCondition(state, condition)),
  streamNative("__stream_copy_format", VOID, [ANY_POINTER], (machine, state, other) =>
    copyFormat(state, stateOf(machine, other)),
  ),
  streamNative("__stream_swap", VOID, [ANY_POINTER], (machine, state, other) =>
    swap(state, stateOf(machine, other)),
  ),
  streamNative("__stream_buffer", ANY_POINTER, [], (_, { buffer }) => buffer?.owner ?? 0),
  streamNative("__stream_set_buffer", VOID, [ANY_POINTER], (machine, state, owner) => {
    state.buffer = owner ? stateOf(machine, owner).own : undefined;
    setCondition(state, 0);
  }),
  streamNative("__stream_seek", LONG, [LONG, INT, BOOL], seek),
  streamNative("__stream_open", VOID, [STRING, INT], open),
  streamNative("__stream_close", BOOL, [], close),
  streamNative("__stream_is_open", BOOL, [], (_, { own }) => Number(own.file !== undefined)),
  streamNative("__stream_hold_text", VOID, [INT], (_, { own }, mode) => {
    const has = (bits: number) => (mode & bits) !== 0;
    own.text = new StringBuffer(has(Mode.in), has(Mode.out), has(Mode.ate | Mode.app));
  }),
  streamNative("__stream_set_text", VOID, [STRING, ULONG], (machine, { own }, data, size) =>
    own.text?.reset(readBytes(machine, data, size)),
  ),
  streamNative("__stream_text", VOID, [ANY_POINTER], (machine, { own }, string) =>
    splice(machine, string, 0, Infinity, own.text?.text ?? ""),
  ),
];
