import { HOUSEKEEPING, WORD_SHIFT } from "../../core/memory/log/writeLog.ts";
import { Image } from "../../core/memory/image.ts";
import { type CType, isScalar } from "../../core/memory/types.ts";
import { baseName, fileIndexOf, withinFile } from "../../core/trace/lines.ts";
import type { Call, Snapshot } from "./snapshot.ts";
import { formatValue } from "./names.ts";
import { formatScalar } from "./values.ts";

const LONGEST_SEARCH = 4096;

export interface Local {
  name: string;
  value: string;
  /** The line that declares it. */
  line: number;
  isWritten: boolean;
}

/** A call as the code panel shows it. */
export interface RunningCall {
  frame: number;
  /** Such as `requeue(1, 2)` or `script:7`. Empty for a script that only calls `main`, or has ended. */
  label: string;
  /** The structure file that it is in, when the lab has several. */
  layer: string;
  source: string;
  firstLine: number;
  lastLine: number;
  current: { first: number; last: number };
  locals: Local[];
}

/** The running calls, the script first. */
export function runningCalls(snapshot: Snapshot): RunningCall[] {
  const { recording } = snapshot;
  return snapshot.calls.map((call, depth) => {
    const { frame, routine, site } = call;
    const globals = depth === 0 ? snapshot.globals.filter(({ origin }) => origin === "user") : [];
    const slots = [...globals, ...call.slots].filter(({ origin }) => origin !== "temporary");
    return {
      frame,
      label: labelOf(snapshot, depth),
      layer: recording.modules.size > 1 ? routine.module : "",
      source: recording.modules.get(routine.module) ?? recording.files[fileIndexOf(site.line)].text,
      firstLine: depth === 0 ? 1 : withinFile(routine.firstLine),
      lastLine: depth === 0 ? Infinity : withinFile(routine.lastLine),
      current: { first: withinFile(site.line), last: withinFile(site.lastLine) },
      locals: slots.map(({ name, address, type, line }) => ({
        name,
        line: withinFile(line),
        value: formatValue(snapshot, address, type),
        isWritten: snapshot.isWritten(address, Math.min(type.size, 256)),
      })),
    };
  });
}

function labelOf(snapshot: Snapshot, depth: number): string {
  const { calls, omittedCalls } = snapshot;
  const { routine, site } = calls[depth];
  const { files } = snapshot.recording;
  const file = files.length > 1 ? ` ${baseName(files[fileIndexOf(site.line)].name)}` : "";
  const line = routine.module || site.line === 0 ? "" : `${file}:${withinFile(site.line)}`;
  const isIdle = calls[1]?.routine.name === "main" || (calls.length === 1 && site.kind === "end");
  if (depth === 0) return isIdle ? "" : `script${line}`;
  const gap =
    omittedCalls > 0 && depth === calls.length / 2 ? `… ${omittedCalls.toLocaleString("en")} more › ` : "";
  return gap + signatureOf(snapshot, calls[depth]) + line;
}

function signatureOf(snapshot: Snapshot, { routine, frame }: Call): string {
  const { variables, frames } = snapshot.recording;
  const isWritten = (id: number) =>
    !snapshot.recording.isCpp ||
    (variables[id].origin !== "hidden" && !/^(this|captures)$/.test(variables[id].name));
  const values = routine.params.filter(isWritten).map((id) => {
    const { name, type, offset, origin } = variables[id];
    const isBrief = origin !== "hidden" && isScalar(type) && type.kind !== "pointer";
    return (
      (isBrief && asPassed(snapshot, frames.firstStep[frame], frames.base[frame] + offset, type)) || name
    );
  });
  return `${routine.name}(${values.join(", ")})`;
}

/** A parameter's value on entry, whatever was assigned to it since. Undefined if the call is too long to search. */
function asPassed(snapshot: Snapshot, entry: number, address: number, type: CType): string | undefined {
  const { steps, writes } = snapshot.recording;
  const [start, end] = [steps.writeEnd[entry], steps.writeEnd[snapshot.step]];
  if (end - start > LONGEST_SEARCH) return undefined;
  const image = new Image(8);
  for (const index of [0, 1]) {
    const word = (address >> 2) + index;
    const write = writes.place
      .subarray(start, end)
      .findIndex((place) => place >>> WORD_SHIFT === word && !(place & HOUSEKEEPING));
    image.words[index] = write < 0 ? snapshot.memory.words[word] : writes.before[start + write];
    image.shadow[index] = snapshot.memory.shadow[word];
  }
  return formatScalar(image, address & 3, type);
}
