import type { CallSite } from "../../language/run/machine.ts";
import { BlockKind } from "../../memory/blocks.ts";
import { DropCause } from "../../memory/log/drops.ts";
import type { Access } from "../../memory/fault.ts";
import { pointerInto } from "../../memory/pointer.ts";
import { Pool } from "../../memory/pool.ts";
import { cellNamed, freeCells, isUntyped, piecesOf, valueAt } from "../../trace/replay/freeList.ts";
import type { Recorder } from "../../trace/recorder.ts";
import type { FreeList } from "../../trace/shape.ts";
import type { InferredPool } from "../infer/infer.ts";
import { FreeListMirror } from "./freeListMirror.ts";
import { inferenceOf, wordsOf } from "./inferredWords.ts";
import { type ListCell, ListCells } from "./listCells.ts";
import { ListChecks } from "./listChecks.ts";
import { Misuses } from "./misuse.ts";
import { PoolFunctions } from "./poolFunctions.ts";
import { type Cell, isStale, names, obtained, type Provenance, type Watch } from "./provenance.ts";
import { NO_ALARM, type Tracker } from "./tracker.ts";

/** A torn list has this many steps to be mended in. */
const TORN_STEPS = 6;

/** The write that tore a list. The cells that it gave back are known only later, but are dated by it. */
interface Tear {
  time: number;
  step: number;
  frame: number;
  access: Access;
}

/** Follows a free list that was inferred, to know which of its cells are free. `ListChecks` judges their uses. */
export class InferredPoolWatch implements Watch {
  readonly stride: number | undefined;
  readonly pool: Pool;
  /** The step at which a cell last came or went. */
  lastEvent = 0;
  /** The step after which `settle` must be called. */
  deadline: number;

  /** The cells whose names have been turned into other numbers, so that they can be found again unseen. */
  private readonly disguisedCells = new Set<number>();
  private readonly tracker: Tracker;
  private readonly recorder: Recorder;
  private readonly inferred: InferredPool;
  private readonly list: FreeList;
  private readonly misuses: Misuses;
  private readonly mirror: FreeListMirror<ListCell>;
  private readonly cells: ListCells;
  private readonly checks: ListChecks;
  /** For each site that has reached cells by a counter, whether it reached a free one. */
  private readonly sweeps = new Map<number, boolean>();
  private readonly functions: PoolFunctions;
  private state: "waiting" | "watching" | "gone" = "waiting";
  private headBlock = 0;
  /** What the running store writes. */
  private storing: Provenance | undefined;
  private tear: Tear | undefined;
  /** The frame of the last write to the torn list. */
  private tornIn = 0;

  constructor(tracker: Tracker, inferred: InferredPool) {
    const { list } = inferred;
    const { recorder, memory } = tracker.machine;
    this.tracker = tracker;
    this.recorder = recorder;
    this.inferred = inferred;
    this.list = list;
    this.stride = list.indexed?.stride;
    this.deadline = inferred.from - 1;
    this.cells = new ListCells(tracker, this, list);
    this.misuses = new Misuses(recorder);
    this.functions = new PoolFunctions(recorder);
    this.pool = new Pool(memory, wordsOf(list));
    this.pool.isStrict = false;
    this.pool.isInferred = true;
    this.pool.label.isCarved = isUntyped(list);
    this.mirror = new FreeListMirror<ListCell>({
      follow: (from) => this.cells.follow(from),
      joined: (cell) => this.give(cell),
      taken: (cell) => this.take(cell),
      dropped: (cell) => this.drop(cell),
    });
    this.checks = new ListChecks(tracker, inferred, this.cells, this.mirror, this.misuses);
    tracker.heads.push({ address: list.head, watch: this });
  }

  /** Whether a cell in use that nothing names is lost. It is not if the program finds its cells by sweeping. */
  get canLoseCells(): boolean {
    const { movedBy } = this.recorder.memory.heap;
    return (
      this.misuses.isEmpty &&
      ![...this.sweeps.values()].includes(false) &&
      !movedBy.has(this.cells.storeBlock)
    );
  }

