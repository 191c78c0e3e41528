import type { Program } from "../../language/check/program.ts";
import { BlockKind } from "../../memory/blocks.ts";
import type { Image } from "../../memory/image.ts";
import { FIRST_BLOCK } from "../../memory/pointer.ts";
import type { Recording } from "../../trace/recording.ts";
import { Replay } from "../../trace/replay/replay.ts";
import type { ContainerShapes } from "../containers/containers.ts";
import { type Access, accessesIn, type Indexings } from "./accesses.ts";
import { ArrayFinder, type IndexedArray } from "./arrays.ts";
import { addTo, type Occurrence, occurrencesIn } from "./code.ts";
import { Flows } from "./flows.ts";
import { Holders } from "./holders.ts";

/** An array, with every place in the code that indexes it. */
export interface Subject extends IndexedArray {
  accesses: Access[];
}

const MOST_QUIET_STEPS = 6;
/** A program that makes more arrays than this makes them by the same few lines. */
const MOST_ARRAYS = 128;

export function evidenceOf(
  program: Program,
  indexings: Indexings,
  recording: Recording,
  containers?: ContainerShapes,
  earlier?: Evidence,
): Evidence {
  return new Evidence(program, indexings, recording, containers, earlier);
}

/** All that a recogniser may go by: how values flow through the lowered program, and what memory held. */
export class Evidence {
  readonly recording: Recording;
  readonly code: Occurrence[];
  readonly holders: Holders;
  readonly flows: Flows;
  readonly subjects: Subject[];
  /** Missing for a C program. */
  readonly containers?: ContainerShapes;
  private replay?: Replay;
  private readonly wiped?: Image;
  private quiet?: number[];

  /** It takes over the memory of `earlier` evidence, which must not be used again. */
  constructor(
    program: Program,
    indexings: Indexings,
    recording: Recording,
    containers?: ContainerShapes,
    earlier?: Evidence,
  ) {
    this.recording = recording;
    this.wiped = earlier?.replay?.wiped(earlier.recording.extent.low) ?? earlier?.wiped;
    this.containers = containers;
    this.code = occurrencesIn(program);
    this.holders = new Holders(recording, this.code);
    const accesses = accessesIn(this.code, indexings, new ArrayFinder(recording), (pointer) =>
      this.holders.baseOf(pointer),
    );
    this.flows = new Flows(this.code, accesses, this.holders);
    const byArray = new Map<IndexedArray, Access[]>();
    for (const access of accesses) for (const array of access.arrays) addTo(byArray, array, access);
    this.subjects = [...byArray].slice(0, MOST_ARRAYS).map(([array, own]) => ({ ...array, accesses: own }));
  }

  /** It is good until it is next asked for. */
  memoryAt(step: number): Replay {
    return (this.replay ??= new Replay(this.recording, this.wiped)).seek(step);
  }

  /** A few steps at which no operation is half done, in order. One is where the heap is fullest. */
  get quietSteps(): number[] {
    if (this.quiet) return this.quiet;
    const { operations, frames, statementSteps, lastStep } = this.recording;
    const ends =
      operations.frame.length > 1
        ? operations.frame.map((frame) => frames.lastStep[frame] + 1)
        : statementSteps.map((step) => step - 1);
    const fullest = this.fullestStep();
    const spread = Array.from(
      { length: MOST_QUIET_STEPS - 2 },
      (_, index) => ends[Math.floor(((index + 1) * ends.length) / (MOST_QUIET_STEPS - 1))],
    );
    const steps = [...spread, ends.find((end) => end >= fullest) ?? fullest, fullest, lastStep - 1];
    return (this.quiet = [...new Set(steps.filter((step) => step > 0 && step <= lastStep))].toSorted(
      (a, b) => a - b,
    ));
  }

  /** The quiet steps in an array's life, and its last. */
  stepsOf({ block }: { block: number }): number[] {
    const { blocks, lastStep } = this.recording;
    const last = blocks.died[block] > 0 ? blocks.died[block] - 1 : lastStep;
    return [...this.quietSteps.filter((step) => step >= blocks.born[block] && step < last), last];
  }

  /** The first step made at one of these sites. */
  firstStepAt(sites: number[]): number | undefined {
    const step = this.recording.steps.site.findIndex((site) => sites.includes(site >> 2));
    return step < 0 ? undefined : step;
  }

  private fullestStep(): number {
    const { kind, born, died } = this.recording.blocks;
    const deaths = died.filter((step, block) => step > 0 && kind[block] === BlockKind.heap).sort();
    let [fullest, most, live, freed] = [0, 0, 0, 0];
    for (let block = FIRST_BLOCK; block < kind.length; block++) {
      if (kind[block] !== BlockKind.heap) continue;
      for (live++; deaths[freed] <= born[block]; freed++) live--;
      // Just before the next block goes, the newest one has had time to be linked in.
      if (live >= most) [fullest, most] = [(deaths[freed] ?? this.recording.lastStep) - 1, live];
    }
    return fullest;
  }
}
