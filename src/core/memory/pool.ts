import { AddressMap } from "./addressMap.ts";
import { BlockKind, type BlockLabel } from "./blocks.ts";
import { DropCause } from "./log/drops.ts";
import { Fault, type RelatedStep, withArticle } from "./fault.ts";
import type { Memory } from "./memory.ts";
import { addressOf, blockOf, pointerInto } from "./pointer.ts";
import type { CType } from "./types.ts";

/** How findings speak of a pool. */
export interface PoolWords {
  /** One of its cells: "Elem". */
  noun: string;
  /** What happened to a free cell: "went back to the reserve". */
  fate: string;
  /** Said of a cell that was never in use: "is still in the reserve". */
  unused: string;
  /** How to give a cell back: "`dispose`". */
  giveBack: string;
  /** The usual fix for using a free cell, where there is a better one than the general advice. */
  fix?: string;
  leakFix?: string;
  /** What the links to a cell's two steps say, where "Taken" and "Given back" would not fit. */
  events?: [string, string];
  /** What names a cell, where that is no pointer. */
  handle?: "index";
  /** What a finding adds about an inferred pool: to its message, and to its fix. Each starts with a space. */
  inference?: { claim: string; offer: string };
}

/** For a pool whose cells are named by an index into one `int` array. */
export interface Indexing {
  base: number;
  /** The indices that the cell at `address` points to. */
  linksOf(address: number): number[];
}

const LOOK_BACK = 256;

/** Tracks which cells of an allocator are in use. The allocator's own free list stays in memory. */
export class Pool {
  readonly words: PoolWords;
  readonly indexing: Indexing | undefined;
  /** False where the container owns its cells, so that nothing points to each one. */
  canLeak = true;
  /** Whether touching a free cell is a fault. Where it is not, free cells are only marked, for the picture. */
  isStrict = true;
  /** An inferred pool's lost cells are looked for apart, so that a guess changes no other leak. */
  isInferred = false;
  /** An arena's blocks are its users' bounds. Other pools' cells may reach their neighbours. */
  isArena = false;
  /** Where cell 0 lies, if cells go by index. */
  firstIndexAddress: number | undefined;
  readonly memory: Memory;
  /** The label of its cells, and of those whose type has become known. */
  readonly labels = new Set<BlockLabel>();
  readonly label: BlockLabel;
  /** One more than the block that each cell lies in, since a cell that is only an index lies in block 0. */
  private readonly containers = new AddressMap();
  private readonly latestLife = new AddressMap();

  constructor(memory: Memory, words: PoolWords, indexing?: Indexing) {
    this.memory = memory;
    this.words = words;
    this.indexing = indexing;
    this.firstIndexAddress = indexing?.base;
    this.label = { name: words.noun, leakFix: words.leakFix };
    this.labels.add(this.label);
    memory.pools.push(this);
    if (indexing) memory.indexedPool = this;
  }

  /** Whether the pointer is the start of a cell, live or free. */
  owns(pointer: number): boolean {
    return this.containers.get(addressOf(pointer)) === blockOf(pointer) + 1;
  }

  hasCellAt(address: number): boolean {
    return this.containers.get(address) !== 0;
  }

  /** The block that the cell at this address lies in, or 0. */
  containerAt(address: number): number {
    return Math.max(this.containers.get(address) - 1, 0);
  }

  /** The life that the cell at this address has now or had last, or 0. */
  latestAt(address: number): number {
    return this.latestLife.get(address);
  }

  liveAt(address: number): number {
    const life = this.latestLife.get(address);
    return life !== 0 && this.memory.blocks.isLive(life) ? life : 0;
  }

  liveAtIndex(index: number): number {
    return this.indexing && index >= 0 ? this.liveAt(this.indexing.base + index * 4) : 0;
  }

  /** A pointer that is good for this one life of the cell, even if its place is later used again. */
  pointerToLife(pointer: number): number {
    const life = this.liveAt(addressOf(pointer));
    return life ? this.memory.blocks.pointerTo(life) : pointer;
  }

  /** While its cell lives, such a pointer may reach the cell's neighbours too. */
  widenToContainer(pointer: number): number | undefined {
    const { blocks, allocatorDepth } = this.memory;
    const life = blockOf(pointer);
    if (!blocks.isLive(life) || (this.isArena && allocatorDepth === 0)) return undefined;
    return pointerInto(this.containerAt(blocks.get(life, "base")), addressOf(pointer));
  }

  /** Adds a free cell. */
  add(pointer: number, size: number): void {
    this.containers.set(addressOf(pointer), blockOf(pointer) + 1);
    this.latestLife.set(addressOf(pointer), 0);
    this.setPoison(addressOf(pointer), size, true);
  }

