import { isSpare, leadOf, pointersIn, typeOfNode } from "./cells.ts";
import { containersAt } from "./containers.ts";
import { ownerCounts } from "./counts.ts";
import { outlined } from "./lines.ts";
import { addContainersOf, addStrays, cutLibraryObject } from "./objects.ts";
import { panelOf } from "./panel.ts";
import { settleSlots } from "./slots.ts";
import { labelsOf, rowsOf } from "./tables.ts";
import { tagsOfLine } from "./tags.ts";

// What C++ adds to the picture of a program. It loads only for a C++ program, and `labs/c` reaches it as `snapshot.cpp`.
//
//   slots.ts, temporaries.ts         which objects each call shows
//   lines.ts, panel.ts               an object's members and bases in its frame
//   aliases.ts, tags.ts              references, `this` and iterators
//   containers.ts                    containers in words
//   objects.ts, tables.ts, cells.ts  containers as tables
//   realBlocks.ts                    an opened container, as it lies in memory
//   counts.ts                        the owners of shared objects

export const cpp = {
  addContainersOf,
  addStrays,
  containersAt,
  cutLibraryObject,
  isSpare,
  labelsOf,
  leadOf,
  outlined,
  ownerCounts,
  panelOf,
  pointersIn,
  rowsOf,
  settleSlots,
  tagsOfLine,
  typeOfNode,
};

export type CppPicture = typeof cpp;
