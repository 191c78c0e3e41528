import type { DemoRecording } from "../core/demo/record.ts";
import { fileIndexOf, withinFile } from "../core/trace/lines.ts";
import { NONE, type Site } from "../core/trace/recording.ts";
import { rangeOf, seek } from "./playback.ts";
import { getState, type Mark, notify, setState } from "./store.ts";

// Marked lines, which a debugger calls breakpoints. The run is already recorded, so it can go back to one too.

const NO_MARKS = "Mark a line first: click its number, or press M on the current line.";

/** The lines that are marked in one of the user's files or the lab's. */
export function markedLines(marks: readonly Mark[], { module, file }: Omit<Mark, "line">): number[] {
  return marks.flatMap((mark) => (mark.module === module && mark.file === file ? mark.line : []));
}

export function toggleMark(place: Omit<Mark, "line">, line: number): void {
  const { marks, notice } = getState();
  const lines = markedLines(marks, place);
  setMarks(place, lines.includes(line) ? lines.filter((each) => each !== line) : [...lines, line]);
  if (notice === NO_MARKS) notify(undefined);
}

/** Marks or unmarks the line that this step ran. */
export function toggleMarkHere(): void {
  const { stage, step } = getState();
  if (!stage) return;
  const site = stage.recording.sites[stage.recording.steps.site[step] >> 2];
  if (site.line > 0) toggleMark(placeOf(stage.recording, site), withinFile(site.line));
}

/** Replaces the marks of one file, as when they move with its text. */
export function setMarks({ module, file }: Omit<Mark, "line">, lines: number[]): void {
  const others = getState().marks.filter((mark) => mark.module !== module || mark.file !== file);
  setState({ marks: [...others, ...lines.map((line) => ({ module, line, ...(file && { file }) }))] });
}

export function placeOf({ routines, files }: DemoRecording, { routine, line }: Site): Omit<Mark, "line"> {
  return {
    module: routines[routine].module,
    file: fileIndexOf(line) > 0 ? files[fileIndexOf(line)].name : undefined,
  };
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
export function stopsAt(recording: DemoRecording, marks: readonly Mark[]) {
  const { steps, frames, sites, routines } = recording;
  const moduleOf = (site: Site) => routines[site.routine].module;
  const isMarkedSite = sites.map((site) =>
    markedLines(marks, placeOf(recording, site)).some(
      (line) => line >= withinFile(site.line) && line <= withinFile(site.lastLine),
    ),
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
