import { TERMINATOR_ADVICE } from "../../memory/diagnose/advice.ts";
import { type Access, type Explanation, LIBRARY_TEXT } from "../../memory/fault.ts";
import type { Recorder } from "../recorder.ts";

/** Words for a read of memory that was never given a value. */
export function explainUnsetRead(recorder: Recorder, access: Access, address: number): Explanation {
  return {
    ...unsetRead(recorder, access, address),
    related: recorder.causes.ofUnset(address),
    address,
    line: access.line,
  };
}

/** Words for a read that takes the bytes of a pointer for something else. */
export function explainMisread(
  recorder: Recorder,
  { text, line, expects }: Access,
  address: number,
): Explanation {
  return {
    title: "Pointer misread",
    message: `\`${text}\` reads the bytes of a stored pointer as ${expects === "text" ? "a string" : "a number"}.`,
    fix:
      recorder.callbacks > 0
        ? "A comparator gets the addresses of two elements. These elements are pointers, so follow each argument once more: `*(T *const *)a`."
        : "A pointer may have been followed once too few, or cast to a type that is not what lies there.",
    related: recorder.causes.lastWrite(address, "Pointer stored"),
    address,
    line,
  };
}

function unsetRead(
  { memory }: Recorder,
  { text, verb, expects }: Access,
  address: number,
): Pick<Explanation, "message" | "fix"> {
  const isPastText =
    expects === "text" && memory.isSet(address - 1, 1) && memory.view.getUint8(address - 1) >= 32;
  if (isPastText)
    return {
      message: `\`${text}\` reads on past the characters that were written, because no \`'\\0'\` ends them.`,
      fix: TERMINATOR_ADVICE,
    };
  return {
    message: `\`${text}\` ${verb === "uses" || text === LIBRARY_TEXT ? "reads memory that has not been" : "is read before it has been"} given a value, so the result is whatever was left there.`,
    fix:
      expects === "text"
        ? "Store a string there first. Setting its first character to `'\\0'` makes it empty."
        : memory.isCpp
          ? "Give it a value first. Locals, members and what `new` makes do not start at zero, unless a constructor or an initialiser sets them."
          : "Give it a value first. Locals and blocks from `malloc` do not start at zero.",
  };
}
