import type { LabScene } from "../labScene.ts";
import { nameOfTrieNode } from "./c/read/paths.ts";
import { planProgram } from "./c/plan.ts";
import { Reading } from "./c/read/reading.ts";
import { stepsAfterRotations } from "./c/rotations.ts";
import { innerSamples } from "./c/samples.ts";
import { panelColumns, tallestStack } from "./c/stack.ts";
import { structureOf } from "./c/structure.ts";

// The picture of the user's own program. `Reading` cuts its memory into objects by their types. Linked
// structs become lists and trees (`rows.ts`), arrays become tables (`tables.ts`), and the remaining
// variables become lines of the call stack (`panel.ts`) and tags (`tags.ts`). What C++ adds is in `cpp`.

export const scene: LabScene = {
  title: "As boxes",
  nodesTravel: false,
  startsWithMemoryClosed: true,
  tallestStack,
  panelColumns,
  innerSamples,
  cutsIn: stepsAfterRotations,
  read: (snapshot) => structureOf(new Reading(snapshot)),
  plan: (survey) => planProgram(survey),
  nameOf: nameOfTrieNode,
};
