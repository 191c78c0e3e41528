import { BlockKind } from "../../../../core/memory/blocks.ts";
import {
  arrayOf,
  type CType,
  declareStruct,
  layOutStruct,
  pointerTo,
  type StructType,
  UCHAR,
} from "../../../../core/memory/types.ts";
import { freeCells, isUntyped } from "../../../../core/trace/replay/freeList.ts";
import type { Snapshot } from "../../../read/snapshot.ts";

// An arena, or a pool that deals in `void *`, carves its cells out of plain bytes. The bytes say nothing, so
// the picture shows the cells instead, each as the type that its user gave it.

export interface CarvedCell {
  address: number;
  type: CType;
}

const MOST_CELLS = 1024;
const freeTypes = new Map<number, StructType>();

/** In order of address. */
export function carvedCells(snapshot: Snapshot): CarvedCell[] {
  const { recording, memory } = snapshot;
  const { blocks, labels, shapes } = recording;
  if (!labels.some(({ isCarved }) => isCarved) && !shapes.some(({ kind }) => kind === "pool")) return [];
  const cells = new Map<number, CType>();
  for (const life of snapshot.liveBlocks(BlockKind.cell).slice(0, MOST_CELLS)) {
    const { isCarved, type = UCHAR } = labels[blocks.label[life]];
    const count = Math.floor(blocks.size[life] / (type.size || 1));
    if (isCarved)
      cells.set(
        blocks.base[life],
        type.kind === "struct" ? type : holding(count > 1 ? arrayOf(type, count) : type),
      );
  }
  for (const shape of shapes) {
    const list = shape.kind === "pool" ? shape.freeList : undefined;
    if (!list || !isUntyped(list)) continue;
    for (const cell of freeCells(memory, list, MOST_CELLS))
      if (memory.isPoisoned(cell)) cells.set(cell, freeCell(list.link.offset));
  }
  return [...cells].map(([address, type]) => ({ address, type })).toSorted((a, b) => a.address - b.address);
}

/** Only a struct can be a node. */
function holding(type: CType): StructType {
  return layOutStruct(declareStruct("block"), [[" ", type]]);
}

function freeCell(offset: number): StructType {
  const struct = freeTypes.get(offset) ?? declareStruct("free block");
  freeTypes.set(offset, struct);
  const fields = [{ name: "next", type: pointerTo(struct), offset }];
  return Object.assign(struct, {
    complete: true,
    size: offset + 8,
    fields,
    links: { next: offset, children: [] },
  });
}
