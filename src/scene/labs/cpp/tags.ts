import { addressOf } from "../../../core/memory/pointer.ts";
import type { Tag } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import { cellIn, gridOf } from "../c/read/arrays.ts";
import type { Line } from "../c/read/objects.ts";
import type { Reading } from "../c/read/reading.ts";
import { pointerTags } from "../c/tags.ts";
import { hasArrow, isReference, seenThrough } from "./aliases.ts";

/** Where a pointer, a reference or an iterator stands on the figure. */
export function tagsOfLine(reading: Reading, line: Line): Tag[] {
  if (hasArrow(line)) return [];
  const seen = seenThrough(reading.snapshot, line);
  if (isWholeObject(reading, seen)) return [];
  const tags = endTags(reading, line) ?? pointerTags(reading, seen);
  return isReference(line.type)
    ? tags.map((tag) => ({ ...tag, text: `&${tag.text}`, isReference: true }))
    : tags;
}

/** Whether a variable points to an object that starts with an array. It means the object, and not the first element. */
function isWholeObject({ snapshot: { memory }, objects }: Reading, { address, type }: Line): boolean {
  if (type.kind !== "pointer" || type.target.kind !== "struct" || !memory.isSet(address, 8)) return false;
  const at = addressOf(memory.pointer(address));
  const array = objects.arrayAt(at);
  return (
    array?.address === at &&
    !array.held &&
    type.target.size >= array.type.size &&
    type.target !== array.type.element
  );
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
