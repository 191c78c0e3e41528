import { BlockKind } from "../../core/memory/blocks.ts";
import { addressOf, blockOf, formatPointer } from "../../core/memory/pointer.ts";
import {
  type CType,
  isScalar,
  namedFields,
  type PointerType,
  type StructType,
} from "../../core/memory/types.ts";
import type { Cell, Link, Strip, Target, Unit } from "../model.ts";
import type { Tone } from "../palette.ts";
import type { Snapshot } from "./snapshot.ts";
import { formatValue } from "./names.ts";
import { formatScalar } from "./values.ts";

/** Follows real pointers. Unless told otherwise, a node is a heap block and has its id. */
export class Pointers {
  readonly nodeAt: (address: number) => number | undefined;
  private readonly snapshot: Snapshot;
  private readonly startOf: (node: number) => number;

  constructor(
    snapshot: Snapshot,
    nodes?: { at(address: number): number | undefined; startOf(node: number): number },
  ) {
    this.snapshot = snapshot;
    this.nodeAt = nodes?.at ?? ((address) => snapshot.heap.at(address, snapshot.step));
    this.startOf = nodes?.startOf ?? ((block) => snapshot.recording.blocks.base[block]);
  }

  readonly mentionedBy = (word: number): number | undefined => this.nodeAt(word);

  readonly target = (address: number): Target => {
    const { snapshot } = this;
    if (!snapshot.memory.isSet(address, 8)) return { state: "unset" };
    const pointer = snapshot.memory.pointer(address);
    if (pointer === 0) return { state: "null" };
    const block = blockOf(pointer);
    if (!snapshot.isBorn(block)) return { state: "wild" };
    const isDead = !snapshot.isLive(block);
    if (isDead && snapshot.recording.blocks.kind[block] === BlockKind.local) return { state: "dangling" };
    const node = this.nodeAt(addressOf(pointer));
    if (node === undefined) return { state: isDead ? "dangling" : "wild" };
    const inside = addressOf(pointer) === this.startOf(node) ? undefined : addressOf(pointer);
    return { state: isDead ? "dangling" : "points", node, inside };
  };

  readonly follow = (address: number, type: CType): Target | undefined =>
    type.kind === "pointer" ? this.target(address) : undefined;

  /** Reads one pointer of each block quickly: the live block that it points to the start of, or -1. */
  nextBy(offset: number): (block: number) => number {
    const { memory, step, recording } = this.snapshot;
    const { words, shadow } = memory;
    const { base, died } = recording.blocks;
    return (block) => {
      const word = (base[block] + offset) >> 2;
      const next = memory.originAt(word * 4);
      const isStart = shadow[word] & 1 && base[next] === words[word] && next > 0;
      return isStart && (died[next] === 0 || died[next] > step) ? next : -1;
    };
  }

  link(address: number, role: Link["role"]): Link {
    return { ...this.target(address), address, size: 8, role };
  }

  /** A value as a cell. A pointer to a literal or a function reads as text, and any other as a link. */
  cell(address: number, type: CType, name?: string, role: Link["role"] = "other"): Cell {
    const { snapshot } = this;
    const isPointer = type.kind === "pointer";
    const kind =
      isPointer &&
      snapshot.memory.isSet(address, 8) &&
      snapshot.recording.blocks.kind[blockOf(snapshot.memory.pointer(address))];
    if (!isPointer || kind === BlockKind.literal || kind === BlockKind.code)
      return { address, type, name, text: formatValue(snapshot, address, type) };
    return {
      address,
      type,
      name,
      text: formatScalar(snapshot.memory, address, type),
      link: { ...this.link(address, role), ...this.ownership(address, type) },
    };
  }

  /** What a smart pointer adds to its link. A `weak_ptr` whose object is gone is empty, and does not dangle. */
  private ownership(address: number, { role }: PointerType): Partial<Link> | undefined {
    if (role === "unique" || role === "shared") return { hold: "owns" };
    if (role !== "weak") return undefined;
    return this.target(address).state === "dangling" ? { state: "null", node: undefined } : { hold: "weak" };
  }

  /** A struct's fields by name, as cells. A struct that wraps one pointer counts as that pointer. */
  fieldsOf(block: number): (name: string, role?: Link["role"]) => Cell {
    const { blocks, labels } = this.snapshot.recording;
    const fields = namedFields(labels[blocks.label[block]].type as StructType);
    return (name, role) => {
      const { offset, type } = fields.find((field) => field.name === name) ?? fields[0];
      const shown = type.kind === "struct" && isScalar(type.fields[0].type) ? type.fields[0].type : type;
      return this.cell(blocks.base[block] + offset, shown, undefined, role);
    };
  }

  /** Every heap block there has been, in order of birth. */
  heapStrip(
    toneOf: (block: number) => Tone,
    unitOf: (block: number) => Pick<Unit, "cells"> & Partial<Unit>,
  ): Strip {
    const { snapshot } = this;
    const { heap, step, recording } = snapshot;
    const count = heap.bornBy(step);
    return {
      title: "heap",
      count,
      home: count - 1,
      tone: (index) => (snapshot.isLive(heap.blocks[index]) ? toneOf(heap.blocks[index]) : "grey"),
      unit(index) {
        const block = heap.blocks[index];
        const heading = formatPointer(recording.blocks.base[block]);
        return { node: block, heading, ...unitOf(block) };
      },
      indexAt(address) {
        const block = heap.at(address, step);
        return block === undefined ? undefined : heap.ordinal(block);
      },
    };
  }
}

/** The blocks freed most recently stay in sight, and so does any that a variable still points to. */
export function freedInSight(snapshot: Snapshot, pointers: Pointers, count = 6): number[] {
  const pointedAt = snapshot.userSlots.flatMap(({ address, type }) => {
    const node = (type.kind === "pointer" ? type.role !== "weak" : type.size === 8)
      ? pointers.target(address).node
      : undefined;
    return node !== undefined && snapshot.isBorn(node) && !snapshot.isLive(node) ? [node] : [];
  });
  return [...new Set([...pointedAt, ...snapshot.heap.lastFreed(snapshot.step, count)])];
}
