import { accessBy, native, perRun, readString } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { badIndex } from "../../../../memory/diagnose/diagnose.ts";
import { Fault, type FaultKind, LIBRARY_TEXT, onLine, plural } from "../../../../memory/fault.ts";
import type { Change } from "../../../../memory/log/invalidations.ts";
import { addressOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, STRING, ULONG, VOID } from "../../../../memory/types.ts";

// The findings for a call that a container cannot serve.

/** A fault of the user's call that is running. `problem` follows the call's text. */
export function faultOfCall(kind: FaultKind, problem: string, fix: string, title?: string): Fault {
  return new Fault(kind, { title, message: `\`${LIBRARY_TEXT}\` ${problem}.`, fix });
}

export function followsEnd(verb = "follows"): Fault {
  return faultOfCall(
    "out-of-bounds",
    `${verb} \`end()\`, which stands after the last element and is not one`,
    "Compare the iterator with `end()` first. That is what a search gives when it finds nothing, and what `begin()` is in an empty container.",
  );
}

export function foreignIterator(): Fault {
  return faultOfCall(
    "precondition",
    "is given an iterator that does not point into this container",
    "Take the iterator from the same container, and not from a copy of it.",
  );
}

function pastSize(machine: Machine, name: number, index: number, size: number): never {
  const container = readString(machine, name);
  const isNegative = index >= 2 ** 63;
  const { fix } = badIndex(
    { access: accessBy(machine, "uses"), array: "", length: size || undefined },
    index,
    size,
  ).explanation;
  throw faultOfCall(
    "out-of-bounds",
    `asks for ${isNegative ? "a negative index" : `element ${index}`}, but the \`${container}\` has ${plural(size, "element")}`,
    fix,
  );
}

/** The last time that each smart pointer was moved from, by its address. */
const moves = perRun(() => new Map<number, Change>());

function followsEmpty(machine: Machine, self: number): never {
  const address = addressOf(self);
  const emptied = machine.recorder.causes.lastWrite(address, "Made empty");
  const move = moves(machine).get(address);
  // For `p->x`, the call's text is only `p`.
  const opening = machine.recorder.culprit.startsWith("*")
    ? `\`${LIBRARY_TEXT}\` follows a smart pointer that is empty`
    : `\`${LIBRARY_TEXT}\` is followed, but that smart pointer is empty`;
  if (!move || move.step !== emptied[0]?.step)
    throw new Fault("null-dereference", {
      message: `${opening}.`,
      fix: "Test it first, as in `if (p)`, or give it an object with `make_unique` or `make_shared`.",
      related: emptied,
      address,
    });
  throw new Fault("null-dereference", {
    title: "Use after move",
    message: `${opening}, since \`${move.text}\` took its object on line ${move.line}.`,
    fix: "A move hands the object over and leaves null behind. Use it before the move, or through its new owner.",
    related: [{ label: `Moved from ${onLine(move.line)}`, step: move.step }],
    address,
  });
}

export const MISUSES = [
  native("__is_empty", VOID, [STRING], (machine, name) => {
    const problem = `needs an element, but the \`${readString(machine, name)}\` is empty`;
    throw faultOfCall("precondition", problem, "Test `empty()` first.");
  }),
  native("__has_no_value", VOID, [], () => {
    throw faultOfCall(
      "precondition",
      "needs a value, but the `optional` has none",
      "Test `has_value()` first.",
    );
  }),
  native("__bad_index", VOID, [STRING, ULONG, ULONG], pastSize),
  native("__bad_range", VOID, [], () => {
    throw faultOfCall(
      "precondition",
      "is given a range that ends before it begins",
      "Give the start first, and take both ends from one container.",
    );
  }),
  native("__foreign_iterator", VOID, [], () => {
    throw foreignIterator();
  }),
  native("__moved_from", VOID, [ANY_POINTER], (machine, self) => {
    const { recorder } = machine;
    moves(machine).set(addressOf(self), {
      text: recorder.culprit,
      step: recorder.step,
      line: recorder.line(),
    });
  }),
  native("__follows_empty", VOID, [ANY_POINTER], followsEmpty),
];
