import { createTable, freezeTable, type FrozenTable } from "./log/column.ts";
import { type Clock, onLine, type RelatedStep } from "./fault.ts";
import { addressOf, blockOf, FIRST_BLOCK, pointerInto } from "./pointer.ts";
import type { CType } from "./types.ts";

/** A `cell` is one life of a pool's cell, from being taken until it is given back. */
export const BlockKind = { none: 0, global: 1, literal: 2, local: 3, heap: 4, cell: 5, code: 6 };

export const BLOCK_COLUMNS = [
  "base",
  "size",
  "kind",
  "label",
  "born",
  "bornLine",
  "died",
  "diedLine",
  "lost",
] as const;
export type BlockColumn = (typeof BLOCK_COLUMNS)[number];

/** What a block is called and what it holds. Blocks from one place in the program share one. */
export interface BlockLabel {
  name: string;
  /** For a heap block, the type of one element. */
  type?: CType;
  /** For a variable-length array of several dimensions, how many elements make a row. */
  columns?: number;
  /** The function that a local belongs to. */
  owner?: string;
  isTemporary?: boolean;
  /** What made a heap block, if not `malloc`. */
  allocator?: "new" | "new[]";
  /** The kind of C++ container that owns it, such as `vector`. */
  container?: string;
  /** It takes the type of the first typed pointer to its start. */
  isUntyped?: boolean;
  /** It is a cell that an allocator carved out of plain bytes. `type` is then what its user made of it. */
  isCarved?: boolean;
  /** A lab's own advice, in place of the general one. */
  useAfterFreeFix?: string;
  leakFix?: string;
  /** Set when only the lab may free the block: what a script should do instead. */
  freeFix?: string;
}

/** Every block there has been, in order of birth. Steps `died` and `lost` are 0 until they happen. */
export class Blocks {
  readonly table = createTable(BLOCK_COLUMNS);
  readonly labels: BlockLabel[] = [];
  /** The true sizes of the blocks that `narrow` has made seem smaller. */
  readonly capacities = new Map<number, number>();
  /** For each block that a vector has grown into, the first block that it had. */
  readonly firstBlocks = new Map<number, number>();
  onEnd?: (block: number) => void;
  private readonly labelIds = new Map<BlockLabel, number>();
  private lastLabelId = 0;
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
    this.table.rows.count = FIRST_BLOCK;
  }

  get count(): number {
    return this.table.rows.count;
  }

  add(kind: number, base: number, size: number, label: BlockLabel): number {
    const { table } = this;
    const block = table.rows.add();
    table.base[block] = base;
    table.size[block] = size;
    table.kind[block] = kind;
    table.label[block] = this.labelId(label);
    table.born[block] = this.clock.step;
    table.bornLine[block] = this.clock.line();
    return block;
  }

  end(block: number): void {
    this.table.died[block] = this.clock.step;
    this.table.diedLine[block] = this.clock.line();
    this.onEnd?.(block);
  }

  /** Puts all but the start of a block out of bounds, as a vector's spare capacity is. */
  narrow(block: number, size: number): void {
    if (!this.capacities.has(block)) this.capacities.set(block, this.get(block, "size"));
    this.table.size[block] = size;
  }

  /** The table, with every block at its true size. */
  freeze(): FrozenTable<BlockColumn> {
    const table = freezeTable(this.table);
    for (const [block, size] of this.capacities) table.size[block] = size;
    return table;
  }

  get(block: number, column: BlockColumn): number {
    return this.table[column][block];
  }

  isLive(block: number): boolean {
    return this.table.died[block] === 0;
  }

  label(block: number): BlockLabel {
    return this.labels[this.table.label[block]];
  }

  relabel(block: number, label: BlockLabel): void {
    this.table.label[block] = this.labelId(label);
  }

  pointerTo(block: number): number {
    return pointerInto(block, this.table.base[block]);
  }

  /** The block that these eight bytes point into or just past, if they are a pointer; else 0. */
  targetOf(value: number): number {
    const block = blockOf(value);
    if (block === 0 || block >= this.count) return 0;
    const { base, size } = this.table;
    const offset = addressOf(value) - base[block];
    return offset >= 0 && offset <= size[block] ? block : 0;
  }

  /** The newest block of a wanted kind that covers the address, or 0. It scans, so it is for rare paths. */
  covering(address: number, wanted: (kind: number) => boolean): number {
    const { base, size, kind } = this.table;
    for (let block = this.count - 1; block >= FIRST_BLOCK; block--) {
      const offset = address - base[block];
      if (offset >= 0 && offset < size[block] && wanted(kind[block])) return block;
    }
    return 0;
  }

  /** The steps that began and ended the block, for a finding to link to. */
  history(
    block: number,
    began = "Allocated",
    ended = this.label(block).allocator ? "Deleted" : "Freed",
  ): RelatedStep[] {
    const event = (label: string, step: BlockColumn, line: BlockColumn): RelatedStep => ({
      label: `${label} ${onLine(this.get(block, line))}`,
      step: this.get(block, step),
    });
    const birth = event(began, "born", "bornLine");
    return this.isLive(block) ? [birth] : [event(ended, "died", "diedLine"), birth];
  }

  private labelId(label: BlockLabel): number {
    if (this.labels[this.lastLabelId] === label) return this.lastLabelId;
    let id = this.labelIds.get(label);
    if (id === undefined) {
      id = this.labels.push(label) - 1;
      this.labelIds.set(label, id);
    }
    return (this.lastLabelId = id);
  }
}
