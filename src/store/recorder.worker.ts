import type { Demo } from "../core/demo/link.ts";
import { labOf } from "../core/demo/pragmas.ts";
import { type DemoRecording, record } from "../core/demo/record.ts";
import { SourceError } from "../core/language/sourceError.ts";
import { buffersOf } from "../core/trace/recording.ts";
import type { Problem } from "./store.ts";

export type WorkerMessage =
  | { kind: "progress"; steps: number }
  | { kind: "recorded"; recording: DemoRecording }
  | { kind: "refused"; lab: string; problem: Problem }
  | { kind: "failed"; reason: string };

const send = (message: WorkerMessage, transfer: ArrayBuffer[] = []) => postMessage(message, { transfer });

addEventListener("message", ({ data: { source, input, inputEnds } }: MessageEvent<Demo>) => {
  try {
    const onProgress = (steps: number) => send({ kind: "progress", steps });
    const recording = record(source, { input, awaitsInput: !inputEnds, onProgress });
    send({ kind: "recorded", recording }, [...new Set(buffersOf(recording))]);
  } catch (error) {
    if (!(error instanceof SourceError)) return send({ kind: "failed", reason: String(error) });
    const { message, line, column } = error;
    send({ kind: "refused", lab: labOf(source).name, problem: { message, line, column } });
  }
});
