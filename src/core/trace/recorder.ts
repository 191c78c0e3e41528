import { Column, createTable, freezeTable } from "../memory/log/column.ts";
import type { Access, Clock } from "../memory/fault.ts";
import type { Image } from "../memory/image.ts";
import { LIMITS } from "../memory/limits.ts";
import { Memory } from "../memory/memory.ts";
import { STACK_BOTTOM, STACK_TOP } from "../memory/pointer.ts";
import { Causes } from "./findings/causes.ts";
import { conditionText, operandsAt } from "./condition.ts";
import { FileLog } from "./fileLog.ts";
import { Findings } from "./findings/findings.ts";
import { overflowFault, stepLimitFault } from "./findings/limitFaults.ts";
import { warnOfReads } from "./findings/readWarnings.ts";
import {
  type Caption,
  type Checkpoint,
  type Ending,
  FRAME_COLUMNS,
  NONE,
  Outcome,
  type Recording,
  type Routine,
  type Site,
  STEP_COLUMNS,
  type Variable,
} from "./recording.ts";
import { Remarks } from "./findings/remarks.ts";
import { Terminal, type TerminalOptions } from "./terminal.ts";

// A run goes in, step by step, and a `Recording` comes out: plain tables that can cross to another thread.
// `recording.ts` describes those. The folder `replay` seeks in them, and `findings` says what went wrong.

export interface RecorderOptions extends TerminalOptions {
  /** Called now and then with the number of steps made. */
  onProgress?: (steps: number) => void;
}

export const NO_CALL: Access = { text: "set-up", verb: "uses", line: 0 };

const IN_LAB_CODE = -1;
const PROGRESS_INTERVAL = 0x1ffff;
const FIRST_MILESTONE = 2 ** 13;
const LAST_MILESTONE = 2 ** 17;
const MILESTONE_RATIO = 4;
const FEWEST_WRITES_PER_CHECKPOINT = 16_384;

/** Keeps the call stack and appends each step to the recording. */
export class Recorder implements Clock {
  readonly memory: Memory;
  readonly findings: Findings = new Findings(this);
  readonly causes: Causes = new Causes(this);
  readonly remarks: Remarks = new Remarks(this);
  readonly fileLog: FileLog = new FileLog(this);
  readonly terminal: Terminal;

  readonly sites: Site[] = [];
  readonly routines: Routine[] = [];
  readonly variables: Variable[] = [];
  readonly captions: Caption[] = [];
  readonly modules = new Map<string, string>();
  readonly declaredAt = new Map<number, number>();
  readonly captionSteps = createTable(["step", "caption"]);
  readonly predictions = createTable(["firstStep", "lastStep"]);
  readonly statementSteps = new Column();
  readonly steps = createTable(STEP_COLUMNS);
  readonly frames = createTable(FRAME_COLUMNS);

  step = 0;
  site = 0;
  frame = NONE;
  /** The address of the running function's locals. */
  base = STACK_TOP;
  call = NO_CALL;
  /** How many calls back from the library are running. */
  callbacks = 0;
  /** Called a few times early in a long run, between two steps. */
  onMilestone?: () => void;

  private readonly operations = createTable(["frame", "firstStep"]);
  private readonly siteLines: number[] = [];
  private readonly checkpoints: Checkpoint[] = [];
  private readonly onProgress: RecorderOptions["onProgress"];
  private openingStep = 0;
  private stepLimit = Infinity;
  private depth = 0;
  private operationFrame = NONE;
  private lowestBase = STACK_TOP;
  private nextMilestone = FIRST_MILESTONE;
  private nextCheckpoint = FEWEST_WRITES_PER_CHECKPOINT;

  constructor(options: RecorderOptions, wiped?: Image) {
    this.memory = new Memory(this, wiped);
    this.terminal = new Terminal(this, options);
    this.onProgress = options.onProgress;
    warnOfReads(this);
  }

  get isInOperation(): boolean {
    return this.operationFrame !== NONE;
  }

