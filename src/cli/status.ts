import { SourceError } from "../core/index.ts";

export const FINDINGS_STATUS = 1;
export const ERROR_STATUS = 2;

/** A mistake in the command, or a file that cannot be read or written. */
export class UsageError extends Error {}

/** Prints an expected error and returns the exit status. Anything else is a bug, and keeps its stack. */
export function report(error: unknown, file = "", asJson = false): number {
  if (!(error instanceof SourceError || error instanceof UsageError)) {
    console.error(error);
    return ERROR_STATUS;
  }
  const { line, column } = error instanceof SourceError ? error : { line: 0, column: 0 };
  if (asJson) console.log(JSON.stringify({ error: { line, column, message: error.message } }));
  else console.error(`${line ? `${file}:${line}:${column}` : "memstep"}: ${error.message}`);
  return ERROR_STATUS;
}
