import { addressOf } from "../../../core/memory/pointer.ts";
import { type CType, isBool } from "../../../core/memory/types.ts";
import {
  elementsByKey,
  entryOf,
  isSameType,
  keyAt,
  type KeyedGraph,
  keyedMemory,
} from "../../../core/shapes/containers/keyed.ts";
import type { GraphMemory } from "../../../core/shapes/edges.ts";
import type { Shape } from "../../../core/trace/shape.ts";
import type { Tag } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import { shorten } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import { collectionIn } from "../c/read/library.ts";
import type { Line } from "../c/read/objects.ts";
import type { Reading } from "../c/read/reading.ts";

// The picture of a graph in a map, whose vertices go by its keys.

export interface KeyedView {
  source: GraphMemory;
  nameOf(vertex: number): string;
  /** Which vertices are filled, if the program keeps a set of them. */
  filled?: { title: string; has(vertex: number): boolean };
}

const LONGEST_NAME = 10;

function isKeyed(shape: Shape): shape is Shape & KeyedGraph {
  return "keys" in shape;
}

/** Undefined for a graph that is kept in any other way. */
export function keyedGraphOf(
  { snapshot: { memory }, objects }: Reading,
  shape: Shape,
  array?: ArrayObject,
): KeyedView | undefined {
  if (!isKeyed(shape) || shape.storage.form !== "containers" || !array?.held) return undefined;
  const { keys, storage } = shape;
  const key = storage.target.type;
  // A search keeps the vertices that it has seen in a set, or as the keys of a map of plain values.
  const holders = [...objects.lines.values()].flat().filter(({ type }) => {
    const [first = { type: collectionIn(type)?.element ?? type }, value] = entryOf(type);
    return (
      /set|map/.test(collectionIn(type)?.name ?? "") &&
      isSameType(first.type, key) &&
      (!value || isPlain(value.type))
    );
  });
  const seen = holders.findLast(({ type }) => entryOf(type).length === 0) ?? holders.at(-1);
  const members = seen && elementsByKey(memory, seen, key);
  return {
    source: keyedMemory(memory, array.held, storage, keys),
    nameOf: (vertex) => shorten(keys[vertex], LONGEST_NAME),
    filled: members && { title: `in ${seen.name}`, has: (vertex) => members.has(keys[vertex]) },
  };
}

/** A flag would not say the same as its key being there. */
function isPlain(type: CType): boolean {
  return !collectionIn(type) && !isBool(type);
}

/** A variable that holds a vertex stands on that vertex's entry. Undefined for any other variable. */
export function vertexTags(
  { snapshot, objects }: Reading,
  { id, node, name, address, type }: Line,
): Tag[] | undefined {
  const { memory, recording } = snapshot;
  const shape = recording.shapes.filter(isKeyed).find(({ cursors }) => cursors.includes(id));
  const held = shape && objects.arrays.find(({ identity }) => identity === shape.array)?.held;
  const key = held && entryOf(held.type)[0].type;
  if (!key || !memory.isSet(address, Math.min(type.size, 8))) return undefined;
  const at = type.kind === "pointer" ? addressOf(memory.pointer(address)) : address;
  const entry = elementsByKey(memory, held, key).get(keyAt(memory, at, key));
  if (entry === undefined) return undefined;
  const target = { state: "points", node: nodeOfVariable(entry) } as const;
  return [
    { text: name, target, variable: node, isWritten: snapshot.isWritten(address, type.size), axis: "row" },
  ];
}
