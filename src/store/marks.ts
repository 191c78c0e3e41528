import { NONE, type Recording, type Site } from "../core/trace/recording.ts";
import { rangeOf, seek } from "./playback.ts";
import { getState, type Mark, notify, setState } from "./store.ts";

// Marked lines, which a debugger calls breakpoints. The run is already recorded, so it can go back to one too.

const NO_MARKS = "Mark a line first: click its number, or press M on the current line.";

export function isMarked(marks: readonly Mark[], module: string, line: number): boolean {
  return marks.some((mark) => mark.module === module && mark.line === line);
}

export function toggleMark(module: string, line: number): void {
  const { marks, notice } = getState();
  const others = marks.filter((mark) => mark.module !== module || mark.line !== line);
  setState({ marks: others.length < marks.length ? others : [...marks, { module, line }] });
  if (notice === NO_MARKS) notify(undefined);
}

/** Marks or unmarks the line that this step ran. */
export function toggleMarkHere(): void {
  const { stage, step } = getState();
  if (!stage) return;
  const { steps, sites, routines } = stage.recording;
  const { routine, line } = sites[steps.site[step] >> 2];
  if (line > 0) toggleMark(routines[routine].module, line);
}

/** Replaces the marks in the user's text, which move as it is edited. */
export function moveMarks(lines: number[]): void {
  const inLab = getState().marks.filter(({ module }) => module);
  setState({ marks: [...inLab, ...lines.map((line) => ({ module: "", line }))] });
}

/** Runs to the nearest mark in a direction, or to that end of the run if it meets none. */
export function runToMark(direction: 1 | -1): void {
  const state = getState();
  if (state.marks.length === 0) return notify(NO_MARKS);
  if (!state.stage) return;
  const isStop = stopsAt(state.stage.recording, state.marks);
  const { first, last } = rangeOf(state);
  let step = state.step + direction;
  while (step > first && step < last && !isStop(step)) step += direction;
  seek(step);
}

/**
 * Tells whether a step ran a marked line. A line of the script that calls into a lab stays lit for the
 * whole call, so it stops once, where the call begins.
 */
export function stopsAt({ steps, frames, sites, routines }: Recording, marks: readonly Mark[]) {
  const moduleOf = (site: Site) => routines[site.routine].module;
  const isMarkedSite = sites.map((site) =>
    marks.some(({ module, line }) => module === moduleOf(site) && line >= site.line && line <= site.lastLine),
  );
  /** The site of the script's call of the lab's routine that a step is directly in, if any. */
  const scriptCallOf = (step: number) => {
    const frame = steps.frame[step];
    if (frames.parent[frame] === NONE || !routines[frames.routine[frame]].module) return NONE;
    return moduleOf(sites[frames.callSite[frame]]) ? NONE : frames.callSite[frame];
  };
  return (step: number): boolean => {
    const site = steps.site[step] >> 2;
    if (isMarkedSite[site]) return step === 0 || scriptCallOf(step - 1) !== site;
    return frames.firstStep[steps.frame[step]] === step && isMarkedSite[scriptCallOf(step)] === true;
  };
}
