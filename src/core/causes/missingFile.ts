import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";
import { withInputTrouble } from "./input.ts";

/** A fault so soon after a file was not found probably follows from that. */
const RECENT = 12;

/** Says which file was missing, when a NULL from `fopen` or a stream that did not open is what stopped the run. */
export function withMissingFile(history: History, fault: Finding): Finding | undefined {
  const missing = history.remarks("missing-file").at(-1);
  if (!missing) return undefined;
  const stuck = withInputTrouble(history, fault);
  const isItsStream = stuck?.message.includes("could not be opened");
  const isItsNull = fault.kind === "null-dereference" && fault.message.includes("needs a file");
  const isSoonAfter = fault.kind === "precondition" && fault.step - missing.step <= RECENT;
  if (!isItsNull && !isItsStream && !isSoonAfter) return undefined;
  const { message, fix, related } = stuck && isItsStream ? stuck : { ...fault, related: [] };
  return {
    ...fault,
    message: `${message} On line ${history.lineAt(missing.step)}, ${missing.text}`,
    fix: `${missing.fix}${isItsNull || isItsStream ? ` ${fix}` : ""}`,
    related: [...related, history.link(missing.step, "Not found")],
  };
}
