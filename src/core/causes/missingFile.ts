import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

/** A fault so soon after a file was not found probably follows from that. */
const RECENT = 12;

/** Says which file was missing, when a NULL from `fopen` is what stopped the run. */
export function withMissingFile(history: History, fault: Finding): Finding | undefined {
  const missing = history.remarks("missing-file").at(-1);
  if (!missing) return undefined;
  const isItsNull = fault.kind === "null-dereference" && fault.message.includes("needs a file");
  if (!isItsNull && !(fault.kind === "precondition" && fault.step - missing.step <= RECENT)) return undefined;
  return {
    ...fault,
    message: `${fault.message} On line ${history.lineAt(missing.step)}, ${missing.text}`,
    fix: `${missing.fix}${isItsNull ? ` ${fault.fix}` : ""}`,
    related: [history.link(missing.step, "Not found")],
  };
}
