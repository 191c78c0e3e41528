import type { Instruction } from "../language/check/program.ts";
import { partsOf } from "../shapes/evidence/code.ts";
import type { Finding } from "../trace/findings/findings.ts";
import { ifOnlyLong } from "../trace/findings/limitFaults.ts";
import type { History } from "./history.ts";
import { loopSince } from "./loops.ts";

const FEWEST_ROUNDS = 20;
const NON_READERS = new Set(["feof", "printf", "puts", "putchar"]);

/** Names the loop that took half of the run, if it has one way out and its rounds leave alone what that test reads. */
export function withStuckTest(history: History, fault: Finding): Finding | undefined {
  const loop = fault.kind === "step-limit" ? loopSince(history, fault.step / 2, fault.step) : undefined;
  if (!loop || loop.exits.size !== 1 || hasOtherExit(loop.body)) return undefined;
  const [[test, tested]] = loop.exits;
  if (tested.length <= FEWEST_ROUNDS) return undefined;
  // A call may go by something that the step's reads do not show. `feof` cannot, in a loop that reads no input.
  const asksEnd = callsIn(test).length > 0;
  const isBlind =
    callsIn(test).every((name) => name === "feof") &&
    loop.body.flatMap(callsIn).every((name) => NON_READERS.has(name));
  if (asksEnd && !isBlind) return undefined;
  const last = tested[tested.length - 1];
  const addresses = history.readsAt(last).flatMap(({ address, size }) => [address, address + size - 1]);
  const changed = history.lastWrite(addresses, fault.step) ?? 0;
  const idle = tested.filter((step) => step > changed).length - 1;
  if ((addresses.length === 0 && !asksEnd) || changed > fault.step / 2 || idle < FEWEST_ROUNDS)
    return undefined;
  const { stepLimit } = history;
  return {
    ...fault,
    message: `The run was stopped after ${stepLimit.toLocaleString("en")} steps. The loop on line ${history.lineAt(last)} has made ${idle.toLocaleString("en")} rounds in which nothing changed what \`${history.codeAt(last)}\` looks at.`,
    fix: asksEnd
      ? "`feof` becomes true only once a read has failed, so read in each round."
      : `If the loop should have ended, make every way through it move on. ${ifOnlyLong(stepLimit)}`,
    related: [
      history.link(last, "Last round began"),
      ...(changed > 0 ? [history.link(changed, "Last set")] : []),
    ],
  };
}

/** Whether it has a `break`, a `return` or a `goto` that leads out. */
function hasOtherExit(body: Instruction[]): boolean {
  const labels = new Set(body.flatMap((each) => (each.kind === "label" ? each.label : [])));
  return body.some((each) => each.kind === "return" || (each.kind === "jump" && !labels.has(each.to)));
}

/** The library's functions that an instruction calls, with "" for any other. */
function callsIn(instruction: Instruction): string[] {
  const parts = "term" in instruction ? partsOf(instruction.term) : [];
  return parts.flatMap((part) =>
    part.kind !== "call" ? [] : part.callee.kind === "native" ? part.callee.name : "",
  );
}
