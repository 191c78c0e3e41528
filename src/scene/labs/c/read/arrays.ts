import { type ArrayType, type Container, type CType, isChar } from "../../../../core/memory/types.ts";
import type { Table } from "../../../model.ts";
import { collectionIn } from "./library.ts";
import { linkageOf } from "./linkage.ts";
import { type Member, membersOf } from "./members.ts";

/** An array in memory, wherever it lies. */
export interface ArrayObject {
  /** The same for as long as it should keep its place in the picture. */
  key: string;
  /** What the run's shapes know it by. */
  identity: string;
  /** Empty on the heap, where it goes by the pointers that lead to it. */
  name: string;
  /** The member that it is of a struct on the heap. */
  member?: string;
  address: number;
  type: ArrayType;
  /** The heap block that it lies in, or 0. */
  block: number;
  /** Where each element is, if they do not lie side by side. */
  elements?: number[];
  /** For a C++ container's elements: the container, how many it holds, and the address that its `end()` has. */
  held?: { container: Container; type: CType; address: number; size: number; end: number; note: string };
  /** For an array of containers, the elements of each. */
  rows?: (ArrayObject | undefined)[];
  /** It is one element, out of its container. */
  isStray?: boolean;
}

/** How an array's type divides into rows and columns. */
export interface Grid {
  form: Table["form"];
  rows: number;
  columns: number;
  /** The bytes in a row. */
  stride: number;
  /** The columns of records. */
  members?: Member[];
  /** The type of every cell, where there are no members. */
  cell: CType;
  /** What the last cell of each row points to stands beside it. */
  hasChains?: boolean;
  /** The columns whose pointers have arrows, whether or not they lead a chain. */
  arrows?: number[];
}

/** Rows of characters that are longer than this read better as words. */
const WIDEST_BOARD = 12;
const MOST_MEMBERS = 24;
/** With more records than this, only their pointers to lists have arrows. The rest name their targets. */
const FEW_RECORDS = 4;
const MOST_ARROWS = 3;

const grids = new WeakMap<ArrayType, Grid>();

export function gridOf(type: ArrayType): Grid {
  const grid = grids.get(type) ?? divide(type);
  grids.set(type, grid);
  return grid;
}

/** Has an array divided in this way, whatever its elements are. */
export function withGrid(type: ArrayType, grid: Grid): ArrayType {
  grids.set(type, grid);
  return type;
}

function divide({ element, length, size }: ArrayType): Grid {
  const stacked = { rows: length ?? 0, stride: element.size, cell: element };
  if (collectionIn(element)) return { ...stacked, form: "jagged", columns: 1 };
  if (element.kind === "array" && !(isChar(element.element) && element.size > WIDEST_BOARD))
    return { ...stacked, form: "matrix", columns: element.length ?? 0, cell: element.element };
  const members =
    element.kind === "struct" && !element.union && !element.container
      ? membersOf(element).slice(0, MOST_MEMBERS)
      : [];
  if (members.length > 0) return { ...stacked, ...asRecords(element, members, stacked.rows) };
  if (element.kind === "pointer" && isNumber(element.target))
    return { ...stacked, form: "jagged", columns: 1 };
  if (leadsChain(element)) return { ...stacked, form: "records", columns: 1, hasChains: true };
  return { form: "flat", rows: 1, columns: length ?? 0, stride: size, cell: element };
}

/** A list stands beside its record, so the first member that points into one, such as `head`, is the last column. */
function asRecords(element: CType, declared: Member[], rows: number) {
  // A pair's pointers only find what something else holds.
  const isPair = element.kind === "struct" && element.name.startsWith("pair<");
  const pointers = declared.filter(
    ({ name, type }) =>
      type.kind === "pointer" &&
      type.role !== "iterator" &&
      (type.target.kind === "struct" || isNumber(type.target)) &&
      !(isPair && /^(first|second)$/.test(name)),
  );
  const toLists = pointers.filter(
    ({ type }) => type.kind === "pointer" && linkageOf(type.target)?.next !== undefined,
  );
  const drawn = pointers.length <= MOST_ARROWS ? (rows <= FEW_RECORDS ? pointers : toLists) : [];
  const [head] = drawn.length > 0 ? toLists : [];
  const members = head ? [...declared.filter((member) => member !== head), head] : declared;
  return {
    form: "records" as const,
    columns: members.length,
    members,
    hasChains: leadsChain(members[members.length - 1].type),
    arrows: drawn.map((member) => members.indexOf(member)),
  };
}

function isNumber(type: CType): boolean {
  return type.kind === "float" || (type.kind === "int" && !isChar(type));
}

/** Whether what such a pointer leads to can stand beside it. A string or a tree's node is named instead. */
function leadsChain(type: CType): boolean {
  if (type.kind !== "pointer" || isChar(type.target) || type.target.kind === "function") return false;
  return !linkageOf(type.target)?.children.length;
}

/** The row and the column of the cell that covers an address in the array. */
export function positionIn(array: ArrayObject, at: number): [row: number, column: number] | undefined {
  const distance = offsetIn(array, at);
  if (distance < 0 || distance >= array.type.size) return undefined;
  const { stride, members, cell } = gridOf(array.type);
  const offset = distance % stride;
  const starts = members?.map((member) => (member.offset <= offset ? member.offset : -1));
  const column = starts ? starts.lastIndexOf(Math.max(...starts)) : Math.floor(offset / cell.size);
  return [Math.floor(distance / stride), column];
}

/** How far into the array an address would be if the elements lay side by side. Negative if it is in none. */
function offsetIn({ address, type: { element }, elements }: ArrayObject, at: number): number {
  if (!elements) return at - address;
  const index = elements.findIndex((start) => at >= start && at < start + element.size);
  return index < 0 ? -1 : index * element.size + at - elements[index];
}

export function cellIn(
  { address, type, elements }: ArrayObject,
  row: number,
  column: number,
): { address: number; type: CType } {
  const { stride, members, cell } = gridOf(type);
  const member = members?.[column] ?? { offset: column * cell.size, type: cell };
  const offset = row * stride + member.offset;
  const { size } = type.element;
  return {
    address: elements ? elements[Math.floor(offset / size)] + (offset % size) : address + offset,
    type: member.type,
  };
}
