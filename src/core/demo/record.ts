import { LABS } from "../labs/labs.ts";
import * as cpp from "./cpp.ts";
import * as extras from "./extras.ts";
import { type DemoRecording, recordAmong, type RecordOptions } from "./recordAmong.ts";

export type { DemoRecording, RecordOptions };

/** Runs a demo and returns all that it did. Throws a `SourceError` if the text cannot be run. */
export function record(text: string, options: RecordOptions = {}): DemoRecording {
  return recordAmong({ labs: LABS, extras, cpp }, text, options);
}