  /** Whether a cell that nothing seems to name could be found again, or is on a list that the run left torn. */
  mayRecover(life: number): boolean {
    const { list } = this;
    const { memory } = this.recorder;
    if (this.disguisedCells.has(life)) return true;
    return this.mirror.isTorn && freeCells(memory, list).has(memory.blocks.get(life, "base"));
  }

  settle(): void {
    this.deadline = NO_ALARM;
    if (this.state === "watching") this.mirror.walk();
    this.tear = undefined;
  }

  /** Gives the pool's warnings, once the names of its functions are known. */
  report(): void {
    this.pool.words.inference = inferenceOf(this.list, this.functions.declaration(this.misuses.firstStep));
    this.misuses.report(this.pool.words.inference);
  }

  accessed(reached: Cell, address: number, by: Provenance | undefined, access: Access): void {
    const cell = reached as ListCell;
    if (this.tear) {
      const { step, frame } = this.recorder;
      const isFollowed = address === cell.address + this.list.link.offset && access.verb === "reads";
      // The list is whole again once its writer has returned, or a cell is being taken from it.
      const isTaking = isFollowed && by?.cell === cell && by.time >= this.tear.time;
      if (isTaking || (this.tornIn > frame && this.mirror.isHeadTorn)) this.settle();
      // A whole list may become the head first, and then be walked to where the rest is joined on.
      else if (isFollowed && this.tornIn === frame && this.mirror.isHeadTorn)
        this.deadline = step + TORN_STEPS;
    }
    if (!by?.cell && (cell.taken || cell.isListed)) this.noteSweep(cell, by, access);
    if (isStale(by, cell) && this.state === "watching") this.checks.usedStale(cell, address, by, access);
  }

  loaded(address: number, value: number, from?: Cell): Provenance | undefined {
    if (from ? !(from as ListCell).isListed : !this.begin()) return undefined;
    if (from && address !== from.address + this.list.link.offset) return this.tracker.fresh(value);
    if (from) this.noteTouch(from as ListCell);
    const cell = this.cells.of(value);
    const provenance = cell ? this.tracker.issued(cell) : obtained(value, this.tracker.time);
    if (!from) this.checks.fromHead = provenance;
    return provenance;
  }

  stored(address: number, provenance: Provenance | undefined, into?: Cell): void {
    const from = into as ListCell | undefined;
    if (from ? address !== from.address + this.list.link.offset || this.state === "gone" : !this.begin())
      return;
    this.checks.linked(from, provenance);
    if (from && !from.isListed && !this.mirror.isTorn) return;
    const { tracker, tear } = this;
    const { step, frame } = this.recorder;
    this.storing = provenance;
    this.tear = undefined;
    this.mirror.relinked(from);
    this.storing = undefined;
    this.deadline = NO_ALARM;
    if (!this.mirror.isTorn) return;
    this.tear = tear ?? { time: ++tracker.time, step, frame, access: this.tracker.here() };
    this.tornIn = frame;
    this.deadline = step + TORN_STEPS;
    tracker.alarmStep = Math.min(tracker.alarmStep, this.deadline);
  }

  /** A function that returns the cell it has just taken is the pool's `take`, and the user knows it by its call. */
  returned(provenance: Provenance, { access }: CallSite): void {
    const cell = provenance.cell as ListCell;
    const { blocks, drops } = this.recorder.memory;
    const { life } = cell;
    const { frames, frame } = this.recorder;
    if (!life) return;
    drops.stamp(life, DropCause.discarded, access.text);
    if (!cell.taken) return;
    const isJustTaken =
      frames.parent[cell.taken.frame] === frame &&
      frames.lastStep[cell.taken.frame] >= this.recorder.step - 1;
    if (!isJustTaken) return this.functions.returnedOld(this.tracker.calls.at(-1)?.callee.routine);
    cell.taken.isByCall = true;
    cell.taken.line = blocks.table.bornLine[life] = access.line;
    this.functions.returnedNew(cell.taken.frame);
  }

  heldBy(provenance: Provenance): number {
    const cell = this.cells.namedBy(provenance);
    return cell && provenance.time >= cell.givenAt && !this.cells.mayBeStore(provenance, cell)
      ? cell.life
      : 0;
  }

