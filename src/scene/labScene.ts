import type { Arranger } from "./layout/block.ts";
import type { Survey } from "./layout/survey.ts";
import type { Structure } from "./model.ts";
import type { BlockNamer, Moment } from "./read/moment.ts";

/** All that the stage needs to know to draw one lab. */
export interface LabScene {
  /** What the picture is called, if not "As lists". */
  title?: string;
  /** Whether a node moves to its new row during an operation, or waits until the operation is over. */
  nodesTravel: boolean;
  startsWithMemoryClosed?: boolean;
  read(moment: Moment): Structure;
  /** Gives every node a place for a window of steps. Undefined if no one arrangement suits all of them. */
  plan(survey: Survey): Arranger | undefined;
  nameOf?: BlockNamer;
}
