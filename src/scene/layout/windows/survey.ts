import type { DemoRecording } from "../../../core/demo/record.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../../../core/memory/log/writeLog.ts";
import { decodeReads } from "../../../core/memory/log/readLog.ts";
import type { Extent, Look, Structure } from "../../model.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import type { StepRange } from "../../read/timeline.ts";
import { withLimitNamed } from "../../read/values.ts";

export interface Sample {
  snapshot: Snapshot;
  structure: Structure;
}

/** With more active nodes than this, a figure that has to fold needs a shorter window. */
const MOST_ACTIVE = 40;
const MOST_WRITES = 4096;

/** What a window of steps holds, as seen at its sample steps. Layouts are planned from this alone. */
export class Survey {
  readonly window: StepRange;
  readonly samples: Sample[];
  /** The nodes that the window writes, reads or points at, as far as there are few enough to follow. */
  readonly active = new Set<number>();
  isCrowded = false;
  private readonly recording: DemoRecording;
  private readonly looks = new Map<number, Look[]>();

  constructor(recording: DemoRecording, window: StepRange, samples: Sample[]) {
    this.recording = recording;
    this.window = window;
    this.samples = samples;
    this.findActive();
  }

  /** Reads something at each sample. It moves the replay. */
  each<Result>(read: (structure: Structure) => Result, samples = this.samples): Result[] {
    return samples.map(({ snapshot, structure }) => {
      snapshot.memory.seek(snapshot.step);
      return read(structure);
    });
  }

  /** Reads these nodes at every sample, and gives a way to ask for each one's looks. */
  looksOf(nodes: number[]): (node: number) => Look[] {
    const unknown = [...new Set(nodes)].filter((node) => node >= 0 && !this.looks.has(node));
    // A node that the window leaves alone is seen well enough at its two ends.
    for (const isIdle of [true, false]) {
      const some = unknown.filter((node) => isIdle === (!this.isCrowded && !this.active.has(node)));
      const ends = this.samples.filter(
        (_, index) => !isIdle || index === 0 || index === this.samples.length - 1,
      );
      const seen =
        some.length > 0 ? this.each((structure) => some.map((node) => structure.look(node)), ends) : [];
      some.forEach((node, index) =>
        this.looks.set(
          node,
          seen.flatMap((looks) => looks[index] ?? []),
        ),
      );
    }
    return (node) => this.looks.get(node) ?? [];
  }

  /** The nodes whose own memory the window writes. */
  written(): Set<number> {
    const { place } = this.recording.writes;
    const { nodeAt } = this.samples[this.samples.length - 1].structure;
    const addresses = [...place.subarray(...this.writes())].map((each) => (each >>> WORD_SHIFT) * 4);
    return new Set(addresses.flatMap((address) => nodeAt(address) ?? []));
  }

  /** How many characters the longest `int` has that the window writes into this memory. */
  longestInteger({ address, size }: Extent): number {
    const { place, after } = this.recording.writes;
    let longest = 0;
    const [start, end] = this.writes();
    for (let write = start; write < end; write++) {
      const at = (place[write] >>> WORD_SHIFT) * 4;
      if (at < address || at >= address + size || place[write] & HOUSEKEEPING) continue;
      longest = Math.max(longest, withLimitNamed(String(after[write])).length);
    }
    return longest;
  }

  private writes(): [start: number, end: number] {
    const { writeEnd } = this.recording.steps;
    const end = writeEnd[this.window.last];
    return [Math.max(writeEnd[Math.max(this.window.first - 1, 0)], end - MOST_WRITES), end];
  }

  private findActive(): void {
    const { steps, writes, reads, findings } = this.recording;
    const { first, last } = this.window;
    const addresses = new Set<number>();
    const words = new Set<number>();
    for (const { step, address } of findings)
      if (address && step >= first && step <= last) addresses.add(address);
    const log = reads.subarray(steps.readEnd[Math.max(first - 1, 0)], steps.readEnd[last]);
    for (const { address } of decodeReads(log).reads) addresses.add(address);
    const [start, end] = this.writes();
    for (let write = start; write < end; write++) {
      if (writes.place[write] & HOUSEKEEPING) continue;
      addresses.add((writes.place[write] >>> WORD_SHIFT) * 4);
      words.add(writes.after[write]);
    }
    const isFull = () => this.active.size > MOST_ACTIVE;
    const add = (node: number | undefined) => node === undefined || isFull() || this.active.add(node);
    this.each(({ tags, panel = [], nodeAt, mentionedBy }) => {
      const lines = panel.flatMap((frame) => frame.lines);
      const inFrames = new Set(lines.map(({ node }) => node));
      const addData = (node: number | undefined) => inFrames.has(node ?? NaN) || add(node);
      for (const { target } of tags) add(target.node);
      for (const { cell } of lines) addData(cell.link?.node);
      for (const address of addresses) if (!isFull()) addData(nodeAt(address));
      for (const word of words) if (!isFull()) addData(mentionedBy(word));
    });
    const own = [...this.active];
    this.isCrowded = own.length > MOST_ACTIVE;
    for (const { structure } of this.samples)
      for (const node of own) for (const alias of structure.aliasesOf?.(node) ?? []) this.active.add(alias);
  }
}
