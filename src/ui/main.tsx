import { followAddress } from "../store/address.ts";
import { importChunk, keepRetrying } from "../store/loading.ts";
import { recordWith } from "../store/recorder.ts";
import { getState, showDialog, subscribe } from "../store/store.ts";
import { App } from "./App.tsx";
import { mount } from "./mount.tsx";
import { stopPresenting, togglePresenting } from "./presenting.ts";
import { listenFor, PLAYER_SHORTCUTS } from "./shortcuts.ts";
import "./styles/app.css";

// The entry of the app. In a frame with no origin, `build/boot.js` starts the player instead.
if (window.origin !== "null") start();

function start(): void {
  // The built chunks load one another by this name. See `build/retriable.ts`.
  Object.assign(window, { memstepImport: importChunk });
  keepRetrying();
  recordWith(() => new Worker(new URL("../store/recorder.worker.ts", import.meta.url), { type: "module" }));
  mount(<App />);
  followAddress();
  listenFor(PLAYER_SHORTCUTS);
  if (getState().mode !== "embed")
    listenFor({ "?": () => showDialog("keys"), p: togglePresenting, Escape: stopPresenting });

  // The offline copy is fetched once the first picture is up, so that it does not hold that back.
  const stopWaiting = subscribe(({ stage, mode }) => {
    if (!stage) return;
    stopWaiting();
    if (import.meta.env.PROD && mode !== "embed")
      setTimeout(() => navigator.serviceWorker?.register("sw.js").catch(() => {}), 300);
  });
}
