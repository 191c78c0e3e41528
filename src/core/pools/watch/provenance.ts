import type { CallSite } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { ADDRESS_MASK, addressOf } from "../../memory/pointer.ts";

// What is known of a pointer or an index that may name one of a pool's cells. Each carries the time at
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
  /** It points to a struct that a variable index or `next++` picked, and so not to the array that may start there too. */
  readonly isPicked: boolean;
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
export const NO_NAME = -1;
export const LATEST = 2 ** 30 - 1;

/** The provenance of a loop's counter or of a constant. It names no cell until it is copied. */
export const COUNTER: Provenance = obtained(NO_NAME, LATEST);

/** That of a number which is too large to be any cell's index. */
export const NAMELESS: Provenance = obtained(NO_NAME, LATEST);

export function obtained(value: number, time: number, isPicked = false): Provenance {
  const name = addressOf(value);
  return { name: name >= 0 && name <= ADDRESS_MASK ? name | 0 : NO_NAME, time, cell: undefined, isPicked };
}

export function names(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  if (provenance?.cell) return provenance.cell.address === cell.address;
  return provenance !== undefined && provenance.name >= cell.name && provenance.name < cell.name + cell.span;
}

export function isStale(provenance: Provenance | undefined, cell: Cell): provenance is Provenance {
  return names(provenance, cell) && provenance.time < cell.givenAt;
}
