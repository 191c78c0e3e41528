import type { PlayerContent } from "../export/player.ts";
import { openDemo } from "../store/drafts.ts";
import { recordWith } from "../store/recorder.ts";
import InlineWorker from "../store/recorder.worker.ts?worker&inline";
import { setState } from "../store/store.ts";
import { mount } from "./mount.tsx";
import { Presentation } from "./player/Presentation.tsx";
import { listenFor, PLAYER_SHORTCUTS } from "./shortcuts.ts";

// The entry of the exported player, which holds its demo and needs nothing else.

const { demo, step }: PlayerContent = JSON.parse(document.querySelector("#demo")?.textContent ?? "");
recordWith(() => new InlineWorker());
setState({ mode: "present" });
mount(<Presentation />);
openDemo(demo, { step });
listenFor(PLAYER_SHORTCUTS);
