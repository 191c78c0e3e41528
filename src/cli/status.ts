import { basename } from "node:path";
import { SeveralMains, SourceError } from "../core/language/sourceError.ts";
import { IntakeError } from "../core/demo/intake.ts";

export const FINDINGS_STATUS = 1;
export const ERROR_STATUS = 2;

/** A mistake in the command, or a file that cannot be read or written. */
export class UsageError extends Error {}

/** Prints an expected error and returns the exit status. Anything else is a bug, and keeps its stack. */
export function report(error: unknown, pathOf: (name?: string) => string = () => "", asJson = false): number {
  if (!(error instanceof SourceError || error instanceof UsageError || error instanceof IntakeError)) {
    console.error(error);
    return ERROR_STATUS;
  }
  const { line = 0, column = 0, file } = error as Partial<SourceError>;
  const path = pathOf(file);
  const message =
    error.message + (error instanceof SeveralMains ? ` Name it as in \`--main ${error.choices[0]}\`.` : "");
  if (asJson) console.log(JSON.stringify({ error: { file: basename(path), line, column, message } }));
  else console.error(`${line ? `${path}:${line}:${column}` : "memstep"}: ${message}`);
  return ERROR_STATUS;
}
