import { addressOf } from "../../memory/pointer.ts";
import { INT, pointerTo, STRING } from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";
import { native, perRun, staticString } from "./native.ts";

export const ERANGE = 34;

export const ERRORS = new Map<number, [name: string, message: string]>([
  [1, ["EPERM", "Operation not permitted"]],
  [2, ["ENOENT", "No such file or directory"]],
  [5, ["EIO", "Input/output error"]],
  [12, ["ENOMEM", "Cannot allocate memory"]],
  [17, ["EEXIST", "File exists"]],
  [22, ["EINVAL", "Invalid argument"]],
  [28, ["ENOSPC", "No space left on device"]],
  [33, ["EDOM", "Numerical argument out of domain"]],
  [ERANGE, ["ERANGE", "Numerical result out of range"]],
  [75, ["EOVERFLOW", "Value too large for defined data type"]],
]);

const errno = perRun(({ memory }) => memory.heap.global("errno", INT));

export function setError(machine: Machine, code: number): void {
  machine.memory.putInt(addressOf(errno(machine)), code);
}

/** In words, as `strerror` gives them: the error with this code, or else the latest. */
export function describeError(
  machine: Machine,
  code = machine.memory.int(addressOf(errno(machine))),
): string {
  return code === 0 ? "Success" : (ERRORS.get(code)?.[1] ?? `Unknown error ${code}`);
}

export const ERRNO = [
  native("__errno_location", pointerTo(INT), [], errno),
  native("strerror", STRING, [INT], (machine, code) => staticString(machine, describeError(machine, code))),
];
