import { BlockKind } from "../../../../core/memory/blocks.ts";
import { countUpTo } from "../../../../core/memory/log/column.ts";
import { blockOf } from "../../../../core/memory/pointer.ts";
import {
  arrayOf,
  type ArrayType,
  type CType,
  type Field,
  isChar,
  isScalar,
  namedFields,
  UCHAR,
} from "../../../../core/memory/types.ts";
import { arrayIdentity } from "../../../../core/trace/shape.ts";
import type { Opener, Outline } from "../../../model.ts";
import {
  addressOfVariable,
  MOST_COPIES,
  nodeOfBits,
  nodeOfVariable,
  type UserFrame,
} from "../../../read/frames.ts";
import type { Snapshot } from "../../../read/snapshot.ts";
import { type ArrayObject, cellIn, positionIn } from "./arrays.ts";
import { type CarvedCell, carvedCells } from "./carved.ts";
import { drawnAs, linkageOf } from "./linkage.ts";
import { isIndexed } from "./members.ts";

/** A piece of memory that is drawn as one node, or as one line of a frame. */
export interface MemoryObject {
  node: number;
  address: number;
  type: CType;
  name: string;
  /** The heap block that it lies in, or 0. */
  block: number;
  /** The variable that it is a part of, and where that lies. */
  variable?: { id: number; address: number };
  /** The array that it is an element of. */
  family?: string;
  outline?: Outline;
  opens?: Opener;
}

/** A line of a frame. `id` is its variable's. */
export interface Line extends MemoryObject {
  id: number;
  isTemporary: boolean;
}

/** A stretch of memory, and what is drawn for it. */
interface Span {
  start: number;
  end: number;
  object: MemoryObject | ArrayObject;
}

const MOST_ELEMENTS = 1024;
const MOST_PARTS = 4096;

/** Cuts a program's variables and heap into what can be drawn, going by their types. */
export class Objects {
  /** The linked structs that are variables or elements of arrays. */
  readonly parts: MemoryObject[] = [];
  /** The live heap blocks that are one node each. */
  blocks: number[] = [];
  /** The live heap blocks of characters. `Texts` decides how each is drawn. */
  readonly texts: number[] = [];
  readonly arrays: ArrayObject[] = [];
  /** The structs that are not nodes of a list or a tree. One may hold an array and its index. */
  readonly records: MemoryObject[] = [];
  readonly lines = new Map<UserFrame, Line[]>();
  readonly snapshot: Snapshot;
  private readonly carved: CarvedCell[];
  private readonly carvedStarts: number[];
  private readonly byNode = new Map<number, MemoryObject>();
  private index?: { starts: number[]; sorted: Span[] };

  constructor(snapshot: Snapshot, frames: UserFrame[]) {
    this.snapshot = snapshot;
    this.carved = carvedCells(snapshot);
    this.carvedStarts = this.carved.map(({ address }) => address);
    for (const frame of frames) this.cutFrame(frame, frames);
    const { recording } = snapshot;
    const { label, size } = recording.blocks;
    // Most blocks of a large heap are single nodes, and need no closer look.
    const nodeSizes = recording.labels.map(({ type }) =>
      type && linkageOf(drawnAs(type)) && this.storesIn(type).length === 0 ? type.size * 2 : 0,
    );
    const isLibrarys = recording.labels.map(({ container }) => container !== undefined);
    for (const block of snapshot.liveBlocks()) {
      if (isLibrarys[label[block]]) continue;
      if (this.carved.length > 0 && this.carve(this.wholeBlock(block), size[block])) continue;
      if (size[block] < nodeSizes[label[block]]) this.blocks.push(block);
      else this.cutBlock(block);
    }
    snapshot.cpp?.addLibraryBlocks(this);
  }

  /** Adds a whole heap block as an array. */
  addBlockArray(block: number, type: ArrayType): void {
    const address = this.snapshot.recording.blocks.base[block];
    this.addArray({
      key: `block ${block}`,
      identity: arrayIdentity("block", block, 0),
      name: "",
      address,
      type,
      block,
    });
  }

  addArray(array: ArrayObject): void {
    this.arrays.push({ ...array, rows: this.snapshot.cpp?.rowsOf(this.snapshot, array) });
    this.index = undefined;
  }

  arrayAt(address: number): ArrayObject | undefined {
    const found = this.covering(address);
    return found && "key" in found ? found : undefined;
  }

