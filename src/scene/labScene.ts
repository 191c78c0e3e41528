import type { DemoRecording } from "../core/demo/record.ts";
import type { Recording } from "../core/trace/recording.ts";
import type { Arranger } from "./layout/block.ts";
import type { Survey } from "./layout/windows/survey.ts";
import type { Structure } from "./model.ts";
import type { BlockNamer, Snapshot } from "./read/snapshot.ts";
import type { StepRange } from "./read/timeline.ts";

/** All that the stage needs to know to draw one lab. */
export interface LabScene {
  /** What the picture is called, if not "As lists". */
  title?: string;
  /** Whether a node moves to its new row during an operation, or waits until the operation is over. */
  nodesTravel: boolean;
  startsWithMemoryClosed?: boolean;
  /** The room between the frames and the structures, where arrows lead from one to the other. */
  panelGap?: number;
  /** For a scene whose structures may lie under the call stack: how tall that gets. */
  tallestStack?(recording: DemoRecording): number | undefined;
  /** How many columns the frames may fill in a figure this wide, if not one. */
  panelColumns?(recording: DemoRecording, width: number): number;
  /** The steps inside a window that its plan must see too. Undefined if there are too many. */
  innerSamples?(recording: Recording, window: StepRange, born: number[]): number[] | undefined;
  /** The steps inside a window, in order, at which its nodes should move without waiting for its end. */
  cutsIn?(recording: Recording, window: StepRange, structureAt: (step: number) => Structure): number[];
  read(snapshot: Snapshot): Structure;
  /** Gives every node a place for a window of steps. Undefined if no one arrangement suits all of them. */
  plan(survey: Survey): Arranger | undefined;
  nameOf?: BlockNamer;
}
