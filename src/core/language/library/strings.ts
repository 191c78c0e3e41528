import { DropCause } from "../../memory/drops.ts";
import { addressOf } from "../../memory/pointer.ts";
import { ANY_POINTER, CHAR, INT, STRING, ULONG } from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";
import { accessBy, native, perRun, reach, readString, writeBytes, writeString } from "./native.ts";

const tokenizer = perRun(() => ({ next: 0 }));

function difference(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.charCodeAt(index) || 0) - (right.charCodeAt(index) || 0);
}

function compare(machine: Machine, left: number, right: number, most?: number): number {
  return difference(readString(machine, left, most), readString(machine, right, most));
}

function compareIgnoringCase(machine: Machine, left: number, right: number, most?: number): number {
  return difference(lowerCase(readString(machine, left, most)), lowerCase(readString(machine, right, most)));
}

function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** How many bytes at the start of the text are in the set, or are not. */
function span(text: string, set: string, isIn: boolean): number {
  let length = 0;
  while (length < text.length && set.includes(text[length]) === isIn) length++;
  return length;
}

function found(start: number, index: number): number {
  return index < 0 ? 0 : start + index;
}

function rawBytes(machine: Machine, pointer: number, size: number): Uint8Array {
  const address = reach(machine, pointer, size, "reads");
  return new Uint8Array(machine.memory.words.buffer).subarray(address, address + size);
}

function copy(machine: Machine, to: number, from: number, size: number): number {
  const source = reach(machine, from, size, "reads");
  machine.memory.storeCopy(reach(machine, to, size, "writes"), source, size, accessBy(machine, "writes"));
  return to;
}

function append(machine: Machine, to: number, from: number, most?: number): number {
  writeString(machine, to + readString(machine, to).length, readString(machine, from, most));
  return to;
}

function duplicate(machine: Machine, text: number, most?: number): number {
  const bytes = readString(machine, text, most);
  return writeString(machine, machine.memory.heap.allocate(bytes.length + 1, DUPLICATE), bytes);
}

const DUPLICATE = { name: "block", type: CHAR };

function nextToken(machine: Machine, text: number, delimiters: number): number {
  const state = tokenizer(machine);
  const from = text || state.next;
  if (from === 0) return 0;
  const set = readString(machine, delimiters);
  const rest = readString(machine, from);
  const start = span(rest, set, true);
  const end = start + span(rest.slice(start), set, false);
  if (end < rest.length) writeBytes(machine, from + end, "\0");
  state.next = end < rest.length ? from + end + 1 : 0;
  return end > start ? from + start : 0;
}

const TWO = [STRING, STRING];
const RANGES = [ANY_POINTER, ANY_POINTER, ULONG];

export const STRINGS = [
  native("strlen", ULONG, [STRING], (machine, text) => readString(machine, text).length),
  native("strnlen", ULONG, [STRING, ULONG], (machine, text, most) => readString(machine, text, most).length),
  native("strcpy", STRING, TWO, (machine, to, from) => writeString(machine, to, readString(machine, from))),
  native("strncpy", STRING, [...TWO, ULONG], (machine, to, from, size) => {
    reach(machine, to, size, "writes");
    writeBytes(machine, to, readString(machine, from, size).padEnd(size, "\0"));
    return to;
  }),
  native("strcat", STRING, TWO, append),
  native("strncat", STRING, [...TWO, ULONG], append),
  native("strcmp", INT, TWO, compare),
  native("strncmp", INT, [...TWO, ULONG], compare),
  native("strcasecmp", INT, TWO, compareIgnoringCase),
  native("strncasecmp", INT, [...TWO, ULONG], compareIgnoringCase),
  native("strchr", STRING, [STRING, CHAR], (machine, text, byte) =>
    found(text, `${readString(machine, text)}\0`.indexOf(String.fromCharCode(byte & 0xff))),
  ),
  native("strrchr", STRING, [STRING, CHAR], (machine, text, byte) =>
    found(text, `${readString(machine, text)}\0`.lastIndexOf(String.fromCharCode(byte & 0xff))),
  ),
  native("strstr", STRING, TWO, (machine, text, part) =>
    found(text, readString(machine, text).indexOf(readString(machine, part))),
  ),
  native("strspn", ULONG, TWO, (machine, text, set) =>
    span(readString(machine, text), readString(machine, set), true),
  ),
  native("strcspn", ULONG, TWO, (machine, text, set) =>
    span(readString(machine, text), readString(machine, set), false),
  ),
  native("strpbrk", STRING, TWO, (machine, text, set) => {
    const bytes = readString(machine, text);
    const index = span(bytes, readString(machine, set), false);
    return index < bytes.length ? text + index : 0;
  }),
  native("strtok", STRING, TWO, nextToken),
  native("strdup", STRING, [STRING], duplicate),
  native("strndup", STRING, [STRING, ULONG], duplicate),
  native("memcpy", ANY_POINTER, RANGES, copy),
  native("memmove", ANY_POINTER, RANGES, copy),
  native("memset", ANY_POINTER, [ANY_POINTER, INT, ULONG], (machine, to, byte, size) => {
    machine.memory.drops.within(
      reach(machine, to, size, "writes"),
      size,
      DropCause.overwritten,
      machine.recorder.call.text,
    );
    machine.memory.fill(addressOf(to), size, byte);
    return to;
  }),
  native("memcmp", INT, RANGES, (machine, left, right, size) => {
    const [first, second] = [rawBytes(machine, left, size), rawBytes(machine, right, size)];
    const index = first.findIndex((byte, at) => byte !== second[at]);
    return index < 0 ? 0 : first[index] - second[index];
  }),
  native("memchr", ANY_POINTER, [ANY_POINTER, INT, ULONG], (machine, start, byte, size) =>
    found(start, rawBytes(machine, start, size).indexOf(byte & 0xff)),
  ),
];
