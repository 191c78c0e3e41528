import { type Demo, filesOf, recordOptionsOf } from "../core/demo/link.ts";
import { labOf } from "../core/demo/pragmas.ts";
import { type DemoRecording, type Loaded, recordAmong } from "../core/demo/recordAmong.ts";
import type { Lab } from "../core/labs/lab.ts";
import { plainC } from "../core/labs/plainC.ts";
import { SeveralMains, SourceError } from "../core/language/sourceError.ts";
import { isCppName } from "../core/trace/lines.ts";
import { buffersOf } from "../core/trace/recording.ts";
import { loadCommonC, loadDeferred, missesDeferred, needDeferred } from "./deferred.ts";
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

/** Once these are here, no demo is tried without them first. */
let cpp: Loaded["cpp"];
let everyLab: Loaded["labs"] | undefined;

async function loadCpp(): Promise<void> {
  // Compiling is too slow to be done twice for want of a deferred part.
  [cpp] = await Promise.all([import("../core/demo/cpp.ts"), loadDeferred()]);
}

/** From then on a lab's script gets the C library too. */
async function loadEveryLab(): Promise<void> {
  const [{ LABS }] = await Promise.all([import("../core/labs/labs.ts"), import("../core/demo/extras.ts")]);
  everyLab = LABS;
}

async function loadFor(demo: Demo): Promise<Loaded> {
  const labs = everyLab ?? (await labsMentionedIn(demo.source));
  if (labOf(demo.source, labs) !== plainC && !everyLab) return { labs };
  const isCpp = filesOf(demo).some(({ name }) => isCppName(name));
  const [extras] = await Promise.all([import("../core/demo/extras.ts"), isCpp ? loadCpp() : loadCommonC()]);
  return { labs, extras, cpp };
}

function attempt(loaded: Loaded, demo: Demo): WorkerMessage {
  const { source, input, inputEnds } = demo;
  const onProgress = (steps: number) => {
    // A long run starts over now, rather than at a fault near its end.
    needDeferred();
    send({ kind: "progress", steps });
  };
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

/** Records a demo once the part on its way has come, and again each time that another might change the result. */
async function answer(demo: Demo, part = Promise.resolve()): Promise<WorkerMessage> {
  const loaded = await part.then(() => loadFor(demo)).catch(() => undefined);
  if (!loaded) return { kind: "unloaded" };
  let result: WorkerMessage | undefined;
  try {
    result = attempt(loaded, demo);
  } catch (error) {
    if (!missesDeferred()) throw error;
  }
  if (!result || missesDeferred()) return answer(demo, loadDeferred());
  if (result.kind !== "refused") return result;
  // Pasted text may be C++.
  if (result.lab === plainC.name && !cpp) return answer(demo, loadCpp());
  // A lab's script may call the C library, or misspell the lab's name.
  return everyLab ? result : answer(demo, loadEveryLab());
}

addEventListener("message", async ({ data: demo }: MessageEvent<Demo>) => {
  try {
    const result = await answer(demo);
    send(result, result.kind === "recorded" ? [...new Set(buffersOf(result.recording))] : []);
  } catch (error) {
    send({ kind: "failed", reason: String(error) });
  }
});
