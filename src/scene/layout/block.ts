import type { Folded, Group, Point, Rect, Size } from "../marks.ts";
import type { Look, Structure } from "../model.ts";

// A block is one structure laid out for a window of steps: a row, a tree or a table. Blocks are then packed.

/** How much of a node is drawn: its cells with their names, its cells, or its key alone. */
export type NodeDetail = "named" | "plain" | "key";

/** A round node is a tree's. A cell is a table's, and touches its neighbours. A sector is a ring's. */
export type Form = NodeDetail | "round" | "cell" | "sector";

/** One box that stands for many nodes. */
export interface Fold {
  text: string;
  hides(node: number): boolean;
  /** The nodes that opening it shows. */
  opens: Folded[];
  /** In a list, the first and the last that it hides. It carries on their links. */
  ends?: [number, number];
  /** In a tree, the nodes in sight whose parents it hides. */
  children?: number[];
}

/** A node or a fold in its place. */
export interface Box extends Rect {
  key: string;
  node?: number;
  form: Form;
  look?: Look;
  fold?: Fold;
  /** In a table of several rows: how far above, and how far to the left, its headings begin. */
  headings?: { above: number; left: number };
  /** For the first cell of a table of several rows: where its title begins. An arrow to the table ends there. */
  title?: { above: number; left: number };
  /** For a sector, whose box only holds its text: its outline, and the point on the rim where its tags stand. */
  sector?: { path: string; rim: Point };
  /** Something stands on it, so its tags hang underneath. */
  hasTagsBelow?: boolean;
  /** It has no room for a caption. */
  isTight?: boolean;
  captionWidth?: number;
}

/** What stands in a block at one step. */
export interface Contents {
  boxes: Box[];
  labels: Group[];
  /** The block in words. */
  description: string[];
}

export interface Block extends Size {
  canWrap?: boolean;
  isWrapped?: boolean;
  /** How many times a list or a short array goes on in a new line. */
  breaks?: number;
  /** It hides nodes for lack of room. */
  isFolded?: boolean;
  /** It looks best in the middle, if nothing stands beside it. */
  isCentred?: boolean;
  /** Coordinates count from the block's corner. */
  contents(structure: Structure): Contents;
}

/** How far a figure is simplified, and for what room. */
export interface Fit {
  room: Size;
  /** Rows and flat arrays wrap at this width. */
  wrapWidth: number;
  nodes: NodeDetail;
  /** There is room for more lanes of arrows between rows. */
  isSpacious?: boolean;
  /** A list with more nodes than this folds. Trees and tables, and the number of blocks, go by it too. */
  limit: number;
  /** The nodes that no fold may hide. */
  active: Set<number>;
  /** Those that the user has asked to see. */
  opened: Set<number>;
}

/** The limit of a figure that has room enough. Below it, structures also give up their spacing. */
export const FULL_LIMIT = 96;
/** The limit of a figure that is folded as far as it goes. */
export const LEAST_LIMIT = 3;
/** A window this short is drawn even if it overflows, since moving at every step would be worse. */
export const SHORT_WINDOW = 8;

export type Arranger = (fit: Fit) => Block[];

/** The room above a node that is kept for its tags. */
export const TAG_ROOM = 24;
/** How many nodes one click on a fold brings into view. */
export const OPENED_AT_ONCE = 24;

export function keyOfNode(node: number): string {
  return `node ${node}`;
}

export function countText(count: number, noun = "more"): string {
  return `${count.toLocaleString("en")} ${noun}`;
}

export function shifted({ boxes, labels, description }: Contents, x: number, y: number): Contents {
  const moved = <Item extends { x: number; y: number }>(item: Item) => ({
    ...item,
    x: item.x + x,
    y: item.y + y,
  });
  return { boxes: boxes.map(moved), labels: labels.map(moved), description };
}

/** What stands in some blocks that have been given places, as one. */
export function contentsOf(placed: { block: Block; x: number; y: number }[], structure: Structure): Contents {
  const all = placed.map(({ block, x, y }) => shifted(block.contents(structure), x, y));
  return {
    boxes: all.flatMap(({ boxes }) => boxes),
    labels: all.flatMap(({ labels }) => labels),
    description: all.flatMap(({ description }) => description),
  };
}
