import type { CallSite } from "../../language/run/machine.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { poisonedAccess } from "../../memory/diagnose/diagnose.ts";
import type { Access } from "../../memory/fault.ts";
import { addressOf, blockOf, pointerInto } from "../../memory/pointer.ts";
import { Pool } from "../../memory/pool.ts";
import type { Value } from "../../memory/types.ts";
import type { Allocator } from "./allocators.ts";
import { nounOf, pointedCellName } from "./cellNames.ts";
import { CellSizes, SMALLEST_CELL } from "./cellSizes.ts";
import { Misuses, type StaleCell } from "./misuse.ts";
import { type Cell, isStale, type Provenance, type Watch } from "./provenance.ts";
import type { Tracker } from "./tracker.ts";

interface DeclaredCell extends Cell {
  /** The life that ended when it was last given back. */
  endedLife: number;
}

/**
 * Cells that go by index may lie in any number of arrays, so they get made-up addresses, past all memory.
 * Whatever such an index selects counts as its cell.
 */
const FIRST_INDEX_ADDRESS = 0x6000000;
const MOST_INDICES = 2 ** 22;

/** Follows the calls of an allocator that a pragma names, to know which of its cells are free. */
export class DeclaredPoolWatch implements Watch {
  readonly stride: 0 | undefined;
  readonly pool: Pool;
  /** A program that gives back an index which it did not get from `take` finds its cells by sweeping. */
  canLoseCells = true;
  private readonly disguisedCells = new Set<number>();
  private readonly tracker: Tracker;
  private readonly misuses: Misuses;
  private readonly cells = new Map<number, DeclaredCell>();

  constructor(tracker: Tracker, { takes, give, cellIndex, typed, isOperator }: Allocator) {
    const { machine } = tracker;
    const isIndexed = takes[0].type.returns.kind === "int";
    const sizes = new CellSizes(machine.memory.blocks, takes[0]);
    this.tracker = tracker;
    this.stride = isIndexed ? 0 : undefined;
    this.misuses = new Misuses(machine.recorder);
    const pool = (this.pool = new Pool(machine.memory, {
      noun: nounOf(typed, isIndexed ? "cell" : "block"),
      fate: "went back to the pool",
      unused: "is still in the pool",
      giveBack: `\`${isOperator ? "delete" : give.name}\``,
      handle: isIndexed ? "index" : undefined,
      leakFix: isIndexed ? `Pass it to \`${give.name}\` before letting go of its index.` : undefined,
    }));
    pool.label.isCarved = !isIndexed && !typed;
    if (isIndexed) pool.firstIndexAddress = FIRST_INDEX_ADDRESS;

    for (const take of takes)
      machine.entryOf(take).watcher = {
        onEnter: () => {},
        onReturn: (args, result) => {
          const pointer = this.pointerOf(result);
          if (pointer !== 0)
            this.take(pointer, isIndexed ? SMALLEST_CELL : (typed?.size ?? sizes.ofTaken(pointer, args)));
        },
      };
    machine.entryOf(give).watcher = {
      onEnter: (args) => this.checkGiven(this.pointerOf(args[cellIndex]), tracker.args[cellIndex]),
      onReturn: (args) => {
        const pointer = this.pointerOf(args[cellIndex]);
        if (pointer === 0) return;
        if (pool.owns(pointer)) return this.give(pointer);
        pool.add(pointer, typed?.size ?? SMALLEST_CELL);
        sizes.noteAdded(pointer);
      },
    };
  }

  mayRecover(life: number): boolean {
    return this.disguisedCells.has(life);
  }

  report(): void {
    this.misuses.report();
  }

  /** Memory's own checks stop an access to a free cell that goes by pointer. */
  accessed(reached: Cell, address: number, by: Provenance | undefined, access: Access): void {
    const cell = reached as DeclaredCell;
    if (!by?.cell || !isStale(by, cell) || this.pool.memory.allocatorDepth > 0) return;
    if (cell.life) return this.misuses.used({ ...this.told(cell), address }, access, false);
    if (this.stride !== 0) return;
    const fault = poisonedAccess(this.pool, cell.address, access, cell.endedLife);
    fault.explanation.address = address;
    throw fault;
  }

  returned({ cell }: Provenance, { access }: CallSite): void {
    const life = this.stride === 0 && cell ? cell.life : 0;
    if (life) this.pool.memory.drops.stamp(life, DropCause.discarded, access.text);
  }

  heldBy({ cell, name, time }: Provenance): number {
    if (this.stride !== 0) return 0;
    const named = cell ?? this.cells.get(addressOf(this.pointerOf(name)));
    return named?.watch === this && time >= named.givenAt ? named.life : 0;
  }

  disguised(cell: Cell): void {
    if (this.stride === 0) this.disguisedCells.add(cell.life);
  }

  /** A negative index, like NULL, says that there is no cell. */
  private pointerOf(value: Value): number {
    if (this.stride !== 0) return Number(value);
    return value >= 0 && value < MOST_INDICES
      ? pointerInto(0, FIRST_INDEX_ADDRESS + Number(value) * SMALLEST_CELL)
      : 0;
  }

  private take(pointer: number, size: number): void {
    const { tracker } = this;
    const address = addressOf(pointer);
    const name = this.stride === 0 ? (address - FIRST_INDEX_ADDRESS) / SMALLEST_CELL : address;
    const cell = this.cells.get(address) ?? {
      watch: this,
      address,
      name,
      span: 1,
      givenAt: 0,
      life: 0,
      endedLife: 0,
    };
    this.cells.set(address, cell);
    cell.life = this.pool.take(pointer, size);
    if (this.stride !== 0 && tracker.cells.get(address + size - 1) !== cell)
      tracker.cells.fill(address, size, cell);
    tracker.current = tracker.issued(cell);
  }

  private checkGiven(pointer: number, provenance: Provenance | undefined): void {
    const { pool } = this;
    if (pointer === 0) return;
    if (!pool.owns(pointer)) return this.stride === 0 ? undefined : pool.refuseInterior(pointer);
    pool.lifeToEnd(pointer);
    const cell = this.cells.get(addressOf(pointer));
    if (cell) this.tracker.beingGiven.add(cell);
    if (this.stride === 0 && !provenance?.cell) this.canLoseCells = false;
    if (cell && provenance?.cell && isStale(provenance, cell))
      this.misuses.givenTwice(this.told(cell), pool.memory.clock.call);
  }

  private give(pointer: number): void {
    const cell = this.cells.get(addressOf(pointer));
    if (cell) {
      this.tracker.beingGiven.delete(cell);
      cell.endedLife = cell.life;
      cell.life = 0;
      cell.givenAt = ++this.tracker.time;
    }
    this.pool.give(pointer);
  }

  private told({ address, name, endedLife }: DeclaredCell): StaleCell {
    const { pool } = this;
    const { memory, words } = pool;
    const { blocks } = memory;
    const life = pool.liveAt(address);
    return {
      subject:
        this.stride === 0
          ? `cell ${name}`
          : pointedCellName(memory, pool.containerAt(address) || blockOf(address), address, words.noun),
      address,
      fate: words.fate,
      given: { step: blocks.get(endedLife, "died"), line: blocks.get(endedLife, "diedLine") },
      reissued: { step: blocks.get(life, "born"), line: blocks.get(life, "bornLine") },
      handle: words.handle ?? "pointer",
    };
  }
}
