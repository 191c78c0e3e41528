import { cellOf, cellsIn, isSpare, leadOf, typeOfNode } from "./cells.ts";
import { containersAt } from "./containers.ts";
import { ownerCounts } from "./counts.ts";
import { keyedGraphOf } from "./keyedGraph.ts";
import { outlined } from "./lines.ts";
import { addContainersOf, addLibraryBlocks, cutLibraryObject } from "./objects.ts";
import { withOpeners } from "./openers.ts";
import { panelOf } from "./panel.ts";
import { pathStarts } from "./paths.ts";
import { addressOfUnnamed, settleSlots } from "./slots.ts";
import { labelsOf, rowsOf } from "./tables.ts";
import { tagsOfLine } from "./tags.ts";

// What C++ adds to the picture of a program. It loads only for a C++ program, and `labs/c` reaches it as `snapshot.cpp`.
//
//   slots.ts, temporaries.ts         which objects each call shows
//   lines.ts, panel.ts               an object's members and bases in its frame
//   aliases.ts, tags.ts              references, `this` and iterators
//   containers.ts                    containers in words
//   objects.ts, tables.ts, cells.ts  containers as tables
//   growth.ts                        the blocks of a vector that grows
//   texts.ts                         a string as its characters
//   keyedGraph.ts                    a map that is a graph
//   openers.ts, realBlocks.ts        opening a container, to show how it lies in memory
//   paths.ts                         what heap blocks are named after
//   counts.ts                        the owners of shared objects

export const cpp = {
  addContainersOf,
  addLibraryBlocks,
  addressOfUnnamed,
  cellOf,
  cellsIn,
  containersAt,
  cutLibraryObject,
  isSpare,
  keyedGraphOf,
  labelsOf,
  leadOf,
  outlined,
  ownerCounts,
  panelOf,
  pathStarts,
  rowsOf,
  settleSlots,
  tagsOfLine,
  typeOfNode,
  withOpeners,
};

export type CppPicture = typeof cpp;
