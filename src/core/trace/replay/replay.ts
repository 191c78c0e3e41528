import { countUpTo } from "../../memory/log/column.ts";
import { Image } from "../../memory/image.ts";
import { ORIGIN, SHADOW_BITS, WORD_SHIFT } from "../../memory/log/writeLog.ts";
import type { Checkpoint, Recording } from "../recording.ts";

/** Copying a word of a checkpoint is about this much cheaper than replaying a write. */
const COPY_COST = 1 / 16;

/** The memory of a recording at any step. It moves by undoing and redoing writes. */
export class Replay extends Image {
  readonly recording: Recording;
  step = 0;
  private applied = 0;
  private readonly checkpointSteps: number[];

  constructor(recording: Recording, wiped?: Image) {
    super(recording.extent.high + 16, wiped);
    this.recording = recording;
    this.checkpointSteps = recording.checkpoints.map((checkpoint) => checkpoint.step);
    this.seek(0);
  }

  seek(step: number): this {
    const { steps, checkpoints, lastStep } = this.recording;
    this.step = Math.min(Math.max(Math.trunc(step) || 0, 0), lastStep);
    const goal = steps.writeEnd[this.step];
    const after = countUpTo(this.checkpointSteps, this.step);
    for (const checkpoint of checkpoints.slice(Math.max(after - 1, 0), after + 1)) {
      const cost = Math.abs(goal - steps.writeEnd[checkpoint.step]) + checkpoint.words.length * COPY_COST;
      if (cost < Math.abs(goal - this.applied)) this.restore(checkpoint);
    }
    this.moveTo(goal);
    return this;
  }

  /** Moves on by one step, more cheaply than `seek`. */
  advance(): void {
    this.moveTo(this.recording.steps.writeEnd[++this.step]);
  }

  private restore({ step, firstWord, words, shadow, origins }: Checkpoint): void {
    const { extent, steps } = this.recording;
    for (const [array, saved] of [
      [this.words, words],
      [this.shadow, shadow],
    ]) {
      array.fill(0, extent.low >> 2, firstWord).fill(0, firstWord + saved.length);
      array.set(saved, firstWord);
    }
    this.origins.fill(0, extent.low >> 3).set(origins, firstWord >> 1);
    this.applied = steps.writeEnd[step];
  }

  private moveTo(goal: number): void {
    const { place, before, after } = this.recording.writes;
    for (let write = this.applied; write < goal; write++) this.apply(place[write], after[write]);
    for (let write = this.applied - 1; write >= goal; write--) this.apply(place[write], before[write]);
    this.applied = goal;
  }

  private apply(place: number, value: number): void {
    const word = place >>> WORD_SHIFT;
    if (place & ORIGIN) this.origins[word >> 1] = value;
    else this.words[word] = value;
    this.shadow[word] ^= place & SHADOW_BITS;
  }
}
