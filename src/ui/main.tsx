import { followAddress } from "../store/address.ts";
import { recordWith } from "../store/recorder.ts";
import { getState, showDialog, subscribe } from "../store/store.ts";
import { App } from "./App.tsx";
import { mount } from "./mount.tsx";
import { stopPresenting, togglePresenting } from "./presenting.ts";
import { listenFor, PLAYER_SHORTCUTS } from "./shortcuts.ts";
import "./styles/app.css";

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
