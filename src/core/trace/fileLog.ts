import { addRow, createTable, freezeTable, type FrozenTable } from "../memory/log/column.ts";
import type { Clock } from "../memory/fault.ts";

// What a run did with its files. Together with the files that it started with, this tells what each one held
// at any step, and where each open stream stood.

export const FileEvent = { open: 0, close: 1, move: 2, write: 3, remove: 4, rename: 5 };

/** `value` is a position, or for `open`, `remove` and `rename` an index into `names`. `end` is into `bytes`. */
const COLUMNS = ["step", "kind", "stream", "value", "end"] as const;

export interface FileHistory {
  events: FrozenTable<(typeof COLUMNS)[number]>;
  /** A file's name, with the mode that it was opened in or the name that it got. */
  names: [string, string][];
  /** All that was written, in order. */
  bytes: Uint8Array;
}

export class FileLog {
  private readonly events = createTable(COLUMNS);
  private readonly names: FileHistory["names"] = [];
  private readonly written: string[] = [];
  private length = 0;
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  add(kind: number, stream: number, value = 0, bytes = ""): void {
    const { events } = this;
    const last = events.rows.count - 1;
    const isSameMove =
      kind === FileEvent.move &&
      events.kind[last] === kind &&
      events.stream[last] === stream &&
      events.step[last] === this.clock.step;
    if (isSameMove) return void (events.value[last] = value);
    if (bytes) this.written.push(bytes);
    addRow(events, { step: this.clock.step, kind, stream, value, end: (this.length += bytes.length) });
  }

  addNamed(kind: number, stream: number, name: string, other = ""): void {
    this.add(kind, stream, this.names.push([name, other]) - 1);
  }

  finish(): FileHistory {
    const text = this.written.join("");
    const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    return { events: freezeTable(this.events), names: this.names, bytes };
  }
}
