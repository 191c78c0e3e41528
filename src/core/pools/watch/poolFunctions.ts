import type { Recorder } from "../../trace/recorder.ts";
import { NONE } from "../../trace/recording.ts";

/** What `#pragma pool` names. */
export interface Declaration {
  take: string;
  give: string;
  also: string[];
}

/**
 * Works out the pragma that would declare an inferred pool. Misuse of a declared pool ends the run, so it names
 * no functions unless the run shows that they do just what the pragma says. Functions go by their routine's number.
 */
export class PoolFunctions {
  /** Whether cells also come back in some other way than as an argument, as when the store is threaded anew. */
  isBypassed = false;
  private readonly recorder: Recorder;
  private take: number | undefined;
  private give: number | undefined;
  /** The frame of the first call of `take`. */
  private firstTake = Infinity;
  /** For each function, whether it returned a cell that it did not take itself, as a tree's `insert` does. */
  private readonly returnsOldCells: boolean[] = [];
  /** For each function, how often it gave back its argument before the first misuse. */
  private readonly gives: number[] = [];
  /** For each function, whether it touched a free cell that `give` had been given, and that was no misuse. */
  private readonly touches: boolean[] = [];

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  /** A call has returned a cell that it took itself. */
  returnedNew(frame: number): void {
    this.take ??= this.routineOf(frame);
    this.firstTake = Math.min(this.firstTake, frame);
  }

  returnedOld(routine = 0): void {
    this.returnsOldCells[routine] = true;
  }

  /** A call has given back its argument. One that does so after use outranks one that only fills the pool. */
  gave(frame: number, wasUsed: boolean, isSound: boolean): void {
    const routine = this.routineOf(frame);
    if (isSound && frame > this.firstTake) this.gives[routine] = (this.gives[routine] ?? 0) + 1;
    if (wasUsed || this.give === undefined) this.give = routine;
  }

  touchedFreeCell(): void {
    this.touches[this.routineOf(this.recorder.frame)] = true;
  }

  /** Only the calls from the first take to the step of the first misuse tell what a function is meant to do. */
  declaration(firstMisuse: number): Declaration | undefined {
    const { take, give } = this;
    const { frames, routines } = this.recorder;
    if (take === undefined || give === undefined || this.returnsOldCells[take] || this.isBypassed)
      return undefined;
    let calls = 0;
    for (let frame = this.firstTake; frame < frames.rows.count; frame++) {
      const end = frames.lastStep[frame];
      if (frames.routine[frame] === give && end !== NONE && end < firstMisuse) calls++;
    }
    // A call that gave nothing back may only have counted a reference down.
    if (calls > (this.gives[give] ?? 0)) return undefined;
    const others = routines.filter((_, id) => this.touches[id] && id !== take && id !== give);
    const also = others.map(({ name }) => name);
    if (this.touches[this.routineOf(0)] || also.includes("main")) return undefined;
    return { take: routines[take].name, give: routines[give].name, also };
  }

  private routineOf(frame: number): number {
    return this.recorder.frames.routine[frame];
  }
}
