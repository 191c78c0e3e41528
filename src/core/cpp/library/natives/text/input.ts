import {
  type Extra,
  misuse,
  native,
  reach,
  variadic,
  writeString,
  writeValue,
} from "../../../../language/library/native.ts";
import { FileStream } from "../../../../language/library/io/streams.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { DropCause } from "../../../../memory/log/drops.ts";
import { ANY_POINTER, BOOL, CHAR, INT, LONG, STRING, VOID } from "../../../../memory/types.ts";
import { EOF } from "../../../../trace/terminal.ts";
import { putBytes } from "./bytes.ts";
import { readBool, readInteger, readReal } from "./numberInput.ts";
import { extracting, isSpace, type Reader, reading } from "./reader.ts";
import { beforeReadingLine } from "./remarks.ts";
import { streamNative } from "./streams.ts";
import { Condition, deviceOf, Flag, radixOf, raise, stateOf, type StreamState } from "./streamState.ts";
import { StringBuffer } from "./stringBuffer.ts";
import { splice } from "./strings.ts";

// The operations of an `istream`.

function extractNumber(machine: Machine, [self]: number[], [{ value: pointer, type }]: Extra[]): void {
  const state = stateOf(machine, self);
  const target = type.kind === "pointer" ? type.target : type;
  extracting(machine, state, (reader) => {
    if (target.kind === "float") writeValue(machine, Number(pointer), target, readReal(reader, target));
    if (target.kind === "int")
      writeValue(machine, Number(pointer), target, readInteger(reader, target, radixOf(state)));
  });
}

/** A word, no longer than the stream's width less `reserved`. */
function extractWord(
  machine: Machine,
  state: StreamState,
  reserved: number,
  store: (word: string) => void,
): void {
  extracting(machine, state, (reader) => {
    const word = reader.take((byte) => !isSpace(byte), state.width > 0 ? state.width - reserved : Infinity);
    state.width = 0;
    store(word);
    if (!word) reader.fail("no word comes next");
  });
}

function lineUpTo(machine: Machine, reader: Reader, end: number, most = Infinity): string {
  beforeReadingLine(machine, reader.source);
  return reader.take((byte) => byte !== (end & 0xff), most);
}

function getLine(machine: Machine, state: StreamState, string: number, end: number): void {
  reading(machine, state, (reader) => {
    splice(machine, string, 0, Infinity, lineUpTo(machine, reader, end));
    if (reader.peek() !== EOF) reader.next();
    if (reader.count === 0) reader.fail();
  });
}

/** `getline` and `get` into an array. Only the first takes the line's end, and fails if the line is too long. */
function getIntoArray(
  machine: Machine,
  state: StreamState,
  array: number,
  size: number,
  end: number,
  takesEnd: number,
): void {
  if (state.condition && size > 0) writeString(machine, array, "");
  state.count = reading(machine, state, (reader) => {
    const line = lineUpTo(machine, reader, end, size - 1);
    if (size > 0) writeString(machine, array, line);
    const next = reader.peek();
    if (takesEnd && next === (end & 0xff)) reader.next();
    else if (takesEnd && next !== EOF) reader.fail(`the line is longer than ${size - 1} characters`);
    else if (reader.count === 0) reader.fail(next === EOF ? "" : "the line is empty");
  });
}

function getByte(machine: Machine, state: StreamState): number {
  state.count = reading(machine, state, (reader) => (reader.peek() === EOF ? reader.fail() : reader.next()));
  return state.count > 0 ? (state.lastRead ?? EOF) : EOF;
}

function peekByte(machine: Machine, state: StreamState): number {
  let byte = EOF;
  state.count = reading(machine, state, (reader) => (byte = reader.peek()));
  return byte;
}

function ignore(machine: Machine, state: StreamState, most: number, end: number): void {
  state.count = reading(machine, state, (reader) => {
    reader.take((byte) => byte !== end, most);
    if (reader.count < most && reader.peek() !== EOF) reader.next();
  });
}

