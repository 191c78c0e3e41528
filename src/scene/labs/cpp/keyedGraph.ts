import { type KeyedGraph, keyedMemory } from "../../../core/shapes/containers/keyed.ts";
import type { GraphMemory } from "../../../core/shapes/edges.ts";
import type { GraphReading } from "../../../core/trace/shape.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { shorten } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";

const LONGEST_NAME = 10;

/** A graph in a map, whose vertices go by its keys. Undefined for a graph that is kept in any other way. */
export function keyedGraphOf(
  { memory }: Snapshot,
  graph: GraphReading | KeyedGraph,
  array?: ArrayObject,
): { source: GraphMemory; nameOf(vertex: number): string } | undefined {
  if (!("keys" in graph) || graph.storage.form !== "containers" || !array?.held) return undefined;
  return {
    source: keyedMemory(memory, array.held, graph.storage, graph.keys),
    nameOf: (vertex) => shorten(graph.keys[vertex], LONGEST_NAME),
  };
}
