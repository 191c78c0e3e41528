import { GRID, largest, overlaps, type Rect, type Size } from "../marks.ts";
import type { Block } from "./block.ts";

// Packs blocks into the room that there is. Each goes to the first free corner, in an order that the
// strategy decides, and the first strategy that fits wins.

export interface PlacedBlock extends Rect {
  block: Block;
}

export interface Packing extends Size {
  blocks: PlacedBlock[];
}

type Order = (a: Rect, b: Rect) => number;

const DOWN_FIRST: Order = (a, b) => a.x - b.x || a.y - b.y;
const ACROSS_FIRST: Order = (a, b) => a.y - b.y || a.x - b.x;

/** If nothing fits, the packing is as wide as the room and as tall as it must be. */
export function pack(blocks: Block[], room: Size): Packing {
  const tallestFirst = blocks.toSorted((a, b) => b.height - a.height);
  const strategies: [Block[], Order][] = [
    [blocks, DOWN_FIRST],
    [blocks, ACROSS_FIRST],
    [tallestFirst, DOWN_FIRST],
    [tallestFirst, ACROSS_FIRST],
  ];
  // A forest reads from left to right.
  if (blocks.filter(({ isCentred }) => isCentred).length > 1) strategies.unshift([blocks, ACROSS_FIRST]);
  for (const [ordered, order] of strategies) {
    const packing = place(ordered, room, order);
    if (fitsIn(packing, room)) return packing;
  }
  return packAcross(blocks, room.width);
}

export function packAcross(blocks: Block[], width: number): Packing {
  return place(blocks, { width, height: Infinity }, ACROSS_FIRST);
}

export function fitsIn(size: Size, room: Size): boolean {
  return size.width <= room.width && size.height <= room.height;
}

function place(blocks: Block[], room: Size, order: Order): Packing {
  const placed: PlacedBlock[] = [];
  for (const block of blocks) {
    const { width, height } = block;
    const xs = new Set([0, ...placed.map((each) => each.x + each.width)]);
    const ys = new Set([0, ...placed.map((each) => each.y + each.height)]);
    const corner = [...xs]
      .flatMap((x) => [...ys].map((y) => ({ x, y, width, height })))
      .filter(({ x, y }) => x + width <= room.width && y + height <= room.height)
      .toSorted(order)
      .find((rect) => !placed.some((other) => overlaps(rect, other)));
    placed.push({ block, width, height, x: corner?.x ?? 0, y: corner?.y ?? largest([...ys]) });
  }
  return {
    blocks: placed,
    width: largest(placed.map(({ x, width }) => x + width)),
    height: largest(placed.map(({ y, height }) => y + height)),
  };
}

/** Moves a tree with nothing beside it to the middle, where it can grow both ways. */
export function centred(packing: Packing, room: Size): Packing {
  const blocks = packing.blocks.map((each) => {
    const band = { ...each, x: 0, width: Infinity };
    const isAlone = !packing.blocks.some((other) => other !== each && overlaps(band, other));
    const x = Math.max(Math.floor((room.width - each.width) / 2 / GRID) * GRID, 0);
    return each.block.isCentred && isAlone ? { ...each, x } : each;
  });
  return { ...packing, blocks, width: largest(blocks.map(({ x, width }) => x + width)) };
}
