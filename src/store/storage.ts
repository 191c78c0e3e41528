import { notify } from "./store.ts";

const PREFIX = "memstep:";
let hasWarned = false;

/** The stored values whose names start with this. Blocked storage reads as empty. */
export function readAll(start: string): unknown[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => read(key.slice(PREFIX.length)));
  } catch {
    return [];
  }
}

export function read(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/** Undefined removes the entry. A run of failures gives one notice. */
export function write(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, JSON.stringify(value));
    hasWarned = false;
    return true;
  } catch {
    if (!hasWarned)
      notify(
        "This browser's storage is full or blocked, so changes are not kept there. Share a link or save a file to keep them.",
      );
    hasWarned = true;
    return false;
  }
}
