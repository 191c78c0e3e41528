import { decodeLink, encodeFragment, LinkError } from "../core/demo/link.ts";
import { HOME_LAB } from "../lessons/openings.ts";
import { keepDrafts, openDemo, openLab } from "./drafts.ts";
import { shelvedDrafts } from "./shelf.ts";
import { getState, notify, setState, subscribe } from "./store.ts";

/** Browsers refuse to change the address much more often than this. */
const WRITE_INTERVAL = 120;

/** Opens what the address holds, and from then on keeps the demo and the step in it. */
export function followAddress(): void {
  const isLinked = openAddress();
  addEventListener("hashchange", () => openAddress());
  if (getState().mode === "embed") return;
  keepDrafts();
  if (!isLinked) openLab(shelvedDrafts()[0]?.lab || HOME_LAB);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastWrite = -Infinity;
  const write = () => {
    lastWrite = performance.now();
    writeAddress(getState().step);
  };
  subscribe((state, before) => {
    const isNewText = state.draft.demo !== before.draft.demo;
    if (
      !isNewText &&
      state.stage === before.stage &&
      state.step === before.step &&
      state.mode === before.mode
    )
      return;
    clearTimeout(timer);
    // A demo that has just been opened has no step until it is recorded.
    if (state.openings !== before.openings) return writeAddress(undefined);
    const wait = isNewText ? 0 : lastWrite + WRITE_INTERVAL - performance.now();
    if (wait > 0) timer = setTimeout(write, wait);
    else write();
  });
}

function openAddress(): boolean {
  try {
    const link = decodeLink(location.hash);
    if (!link) return false;
    setState({ mode: link.view.mode ?? "edit" });
    openDemo(link.demo, link.view);
    writeAddress(link.view.step);
    return true;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    if (/[#&]mode=embed/.test(location.hash)) setState({ mode: "embed" });
    notify(error.message);
    return false;
  }
}

function writeAddress(step: number | undefined): void {
  const { draft, mode } = getState();
  if (mode === "embed") return;
  try {
    history.replaceState(
      null,
      "",
      `#${encodeFragment(draft.demo, { step, mode: mode === "edit" ? undefined : mode })}`,
    );
  } catch {
    // Safari throws when the address changes too often. The next change catches up.
  }
}
