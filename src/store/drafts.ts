import { type Demo, demoOf, filesOf, type LinkView, versionOf } from "../core/demo/link.ts";
import { LIMITS } from "../core/memory/limits.ts";
import { userLineAt } from "../core/trace/replay/atStep.ts";
import { rangeOf } from "./playback.ts";
import { type Landing, rerun } from "./recorder.ts";
import { newId, shelve, shelvedDrafts } from "./shelf.ts";
import { type Draft, getState, type Mark, notify, setState, subscribe } from "./store.ts";

export const TYPING_PAUSE = 200;
const CLOSING_CAPTION = /(?<=\n)(?:\/\/\/.*\n){1,20}$/;

/** Where this tab left off in each lab. */
const leftOff = new Map<string, { draft: Draft; step?: number }>();
/** The marks of the demos that this tab has had open, by draft. */
const marksOf = new Map<string, Mark[]>();
let keepsDrafts = false;

/** From now on, changes are stored in the browser. */
export function keepDrafts(): void {
  keepsDrafts = true;
  // A draft's lab is known only once the recorder has read it.
  subscribe(({ draft }, { draft: before }) => {
    if (draft.revision && draft.id === before.id && draft.lab !== before.lab) keepDraft();
  });
}

export function keepDraft(): void {
  if (keepsDrafts) setState({ draft: shelve(getState().draft) });
}

export function openDraft(draft: Draft, { step, from, to }: LinkView = {}): void {
  const state = getState();
  const wasShown = state.stage?.recording.source === state.draft.demo.source;
  leftOff.set(state.draft.lab, { draft: state.draft, step: wasShown ? state.step : undefined });
  leftOff.delete(draft.lab);
  marksOf.set(state.draft.id, state.marks);
  const marks = marksOf.get(draft.id) ?? [];
  const range = (from ?? to) === undefined ? undefined : { first: from ?? 0, last: to ?? Infinity };
  setState({
    draft,
    range,
    marks,
    openings: state.openings + 1,
    problem: undefined,
    dialog: undefined,
    shownFile: undefined,
    codePage: undefined,
  });
  rerun(({ openingStep }) => ({
    step: Math.min(Math.max(step ?? from ?? openingStep, from ?? 0), Math.max(to ?? Infinity, from ?? 0)),
  }));
}

/** Opening never overwrites: the demo is a new draft, unless the very same one is stored. */
export function openDemo(demo: Demo, view?: LinkView, lab = ""): void {
  const contentOf = (each: Demo) =>
    JSON.stringify([
      each.source,
      each.input,
      each.inputEnds,
      versionOf(each) > 1 && [filesOf(each), each.main],
    ]);
  const content = contentOf(demo);
  const isSame = (draft: Draft) => draft.demo.source === demo.source && contentOf(draft.demo) === content;
  openDraft(shelvedDrafts().find(isSame) ?? { id: newId(), lab, demo }, view);
}

/** Opens the user's last demo in a lab, or `opening` if there is none. */
export function openLab(lab: string, opening: string): void {
  if (getState().draft.lab === lab) return;
  const { draft = shelvedDrafts().find((each) => each.lab === lab), step } = leftOff.get(lab) ?? {};
  if (draft) openDraft(draft, { step });
  else {
    openDemo(demoOf(opening), {}, lab);
    rerun(firstSight);
  }
}

/** A whole program starts with empty memory, so its lesson opens once its first caption has built something. */
const firstSight: Landing = ({ routines, captionSteps, openingStep }) => ({
  step: routines.some(({ name }) => name === "main") ? (captionSteps.step[1] ?? 1) - 1 : openingStep,
});

export function replaceDemo(demo: Demo, delay?: number, landing?: Landing): void {
  const changed = { ...getState().draft, demo };
  setState({ draft: keepsDrafts ? shelve(changed) : changed });
  rerun(landing, delay);
}

function change(changes: Partial<Demo>, landing?: Landing, delay?: number): void {
  replaceDemo({ ...getState().draft.demo, ...changes }, delay, landing);
}

export function editSource(source: string): void {
  change({ source }, undefined, TYPING_PAUSE);
}

/** Adds statements to the end of the script, and plays them. */
export function appendAndPlay(code: string): void {
  const { demo, revision } = getState().draft;
  const text = `${demo.source.trimEnd()}\n`;
  // In a demo that the user did not write, the closing caption is not about what they add.
  const before = revision
    ? text
    : text.replace(
        CLOSING_CAPTION,
        (lines) => `${lines.replace(/^\/\/\//gm, "//")}/// Your own operations.\n`,
      );
  const line = before.split("\n").length;
  change({ source: `${before}${code}\n` }, (recording) => {
    const { statementSteps, lastStep } = recording;
    const first = statementSteps.find((step) => step <= lastStep && userLineAt(recording, step) >= line);
    if (first !== undefined) return { step: first - 1, isPlaying: true };
    return { step: lastStep, notice: `The run stops before line ${line}, so that operation has not run.` };
  });
}

/** Answers a program that waits for input, and goes on to where it next waits or ends. */
export function typeInput(text: string, inputEnds = false): void {
  const state = getState();
  const input = state.draft.demo.input + text;
  if (input.length > LIMITS.inputBytes)
    return notify(`Input can be at most ${LIMITS.inputBytes / 1024} KiB.`);
  const { first } = rangeOf(state);
  const range = state.range && { first, last: Infinity };
  change({ input, inputEnds }, ({ lastStep }) => ({ step: lastStep, range, verdicts: state.verdicts }));
}

export function replaceInput(input: string, inputEnds: boolean): void {
  change({ input: input.replace(/(?<=[^\n])$/, "\n"), inputEnds });
}
