import type { Instruction, Label, UserFunction } from "../language/check/program.ts";
import { NONE } from "../trace/recording.ts";
import type { History } from "./history.ts";

// Finds the loops that a step is inside, in its own call and in those that wait for it.

export type Test = Instruction & { kind: "test" };

export interface RunningLoop {
  body: Instruction[];
  /** The step at which it was entered. */
  start: number;
  /** Each test that can end it, with the steps at which that was made since then. */
  exits: Map<Test, number[]>;
}

/** The innermost loop that has run since before a step, and is still running at the end. */
export function loopSince(history: History, since: number, end: number): RunningLoop | undefined {
  const { steps, frames } = history.recording;
  const functions = new Map(history.program.functions.map((each) => [each.routine, each]));
  functions.set(history.program.script.routine, history.program.script);
  let site = steps.site[end] >> 2;
  for (let frame = steps.frame[end]; frame !== NONE; frame = frames.parent[frame]) {
    const owner = frames.firstStep[frame] < since && functions.get(frames.routine[frame]);
    for (const body of owner ? loopsAround(owner, site) : []) {
      const loop = runOf(history, body, frame, end);
      if (loop.start < since) return loop;
    }
    site = frames.callSite[frame];
  }
  return undefined;
}

/** The instructions of each loop that has a site, innermost first. A loop ends in a jump back. */
function loopsAround({ code }: UserFunction, site: number): Instruction[][] {
  const at = code.findIndex((each) => "term" in each && each.site === site);
  const placed = new Map<Label, number>();
  return code.flatMap((instruction, end) => {
    if (instruction.kind === "label") placed.set(instruction.label, end);
    const start = instruction.kind === "jump" ? placed.get(instruction.to) : undefined;
    return start !== undefined && start < at && at < end ? [code.slice(start, end)] : [];
  });
}

function runOf({ recording }: History, body: Instruction[], frame: number, end: number): RunningLoop {
  const { steps, frames } = recording;
  const labels = new Set(body.flatMap((each) => (each.kind === "label" ? each.label : [])));
  const sites = new Set(body.flatMap((each) => ("term" in each ? each.site : [])));
  const tests = body.filter((each): each is Test => each.kind === "test" && !labels.has(each.ifFalse));
  const made = new Map(tests.map(({ site }): [number, number[]] => [site, []]));
  let start = end;
  for (; start > frames.firstStep[frame]; start--) {
    if (steps.frame[start] !== frame) continue;
    const site = steps.site[start] >> 2;
    if (!sites.has(site)) break;
    // The step that was cut short has no outcome.
    if (start < end) made.get(site)?.push(start);
  }
  return {
    body,
    start,
    exits: new Map(tests.map((test) => [test, made.get(test.site)?.toReversed() ?? []])),
  };
}
