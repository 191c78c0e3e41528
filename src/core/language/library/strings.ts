import { DropCause } from "../../memory/log/drops.ts";
import { addressOf } from "../../memory/pointer.ts";
import { ANY_POINTER, CHAR, INT, pointerTo, STRING, ULONG, VOID } from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import type { Machine } from "../run/machine.ts";
import {
  accessBy,
  native,
  perRun,
  reach,
  readString,
  readValue,
  writeBytes,
  writeString,
  writeValue,
} from "./native.ts";
import { checkMember, checkOverlap } from "./ranges.ts";

const tokenizer = perRun(() => ({ next: 0 }));

/** It stops at the first difference, so what lies beyond that need not be set. */
function comparing(fold: (byte: string) => string) {
  return (machine: Machine, left: number, right: number, most = Infinity): number => {
    for (let index = 0; index < most; index++) {
      const first = fold(readString(machine, left + index, 1));
      const second = fold(readString(machine, right + index, 1));
      if (first !== second || first === "") return (first.charCodeAt(0) || 0) - (second.charCodeAt(0) || 0);
    }
    return 0;
  };
}

const compare = comparing((byte) => byte);
const compareIgnoringCase = comparing(lowerCase);

function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

function found(start: number, index: number): number {
  return index < 0 ? 0 : start + index;
}

function rawBytes(machine: Machine, pointer: number, size: number): Uint8Array {
  const address = reach(machine, pointer, size, "reads");
  machine.memory.work.charge(size, Cost.searchedItem);
  return new Uint8Array(machine.memory.words.buffer).subarray(address, address + size);
}

function copy(machine: Machine, to: number, from: number, size: number): number {
  const source = reach(machine, from, size, "reads");
  machine.memory.storeCopy(reach(machine, to, size, "writes"), source, size, accessBy(machine, "writes"));
  checkMember(machine, to, size, false);
  return to;
}

