import { BlockKind } from "../../core/memory/blocks.ts";
import { countUpTo } from "../../core/memory/column.ts";
import { ADDRESS_MASK } from "../../core/memory/pointer.ts";
import { type CType, namedFields } from "../../core/memory/types.ts";
import type { LabScene } from "../labScene.ts";
import type { Structure } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { Graph } from "./c/graph.ts";
import { linkageOf } from "./c/linkage.ts";
import { Looks } from "./c/looks.ts";
import { stripsOf } from "./c/memory.ts";
import { panelOf } from "./c/panel.ts";
import { nameOfTrieNode } from "./c/paths.ts";
import { planProgram } from "./c/plan.ts";
import { Reading } from "./c/reading.ts";
import { structuresOf } from "./c/rows.ts";
import { innerSamples } from "./c/samples.ts";
import { panelColumns, tallestStack } from "./c/stack.ts";
import { tablesOf } from "./c/tables.ts";
import { tagsOf } from "./c/tags.ts";

// The picture of the user's own program. `Reading` cuts its memory into objects by their types. Linked
// structs become lists and trees (`rows.ts`), arrays become tables (`tables.ts`), and the remaining
// variables become lines of the call stack (`panel.ts`) and tags (`tags.ts`).

export const scene: LabScene = {
  title: "As boxes",
  nodesTravel: false,
  startsWithMemoryClosed: true,
  tallestStack,
  panelColumns,
  innerSamples,
  read,
  plan: planProgram,
  nameOf: nameOfTrieNode,
};

function read(moment: Moment): Structure {
  const reading = new Reading(moment);
  const { objects, textOwners, freed } = reading;
  const graph = new Graph(moment, objects);
  const structures = structuresOf(moment, objects, graph);
  const nodeAt = (address: number) => {
    const node = objects.at(address);
    const owner = textOwners.get(node ?? NaN);
    return owner === undefined ? node : objects.at(owner);
  };
  return {
    rows: [...structures.rows, ...(freed.length > 0 ? [{ key: "freed", nodes: freed, isLoose: true }] : [])],
    forest: structures.forest,
    tables: tablesOf(reading),
    heads: headsOf(reading),
    look: new Looks(reading, graph, structures).of,
    nodeAt,
    mentionedBy: (word) => nodeAt(word & ADDRESS_MASK),
    tags: tagsOf(reading),
    panel: panelOf(reading),
    strips: stripsOf(reading),
    counters: countersOf(moment),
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
  return [...holders, ...variables.filter(({ type }) => leads(type))].map(({ node }) => node);
}

function countersOf(moment: Moment): Structure["counters"] {
  const { heap, step, recording } = moment;
  const [allocations, freed] = [countUpTo(heap.allocations, step), heap.freedBy(step)];
  const hasPool = recording.routines.some(({ isAllocator }) => isAllocator);
  return {
    ...(hasPool && { "taken from the pool": moment.liveBlocks(BlockKind.cell).length }),
    ...(heap.allocations.length > 0 && { "blocks in use": allocations - freed, allocations, freed }),
  };
}
