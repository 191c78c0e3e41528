import type { Access, Explanation, RelatedStep } from "../../memory/fault.ts";
import type { Recorder } from "../../trace/recorder.ts";

// The warnings about stale pointers and indices. They are held back until the run ends, since what first looks
// like a write to a free cell may turn out to be the start of giving it back again.

/** When and where something happened to a cell. */
export interface Event {
  step: number;
  line: number;
}

export interface StaleCell {
  /** "`pool[2]`", or "a `Job`". */
  subject: string;
  address: number;
  /** "went back to `avail`". */
  fate: string;
  given: Event;
  /** Set if it is in use again. */
  reissued?: Event;
  handle: "pointer" | "index";
}

interface Misuse {
  kind: "use-after-free" | "double-free";
  step: number;
  cell: StaleCell;
  explanation: Explanation;
}

/** An allocator gives a cell back within this many steps of first touching it. */
const GIVE_STEPS = 16;
const JUST_AFTER_STEPS = 6;
const MOST_MISUSES = 50;

export class Misuses {
  private readonly recorder: Recorder;
  private list: Misuse[] = [];

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  get firstStep(): number {
    return this.list[0]?.step ?? Infinity;
  }

  /** `isLink` says that the word is the one that the free list runs through. */
  used(cell: StaleCell, { text, verb, line }: Access, isLink: boolean): void {
    const fix = adviceFor(cell, verb, isLink, this.recorder.step);
    this.add("use-after-free", cell, { message: `\`${text}\` ${verb} ${told(cell)}.`, fix, line });
  }

  /** Whether this cell was used a moment ago. */
  wasJustUsed(address: number): boolean {
    return this.list.some((misuse) => this.isRecent(misuse, address));
  }

  givenTwice(cell: StaleCell, { text, line }: Pick<Access, "text" | "line">): void {
    this.list = this.list.filter((misuse) => !this.isRecent(misuse, cell.address));
    const outcome = cell.reissued ? "Its new owner loses it." : "It will be handed out twice.";
    this.add("double-free", cell, {
      message: `\`${text}\` gives back ${told(cell)}. ${outcome}`,
      fix: `Give each cell back once, and clear every copy of its ${cell.handle} when you do.`,
      line,
    });
  }

  /** Each starts with a space. */
  report({ claim, offer } = { claim: "", offer: "" }): void {
    for (const { kind, step, explanation } of this.list.splice(0)) {
      const { message, fix } = explanation;
      this.recorder.findings.add(
        kind,
        "warning",
        { ...explanation, message: message + claim, fix: fix + offer },
        step,
      );
    }
  }

  private isRecent({ kind, step, cell }: Misuse, address: number): boolean {
    return kind === "use-after-free" && cell.address === address && this.recorder.step - step < GIVE_STEPS;
  }

  /** One stale name is one cause however often it is used, and so is one line in a loop. */
  private add(kind: Misuse["kind"], cell: StaleCell, explanation: Explanation): void {
    const isKnown = this.list.some(
      (each) =>
        each.kind === kind &&
        (each.explanation.line === explanation.line ||
          (each.cell.given.step === cell.given.step && each.cell.address === cell.address)),
    );
    if (isKnown || this.list.length === MOST_MISUSES) return;
    const link = (label: string, { step, line }: Event): RelatedStep => ({
      label: `${label} on line ${line}`,
      step,
    });
    const related = [
      link("Given back", cell.given),
      ...(cell.reissued ? [link("Handed out again", cell.reissued)] : []),
    ];
    this.list.push({
      kind,
      step: this.recorder.step,
      cell,
      explanation: { ...explanation, related, address: cell.address },
    });
  }
}

/** A use just after the cell was given back is a matter of order. A later one may have any cause. */
function adviceFor(
  { handle, given, reissued }: StaleCell,
  verb: Access["verb"],
  isLink: boolean,
  step: number,
): string {
  if (reissued)
    return `The old ${handle} now names someone else's cell. Clear every copy of it when the cell is given back.`;
  if (step - given.step > JUST_AFTER_STEPS)
    return `Either the cell went back while it was still needed, or this ${handle} should have been cleared then.`;
  if (verb === "writes")
    return "Finish with a cell before giving it back. From then on it belongs to the free list.";
  return isLink
    ? "Giving a cell back overwrites its link with the free list's. Save the link in a variable first, and go on from that."
    : `Read what you need before giving the cell back, and stop using every copy of its ${handle} from then on.`;
}

function told({ subject, fate, given, reissued }: StaleCell): string {
  const again = reissued ? ` and was handed out again on line ${reissued.line}` : "";
  return `${subject}${/^an? /.test(subject) ? " that" : ", which"} ${fate} on line ${given.line}${again}`;
}
