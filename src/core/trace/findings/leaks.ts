import { BlockKind } from "../../memory/blocks.ts";
import { countUpTo } from "../../memory/log/column.ts";
import { linksIn, linksInBlock } from "../../memory/log/drops.ts";
import type { Memory } from "../../memory/memory.ts";
import { addressOf, FIRST_BLOCK, pointerInto, STACK_TOP } from "../../memory/pointer.ts";
import { alignUp, type CType } from "../../memory/types.ts";
import type { Recorder } from "../recorder.ts";
import { NONE, variablesInScope } from "../recording.ts";

/** A variable that is still alive. */
export interface Root {
  address: number;
  type: CType;
}

/** The variables that are alive now: every global, and the locals of each running call. */
export function rootsOf({ variables, sites, frames, frame, site }: Recorder): Root[] {
  const roots = variables
    .filter(({ storage }) => storage === "global")
    .map(({ offset, type }) => ({ address: offset, type }));
  for (let each = frame, at = site; each !== NONE; at = frames.callSite[each], each = frames.parent[each]) {
    const base = frames.base[each];
    for (const { offset, type } of variablesInScope(variables, sites[at].scope))
      roots.push({ address: base + offset, type });
  }
  return roots;
}

export interface LostStructure {
  /** The block whose last pointer was dropped. */
  head: number;
  /** Everything that was lost with it, itself included. */
  blocks: number[];
}

/** Visits each value in a range that names a cell in use, where no type tells that. */
export type NamedWithin = (address: number, size: number, visit: (life: number, at: number) => void) => void;

/** A circular XOR list is entered by two nodes that variables hold. Only so many of those are tried. */
const MOST_ENDS = 8;

/** The block that a pool's cell lies in, or 0. */
export function containerOf(memory: Memory, cell: number): number {
  return memory.poolOf(cell)?.containerAt(memory.blocks.get(cell, "base")) ?? 0;
}

/** Which live blocks point to which, at one moment. */
class PointerGraph {
  readonly nodes: number[] = [];
  /** Variable-length arrays, which are variables though they lie outside the stack. */
  readonly arrays: number[] = [];
  private readonly memory: Memory;
  private readonly namedWithin: NamedWithin | undefined;
  private readonly cells: number[] = [];
  private readonly cellBases: number[];
  private readonly reachedFrom = new Map<number, number>();
  private readonly heldByVariables: number[] = [];

  constructor(memory: Memory, isCounted: (cell: number) => boolean, namedWithin?: NamedWithin) {
    this.namedWithin = namedWithin;
    this.memory = memory;
    const { blocks } = memory;
    for (let block = FIRST_BLOCK; block < blocks.count; block++) {
      if (!blocks.isLive(block)) continue;
      const kind = blocks.get(block, "kind");
      if (kind === BlockKind.heap) this.nodes.push(block);
      if (kind === BlockKind.local && blocks.get(block, "base") >= STACK_TOP) this.arrays.push(block);
      if (kind === BlockKind.cell && isCounted(block)) {
        this.cells.push(block);
        this.nodes.push(block);
      }
    }
    const { base } = blocks.table;
    this.cells.sort((a, b) => base[a] - base[b]);
    this.cellBases = this.cells.map((cell) => base[cell]);
  }

  fromRoot({ address, type }: Root): number[] {
    const targets = this.within(address, type.size, 0);
    if (!this.memory.indexedPool) return targets;
    return targets.concat(this.fromLinks(linksIn(this.memory, address, type)));
  }

  fromNode(node: number): number[] {
    const { blocks, indexedPool } = this.memory;
    const base = blocks.get(node, "base");
    const isCell = blocks.get(node, "kind") === BlockKind.cell;
    if (isCell && indexedPool?.indexing) return this.fromLinks(indexedPool.indexing.linksOf(base));
    const targets = this.within(base, blocks.get(node, "size"), node);
    const container = containerOf(this.memory, node);
    if (blocks.get(container, "kind") === BlockKind.heap && blocks.isLive(container)) targets.push(container);
    return indexedPool ? targets.concat(this.fromLinks(linksInBlock(this.memory, node))) : targets;
  }

  fromPointer(pointer: number, reachesCells: boolean): number[] {
    const { blocks } = this.memory;
    const target = blocks.targetOf(pointer);
    const block = containerOf(this.memory, target) || target;
    if (block === 0) return [];
    const targets = blocks.get(block, "kind") === BlockKind.heap && blocks.isLive(block) ? [block] : [];
    const cell = reachesCells ? this.cellAt(addressOf(pointer)) : 0;
    return cell ? [cell, ...targets] : targets;
  }

  private fromLinks(links: number[]): number[] {
    const cells = [];
    for (const link of links) {
      const cell = this.memory.indexedPool?.liveAtIndex(link);
      if (cell) cells.push(cell);
    }
    return cells;
  }

