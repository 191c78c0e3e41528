import type { CType } from "../core/memory/types.ts";
import type { Tone } from "./palette.ts";
import type { Moment } from "./read/moment.ts";

// The vocabulary in which every lab describes its picture. Nodes are named by numbers of the lab's choosing.

export interface Target {
  /** A stale link is one that its target does not answer. A wild one points at nothing that can be drawn. */
  state: "points" | "stale" | "dangling" | "null" | "unset" | "wild";
  node?: number;
  /** The address inside the node, when it is not the node's start. */
  inside?: number;
}

/** A stored pointer, or an index that serves as one. */
export interface Link extends Target {
  address: number;
  size: number;
  role: "next" | "prev" | "child" | "other";
}

export interface Cell {
  address: number;
  /** Missing for a cell that only labels its node. */
  type?: CType;
  text: string;
  name?: string;
  /** A vacant cell is hatched: an empty slot, or padding. */
  isVacant?: boolean;
  /** How many bytes to show in the memory view. */
  bytes?: number;
  /** How many bytes it stands for, when it is a gap in an array. */
  span?: number;
  /** In a node, in place of the usual least width. */
  leastWidth?: number;
  link?: Link;
}

export interface Look {
  /** How a question or a screen reader names it. */
  name: string;
  cells: Cell[];
  /** Links that leave from the node's edge, with no cell of their own. */
  links?: Link[];
  caption?: string;
  badge?: Cell;
  tone: Tone;
  style?: "solid" | "dashed";
}

export interface Row {
  key: string;
  nodes: number[];
  label?: string;
  /** The variable that the label stands for. */
  anchor?: Link;
  tone?: Tone;
  note?: string;
  /** The most nodes to show before folding. */
  limit?: number;
  /** For a tree, whose nodes are listed in order: the depth of each. */
  depths?: number[];
  /** Its ends are linked, so it needs room for arrows above and below. */
  isRing?: boolean;
  /** Its nodes are not linked, so they wrap like text. */
  isLoose?: boolean;
  /** Its nodes are the rows of a matrix, so they lie one on top of another. */
  isGrid?: boolean;
  /** It belongs under the row before, and never starts a new column. */
  staysBelow?: boolean;
}

export interface Tag {
  text: string;
  target: Target;
  isWritten: boolean;
  /** An inner call has a variable of the same name. */
  isShadowed?: boolean;
}

export interface PanelFrame {
  key: string;
  title: string;
  /** A line with no node only names a variable that is drawn outside the frame. */
  lines: { node?: number; name: string; cell: Cell }[];
}

export interface Unit {
  node?: number;
  heading: string;
  footing?: string;
  cells: Cell[];
}

/** A run of memory, shown unit by unit. */
export interface Strip {
  title: string;
  count: number;
  /** With these, each unit is a column of cells. Without, its cells lie side by side. */
  rowNames?: string[];
  showsBytes?: boolean;
  /** The least width of a cell. */
  cellWidth?: number;
  /** The unit to show when nothing has been written lately. */
  home?: number;
  unit(index: number): Unit;
  tone(index: number): Tone;
  indexAt(address: number): number | undefined;
}

/** A lab's structure as it stands at one step. */
export interface Structure {
  rows: Row[];
  /** Undefined for a node that does not exist at this step. */
  look(node: number): Look | undefined;
  nodeAt(address: number): number | undefined;
  /** The node that a written word may point to. */
  mentionedBy(word: number): number | undefined;
  /** Where the variable at this address points, if it is of a kind that can. */
  follow(address: number, type: CType): Target | undefined;
  tags?: Tag[];
  panel?: PanelFrame[];
  strips: Strip[];
  counters: Record<string, number>;
}

export interface LabScene {
  /** Whether a node moves to its new row during an operation, or waits until the operation is over. */
  nodesTravel: boolean;
  /** What the picture is called, if not "As lists". */
  title?: string;
  read(moment: Moment): Structure;
}
