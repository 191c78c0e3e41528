import type { PlayerContent } from "../export/player.ts";
import { followAddress } from "../store/address.ts";
import { openDemo } from "../store/drafts.ts";
import { recordWith } from "../store/recorder.ts";
import InlineWorker from "../store/recorder.worker.ts?worker&inline";
import { setState, useStore } from "../store/store.ts";
import { mount } from "./mount.tsx";
import { Embed } from "./player/Embed.tsx";
import { Presentation } from "./player/Presentation.tsx";
import { listenFor, PLAYER_SHORTCUTS } from "./shortcuts.ts";

// The entry of the player, which needs no other script. An exported page holds its demo. In a sandboxed
// frame, where the app cannot run, `build/boot.js` loads the player and the address holds the demo.

function Player() {
  return useStore(({ mode }) => mode === "embed") ? <Embed /> : <Presentation />;
}

function start(): void {
  const content = document.querySelector("#demo")?.textContent;
  recordWith(() => new InlineWorker());
  if (content) {
    const { demo, step }: PlayerContent = JSON.parse(content);
    setState({ mode: "present" });
    openDemo(demo, { step });
  } else {
    followAddress();
    // The player has no editor, so a link to the whole app is presented.
    setState(({ mode }) => ({ mode: mode === "edit" ? "present" : mode }));
  }
  mount(<Player />);
  listenFor(PLAYER_SHORTCUTS);
}

if (document.body) start();
else addEventListener("DOMContentLoaded", start);