function copyString(machine: Machine, to: number, from: number): number {
  const bytes = readString(machine, from);
  checkOverlap(machine, to, from, bytes.length + 1);
  return writeString(machine, to, bytes);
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

/** Cuts the next token out of a text, and tells where to go on. */
function cutToken(machine: Machine, from: number, delimiters: number): { token: number; next: number } {
  if (from === 0) return { token: 0, next: 0 };
  const set = readString(machine, delimiters);
  const start = skip(machine, from, (byte) => set.includes(byte));
  const end = skip(machine, start, (byte) => !set.includes(byte));
  const isLast = readString(machine, end, 1) === "";
  if (!isLast) writeBytes(machine, end, "\0");
  return { token: end > start ? start : 0, next: isLast ? end : end + 1 };
}

/** Passes the bytes of a string that fit, and reads no further than the first that does not. */
function skip(machine: Machine, from: number, fits: (byte: string) => boolean): number {
  for (let at = from; ; at++) {
    const byte = readString(machine, at, 1);
    if (byte === "" || !fits(byte)) return at;
  }
}

function span(machine: Machine, text: number, set: number, isIn: boolean): number {
  const members = readString(machine, set);
  return skip(machine, text, (byte) => members.includes(byte) === isIn) - text;
}

function fill(machine: Machine, to: number, byte: number, size: number): number {
  const { memory, recorder } = machine;
  memory.drops.within(reach(machine, to, size, "writes"), size, DropCause.overwritten, recorder.call.text);
  memory.fill(addressOf(to), size, byte);
  checkMember(machine, to, size, false);
  return to;
}

/** Turbo C's functions that rewrite a string where it lies. */
function rewriting(name: string, rewrite: (bytes: string) => string) {
  return native(name, STRING, [STRING], (machine, text) =>
    writeString(machine, text, rewrite(readString(machine, text))),
  );
}

const TWO = [STRING, STRING];
const RANGES = [ANY_POINTER, ANY_POINTER, ULONG];

export const STRINGS = [
  native("strlen", ULONG, [STRING], (machine, text) => readString(machine, text).length),
  native("strnlen", ULONG, [STRING, ULONG], (machine, text, most) => readString(machine, text, most).length),
  native("strcpy", STRING, TWO, copyString),
  native("stpcpy", STRING, [STRING, STRING], (machine, to, from) => {
    const bytes = readString(machine, from);
    return writeString(machine, to, bytes) + bytes.length;
  }),
  native("strncpy", STRING, [...TWO, ULONG], (machine, to, from, size) => {
    reach(machine, to, size, "writes");
    const bytes = readString(machine, from, size);
    checkOverlap(machine, to, from, Math.min(bytes.length + 1, size));
    writeBytes(machine, to, bytes.padEnd(size, "\0"));
    return to;
  }),
  native("strcat", STRING, TWO, append),
  native("strncat", STRING, [...TWO, ULONG], append),
  ...["strcmp", "strcoll"].map((name) => native(name, INT, TWO, compare)),
  native("strncmp", INT, [...TWO, ULONG], compare),
  ...["strcasecmp", "stricmp", "strcmpi"].map((name) => native(name, INT, TWO, compareIgnoringCase)),
  native("strncasecmp", INT, [...TWO, ULONG], compareIgnoringCase),
  native("strchr", STRING, [STRING, CHAR], (machine, text, code) => {
    const wanted = String.fromCharCode(code & 0xff);
    const at = skip(machine, text, (byte) => byte !== wanted);
    return code === 0 || readString(machine, at, 1) ? at : 0;
  }),
  native("strrchr", STRING, [STRING, CHAR], (machine, text, byte) =>
    found(text, `${readString(machine, text)}\0`.lastIndexOf(String.fromCharCode(byte & 0xff))),
  ),
  native("strstr", STRING, TWO, (machine, text, part) =>
    found(text, readString(machine, text).indexOf(readString(machine, part))),
  ),
  native("strspn", ULONG, TWO, (machine, text, set) => span(machine, text, set, true)),
  native("strcspn", ULONG, TWO, (machine, text, set) => span(machine, text, set, false)),
  native("strpbrk", STRING, TWO, (machine, text, set) => {
    const first = text + span(machine, text, set, false);
    return readString(machine, first, 1) ? first : 0;
  }),
  native("strtok", STRING, TWO, (machine, text, delimiters) => {
    const state = tokenizer(machine);
    const { token, next } = cutToken(machine, text || state.next, delimiters);
    state.next = next;
    return token;
  }),
  native("strtok_r", STRING, [...TWO, pointerTo(STRING)], (machine, text, delimiters, saved) => {
    const { token, next } = cutToken(machine, text || Number(readValue(machine, saved, STRING)), delimiters);
    writeValue(machine, saved, STRING, next);
    return token;
  }),
  native("strsep", STRING, [pointerTo(STRING), STRING], (machine, saved, delimiters) => {
    const text = Number(readValue(machine, saved, STRING));
    if (text === 0) return 0;
    const end = text + span(machine, text, delimiters, false);
    const isLast = readString(machine, end, 1) === "";
    if (!isLast) writeBytes(machine, end, "\0");
    writeValue(machine, saved, STRING, isLast ? 0 : end + 1);
    return text;
  }),
  rewriting("strrev", (bytes) => [...bytes].toReversed().join("")),
  rewriting("strlwr", lowerCase),
  rewriting("strupr", (bytes) => bytes.replace(/[a-z]+/g, (run) => run.toUpperCase())),
  native("strdup", STRING, [STRING], duplicate),
  native("strndup", STRING, [STRING, ULONG], duplicate),
  native("memcpy", ANY_POINTER, RANGES, (machine, to, from, size) => {
    copy(machine, to, from, size);
    checkOverlap(machine, to, from, size);
    return to;
  }),
  native("memmove", ANY_POINTER, RANGES, copy),
  native("memset", ANY_POINTER, [ANY_POINTER, INT, ULONG], fill),
  native("bzero", VOID, [ANY_POINTER, ULONG], (machine, to, size) => fill(machine, to, 0, size)),
  native("memcmp", INT, RANGES, (machine, left, right, size) => {
    const [first, second] = [rawBytes(machine, left, size), rawBytes(machine, right, size)];
    const index = first.findIndex((byte, at) => byte !== second[at]);
    return index < 0 ? 0 : first[index] - second[index];
  }),
  native("memchr", ANY_POINTER, [ANY_POINTER, INT, ULONG], (machine, start, byte, size) =>
    found(start, rawBytes(machine, start, size).indexOf(byte & 0xff)),
  ),
];
