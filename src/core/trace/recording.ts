import type { BlockColumn, BlockLabel } from "../memory/blocks.ts";
import type { FrozenTable } from "../memory/log/column.ts";
import type { WriteColumn } from "../memory/log/writeLog.ts";
import type { CType } from "../memory/types.ts";
import type { Condition } from "./condition.ts";
import type { FileHistory } from "./fileLog.ts";
import type { Finding } from "./findings/findings.ts";
import type { Remark } from "./findings/remarks.ts";
import type { Shape } from "./shape.ts";
import type { Usage } from "./usage.ts";

/** `site` is the site's id times four, plus the outcome of a test. */
export const STEP_COLUMNS = ["site", "frame", "writeEnd", "readEnd"] as const;
export const FRAME_COLUMNS = ["parent", "routine", "callSite", "base", "firstStep", "lastStep"] as const;
export const Outcome = { none: 0, false: 1, true: 2 };

/** No variable, frame or caption. */
export const NONE = -1;

export interface Variable {
  id: number;
  name: string;
  type: CType;
  /** A local's `offset` counts from its frame's base; a global's is its address. */
  storage: "local" | "global";
  offset: number;
  line: number;
  /** The variable declared before it in the same or an enclosing block. */
  outer: number;
  origin: "user" | "lab" | "temporary" | "hidden";
  /** It is a variable-length array, kept as a pointer to a block of its own. */
  holdsArray?: boolean;
  /** A pointer to the function that gets its address when it ends. */
  cleanup?: number;
  /** Its slot holds the address of its value, which lies elsewhere: a C++ parameter or result that the caller owns. */
  isIndirect?: boolean;
  /** It is a C++ temporary, or stands for one. */
  isTemporary?: boolean;
}

/** A function: the user's own, or a routine of a lab's structure. */
export interface Routine {
  name: string;
  /** The structure file it comes from. Empty for the user's code. */
  module: string;
  firstLine: number;
  lastLine: number;
  params: number[];
  frameSize: number;
  /** Its outermost calls divide the timeline and hold the picture still. */
  isOperation: boolean;
  /** It may touch the free cells of the pool. */
  isAllocator: boolean;
}

/** A place in the code where a step can be made. */
export interface Site {
  routine: number;
  line: number;
  lastLine: number;
  /** The newest variable in scope; the rest follow through `outer`. */
  scope: number;
  kind: "entry" | "statement" | "test" | "return" | "end";
  text: string;
  /** The comment that leads the statement. */
  note?: string;
  /** The left side, when the statement is an assignment. */
  target?: string;
  /** What a test or an `assert` checks. */
  condition?: Condition;
}

export interface Caption {
  /** Markdown. Empty when a heading stands alone. */
  text: string;
  heading?: string;
  line: number;
}

export interface Checkpoint {
  step: number;
  firstWord: number;
  words: Int32Array;
  shadow: Uint8Array;
  origins: Int32Array;
}

export interface TypedInput {
  step: number;
  /** How many bytes of output came before it. */
  outputEnd: number;
  text: string;
}

export type Ending = "finished" | "fault" | "awaiting-input";

/**
 * Everything that a run did, as plain data. Step 0 is before anything ran, and step n is the state
 * just after its line.
 */
export interface Recording {
  lastStep: number;
  /** The last step of the lab's set-up, where a demo opens. */
  openingStep: number;
  ending: Ending;
  exitCode: number | null;
  findings: Finding[];

  steps: FrozenTable<(typeof STEP_COLUMNS)[number]>;
  writes: FrozenTable<WriteColumn>;
  /** What the steps read and compared, as `ReadLog` packs it. */
  reads: Int32Array;
  frames: FrozenTable<(typeof FRAME_COLUMNS)[number]>;
  blocks: FrozenTable<BlockColumn>;
  /** The outermost calls of operations. */
  operations: FrozenTable<"frame" | "firstStep">;
  /** The step at which each caption, each question's statement and each statement of the top level or of `main` began. */
  captionSteps: FrozenTable<"step" | "caption">;
  predictions: FrozenTable<"firstStep" | "lastStep">;
  statementSteps: Int32Array;
  checkpoints: Checkpoint[];
  /** The addresses that were ever written lie in this range. */
  extent: { low: number; high: number };

  output: Uint8Array;
  prints: FrozenTable<"step" | "end" | "isError">;
  fileHistory: FileHistory;
  inputs: TypedInput[];
  remarks: Remark[];
  remarkSteps: FrozenTable<"step" | "remark">;

  sites: Site[];
  routines: Routine[];
  variables: Variable[];
  /** The step that declared each global, by variable id. */
  declaredAt: Map<number, number>;
  labels: BlockLabel[];
  /** For each block that a vector has grown into, the first block that it had. */
  firstBlocks: Map<number, number>;
  usage: Usage;
  shapes: Shape[];
  captions: Caption[];
  /** The text of each structure file, by module name. */
  modules: Map<string, string>;
}

/** The typed arrays of a recording: what it costs to keep, and what a worker can hand over. */
export function buffersOf(recording: Recording): ArrayBuffer[] {
  const { steps, writes, frames, blocks, operations, captionSteps, predictions, prints } = recording;
  const tables = [
    steps,
    writes,
    frames,
    blocks,
    operations,
    captionSteps,
    predictions,
    prints,
    recording.remarkSteps,
    recording.fileHistory.events,
  ];
  return [
    ...tables.flatMap((table) => Object.values<Int32Array>(table)),
    ...recording.checkpoints.flatMap(({ words, shadow, origins }) => [words, shadow, origins]),
    recording.statementSteps,
    recording.reads,
    recording.output,
    recording.fileHistory.bytes,
  ].map((array) => array.buffer as ArrayBuffer);
}

/** The variables on a scope's chain, oldest first. */
export function variablesInScope(variables: Variable[], scope: number): Variable[] {
  const chain = [];
  for (let id = scope; id !== NONE; id = variables[id].outer) chain.push(variables[id]);
  return chain.toReversed();
}
