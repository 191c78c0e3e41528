import type { Image } from "../../memory/image.ts";
import type { Recording } from "../../trace/recording.ts";
import type { Candidate } from "./candidates.ts";

/** What a trial sees of a run as it is replayed. */
export interface Witness {
  recording: Recording;
  memory: Image;
  step: number;
  /** Whether a step only stores a constant or counts, as an allocator's own flags and counters do. */
  isBookkeeping(step: number): boolean;
  /** Whether a step passes values to the C library, as one that prints a list does. */
  callsLibrary(step: number): boolean;
  /** Asks to be told of accesses to these bytes. */
  watch(address: number, size: number): void;
  /** A cell has left some list, so what is written to it next says nothing of other lists. */
  taken(cell: number, by: Candidate): void;
}
