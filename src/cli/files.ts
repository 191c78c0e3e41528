import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { decodeFile, LIMITS } from "../core/index.ts";
import { UsageError } from "./status.ts";

const REASONS = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
]);
/** Enough for any text that is just over the limit, so that the limit's own message is given. */
const MOST_READ = LIMITS.sourceBytes * 4 + 8;
const RETRY_MILLISECONDS = 20;

function failure(action: string, path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot ${action} ${path}: ${REASONS.get(code) ?? message}.`);
}

export function readDemo(path: string): string {
  try {
    const file = openSync(path, "r");
    const bytes = new Uint8Array(MOST_READ);
    let length = 0;
    for (let count = 1; count > 0 && length < MOST_READ; length += count)
      count = readSync(file, bytes, length, MOST_READ - length, null);
    closeSync(file);
    return decodeFile(bytes.subarray(0, length));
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
