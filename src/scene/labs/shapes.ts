import type { Shape } from "../../core/trace/shape.ts";
import type { LabScene } from "../labScene.ts";
import type { Structure, Table } from "../model.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { scene as program } from "./c.ts";
import { Reading } from "./c/read/reading.ts";
import { structureOf } from "./c/structure.ts";
import { withBars } from "./shapes/bars.ts";
import { forestOf } from "./shapes/forest.ts";
import { graphOf } from "./shapes/graph.ts";
import { heapOf } from "./shapes/heap.ts";
import { indexListsOf } from "./shapes/indexLists.ts";
import { planViews } from "./shapes/plan.ts";
import { poolOf } from "./shapes/pool.ts";
import { withProbes } from "./shapes/probes.ts";
import { ringOf } from "./shapes/ring.ts";
import { treeOf } from "./shapes/tree.ts";
import { type Depiction, FIRST_TWIN, type Stored } from "./shapes/twins.ts";

// The picture of a program whose arrays were recognised as something more. Each such array keeps its table,
// and gains a view: the figure that a textbook would draw. A view's nodes are twins of the table's cells, read
// from the same memory, so a broken heap or a half-added edge is drawn as it is.

export const scene: LabScene = { ...program, read, plan: planViews };

function read(snapshot: Snapshot): Structure {
  const reading = new Reading(snapshot);
  const structure = structureOf(reading);
  const { shapes } = snapshot.recording;
  const depictions: Depiction[] = [];
  const tables = structure.tables?.map((table) => {
    const array = reading.objects.arrays.find(({ key }) => key === table.key);
    const shape = shapes.find((each) => each.array === array?.identity);
    if (!array || !shape || table.lies === "freed") return table;
    const stored = { reading, array, table };
    if (shape.kind === "hash-table") return withProbes(stored, shape);
    if (shape.kind === "plain") return shape.isSorted ? withBars(stored) : table;
    if (shape.kind === "pool") depictions.push(...poolOf(stored, shape));
    const depiction = depict(stored, shape);
    if (depiction) depictions.push(depiction);
    return depiction?.isSpare ? withSpares(table, depiction.isSpare) : table;
  });
  for (const shape of shapes) {
    if (shape.kind === "graph" && shape.struct) depictions.push(graphOf(reading, shape));
    if (shape.kind === "tree" && shape.struct && shape.storage)
      depictions.push(treeOf(reading, shape, shape.struct, shape.storage));
  }
  return {
    ...structure,
    tables,
    views: depictions.map(({ view }) => view),
    heads: [...depictions.flatMap(({ heads = [] }) => heads), ...(structure.heads ?? [])],
    look(node) {
      const owners = depictions.filter(({ heads }) => node >= FIRST_TWIN || heads?.includes(node));
      return owners.length > 0 ? owners.map(({ look }) => look(node)).find(Boolean) : structure.look(node);
    },
    aliasesOf: (node, axis) => depictions.flatMap(({ twinsOf }) => twinsOf(node, axis)),
  };
}

function depict(stored: Stored, shape: Shape): Depiction | undefined {
  if (shape.kind === "heap") return heapOf(stored, shape);
  if (shape.kind === "forest") return forestOf(stored, shape);
  if (shape.kind === "ring-buffer") return ringOf(stored, shape);
  if (shape.kind === "graph") return graphOf(stored.reading, shape, stored);
  return shape.kind === "list" && shape.link ? indexListsOf(stored, shape.link, shape.back) : undefined;
}

function withSpares(table: Table, isSpare: (index: number) => boolean): Table {
  return {
    ...table,
    cellAt(row, column) {
      const found = table.cellAt(row, column);
      const isGrey = found?.look.tone === "blue" && isSpare(table.form === "flat" ? column : row);
      return found && isGrey ? { ...found, look: { ...found.look, tone: "grey" } } : found;
    },
  };
}
