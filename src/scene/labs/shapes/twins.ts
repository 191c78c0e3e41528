import type { Slot } from "../../../core/trace/shape.ts";
import type { Cell, Look, Table, Tag, View } from "../../model.ts";
import { addressOfVariable, nodeOfVariable } from "../../read/frames.ts";
import { briefly } from "../../read/names.ts";
import { shorten, withLimitNamed } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import type { Reading } from "../c/read/reading.ts";

/** An array at one step, with its table. */
export interface Stored {
  reading: Reading;
  array: ArrayObject;
  table: Table;
}

/** A view, and the nodes in it. */
export interface Depiction {
  view: View;
  /** The elements that are not in the structure now, which the table shows grey. */
  isSpare?(index: number): boolean;
  /** The variables that may stand at the front of its lists. */
  heads?: number[];
  /** Undefined for a node that is not its own. */
  look(node: number): Look | undefined;
  /** Its nodes that stand for a node of the storage. */
  twinsOf(node: number, axis?: Tag["axis"]): number[];
}

/** Twins are numbered from here, above all other nodes. */
export const FIRST_TWIN = 2 ** 28;

/** The elements of an array, each with a twin. */
export class Elements {
  readonly length: number;
  private readonly stored: Stored;
  private readonly stride: number;

  constructor(stored: Stored) {
    this.stored = stored;
    this.length = stored.array.type.length ?? 0;
    this.stride = stored.array.type.element.size;
  }

  addressOf(index: number): number {
    return this.stored.array.address + index * this.stride;
  }

  /** The element that covers an address. */
  at(address: number): number | undefined {
    const index = Math.floor((address - this.stored.array.address) / this.stride);
    return index >= 0 && index < this.length ? index : undefined;
  }

  readonly twinOf = (index: number): number => FIRST_TWIN + this.addressOf(index);

  readonly indexOfTwin = (node: number): number | undefined => this.at(node - FIRST_TWIN);

  readonly twinsOf = (node: number): number[] => {
    const index = node < FIRST_TWIN ? this.at(addressOfVariable(node) ?? NaN) : undefined;
    return index === undefined ? [] : [this.twinOf(index)];
  };

  /** NaN if it has no value. */
  valueOf(index: number, { offset, type }: Slot): number {
    const { memory } = this.stored.reading.snapshot;
    const address = this.addressOf(index) + offset;
    return memory.isSet(address, type.size) ? Number(memory.read(address, type)) : NaN;
  }

  /** A part of an element as a cell with no arrow. */
  cell(index: number, { offset, type }: Slot): Cell {
    const { reading } = this.stored;
    const cell = reading.inWords(reading.cell(this.addressOf(index) + offset, type));
    const text =
      cell.link?.state === "null" ? "NULL" : cell.link ? briefly(cell.text).replace("→", "") : cell.text;
    return { ...cell, link: undefined, text: shorten(withLimitNamed(text), 12) };
  }

  /** What every twin's look has. */
  basis(index: number): Pick<Look, "name" | "sameAs" | "extent" | "tone"> {
    const { table } = this.stored;
    const address = this.addressOf(index);
    return {
      name: `${table.title}[${index}]`,
      sameAs: nodeOfVariable(address),
      extent: { address, size: this.stride },
      tone: table.tone,
    };
  }
}
