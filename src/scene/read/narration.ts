import type { DemoRecording } from "../../core/demo/record.ts";
import { countUpTo } from "../../core/memory/log/column.ts";
import { conditionText, operandsAt } from "../../core/trace/condition.ts";
import { type Finding, groupAlike } from "../../core/trace/findings/findings.ts";
import { NONE, Outcome, type Recording, type Site } from "../../core/trace/recording.ts";
import { type Change, changesAt } from "./changes.ts";
import { isThis } from "./frames.ts";
import type { Snapshot } from "./snapshot.ts";
import { nameOfPointer } from "./names.ts";
import { shorten } from "./values.ts";

/** The words for one step. Text between backticks is code. */
export interface Narration {
  /** The title or chapter that the step falls under. */
  heading?: string;
  /** Markdown. */
  caption?: string;
  text: string;
  /** A test with its values, such as `10 < 17 is true`. */
  test?: string;
  changes: Change[];
  findings: Finding[];
}

export interface Chapter {
  title: string;
  step: number;
}

export function titleOf({ captions }: Recording): string | undefined {
  return captions.find(({ heading }) => heading)?.heading;
}

export function chaptersOf({ captions, captionSteps, openingStep }: Recording): Chapter[] {
  const chapters = new Map<number, Chapter>();
  captionSteps.caption.forEach((caption, index) => {
    const title = captions[caption].heading;
    if (title && !chapters.has(caption))
      chapters.set(caption, { title, step: index === 0 ? openingStep : captionSteps.step[index] });
  });
  return [...chapters.values()];
}

export function narrate(snapshot: Snapshot): Narration {
  const { recording, step } = snapshot;
  const findings = findingsAt(recording, step);
  const isOpening = step === recording.openingStep && recording.lastStep > step;
  const test = isOpening ? undefined : testAt(snapshot);
  return {
    ...captionAt(recording, step),
    findings,
    test,
    text: isOpening ? "Press Play, or step forward." : describe(snapshot, test !== undefined),
    changes: isOpening ? [] : changesAt(snapshot),
  };
}

/** A leak lasts, so a run that has no captions to end on ends on its last leak. */
function findingsAt({ findings, captions, lastStep, ending }: Recording, step: number): Finding[] {
  const own = findings.filter((finding) => finding.step === step);
  if (own.length > 0) return groupAlike(own).flatMap((group) => group.slice(-1));
  return step === lastStep && ending === "finished" && captions.length === 0
    ? findings.filter(({ kind }) => kind === "leak").slice(-1)
    : [];
}

function captionAt(recording: DemoRecording, step: number): Pick<Narration, "heading" | "caption"> {
  const { captions, captionSteps, openingStep } = recording;
  if (step < openingStep) return { heading: titleOf(recording), caption: "The lab sets itself up." };
  const isOpening = step === openingStep && captionSteps.step[0] <= step + 1;
  const count = isOpening ? 1 : countUpTo(captionSteps.step, step);
  const shown = captionSteps.caption.subarray(0, count);
  const chapter = shown.findLast((caption) => captions[caption].heading);
  return {
    heading: captions[chapter ?? NONE]?.heading,
    caption: captions[shown.at(-1) ?? NONE]?.text || undefined,
  };
}

/** A site's text on one line, between backticks. */
export function codeOf({ text }: Site): string {
  return `\`${shorten(text.replace(/\s+/g, " ").replaceAll("`", "'").replace(/;$/, ""), 120)}\``;
}

function testAt(snapshot: Snapshot): string | undefined {
  const { recording, step, site } = snapshot;
  const { steps, frames, reads, lastStep } = recording;
  const outcome = steps.site[step] & 3;
  if (outcome === Outcome.none || !site.condition || step === lastStep) return undefined;
  const operands = operandsAt({ ...steps, ...frames, reads }, step, steps.frame[step], steps.readEnd[step]);
  const values = conditionText(site.condition, steps.site[step] >> 2, operands, (pointer) =>
    nameOfPointer(snapshot, pointer),
  );
  if (/^(true|false|…)$/.test(values)) return undefined;
  return `${shorten(values, 80)} is ${outcome === Outcome.true ? "true" : "false"}`;
}

function describe(snapshot: Snapshot, hasValues: boolean): string {
  const { recording, step, site } = snapshot;
  const { routine } = snapshot.innermost;
  const code = codeOf(site);
  const note = site.note ? `${site.note} ` : "";
  if (step === recording.lastStep && recording.ending === "awaiting-input")
    return "Waiting for input. Type it in the Output panel.";
  if (step === recording.lastStep && recording.ending === "fault") return `The run stops at ${code}.`;
  if (step === 0) return "Nothing has run yet.";
  if (step === recording.lastStep) {
    const end = recording.exitCode ? `The end, with exit code ${recording.exitCode}.` : "The end.";
    return site.kind === "end" ? end : `${code}. ${end}`;
  }
  const latest = countUpTo(recording.remarkSteps.step, step) - 1;
  if (recording.remarkSteps.step[latest] === step)
    return recording.remarks[recording.remarkSteps.remark[latest]].text;
  const outcome = recording.steps.site[step] & 3;
  if (hasValues) return note + code;
  if (outcome !== Outcome.none) return `${note}${code} is ${outcome === Outcome.true ? "true" : "false"}.`;
  const isConstructor =
    /^[\w$]+$/.test(routine.name) && isThis(snapshot, recording.variables[routine.params[0]]?.name);
  const called = `${isConstructor ? "The constructor " : ""}\`${routine.name}\``;
  if (site.kind === "entry") return site.note && routine.module ? site.note : `${called} is called.`;
  if (site.kind !== "end") return site.note ?? code;
  return site.text === "}" ? `${called} returns.` : "";
}
