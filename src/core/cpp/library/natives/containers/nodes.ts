import { native } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { LIBRARY_TEXT } from "../../../../memory/fault.ts";
import { Fate } from "../../../../memory/log/invalidations.ts";
import { addressOf, blockOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, INT, VOID } from "../../../../memory/types.ts";
import { LINK_BYTES } from "../../../../trace/replay/containers.ts";
import { requireLive, TITLE } from "./iterators.ts";
import { faultOfCall, followsEnd } from "./misuses.ts";
import { linkAt, neighbour } from "./tree.ts";

// Checks and moves the iterators of lists, trees and hash tables. One points to an element, just after its node's
// links. The `end()` of a list or a tree points after the links in the container itself, and the others' is null.

/** In the order of the numbers in `headers/nodes.hpp`. */
const KINDS = ["list", "chain", "tree", "buckets"] as const;
const BYTES = KINDS.map((kind) => LINK_BYTES[kind]);
const PREVIOUS = 8;

function isElement({ memory: { blocks } }: Machine, pointer: number, kind: number): boolean {
  const block = blockOf(pointer);
  if (block === 0 || addressOf(pointer) !== blocks.get(block, "base") + BYTES[kind]) return false;
  // A list or a tree can itself be the first thing in a block.
  const { container = "vector" } = blocks.label(block);
  return container !== "vector" && container !== "deque";
}

function requireElement(machine: Machine, pointer: number, kind: number, verb: string): void {
  requireLive(machine, pointer);
  if (!isElement(machine, pointer, kind)) throw followsEnd(verb);
}

function linksOf(machine: Machine, pointer: number, kind: number): number {
  requireLive(machine, pointer);
  if (pointer === 0) throw followsEnd("goes on from");
  return pointer - BYTES[kind];
}

function next(machine: Machine, pointer: number, kind: number): number {
  const links = linksOf(machine, pointer, kind);
  const isTree = KINDS[kind] === "tree";
  const node = isTree ? neighbour(machine, links, true) : linkAt(machine, links);
  if (isTree && node === 0) throw followsEnd("goes on from");
  return node && node + BYTES[kind];
}

function previous(machine: Machine, pointer: number, kind: number): number {
  const links = linksOf(machine, pointer, kind);
  const node = KINDS[kind] === "tree" ? neighbour(machine, links, false) : linkAt(machine, links + PREVIOUS);
  if (node !== 0) return node + BYTES[kind];
  throw faultOfCall(
    "out-of-bounds",
    "steps back from `begin()`, before which there is nothing",
    "Compare the iterator with `begin()` first, or test `empty()`.",
  );
}

/** A rehash leaves the nodes where they are, so the run can go on as g++'s build would. */
function checkUnrehashed({ memory: { blocks, invalidations }, recorder }: Machine, buckets: number): void {
  const block = blockOf(buckets);
  const release = block === 0 || blocks.isLive(block) ? undefined : invalidations.releaseOf(block);
  if (release?.fate !== Fate.moved) return;
  const line = blocks.get(block, "diedLine");
  recorder.findings.warn("use-after-free", `rehash ${line}`, () => ({
    title: TITLE,
    message: `\`${LIBRARY_TEXT}\` uses an iterator that \`${release.text}\` invalidated on line ${line}, by making the table rehash.`,
    fix: "A rehash changes the order, so a loop can miss elements or meet them twice. Add after the loop, find the element again, or `reserve` first.",
    related: blocks.history(block, "Allocated", "Rehashed").slice(0, 1),
  }));
}

const ITERATOR = [ANY_POINTER, INT];

export const NODES = [
  native("__follow_node", VOID, ITERATOR, (machine, pointer, kind) =>
    requireElement(machine, pointer, kind, "follows"),
  ),
  native("__erasable", VOID, ITERATOR, (machine, pointer, kind) =>
    requireElement(machine, pointer, kind, "erases"),
  ),
  native("__unrehashed", VOID, [ANY_POINTER], checkUnrehashed),
  native("__links_of", ANY_POINTER, ITERATOR, linksOf),
  native("__next_node", ANY_POINTER, ITERATOR, next),
  native("__previous_node", ANY_POINTER, ITERATOR, previous),
];
