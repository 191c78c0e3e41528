import { addressOf } from "../../../core/memory/pointer.ts";
import type { CType } from "../../../core/memory/types.ts";
import { readContainer } from "../../../core/trace/replay/containers.ts";
import type { Cell } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { formatValue } from "../../read/names.ts";
import { shorten } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import { collectionIn, isLibraryBlock } from "../c/read/library.ts";
import type { Reading } from "../c/read/reading.ts";
import { containersAt } from "./containers.ts";
import { type OpenableCell, openerAt } from "./openers.ts";
import { OLD_BLOCK } from "./tables.ts";
import { realTypesOf } from "./realBlocks.ts";

// How containers appear in the cells of tables, of nodes and of the memory view.

const MOST_POINTERS = 8;
const LONGEST_KEY = 8;
const LONGEST_ELEMENT = 16;

/** Whether a slot is a vector's spare capacity. One that a constructor is filling is not. */
export function isSpare(
  { calls, memory }: Snapshot,
  { held, address, type }: ArrayObject,
  index: number,
): boolean {
  if (!held || index < held.size) return false;
  const start = address + index * type.element.size;
  return !calls.some(
    ({ slots: [first] }) => first?.name === "this" && addressOf(memory.pointer(first.address)) === start,
  );
}

/** The cell of a container or of an iterator. Undefined for any other. */
export function cellOf(reading: Reading, cell: Cell): OpenableCell | undefined {
  const { snapshot, objects, pointers } = reading;
  const { address, type, name, link } = cell;
  // An arrow from one table into another would cross both, so an iterator says which element it is at.
  if (type?.kind === "pointer" && type.role === "iterator" && link?.state === "points") {
    const at = addressOf(snapshot.memory.pointer(address));
    const value = formatValue(snapshot, at, type.target);
    const isEnd = formatValue(snapshot, address, type).startsWith("end");
    return {
      ...cell,
      text: isEnd ? "end" : `→${shorten(value, LONGEST_ELEMENT)}`,
      link: { ...link, isImplied: true },
    };
  }
  const contents = type && realTypesOf(type) && readContainer(snapshot.memory, address, type, 1);
  if (!contents) return undefined;
  if (contents.size === 0 && objects.arrayAt(address)?.name === OLD_BLOCK)
    return { address, name, text: "moved" };
  const opens = openerAt(snapshot, address, name);
  if (!opens.isOpen)
    return contents.blocks.some((block) => snapshot.isLive(block)) ? { ...cell, opens } : cell;
  if (contents.blocks.length === 0) return { ...cell, opens };
  // Every container starts with the pointer that leads to its blocks. With no type, the cell keeps its arrow.
  return { address, name, text: "", link: pointers.link(address, "other"), opens };
}

/** A container that is an element of an array, as a pointer to the row that its elements make. */
export function leadOf(
  reading: Reading,
  { address, type }: { address: number; type: CType },
  row?: ArrayObject,
): OpenableCell {
  const { snapshot } = reading;
  const { opens, ...plain }: OpenableCell = cellOf(reading, { address, type, text: "" }) ?? {
    address,
    text: "",
  };
  if (opens?.isOpen && plain.link) return { ...plain, opens };
  const size = readContainer(snapshot.memory, address, type, 0)?.size;
  const state = size === undefined ? "unset" : size === 0 ? "null" : "points";
  const node = row && size ? nodeOfVariable(row.address) : undefined;
  const isWritten = snapshot.isWritten(address, 8);
  return {
    address,
    type,
    text: "",
    opens,
    link: { state, node, address, size: 0, role: "other", isWritten },
  };
}

/** The cells of a node's container, if it has several: its real members once it is opened, or else its pointers. */
export function cellsIn(
  reading: Reading,
  address: number,
  type: CType,
  name: string,
): OpenableCell[] | undefined {
  const real = realTypesOf(type);
  if (!real) return undefined;
  const opens = openerAt(reading.snapshot, address, name);
  const cells = opens.isOpen
    ? real.header.fields.map((field) =>
        reading.pointers.cell(address + field.offset, field.type, `${name}.${field.name}`),
      )
    : pointersIn(reading, address, type);
  return cells?.map((cell, index) => (index === 0 ? { ...cell, name: cell.name ?? name, opens } : cell));
}

/** A container of pointers gets a cell for each, so that their arrows are seen, unless it has a table. */
function pointersIn(reading: Reading, address: number, type: CType): Cell[] | undefined {
  const { element: whole, isMap } = collectionIn(type) ?? {};
  const [key, value] = isMap && whole?.kind === "struct" ? whole.fields : [];
  const element = value?.type ?? whole;
  if (element?.kind !== "pointer" || element.target.kind !== "struct") return undefined;
  const { elements = [], size = 0 } =
    readContainer(reading.snapshot.memory, address, type, MOST_POINTERS) ?? {};
  if (size === 0 || size > MOST_POINTERS || reading.objects.arrayAt(elements[0])) return undefined;
  const cells = elements.map((at) =>
    reading.cell(
      at + (value?.offset ?? 0),
      element,
      key && shorten(formatValue(reading.snapshot, at, key.type), LONGEST_KEY),
    ),
  );
  return reading.leadsToVertex(element) ? cells.map((cell) => reading.inWords(cell)) : cells;
}

/** For a container's node, its links and its element, for as long as a variable leads to the container. */
export function typeOfNode(snapshot: Snapshot, block: number): CType | undefined {
  const { labels, blocks } = snapshot.recording;
  const { type } = labels[blocks.label[block]];
  if (!isLibraryBlock(snapshot, block) || type?.kind !== "struct" || type.container?.storage !== "opaque")
    return undefined;
  const owner = containersAt(snapshot).owners.find(({ contents }) => contents.blocks.includes(block));
  const node = owner && realTypesOf(owner.type)?.node;
  return node && { ...node, fields: node.fields.toSorted((a, b) => a.offset - b.offset) };
}
