import type { Program, Term } from "../language/check/program.ts";
import { operandsAt } from "../trace/condition.ts";
import { countUpTo } from "../memory/log/column.ts";
import type { RelatedStep } from "../memory/fault.ts";
import { decodeReads, type LoggedOperand, type Read } from "../memory/log/readLog.ts";
import { HOUSEKEEPING, ORIGIN, WORD_SHIFT } from "../memory/log/writeLog.ts";
import { userLineAt } from "../trace/replay/atStep.ts";
import type { Recording, Site } from "../trace/recording.ts";
import type { Remark } from "../trace/findings/remarks.ts";
import { Replay } from "../trace/replay/replay.ts";

export interface Write {
  step: number;
  address: number;
  before: number;
  after: number;
}

/** Questions about what a recording's steps read and wrote. */
export class History {
  readonly recording: Recording;
  readonly program: Program;
  readonly stepLimit: number;
  private replay?: Replay;
  private terms?: Map<number, Term>;

  constructor(recording: Recording, program: Program, stepLimit: number) {
    this.recording = recording;
    this.program = program;
    this.stepLimit = stepLimit;
  }

  /** It is good until it is next asked for. */
  memoryAt(step: number): Replay {
    return (this.replay ??= new Replay(this.recording)).seek(step);
  }

  siteAt(step: number): Site {
    return this.recording.sites[this.recording.steps.site[step] >> 2];
  }

  codeAt(step: number): string {
    return this.siteAt(step).text.replace(/;$/, "");
  }

  /** The expression that a site works out. */
  termOf(site: number): Term | undefined {
    const { script, functions } = this.program;
    this.terms ??= new Map(
      [script, ...functions].flatMap(({ code }) =>
        code.flatMap((each) => ("term" in each ? [[each.site, each.term] as const] : [])),
      ),
    );
    return this.terms.get(site);
  }

  /** The values that a step's test compared. */
  operandsAt(step: number): LoggedOperand[] {
    const { steps, frames, reads } = this.recording;
    return operandsAt({ ...steps, ...frames, reads }, step, steps.frame[step], steps.readEnd[step]);
  }

  /** What a side of a test's comparison was at a step, or NaN if that was not logged. */
  valueAt(term: Term, step: number): number {
    if (term.kind === "constant") return Number(term.value);
    const wanted = this.program.operands.get(term);
    if (wanted === undefined) return term.kind === "convert" ? this.valueAt(term.operand, step) : NaN;
    return Number(this.operandsAt(step).findLast(({ id }) => id === wanted)?.value);
  }

  readsAt(step: number): Read[] {
    const { reads, steps } = this.recording;
    return step > 0 ? decodeReads(reads.subarray(steps.readEnd[step - 1], steps.readEnd[step])).reads : [];
  }

  /** The words that the program wrote at a step. */
  writesAt(step: number): Write[] {
    const { writes, steps } = this.recording;
    const found: Write[] = [];
    for (let row = steps.writeEnd[step - 1]; row < steps.writeEnd[step]; row++) {
      const place = writes.place[row];
      if (!(place & (HOUSEKEEPING | ORIGIN)))
        found.push({
          step,
          address: (place >>> WORD_SHIFT) * 4,
          before: writes.before[row],
          after: writes.after[row],
        });
    }
    return found;
  }

  /** The last step before this one that wrote any of these words. */
  lastWrite(addresses: number[], step: number): number | undefined {
    const { writes, steps } = this.recording;
    const words = new Set(addresses.map((address) => address >> 2));
    for (let row = steps.writeEnd[step - 1] - 1; row >= 0; row--)
      if (!(writes.place[row] & HOUSEKEEPING) && words.has(writes.place[row] >>> WORD_SHIFT))
        return countUpTo(steps.writeEnd, row);
    return undefined;
  }

  remarks(...kinds: Remark["kind"][]): (Remark & { step: number })[] {
    const { remarks, remarkSteps } = this.recording;
    return [...remarkSteps.remark].flatMap((id, index) =>
      kinds.includes(remarks[id].kind) ? [{ ...remarks[id], step: remarkSteps.step[index] }] : [],
    );
  }

  lineAt(step: number): number {
    return userLineAt(this.recording, step);
  }

  link(step: number, label: string): RelatedStep {
    return { label: `${label} on line ${this.lineAt(step)}`, step };
  }
}
