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
  subscribe((state, before) => {
    const isEdited = state.draft.demo !== before.draft.demo && state.openings === before.openings;
    if (!isEdited && state.stage === before.stage && state.step === before.step && state.mode === before.mode)
      return;
    clearTimeout(timer);
    const write = () => {
      lastWrite = performance.now();
      writeAddress();
    };
    const wait = isEdited ? 0 : lastWrite + WRITE_INTERVAL - performance.now();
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
    return true;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    if (/[#&]mode=embed/.test(location.hash)) setState({ mode: "embed" });
    notify(error.message);
    return false;
  }
}

function writeAddress(): void {
  const { draft, step, mode } = getState();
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
