import { BlockKind } from "../../../core/memory/blocks.ts";
import { countUpTo } from "../../../core/memory/log/column.ts";
import { type CType, namedFields } from "../../../core/memory/types.ts";
import type { Structure } from "../../model.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { chipOf } from "./chips.ts";
import { Graph } from "./read/graph.ts";
import { linkageOf } from "./read/linkage.ts";
import { Looks } from "./looks.ts";
import { stripsOf } from "./memory.ts";
import type { Line } from "./read/objects.ts";
import { panelOf } from "./panel.ts";
import type { Reading } from "./read/reading.ts";
import { structuresOf } from "./rows.ts";
import { tablesOf } from "./tables.ts";
import { tagsOf } from "./tags.ts";

export function structureOf(reading: Reading): Structure {
  const { snapshot, objects, textOwners, freed } = reading;
  const graph = new Graph(snapshot, objects);
  const structures = structuresOf(snapshot, objects, graph);
  const nodeAt = (address: number) => {
    const node = objects.at(address);
    const owner = textOwners.get(node ?? NaN);
    return owner === undefined ? node : objects.at(owner);
  };
  return {
    rows: [...structures.rows, ...(freed.length > 0 ? [{ key: "freed", nodes: freed, isLoose: true }] : [])],
    forest: structures.forest,
    tables: tablesOf(reading),
    chipOf(node) {
      const shape = snapshot.recording.shapes.find(
        ({ struct }) => struct && struct === objects.get(node)?.type,
      );
      return shape && !("storage" in shape) ? chipOf(shape) : undefined;
    },
    heads: headsOf(reading),
    look: new Looks(reading, graph, structures).of,
    nodeAt,
    mentionedBy: nodeAt,
    tags: tagsOf(reading),
    panel: panelOf(reading),
    strips: stripsOf(reading),
    counters: countersOf(snapshot),
  };
}

/** The structs on the heap that hold a list or a tree, and the lasting variables that can point to one. */
function headsOf({ frames, objects }: Reading): number[] {
  const leads = (type: CType) => type.kind === "pointer" && linkageOf(type.target) !== undefined;
  const holders = objects.records.filter(
    ({ node, block, type }) =>
      node === block && type.kind === "struct" && namedFields(type).some((field) => leads(field.type)),
  );
  const variables = frames.flatMap((frame) => (frame.isLasting ? (objects.lines.get(frame) ?? []) : []));
  return [...holders, ...variables.filter((line) => leads(line.type) && isPlainPointer(line))].map(
    ({ node }) => node,
  );
}

/** An object keeps its members in its frame, and so does a smart pointer or a reference. */
function isPlainPointer({ type, outline }: Line): boolean {
  return !outline && type.kind === "pointer" && !type.role;
}

function countersOf(snapshot: Snapshot): Structure["counters"] {
  const { heap, step, recording } = snapshot;
  const [allocations, freed] = [countUpTo(heap.allocations, step), heap.freedBy(step)];
  const hasPool =
    recording.routines.some(({ isAllocator }) => isAllocator) ||
    recording.shapes.some(({ kind }) => kind === "pool");
  return {
    ...(hasPool && { "taken from the pool": snapshot.liveBlocks(BlockKind.cell).length }),
    ...(heap.allocations.length > 0 && { "blocks in use": allocations - freed, allocations, freed }),
  };
}
