import { accessBy, native } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { badAccess } from "../../../../memory/diagnose/diagnose.ts";
import { invalidatedBy, releasedStorage, removalAdvice } from "../../../../memory/diagnose/container.ts";
import { Fault, LIBRARY_TEXT } from "../../../../memory/fault.ts";
import type { Change } from "../../../../memory/log/invalidations.ts";
import { addressOf, blockOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, BOOL, INT, LONG, ULONG, VOID } from "../../../../memory/types.ts";
import { changeOfShortText, charactersAround } from "../text/characters.ts";
import { faultOfCall, followsEnd, foreignIterator } from "./misuses.ts";

// Checks the iterators of `vector`, `string` and `deque`. Such an iterator can go stale while its block lives on,
// so it carries a stamp: see `memory/log/invalidations.ts`.

const WRITES_RANGE = /^(std::)?(\w*copy\w*|transform|merge|set_\w+|(fill|generate)_n|partial_sum)\s*\(/;
export const TITLE = "Invalidated iterator";

/** Refuses an iterator into a block that has ended. */
export function requireLive(machine: Machine, pointer: number): void {
  const { memory } = machine;
  const block = blockOf(pointer);
  if (block === 0 || memory.blocks.isLive(block)) return;
  if (!memory.blocks.label(block).container) throw badAccess(memory, pointer, 1, accessBy(machine, "uses"));
  const explanation = releasedStorage(memory, block, `\`${LIBRARY_TEXT}\` uses an iterator to`);
  throw new Fault("use-after-free", { ...explanation, title: TITLE });
}

function staleIterator(change: Change, pointer: number): Fault {
  return new Fault("use-after-free", {
    title: TITLE,
    message: `\`${LIBRARY_TEXT}\` uses an iterator that \`${change.text}\` invalidated on line ${change.line}.`,
    fix: /\berase\b/.test(change.text)
      ? removalAdvice(change.text)
      : "Take the iterator again after adding or removing elements, or keep an index. `insert` returns a valid one.",
    related: invalidatedBy(change),
    address: addressOf(pointer) || undefined,
  });
}

/** Checks an iterator into an array whose elements have `stride` bytes, and gives its new stamp. */
function renew(machine: Machine, pointer: number, stamp: number, stride = 0): number {
  const { blocks, invalidations } = machine.memory;
  const block = blockOf(pointer);
  requireLive(machine, pointer);
  if (stamp === invalidations.now) return stamp;
  const change =
    invalidations.since(stamp, block, addressOf(pointer) - blocks.get(block, "base")) ??
    (stride === 1 ? changeOfShortText(machine, pointer, stamp) : undefined);
  if (change) throw staleIterator(change, pointer);
  return invalidations.now;
}

function follow(machine: Machine, pointer: number, stamp: number, stride: number, index: number): void {
  const { blocks } = machine.memory;
  const block = blockOf(pointer);
  if (stamp < 0)
    throw faultOfCall(
      "null-dereference",
      "follows an iterator that was never given a position",
      "Set it first, as in `it = v.begin()`.",
    );
  renew(machine, pointer, stamp, stride);
  const text = stride === 1 ? charactersAround(machine, pointer) : undefined;
  const offset = addressOf(pointer) + index * stride - (text?.start ?? blocks.get(block, "base"));
  const size = text?.size ?? blocks.get(block, "size");
  if (offset === size && WRITES_RANGE.test(machine.recorder.culprit))
    throw faultOfCall(
      "out-of-bounds",
      "runs past the end of a container",
      "An algorithm adds no elements. Give it `back_inserter(c)` to write to, or `resize` first.",
    );
  if (offset === size) throw followsEnd();
  if (offset < 0 || offset > size) throw outside(offset < 0);
}

function outside(isBefore: boolean): Fault {
  const problem = `uses an iterator that has moved ${isBefore ? "before `begin()`" : "past `end()`"}`;
  return faultOfCall(
    "out-of-bounds",
    problem,
    "Check how far it is moved, and that the container has that many elements.",
  );
}

/** How many bytes into a vector an iterator is that was given to `insert` or `erase`. */
function position(machine: Machine, pointer: number, stamp: number, data: number, mayBeEnd: number): number {
  renew(machine, pointer, stamp);
  if (blockOf(pointer) !== blockOf(data)) throw foreignIterator();
  const offset = addressOf(pointer) - addressOf(data);
  const size = machine.memory.blocks.get(blockOf(data), "size");
  if (offset < 0 || offset > size) throw outside(offset < 0);
  if (offset === size && !mayBeEnd) throw followsEnd("erases");
  return offset;
}

/** A deque's changes are kept under its own address, made negative to tell it from a block. */
function storeOfDeque(deque: number): number {
  return -addressOf(deque);
}

function checkInRing(
  machine: Machine,
  element: number,
  deque: number,
  stamp: number,
  needsElement: number,
): void {
  requireLive(machine, element);
  const change = machine.memory.invalidations.since(stamp, storeOfDeque(deque), 0);
  if (change) throw staleIterator(change, element);
  if (needsElement && element === 0) throw followsEnd();
}

export const ITERATORS = [
  native("__now", INT, [], ({ memory }) => memory.invalidations.now),
  native("__renew", INT, [ANY_POINTER, INT, ULONG], renew),
  native("__follow", VOID, [ANY_POINTER, INT, ULONG, LONG], follow),
  native("__offset_of", ULONG, [ANY_POINTER, INT, ANY_POINTER, BOOL], position),
  native("__shifted", VOID, [ANY_POINTER], ({ memory: { blocks, invalidations } }, first) =>
    invalidations.add(blockOf(first), addressOf(first) - blocks.get(blockOf(first), "base")),
  ),
  native("__reordered", VOID, [ANY_POINTER], ({ memory }, deque) =>
    memory.invalidations.add(storeOfDeque(deque), 0),
  ),
  native("__check_in_ring", VOID, [ANY_POINTER, ANY_POINTER, INT, BOOL], checkInRing),
];
