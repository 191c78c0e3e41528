import { isScalar } from "../../core/memory/types.ts";
import type { Call, Moment } from "./moment.ts";
import { formatValue } from "./values.ts";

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
  /** Such as `requeue(1, 2)` or `script:7`. Empty for a script that only calls `main`. */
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
export function runningCalls(moment: Moment): RunningCall[] {
  const { recording } = moment;
  return moment.calls.map((call, depth) => {
    const { frame, routine, site } = call;
    const globals = depth === 0 ? moment.globals.filter(({ origin }) => origin === "user") : [];
    const slots = [...globals, ...call.slots].filter(({ origin }) => origin !== "temporary");
    return {
      frame,
      label: labelOf(moment, depth),
      layer: recording.modules.size > 1 ? routine.module : "",
      source: recording.modules.get(routine.module) ?? recording.source,
      firstLine: depth === 0 ? 1 : routine.firstLine,
      lastLine: depth === 0 ? Infinity : routine.lastLine,
      current: { first: site.line, last: site.lastLine },
      locals: slots.map(({ name, address, type, line }) => ({
        name,
        line,
        value: formatValue(moment, address, type),
        isWritten: moment.isWritten(address, Math.min(type.size, 256)),
      })),
    };
  });
}

function labelOf(moment: Moment, depth: number): string {
  const { calls, omittedCalls } = moment;
  const { routine, site } = calls[depth];
  const line = routine.module || site.line === 0 ? "" : `:${site.line}`;
  if (depth === 0) return calls[1]?.routine.name === "main" ? "" : `script${line}`;
  const gap =
    omittedCalls > 0 && depth === calls.length / 2 ? `… ${omittedCalls.toLocaleString("en")} more › ` : "";
  return gap + signatureOf(moment, calls[depth]) + line;
}

function signatureOf(moment: Moment, { routine, frame }: Call): string {
  const { variables, frames } = moment.recording;
  const values = routine.params.map((id) => {
    const { name, type, offset, origin } = variables[id];
    const isBrief = origin !== "hidden" && isScalar(type) && type.kind !== "pointer";
    return isBrief ? formatValue(moment, frames.base[frame] + offset, type) : name;
  });
  return `${routine.name}(${values.join(", ")})`;
}
