import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

/** A `scanf` keeps failing if it did so this often since it last read anything new. */
const FEWEST_FAILURES = 8;
/** Trouble with the input may be to blame for a fault within this many steps. */
const RECENT = 40;

export function withInputTrouble(history: History, fault: Finding): Finding | undefined {
  const lastInput = history.recording.inputs.at(-1)?.step ?? 0;
  const remarks = history
    .remarks("stuck-input", "ended-input", "left-newline")
    .filter(({ step }) => step >= lastInput);
  const last = remarks.at(-1);
  if (!last) return undefined;
  const same = remarks.filter(({ text }) => text === last.text);
  const period = last.step - (same.at(-2)?.step ?? last.step);
  const isStillFailing = same.length >= FEWEST_FAILURES && fault.step - last.step <= 2 * period + RECENT;
  if (isStillFailing && ["step-limit", "memory-limit", "stack-overflow"].includes(fault.kind))
    return {
      ...fault,
      message: `The run was stopped, since it would go on for ever. ${last.text} That happened ${same.length.toLocaleString("en")} times.`,
      fix: last.fix,
      related: [history.link(same[0].step, "First failed"), ...fault.related],
    };
  if (fault.step - last.step > RECENT || last.step === fault.step) return undefined;
  return {
    ...fault,
    message: `${fault.message} Just before, on line ${history.lineAt(last.step)}: ${last.text}`,
    fix: `${fault.fix} ${last.fix}`,
    related: [...fault.related, history.link(last.step, "Input read")],
  };
}
