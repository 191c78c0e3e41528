import { BlockKind } from "../memory/blocks.ts";
import { namedFields } from "../memory/types.ts";
import { cellNamed, headVariable, valueAt } from "../trace/replay/freeList.ts";
import { liveBlocksAt } from "../trace/replay/liveBlocks.ts";
import type { FreeList, Shape, Slot } from "../trace/shape.ts";
import type { Evidence } from "./evidence/evidence.ts";

const MOST_CELLS = 256;
const MOST_WORDS = 16;

/** The shape of a pool that `core/pools` has found. */
export function poolOver(evidence: Evidence, freeList: FreeList): Shape {
  const { indexed, headType } = freeList;
  if (indexed) {
    const { name, identity } = indexed.store;
    return { kind: "pool", freeList, next: linkInUse(evidence, freeList), name, array: identity };
  }
  const struct =
    headType.kind === "pointer" && headType.target.kind === "struct" ? headType.target : undefined;
  return { kind: "pool", freeList, name: headVariable(freeList), struct };
}

/** The part by which cells in use lead to each other, which need not be the free list's. A tree has no one such. */
function linkInUse(evidence: Evidence, list: FreeList): Slot | undefined {
  const { indexed, link, cellSize } = list;
  const { recording } = evidence;
  const element = indexed?.store.element;
  const slots: Slot[] =
    element?.kind === "struct"
      ? namedFields(element).filter(({ type }) => type.kind === "int" && type.size === link.type.size)
      : Array.from({ length: Math.min(cellSize / link.type.size, MOST_WORDS) }, (_, word) => ({
          ...link,
          offset: word * link.type.size,
        }));
  const tallies = slots.map((slot) => ({ slot, links: 0, answered: 0, strays: 0 }));
  for (const step of evidence.quietSteps) {
    const memory = evidence.memoryAt(step);
    const lives = liveBlocksAt(recording, step, BlockKind.cell);
    const cells = new Set(lives.map((life) => recording.blocks.base[life]));
    const target = (cell: number, { offset, type }: Slot) =>
      cellNamed(list, valueAt(memory, cell + offset, type));
    for (const tally of tallies) {
      const reached = new Set<number>();
      for (const cell of [...cells].slice(0, MOST_CELLS)) {
        const to = target(cell, tally.slot);
        if (!(valueAt(memory, cell + tally.slot.offset, tally.slot.type) > 0) && !cells.has(to)) continue;
        if (!cells.has(to) || to === cell || reached.has(to)) tally.strays++;
        else tally.links++;
        if (cells.has(to) && slots.some((other) => other !== tally.slot && target(to, other) === cell))
          tally.answered++;
        reached.add(to);
      }
    }
  }
  const linking = tallies.filter(({ links, strays }) => links > 2 * strays);
  const isTree = linking.filter(({ links, answered }) => answered < links / 2).length > 1;
  const own = linking.length === 0 || linking.some(({ slot }) => slot.offset === link.offset);
  return isTree ? undefined : own ? link : linking.at(-1)?.slot;
}