/** As with `fread`, the bytes may be those of a struct, pointers and all. */
function readBlock(machine: Machine, state: StreamState, pointer: number, size: number): void {
  const { memory, recorder } = machine;
  state.count = reading(machine, state, (reader) => {
    const bytes = reader.take(() => true, size);
    const address = reach(machine, pointer, bytes.length, "writes");
    memory.drops.within(address, bytes.length, DropCause.overwritten, recorder.call.text);
    putBytes(memory, address, bytes);
    for (let at = address & ~7; at < address + bytes.length; at += 8) memory.recoverOrigin(at);
    if (bytes.length < size) reader.fail();
  });
}

/** With EOF for the character, it is the one that was read last. */
function putBack(machine: Machine, state: StreamState, given: number): void {
  state.condition &= ~Condition.eof;
  state.count = 0;
  if (state.condition) return raise(state, Condition.fail);
  const device = deviceOf(machine, state);
  if (device instanceof FileStream && given === EOF && device.position > 0)
    return device.seek(device.position - 1);
  const previous =
    device instanceof StringBuffer ? device.text[device.readAt - 1]?.charCodeAt(0) : state.lastRead;
  const isRefused =
    device instanceof StringBuffer
      ? previous === undefined || (!device.canWrite && given !== EOF && given !== previous)
      : given === EOF && previous === undefined;
  if (isRefused) return raise(state, Condition.bad);
  device.unread(given === EOF ? (previous ?? 0) : given);
  state.lastRead = undefined;
}

export const INPUT = [
  variadic("__read_number", VOID, [ANY_POINTER], extractNumber),
  streamNative("__read_bool", VOID, [ANY_POINTER], (machine, state, pointer) =>
    extracting(machine, state, (reader) =>
      writeValue(machine, pointer, BOOL, readBool(reader, (state.flags & Flag.boolalpha) !== 0)),
    ),
  ),
  streamNative("__read_char", VOID, [ANY_POINTER], (machine, state, pointer) =>
    extracting(machine, state, (reader) =>
      reader.peek() === EOF ? reader.fail() : writeValue(machine, pointer, CHAR, reader.next().charCodeAt(0)),
    ),
  ),
  streamNative("__read_characters", VOID, [ANY_POINTER], (machine, state, array) =>
    extractWord(machine, state, 1, (word) => writeString(machine, array, word)),
  ),
  streamNative("__read_word", VOID, [ANY_POINTER], (machine, state, string) =>
    extractWord(machine, state, 0, (word) => splice(machine, string, 0, Infinity, word)),
  ),
  streamNative("__read_line", VOID, [ANY_POINTER, CHAR], getLine),
  streamNative("__read_array", VOID, [STRING, LONG, CHAR, BOOL], getIntoArray),
  streamNative("__read_byte", INT, [], getByte),
  streamNative("__read_block", VOID, [STRING, LONG], readBlock),
  streamNative("__read_spaces", VOID, [], (machine, state) => {
    reading(machine, state, (reader) => reader.take(isSpace));
  }),
  streamNative("__stream_peek", INT, [], peekByte),
  streamNative("__stream_ignore", VOID, [LONG, INT], ignore),
  streamNative("__stream_put_back", VOID, [INT], putBack),
  native("__bad_time_format", VOID, [CHAR], (machine, letter) => {
    throw misuse(
      machine,
      `uses \`%${String.fromCharCode(letter)}\`, which Memstep's \`get_time\` does not support`,
      "Use `%Y`, `%m`, `%d`, `%H`, `%M` and `%S`.",
    );
  }),
  // It goes to the buffer itself, and leaves the state flags alone.
  streamNative("__buffer_next", INT, [BOOL], (machine, state, advances) => {
    const device = deviceOf(machine, state);
    if (!device.canRead) return EOF;
    return advances ? device.read() : device.peek();
  }),
];
