import type { UserFunction } from "../../language/check/program.ts";
import type { CallObserver, CallSite, Machine } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { addressOf } from "../../memory/pointer.ts";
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
  readonly cell?: Cell;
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

/** The provenance of a loop's counter or of a constant. It names no cell until it is copied. */
export const COUNTER: Provenance = { name: NaN, time: Infinity };

export class Tracker implements CallObserver {
  readonly machine: Machine;
  readonly shadow = new ByteMap<Provenance>();
  readonly cells = new ByteMap<Cell>();
  readonly heads = new ByteMap<Watch[]>();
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
  args: (Provenance | undefined)[] = [];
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
    return { name: addressOf(value), time: this.time };
  }

  issued(cell: Cell): Provenance {
    return { name: cell.name, time: this.time, cell };
  }

  /** The program is about to touch an address that it reached by the current value. */
  accessed(address: number, access: Access): void {
    const by = this.current;
    if (this.machine.recorder.step > this.alarmStep) this.onAlarm();
    const cell = this.cells.get(address) ?? (by?.cell?.watch.stride === 0 ? by.cell : undefined);
    cell?.watch.accessed(cell, address, by, access);
  }

  /** For a variable that is neither a head nor a part of a cell. */
  loadedVariable(address: number, value: number): void {
    const provenance = this.shadow.get(address);
    this.current = provenance && provenance !== COUNTER ? provenance : this.fresh(value);
  }

  loaded(address: number, value: number): void {
    const cell = this.cells.get(address);
    let provenance = cell?.watch.loaded?.(address, value, cell);
    const heads = this.heads.get(address);
    if (heads) for (const watch of heads) provenance ??= watch.loaded?.(address, value);
    if (provenance) this.current = provenance;
    else this.loadedVariable(address, value);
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
    const heads = this.heads.get(address);
    if (heads) for (const watch of heads) watch.stored?.(address, provenance);
  }

  entered(callee: UserFunction, site: CallSite): void {
    const { args } = this;
    const { base } = this.machine.recorder;
    callee.params.forEach(({ offset, type }, index) => {
      if (type.kind !== "struct") this.shadow.set(base + offset, args[index] ?? COUNTER);
    });
    this.calls.push({ callee, site, args });
    this.args = [];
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
    this.args = [];
  }
}

export function names(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  if (provenance?.cell) return provenance.cell.address === cell.address;
  return provenance !== undefined && provenance.name >= cell.name && provenance.name < cell.name + cell.span;
}

export function isStale(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  return names(provenance, cell) && provenance.time < cell.givenAt;
}
