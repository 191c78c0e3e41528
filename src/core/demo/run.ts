import type { LabRun } from "../labs/lab.ts";
import { plainC } from "../labs/plainC.ts";
import { LabContext } from "../labs/labContext.ts";
import type { Environment, Native } from "../language/environment.ts";
import { PRINT } from "../language/library/print.ts";
import { Exit, type Machine } from "../language/run/machine.ts";
import { Fault } from "../memory/fault.ts";
import { STACK_TOP } from "../memory/pointer.ts";
import type { OwnPools } from "../pools/pools.ts";
import type { ContainerShapes } from "../shapes/containers/containers.ts";
import { reportLeaks } from "../trace/findings/leakFindings.ts";
import { findLost, rootsOf } from "../trace/findings/leaks.ts";
import type { ProgramFile } from "../trace/lines.ts";
import { lostInParameter } from "../trace/findings/parameterCopy.ts";
import type { Recorder } from "../trace/recorder.ts";
import { type Ending, NONE, type Recording } from "../trace/recording.ts";
import { AwaitingInput } from "../trace/terminal.ts";
import { InvariantWatch, ScanBudget } from "./invariantWatch.ts";
import type { Pragmas } from "./pragmas.ts";

/** A program after preprocessing. */
export interface Preprocessed {
  files: ProgramFile[];
  /** What C++ adds to the recognisers of shapes. */
  containerShapes?: ContainerShapes;
  /** Checks it, and returns the machine that will run it. */
  load(recorder: Recorder, environment: Environment, args: string[]): Machine;
  assemble(machine: Machine, evaluatorFor?: OwnPools["evaluatorFor"]): void;
}

/** One run of a demo: it joins the lab to the language, runs the code and closes the recording. */
export class Run {
  readonly program: Preprocessed;
  private readonly pragmas: Pragmas;
  private readonly recorder: Recorder;
  private readonly budget: ScanBudget;
  private readonly watch: InvariantWatch;
  private readonly library: Native[];
  /** Missing if the run ended before its program was checked. */
  machine: Machine | undefined;
  private pools: OwnPools | undefined;

  constructor(program: Preprocessed, pragmas: Pragmas, recorder: Recorder, library: Native[] = []) {
    this.program = program;
    this.library = [PRINT, ...library];
    this.pragmas = pragmas;
    this.recorder = recorder;
    this.budget = new ScanBudget(this.recorder);
    this.watch = new InvariantWatch(this.recorder, this.budget);
  }

  /** `prepare` is called just before the program is assembled, and may give it pools to check. */
  record(prepare?: (machine: Machine) => OwnPools | undefined): Recording {
    const { recorder } = this;
    const context = new LabContext(recorder, this.pragmas.settings, {
      instances: () => this.machine?.lifetimes.instances ?? new Map(),
      dateLostBlocks: () => this.budget.allows(recorder.memory.blocks.count * 64) && this.findLost(),
      suspectInvariant: () => this.watch.suspect(),
    });
    const lab = this.pragmas.lab.start(context);
    try {
      return this.finish("finished", this.execute(lab, this.environmentOf(lab, context), prepare));
    } catch (error) {
      if (!(error instanceof Fault || error instanceof Exit || error instanceof AwaitingInput)) throw error;
      // A fault can come before anything ran, as when a global does not fit in memory.
      if (recorder.step === 0) this.beginEmpty();
      if (error instanceof Fault) this.pools?.report();
      if (error instanceof Fault) this.report(error);
      recorder.markLast();
      if (error instanceof Fault) return recorder.finish("fault", null);
      return error instanceof Exit
        ? this.finish("finished", error.code)
        : this.finish("awaiting-input", null);
    }
  }

  private environmentOf(lab: LabRun, { variables }: LabContext): Environment {
    return {
      isLab: this.pragmas.lab !== plainC,
      operations: [],
      library: new Map(this.library.map((each) => [each.name, each])),
      allocators: [],
      files: this.program.files,
      assignable: [],
      types: new Map(),
      constants: new Map(),
      managed: [],
      ...lab,
      variables,
      afterOperation: () => this.watch.afterOperation(),
    };
  }