  /** The first step of the outermost running operation, if there is one. */
  get operationStart(): number {
    return this.isInOperation ? this.frames.firstStep[this.operationFrame] : this.step;
  }

  get isInLabCode(): boolean {
    return this.lineOfSite() === IN_LAB_CODE;
  }

  /** The piece of the user's file that is running. */
  get culprit(): string {
    return this.call.line ? this.call.text : this.sites[this.site].text.replace(/;$/, "");
  }

  /** The running site's condition with its values, for a finding. A pointer that is not NULL keeps its name. */
  get conditionValues(): string | undefined {
    const { condition } = this.sites[this.site];
    const { steps, frames, memory } = this;
    const log = {
      reads: memory.reads.data,
      readEnd: steps.readEnd,
      frame: steps.frame,
      parent: frames.parent,
      firstStep: frames.firstStep,
    };
    const operands = operandsAt(log, this.step, this.frame, memory.reads.length);
    return (
      condition &&
      conditionText(condition, this.site, operands, (pointer, { text }) => (pointer === 0 ? "NULL" : text))
    );
  }

  addVariable(variable: Omit<Variable, "id">): Variable {
    const added = { ...variable, id: this.variables.length };
    this.variables.push(added);
    return added;
  }

  /** The innermost running line of the user's file. */
  line(): number {
    return this.call.line || Math.max(this.lineOfSite(), 0);
  }

  /** Runs a lab's or the library's code on behalf of a piece of the user's. */
  asCall(access: Access, run: () => void): void {
    const outer = this.call;
    this.call = access;
    run();
    this.call = outer;
  }

  /** Set-up is over. It does not count toward the step limit. */
  open(stepLimit: number): void {
    this.openingStep = this.step - 1;
    this.stepLimit = this.openingStep + stepLimit;
    this.memory.work.allowSteps(stepLimit);
  }

  /** Ends the step that is being made at the current site. */
  mark(outcome = Outcome.none): void {
    if (this.step > this.stepLimit) throw stepLimitFault(this, this.stepLimit - this.openingStep);
    this.append(outcome);
    if (this.step < this.nextMilestone) return;
    this.nextMilestone = this.step < LAST_MILESTONE ? this.step * MILESTONE_RATIO : Infinity;
    this.onMilestone?.();
  }

  enter(routineId: number): void {
    const routine = this.routines[routineId];
    const base = this.base - routine.frameSize;
    if (base < STACK_BOTTOM || this.depth > LIMITS.callDepth)
      throw overflowFault(this, routine.name, base, this.depth);
    const { frames } = this;
    const frame = frames.rows.add();
    frames.parent[frame] = this.frame;
    frames.routine[frame] = routineId;
    frames.callSite[frame] = this.site;
    frames.base[frame] = base;
    frames.firstStep[frame] = this.step;
    frames.lastStep[frame] = NONE;
    this.frame = frame;
    this.base = base;
    this.depth++;
    if (base < this.lowestBase) this.lowestBase = base;
    if (routine.isAllocator) this.memory.allocatorDepth++;
    if (routine.isOperation && this.operationFrame === NONE) {
      this.operationFrame = this.frame;
      const operation = this.operations.rows.add();
      this.operations.frame[operation] = frame;
      this.operations.firstStep[operation] = this.step;
    }
  }

  leave(): void {
    const { frames, frame } = this;
    const routine = this.routines[frames.routine[frame]];
    frames.lastStep[frame] = this.step - 1;
    if (routine.isAllocator) this.memory.allocatorDepth--;
    if (frame === this.operationFrame) this.operationFrame = NONE;
    this.site = frames.callSite[frame];
    this.frame = frames.parent[frame];
    this.base += routine.frameSize;
    this.depth--;
  }

  /** Makes room on the stack for a call that has no frame in the recording. */
  enterSilently(routine: Routine): void {
    const base = this.base - routine.frameSize;
    if (base < STACK_BOTTOM) throw overflowFault(this, this.culprit, base, this.depth);
    this.base = base;
    if (base < this.lowestBase) this.lowestBase = base;
    if (routine.isAllocator) this.memory.allocatorDepth++;
  }

