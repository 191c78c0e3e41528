import { decodeLink, encodeFragment, LinkError } from "../core/demo/link.ts";
import { HOME_LAB, HOME_OPENING } from "../lessons/home.ts";
import { keepDrafts, openDemo, openLab } from "./drafts.ts";
import { shelvedDrafts } from "./shelf.ts";
import { getState, type Mark, notify, setState, subscribe } from "./store.ts";

/**
 * A step is written once the steps have paused for this long, or else after `LONGEST_WAIT`. A write costs most of a
 * frame, since the browser loads the icon again. Safari allows only 100 in 10 seconds, and Chromium 200.
 */
const PAUSE = 120;
const LONGEST_WAIT = 2000;
/** How long to wait after a write that the browser refused. */
const RETRY_INTERVAL = 500;

/** The step that the address should hold. A demo that has just been opened has only that of its link. */
let wantedStep: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastWrite = -Infinity;
let onceWritten: (() => void) | undefined;

/** Opens what the address holds, and from then on keeps the demo and the step in it. */
export function followAddress(): void {
  const isLinked = openAddress(location.href);
  // A write that was waiting may have replaced the new address by the time that the event arrives.
  addEventListener("hashchange", ({ newURL }) => openAddress(newURL));
  if (getState().mode === "embed") return;
  keepDrafts();
  if (!isLinked) openLab(shelvedDrafts()[0]?.lab || HOME_LAB, HOME_OPENING);

  subscribe((state, before) => {
    const isOpened = state.openings !== before.openings;
    const hasMoved = state.stage !== before.stage || state.step !== before.step;
    if (isOpened) wantedStep = undefined;
    else if (hasMoved) wantedStep = state.step;
    if (isOpened || state.draft.demo !== before.draft.demo) writeAfter(0);
    else if (hasMoved || state.mode !== before.mode || state.marks !== before.marks)
      writeAfter(Math.min(PAUSE, lastWrite + LONGEST_WAIT - performance.now()));
  });
}

/** Loads the page afresh, as soon as the address holds the demo and the step. */
export function reloadPage(): void {
  onceWritten = () => location.reload();
  writeAfter(0);
}

function openAddress(address: string): boolean {
  const { hash } = new URL(address);
  const marks = marksInHistory();
  try {
    const link = decodeLink(hash);
    if (!link) return false;
    setState({ mode: link.view.mode ?? "edit" });
    openDemo(link.demo, link.view);
    if (marks.length > 0) setState({ marks });
    wantedStep = link.view.step;
    writeAfter(0);
    return true;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    if (/[#&]mode=embed/.test(hash)) setState({ mode: "embed" });
    notify(error.message);
    return false;
  }
}

/** Marks are no part of a link. They are kept with this tab's history entry, so that a reload finds them. */
function marksInHistory(): Mark[] {
  return Array.isArray(history.state?.marks) ? history.state.marks : [];
}

function writeAfter(delay: number): void {
  clearTimeout(timer);
  if (delay > 0) timer = setTimeout(writeAfter, delay, 0);
  else if (tryWriting()) onceWritten?.();
  else writeAfter(RETRY_INTERVAL);
}

/** Whether the address is now right. Past its limit Chromium ignores a write, and other browsers throw. */
function tryWriting(): boolean {
  const { draft, mode, marks } = getState();
  if (mode === "embed") return true;
  const hash = `#${encodeFragment(draft.demo, { step: wantedStep, mode: mode === "edit" ? undefined : mode })}`;
  const isRight = () => location.hash === hash && JSON.stringify(marksInHistory()) === JSON.stringify(marks);
  lastWrite = performance.now();
  try {
    if (!isRight()) history.replaceState({ marks }, "", hash);
  } catch {
    return false;
  }
  return isRight();
}
