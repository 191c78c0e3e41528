import { type Demo, filesOf, withFiles } from "../core/demo/link.ts";
import { problemWith } from "../core/program/limits.ts";
import { userLineAt } from "../core/trace/replay/atStep.ts";
import { fileIndexOf, isSourceName, normalised, type ProgramFile } from "../core/trace/lines.ts";
import { replaceDemo, TYPING_PAUSE } from "./drafts.ts";
import { getState, type Mark, notify, setState, type State, subscribe } from "./store.ts";

// The files of the demo that is being edited, and which of them the editor shows.

interface Change {
  before: Pick<State, "marks" | "shownFile"> & { demo: Demo };
  /** The demo just after it. It can be undone whenever the demo is that again. */
  after: string;
}

const changes: Change[] = [];

export function shownFileOf({ draft, shownFile }: Pick<State, "draft" | "shownFile">): ProgramFile {
  const files = filesOf(draft.demo);
  return files.find(({ name }) => name === shownFile) ?? files[0];
}

/** The name of the file that this step's line is in. */
export function runningFileOf({ stage, step }: State): string | undefined {
  return stage?.recording.files[fileIndexOf(userLineAt(stage.recording, step))].name;
}

export function showFile(shownFile: string | undefined): void {
  if (shownFile !== getState().shownFile) setState({ shownFile });
}

/** Has the editor follow the steps from file to file, also past new input, but not while its code is being edited. */
export function followSteps(): () => void {
  let opening: number | undefined;
  let hasNewInput = false;
  const follow = (state: State, before?: State) => {
    const { demo } = state.draft;
    const old = before?.draft.demo ?? demo;
    if (demo !== old) hasNewInput = demo.input !== old.input || demo.inputEnds !== old.inputEnds;
    const isFirstResult =
      opening !== state.openings && (state.stage !== before?.stage || state.problem !== before?.problem);
    if (isFirstResult && state.progress === undefined) {
      opening = state.openings;
      showFile(state.problem ? state.problem.file : state.step > 0 ? runningFileOf(state) : undefined);
    } else if (state.stage === before?.stage ? state.step !== before?.step : hasNewInput)
      showFile(runningFileOf(state));
  };
  follow(getState());
  return subscribe(follow);
}

/** An edit keeps the step, but text that replaces a whole file is shown from its start. */
export function editShownFile(text: string, isReplaced = false): void {
  const state = getState();
  const { name } = shownFileOf(state);
  const files = filesOf(state.draft.demo).map((file) => (file.name === name ? { ...file, text } : file));
  replaceDemo(
    withFiles(state.draft.demo, files),
    TYPING_PAUSE,
    isReplaced ? ({ openingStep }) => ({ step: openingStep }) : undefined,
  );
}

export function chooseMain(main: string): void {
  replaceDemo({ ...getState().draft.demo, main });
  showFile(main);
}

/** A file takes the place of one of the same name. Returns whether they could be added. */
export function addFiles(added: ProgramFile[]): boolean {
  const old = filesOf(getState().draft.demo);
  const kept = old.map((file) => added.find(({ name }) => name === file.name) ?? file);
  return change([...kept, ...added.filter((file) => !kept.includes(file))], added[0].name);
}

export function createFile(typed: string): boolean {
  const name = checkedName(typed);
  return name !== undefined && addFiles([{ name, text: "" }]);
}

export function renameFile(from: string, typed: string): boolean {
  if (typed === from) return true;
  const name = checkedName(typed);
  const { draft, marks } = getState();
  if (name === undefined) return false;
  const files = filesOf(draft.demo).map((file) => (file.name === from ? { ...file, name } : file));
  const moved = marks.map((mark) => (mark.file === from ? { ...mark, file: name } : mark));
  return change(files, name, moved, draft.demo.main === from ? name : draft.demo.main);
}

export function deleteFile(name: string): void {
  const { draft, marks } = getState();
  const rest = filesOf(draft.demo).filter((file) => file.name !== name);
  const isFirst = name === filesOf(draft.demo)[0].name;
  const first = isFirst ? rest.find((file) => isSourceName(file.name)) : rest[0];
  if (!first) return notify("A program needs at least one source.");
  const kept = marks.filter((mark) => mark.file !== (isFirst ? undefined : name));
  const moved = kept.map((mark) => (mark.file === first.name ? { ...mark, file: undefined } : mark));
  change([first, ...rest.filter((file) => file !== first)], undefined, moved);
  notify(`Deleted \`${name}\`. Undo brings it back.`);
}

/** Takes back the last change to the set of files, if nothing has been typed since. Returns whether it did. */
export function undoFileChange(): boolean {
  const last = changes.at(-1);
  if (!last || last.after !== JSON.stringify(filesOf(getState().draft.demo))) return false;
  const { demo, ...rest } = (changes.pop() as Change).before;
  replaceDemo({ ...withFiles(getState().draft.demo, filesOf(demo)), main: demo.main });
  setState({ ...rest, notice: undefined });
  return true;
}

function checkedName(typed: string): string | undefined {
  const name = normalised(typed.trim().replaceAll("\\", "/"));
  const isTaken = filesOf(getState().draft.demo).some((file) => file.name === name);
  if (name && !isTaken && !/^\.\.|[`\p{Cc}]/u.test(name)) return name;
  notify(isTaken ? `There is already a file \`${name}\`.` : "Give the file a name, such as `list.h`.");
  return undefined;
}

function change(
  files: ProgramFile[],
  shownFile?: string,
  marks: Mark[] = getState().marks,
  main = getState().draft.demo.main,
): boolean {
  const state = getState();
  const problem = problemWith(files);
  notify(problem);
  if (problem) return false;
  changes.push({
    before: { demo: state.draft.demo, marks: state.marks, shownFile: state.shownFile },
    after: JSON.stringify(files),
  });
  replaceDemo({ ...withFiles(state.draft.demo, files), main });
  setState({ shownFile, marks });
  return true;
}
