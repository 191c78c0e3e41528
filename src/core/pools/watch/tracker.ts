import type { UserFunction } from "../../language/check/program.ts";
import type { CallObserver, CallSite, Machine } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { ADDRESS_MASK, addressOf } from "../../memory/pointer.ts";
import { ByteMap } from "../byteMap.ts";

// Follows the pointers and indices that name a pool's cells, as a shadow of memory. Each carries the time at
// which the program obtained it, and copying keeps that time. One is stale if its cell has been given back
// since, whether or not the cell is in use again. A walk of the free list and a sweep of the store obtain
// theirs anew, so they are never stale.

export interface Provenance {
  /** The index or the address that was obtained. Adding a constant, as in `words[cell + 1]`, leaves it. */
  readonly name: number;
  /** How many cells had been given back by then. */
  readonly time: number;
  /** Set if it came from a pool, and not from a calculation. */
  readonly cell: Cell | undefined;
}

export interface Cell {
  readonly watch: Watch;
  readonly address: number;
  /** Its index, or its address if it has none. */
  readonly name: number;
  /** How many numbers from there on name it: a pointer may point to any of its bytes. */
  readonly span: number;
  /** The time at which it was last given back, or 0. */
  givenAt: number;
  /** The block that stands for it while it is in use, or 0. */
  life: number;
}

/** Follows one pool. */
export interface Watch {
  /** The distance between cells, where they go by index. */
  readonly stride?: number;
  accessed(cell: Cell, address: number, by: Provenance | undefined, access: Access): void;
  /** Gives a provenance to what was loaded from the head or from a cell, if it is the pool's to give. */
  loaded?(address: number, value: number, cell?: Cell): Provenance | undefined;
  stored?(address: number, provenance: Provenance | undefined, cell?: Cell): void;
  returned?(provenance: Provenance, site: CallSite): void;
  /** The life of the cell in use that an index holds on to, or 0. */
  heldBy?(provenance: Provenance): number;
  /** The program has turned a cell's name into something that cannot be followed. */
  disguised?(cell: Cell): void;
}

// A provenance is made at nearly every load. One fraction or infinity in any would box the numbers of all.
const NO_NAME = -1;
export const LATEST = 2 ** 30 - 1;

/** The provenance of a loop's counter or of a constant. It names no cell until it is copied. */
export const COUNTER: Provenance = { name: NO_NAME, time: LATEST, cell: undefined };

export function obtained(value: number, time: number): Provenance {
  const name = addressOf(value);
  return { name: name >= 0 && name <= ADDRESS_MASK ? name | 0 : NO_NAME, time, cell: undefined };
}

const NO_ARGUMENTS: (Provenance | undefined)[] = [];

export class Tracker implements CallObserver {
  readonly machine: Machine;
  readonly shadow = new ByteMap<Provenance>();
  readonly cells = new ByteMap<Cell>();
  /** Where each free list starts. There are few. */
  readonly heads: { address: number; watch: Watch }[] = [];
  readonly registers: (Provenance | undefined)[] = [];
  /** The running calls, with the provenance of their arguments. */
  readonly calls: { callee: UserFunction; site: CallSite; args: (Provenance | undefined)[] }[] = [];
  /** These two are settled before the program is assembled, so that it tracks no more than it must. */
  followsIndices = false;
  hasLocalHead = false;
  time = 0;
  /** The provenance of the value that was worked out last. */
  current: Provenance | undefined;
  /** That of the value that the running store will write. */
  storing: Provenance | undefined;
  /** That of the arguments of the call that is about to be made. */
  args = NO_ARGUMENTS;
  /** Called before a load or a store once the run is past `alarmStep`. */
  onAlarm = () => {};
  alarmStep = Infinity;
  private neighbours: [Provenance, number][] = [];

  constructor(machine: Machine) {
    const { memory } = machine;
    this.machine = machine;
    machine.observer = this;
    memory.onWrite = (address) => this.shadow.clearWord(address);
    memory.onCopy = (to, from, size) => {
      const copied: [Provenance, number][] = [];
      this.shadow.forEachWithin(from, size, (provenance, at) => copied.push([provenance, to + at - from]));
      return () => copied.forEach(([provenance, at]) => this.shadow.set(at, provenance));
    };
  }

  /** The provenance of a value that has just been obtained. */
  fresh(value: number): Provenance {
    return obtained(value, this.time);
  }

  issued(cell: Cell): Provenance {
    return { name: cell.name, time: this.time, cell };
  }

  /** The program is about to touch an address that it reached by the current value. Returns the cell there. */
  accessed(address: number, access: Access): Cell | undefined {
    const by = this.current;
    if (this.machine.recorder.step > this.alarmStep) this.onAlarm();
    const there = this.cells.get(address);
    const cell = there ?? (by?.cell?.watch.stride === 0 ? by.cell : undefined);
    cell?.watch.accessed(cell, address, by, access);
    return there;
  }

  /** The provenance of a loaded value that no pool has given one. */
  storedAt(address: number, value: number): Provenance {
    const provenance = this.shadow.get(address);
    return provenance && provenance !== COUNTER ? provenance : this.fresh(value);
  }

  /** Tells the pools of a load. Returns the provenance that one of them gives it. */
  loaded(address: number, value: number, cell: Cell | undefined): Provenance | undefined {
    let provenance = cell?.watch.loaded?.(address, value, cell);
    for (const head of this.heads)
      if (head.address === address) provenance ??= head.watch.loaded?.(address, value);
    return provenance;
  }

  /** Memory is written by the word. This keeps the provenance of what shares a word with the next store. */
  spareNeighbours(address: number): number {
    this.neighbours = [];
    this.shadow.forEachWithin(address & ~3, 4, (provenance, at) => this.neighbours.push([provenance, at]));
    return address;
  }

  stored(address: number, provenance: Provenance | undefined): void {
    if (this.machine.recorder.step > this.alarmStep) this.onAlarm();
    if (this.neighbours.length > 0)
      for (const [each, at] of this.neighbours.splice(0)) this.shadow.set(at, each);
    this.shadow.set(address, provenance ?? COUNTER);
    const cell = this.cells.get(address);
    cell?.watch.stored?.(address, provenance, cell);
    for (const head of this.heads) if (head.address === address) head.watch.stored?.(address, provenance);
  }

  entered(callee: UserFunction, site: CallSite): void {
    const { args } = this;
    const { base } = this.machine.recorder;
    const { params } = callee;
    for (let index = 0; index < params.length; index++)
      if (params[index].type.kind !== "struct")
        this.shadow.set(base + params[index].offset, args[index] ?? COUNTER);
    this.calls.push({ callee, site, args });
    this.args = NO_ARGUMENTS;
  }

  left(site: CallSite): void {
    const { current, machine } = this;
    if (current?.cell && this.calls.at(-1)?.callee.type.returns.kind !== "void")
      current.cell.watch.returned?.(current, site);
    this.registers[machine.registerBase + site.register] = current;
    this.calls.pop();
  }

  leftSilently(site: CallSite): void {
    this.registers[this.machine.registerBase + site.register] = this.current = undefined;
    this.args = NO_ARGUMENTS;
  }
}

export function names(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  if (provenance?.cell) return provenance.cell.address === cell.address;
  return provenance !== undefined && provenance.name >= cell.name && provenance.name < cell.name + cell.span;
}

export function isStale(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  return names(provenance, cell) && provenance.time < cell.givenAt;
}
