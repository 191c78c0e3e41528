import { BlockKind } from "../memory/blocks.ts";
import type { Image } from "../memory/image.ts";
import { addressOf, blockOf, FIRST_BLOCK } from "../memory/pointer.ts";
import type { CType, StructType } from "../memory/types.ts";
import { containerIn, readContainer } from "../trace/replay/containers.ts";
import type { Recording } from "../trace/recording.ts";
import type { EdgeStorage, Slot } from "../trace/shape.ts";

// Reads a graph's edges from memory. Recognising and drawing both go by this.

export interface Edge {
  from: number;
  to: number;
  weight?: number;
  /** The memory that holds it. */
  address: number;
  size: number;
}

/** Where a graph lies at one step. */
export interface GraphMemory {
  memory: Image;
  storage: EdgeStorage;
  /** The element or the struct of a vertex, or of an edge in an array of edges. */
  addressOf(index: number): number;
  count: number;
  /** The type of what lies at each of those addresses. */
  element: CType;
  /** The index of the vertex that a pointer leads to. */
  indexOf(address: number): number;
  /** Where vertices go by keys and not by numbers: the vertex whose key lies at an address. */
  vertexAt?(address: number): number;
  /** 0 for a block that is not live. */
  sizeOf(block: number): number;
  /** How many neighbours a row has. */
  lengthOf?(vertex: number): number | undefined;
}

/** In a matrix, a cost this high means that there is no edge. */
const INFINITE = 999;
const MOST_PER_VERTEX = 4096;

export function edgesFrom(graph: GraphMemory, from: number): Edge[] {
  const { memory, storage, element, count } = graph;
  const read = (base: number, { offset, type }: Slot) =>
    memory.isSet(base + offset, type.size) ? Number(memory.read(base + offset, type)) : NaN;
  const follow = (at: number) => {
    const pointer = memory.isSet(at, 8) ? memory.pointer(at) : 0;
    return blockOf(pointer) !== 0 && graph.sizeOf(blockOf(pointer)) > 0 ? addressOf(pointer) : 0;
  };
  const edges: Edge[] = [];
  const start = graph.addressOf(from);
  if (storage.form === "edges") {
    for (let index = 0; index < count; index++) {
      const address = graph.addressOf(index);
      const to = read(address, storage.to);
      if (read(address, storage.from) === from && to !== from)
        edges.push({
          from,
          to,
          weight: storage.weight && read(address, storage.weight),
          address,
          size: element.size,
        });
    }
  } else if (from >= count) {
    return edges;
  } else if (storage.form === "neighbours") {
    for (const offset of storage.offsets)
      edges.push({ from, to: graph.indexOf(follow(start + offset)), address: start + offset, size: 8 });
  } else if (storage.form === "block") {
    const array = follow(start + storage.offset);
    const size = array
      ? Math.min(graph.sizeOf(blockOf(memory.pointer(start + storage.offset))), 8 * MOST_PER_VERTEX)
      : 0;
    for (let address = array; address + 8 <= array + size; address += 8)
      edges.push({ from, to: graph.indexOf(follow(address)), address, size: 8 });
  } else if (storage.form === "containers") {
    const { holder, target, weight } = storage;
    for (const at of readContainer(memory, start + holder.offset, holder.type, MOST_PER_VERTEX)?.elements ??
      []) {
      const address = at + target.offset;
      const to =
        graph.vertexAt?.(address) ??
        (target.type.kind === "pointer" ? graph.indexOf(follow(address)) : read(at, target));
      edges.push({ from, to, weight: weight && read(at, weight), address, size: target.type.size });
    }
  } else if (storage.form === "lists") {
    const { next, target, weight } = storage;
    const seen = new Set<number>();
    for (
      let node = follow(start + storage.head);
      node && !seen.has(node) && seen.size < MOST_PER_VERTEX;
      node = follow(node + next)
    ) {
      seen.add(node);
      const to =
        target.type.kind === "pointer" ? graph.indexOf(follow(node + target.offset)) : read(node, target);
      edges.push({
        from,
        to,
        weight: weight && read(node, weight),
        address: node + target.offset,
        size: target.type.size,
      });
    }
  } else {
    const { cell, form } = storage;
    const row = element.kind === "array" ? start : follow(start);
    const held = containerIn(element) && Math.min(readContainer(memory, start, element, 0)?.size ?? 0, count);
    const width = element.kind === "array" ? (element.length ?? 0) : (held ?? count);
    const length = row ? Math.min(form === "rows" ? (graph.lengthOf?.(from) ?? 0) : width, width) : 0;
    for (let column = 0; column < length; column++) {
      const address = row + column * cell.size;
      const value = read(address, { offset: 0, type: cell });
      if (form === "rows") edges.push({ from, to: value, address, size: cell.size });
      else if (value && value !== -1 && Math.abs(value) < INFINITE)
        edges.push({ from, to: column, weight: value, address, size: cell.size });
    }
  }
  return edges.filter(({ to }) => to >= 0);
}

export function liveSizesAt(
  { blocks: { born, died, size } }: Recording,
  step: number,
): (block: number) => number {
  return (block) => (born[block] <= step && (died[block] === 0 || died[block] > step) ? size[block] : 0);
}

/** The addresses of the live structs of a type, oldest first. */
export function structsAt(recording: Recording, struct: StructType, step: number, most: number): number[] {
  const { blocks, labels } = recording;
  const sizeOf = liveSizesAt(recording, step);
  const isOwn = labels.map(({ type }) => type === struct);
  const found: number[] = [];
  for (let block = FIRST_BLOCK; block < blocks.kind.length && found.length < most; block++)
    if (isOwn[blocks.label[block]] && blocks.kind[block] !== BlockKind.cell)
      for (
        let offset = 0;
        offset + struct.size <= sizeOf(block) && found.length < most;
        offset += struct.size
      )
        found.push(blocks.base[block] + offset);
  return found;
}
