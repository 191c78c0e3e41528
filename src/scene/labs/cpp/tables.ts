import { addressOf, blockOf, pointerInto } from "../../../core/memory/pointer.ts";
import { arrayOf, type ArrayType, type Container, type CType, UCHAR } from "../../../core/memory/types.ts";
import { readContainer } from "../../../core/trace/replay/containers.ts";
import type { Recording } from "../../../core/trace/recording.ts";
import { entryOf, identityOfMap } from "../../../core/shapes/containers/keyed.ts";
import { identityInBlock, type Slot } from "../../../core/trace/shape.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { type ArrayObject, gridOf, withGrid } from "../c/read/arrays.ts";
import { collectionIn, isLibraryBlock } from "../c/read/library.ts";
import { linkageOf } from "../c/read/linkage.ts";
import { amountOf, hasIndices, MOST_ELEMENTS } from "./containers.ts";
import { blockGrownInto, laterBlocks } from "./growth.ts";
import { openerAt } from "./openers.ts";

// A container as the array of its elements, wherever in memory those lie.

export const OLD_BLOCK = "old block";

const MOST_ROWS = 1024;
const MOST_IN_A_ROW = 256;

/** Undefined for a container that has neither elements nor room for any. */
export function arrayOfContainer(
  snapshot: Snapshot,
  { name, address, type }: { name: string; address: number; type: CType },
  isRow = false,
): ArrayObject | undefined {
  const container = collectionIn(type);
  const isContiguous = container?.storage === "array";
  const most = isContiguous ? 1 : isRow ? MOST_IN_A_ROW : MOST_ELEMENTS;
  const contents = readContainer(snapshot.memory, address, type, most);
  if (!container || !contents) return undefined;
  const { size, capacity = size, elements, blocks, end } = contents;
  const { element } = container;
  const block = isContiguous ? (blocks[0] ?? 0) : 0;
  const room = Math.floor(snapshot.recording.blocks.size[block] / element.size);
  const length = isContiguous ? Math.min(capacity, room) : elements.length;
  if (length === 0 || (isContiguous && !snapshot.isLive(block))) return undefined;
  const whole = arrayOf(isRow ? element : withoutWrappers(element), length);
  const isGrowing = blockGrownInto(snapshot, block) !== undefined;
  const amount = size > length ? `first ${length.toLocaleString("en")} of ` : "";
  return {
    key: isContiguous
      ? keyOfBlock(snapshot.recording, block, isGrowing ? "left" : "vector")
      : `container ${address} ${name}`,
    identity: container.isMap ? identityOfMap({ address, type }) : identityInBlock(snapshot.recording, block),
    name,
    address: isContiguous ? end - size * element.size : elements[0],
    type:
      isRow || readsAsOneValue(container)
        ? asOneRow(whole)
        : container.isMap
          ? asEntries(whole, entryOf(type))
          : whole,
    block,
    elements: isContiguous ? undefined : elements,
    held: {
      container,
      type,
      address,
      size,
      end,
      note: `${container.name} · ${isGrowing ? "outgrown" : amount + amountOf(container, contents)}`,
    },
  };
}

/** A `std::array` as the array that it holds, so that an array of them is a grid. */
export function withoutWrappers(type: CType): CType {
  if (type.kind === "struct" && type.name.startsWith("array<")) return withoutWrappers(type.fields[0].type);
  return type.kind === "array" ? arrayOf(withoutWrappers(type.element), type.length) : type;
}

function asOneRow(type: ArrayType): ArrayType {
  const { length, size, element } = type;
  return withGrid(type, { form: "flat", rows: 1, columns: length ?? 0, stride: size, cell: element });
}

/** A map that points to the nodes of a doubly linked list only finds them. The list keeps its own row. */
function asEntries(type: ArrayType, parts: Slot[]): ArrayType {
  const grid = gridOf(type);
  // A key or a value that has members of its own goes by their names.
  const members = grid.members?.map((member) => {
    const part = parts.findIndex(
      ({ offset, type: own }) => offset === member.offset && own.size === member.type.size,
    );
    return part < 0 ? member : { ...member, name: part === 0 ? "key" : "value" };
  });
  const last = members?.at(-1)?.type;
  const isIndex =
    !grid.arrows?.length &&
    last?.kind === "pointer" &&
    (last.role === "iterator" || linkageOf(last.target)?.prev !== undefined);
  return withGrid(type, { ...grid, members, hasChains: grid.hasChains && !isIndex });
}

