import type { UserFunction } from "../../language/check/program.ts";
import type { CallObserver, CallSite, Machine } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { ADDRESS_MASK, addressOf } from "../../memory/pointer.ts";
import type { Value } from "../../memory/types.ts";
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
  heldBy(provenance: Provenance): number;
  /** The program has turned a cell's name into something that cannot be followed. */
  disguised?(cell: Cell): void;
}

// A provenance is made at nearly every load. One fraction or infinity in any would box the numbers of all.
const NO_NAME = -1;
export const LATEST = 2 ** 30 - 1;

/** The provenance of a loop's counter or of a constant. It names no cell until it is copied. */
export const COUNTER: Provenance = { name: NO_NAME, time: LATEST, cell: undefined };

/** That of a number which is too large to be any cell's index. */
const NAMELESS: Provenance = { name: NO_NAME, time: LATEST, cell: undefined };

export function obtained(value: number, time: number): Provenance {
  const name = addressOf(value);
  return { name: name >= 0 && name <= ADDRESS_MASK ? name | 0 : NO_NAME, time, cell: undefined };
}

export const NO_ALARM = LATEST;

const NO_ARGUMENTS: (Provenance | undefined)[] = [];

export class Tracker implements CallObserver {
  readonly machine: Machine;
  readonly shadow = new ByteMap<Provenance>();
  readonly cells = new ByteMap<Cell>();
  /** Where each free list starts. There are few. */
  readonly heads: { address: number; watch: Watch }[] = [];
  /** The pools whose cells are held by provenance. Memory itself follows the pointers into a declared pool. */
  followed: Watch[] = [];
  readonly registers: (Provenance | undefined)[] = [];
  /** The running calls, with the provenance of their arguments. */
  readonly calls: { callee: UserFunction; site: CallSite; args: (Provenance | undefined)[] }[] = [];
  /** These two are settled before the program is assembled, so that it tracks no more than it must. */
  followsIndices = false;
  hasLocalHead = false;
  /** No cell has a name this large. */
  nameLimit = Infinity;
  time = 0;
  /** The provenance of the value that was worked out last. */
  current: Provenance | undefined;
  /** That of the value that the running store will write. */
  storing: Provenance | undefined;
  /** That of the arguments of the call that is about to be made. */
  args = NO_ARGUMENTS;
  /** Called before a load or a store once the run is past `alarmStep`. */
  onAlarm = () => {};
  alarmStep = NO_ALARM;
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
    return value >= this.nameLimit ? NAMELESS : obtained(value, this.time);
  }

  issued(cell: Cell): Provenance {
    return { name: cell.name, time: this.time, cell };
  }

  /** `cell->name[i]` stays within what the pointer names. `store[i]` names what the index does. */
  ofElement(
    element: number,
    pointer: Provenance | undefined,
    index: Provenance | undefined,
    stride: number,
  ): Provenance {
    if (index?.cell?.watch.stride === 0) return index;
    if (pointer?.cell?.watch.stride === 0) return pointer;
    const cell = this.cells.get(addressOf(element));
    if (!cell) return this.fresh(element);
    if (cell.watch.stride !== undefined && names(index, cell)) return index;
    const isWithin = pointer?.cell && names(pointer, cell) && stride < (cell.watch.stride ?? Infinity);
    return isWithin ? pointer : this.fresh(cell.name);
  }

  /** The program is about to touch an address that it reached by the current value. Returns the cell there. */
  accessed(address: number, access: Access): Cell | undefined {
    const by = this.current;
    if (this.machine.recorder.step > this.alarmStep) this.onAlarm();
    const there = this.cells.get(address);
    // Nearly always the cell is reached by a name that is good, and no list is torn. Then no pool has anything to check.
    if (
      by !== undefined &&
      there !== undefined &&
      by.cell === there &&
      by.time >= there.givenAt &&
      this.alarmStep === NO_ALARM
    )
      return there;
    const cell = there ?? (by?.cell?.watch.stride === 0 ? by.cell : undefined);
    cell?.watch.accessed(cell, address, by, access);
    return there;
  }

  /** The provenance of a loaded value that no pool has given one. */
  storedAt(address: number, value: number): Provenance {
    const provenance = this.shadow.get(address);
    return provenance !== undefined && provenance !== COUNTER ? provenance : this.fresh(value);
  }

  /** These two are `Memory`'s, for a caller that goes on to set the provenance. They look it up once, not thrice. */
  storeInt(address: number, value: number, access: Access): void {
    const { memory } = this.machine;
    memory.isHeard = !this.overwrite(address, access);
    memory.storeInt(address, value, access);
    memory.isHeard = true;
  }

  storePointer(address: number, value: number, access: Access): void {
    const { memory } = this.machine;
    memory.isHeard = this.shadow.get(address + 4) !== undefined || !this.overwrite(address, access);
    memory.storePointer(address, value, access);
    memory.isHeard = true;
  }

  /** Drops what a word names. Returns false, and leaves that to the listeners, unless it is a whole word in use. */
  private overwrite(address: number, { text }: Access): boolean {
    if (address & 3 || !this.shadow.isByWord || this.machine.memory.isPoisoned(address)) return false;
    const old = this.shadow.get(address);
    if (old !== undefined && old.name !== NO_NAME) this.dropped(old, DropCause.overwritten, text);
    return true;
  }

  /** Notes that the values in a range are gone, to date the loss of the cells that they name. */
  readonly drop = (address: number, size: number, cause: number, culprit: string): void => {
    const { shadow } = this;
    if (size > 8 || (size > 4 && !shadow.isByWord)) return this.dropWithin(address, size, cause, culprit);
    for (let at = address; at < address + size; at += 4) {
      const old = shadow.get(at);
      if (old !== undefined && old.name !== NO_NAME && !this.machine.memory.isPoisoned(at))
        this.dropped(old, cause, culprit);
    }
  };

  private dropWithin(address: number, size: number, cause: number, culprit: string): void {
    this.shadow.forEachWithin(address, size, (_, at) => this.drop(at, 1, cause, culprit));
  }

  private dropped(provenance: Provenance, cause: number, culprit: string): void {
    const { drops } = this.machine.memory;
    const { cell } = provenance;
    if (cell !== undefined && cell.life === 0) return;
    if (cell !== undefined && provenance.time >= cell.givenAt) return drops.stamp(cell.life, cause, culprit);
    for (const watch of this.followed) {
      const life = watch.heldBy(provenance);
      if (life) drops.stamp(life, cause, culprit);
    }
  }

  /** Tells the pools of a load. If it `isAsked` for, the value's provenance becomes current. */
  loaded(address: number, loaded: Value, cell: Cell | undefined, isAsked: boolean): void {
    const value = Number(loaded);
    let issued = cell?.watch.loaded?.(address, value, cell);
    for (const head of this.heads)
      if (head.address === address) issued ??= head.watch.loaded?.(address, value);
    if (isAsked) this.current = issued ?? this.storedAt(address, value);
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
