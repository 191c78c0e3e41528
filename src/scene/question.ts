import { countUpTo } from "../core/memory/log/column.ts";
import type { Link } from "./model.ts";
import { changesAt } from "./read/changes.ts";
import { codeOf } from "./read/narration.ts";
import type { StepRange } from "./read/timeline.ts";
import { printedBy } from "./read/transcript.ts";
import type { Stage } from "./stage.ts";

export interface Choice {
  /** Missing for the null pointer. */
  node?: number;
  label: string;
}

/** Asked just before `step`. Text between backticks is code. */
export interface Question {
  step: number;
  /** The step that shows the answer. */
  revealedAt: number;
  prompt: string;
  /** Empty when the answer is typed. */
  choices: Choice[];
  answer: string;
}

/** A question is the same for everyone, so it goes by one size of panel. */
const QUIZ_PANEL = { width: 880, height: 540 };
const LONGEST_SEARCH = 200;
const LONGEST_ANSWER = 60;

/** The question to ask before a step, if there is one. With `asksAlways`, every pointer write has one. */
export function questionBefore(stage: Stage, step: number, asksAlways: boolean): Question | undefined {
  const { predictions, lastStep } = stage.recording;
  if (step < 1 || step > lastStep) return undefined;
  const index = countUpTo(predictions.firstStep, step) - 1;
  const statement = { first: predictions.firstStep[index], last: predictions.lastStep[index] };
  if (!asksAlways && !(step <= statement.last)) return undefined;
  return aboutPointer(stage, step) ?? (step === statement.first ? aboutResult(stage, statement) : undefined);
}

export function isRight({ answer }: Question, given: string): boolean {
  const bare = (text: string) => text.replace(/\s+/g, " ").trim().toLowerCase();
  return bare(given) === bare(answer);
}

function aboutPointer(stage: Stage, step: number): Question | undefined {
  const { writeEnd } = stage.recording.steps;
  if (writeEnd[step] === writeEnd[step - 1]) return undefined;
  const { links } = stage.scene(step, QUIZ_PANEL);
  const snapshot = stage.snapshot(step);
  if (snapshot.site.kind === "entry") return undefined;
  const link = links.findLast(({ address, size }) => snapshot.isWritten(address, size));
  if (!link) return undefined;
  const name = changesAt(snapshot).find(({ address }) => address === link.address)?.name;
  const code = codeOf(snapshot.site);
  const choices = choicesBefore(stage, step, link);
  const answer = choices.find(({ node }) => node === link.node);
  if (!answer || choices.length < 2 || (link.node === undefined && link.state !== "null")) return undefined;
  const prompt = `Next comes ${code}. Where will ${name ? `\`${name}\`` : "it"} point?`;
  return { step, revealedAt: step, prompt, choices, answer: answer.label };
}

function choicesBefore(stage: Stage, step: number, { size, node: answer }: Link): Choice[] {
  const choices: Choice[] = [];
  const { nodes } = stage.scene(step - 1, QUIZ_PANEL);
  // The cells of arrays are choices only for a pointer into one, and then nothing else is.
  const wantsCell = nodes.some(({ node, isCell }) => isCell && node === answer);
  for (const { node, name } of nodes.filter(({ isCell = false }) => isCell === wantsCell)) {
    const namesakes = choices.filter(({ label }) => label === name || label.startsWith(`${name} #`)).length;
    choices.push({ node, label: namesakes > 0 ? `${name} #${namesakes + 1}` : name });
  }
  return [...choices, { label: stage.recording.isCpp ? "nullptr" : size === 8 ? "NULL" : "nil" }];
}

/** A marked statement that moves no pointer is asked about its output, or else the value that it writes. */
function aboutResult(stage: Stage, { first, last }: StepRange): Question | undefined {
  for (let step = first; step <= Math.min(last, first + LONGEST_SEARCH); step++)
    if (aboutPointer(stage, step)) return undefined;
  const asked = { step: first, revealedAt: last, choices: [] };
  const snapshot = stage.snapshot(last);
  const code = codeOf(snapshot.calls.findLast(({ routine }) => !routine.module)?.site ?? snapshot.site);
  const printed = printedBy(stage.recording, first, last).trim();
  if (printed && printed.length <= LONGEST_ANSWER)
    return { ...asked, prompt: `What will ${code} print?`, answer: printed };
  const [change] = changesAt(snapshot);
  return change && { ...asked, prompt: `What is \`${change.name}\` after ${code}?`, answer: change.after };
}
