import { type Demo, filesOf, recordOptionsOf } from "../core/demo/link.ts";
import { labOf } from "../core/demo/pragmas.ts";
import { type DemoRecording, type Loaded, recordAmong } from "../core/demo/recordAmong.ts";
import type { Lab } from "../core/labs/lab.ts";
import { plainC } from "../core/labs/plainC.ts";
import { SeveralMains, SourceError } from "../core/language/sourceError.ts";
import { isCppName } from "../core/trace/lines.ts";
import { buffersOf } from "../core/trace/recording.ts";
import type { Problem } from "./store.ts";

export type WorkerMessage =
  | { kind: "progress"; steps: number }
  | { kind: "recorded"; recording: DemoRecording }
  | { kind: "refused"; lab: string; problem: Problem }
  | { kind: "unloaded" }
  | { kind: "failed"; reason: string };

const LAB_FILES = import.meta.glob<Lab>("./*.lab.ts", { base: "../core/labs", import: "lab" });

const send = (message: WorkerMessage, transfer: ArrayBuffer[] = []) => postMessage(message, { transfer });

/** The labs whose names are in a `#pragma` line. The first picture need not wait for the others. */
async function labsMentionedIn(source: string): Promise<Lab[]> {
  const pragmas = source.match(/pragma.*/g)?.join() ?? "";
  const files = Object.entries(LAB_FILES).filter(([path]) =>
    pragmas.includes(path.slice("./".length, -".lab.ts".length)),
  );
  return [...(await Promise.all(files.map(([, load]) => load()))), plainC];
}

async function loadFor(demo: Demo): Promise<Loaded> {
  const labs = await labsMentionedIn(demo.source);
  if (labOf(demo.source, labs) !== plainC) return { labs };
  const isCpp = filesOf(demo).some(({ name }) => isCppName(name));
  const [extras, cpp] = await Promise.all([import("../core/demo/extras.ts"), isCpp ? loadCpp() : undefined]);
  return { labs, extras, cpp };
}

function loadCpp() {
  return import("../core/demo/cpp.ts");
}

/** All that a demo which was refused might need. */
async function loadEverything({ lab }: { lab: string }): Promise<Loaded> {
  const [{ LABS }, extras, cpp] = await Promise.all([
    import("../core/labs/labs.ts"),
    import("../core/demo/extras.ts"),
    lab === plainC.name ? loadCpp() : undefined,
  ]);
  return { labs: LABS, extras, cpp };
}

function attempt(loaded: Loaded, demo: Demo): WorkerMessage {
  const { source, input, inputEnds } = demo;
  const onProgress = (steps: number) => send({ kind: "progress", steps });
  try {
    return {
      kind: "recorded",
      recording: recordAmong(loaded, source, {
        ...recordOptionsOf(demo),
        input,
        awaitsInput: !inputEnds,
        onProgress,
      }),
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { message, line, column, file } = error;
    const choices = error instanceof SeveralMains ? error.choices : undefined;
    return {
      kind: "refused",
      lab: labOf(source, loaded.labs).name,
      problem: { message, line, column, file, choices },
    };
  }
}

addEventListener("message", async ({ data: demo }: MessageEvent<Demo>) => {
  try {
    const needed = await loadFor(demo).catch(() => undefined);
    if (!needed) return send({ kind: "unloaded" });
    let result = attempt(needed, demo);
    // A lab's script may call the C library, or misspell the lab's name, and pasted text may be C++.
    // Judging that takes everything.
    if (result.kind === "refused") {
      const everything = await loadEverything(result).catch(() => undefined);
      result = everything ? attempt(everything, demo) : { kind: "unloaded" };
    }
    send(result, result.kind === "recorded" ? [...new Set(buffersOf(result.recording))] : []);
  } catch (error) {
    send({ kind: "failed", reason: String(error) });
  }
});
