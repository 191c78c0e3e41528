import { chaptersOf } from "../scene/read/narration.ts";
import { runToMark, toggleMarkHere } from "../store/marks.ts";
import {
  answer,
  changeSpeed,
  goOut,
  goOver,
  goToOperation,
  seek,
  stepBack,
  stepForward,
  togglePlay,
  toggleQuiz,
} from "../store/playback.ts";
import { getState } from "../store/store.ts";

/** By `KeyboardEvent.key`, with `Shift+` before a named key. */
export type Shortcuts = Record<string, () => void>;

function goToChapter(direction: 1 | -1): void {
  const { stage, step } = getState();
  const starts = stage ? chaptersOf(stage.recording).map((chapter) => chapter.step) : [];
  seek(
    (direction > 0 ? starts.find((start) => start > step) : starts.findLast((start) => start < step)) ?? step,
  );
}

function choose(index: number): void {
  const choice = getState().question?.choices[index];
  if (choice) answer(choice.label);
}

export const PLAYER_SHORTCUTS: Shortcuts = {
  ArrowRight: stepForward,
  ArrowLeft: stepBack,
  PageDown: stepForward,
  PageUp: stepBack,
  "Shift+ArrowRight": () => goOver(1),
  "Shift+ArrowLeft": () => goOver(-1),
  o: () => goOut(1),
  O: () => goOut(-1),
  "]": () => goToOperation(1),
  "[": () => goToOperation(-1),
  ".": () => goToChapter(1),
  ",": () => goToChapter(-1),
  m: toggleMarkHere,
  F9: toggleMarkHere,
  n: () => runToMark(1),
  N: () => runToMark(-1),
  F8: () => runToMark(1),
  "Shift+F8": () => runToMark(-1),
  Home: () => seek(0),
  End: () => seek(Infinity),
  " ": togglePlay,
  ">": () => changeSpeed(1),
  "<": () => changeSpeed(-1),
  q: toggleQuiz,
  ...Object.fromEntries(Array.from({ length: 9 }, (_, index) => [index + 1, () => choose(index)])),
};

/** False for a key that the focused control needs, or that belongs to the browser. */
export function isForShortcuts({
  target,
  key,
  ctrlKey,
  metaKey,
  altKey,
  defaultPrevented,
}: KeyboardEvent): boolean {
  // A dialog takes the keys only once it is on screen, since its script may fail to load.
  if (ctrlKey || metaKey || altKey || defaultPrevented || document.querySelector(".dialog")) return false;
  if (!(target instanceof Element)) return true;
  if (target.closest("textarea, [contenteditable=true]")) return false;
  if (target.matches("select")) return key.startsWith("Page") || key === "ArrowLeft" || key === "ArrowRight";
  if (target.matches("input:not([type=checkbox], .timeline *)")) return false;
  return key !== " " || !target.matches("button, a, summary, [type=checkbox]");
}

export function listenFor(shortcuts: Shortcuts): void {
  const actions = new Map(Object.entries(shortcuts));
  addEventListener("keydown", (event) => {
    const action = actions.get(event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key);
    if (!action || !isForShortcuts(event)) return;
    event.preventDefault();
    action();
  });
}