  /** The life of the cell in use that a link names, whatever its provenance. */
  linkedFrom(cell: number): number {
    const { list, recorder } = this;
    return this.pool.liveAt(
      cellNamed(list, valueAt(recorder.memory, cell + list.link.offset, list.link.type)),
    );
  }

  disguised(cell: Cell): void {
    this.disguisedCells.add(cell.life);
  }

  /** Starts at the first use of the head, and stops when the head or the store ends. Returns whether it is watching. */
  private begin(): boolean {
    const { blocks } = this.recorder.memory;
    if (this.state === "waiting" && this.recorder.step >= this.inferred.from) {
      const around = (address = 0) => {
        const block = blocks.covering(address, (kind) => kind !== BlockKind.cell);
        return blocks.isLive(block) ? block : 0;
      };
      this.headBlock = around(this.list.head);
      this.cells.storeBlock = around(this.list.indexed?.store.address);
      this.state = "watching";
      this.mirror.walk();
    }
    if (!blocks.isLive(this.headBlock) || !blocks.isLive(this.cells.storeBlock)) this.state = "gone";
    return this.state === "watching";
  }

  private give(cell: ListCell): void {
    const { recorder, pool, list, storing, tear } = this;
    const { memory } = recorder;
    const { step, frame } = tear ?? recorder;
    const call = names(storing, cell) ? this.tracker.callWith(storing) : undefined;
    const access = call?.site.access ?? tear?.access ?? this.tracker.here();
    const pointer = pointerInto(cell.block, cell.address);
    if (call) this.functions.gave(recorder.frame, cell.taken !== undefined, this.misuses.isEmpty);
    else if (cell.taken) this.functions.isBypassed ||= this.misuses.isEmpty;
    this.checks.given(cell);
    this.cells.claim(cell);
    cell.givenAt = tear?.time ?? ++this.tracker.time;
    cell.given = { step, line: access.line, frame, isByCall: call !== undefined };
    this.lastEvent = recorder.step;
    recorder.asCall(access, () => (cell.life ? pool.give(pointer) : pool.add(pointer, list.cellSize)));
    cell.life = 0;
    if (list.indexed?.companions.length)
      for (const { address, size } of piecesOf(list, cell.address).slice(1))
        memory.drops.within(address, size, DropCause.holderFreed, access.text);
    if (list.indexed && names(storing, cell) && !storing.cell && cell.taken) this.sweeps.set(-1, false);
  }

  private take(cell: ListCell): void {
    const { recorder, pool } = this;
    const { step, frame, memory } = recorder;
    this.lastEvent = step;
    cell.taken = { step, frame, line: recorder.line(), isByCall: false };
    if (!memory.blocks.isLive(cell.block)) return;
    recorder.asCall(
      this.tracker.here(),
      () => (cell.life = pool.take(pointerInto(cell.block, cell.address), this.list.cellSize)),
    );
  }

  private drop({ address: cell, given }: ListCell): void {
    if (given.isByCall) this.functions.isBypassed ||= this.misuses.isEmpty;
    for (const { address, size } of piecesOf(this.list, cell))
      this.recorder.memory.setPoison(address, size, false);
  }

  private noteTouch({ given, address }: ListCell): void {
    // A walk from the head is meant. Any other may have strayed into the list after a misuse.
    const isMeant =
      this.tracker.current === this.checks.fromHead ||
      (this.state === "watching" && !this.checks.isBroken && !this.misuses.wasJustUsed(address));
    if (given.isByCall && isMeant) this.functions.touchedFreeCell();
  }

  /** A dump of the store reads free cells and cells in use alike. Any other sweep is how the program finds its cells. */
  private noteSweep(cell: ListCell, by: Provenance | undefined, { verb }: Access): void {
    const { site, sites } = this.recorder;
    if (cell.isListed) {
      if (!isStale(by, cell)) this.noteTouch(cell);
      if (sites[site].kind !== "test") this.sweeps.set(site, true);
    } else if (!this.sweeps.has(site) && (verb === "reads" || !this.mirror.isTorn)) {
      this.sweeps.set(site, false);
    }
  }
}
