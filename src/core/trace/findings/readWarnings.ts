import { explainMisread, explainUnsetRead } from "./readWording.ts";
import type { Recorder } from "../recorder.ts";

/** Turns the doubtful reads that memory notices into warnings. */
export function warnOfReads(recorder: Recorder): void {
  const { memory, findings } = recorder;
  memory.onUnsetRead = (access, address) =>
    findings.warn("uninitialised-read", `${access.line || recorder.line()} ${access.text}`, () =>
      explainUnsetRead(recorder, access, address),
    );
  memory.onPointerMisread = (access, address) =>
    findings.warn("precondition", `misread ${access.line}`, () => explainMisread(recorder, access, address));
}
