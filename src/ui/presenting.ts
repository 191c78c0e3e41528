import { getState, setState } from "../store/store.ts";

/** Where full screen is refused, as on an iPhone, the presentation still fills the window. */
export function enterFullScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function togglePresenting(): void {
  if (getState().mode === "present") return stopPresenting();
  setState({ mode: "present" });
  enterFullScreen();
}

export function stopPresenting(): void {
  if (getState().mode !== "present") return;
  setState({ mode: "edit" });
  if (document.fullscreenElement) void document.exitFullscreen();
}
