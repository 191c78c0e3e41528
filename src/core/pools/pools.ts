import type { Evaluator } from "../language/run/evaluator.ts";
import type { Machine } from "../language/run/machine.ts";
import { BlockKind } from "../memory/blocks.ts";
import { DropCause } from "../memory/log/drops.ts";
import { STACK_TOP } from "../memory/pointer.ts";
import {
  containerOf,
  dated,
  lostAmong,
  type LostStructure,
  type NamedWithin,
  type Root,
} from "../trace/findings/leaks.ts";
import { NONE } from "../trace/recording.ts";
import type { InferredPool } from "./infer/infer.ts";
import { allowFreeCells, functionsNamed, instancesOf, type OwnAllocator } from "./watch/allocators.ts";
import { Arena } from "./watch/arena.ts";
import { DeclaredPoolWatch } from "./watch/declaredPool.ts";
import { InferredPoolWatch } from "./watch/inferredPool.ts";
import { LATEST, obtained } from "./watch/provenance.ts";
import { NO_ALARM, Tracker } from "./watch/tracker.ts";
import { TrackingEvaluator } from "./watch/trackingEvaluator.ts";

// The user's own pools. `infer/` finds free lists in the recording of a first run, and `watch/` checks a run for
// the misuse of those and of the pools that pragmas declare. Both kinds keep their books in a `Pool`, as the labs
// do. Start reading at `infer/infer.ts` and `watch/provenance.ts`.

export function watchPools(machine: Machine, allocators: OwnAllocator[], inferred: InferredPool[]): OwnPools {
  return new OwnPools(machine, allocators, inferred);
}

/** The checks of one run's pools. */
export class OwnPools {
  private readonly machine: Machine;
  private readonly tracker: Tracker;
  private readonly declared: DeclaredPoolWatch[] = [];
  private readonly inferred: InferredPoolWatch[];
  private readonly followed: (DeclaredPoolWatch | InferredPoolWatch)[];

  constructor(machine: Machine, allocators: OwnAllocator[], inferred: InferredPool[]) {
    const tracker = new Tracker(machine);
    this.machine = machine;
    this.tracker = tracker;
    for (const allocator of allocators) {
      allowFreeCells(machine, allocator);
      if (allocator.give) {
        for (const instance of instancesOf(machine, allocator, allocator.give))
          this.declared.push(new DeclaredPoolWatch(tracker, instance));
      } else {
        const [take] = functionsNamed(machine, allocator.take);
        machine.entryOf(take).watcher = new Arena(machine, allocator.take);
      }
    }
    this.inferred = inferred.map((each) => new InferredPoolWatch(tracker, each));
    tracker.onAlarm = () => {
      for (const watch of this.inferred) if (machine.recorder.step > watch.deadline) watch.settle();
      tracker.alarmStep = Math.min(NO_ALARM, ...this.inferred.map(({ deadline }) => deadline));
    };
    this.followed = [...this.declared.filter(({ stride }) => stride === 0), ...this.inferred];
    tracker.drops.follow(this.followed);
    tracker.followsIndices = this.followed.some(({ stride }) => stride !== undefined);
    if (this.declared.length === 0)
      tracker.nameLimit = Math.max(...inferred.map(({ list }) => list.indexed?.store.length ?? Infinity));
    tracker.hasLocalHead = inferred.some(({ list }) => list.head < STACK_TOP);
  }

  readonly evaluatorFor = (owner?: string): Evaluator => new TrackingEvaluator(this.tracker, owner);

  /** Gives the warnings that were held back. */
  report(): void {
    for (const watch of [...this.declared, ...this.inferred]) watch.report();
  }

  /** The cells that were taken and lost, in the pools that `findLost` leaves out. It comes before `report`. */
  findLost(roots: Root[], held: number[]): LostStructure[] {
    const { memory, recorder } = this.machine;
    const { blocks, drops } = memory;
    const watches = this.followed.filter(({ canLoseCells }) => canLoseCells);
    const watchOf = (cell: number) => watches.find(({ pool }) => pool === memory.poolOf(cell));
    const isCounted = (cell: number) => {
      const container = containerOf(memory, cell);
      // A cell that is a whole block from `malloc` is lost as that block. A dead local's bytes are someone else's.
      const isOwnBlock =
        blocks.get(container, "kind") === BlockKind.heap &&
        blocks.get(container, "size") < 2 * blocks.get(cell, "size");
      const isGone =
        !blocks.isLive(container) &&
        blocks.get(container, "base") < STACK_TOP &&
        blocks.label(container).owner !== "main";
      return watchOf(cell) !== undefined && !isOwnBlock && !isGone;
    };
    if (watches.length === 0) return [];
    // Nothing is lost by the destructors of static objects, which run after `main`.
    const { frames } = recorder;
    const mainEnd = frames.lastStep[frames.routine.indexOf(this.machine.program.main?.routine ?? NONE)];
    const end = mainEnd > 0 ? mainEnd : recorder.step;
    const lost = lostAmong(memory, roots, held, isCounted, this.namedWithin).filter(
      ({ head, blocks: members }) => {
        const watch = watchOf(head);
        const [step, cause] = [drops.table.step[head], drops.table.cause[head]];
        if (!watch || cause === DropCause.mainReturned || step >= end) return false;
        // A program that is about to free its whole store, or to leave its scope, need not give back each cell.
        const store = containerOf(memory, head);
        const isTornDown =
          !blocks.isLive(store) &&
          (blocks.get(store, "kind") === BlockKind.heap
            ? "lastEvent" in watch && step >= watch.lastEvent
            : store !== 0 && step >= blocks.get(store, "died"));
        return !isTornDown && !members.some((member) => watch.mayRecover(member));
      },
    );
    return dated(memory, lost);
  }

  /** Besides what provenance tells, a number of unknown provenance and the link of a cell in use hold on to a cell. */
  private readonly namedWithin: NamedWithin = (address, size, visit) => {
    const { tracker, followed, inferred } = this;
    const { memory } = this.machine;
    if (address >= memory.heap.top) return;
    const hold = (life: number, at: number) => life !== 0 && !memory.isPoisoned(at) && visit(life, at);
    tracker.shadow.forEachWithin(address, size, (provenance, at) => {
      for (const watch of followed) hold(watch.heldBy(provenance), at);
    });
    for (let at = address; at + 4 <= address + size; at += 4) {
      const name = tracker.shadow.get(at) ? 0 : memory.int(at);
      if (name > 0) for (const watch of followed) hold(watch.heldBy(obtained(name, LATEST)), at);
    }
    for (const watch of inferred) if (watch.pool.liveAt(address)) hold(watch.linkedFrom(address), address);
  };
}
