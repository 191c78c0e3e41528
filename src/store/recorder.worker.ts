import type { Demo } from "../core/demo/link.ts";
import { labOf } from "../core/demo/pragmas.ts";
import { type DemoRecording, recordAmong } from "../core/demo/recordAmong.ts";
import type { Lab } from "../core/labs/lab.ts";
import { plainC } from "../core/labs/plainC.ts";
import { SourceError } from "../core/language/sourceError.ts";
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

async function attempt(labs: readonly Lab[], { source, input, inputEnds }: Demo): Promise<WorkerMessage> {
  const analysis =
    labOf(source, labs) === plainC && (await import("../core/shapes/analysis.ts").catch(() => undefined));
  if (analysis === undefined) return { kind: "unloaded" };
  const onProgress = (steps: number) => send({ kind: "progress", steps });
  try {
    return {
      kind: "recorded",
      recording: recordAmong({ labs, analysis: analysis || undefined }, source, {
        input,
        awaitsInput: !inputEnds,
        onProgress,
      }),
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { message, line, column } = error;
    return { kind: "refused", lab: labOf(source, labs).name, problem: { message, line, column } };
  }
}

addEventListener("message", async ({ data: demo }: MessageEvent<Demo>) => {
  try {
    const labs = await labsMentionedIn(demo.source).catch(() => undefined);
    if (!labs) return send({ kind: "unloaded" });
    let result = await attempt(labs, demo);
    // The name may be misspelt or in another case, and judging that takes every lab.
    if (result.kind === "refused") {
      const every = await import("../core/labs/labs.ts").catch(() => undefined);
      result = every ? await attempt(every.LABS, demo) : { kind: "unloaded" };
    }
    send(result, result.kind === "recorded" ? [...new Set(buffersOf(result.recording))] : []);
  } catch (error) {
    send({ kind: "failed", reason: String(error) });
  }
});
