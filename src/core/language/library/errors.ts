import { addressOf } from "../../memory/pointer.ts";
import { INT, pointerTo, STRING } from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";
import { ERRORS } from "./library.ts";
import { native, perRun, staticString } from "./native.ts";

/** glibc's words for each code from 0 on, and for the few higher ones that courses meet. */
const MESSAGES: Record<number, string> = {
  ...[
    "Success",
    "Operation not permitted",
    "No such file or directory",
    "No such process",
    "Interrupted system call",
    "Input/output error",
    "No such device or address",
    "Argument list too long",
    "Exec format error",
    "Bad file descriptor",
    "No child processes",
    "Resource temporarily unavailable",
    "Cannot allocate memory",
    "Permission denied",
    "Bad address",
    "Block device required",
    "Device or resource busy",
    "File exists",
    "Invalid cross-device link",
    "No such device",
    "Not a directory",
    "Is a directory",
    "Invalid argument",
    "Too many open files in system",
    "Too many open files",
    "Inappropriate ioctl for device",
    "Text file busy",
    "File too large",
    "No space left on device",
    "Illegal seek",
    "Read-only file system",
    "Too many links",
    "Broken pipe",
    "Numerical argument out of domain",
    "Numerical result out of range",
    "Resource deadlock avoided",
    "File name too long",
    "No locks available",
    "Function not implemented",
    "Directory not empty",
    "Too many levels of symbolic links",
  ],
  61: "No data available",
  75: "Value too large for defined data type",
  84: "Invalid or incomplete multibyte or wide character",
  95: "Operation not supported",
  105: "No buffer space available",
  110: "Connection timed out",
};

/** `errno` takes memory only once the program looks at it, so that setting it moves no other block. */
const errno = perRun((): { pointer: number; value: number } => ({ pointer: 0, value: 0 }));

export function setError(machine: Machine, name: string): void {
  const state = errno(machine);
  state.value = ERRORS.get(name) ?? 0;
  if (state.pointer) machine.memory.putInt(addressOf(state.pointer), state.value);
}

function locate(machine: Machine): number {
  const state = errno(machine);
  if (state.pointer) return state.pointer;
  state.pointer = machine.memory.heap.global("errno", INT);
  if (state.value) machine.memory.putInt(addressOf(state.pointer), state.value);
  return state.pointer;
}

/** In words, as `strerror` gives them: the error with this code, or else the latest. */
export function describeError(
  machine: Machine,
  code = machine.memory.int(addressOf(locate(machine))),
): string {
  return (code >= 0 && MESSAGES[code]) || `Unknown error ${code}`;
}

export const ERRNO = [
  native("__errno_location", pointerTo(INT), [], locate),
  native("strerror", STRING, [INT], (machine, code) => staticString(machine, describeError(machine, code))),
];
