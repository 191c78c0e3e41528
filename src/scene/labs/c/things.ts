import { BlockKind } from "../../../core/memory/blocks.ts";
import { countUpTo } from "../../../core/memory/column.ts";
import { blockOf, formatPointer } from "../../../core/memory/pointer.ts";
import { arrayOf, type CType, isChar, isScalar, namedFields, UCHAR } from "../../../core/memory/types.ts";
import { addressOfVariable, nodeOfVariable, type UserFrame } from "../../read/frames.ts";
import type { Moment } from "../../read/moment.ts";
import { drawnAs, linkageOf } from "./linkage.ts";

/** A piece of memory that is drawn as one node, or as one line of a frame. */
export interface Thing {
  node: number;
  address: number;
  type: CType;
  name: string;
  /** The heap block that it lies in, or 0. */
  block: number;
  place?: Place;
}

/** Which array a thing is an element of, which element it is, and of how many. */
export interface Place {
  family: string;
  index: number;
  count: number;
}

type Line = Thing & { isOnlyNamed?: boolean };

const MOST_ELEMENTS = 1024;

/** Cuts a program's variables and heap into things, going by their types alone. */
export class Things {
  /** Variables and array elements that are nodes. Heap blocks that are one node each are in `blocks`. */
  readonly parts: Thing[] = [];
  readonly blocks: number[] = [];
  /** Each frame's variables. One that is drawn as a node of its own is only named there. */
  readonly lines = new Map<UserFrame, Line[]>();
  /** The nodes that are lines of a frame. */
  readonly inFrames: Set<number>;
  private readonly moment: Moment;
  private readonly sorted: Thing[];
  private readonly starts: number[];
  private readonly byNode: Map<number, Thing>;

  constructor(moment: Moment, frames: UserFrame[]) {
    const { heap, step, recording } = moment;
    const { label, size } = recording.blocks;
    this.moment = moment;
    for (const frame of frames) {
      const lines: Line[] = [];
      for (const { address, type, name, holdsArray } of frame.slots) {
        const thing = { node: nodeOfVariable(address), address, type, name, block: 0 };
        const array =
          holdsArray && moment.memory.isSet(address, 8) && blockOf(moment.memory.pointer(address));
        if (array) lines.push({ ...thing, type: this.wholeBlock(array).type, isOnlyNamed: true });
        else this.cut(thing, lines);
      }
      this.lines.set(frame, lines);
    }
    const mayHoldNodes = recording.labels.map(
      ({ type, columns }) =>
        Boolean(columns) || (type !== undefined && type.kind !== "int" && type.kind !== "float"),
    );
    const openEnded = recording.labels.map(({ type }) => isOpenEnded(type));
    for (let index = 0, end = heap.bornBy(step); index < end; index++) {
      const block = heap.blocks[index];
      if (!moment.isLive(block)) continue;
      const isSingle =
        !mayHoldNodes[label[block]] ||
        (size[block] < (recording.labels[label[block]].type?.size ?? 0) * 2 && !openEnded[label[block]]);
      if (isSingle || this.parts.length > MOST_ELEMENTS * 4) this.blocks.push(block);
      else this.cutBlock(block);
    }
    const inFrames = [...this.lines.values()].flat().filter(({ isOnlyNamed }) => !isOnlyNamed);
    this.inFrames = new Set(inFrames.map(({ node }) => node));
    this.sorted = [...this.parts, ...inFrames].toSorted((a, b) => a.address - b.address);
    this.starts = this.sorted.map(({ address }) => address);
    this.byNode = new Map(this.sorted.map((thing) => [thing.node, thing]));
  }

  readonly at = (address: number): number | undefined => {
    const thing = this.sorted[countUpTo(this.starts, address) - 1];
    return thing && address < thing.address + thing.type.size
      ? thing.node
      : this.moment.heap.at(address, this.moment.step);
  };

  readonly startOf = (node: number): number =>
    addressOfVariable(node) ?? this.moment.recording.blocks.base[node];

  get(node: number): Thing | undefined {
    if (addressOfVariable(node) !== undefined) return this.byNode.get(node);
    return this.moment.isBorn(node) ? this.wholeBlock(node) : undefined;
  }

  wholeBlock(block: number): Thing {
    const { blocks, labels } = this.moment.recording;
    const { type: labelled = UCHAR, name, columns } = labels[blocks.label[block]];
    const element = columns ? arrayOf(labelled, columns) : withKnownSize(labelled);
    const count = Math.floor(blocks.size[block] / (element.size || 1));
    const isOne = count <= 1 && !isChar(element) && blocks.kind[block] !== BlockKind.local;
    const type = isOne || isOpenEnded(element) ? drawnAs(element) : arrayOf(element, count);
    return {
      node: block,
      block,
      address: blocks.base[block],
      type,
      name: name === "block" ? formatPointer(blocks.base[block]) : name,
    };
  }

  private cutBlock(block: number): void {
    const whole = this.wholeBlock(block);
    const { type, address } = whole;
    const name = whole.name.startsWith("0x") ? "" : whole.name;
    const open = type.kind === "struct" ? type.fields.at(-1) : undefined;
    if (open?.type.kind !== "array") return this.cutArray({ ...whole, name });
    this.blocks.push(block);
    const { element } = open.type;
    const length = Math.floor((this.moment.recording.blocks.size[block] - open.offset) / element.size);
    if (element.kind === "struct")
      this.cutArray({
        ...whole,
        name: open.name,
        address: address + open.offset,
        type: arrayOf(element, length),
      });
  }

  /** A scalar is a line of its frame, and so is each member of a plain struct. The rest are nodes. */
  private cut(thing: Thing, lines: Line[]): void {
    const type = drawnAs(thing.type);
    if (isScalar(type) || (type.kind === "struct" && type.union)) lines.push(thing);
    else if (type.kind === "struct" && !linkageOf(type))
      for (const field of namedFields(type))
        this.cut(partOf(thing, field.offset, field.type, `.${field.name}`), lines);
    else {
      lines.push({ ...thing, isOnlyNamed: true });
      if (type.kind === "array") this.cutArray(thing);
      else this.parts.push({ ...thing, type });
    }
  }

  /** An array of numbers is one node. Of anything else, each element is a node. */
  private cutArray(thing: Thing): void {
    if (thing.type.kind !== "array" || thing.type.size === 0) return;
    const { element, length } = thing.type;
    if (element.kind === "int" || element.kind === "float") {
      this.parts.push(thing);
      return;
    }
    const family = `${thing.name} ${thing.address}`;
    const count = Math.min(length ?? 0, MOST_ELEMENTS);
    for (let index = 0; index < count; index++) {
      const part = partOf(thing, index * element.size, drawnAs(element), `[${index}]`);
      this.parts.push({ ...part, place: { family, index, count } });
    }
  }
}

/** A struct that ends in a flexible array member. */
function isOpenEnded(type: CType | undefined): boolean {
  return type?.kind === "struct" && type.fields.at(-1)?.type.size === 0;
}

function withKnownSize(type: CType): CType {
  return type.kind === "array" && type.size === 0 ? withKnownSize(type.element) : type;
}

export function isMatrixRow(thing: Thing): thing is Thing & { place: Place } {
  return thing.place !== undefined && thing.type.kind === "array";
}

function partOf(whole: Thing, offset: number, type: CType, path: string): Thing {
  const address = whole.address + offset;
  return { node: nodeOfVariable(address), address, type, name: whole.name + path, block: whole.block };
}
