import type { Access } from "../../memory/fault.ts";
import type { Recorder } from "../../trace/recorder.ts";
import type { FreeList } from "../../trace/shape.ts";
import type { InferredPool } from "../infer/infer.ts";
import { partWithin } from "../infer/lives.ts";
import type { FreeListMirror } from "./freeListMirror.ts";
import { staleCellOf } from "./inferredWords.ts";
import type { ListCell, ListCells } from "./listCells.ts";
import type { Misuses } from "./misuse.ts";
import { isStale, type Provenance } from "./provenance.ts";
import type { Tracker } from "./tracker.ts";

/** The code that gives a cell back may finish with it within this many steps. */
const GRACE_STEPS = 4;

/** Tells the misuse of an inferred pool's cells from the allocator's own work on them. */
export class ListChecks {
  /** The free list is damaged, or the program has strayed into it. What follows is no mistake of its own. */
  isBroken = false;
  /** What the last load of the head gave. */
  fromHead: Provenance | undefined;
  private readonly tracker: Tracker;
  private readonly recorder: Recorder;
  private readonly list: FreeList;
  private readonly contents: Set<number>;
  private readonly cells: ListCells;
  private readonly mirror: FreeListMirror<ListCell>;
  private readonly misuses: Misuses;
  /** The cell whose link got the head's value, until the head is written. */
  private linkedToHead: ListCell | undefined;
  /** The cell whose link was last written by a stale name. */
  private relinked: ListCell | undefined;
  /** Whether a cell that was in use has been pushed in front of others. */
  private isFedAtHead = false;

  constructor(
    tracker: Tracker,
    { list, contents }: InferredPool,
    cells: ListCells,
    mirror: FreeListMirror<ListCell>,
    misuses: Misuses,
  ) {
    this.tracker = tracker;
    this.recorder = tracker.machine.recorder;
    this.list = list;
    this.contents = contents;
    this.cells = cells;
    this.mirror = mirror;
    this.misuses = misuses;
  }

  given(cell: ListCell): void {
    if (cell.taken && cell.next && cell === this.mirror.first) this.isFedAtHead = true;
  }

  /** A cell is about to be touched by a name from before it was given back. */
  usedStale(cell: ListCell, address: number, by: Provenance, access: Access): void {
    const isLink = address === cell.address + this.list.link.offset;
    if (this.isBroken || this.isAllowed(cell, address, by, access, isLink)) return;
    // To save the link first is no cure where what it led to went back too.
    const cameWithOthers = [this.mirror.first, cell.next].some(
      (other) => other !== cell && other?.given.step === cell.given.step,
    );
    this.misuses.used(staleCellOf(cell, this.list, this.recorder), access, isLink && !cameWithOthers);
    if (isLink && access.verb === "writes") this.relinked = cell;
    this.isBroken = isLink && cell.isListed;
  }

  /** A cell's link has been written, or without a cell the head. */
  linked(from: ListCell | undefined, provenance: Provenance | undefined): void {
    if (from) from.linkedAt = this.recorder.step;
    if (from && provenance && provenance === this.fromHead) this.linkedToHead = from;
    if (!from || from.isListed || this.isBroken) this.checkGivenOnce(from, provenance);
    if (!from) this.linkedToHead = undefined;
  }

  private checkGivenOnce(from: ListCell | undefined, provenance: Provenance | undefined): void {
    const { misuses, tracker } = this;
    const isSuspect = this.relinked !== undefined || this.linkedToHead?.isListed;
    const cell = isSuspect ? this.cells.follow(from) : undefined;
    if (!cell || cell === from) return;
    const isPushed = !from && this.linkedToHead === cell;
    const isTwice = isStale(provenance, cell)
      ? isPushed || (this.relinked === cell && misuses.wasJustUsed(cell.address))
      : isPushed && cell.isListed && cell.given.step > 0;
    if (!isTwice || (this.isBroken && !misuses.wasJustUsed(cell.address))) return;
    misuses.givenTwice(
      staleCellOf(cell, this.list, this.recorder),
      tracker.callWith(provenance)?.site.access ?? tracker.here(),
    );
    this.isBroken = true;
  }

  /** What an allocator does with a cell that it has just given back, or with its own words in one, is no misuse. */
  private isAllowed(
    cell: ListCell,
    address: number,
    by: Provenance,
    { verb, through = "" }: Access,
    isLink: boolean,
  ): boolean {
    const { step, frame, frames, sites, site } = this.recorder;
    const { given } = cell;
    if (this.cells.mayBeStore(by, cell)) return true;
    const isContent = isLink || this.contents.has(partWithin(this.list, cell.address, address));
    const isGiving = cell.isListed && frame === given.frame;
    const isJustNow = isGiving && step - given.step <= GRACE_STEPS;
    if (verb === "writes" && isLink) {
      const { storing } = this.tracker;
      const next = storing && this.cells.namedBy(storing);
      if (isJustNow && (this.mirror.isTorn || next === cell.next)) return true;
      // A list that grows at its far end keeps a pointer to its last cell, which it has had since before that was free.
      return (
        cell.isListed &&
        !cell.next &&
        !this.isFedAtHead &&
        storing !== undefined &&
        storing !== this.fromHead &&
        !next?.isListed
      );
    }
    if (verb === "writes") return (isGiving && given.isByCall) || (isJustNow && (!cell.taken || !isContent));
    if (!isContent) return true;
    // A whole chain may be appended as it is, and then walked to find the list's new end.
    if (isLink && isGiving && !this.isFedAtHead && cell.linkedAt < frames.firstStep[frame]) return true;
    const { kind, target } = sites[site];
    const goesThroughCell = target === undefined || (target.startsWith(through) && target !== through);
    return isGiving && given.isByCall && kind !== "return" && goesThroughCell;
  }
}
