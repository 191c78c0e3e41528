import { BlockKind } from "../../../../core/memory/blocks.ts";
import { blockOf } from "../../../../core/memory/pointer.ts";
import { type CType, isChar } from "../../../../core/memory/types.ts";
import type { Cell, Link } from "../../../model.ts";
import { type UserFrame, userFrames } from "../../../read/frames.ts";
import type { Snapshot } from "../../../read/snapshot.ts";
import { briefly, formatValue, payloadText } from "../../../read/names.ts";
import { freedInSight, Pointers } from "../../../read/pointers.ts";
import { shorten } from "../../../read/values.ts";
import { isLibraryBlock } from "./library.ts";
import { linkageOf } from "./linkage.ts";
import { Objects } from "./objects.ts";
import { type Path, pathsToBlocks } from "./paths.ts";
import { settleTexts } from "./texts.ts";
import { type ToneOf, tonesAt } from "../tones.ts";

const LONGEST_VALUE = 18;

/** A program's memory at one step, cut into objects. Every part of its picture starts from this. */
export class Reading {
  readonly snapshot: Snapshot;
  readonly frames: UserFrame[];
  readonly objects: Objects;
  readonly pointers: Pointers;
  readonly toneOf: ToneOf;
  /** For each string that is written inside its owner, the address of the owner's cell. */
  readonly textOwners: Map<number, number>;
  /** The freed blocks that stay in sight as nodes. */
  readonly freed: number[];
  private paths?: Map<number, Path>;
  private counts?: Map<number, Cell>;

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
    this.frames = userFrames(snapshot, "globals");
    this.objects = new Objects(snapshot, this.frames);
    this.textOwners = settleTexts(snapshot, this.objects);
    this.pointers = new Pointers(snapshot, this.objects);
    this.toneOf = tonesAt(snapshot);
    this.freed = freedInSight(snapshot, new Pointers(snapshot)).filter((block) => !this.keepAsArray(block));
  }

  /** A value as a cell. A string that only this cell points to is written in it. */
  cell(address: number, type: CType, name?: string, role: Link["role"] = "other"): Cell {
    const cell = this.pointers.cell(address, type, name, role);
    if (!cell.link) cell.text = shorten(cell.text, LONGEST_VALUE);
    const own = this.snapshot.cpp?.cellOf(this, cell);
    if (own || !cell.link) return own ?? cell;
    const isOwner = this.textOwners.get(blockOf(this.snapshot.memory.pointer(address))) === address;
    if (!isOwner) return cell;
    const payload = payloadText(this.snapshot, address, type);
    return {
      ...cell,
      link: undefined,
      text: payload ? `→${payload}` : formatValue(this.snapshot, address, type),
    };
  }

  /** Whether a pointer's target is a vertex of a graph, or a node of a tree, that has a view. */
  leadsToVertex(type: CType): boolean {
    return (
      type.kind === "pointer" &&
      this.snapshot.recording.shapes.some((shape) => "storage" in shape && shape.struct === type.target)
    );
  }

  /** A pointer's cell with its target's name in place of an arrow. */
  inWords(cell: Cell): Cell {
    if (!cell.link || !cell.type || cell.link.isImplied) return cell;
    const text = cell.link.node === undefined ? "" : formatValue(this.snapshot, cell.address, cell.type);
    return {
      ...cell,
      text: shorten(briefly(text), LONGEST_VALUE),
      link: { ...cell.link, isImplied: text !== "" },
    };
  }

  /** The expression by which the outermost code reaches a heap block, such as `g->edges`, and where that pointer lies. */
  pathTo(block: number): Path | undefined {
    this.paths ??= pathsToBlocks(this.snapshot, this.objects);
    return this.paths.get(block);
  }

  /** How many `shared_ptr`s own a heap block, if any does. */
  ownerCountOf(block: number): Cell | undefined {
    this.counts ??= this.snapshot.cpp?.ownerCounts(this.snapshot, this.objects);
    return this.counts?.get(block);
  }

  /** The array that was freed last stays as it was, and so does any that a variable still points to. */
  private keepAsArray(block: number): boolean {
    const { snapshot, objects } = this;
    const { blocks, labels } = snapshot.recording;
    const { address, type } = objects.wholeBlock(block);
    if (blocks.kind[block] !== BlockKind.heap || isLibraryBlock(snapshot, block)) return true;
    if (type.kind !== "array" || type.size === 0 || !labels[blocks.label[block]].type) return false;
    if (isChar(type.element) || linkageOf(type.element)) return false;
    const isWorthRoom = freedInSight(snapshot, new Pointers(snapshot), 1).includes(block);
    if (isWorthRoom && !objects.arrayAt(address)) objects.addBlockArray(block, type);
    return true;
  }
}

/** What a freed block pointed to no longer matters. */
export function unlinked(cell: Cell): Cell {
  const isSet = cell.link && cell.link.state !== "null" && cell.link.state !== "unset";
  return cell.link && isSet ? { ...cell, link: { ...cell.link, node: undefined, state: "points" } } : cell;
}
