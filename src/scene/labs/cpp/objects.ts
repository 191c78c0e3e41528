import { addressOf, pointerInto } from "../../../core/memory/pointer.ts";
import { type CType, partAt, type StructType, UCHAR } from "../../../core/memory/types.ts";
import { containerIn, readContainer } from "../../../core/trace/replay/containers.ts";
import type { Recording } from "../../../core/trace/recording.ts";
import { identityInBlock } from "../../../core/trace/shape.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import { heapIndexOf } from "../../read/heapIndex.ts";
import { cellIn, positionIn } from "../c/read/arrays.ts";
import { collectionIn } from "../c/read/library.ts";
import type { MemoryObject, Objects } from "../c/read/objects.ts";
import { containersAt, MOST_ELEMENTS } from "./containers.ts";
import { headingOf } from "./lines.ts";
import { openedAddresses, openerAt } from "./openers.ts";
import { realBlocksOf, realTypesOf } from "./realBlocks.ts";
import { arrayOfContainer, isTuple, newBlockOf, strayAt, withoutWrappers } from "./tables.ts";
import { charactersOf } from "./texts.ts";

// Cuts the objects of the library's classes into lines and tables, as `Objects` does the user's own.

type AddLine = (line: MemoryObject) => void;

/** With more objects of one class on the heap, their containers are written inside them. */
const MOST_HOLDERS = 3;
const FREED_SEARCHED = 8;

/** Returns false for a class that is shown member by member. */
export function cutLibraryObject(
  objects: Objects,
  object: MemoryObject & { type: StructType },
  key: string | undefined,
  addLine: AddLine,
): boolean {
  const { name, type, outline = { label: name, depth: 0 } } = object;
  if (type.container) cutContainer(objects, object, key, addLine);
  else if (isTuple(type)) addLine(object);
  else if (type.name.startsWith("array<"))
    objects.cut({ ...object, type: withoutWrappers(type) }, key, addLine);
  // A lambda is only a heading, since its captures are lines of its call.
  else if (type.name === "lambda") addLine(headingOf(object, { ...outline, heading: type.name }));
  else return false;
  return true;
}

/** A container is a line and a table. Once it is opened, it is an object like any other, with blocks of its own. */
function cutContainer(
  objects: Objects,
  object: MemoryObject,
  key: string | undefined,
  addLine: AddLine,
): void {
  const { snapshot } = objects;
  const { name, address, type, variable } = object;
  const real = realTypesOf(type);
  const own = `${variable?.id} ${name}`;
  const opens = real && { key: own, name, isOpen: snapshot.openContainers.includes(own) };
  if (real && opens?.isOpen && readContainer(snapshot.memory, address, type, 0)) {
    objects.cut({ ...object, type: real.header, opens }, key, addLine);
    return addRealBlocks(objects, address, type);
  }
  addLine({ ...object, opens });
  const array = key && (charactersOf(snapshot, object, key) ?? arrayOfContainer(snapshot, object));
  if (array) objects.addArray(array);
}

function addRealBlocks(objects: Objects, address: number, type: CType): void {
  const { snapshot } = objects;
  const real = realTypesOf(type);
  const contents = readContainer(snapshot.memory, address, type, MOST_ELEMENTS);
  if (!real || !contents) return;
  const { base, size } = snapshot.recording.blocks;
  for (const { block, type: held } of realBlocksOf(real, contents, (each) => size[each])) {
    const at = base[block];
    if (held.kind === "array") objects.addBlockArray(block, held);
    else objects.addPart({ node: nodeOfVariable(at), address: at, type: held, name: "", block });
  }
}

/** The containers of an object on the heap get tables if there are few such objects. */
export function addContainersOf(objects: Objects, { address, type }: MemoryObject): void {
  const { snapshot } = objects;
  const fields = type.kind === "struct" && !type.container ? type.fields : [{ name: "", offset: 0, type }];
  const held = fields.filter((field) => collectionIn(field.type));
  if (held.length === 0 || countOfType(snapshot.recording, type) > MOST_HOLDERS) return;
  for (const field of held) {
    const at = address + field.offset;
    if (openerAt(snapshot, at).isOpen) continue;
    const name = containersAt(snapshot).owners.find((owner) => owner.address === at)?.name;
    const array = arrayOfContainer(snapshot, {
      name: name ?? (field.name || containerIn(type)?.name || ""),
      address: at,
      type: field.type,
    });
    if (array) objects.addArray(array);
  }
}

/** Adds the library's blocks that no variable's own table shows. */
export function addLibraryBlocks(objects: Objects): void {
  for (const address of openedAddresses(objects.snapshot)) {
    const holder = holderOf(objects, address);
    const part = holder && partAt(holder.type, address - holder.address);
    if (part && holder.address + part.offset === address) addRealBlocks(objects, address, part.type);
  }
  for (const array of objects.arrays.flatMap((each) => [each, ...(each.rows ?? [])])) {
    const fresh = array && newBlockOf(objects.snapshot, array);
    if (fresh) objects.addArray(fresh);
  }
  addStrays(objects);
}

/** The live node or cell that covers an address. */
function holderOf(objects: Objects, address: number): { address: number; type: CType } | undefined {
  const { snapshot } = objects;
  const found = objects.covering(address) ?? objects.get(snapshot.heap.at(address, snapshot.step) ?? NaN);
  if (!found || (found.block && !snapshot.isLive(found.block))) return undefined;
  // A line has an opener of its own.
  if (!("key" in found)) return "id" in found ? undefined : found;
  return cellIn(found, ...(positionIn(found, address) ?? [0, 0]));
}

/** Adds what variables point to in the library's blocks, if no table shows it, and the block that a vector just left. */
function addStrays(objects: Objects): void {
  const { snapshot } = objects;
  const { memory, heap, step, recording } = snapshot;
  const { base, died } = recording.blocks;
  const pointers = [...objects.lines.values()]
    .flat()
    .flatMap(({ address, type }) =>
      type.kind === "pointer" && memory.isSet(address, 8)
        ? [{ pointer: memory.pointer(address), target: type.target }]
        : [],
    );
  const hasMoved = (block: number) =>
    died[block] === step &&
    objects.arrays.some(({ held, identity }) => held && identity === identityInBlock(recording, block));
  const left = heap.lastFreed(step, FREED_SEARCHED).findLast(hasMoved);
  if (left) pointers.push({ pointer: pointerInto(left, base[left]), target: UCHAR });
  for (const { pointer, target } of pointers) {
    const stray = strayAt(snapshot, pointer, target);
    if (!stray || objects.covering(stray.address) || objects.covering(addressOf(pointer))) continue;
    const isTaken = objects.arrays.some(({ key }) => key === stray.key);
    objects.addArray(isTaken ? { ...stray, key: `stray ${stray.address}` } : stray);
  }
}

const typeCounts = new WeakMap<Recording, Map<CType | undefined, number>>();

/** How many heap blocks of a type the whole run makes. */
function countOfType(recording: Recording, type: CType): number {
  let counts = typeCounts.get(recording);
  if (!counts) {
    typeCounts.set(recording, (counts = new Map()));
    for (const block of heapIndexOf(recording).blocks) {
      const own = recording.labels[recording.blocks.label[block]].type;
      counts.set(own, (counts.get(own) ?? 0) + 1);
    }
  }
  return counts.get(type) ?? 0;
}
