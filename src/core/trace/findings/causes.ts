import { BlockKind } from "../../memory/blocks.ts";
import { countUpTo } from "../../memory/log/column.ts";
import { type Fault, onLine, type RelatedStep } from "../../memory/fault.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../../memory/log/writeLog.ts";
import { STACK_TOP } from "../../memory/pointer.ts";
import { nil } from "../../memory/types.ts";
import type { Recorder } from "../recorder.ts";
import { NONE, variablesInScope } from "../recording.ts";

/** A null value that was read longer ago than this many steps is taken to be some other one. */
const RECENT = 64;
/** A run can give many warnings, so each looks only so far back for a declaration. */
const LOOK_BACK = 10_000;

/** Searches the run so far for the steps that a finding should link to. */
export class Causes {
  private readonly recorder: Recorder;

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  /** For a fault that names no step itself. */
  ofFault({ kind }: Fault): RelatedStep[] {
    if (kind === "null-dereference") return this.nullOrigin();
    if (kind === "stack-overflow") return this.outermostCall();
    return kind === "step-limit" ? this.firstRound() : [];
  }

  /** Where the memory that has no value came from. */
  ofUnset(address: number): RelatedStep[] {
    const { memory, variables, sites, frames, steps, step } = this.recorder;
    if (address >= STACK_TOP) {
      const block = memory.blocks.covering(
        address,
        (kind) => kind === BlockKind.heap || kind === BlockKind.cell,
      );
      return block ? memory.blocks.history(block).slice(-1) : [];
    }
    // It may be a caller's local, reached through a pointer.
    let { frame, site } = this.recorder;
    for (
      let above = frames.parent[frame];
      above !== NONE && address >= frames.base[above];
      above = frames.parent[frame]
    )
      [frame, site] = [above, frames.callSite[frame]];
    const base = frames.base[frame];
    const local = variablesInScope(variables, sites[site].scope).find(
      ({ offset, type }) => address >= base + offset && address < base + offset + type.size,
    );
    if (!local) return [];
    for (let earlier = step - 1; earlier >= Math.max(step - LOOK_BACK, 0); earlier--) {
      if (steps.frame[earlier] === frame && sites[steps.site[earlier] >> 2].line <= local.line)
        return [{ label: `Declared ${onLine(local.line)}`, step: earlier }];
    }
    return [];
  }

  /** The last step that wrote the word, if any did. */
  lastWrite(address: number, label: string): RelatedStep[] {
    const { memory, steps } = this.recorder;
    const { place, rows } = memory.log;
    let write = rows.count - 1;
    while (write >= 0 && (place[write] >>> WORD_SHIFT !== address >> 2 || place[write] & HOUSEKEEPING))
      write--;
    if (write < 0) return [];
    return [this.at(countUpTo(steps.writeEnd.subarray(0, steps.rows.count), write), label)];
  }

  at(step: number, label: string): RelatedStep {
    return { label: `${label} ${onLine(this.lineAt(step))}`, step };
  }

  private nullOrigin(): RelatedStep[] {
    const { memory, step, operationStart } = this.recorder;
    const read = memory.lastNullRead;
    if (step - read.step > RECENT || this.lineAt(read.step) !== this.recorder.line()) return [];
    const origin = this.lastWrite(
      read.address,
      memory.int(read.address) === nil ? "Set to nil" : "Set to NULL",
    );
    // A lab's operation meets many nulls of its own making, which are not to blame.
    const isIncidental = this.recorder.isInLabCode && read.step >= operationStart;
    return origin.filter((write) => !isIncidental || !this.isLabStep(write.step));
  }

  private isLabStep(step: number): boolean {
    const { steps, sites, routines } = this.recorder;
    return step >= this.recorder.step || routines[sites[steps.site[step] >> 2].routine].module !== "";
  }

  private outermostCall(): RelatedStep[] {
    const { frames, frame } = this.recorder;
    let outermost = frame;
    for (let each = frame; each !== NONE; each = frames.parent[each]) {
      if (frames.routine[each] === frames.routine[frame]) outermost = each;
    }
    return outermost === frame ? [] : [{ label: "The first call", step: frames.firstStep[outermost] }];
  }

  private firstRound(): RelatedStep[] {
    const { steps, site, step, isInLabCode, operationStart } = this.recorder;
    if (isInLabCode) return [this.at(operationStart, "Called")];
    const first = steps.site.subarray(0, step).findIndex((each) => each >> 2 === site);
    return first < 0 ? [] : [this.at(first, "First reached")];
  }

  /** The innermost line of the user's file at a step, or 0 during set-up. */
  private lineAt(step: number): number {
    const { recorder } = this;
    const { steps, frames, sites, routines } = recorder;
    if (step >= recorder.step) return recorder.line();
    let site = sites[steps.site[step] >> 2];
    for (let frame = steps.frame[step]; routines[site.routine].module; frame = frames.parent[frame])
      site = sites[frames.callSite[frame]];
    return site.line;
  }
}
