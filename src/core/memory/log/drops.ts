import { BlockKind } from "../blocks.ts";
import { createTable } from "./column.ts";
import { LIBRARY_TEXT } from "../fault.ts";
import type { Memory } from "../memory.ts";
import { addressOf } from "../pointer.ts";
import { alignUp, arrayOf, type CType, holdsPointers, isLink } from "../types.ts";
import { Cost } from "../workMeter.ts";

export const DropCause = {
  discarded: 0,
  overwritten: 1,
  outOfScope: 2,
  holderFreed: 3,
  mainReturned: 4,
  leftContainer: 5,
};

/** Remembers the last time a pointer to each block went away. Leaks are dated from it at the end. */
export class Drops {
  readonly table = createTable(["order", "step", "line", "cause"]);
  /** The variable or expression that let go, by block. */
  readonly culprits: string[] = [];
  /** Told of each range that is dropped, for the pools whose cells are followed by provenance. */
  listener?: { drop(address: number, size: number, cause: number, culprit: string): void };
  private readonly memory: Memory;
  private order = 0;

  constructor(memory: Memory) {
    this.memory = memory;
  }

  value(value: number, type: CType, cause: number, culprit: string): void {
    if (type.kind === "pointer") this.pointer(value, cause, culprit);
    else if (isLink(type)) this.link(value, cause, culprit);
  }

  pointer(pointer: number, cause: number, culprit: string): void {
    const { blocks, pools } = this.memory;
    const block = blocks.targetOf(pointer);
    if (block === 0) return;
    if (blocks.table.kind[block] === BlockKind.heap) this.stamp(block, cause, culprit);
    for (const pool of pools) {
      const cell = pool.isInferred ? 0 : pool.liveAt(addressOf(pointer));
      if (cell) this.stamp(cell, cause, culprit);
    }
  }

  link(index: number, cause: number, culprit: string): void {
    const cell = this.memory.indexedPool?.liveAtIndex(index);
    if (cell) this.stamp(cell, cause, culprit);
  }

  /** Drops what the value stored at `address` points to. */
  at(address: number, type: CType, cause: number, culprit: string): void {
    const { memory } = this;
    this.listener?.drop(address, type.size, cause, culprit);
    if (type.kind === "int" && !type.role && memory.origins[address >> 3] === 0) return;
    if (type.kind === "pointer" || (type.kind === "int" && !type.role)) {
      if (!memory.shadow[address >> 2]) return;
      const pointer = memory.pointer(type.kind === "int" ? address & ~7 : address);
      // A free cell let go of other cells when it was given back.
      const isStale =
        memory.isPoisoned(address) &&
        memory.pools.some((pool) => !pool.isInferred && pool.liveAt(addressOf(pointer)));
      if (!isStale) this.pointer(pointer, cause, culprit);
    } else if (memory.indexedPool) {
      if (type.kind !== "int") memory.work.charge(type.size, Cost.typedByte);
      for (const link of linksIn(memory, address, type)) this.link(link, cause, culprit);
    } else if (holdsPointers(type) || memory.exposed.size > 0) {
      this.within(address, type.size, cause, culprit);
    }
  }

  within(address: number, size: number, cause: number, culprit: string): void {
    const { memory } = this;
    memory.work.charge(size, Cost.rawByte);
    this.listener?.drop(address, size, cause, culprit);
    for (let at = alignUp(address, 8); at + 8 <= address + size; at += 8) {
      if (memory.shadow[at >> 2]) this.pointer(memory.pointer(at), cause, culprit);
    }
  }

  /** Gives a truer reason for the last drop of a pointer, and keeps its date. */
  blame(pointer: number, cause: number, culprit: string): void {
    const block = this.memory.blocks.targetOf(pointer);
    if (block === 0 || block >= this.culprits.length) return;
    this.table.cause[block] = cause;
    this.culprits[block] = culprit;
  }

  stamp(block: number, cause: number, culprit: string): void {
    const { table } = this;
    const { clock } = this.memory;
    while (table.rows.count <= block) {
      table.rows.add();
      this.culprits.push("");
    }
    table.order[block] = ++this.order;
    table.step[block] = clock.step;
    table.line[block] = clock.line();
    table.cause[block] = cause;
    this.culprits[block] = culprit === LIBRARY_TEXT ? clock.culprit : culprit;
  }
}

/** The index-pointers in a block from `malloc`, as far as its type is known. */
export function linksInBlock(memory: Memory, block: number): number[] {
  const { blocks, indexedPool } = memory;
  const { type } = blocks.label(block);
  if (!indexedPool || !type?.size) return [];
  const elements = arrayOf(type, Math.floor(blocks.get(block, "size") / type.size));
  return linksIn(memory, blocks.get(block, "base"), elements);
}

/** The index-pointers that a stored value holds. */
export function linksIn(memory: Memory, address: number, type: CType): number[] {
  if (isLink(type)) return memory.isSet(address, type.size) ? [Number(memory.read(address, type))] : [];
  if (type.kind === "struct") {
    return type.fields.flatMap((field) => linksIn(memory, address + field.offset, field.type));
  }
  if (type.kind !== "array" || (type.element.kind === "int" && !isLink(type.element))) return [];
  const { element, length } = type;
  return Array.from({ length: length ?? 0 }).flatMap((_, index) =>
    linksIn(memory, address + index * element.size, element),
  );
}
