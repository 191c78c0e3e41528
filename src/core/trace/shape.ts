import type { CType, StructType } from "../memory/types.ts";
import type { Recording } from "./recording.ts";

// The structures that a run was found to hold, as plain data. `core/shapes` finds them.

export const SHAPE_KINDS = [
  "list",
  "tree",
  "heap",
  "ring-buffer",
  "forest",
  "hash-table",
  "graph",
  "pool",
] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

/** A part of an array's element or of a struct. */
export interface Slot {
  offset: number;
  type: CType;
}

/** An integer that outlasts a call: a variable by its id, or a member of every struct of one type. */
export type Counter = { type: CType } & ({ variable: number } | { struct: StructType; offset: number });

/** How a graph keeps its edges. */
export type EdgeStorage =
  | { form: "matrix"; cell: CType }
  /** Each row lists its neighbours, and another array counts them. */
  | { form: "rows"; cell: CType; counts?: string }
  /** Each element leads a chain. A `target` that is a pointer leads to a vertex's struct. */
  | { form: "lists"; head: number; next: number; target: Slot; weight?: Slot }
  | { form: "edges"; from: Slot; to: Slot; weight?: Slot }
  /** Each vertex is a struct with an array of pointers to its neighbours. */
  | { form: "neighbours"; offsets: number[] }
  /** The same, with that array in a block of its own. */
  | { form: "block"; offset: number }
  /** Each vertex is, or has, a C++ container of its edges. `target` and `weight` are parts of its elements. */
  | { form: "containers"; holder: Slot; target: Slot; weight?: Slot };

/** An array that holds a part of each cell of a pool whose cells go by index. */
export interface Store {
  /** See `arrayIdentity`. */
  identity: string;
  name: string;
  address: number;
  element: CType;
  length: number;
}

/** Where a free list starts, and how its cells lead to each other. */
export interface FreeList {
  /** The address of the variable or member that names the first free cell. */
  head: number;
  headName: string;
  headType: CType;
  link: Slot;
  cellSize: number;
  /** For cells that go by index: cell `i` starts `i * stride` bytes into the store. */
  indexed?: {
    store: Store;
    stride: number;
    /** Parallel arrays, whose element `i` belongs to cell `i` too. */
    companions: Store[];
    /** The least index that names a cell. It is 1 where 0 ends a list. */
    first: number;
    /** The index of a last element that heads the list in use. The free list may end there, but it is no cell. */
    otherHead?: number;
  };
}

export type Reading =
  /** A list by index has the `link` that leads on, and may have one that leads `back`. */
  | { kind: "list"; link?: Slot; back?: Slot }
  /** It has `storage` if its children are not members of their parent. */
  | { kind: "tree"; storage?: EdgeStorage }
  /** The heap ends at `size + slack`, if it has a size. `bound` is the parameter that limits a sift. */
  | { kind: "heap"; root: number; key: Slot; size?: Counter; slack: number; bound?: number }
  /** `takes` lists the sites that take an element out. */
  | { kind: "ring-buffer"; takes: number[] }
  /** A root has its own index, a negative number, or else `0` where `rootsAreZero`. */
  | { kind: "forest"; link: Slot; rootsAreZero: boolean }
  /** `probes` lists the sites that probe it. A chained table has none. */
  | { kind: "hash-table"; probes: number[] }
  | GraphReading
  | PoolReading
  | { kind: "plain"; isSorted?: boolean };

export interface PoolReading {
  kind: "pool";
  /** A declared pool may keep its free cells some other way than on a list. */
  freeList?: FreeList;
  /** What links the cells in use, into lists or into binary trees. An offset may lead into a parallel array. */
  next?: Slot;
  children?: [Slot, Slot];
  /** Its cells go into use straight from the store, and join the free list only when they are given back. */
  isCarvedOnDemand?: boolean;
}

export interface GraphReading {
  kind: "graph";
  storage: EdgeStorage;
  /** The vertices are numbered from `first` up to, but not including, `end`. */
  first: number;
  end: number;
  isDirected: boolean;
  isWeighted: boolean;
  /** The edges at its fullest, which its picture is laid out for. */
  edges: [number, number][];
  /** The arrays that are indexed by vertex: flags such as `seen`, and values such as `distance`. */
  marks: { array: string; isFlag: boolean }[];
}

export type Shape = Reading & {
  /** As `#pragma show` would name it. */
  name: string;
  /** See `arrayIdentity`. Missing for a structure of linked structs. */
  array?: string;
  struct?: StructType;
};

/** Names an array across the run: by its variable, whichever call that is in, or by its heap block. */
export function arrayIdentity(owner: "variable" | "block", id: number, offset: number): string {
  return `${owner} ${id} ${offset}`;
}

/** A vector keeps the identity of its first block as it grows into others. */
export function identityInBlock(
  { firstBlocks }: Pick<Recording, "firstBlocks">,
  block: number,
  offset = 0,
): string {
  return arrayIdentity("block", firstBlocks.get(block) ?? block, offset);
}