  private execute(
    lab: LabRun,
    environment: Environment,
    prepare?: (machine: Machine) => OwnPools | undefined,
  ): number {
    const { recorder, pragmas } = this;
    const { memory } = recorder;
    const scriptStart = memory.heap.top;
    const machine = (this.machine = this.program.load(recorder, environment, pragmas.args));
    const scriptEnd = memory.heap.top;
    this.pools = prepare?.(machine);
    this.program.assemble(machine, this.pools?.evaluatorFor);

    this.begin(machine.program.script.routine);
    lab.setUp?.();
    recorder.open(pragmas.stepLimit);
    if (environment.isLab) this.watchWrites(lab, scriptStart, scriptEnd);
    machine.runScript();
    return machine.exitCode;
  }

  /** Tells the lab of each write outside the stack and the script's own globals. */
  private watchWrites({ invariant, onWrite }: LabRun, scriptStart: number, scriptEnd: number): void {
    const { recorder, watch } = this;
    watch.invariant = invariant;
    recorder.memory.onWrite = (address, before, after) => {
      if (address < STACK_TOP || (address >= scriptStart && address < scriptEnd)) return;
      if (!recorder.isInLabCode) watch.noteScriptWrite(address);
      onWrite?.(address, before, after);
    };
  }

  private report(fault: Fault): void {
    const { recorder } = this;
    let { related = [] } = fault.explanation;
    if (related.length === 0) related = recorder.causes.ofFault(fault);
    // A lab's own code goes astray only in a structure that the script has damaged.
    const isAstray = fault.kind === "step-limit" || (fault.kind === "out-of-bounds" && related.length === 0);
    if (recorder.isInLabCode && isAstray) related = [...this.watch.lastScriptWrite(), ...related];
    const copy = fault.kind === "null-dereference" && !recorder.isInLabCode && this.forgottenAssignment();
    if (copy) related = [...related, copy.assignment];
    recorder.findings.fault(fault.kind, { ...fault.explanation, related, ...(copy && { fix: copy.fix }) });
  }

  /** A pointer often stays NULL because a function set only its own copy. What that lost turns red too. */
  private forgottenAssignment() {
    const lost = this.findLost().at(-1);
    return lost && lostInParameter(this.recorder, lost.head);
  }

  /** Makes step 0. */
  private begin(routine: number): void {
    const { recorder } = this;
    recorder.site =
      recorder.sites.push({ routine, line: 0, lastLine: 0, scope: NONE, kind: "entry", text: "" }) - 1;
    recorder.enter(routine);
    recorder.mark();
  }

  private beginEmpty(): void {
    const { routines } = this.recorder;
    const script = routines.findIndex(({ module }) => !module);
    routines[script].frameSize = 0;
    this.begin(script);
  }

  private findLost() {
    return findLost(this.recorder.memory, rootsOf(this.recorder), this.heldPointers());
  }

  /** What a run that is cut short in mid-statement holds in no variable. */
  private heldPointers(): number[] {
    const { recorder, machine } = this;
    const { blocks } = recorder.memory;
    const held = machine?.registers.slice(0, machine.registerTop).map(Number) ?? [];
    const newest = blocks.count - 1;
    const isMidStatement = recorder.frames.parent[recorder.frame] !== NONE;
    if (blocks.get(newest, "born") >= recorder.step - 1) held.push(blocks.pointerTo(newest));
    return isMidStatement ? held : [];
  }

  private finish(ending: Ending, exitCode: number | null): Recording {
    if (ending === "finished") this.watch.settle();
    const lostCells = this.pools?.findLost(rootsOf(this.recorder), this.heldPointers()) ?? [];
    this.pools?.report();
    const lost = [...this.findLost(), ...lostCells];
    if (lost.length > 0) reportLeaks(this.recorder, lost);
    return this.recorder.finish(ending, exitCode);
  }
}
