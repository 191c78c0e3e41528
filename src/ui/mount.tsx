import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { paletteOf } from "../scene/palette.ts";
import { titleOf } from "../scene/read/narration.ts";
import { keepPlaying } from "../store/playback.ts";
import { loadPreferences } from "../store/preferences.ts";
import { getState, type State, subscribe } from "../store/store.ts";
import "./styles/player.css";

const LONGEST_FONT_WAIT = 1500;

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
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  // Text would shift when its font arrived. The fonts load while the demo is being recorded.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_FONT_WAIT));
  void Promise.race([fonts, patience]).then(() => root.render(page));
}
