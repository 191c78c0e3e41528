import { record, reportOf, SourceError } from "../../src/core/index.ts";

/** What a demo's run reports, or why it is refused, as `line:column message`. Anything else is thrown. */
export function outcomeOf(source, options) {
  try {
    return reportOf(record(source, options));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { error: `${error.line}:${error.column} ${error.message}` };
  }
}