/**
 * A vector that grows once gets a new table, beside the one that it leaves. One that grows more often would wander
 * over the picture, so it keeps one place for itself and one for whichever block it has left.
 */
function keyOfBlock(recording: Recording, block: number, place: "vector" | "left"): string {
  const first = recording.firstBlocks.get(block) ?? block;
  return laterBlocks(recording, first).length > 1 ? `${place} ${first}` : `block ${block}`;
}

/** A queue of pairs or of pointers is a line like any other queue. */
function readsAsOneValue({ name, element, isMap }: Container): boolean {
  if (element.kind === "pointer")
    return element.role ? element.role === "iterator" : /stack|queue/.test(name);
  return !isMap && isTuple(element);
}

/** A `pair` or a `tuple` that points to nothing, and so can be written in one cell. */
export function isTuple(type: CType): boolean {
  return (
    type.kind === "struct" &&
    /^(pair|tuple)</.test(type.name) &&
    type.fields.every((field) => field.type.kind !== "pointer" && !collectionIn(field.type))
  );
}

/** For an array of containers, each one's elements as a row. */
export function rowsOf(
  snapshot: Snapshot,
  { address, type, elements, held }: ArrayObject,
): ArrayObject["rows"] {
  const { element, length } = type;
  if (!collectionIn(element)) return undefined;
  return Array.from({ length: Math.min(held?.size ?? Infinity, length ?? 0, MOST_ROWS) }, (_, row) => {
    const at = elements?.[row] ?? address + row * element.size;
    if (openerAt(snapshot, at).isOpen) return undefined;
    return arrayOfContainer(snapshot, { name: "", address: at, type: element }, true);
  });
}

/** What stands by an element in place of its index: the ends of a stack or a queue, or nothing. */
export function labelsOf({ container, size }: NonNullable<ArrayObject["held"]>): (index: number) => string {
  const { name } = container;
  return (index) => {
    if (name === "priority_queue" && index === 0 && size > 0) return "top";
    if (name === "stack") return index === size - 1 ? "top" : "";
    if (name === "queue") return index === 0 ? "front" : index === size - 1 ? "back" : "";
    return hasIndices(container) ? String(index) : "";
  };
}

/** The larger block that a vector is filling, while it still holds its old one. */
export function newBlockOf(snapshot: Snapshot, old: ArrayObject): ArrayObject | undefined {
  const { recording } = snapshot;
  const block = old.held && blockGrownInto(snapshot, old.block);
  const array = block && strayAt(snapshot, pointerInto(block, recording.blocks.base[block]), UCHAR);
  if (!array) return undefined;
  return {
    ...array,
    key: keyOfBlock(recording, block, "vector"),
    name: `new block of ${old.name || "a row"}`,
  };
}

/**
 * The part of a library's block that a pointer leads to, for when no table shows it: the block that a vector has
 * left, an erased element, or one that is being built.
 */
export function strayAt(snapshot: Snapshot, pointer: number, target: CType): ArrayObject | undefined {
  const block = blockOf(pointer);
  if (!snapshot.isBorn(block) || !isLibraryBlock(snapshot, block)) return undefined;
  const { blocks, labels } = snapshot.recording;
  const { type, container } = labels[blocks.label[block]];
  const isLive = snapshot.isLive(block);
  const shared = { key: `block ${block}`, identity: "", block };
  if (container === "vector" && type) {
    const whole = arrayOf(withoutWrappers(type), Math.floor(blocks.size[block] / type.size));
    const name = isLive ? "block of a vector" : OLD_BLOCK;
    return {
      ...shared,
      key: keyOfBlock(snapshot.recording, block, "left"),
      name,
      address: blocks.base[block],
      type: isTuple(type) ? asOneRow(whole) : whole,
    };
  }
  const address = addressOf(pointer);
  if (container === "string" || address + target.size > blocks.base[block] + blocks.size[block])
    return undefined;
  return { ...shared, name: isLive ? "element" : "erased", address, type: arrayOf(target, 1), isStray: true };
}
