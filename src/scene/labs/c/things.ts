import { BlockKind } from "../../../core/memory/blocks.ts";
import { countUpTo } from "../../../core/memory/column.ts";
import { blockOf, formatPointer, STACK_TOP } from "../../../core/memory/pointer.ts";
import { arrayOf, type CType, isChar, isScalar, namedFields, UCHAR } from "../../../core/memory/types.ts";
import { addressOfVariable, nodeOfVariable, type UserFrame } from "../../read/frames.ts";
import type { Moment, Slot } from "../../read/moment.ts";
import { drawnAs, linkageOf } from "./linkage.ts";

/** A piece of memory that is drawn as one node, or as one line of a frame. */
export interface Thing {
  node: number;
  address: number;
  type: CType;
  name: string;
  /** The heap block that it lies in, or 0. */
  block: number;
  /** The array that it is an element of. */
  family?: string;
  /** Which element it is, and of how many. */
  place?: { index: number; count: number };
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
      for (const slot of frame.slots) {
        const { address, type, name } = slot;
        const thing = { node: nodeOfVariable(address), address, type, name, block: 0 };
        const array = variableLengthArray(moment, frame, slot);
        if (array) lines.push({ ...thing, type: this.wholeBlock(array).type, isOnlyNamed: true });
        else this.cut(thing, lines);
      }
      this.lines.set(frame, lines);
    }
    const mayHoldNodes = recording.labels.map(
      ({ type, columns }) =>
        Boolean(columns) || (type !== undefined && type.kind !== "int" && type.kind !== "float"),
    );
    const isOpenEnded = recording.labels.map(
      ({ type }) => type?.kind === "struct" && type.fields.at(-1)?.type.size === 0,
    );
    for (let index = 0, end = heap.bornBy(step); index < end; index++) {
      const block = heap.blocks[index];
      if (!moment.isLive(block)) continue;
      const isSingle =
        !mayHoldNodes[label[block]] ||
        (size[block] < (recording.labels[label[block]].type?.size ?? 0) * 2 && !isOpenEnded[label[block]]);
      if (isSingle || this.parts.length > MOST_ELEMENTS * 4) this.blocks.push(block);
      else this.cutBlock(block);
    }
    const inFrames = [...this.lines.values()].flat().filter(({ isOnlyNamed }) => !isOnlyNamed);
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

  /** Whether the variable at this address is an array or a node, and so no pointer. */
  isOnlyNamed(address: number): boolean {
    return [...this.lines.values()].some((lines) =>
      lines.some((line) => line.isOnlyNamed && line.address === address),
    );
  }

  get(node: number): Thing | undefined {
    if (addressOfVariable(node) !== undefined) return this.byNode.get(node);
    return this.moment.isBorn(node) ? this.wholeBlock(node) : undefined;
  }

  wholeBlock(block: number): Thing {
    const { blocks, labels } = this.moment.recording;
    const { type: labelled = UCHAR, name, columns } = labels[blocks.label[block]];
    const element = columns ? arrayOf(labelled, columns) : withKnownSize(labelled);
    const count = Math.floor(blocks.size[block] / (element.size || 1));
    const isOpenEnded = element.kind === "struct" && element.fields.at(-1)?.type.size === 0;
    const isOne = count <= 1 && !isChar(element) && blocks.kind[block] !== BlockKind.local;
    const type = isOne || isOpenEnded ? drawnAs(element) : arrayOf(element, count);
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
      this.parts.push({ ...part, family, place: { index, count } });
    }
  }
}

/** Such an array is a block of its own, which its variable points to unseen. */
function variableLengthArray(
  moment: Moment,
  frame: UserFrame,
  { name, type, address }: Slot,
): number | undefined {
  if (type.kind !== "pointer" || !moment.memory.isSet(address, 8)) return undefined;
  const { blocks, labels } = moment.recording;
  const block = blockOf(moment.memory.pointer(address));
  if (blocks.kind[block] !== BlockKind.local || blocks.base[block] < STACK_TOP) return undefined;
  const label = labels[blocks.label[block]];
  return label.name === name && (label.owner === frame.title || frame.key === "top") ? block : undefined;
}

function withKnownSize(type: CType): CType {
  return type.kind === "array" && type.size === 0 ? withKnownSize(type.element) : type;
}

export function isMatrixRow({ place, type }: Thing): boolean {
  return place !== undefined && type.kind === "array";
}

function partOf(whole: Thing, offset: number, type: CType, path: string): Thing {
  const address = whole.address + offset;
  return { node: nodeOfVariable(address), address, type, name: whole.name + path, block: whole.block };
}
