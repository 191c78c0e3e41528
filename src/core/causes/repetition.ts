import { plural } from "../memory/fault.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

const MOST_POSITIONS = 16;
const LONGEST_ROUND = 2000;
/** `rand` and the clock are state that memory does not show, so the rounds must be alike for a good while. */
const STEPS_ALIKE = 20_000;

/** Says so if a loop is back in exactly the same state each round. */
export function withRepetition(history: History, fault: Finding): Finding | undefined {
  const round = fault.kind === "step-limit" ? roundOf(history, fault.step - 1) : undefined;
  if (round === undefined) return undefined;
  return {
    ...fault,
    message: `${fault.message.split(". ")[0].replace(/\.$/, "")}. The loop never ends: after every ${round === 1 ? "step" : plural(round, "step")} it is back on the same line, and every variable and all of memory are as before.`,
    fix: "No round brings the loop closer to its end. Make each move on, or leave the loop another way.",
  };
}

/** The fewest steps after which the end of the run repeats, in its lines and in all that it writes. */
function roundOf(history: History, end: number): number | undefined {
  const { steps, frames, sites, inputs } = history.recording;
  const span = Math.min(STEPS_ALIKE, end >> 1);
  if ((inputs.at(-1)?.step ?? 0) > end - span) return undefined;
  // A file's position is state that memory does not show either.
  const { step: at, value } = history.recording.fileHistory.events;
  const positions = new Set(value.filter((_, index) => at[index] > end - span));
  if (positions.size > MOST_POSITIONS) return undefined;
  const isAlike = (step: number, other: number) => {
    if (
      steps.site[step] !== steps.site[other] ||
      frames.base[steps.frame[step]] !== frames.base[steps.frame[other]]
    )
      return false;
    const [own, others] = [history.writesAt(step), history.writesAt(other)];
    return (
      own.length === others.length &&
      own.every(
        ({ address, after }, index) => address === others[index].address && after === others[index].after,
      )
    );
  };
  for (let round = 1; round <= Math.min(LONGEST_ROUND, span >> 2); round++) {
    let step = end;
    while (step > end - span && isAlike(step, step - round)) step--;
    if (step > end - span) continue;
    const code = [...steps.site.subarray(end - round, end)].map((site) => sites[site >> 2].text);
    return code.some((text) => /\b(rand|random|clock|time)\s*\(/.test(text)) ? undefined : round;
  }
  return undefined;
}
