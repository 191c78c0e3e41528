import type { Image } from "../../memory/image.ts";
import type { CType } from "../../memory/types.ts";
import { cellNamed, valueAt } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { partOf } from "./lives.ts";

// Tells a cell's contents from what only links it: other links, links backward, and blanks.

/** A link backward is looked for in this many bytes of a cell. */
const MOST_BYTES = 64;

export function cellTypeOf({ indexed, headType }: Pick<FreeList, "indexed" | "headType">): CType | undefined {
  return indexed?.store.element ?? (headType.kind === "pointer" ? headType.target : undefined);
}

/** The parts of a node with data that lead to other nodes. Setting only these moves it, and does not fill it. */
export function linkParts(type: CType | undefined): Set<number> {
  const fields = type?.kind === "struct" && !type.union ? type.fields : [];
  const links = fields.filter((field) => field.type.kind === "pointer" && field.type.target === type);
  const parts = links.flatMap(({ offset }) => [partOf(0, offset), partOf(0, offset + 4)]);
  return new Set(links.length < fields.length ? parts : []);
}

/** Whether a cell is only a link and a state, as a thread of a scheduler may be. Then it matters which cell it is. */
export function holdsOnlyState(list: FreeList): boolean {
  const type = cellTypeOf(list);
  const fields = type?.kind === "struct" && !type.union ? type.fields : [];
  const [only, ...more] = fields.filter(({ offset }) => offset !== list.link.offset);
  return only?.type.kind === "int" && more.length === 0 && /^stat(e|us)$/i.test(only.name);
}

export function isLinkedBack(memory: Image, list: FreeList, cell: number, previous: number): boolean {
  const { link, cellSize } = list;
  for (let offset = 0; offset < Math.min(cellSize, MOST_BYTES); offset += link.type.size) {
    const value = valueAt(memory, cell + offset, link.type);
    if (offset !== link.offset && cellNamed(list, value) === previous) return true;
  }
  return false;
}

/**
 * Whether a value is no contents. A zero comes from `calloc` or from an allocator that wipes its cells, and
 * the first cell of a ring points back at the ring's header.
 */
export function isBlank(
  memory: Image,
  { head, link, indexed }: FreeList,
  address: number,
  size: number,
): boolean {
  const value =
    size < 4
      ? memory.view.getUint8(address)
      : memory.int(address) || (size < 8 ? 0 : memory.int(address + 4));
  const header = indexed ? (head - link.offset - indexed.store.address) / indexed.stride : head - link.offset;
  return value === 0 || (value === header && size === link.type.size);
}
