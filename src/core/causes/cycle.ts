import { withoutConversions } from "../language/usage/locators.ts";
import { plural } from "../memory/fault.ts";
import { OperandFormat } from "../memory/log/readLog.ts";
import type { Finding } from "../trace/findings/findings.ts";
import { Outcome } from "../trace/recording.ts";
import type { History } from "./history.ts";
import { type Link, type Walk, walkIn } from "./walk.ts";

// Finds the cycle behind an endless walk. Going back from link to link comes round to the same one only in a
// cycle. That is to blame if the run is waiting for the walk to end, and for nothing else.

const LAST_STEPS = 6000;
const LAPS = 3;
const MOST_TRIES = 64;

export function withCycle(history: History, fault: Finding): Finding | undefined {
  if (!["step-limit", "stack-overflow", "memory-limit"].includes(fault.kind)) return undefined;
  const length = Math.min(LAST_STEPS, fault.step >> 1);
  const stretch = Array.from({ length }, (_, rank) => fault.step - length + rank);
  const walk = walkIn(history, stretch);
  const cycle = walk.links.slice(-MOST_TRIES).map(cycleBefore).findLast(Boolean);
  if (!cycle) return undefined;
  const tests = steadyTests(history, stretch);
  // A recursion may have its test inside an expression, where it makes no step.
  const isAwaited =
    fault.kind === "stack-overflow" || tests.some(([step]) => looksAt(history, walk, step, cycle));
  const closed = history.lastWrite(cycle, fault.step);
  if (!closed || !isAwaited || tests.some((made) => movesOn(history, made) && !driftsApart(history, made)))
    return undefined;
  const written = history.writesAt(closed).find(({ address }) => cycle.includes(address));
  const shape =
    cycle.length === 1 ? "a node that links to itself" : `a cycle of ${plural(cycle.length, "node")}`;
  return {
    ...fault,
    message: `The run was stopped in a walk that keeps going round ${shape}. \`${history.codeAt(closed)}\` closed the cycle, on line ${history.lineAt(closed)}.`,
    fix: "Check the order of the writes there, and whether an old link was left in place. If the cycle is meant, end the walk when it is back at its start.",
    related: [history.link(closed, "Cycle closed"), ...fault.related],
    address: written?.address,
  };
}

/** The addresses of the links in the cycle that ends at one read, if the walk went round it several times. */
function cycleBefore(last: Link): number[] | undefined {
  const laps = new Map<number, number>();
  for (let link = last.from; link; link = link.from) {
    const lap = (laps.get(link.address) ?? 0) + 1;
    laps.set(link.address, lap);
    if (lap > LAPS) return [...laps].flatMap(([address, count]) => (count >= LAPS ? [address] : []));
  }
  return undefined;
}

/** The steps, newest first, of each test that always came out the same way. What keeps the run going is among these. */
function steadyTests({ recording: { steps } }: History, stretch: number[]): number[][] {
  const bySite = new Map<number, number[]>();
  for (const step of stretch.filter((each) => (steps.site[each] & 3) !== Outcome.none)) {
    const site = steps.site[step] >> 2;
    (bySite.get(site) ?? bySite.set(site, []).get(site))?.push(step);
  }
  return [...bySite.values()]
    .filter((made) => made.every((step) => steps.site[step] === steps.site[made[0]]))
    .map((made) => made.toReversed());
}

/** Whether a test, or a function that it calls, read a link of the cycle. */
function looksAt(history: History, { seenAt }: Walk, test: number, cycle: number[]): boolean {
  const { steps, frames } = history.recording;
  const isWithin = (step: number) =>
    steps.frame[step] > steps.frame[test] &&
    frames.lastStep[steps.frame[step]] < test &&
    history.siteAt(step).kind !== "statement";
  for (let step = test; step === test || isWithin(step); step--)
    if (seenAt.get(step)?.some(({ address }) => cycle.includes(address))) return true;
  return false;
}

/** Whether a test's last numbers were new to it, as a counter's are. It may then end the run by itself. */
function movesOn(history: History, made: number[]): boolean {
  const [last, ...earlier] = made.map((step) =>
    history
      .operandsAt(step)
      .flatMap(({ format, value }) => (format === OperandFormat.pointer ? [] : value))
      .join(),
  );
  return !earlier.includes(last);
}

/** Whether the two sides of a test move away from each other, as those of `count > 0` do. */
function driftsApart(history: History, made: number[]): boolean {
  const term = history.termOf(history.recording.steps.site[made[0]] >> 2);
  const test = term && withoutConversions(term);
  if (test?.kind !== "binary") return false;
  const gapAt = (step: number) =>
    Math.abs(history.valueAt(test.left, step) - history.valueAt(test.right, step));
  return gapAt(made[0]) > gapAt(made[made.length - 1]);
}
