import { closeSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { LIMITS } from "../core/index.ts";
import { UsageError } from "./status.ts";

const REASONS = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
]);
const RETRY_MILLISECONDS = 20;

function failure(action: string, path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot ${action} ${path}: ${REASONS.get(code) ?? message}.`);
}

/** It stops just past `most`, so that an endless or huge file is refused quickly. */
export function readBytes(path: string, most: number): Uint8Array {
  try {
    const file = openSync(path, "r");
    const bytes = new Uint8Array(Math.min(fstatSync(file).size || most, most) + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = readSync(file, bytes, length, bytes.length - length, null);
    closeSync(file);
    return bytes.subarray(0, length);
  } catch (error) {
    throw failure("read", path, error);
  }
}

export function writeFile(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw failure("write", path, error);
  }
}

/** Reads standard input a line at a time, and only when the program asks, so that prompts come first. */
export function terminalLines(): () => string | null {
  const decoder = new TextDecoder();
  const chunk = new Uint8Array(65_536);
  let pending = "";
  let hasEnded = false;
  return () => {
    while (!hasEnded && !pending.includes("\n") && pending.length < LIMITS.inputBytes) {
      const count = readWaiting(chunk);
      hasEnded = count === 0;
      pending += decoder.decode(chunk.subarray(0, count), { stream: true });
    }
    const line = pending.slice(0, pending.indexOf("\n") + 1 || undefined);
    pending = pending.slice(line.length);
    return line ? line.replace(/\r\n$/, "\n") : null;
  };
}

function readWaiting(chunk: Uint8Array): number {
  for (;;) {
    try {
      return readSync(0, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return 0;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
