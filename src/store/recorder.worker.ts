import { type Demo, recordOptionsOf } from "../core/demo/link.ts";
import { labOf } from "../core/demo/pragmas.ts";
import { type DemoRecording, type Loaded, recordAmong } from "../core/demo/recordAmong.ts";
import type { Lab } from "../core/labs/lab.ts";
import { plainC } from "../core/labs/plainC.ts";
import { SeveralMains, SourceError } from "../core/language/sourceError.ts";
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

async function loadFor(source: string): Promise<Loaded> {
  const labs = await labsMentionedIn(source);
  return {
    labs,
    extras: labOf(source, labs) === plainC ? await import("../core/demo/extras.ts") : undefined,
  };
}

async function loadEverything(): Promise<Loaded> {
  const [{ LABS }, extras] = await Promise.all([
    import("../core/labs/labs.ts"),
    import("../core/demo/extras.ts"),
  ]);
  return { labs: LABS, extras };
}

function attempt({ labs, extras }: Loaded, demo: Demo): WorkerMessage {
  const { source, input, inputEnds } = demo;
  const onProgress = (steps: number) => send({ kind: "progress", steps });
  try {
    return {
      kind: "recorded",
      recording: recordAmong({ labs, extras }, source, {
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
      lab: labOf(source, labs).name,
      problem: { message, line, column, file, choices },
    };
  }
}

addEventListener("message", async ({ data: demo }: MessageEvent<Demo>) => {
  try {
    const needed = await loadFor(demo.source).catch(() => undefined);
    if (!needed) return send({ kind: "unloaded" });
    let result = attempt(needed, demo);
    // A lab's script may call the C library, or misspell the lab's name. Judging that takes everything.
    if (result.kind === "refused") {
      const everything = await loadEverything().catch(() => undefined);
      result = everything ? attempt(everything, demo) : { kind: "unloaded" };
    }
    send(result, result.kind === "recorded" ? [...new Set(buffersOf(result.recording))] : []);
  } catch (error) {
    send({ kind: "failed", reason: String(error) });
  }
});
