import { piecesOf } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { ByteMap } from "../byteMap.ts";

// What a trial knows of the cells that it watches. A part of a cell is one word of it, numbered by `partOf`.

/** A cell that is first on the list, or has been taken from it. */
export interface Life {
  cell: number;
  takenAt: number;
  written: Set<number>;
  /** Before it is taken: the parts read by way of the head, with the step of each. */
  peeked: Map<number, number>;
  /** What was written just before it joined the list, and not yet read. */
  unread: Set<number>;
  isFilled: boolean;
  isUsed: boolean;
  isRelinked: boolean;
  /** Another list has handed it out since. What is read of it still tells, until it gets new contents. */
  isHandedOn: boolean;
}

const PARTS_PER_PIECE = 2 ** 16;

export function partOf(piece: number, offset: number): number {
  return piece * PARTS_PER_PIECE + (offset >> 2);
}

export function partWithin(list: FreeList, cell: number, at: number): number {
  if (at >= cell && at < cell + list.cellSize) return partOf(0, at - cell);
  const pieces = piecesOf(list, cell);
  const piece = pieces.findIndex(({ address, size }) => at >= address && at < address + size);
  return piece < 0 ? -1 : partOf(piece, at - pieces[piece].address);
}

/** The lives of one list's cells, by any of their bytes. */
export class Lives {
  private readonly byByte = new ByteMap<Life>();
  private readonly list: FreeList;
  private readonly watch: (address: number, size: number) => void;

  constructor(list: FreeList, watch: (address: number, size: number) => void) {
    this.list = list;
    this.watch = watch;
  }

  at(address: number): Life | undefined {
    return this.byByte.get(address);
  }

  begin(cell: number): Life {
    const life: Life = {
      cell,
      takenAt: Infinity,
      written: new Set(),
      peeked: new Map(),
      unread: new Set(),
      isFilled: false,
      isUsed: false,
      isRelinked: false,
      isHandedOn: false,
    };
    for (const { address, size } of piecesOf(this.list, cell)) {
      this.byByte.fill(address, size, life);
      this.watch(address, size);
    }
    return life;
  }

  end(cell: number): void {
    for (const { address, size } of piecesOf(this.list, cell)) this.byByte.fill(address, size, undefined);
  }

  isLink({ cell }: Life, address: number): boolean {
    const { offset, type } = this.list.link;
    return address >= cell + offset && address < cell + offset + type.size;
  }

  partAt({ cell }: Life, address: number): number {
    return partWithin(this.list, cell, address);
  }
}