  /** A container does not point to what its live cells do, and a free cell keeps no cell alive. */
  private within(base: number, size: number, owner: number): number[] {
    const { memory } = this;
    const targets: number[] = [];
    this.namedWithin?.(base, size, (life, at) => {
      if (this.cellAt(memory.blocks.get(life, "base")) !== life) return;
      if (this.cellAt(at) === owner || !this.cellAt(at)) targets.push(life);
    });
    for (let at = alignUp(base, 8); at + 8 <= base + size; at += 8) {
      if (!memory.shadow[at >> 2]) continue;
      if (memory.exposed.size > 0) targets.push(...this.fromDisguised(at, owner));
      if (memory.origins[at >> 3] === 0) continue;
      const cell = this.cellAt(at);
      if (cell && cell !== owner) continue;
      const reached = this.fromPointer(memory.pointer(at), !memory.isPoisoned(at));
      for (const target of reached) if (!memory.poolOf(target)?.isInferred) targets.push(target);
    }
    for (let at = base; memory.hasUnalignedPointers && at + 8 <= base + size; at++)
      if (at & 7 && memory.exposedAt(memory.int(at)))
        targets.push(...this.fromPointer(memory.fromInteger(memory.int(at)), true));
    if (memory.exposed.size > 0) this.noteNeighbours(owner, targets);
    return targets;
  }

  /**
   * The exposed blocks that a number may stand for: an address with flags above it, one XORed with that of
   * a neighbour, or a distance from the node that holds it.
   */
  private fromDisguised(at: number, owner: number): number[] {
    const { memory } = this;
    const { blocks } = memory;
    if (memory.origins[at >> 3] > 0) return [];
    const number = memory.int(at);
    const neighbours = [owner, this.reachedFrom.get(owner) ?? 0, ...this.heldByVariables].map((node) =>
      blocks.get(node, "base"),
    );
    const addresses = [number, neighbours[0] + number, ...neighbours.map((base) => base ^ number)];
    return number === 0
      ? []
      : addresses.flatMap((address) =>
          this.fromPointer(pointerInto(memory.exposedAt(address), address), true),
        );
  }

  private noteNeighbours(owner: number, targets: number[]): void {
    for (const target of targets) {
      if (owner === 0 && this.heldByVariables.length < MOST_ENDS) this.heldByVariables.push(target);
      else if (owner !== 0 && !this.reachedFrom.has(target)) this.reachedFrom.set(target, owner);
    }
  }

  private cellAt(address: number): number {
    const index = countUpTo(this.cellBases, address) - 1;
    if (index < 0) return 0;
    const cell = this.cells[index];
    return address < this.cellBases[index] + this.memory.blocks.get(cell, "size") ? cell : 0;
  }
}

/** Finds the live blocks that no variable can reach, and dates them. */
export function findLost(memory: Memory, roots: Root[], heldPointers: number[] = []): LostStructure[] {
  const isCounted = (cell: number) => {
    const pool = memory.poolOf(cell);
    return (
      pool?.canLeak === true &&
      !pool.isInferred &&
      containerOf(memory, cell) !== 0 &&
      memory.blocks.isLive(containerOf(memory, cell))
    );
  };
  return dated(memory, lostAmong(memory, roots, heldPointers, isCounted));
}

/** Notes in the block table when each block was lost. */
export function dated({ blocks, drops }: Memory, structures: LostStructure[]): LostStructure[] {
  for (const { head, blocks: members } of structures)
    for (const block of members) blocks.table.lost[block] = drops.table.step[head];
  return structures;
}

/**
 * The lost structures, among the heap's blocks and the cells that count.
 * A block is lost at the latest drop of a pointer to it or to any lost block that reaches it, so one
 * pass in order of falling drop time is enough (Merlin: Hertz et al., TOPLAS 2006).
 */
export function lostAmong(
  memory: Memory,
  roots: Root[],
  heldPointers: number[],
  isCounted: (cell: number) => boolean,
  namedWithin?: NamedWithin,
): LostStructure[] {
  const { blocks, drops } = memory;
  const graph = new PointerGraph(memory, isCounted, namedWithin);
  const REACHABLE = -1;
  const owner = new Int32Array(blocks.count);

  const claim = (starts: number[], claimant: number, onMeeting: (other: number) => void = () => {}) => {
    const claimed = [];
    const pending = [...starts];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (owner[node] === 0) {
        owner[node] = claimant;
        claimed.push(node);
        for (const target of graph.fromNode(node)) pending.push(target);
      } else if (owner[node] !== claimant) {
        onMeeting(owner[node]);
      }
    }
    return claimed;
  };

  claim(
    roots.flatMap((root) => graph.fromRoot(root)),
    REACHABLE,
  );
  claim(graph.arrays, REACHABLE);
  claim(
    heldPointers.flatMap((pointer) => graph.fromPointer(pointer, true)),
    REACHABLE,
  );

  const { order, step } = drops.table;
  const lost = graph.nodes.filter((node) => owner[node] === 0).toSorted((a, b) => order[b] - order[a]);
  const structures = new Map<number, LostStructure>();
  for (const head of lost) {
    if (owner[head] !== 0) continue;
    const met = new Set<number>();
    const structure = { head, blocks: claim([head], head, (other) => met.add(other)) };
    // Two pointers into one structure that go in the same step, as `head` and `tail` do, lose it once.
    for (const other of met) {
      const joined = structures.get(other);
      if (!joined || step[other] !== step[head]) continue;
      for (const block of joined.blocks) structure.blocks.push(block);
      structures.delete(other);
    }
    structures.set(head, structure);
  }
  return [...structures.values()].toReversed();
}
