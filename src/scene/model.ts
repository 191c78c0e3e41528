import type { CType } from "../core/memory/types.ts";
import type { ShapeKind } from "../core/trace/shape.ts";
import type { Tone } from "./palette.ts";

// The vocabulary in which every lab describes its picture. Nodes are named by numbers of the lab's choosing.

export interface Extent {
  address: number;
  size: number;
}

export interface Target {
  /** A stale link is one that its target does not answer. A wild one points at nothing that can be drawn. */
  state: "points" | "stale" | "dangling" | "null" | "unset" | "wild";
  node?: number;
  /** The address inside the node, when it is not the node's start. */
  inside?: number;
}

/** A stored pointer, or an index that serves as one. */
export interface Link extends Target, Extent {
  role: "next" | "prev" | "child" | "edge" | "other";
  /** For a link that is not stored as such, and so has no size: what tells its arrow from others. */
  key?: string;
  isWritten?: boolean;
  /** It is drawn as a line with no head. */
  isUndirected?: boolean;
  label?: string;
  /** It has no arrow, since a tag, its text or the tree around it says where it points. */
  isImplied?: boolean;
  /** For a smart pointer, whether it owns its target. */
  hold?: "owns" | "weak";
  /** Waiting calls came this way. */
  isOnPath?: boolean;
}

export interface Cell {
  address: number;
  /** Missing for a cell that only labels its node. */
  type?: CType;
  text: string;
  name?: string;
  /** A vacant cell is hatched: an empty slot, or padding. */
  isVacant?: boolean;
  /** Its value is left over, and is drawn faintly. */
  isIdle?: boolean;
  /** How many bytes to show in the memory view. */
  bytes?: number;
  /** How many bytes it stands for, when it is a gap in an array. */
  span?: number;
  link?: Link;
}

/** How a node looks at one step. */
export interface Look {
  /** How a question or a screen reader names it. */
  name: string;
  cells: Cell[];
  /** The cells that remain when it is reduced to its key. By default, all that are not links. */
  key?: Cell[];
  /** Small values that stand beside a tree's node, such as its height. */
  aside?: Cell[];
  /** Links that leave from the node's edge, with no cell of their own. */
  links?: Link[];
  /** All of its memory, so that a write shows even when the cell does not. */
  extent?: Extent;
  caption?: string;
  badge?: Cell;
  tone: Tone;
  /** A ringed node has a flag set, such as the end of a word in a trie. */
  style?: "solid" | "dashed" | "ringed";
  /** The node that it is another picture of. They light up together. */
  sameAs?: number;
  /** A probe came through it. */
  isOnPath?: boolean;
  /** Set when it is a pointer variable: its name, which stands before its one cell. */
  variable?: string;
}

/** Nodes in link order. */
export interface Row {
  key: string;
  nodes: number[];
  label?: string;
  /** The variable that the label stands for. */
  anchor?: Link;
  tone?: Tone;
  note?: string;
  /** The most nodes worth showing, however much room there is. */
  limit?: number;
  /** Its ends are linked, so it needs room for arrows above and below. */
  isRing?: boolean;
  /** Its nodes are not linked. */
  isLoose?: boolean;
  /** No variable leads it: an expression or a running routine holds its nodes. */
  isInHand?: boolean;
  /** For a bucket's chain, the key of the table that it stands beside. */
  table?: string;
  /** The nodes that move from one table to another in the window, with the key of the chain that each ends in. */
  rehashed?: Map<number, string>;
}

/** Where a node hangs in a tree. `side` orders it among its siblings. */
export interface Edge {
  parent: number;
  side: number;
}

export interface Forest {
  /** Every node of every tree, parents first. */
  nodes: number[];
  edges: Map<number, Edge>;
  /** Whether the tree with this root has lefts and rights, so that an only child leans to its side. */
  isBinary(node: number): boolean;
}

/** Names the reading of a structure, and offers the others. */
export interface Chip {
  /** As `#pragma show` would name it. */
  name: string;
  kind: ShapeKind | "plain";
  text: string;
  isArray: boolean;
}

/** A bar for an element that is being sorted. Its key follows the value, so a bar travels when that is moved. */
export interface Bar {
  key: string;
  column: number;
  value: number;
  /** A held bar's value is in a variable for now. */
  state: "written" | "held" | "still";
}

