import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { paletteOf } from "../scene/palette.ts";
import { titleOf } from "../scene/read/narration.ts";
import { keepPlaying } from "../store/playback.ts";
import { loadPreferences } from "../store/preferences.ts";
import { getState, type State, subscribe } from "../store/store.ts";
import "./styles/player.css";

function dressPage({ theme, stage }: State): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(paletteOf(theme))) style.setProperty(`--${name}`, colour);
  style.colorScheme = theme;
  const title = stage && titleOf(stage.recording);
  document.title = title ? `${title.replaceAll("`", "")} · Memstep` : "Memstep";
}

/** What the app and the exported player both do at start. */
export function mount(page: ReactNode): void {
  loadPreferences();
  dressPage(getState());
  subscribe(
    (state, before) => (state.theme !== before.theme || state.stage !== before.stage) && dressPage(state),
  );
  keepPlaying();
  createRoot(document.body.appendChild(document.createElement("div"))).render(page);
}
