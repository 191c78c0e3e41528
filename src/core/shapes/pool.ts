import { BlockKind } from "../memory/blocks.ts";
import { type CType, namedFields } from "../memory/types.ts";
import { cellNamed, filledCells, freeCells, headVariable, valueAt } from "../trace/replay/freeList.ts";
import { liveBlocksAt } from "../trace/replay/liveBlocks.ts";
import type { FreeList, PoolReading, Shape, Slot } from "../trace/shape.ts";
import type { Evidence } from "./evidence/evidence.ts";

const MOST_CELLS = 256;
const MOST_WORDS = 16;

/** The shape of a pool that `core/pools` has found. */
export function poolOver(evidence: Evidence, freeList: FreeList): Shape {
  const { indexed, headType } = freeList;
  if (indexed) {
    const { name, identity } = indexed.store;
    const isCarvedOnDemand = isCarved(evidence, freeList);
    const links = linksInUse(evidence, freeList, isCarvedOnDemand);
    return { kind: "pool", freeList, ...links, isCarvedOnDemand, name, array: identity };
  }
  const struct =
    headType.kind === "pointer" && headType.target.kind === "struct" ? headType.target : undefined;
  return { kind: "pool", freeList, name: headVariable(freeList), struct };
}

/** Whether a cell is in use already when the first is taken from the free list. Unlike a header, it is free later. */
function isCarved(evidence: Evidence, list: FreeList): boolean {
  const { born, kind, base } = evidence.recording.blocks;
  const first = kind.indexOf(BlockKind.cell);
  if (first < 0 || list.cellSize !== list.indexed?.stride) return false;
  const memory = evidence.memoryAt(born[first]);
  const free = freeCells(memory, list, MOST_CELLS);
  const early = filledCells(memory, list, MOST_CELLS).filter(
    (cell) => cell !== base[first] && !free.has(cell),
  );
  return (
    early.length > 0 &&
    evidence.quietSteps.some((step) => {
      const later = evidence.memoryAt(step);
      return step > born[first] && early.some((cell) => later.isPoisoned(cell));
    })
  );
}

/** A link that was seen, from one cell in use to another at one of the steps that were looked at. */
interface Seen {
  step: number;
  from: number;
  to: number;
}

/** The parts by which cells in use lead to each other, which need not be the free list's. */
function linksInUse(
  evidence: Evidence,
  list: FreeList,
  isCarvedOnDemand: boolean,
): Pick<PoolReading, "next" | "children"> {
  const linking = seenLinks(evidence, list, isCarvedOnDemand);
  const isMostly = (links: Seen[], others: Seen[], keyOf: (link: Seen) => string, otherKeyOf = keyOf) => {
    const keys = new Set(others.map(otherKeyOf));
    return links.filter((link) => keys.has(keyOf(link))).length >= links.length / 2;
  };
  const forward = ({ step, from, to }: Seen) => `${step} ${from} ${to}`;
  const backward = ({ step, from, to }: Seen) => `${step} ${to} ${from}`;
  const target = ({ step, to }: Seen) => `${step} ${to}`;
  // Two links that answer each other are a list's two ways. Two that lead to different cells make a tree.
  for (const [rank, left] of linking.entries())
    for (const right of linking.slice(rank + 1)) {
      const [few, many] = [left.links, right.links].toSorted((a, b) => a.length - b.length);
      if (!isMostly(few, many, forward, backward) && !isMostly(few, many, target))
        return { children: [left.slot, right.slot] };
    }
  const isOwn = linking.length === 0 || linking.some(({ slot }) => slot.offset === list.link.offset);
  return { next: isOwn ? list.link : linking.at(-1)?.slot };
}

/** The parts that mostly name another cell in use, and each a different one. */
function seenLinks(
  evidence: Evidence,
  list: FreeList,
  isCarvedOnDemand: boolean,
): { slot: Slot; links: Seen[] }[] {
  const { recording } = evidence;
  const tallies = slotsOf(list).map((slot) => ({ slot, links: [] as Seen[], strays: 0 }));
  for (const step of evidence.quietSteps) {
    const memory = evidence.memoryAt(step);
    const lives = liveBlocksAt(recording, step, BlockKind.cell);
    const cells = new Set(lives.map((life) => recording.blocks.base[life]));
    if (isCarvedOnDemand) for (const cell of filledCells(memory, list, MOST_CELLS)) cells.add(cell);
    for (const tally of tallies) {
      const reached = new Set<number>();
      for (const from of [...cells].slice(0, MOST_CELLS)) {
        const value = valueAt(memory, from + tally.slot.offset, tally.slot.type);
        const to = cellNamed(list, value);
        if (!(value > 0) && !cells.has(to)) continue;
        if (!cells.has(to) || to === from || reached.has(to)) tally.strays++;
        else tally.links.push({ step, from, to });
        reached.add(to);
      }
    }
  }
  return tallies.filter(({ links, strays }) => links.length > 2 * strays);
}

/** The parts of a cell that have the size of its link, in the order of their declaration. */
function slotsOf({ indexed, link, cellSize }: FreeList): Slot[] {
  const isLike = (type: CType) => type.kind === "int" && type.size === link.type.size;
  if (!indexed) return [];
  const { store, companions } = indexed;
  if (store.element.kind === "struct") return namedFields(store.element).filter(({ type }) => isLike(type));
  const words = Array.from(
    { length: Math.min(cellSize / link.type.size, MOST_WORDS) },
    (_, word) => word * link.type.size,
  );
  const parallel = companions.flatMap(({ address, element }) =>
    isLike(element) ? address - store.address : [],
  );
  return [...words, ...parallel].toSorted((a, b) => a - b).map((offset) => ({ ...link, offset }));
}
