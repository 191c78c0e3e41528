import type { UserFunction } from "../../language/check/program.ts";
import type { CallObserver, CallSite, Machine } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { addressOf } from "../../memory/pointer.ts";
import type { CType, Value } from "../../memory/types.ts";
import { ByteMap } from "../byteMap.ts";
import { NameDrops } from "./nameDrops.ts";
import {
  type Cell,
  COUNTER,
  LATEST,
  NAMELESS,
  names,
  obtained,
  type Provenance,
  type Watch,
} from "./provenance.ts";

export const NO_ALARM = LATEST;

const NO_ARGUMENTS: (Provenance | undefined)[] = [];

/** What is known of an indexing before it runs. */
interface Elements {
  /** The size of an element, or Infinity if that varies. */
  stride: number;
  /** Whether a variable index picks a struct. */
  picks: boolean;
}

/** Keeps the provenance of every value in memory, as its shadow, and tells the pools of what concerns them. */
export class Tracker implements CallObserver {
  readonly machine: Machine;
  readonly shadow = new ByteMap<Provenance>();
  readonly cells = new ByteMap<Cell>();
  /** Where each free list starts. There are few. */
  readonly heads: { address: number; watch: Watch }[] = [];
  readonly drops: NameDrops;
  /** The cells that a declared `give` is linking in. The names that it stores are the pool's own, and never stale. */
  readonly beingGiven = new Set<Cell | undefined>();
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
  /** Each site as the cause of what it does to a pool. */
  private readonly accesses: Access[] = [];
  private neighbours: [Provenance, number][] = [];

  constructor(machine: Machine) {
    const { memory } = machine;
    this.machine = machine;
    this.drops = new NameDrops(memory, this.shadow);
    machine.observer = this;
    memory.onWrite = (address) => this.shadow.clearWord(address);
    memory.onCopy = (to, from, size) => {
      const copied: [Provenance, number][] = [];
      this.shadow.forEachWithin(from, size, (provenance, at) => copied.push([provenance, to + at - from]));
      return () => copied.forEach(([provenance, at]) => this.shadow.set(at, provenance));
    };
  }

  /** Whether a value of this type can name a cell. Where every pool goes by pointer, a small integer cannot. */
  mayName({ kind, size }: CType): boolean {
    return kind === "pointer" || (kind === "int" && (size === 8 || this.followsIndices));
  }

  /** The running line, as the cause of what it does to a pool. */
  here(): Access {
    const { recorder } = this.machine;
    return (this.accesses[recorder.site] ??= { text: recorder.culprit, line: recorder.line(), verb: "uses" });
  }

  /** The call that passed this value to the running function, if one did. */
  callWith(provenance: Provenance | undefined) {
    const call = this.calls.at(-1);
    return provenance && call?.args.includes(provenance) ? call : undefined;
  }

  /** The provenance of a value that has just been obtained. */
  fresh(value: number, isPicked = false): Provenance {
    return value >= this.nameLimit ? NAMELESS : obtained(value, this.time, isPicked);
  }

  issued(cell: Cell): Provenance {
    return { name: cell.name, time: this.time, cell, isPicked: false };
  }

  /** Makes the provenance of a pointer to an element current, and returns that pointer. */
  reachedElement(
    element: number,
    pointer: Provenance | undefined,
    index: Provenance | undefined,
    elements: Elements,
  ): number {
    const isCellOfIndex =
      pointer === undefined && index?.cell?.address === addressOf(element) && elements.stride !== Infinity;
    if (!isCellOfIndex) this.current = this.ofElement(element, pointer, index, elements);
    return element;
  }

  /** `cell->name[i]` stays within what the pointer names. `store[i]` names what the index does. */
  private ofElement(
    element: number,
    pointer: Provenance | undefined,
    index: Provenance | undefined,
    { stride, picks }: Elements,
  ): Provenance {
    if (index?.cell?.watch.stride === 0) return index;
    if (pointer?.cell?.watch.stride === 0) return pointer;
    const cell = this.cells.get(addressOf(element));
    if (!cell) return this.fresh(element, picks);
    if (pointer?.cell && names(pointer, cell) && stride < (cell.watch.stride ?? Infinity)) return pointer;
    return cell.watch.stride !== undefined && names(index, cell) ? index : this.fresh(cell.name, picks);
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
    const isPoolsOwn = this.beingGiven.size > 0 && this.beingGiven.has(provenance?.cell);
    this.shadow.set(address, provenance && !isPoolsOwn ? provenance : COUNTER);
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
    const callee = this.calls.at(-1)?.callee;
    if (current?.cell && callee && callee !== machine.program.main && this.mayName(callee.type.returns))
      current.cell.watch.returned?.(current, site);
    this.registers[machine.registerBase + site.register] = current;
    this.calls.pop();
  }

  leftSilently(site: CallSite): void {
    this.registers[this.machine.registerBase + site.register] = this.current = undefined;
    this.args = NO_ARGUMENTS;
  }
}
