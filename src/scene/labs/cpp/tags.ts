import { addressOf, blockOf } from "../../../core/memory/pointer.ts";
import type { CType } from "../../../core/memory/types.ts";
import type { Tag } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import { cellIn, gridOf } from "../c/read/arrays.ts";
import type { Line } from "../c/read/objects.ts";
import type { Reading } from "../c/read/reading.ts";
import { pointerTags } from "../c/tags.ts";
import { hasArrow, isReference, seenThrough } from "./aliases.ts";
import { vertexTags } from "./keyedGraph.ts";

/** Where a pointer, a reference or an iterator stands on the figure. */
export function tagsOfLine(reading: Reading, line: Line): Tag[] {
  if (hasArrow(line)) return [];
  const seen = seenThrough(reading.snapshot, line);
  const tags =
    vertexTags(reading, line) ??
    endTags(reading, line) ??
    objectTags(reading, seen) ??
    pointerTags(reading, seen);
  return isReference(line.type)
    ? tags.map((tag) => ({ ...tag, text: `&${tag.text}`, isReference: true }))
    : tags;
}

/**
 * A pointer to an object that starts with an array means the object, and not the array's first element. It stands on
 * the object's box, if that has one. Undefined for any other variable.
 */
function objectTags({ snapshot, objects }: Reading, { node, name, address, type }: Line): Tag[] | undefined {
  if (type.kind !== "pointer" || type.target.kind !== "struct" || !snapshot.memory.isSet(address, 8))
    return undefined;
  const pointer = snapshot.memory.pointer(address);
  const array = objects.arrayAt(addressOf(pointer));
  if (
    array?.address !== addressOf(pointer) ||
    array.held ||
    !startsWithArrayOf(type.target, array.type.element)
  )
    return undefined;
  const block = blockOf(pointer);
  if (!objects.blocks.includes(block)) return [];
  return [
    {
      text: name,
      target: { state: "points", node: block },
      variable: node,
      isWritten: snapshot.isWritten(address, 8),
    },
  ];
}

function startsWithArrayOf(type: CType, element: CType): boolean {
  if (type.kind === "array") return type.element.size === element.size;
  const first = type.kind === "struct" && type.fields.find(({ offset }) => offset === 0);
  return first ? type.size >= element.size && startsWithArrayOf(first.type, element) : false;
}

/** An iterator that equals `end()` stands just past the last element. Undefined for any other variable. */
function endTags({ snapshot, objects }: Reading, { node, name, address, type }: Line): Tag[] | undefined {
  if (type.kind !== "pointer" || type.role !== "iterator" || !snapshot.memory.isSet(address, 8))
    return undefined;
  const at = addressOf(snapshot.memory.pointer(address));
  const array = objects.arrays.find(({ held }) => at !== 0 && held?.end === at);
  if (!array && objects.arrays.some(({ rows }) => rows?.some((row) => row?.held?.end === at))) return [];
  if (!array?.held) return undefined;
  if (
    array.held.size === 0 ||
    array.held.size > (array.type.length ?? 0) ||
    gridOf(array.type).form !== "flat"
  )
    return [];
  const target = {
    state: "points",
    node: nodeOfVariable(cellIn(array, 0, array.held.size - 1).address),
  } as const;
  return [
    {
      text: `${name} = end`,
      target,
      variable: node,
      isWritten: snapshot.isWritten(address, 8),
      edge: "after",
    },
  ];
}
