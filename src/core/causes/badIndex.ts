import { CHAR, INT, SHORT } from "../memory/types.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

const MOST_COPIES = 32;

/** Follows a bad index back through assignments, arguments and results to the step that computed it. */
export function withIndexOrigin(history: History, fault: Finding): Finding | undefined {
  const { index, step } = fault;
  if (fault.kind !== "out-of-bounds" || index === undefined) return undefined;
  const { steps, frames, sites, findings } = history.recording;
  const source = (at: number, value: number): number | undefined => {
    const memory = history.memoryAt(at - 1);
    const read = history
      .readsAt(at)
      .findLast(
        ({ address, size }) =>
          size <= 8 && memory.read(address, size === 1 ? CHAR : size === 2 ? SHORT : INT) === (value | 0),
      );
    if (read) return history.lastWrite([read.address], at);
    const isResult =
      history.siteAt(at - 1).kind === "return" && frames.lastStep[steps.frame[at - 1]] === at - 1;
    return isResult &&
      frames.parent[steps.frame[at - 1]] ===
        (history.siteAt(at).kind === "entry" ? frames.parent[steps.frame[at]] : steps.frame[at])
      ? at - 1
      : undefined;
  };

  // In `a[i + 1]` it is `i` that went too far.
  const value = [index, index - 1, index + 1].find((each) => source(step, each) !== undefined);
  if (value === undefined) return undefined;
  let origin = step;
  for (let copies = 0, earlier = source(step, value); earlier && copies < MOST_COPIES; copies++) {
    origin = earlier;
    earlier = source(origin, value);
  }
  if (origin === step) return undefined;
  // An argument is worked out on its caller's line.
  const link =
    history.siteAt(origin).kind === "entry"
      ? { label: `Index passed on line ${sites[frames.callSite[steps.frame[origin]]].line}`, step: origin }
      : history.link(origin, "Index computed");
  const overflow = findings.findLast(
    ({ kind, step: at }) =>
      kind === "arithmetic" && history.siteAt(at).routine === history.siteAt(origin).routine,
  );
  const related = [link, ...fault.related];
  if (index >= 0) return { ...fault, related };
  if (!overflow) {
    if (!history.codeAt(origin).includes("%")) return { ...fault, related };
    return {
      ...fault,
      message: `${fault.message} It was computed on line ${history.lineAt(origin)}.`,
      fix: "`%` keeps the sign of a negative number. Add the divisor before taking it, or compute in an unsigned type.",
      related,
    };
  }
  return {
    ...fault,
    message: `${fault.message} It was computed on line ${history.lineAt(origin)}, after an overflow on line ${overflow.line}.`,
    fix: "An overflow can make a number negative, and `%` keeps the sign. Compute it in an unsigned type.",
    related: [history.link(overflow.step, "Overflowed"), ...related],
  };
}