  leaveSilently(routine: Routine): void {
    this.base += routine.frameSize;
    if (routine.isAllocator) this.memory.allocatorDepth--;
  }

  /** Makes the last step of a run that was cut short. */
  markLast(): void {
    this.append(Outcome.none);
  }

  finish(ending: Ending, exitCode: number | null): Recording {
    const { memory, terminal, frames } = this;
    const lastStep = this.step - 1;
    for (let frame = this.frame; frame !== NONE; frame = frames.parent[frame]) {
      frames.lastStep[frame] = lastStep;
    }
    return {
      lastStep,
      openingStep: this.openingStep,
      ending,
      exitCode: exitCode === null ? null : exitCode & 0xff,
      findings: this.findings
        .inStepOrder()
        .map((finding) => ({ ...finding, step: Math.min(finding.step, lastStep) })),
      steps: freezeTable(this.steps),
      writes: freezeTable(memory.log),
      reads: memory.reads.data.slice(0, memory.reads.length),
      frames: freezeTable(frames),
      blocks: memory.blocks.freeze(),
      operations: freezeTable(this.operations),
      captionSteps: freezeTable(this.captionSteps),
      predictions: freezeTable(this.predictions),
      statementSteps: this.statementSteps.data.slice(0, this.statementSteps.length),
      checkpoints: this.checkpoints,
      extent: { low: this.lowestBase, high: memory.heap.top },
      output: terminal.output,
      prints: freezeTable(terminal.prints),
      fileHistory: this.fileLog.finish(),
      inputs: terminal.inputs,
      remarks: this.remarks.list,
      remarkSteps: freezeTable(this.remarks.steps),
      sites: this.sites,
      routines: this.routines,
      variables: this.variables,
      declaredAt: this.declaredAt,
      firstBlocks: memory.blocks.firstBlocks,
      labels: memory.blocks.labels,
      usage: { indices: [], keys: new Map() },
      shapes: [],
      captions: this.captions,
      modules: this.modules,
    };
  }

  /** It is asked at each drop of a pointer, and sites come in too many shapes to be read quickly. */
  private lineOfSite(): number {
    const { siteLines, sites, routines, site } = this;
    while (siteLines.length <= site && siteLines.length < sites.length) {
      const { routine, line } = sites[siteLines.length];
      siteLines.push(routines[routine]?.module === "" ? line : IN_LAB_CODE);
    }
    return site < siteLines.length ? siteLines[site] : IN_LAB_CODE;
  }

  private append(outcome: number): void {
    const { steps } = this;
    const writes = this.memory.log.rows.count;
    const step = steps.rows.add();
    steps.site[step] = this.site * 4 + outcome;
    steps.frame[step] = this.frame;
    steps.writeEnd[step] = writes;
    steps.readEnd[step] = this.memory.reads.endStep();
    if (writes >= this.nextCheckpoint) this.checkpoint(writes);
    if ((++this.step & PROGRESS_INTERVAL) === 0) this.onProgress?.(this.step);
  }

  /** Checkpoints thin out as memory grows, so they never cost more than a fraction of the log. */
  private checkpoint(writes: number): void {
    const { words, shadow, origins, heap } = this.memory;
    const firstWord = this.lowestBase >> 2;
    const endWord = heap.top >> 2;
    const previous = this.checkpoints.at(-1);
    const due = (previous ? this.steps.writeEnd[previous.step] : 0) + 2 * (endWord - firstWord);
    if (writes < due) {
      this.nextCheckpoint = due;
      return;
    }
    this.checkpoints.push({
      step: this.step,
      firstWord,
      words: words.slice(firstWord, endWord),
      shadow: shadow.slice(firstWord, endWord),
      origins: origins.slice(firstWord >> 1, endWord >> 1),
    });
    this.nextCheckpoint = writes + FEWEST_WRITES_PER_CHECKPOINT;
  }
}