  readonly at = (address: number): number | undefined => {
    const found = this.covering(address);
    if (!found) return this.snapshot.heap.at(address, this.snapshot.step);
    if ("node" in found) return found.node;
    const [row, column] = positionIn(found, address) ?? [0, 0];
    return nodeOfVariable(cellIn(found, row, column).address);
  };

  readonly startOf = (node: number): number =>
    addressOfVariable(node) ?? this.snapshot.recording.blocks.base[node];

  /** Undefined for a cell of an array, and for what does not exist at this step. */
  get(node: number): MemoryObject | undefined {
    if (addressOfVariable(node) !== undefined) return this.byNode.get(node);
    return this.snapshot.isBorn(node) ? this.wholeBlock(node) : undefined;
  }

  wholeBlock(block: number): MemoryObject {
    const { blocks, labels } = this.snapshot.recording;
    const { type: labelled = UCHAR, columns } = labels[blocks.label[block]];
    const element = columns ? arrayOf(labelled, columns) : withKnownSize(labelled);
    const count = Math.floor(blocks.size[block] / (element.size || 1));
    const isOne = count <= 1 && !isChar(element) && blocks.kind[block] !== BlockKind.local;
    const type = isOne || isOpenEnded(element) ? drawnAs(element) : arrayOf(element, count);
    return { node: block, block, address: blocks.base[block], type, name: "" };
  }

  covering(address: number): MemoryObject | ArrayObject | undefined {
    if (!this.index) {
      const rows = this.arrays.flatMap((array) => array.rows?.filter((row) => row !== undefined) ?? []);
      const sorted = [...this.byNode.values(), ...this.arrays, ...rows]
        .flatMap(spansOf)
        .toSorted((a, b) => a.start - b.start);
      this.index = { sorted, starts: sorted.map(({ start }) => start) };
    }
    const found = this.index.sorted[countUpTo(this.index.starts, address) - 1];
    return found && address < found.end ? found.object : undefined;
  }

  private cutFrame(frame: UserFrame, frames: UserFrame[]): void {
    const { memory } = this.snapshot;
    const lines: Line[] = [];
    const copies = frames.filter(({ call }) => call?.routine === frame.call?.routine);
    const copy = copies.indexOf(frame);
    for (const { id, address, type, name, holdsArray, origin } of frame.slots) {
      const block = holdsArray && memory.isSet(address, 8) ? blockOf(memory.pointer(address)) : 0;
      if (holdsArray && !block) continue;
      const whole = block ? this.wholeBlock(block) : { node: nodeOfVariable(address), address, type, block };
      const key = copy >= copies.length - MOST_COPIES ? `${id} ${copy % MOST_COPIES}` : undefined;
      this.cut({ ...whole, name, variable: { id, address: whole.address } }, key, (line) =>
        lines.push({ ...line, id, isTemporary: origin === "temporary" }),
      );
    }
    this.lines.set(frame, lines);
    for (const line of lines) if (!line.outline?.heading) this.byNode.set(line.node, line);
  }

  /** A scalar is a line of its frame, and so is each member of a plain struct. Without a key, arrays are left out. */
  cut(object: MemoryObject, key: string | undefined, addLine: (line: MemoryObject) => void): void {
    const type = drawnAs(object.type);
    if (type.kind === "array") return void (key && this.cutArray(object, `array ${key} ${object.name}`));
    const { cpp } = this.snapshot;
    if (type.kind !== "struct" || type.union) return addLine(object);
    if (cpp?.cutLibraryObject(this, { ...object, type }, key, addLine)) return;
    if (linkageOf(type)) return this.addPart({ ...object, type });
    this.records.push(object);
    const addMember = (field: Field, outline?: Outline) => {
      const member = { ...partOf(object, field.offset, field.type, field.name && `.${field.name}`), outline };
      const shift = field.type.kind === "int" ? field.type.bits?.shift : undefined;
      if (shift) addLine({ ...member, node: nodeOfBits(member.address, shift) });
      else if (this.isTextMember(type, field) && !this.hasCarved(member)) addLine(member);
      else this.cut(member, key, addLine);
    };
    if (cpp) cpp.outlined(object, type, addLine, addMember);
    else for (const field of type.fields) addMember(field);
  }

