import { native } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { addressOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, VOID } from "../../../../memory/types.ts";
import { Cost } from "../../../../memory/workMeter.ts";
import { LINK_BYTES, TreeLink } from "../../../../trace/replay/containers.ts";
import { foreignIterator } from "./misuses.ts";

// The links of a red-black tree, after Cormen, Leiserson, Rivest and Stein. The container has a black node of its
// own, the end, whose left child is the root. So every real node has a parent, and the end comes last in order.
// A side is the offset of that child's link, which lets one piece of code serve both mirror images.

const { left: LEFT, right: RIGHT, parent: PARENT, isRed: IS_RED } = TreeLink;

/** The checked value of a link. */
export function linkAt({ memory, recorder }: Machine, pointer: number): number {
  memory.work.charge(1, Cost.searchedItem);
  const address = memory.reach(pointer, 8, recorder.call);
  return memory.isSet(address, 8) ? memory.pointer(address) : memory.loadPointer(address, recorder.call);
}

function opposite(side: number): number {
  return LEFT + RIGHT - side;
}

function furthest(machine: Machine, start: number, side: number): number {
  let node = start;
  for (let child = linkAt(machine, node + side); child; child = linkAt(machine, node + side)) node = child;
  return node;
}

/** The next node in order, or the one before. It is 0 if there is none. */
export function neighbour(machine: Machine, start: number, isForward: boolean): number {
  const side = isForward ? RIGHT : LEFT;
  const child = linkAt(machine, start + side);
  if (child) return furthest(machine, child, opposite(side));
  let [node, parent] = [start, linkAt(machine, start + PARENT)];
  while (parent && linkAt(machine, parent + side) === node)
    [node, parent] = [parent, linkAt(machine, parent + PARENT)];
  return parent;
}

class Tree {
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** Adds a red leaf just before `next`, and moves any two reds in a row upward until they can be rotated apart. */
  linkBefore(leaf: number, next: number): void {
    const before = this.link(next, LEFT);
    this.attach(leaf, LEFT, 0);
    this.attach(leaf, RIGHT, 0);
    this.machine.memory.putLong(addressOf(leaf) + IS_RED, 1);
    if (before) this.attach(furthest(this.machine, before, RIGHT), RIGHT, leaf);
    else this.attach(next, LEFT, leaf);
    let node = leaf;
    for (let parent = this.link(node, PARENT); this.isRed(parent); parent = this.link(node, PARENT)) {
      const grandparent = this.link(parent, PARENT);
      const side = this.sideOf(parent);
      const uncle = this.link(grandparent, opposite(side));
      this.paint(grandparent, true);
      if (!this.isRed(uncle)) {
        if (this.sideOf(node) !== side) this.rotate(parent, side);
        return this.paint(this.rotate(grandparent, opposite(side)), false);
      }
      this.paint(parent, false);
      this.paint(uncle, false);
      node = grandparent;
    }
    if (this.isRoot(node)) this.paint(node, false);
  }

  /** A node with two children gives its place and its colour to its successor, so that no element moves. */
  unlink(end: number, node: number): void {
    if (addressOf(furthest(this.machine, node, PARENT)) !== addressOf(end)) throw foreignIterator();
    const hasTwo = this.link(node, LEFT) !== 0 && this.link(node, RIGHT) !== 0;
    const gone = hasTwo ? neighbour(this.machine, node, true) : node;
    const [parent, side, wasRed] = [this.link(gone, PARENT), this.sideOf(gone), this.isRed(gone)];
    this.attach(parent, side, this.link(gone, LEFT) || this.link(gone, RIGHT));
    if (hasTwo) {
      this.attach(this.link(node, PARENT), this.sideOf(node), gone);
      for (const each of [LEFT, RIGHT]) this.attach(gone, each, this.link(node, each));
      this.paint(gone, this.isRed(node));
    }
    if (!wasRed) this.addBlack(parent === node ? gone : parent, side);
  }

  /** Mends a tree in which the paths down one side of `parent` have one black node too few. */
  private addBlack(parent: number, side: number): void {
    const child = this.link(parent, side);
    if (this.isRed(child)) return this.paint(child, false);
    if (this.link(parent, PARENT) === 0) return;
    const other = opposite(side);
    if (this.isRed(this.link(parent, other))) {
      this.paint(this.rotate(parent, side), false);
      this.paint(parent, true);
    }
    const sibling = this.link(parent, other);
    if (!this.isRed(this.link(sibling, other))) {
      if (!this.isRed(this.link(sibling, side))) {
        this.paint(sibling, true);
        return this.addBlack(this.link(parent, PARENT), this.sideOf(parent));
      }
      this.rotate(sibling, other);
    }
    const top = this.rotate(parent, side);
    this.paint(top, this.isRed(parent));
    this.paint(parent, false);
    this.paint(this.link(top, other), false);
  }

  /** Moves a node down toward a side. The result is the child that takes its place. */
  private rotate(node: number, side: number): number {
    const child = this.link(node, opposite(side));
    this.attach(this.link(node, PARENT), this.sideOf(node), child);
    this.attach(node, opposite(side), this.link(child, side));
    this.attach(child, side, node);
    return child;
  }

  private attach(parent: number, side: number, child: number): void {
    const { memory } = this.machine;
    memory.putPointer(addressOf(parent) + side, child);
    if (child) memory.putPointer(addressOf(child) + PARENT, parent);
  }

  private link(node: number, offset: number): number {
    return linkAt(this.machine, node + offset);
  }

  private sideOf(node: number): number {
    return this.link(this.link(node, PARENT), LEFT) === node ? LEFT : RIGHT;
  }

  private isRoot(node: number): boolean {
    return this.link(this.link(node, PARENT), PARENT) === 0;
  }

  private isRed(node: number): boolean {
    return node !== 0 && this.machine.memory.int(addressOf(node) + IS_RED) !== 0;
  }

  private paint(node: number, isRed: boolean): void {
    if (this.isRed(node) !== isRed) this.machine.memory.putInt(addressOf(node) + IS_RED, Number(isRed));
  }
}

const TWO_NODES = [ANY_POINTER, ANY_POINTER];

export const TREE = [
  native(
    "__tree_first",
    ANY_POINTER,
    [ANY_POINTER],
    (machine, end) => furthest(machine, end, LEFT) + LINK_BYTES.tree,
  ),
  native("__tree_link_before", VOID, TWO_NODES, (machine, leaf, next) =>
    new Tree(machine).linkBefore(leaf, next),
  ),
  native("__tree_unlink", VOID, TWO_NODES, (machine, end, node) => new Tree(machine).unlink(end, node)),
];
