import { type ArrayType, type CType, isChar } from "../../../core/memory/types.ts";
import type { Table } from "../../model.ts";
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
}

/** Rows of characters that are longer than this read better as words. */
const WIDEST_BOARD = 12;
const MOST_MEMBERS = 24;

const grids = new WeakMap<ArrayType, Grid>();

export function gridOf(type: ArrayType): Grid {
  const grid = grids.get(type) ?? divide(type);
  grids.set(type, grid);
  return grid;
}

function divide({ element, length, size }: ArrayType): Grid {
  const stacked = { rows: length ?? 0, stride: element.size, cell: element };
  if (element.kind === "array" && !(isChar(element.element) && element.size > WIDEST_BOARD))
    return { ...stacked, form: "matrix", columns: element.length ?? 0, cell: element.element };
  const members =
    element.kind === "struct" && !element.union ? membersOf(element).slice(0, MOST_MEMBERS) : [];
  if (members.length > 0) return { ...stacked, form: "records", columns: members.length, members };
  if (element.kind === "pointer" && isNumber(element.target))
    return { ...stacked, form: "jagged", columns: 1 };
  if (leadsChain(element)) return { ...stacked, form: "records", columns: 1 };
  return { form: "flat", rows: 1, columns: length ?? 0, stride: size, cell: element };
}

function isNumber(type: CType): boolean {
  return type.kind === "float" || (type.kind === "int" && !isChar(type));
}

/** Whether what such a pointer leads to can stand beside it. A string or a tree's node is named instead. */
export function leadsChain(type: CType): boolean {
  if (type.kind !== "pointer" || isChar(type.target) || type.target.kind === "function") return false;
  return !linkageOf(type.target)?.children.length;
}

/** The row and the column of the cell that covers an address in the array. */
export function positionIn(
  { address, type }: ArrayObject,
  at: number,
): [row: number, column: number] | undefined {
  if (at < address || at >= address + type.size) return undefined;
  const { stride, members, cell } = gridOf(type);
  const offset = (at - address) % stride;
  const column = members
    ? Math.max(
        members.findLastIndex((member) => member.offset <= offset),
        0,
      )
    : Math.floor(offset / cell.size);
  return [Math.floor((at - address) / stride), column];
}

export function cellIn(
  { address, type }: ArrayObject,
  row: number,
  column: number,
): { address: number; type: CType } {
  const { stride, members, cell } = gridOf(type);
  const member = members?.[column] ?? { offset: column * cell.size, type: cell };
  return { address: address + row * stride + member.offset, type: member.type };
}
