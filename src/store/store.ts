import { create } from "zustand";
import { type Demo, demoOf } from "../core/demo/link.ts";
import type { Position } from "../core/language/sourceError.ts";
import type { Theme } from "../scene/palette.ts";
import type { Question } from "../scene/question.ts";
import type { StepRange } from "../scene/read/timeline.ts";
import type { Stage } from "../scene/stage.ts";

// The page's one state: the demo that is being edited, its recording and the step that is shown. The other files here
// change it and keep it: `recorder.ts` reruns the demo, `address.ts` writes the link, and `drafts.ts` saves the work.

/** The demo being worked on. */
export interface Draft {
  /** Names it in storage, where it goes when it is first changed. */
  id: string;
  /** That of the stored copy, when this tab last read or wrote it. */
  revision?: string;
  lab: string;
  demo: Demo;
}

export interface Problem extends Position {
  message: string;
  /** Set in a program of several files. */
  file?: string;
  /** The sources that have a `main`, if one must be chosen. */
  choices?: string[];
}

export interface Verdict {
  question: Question;
  given: string;
  isRight: boolean;
}

/** A marked line, in the user's text or, with a `module`, in that file of the lab's code. */
export interface Mark {
  module: string;
  /** The user's file that it is in, unless that is the first. */
  file?: string;
  line: number;
}

/** The boundaries between panes that can be dragged. */
export const SPLITS = ["codeColumn", "labColumn", "script", "output", "slideColumn", "slideOutput"] as const;
export type SplitName = (typeof SPLITS)[number];

export type Mode = "edit" | "present" | "embed";
export type DialogName = "lessons" | "share" | "keys" | "settings" | "input";

export interface State {
  draft: Draft;
  /** Counts the demos opened, so that what belongs to one is not carried to the next. */
  openings: number;
  /** The last recording that succeeded. It stays while the text is in error. */
  stage?: Stage;
  problem?: Problem;
  /** The steps made so far, while a recording is under way. */
  progress?: number;
  wasCancelled: boolean;

  step: number;
  /** The steps that an embed plays. */
  range?: StepRange;
  isPlaying: boolean;
  speed: number;
  marks: Mark[];

  /** The file in the editor. Without one, or with a name that is gone, it is the first. */
  shownFile?: string;
  /** Set while a name is being typed: for a new file, or for the one that is shown. */
  naming?: "new" | "shown";
  /** The code page that the last files were read in, if that was an unsure guess. */
  codePage?: { name: string; change(name: string): void };

  isQuizOn: boolean;
  question?: Question;
  /** By the step that was asked about. */
  verdicts: Map<number, Verdict>;

  mode: Mode;
  dialog?: DialogName;
  notice?: string;
  /** The parts of the page whose scripts failed to load, such as "the editor". */
  unloaded: string[];
  theme: Theme;
  textScale: number;
  /** The first pane's share in percent, for each boundary that the user has dragged. */
  shares: Partial<Record<SplitName, number>>;
}

/** The state alone. The other files in this folder hold what changes it. */
export const useStore = create<State>(() => ({
  draft: { id: "", lab: "", demo: demoOf("") },
  openings: 0,
  wasCancelled: false,
  step: 0,
  isPlaying: false,
  speed: 1,
  marks: [],
  isQuizOn: false,
  verdicts: new Map(),
  mode: "edit",
  unloaded: [],
  theme: "light",
  textScale: 1,
  shares: {},
}));

export const { getState, setState, subscribe } = useStore;

export function notify(notice: string | undefined): void {
  setState({ notice });
}

export function showDialog(dialog: DialogName | undefined): void {
  setState({ dialog, isPlaying: false });
}
