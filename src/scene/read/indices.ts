import { BlockKind } from "../../core/memory/blocks.ts";
import { type CType, INT, isLink, LINK, nil } from "../../core/memory/types.ts";
import type { Cell, Link, Row, Target } from "../model.ts";
import { type Chains, FREE_LIMIT } from "./chains.ts";
import type { Snapshot, Slot } from "./snapshot.ts";
import { formatScalar } from "./values.ts";

/** An `int` array that is cut into cells. A cell's node is the index of its first word. */
export class IndexedArray {
  readonly count: number;
  /** The cells in use, oldest first. */
  readonly inUse: number[];
  private readonly snapshot: Snapshot;
  private readonly base: number;
  private readonly cellWords: number;
  private readonly lives: Int32Array;

  constructor(snapshot: Snapshot, { address, type }: Slot, cellWords: number) {
    const { base } = snapshot.recording.blocks;
    this.snapshot = snapshot;
    this.base = address;
    this.cellWords = cellWords;
    this.count = Math.floor(type.size / 4 / cellWords);
    this.lives = new Int32Array(this.count);
    this.inUse = snapshot.liveBlocks(BlockKind.cell).map((life) => {
      const node = (base[life] - address) / 4;
      this.lives[node / cellWords] = life;
      return node;
    });
  }

  get limit(): number {
    return this.count * this.cellWords;
  }

  readonly lifeOf = (node: number): number => this.lives[node / this.cellWords];

  readonly nodeOf = (index: number): number | undefined =>
    index >= 0 && index < this.limit && index % this.cellWords === 0 ? index : undefined;

  readonly nodeAt = (address: number): number | undefined => {
    const index = (address - this.base) >> 2;
    return this.nodeOf(index - (index % this.cellWords));
  };

  readonly indexAt = (address: number): number | undefined => {
    const node = this.nodeAt(address);
    return node === undefined ? undefined : node / this.cellWords;
  };

  /** Reads one word of each cell as a link. */
  nextBy(word: number): (node: number) => number {
    const { words, shadow } = this.snapshot.memory;
    const { cellWords } = this;
    const first = (this.base >> 2) + word;
    return (node) =>
      shadow[first + node] !== 0 && words[first + node] % cellWords === 0 ? words[first + node] : nil;
  }

  readonly target = (address: number): Target => {
    const { memory } = this.snapshot;
    if (!memory.isSet(address, 4)) return { state: "unset" };
    const node = this.nodeOf(memory.int(address));
    return node === undefined
      ? { state: memory.int(address) === nil ? "null" : "wild" }
      : { state: "points", node };
  };

  readonly follow = (address: number, type: CType): Target | undefined =>
    isLink(type) ? this.target(address) : undefined;

  /** One word as a plain number. */
  word(index: number, name?: string): Cell {
    const address = this.base + index * 4;
    return { address, type: INT, name, text: formatScalar(this.snapshot.memory, address, INT) };
  }

  /** One word as a link. */
  link(index: number, role: Link["role"], name?: string): Cell {
    const cell = this.word(index, name);
    return {
      ...cell,
      type: LINK,
      link: { ...this.target(cell.address), address: cell.address, size: 4, role },
    };
  }

  /** One of the lab's globals, as the start of a row. */
  anchor(global: string): Link {
    const { address } = this.snapshot.labGlobal(global);
    return { ...this.target(address), address, size: 4, role: "next" };
  }

  /** A row for the cells that are neither in use nor in another row, as during set-up, if there are any. */
  strayRow(chains: Chains, listed: number): Row | undefined {
    if (listed + this.inUse.length >= this.count) return undefined;
    const nodes = [];
    for (let node = 0; node < this.limit; node += this.cellWords)
      if (chains.isFree(node) && !this.lifeOf(node)) nodes.push(node);
    if (nodes.length === 0) return undefined;
    return { key: "strays", label: "unlisted", nodes, isLoose: true, limit: FREE_LIMIT };
  }
}