  private cutBlock(block: number): void {
    const { blocks, labels } = this.snapshot.recording;
    const whole = this.wholeBlock(block);
    const { type } = whole;
    if (type.kind === "array" && labels[blocks.label[block]].type) {
      if (isChar(type.element)) this.texts.push(block);
      else this.cutArray(whole, `block ${block}`);
      return;
    }
    this.snapshot.cpp?.addContainersOf(this, whole);
    const fields = type.kind === "struct" && !type.union && !linkageOf(type) ? namedFields(type) : [];
    const arrays = fields.filter((field) => field.type.kind === "array" && !this.isTextMember(type, field));
    if (fields.length > 0) this.records.push(whole);
    if (arrays.length === 0 || arrays.length < fields.length) this.blocks.push(block);
    for (const { name, offset, type: member } of fields.length > 0 ? arrays : this.storesIn(type)) {
      if (member.kind !== "array") continue;
      const room = Math.floor((blocks.size[block] - offset) / member.element.size);
      const sized =
        member.length && member.length <= room ? member : arrayOf(member.element, Math.max(room, 0));
      this.cutArray(partOf(whole, offset, sized, ""), `block ${block} ${name}`, name);
    }
  }

  /** An array of linked structs is so many nodes. Any other is a table. */
  private cutArray(object: MemoryObject, key: string, member?: string): void {
    const { type, name, address, block, variable } = object;
    if (type.kind !== "array" || type.size === 0 || this.carve(object, type.size)) return;
    const element = drawnAs(type.element);
    const identity = variable
      ? arrayIdentity("variable", variable.id, address - variable.address)
      : arrayIdentity("block", block, address - this.snapshot.recording.blocks.base[block]);
    if (!linkageOf(element)) return this.addArray({ key, identity, name, member, address, type, block });
    for (
      let index = 0;
      index < Math.min(type.length ?? 0, MOST_ELEMENTS) && this.parts.length < MOST_PARTS;
      index++
    )
      this.addPart({
        ...partOf(object, index * type.element.size, element, `${member ?? ""}[${index}]`),
        family: key,
      });
  }

  /** The members that hold a pool's cells. Their holder may be a node itself, as in a list of chunks. */
  private storesIn(holder: CType): Field[] {
    const { shapes } = this.snapshot.recording;
    return (holder.kind === "struct" ? holder.fields : []).filter(
      ({ type }) =>
        type.kind === "array" &&
        shapes.some(({ kind, struct }) => kind === "pool" && struct === type.element),
    );
  }

  private hasCarved({ address, type }: MemoryObject): boolean {
    return countUpTo(this.carvedStarts, address - 1) < countUpTo(this.carvedStarts, address + type.size - 1);
  }

  /** Adds the cells that an allocator has carved out of an object, in its place. Returns whether it has any. */
  private carve(object: MemoryObject, size: number): boolean {
    const { address, type } = object;
    const [first, end] = [address - 1, address + size - 1].map((at) => countUpTo(this.carvedStarts, at));
    if (first === end || (type.kind === "struct" && !linkageOf(type) && type.size > size / 2)) return false;
    for (const cell of this.carved.slice(first, end))
      this.addPart({
        ...partOf(object, cell.address - address, cell.type, ""),
        name: "",
        family: `carved ${address}`,
      });
    return true;
  }

  addPart(part: MemoryObject): void {
    this.parts.push(part);
    this.byNode.set(part.node, part);
    this.index = undefined;
  }

  private isTextMember(struct: CType, { type, offset }: { type: CType; offset: number }): boolean {
    return (
      type.kind === "array" && isChar(type.element) && !isIndexed(this.snapshot.recording, struct, offset)
    );
  }
}

function spansOf(object: MemoryObject | ArrayObject): Span[] {
  const { address, type } = object;
  return "key" in object && object.elements
    ? object.elements.map((start) => ({ start, end: start + object.type.element.size, object }))
    : [{ start: address, end: address + type.size, object }];
}

/** A struct that ends in a flexible array member. */
function isOpenEnded(type: CType): boolean {
  const last = type.kind === "struct" ? type.fields.at(-1)?.type : undefined;
  return last !== undefined && !isScalar(last) && last.size === 0;
}

function withKnownSize(type: CType): CType {
  return type.kind === "array" && type.size === 0 ? withKnownSize(type.element) : type;
}

function partOf(whole: MemoryObject, offset: number, type: CType, path: string): MemoryObject {
  const address = whole.address + offset;
  return {
    node: nodeOfVariable(address),
    address,
    type,
    name: whole.name + path,
    block: whole.block,
    variable: whole.variable,
  };
}
