import type { Term } from "../language/check/program.ts";
import { withoutConversions } from "../language/usage/locators.ts";
import { LIMITS } from "../memory/limits.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";
import { loopSince, type RunningLoop, type Test } from "./loops.ts";

// Tells a long run from an endless one. The loop that its steps went into must compare two integers, and the
// gap between them must have closed steadily.

const FEWEST_ROUNDS = 3;
const MOST_SAMPLES = 1000;
/** A last round that is so many times longer than any before it may be stuck. */
const SLOWDOWN = 4;

export function withProgress(history: History, fault: Finding): Finding | undefined {
  const { stepLimit } = history;
  if (fault.kind !== "step-limit" || fault.step < stepLimit) return undefined;
  const exits = busiestLoop(history, fault.step)?.exits ?? [];
  const [, rounds] =
    [...exits].find(
      ([{ term }, tested]) =>
        isStillTurning(tested, fault.step) && clausesOf(term).some((each) => closesIn(history, each, tested)),
    ) ?? [];
  if (!rounds) return undefined;
  const last = rounds[rounds.length - 1];
  const most = LIMITS.steps.toLocaleString("en");
  return {
    ...fault,
    message: `The run was stopped after ${stepLimit.toLocaleString("en")} steps, but it seems only to be long: the loop on line ${history.lineAt(last)} was still counting toward its end, in round ${rounds.length.toLocaleString("en")}.`,
    fix:
      stepLimit < LIMITS.steps
        ? `Raise the limit with \`#pragma steps N\`, up to ${most}, or give the program less to do.`
        : "No run can be longer, so give the program less to do.",
    related: [history.link(last, "Last round began"), ...fault.related],
  };
}

/** The loop that took half of the run. If that has not come round yet, or there is none, a tenth will do. */
function busiestLoop(history: History, end: number): RunningLoop | undefined {
  const loop = loopSince(history, end / 2, end);
  const isYoung = ([{ term }, rounds]: [Test, number[]]) =>
    term.kind !== "constant" && rounds.length < FEWEST_ROUNDS;
  const hasTurned = loop && (loop.exits.size === 0 || ![...loop.exits].every(isYoung));
  return hasTurned ? loop : loopSince(history, end * 0.9, end);
}

function isStillTurning(rounds: number[], end: number): boolean {
  if (rounds.length < FEWEST_ROUNDS) return false;
  const longest = rounds.reduce((most, step, rank) => Math.max(most, step - (rounds[rank - 1] ?? step)), 0);
  return end - rounds[rounds.length - 1] <= SLOWDOWN * longest;
}

/** The parts of `a && b`, any of which can end the loop. */
function clausesOf(given: Term): Term[] {
  const term = withoutConversions(given);
  const isAnd = term.kind === "conditional" && term.whenFalse.kind === "constant" && !term.whenFalse.value;
  return isAnd ? [term.test, term.whenTrue].flatMap(clausesOf) : [term];
}

function closesIn(history: History, clause: Term, rounds: number[]): boolean {
  if (clause.kind !== "binary" || !/^[<>]=?$/.test(clause.operator)) return false;
  const { operator, left, right } = clause;
  const [low, high] = operator.startsWith("<") ? [left, right] : [right, left];
  if (low.type.kind !== "int") return false;
  // An unsigned number is never below 0, however long it counts down.
  if (!low.type.signed && operator.endsWith("=") && low.kind === "constant" && low.value === 0) return false;
  const stride = Math.ceil(rounds.length / MOST_SAMPLES);
  const gaps = rounds
    .filter((_, rank) => rank % stride === 0 || rank === rounds.length - 1)
    .map((step) => history.valueAt(high, step) - history.valueAt(low, step));
  return gaps.every((gap, rank) => gap >= 0 && (rank === 0 || gap < gaps[rank - 1]));
}