  /** Returns the life that begins. */
  take(pointer: number, size: number): number {
    const { blocks, drops, clock } = this.memory;
    const address = addressOf(pointer);
    const earlier = this.liveAt(address);
    if (earlier) blocks.end(earlier);
    const life = blocks.add(BlockKind.cell, address, size, this.label);
    this.containers.set(address, blockOf(pointer) + 1);
    this.latestLife.set(address, life);
    this.setPoison(address, size, false);
    drops.stamp(life, DropCause.discarded, clock.call.text);
    return life;
  }

  /** A cell that was taken through `void *` gets its type, and so its size, from the first cast. */
  learnType(pointer: number, type: CType): void {
    const { blocks, allocatorDepth } = this.memory;
    const { size } = type;
    // An allocator's own casts, as in `(Header *)p - 1`, say nothing of what the cell holds.
    const life = allocatorDepth > 0 ? 0 : this.liveAt(addressOf(pointer));
    if (!life) return;
    const isLink = type.kind === "pointer" || (type.kind === "struct" && type.fields.length === 1);
    if (this.label.isCarved && blocks.label(life) === this.label && !(isLink && this.isInferred)) {
      const label = [...this.labels].find((each) => each.type === type) ?? { ...this.label, type };
      this.labels.add(label);
      blocks.relabel(life, label);
    }
    if (!this.isStrict || this.isArena || blocks.get(life, "size") >= size) return;
    blocks.table.size[life] = size;
    this.setPoison(addressOf(pointer), size, false);
  }

  give(pointer: number): void {
    const { blocks, drops, clock } = this.memory;
    const address = addressOf(pointer);
    const life = this.lifeToEnd(pointer);
    const size = blocks.table.size[life];
    if (this.indexing)
      for (const link of this.indexing.linksOf(address))
        drops.link(link, DropCause.holderFreed, clock.call.text);
    if (address < this.memory.heap.top) drops.within(address, size, DropCause.holderFreed, clock.call.text);
    blocks.end(life);
    this.setPoison(address, size, true);
  }

  /** A pointer into the middle of a cell can never become a new cell. */
  refuseInterior(pointer: number): void {
    const address = addressOf(pointer);
    const { blocks } = this.memory;
    const isInFreeCell = address < this.memory.heap.top && this.memory.isPoisoned(address);
    const life = this.liveBefore(address);
    if (isInFreeCell || (life && address < blocks.get(life, "base") + blocks.get(life, "size")))
      this.lifeToEnd(pointer);
  }

  /** The life that giving this pointer back would end. Throws if there is none. */
  lifeToEnd(pointer: number): number {
    const address = addressOf(pointer);
    const { noun } = this.words;
    const { text } = this.memory.clock.call;
    if (!this.owns(pointer)) {
      throw new Fault("invalid-free", {
        message: `\`${text}\` gives back something that is not the start of ${withArticle(noun)} from this pool.`,
        fix: "Give back only what the pool handed out, unchanged.",
        related: this.originOf(pointer),
      });
    }
    const life = this.liveAt(address);
    if (life) return life;
    const { description, related } = this.describeFree(address);
    throw new Fault("double-free", {
      message: `\`${text}\` gives back ${description}. It would be handed out twice.`,
      fix: `Give each ${noun} back once, and clear every variable that still points to it.`,
      related,
      address,
    });
  }

  /** Words for the free cell that covers an address: "an Elem that went back to the reserve on line 6". */
  describeFree(
    address: number,
    knownLife = 0,
  ): { description: string; related: RelatedStep[]; wasUsed: boolean } {
    const { blocks } = this.memory;
    const { noun, fate, unused, events = ["Taken", "Given back"] } = this.words;
    const life = knownLife || blocks.covering(address, (kind) => kind === BlockKind.cell);
    const index = this.firstIndexAddress && (address - this.firstIndexAddress) / 4;
    const subject = index === undefined ? `${withArticle(noun)} that` : `${noun} ${index}, which`;
    if (!life) return { description: `${subject} ${unused}`, related: [], wasUsed: false };
    return {
      description: `${subject} ${fate} on line ${blocks.get(life, "diedLine")}`,
      related: blocks.history(life, ...events),
      wasUsed: true,
    };
  }

  private originOf(pointer: number): RelatedStep[] {
    const { blocks } = this.memory;
    const block = blocks.targetOf(pointer);
    return blocks.get(block, "kind") === BlockKind.heap ? blocks.history(block) : [];
  }

  /** The nearest live cell that starts a little below the address. */
  private liveBefore(address: number): number {
    for (let start = (address - 1) & ~3; start > address - LOOK_BACK; start -= 4) {
      if (this.hasCellAt(start)) return this.liveAt(start);
    }
    return 0;
  }

  /** An indexed pool's array stays open to raw indexing; its lab checks the operations instead. */
  private setPoison(address: number, size: number, poisoned: boolean): void {
    if (this.firstIndexAddress === undefined) this.memory.setPoison(address, size, poisoned);
  }
}