/** The textbook figure of an array, beside the array's own table. Its nodes stand for the table's cells. */
export type View = {
  key: string;
  summary: string;
  /** The keys of the tables that it shows too. The first is its storage. */
  tables: string[];
  /** A view of structs has no table to carry its chip. */
  chip?: Chip;
  /** The nodes that say nothing that the view does not, and start folded. */
  isStorage?(node: number): boolean;
} & (
  | { kind: "trees"; forest: Forest }
  | { kind: "lists"; rows: Row[] }
  | { kind: "ring"; count: number; nodeOf(index: number): number; indexOf(node: number): number | undefined }
  | { kind: "graph"; vertices: number[]; edges: [number, number][]; legend: string }
);

/** An array. Each of its cells is a node. */
export interface Table {
  key: string;
  title: string;
  note?: string;
  address: number;
  tone: Tone;
  lies: "in a variable" | "on the heap" | "freed";
  /** A flat table is one row that wraps. The rows of any other lie one under another. */
  form: "flat" | "matrix" | "records" | "jagged";
  rows: number;
  columns: number;
  /** The run never touches what lies beyond these. */
  used: { rows: number; columns: number };
  /** The members' names, for records. */
  heads?: string[];
  /** How many arrows leave each record from a cell other than its last. They run in a gap under it. */
  lanes?: number;
  /** Set when it holds plain integers, whose widths the write log can tell. */
  integers?: Extent;
  /** Its cells are single characters. */
  isText?: boolean;
  chip?: Chip;
  bars?: Bar[];
  /** Its cells are words. */
  hasWideCells?: boolean;
  /** What stands by an element, if not its index. */
  labelOf?(index: number): string;
  cellAt(row: number, column: number): { node: number; look: Look } | undefined;
  positionOf(node: number): [row: number, column: number] | undefined;
  /** The key of the chain that a row leads. */
  chainOf?(row: number): string;
}

export interface Tag {
  text: string;
  target: Target;
  isWritten: boolean;
  /** The node of the variable itself. One that is drawn as a box needs no tag. */
  variable?: number;
  /** It belongs to a call that is waiting. */
  isWaiting?: boolean;
  /** In a table of several rows, which of the cell's headings it stands on. */
  axis?: "row" | "column";
  isAtFault?: boolean;
  /** It is a reference: another name for its target. */
  isReference?: boolean;
  /** It is an index just outside its array. */
  edge?: "before" | "after";
}

export interface PanelLine {
  node: number;
  name: string;
  cell: Cell;
  outline?: Outline;
  /** The running call's other names for it: `this`, and references. */
  aliases?: string[];
  /** It stays when its frame folds, since the running call works on it. */
  isInUse?: boolean;
  /** It belongs to an object with no name. */
  isTemporary?: boolean;
  opens?: Opener;
}

/** How a line of a C++ object is shown: its name within the object, and how far it is set in. */
export interface Outline {
  label: string;
  depth: number;
  /** For a heading, the words beside its label. */
  heading?: string;
}

/** Switches a container between what it means and its real blocks. */
export interface Opener {
  key: string;
  name: string;
  isOpen: boolean;
}

/** The globals, a call or a thread, as a box of variables. */
export interface PanelFrame {
  key: string;
  title: string;
  /** The title with the arguments, for when the frame is folded. */
  brief?: string;
  /** Lasting frames are the globals and `main`. The caller is the one just before the running call. */
  role: "lasting" | "waiting" | "caller" | "running";
  /** How many calls it stands for, if it is not one that can be shown. */
  calls?: number;
  lines: PanelLine[];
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
  forest?: Forest;
  tables?: Table[];
  views?: View[];
  /** The nodes of views that stand for a node. A tag on a matrix stands for one vertex, by its axis. */
  aliasesOf?(node: number, axis?: Tag["axis"]): number[];
  chipOf?(node: number): Chip | undefined;
  /** The nodes that may stand at the front of a list or on top of a tree, such as `head`, in order of preference. */
  heads?: number[];
  /** Undefined for a node that does not exist at this step. */
  look(node: number): Look | undefined;
  nodeAt(address: number): number | undefined;
  /** The node that a written word may point to. */
  mentionedBy(word: number): number | undefined;
  tags: Tag[];
  panel?: PanelFrame[];
  strips: Strip[];
  counters: Record<string, number>;
}

export function linksOf({ cells, links = [] }: Look): Link[] {
  return [...cells.flatMap(({ link }) => link ?? []), ...links];
}
