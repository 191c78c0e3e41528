import { blockOf } from "../../memory/pointer.ts";
import { cellNamed, piecesOf, valueAt } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import type { Linked } from "./freeListMirror.ts";
import type { Event } from "./misuse.ts";
import type { Cell, Provenance, Watch } from "./provenance.ts";
import type { Tracker } from "./tracker.ts";

export interface CellEvent extends Event {
  frame: number;
  /** The function that did it had the cell as an argument, or returned it. */
  isByCall: boolean;
}

export interface ListCell extends Cell, Linked<ListCell> {
  block: number;
  /** The step that last wrote its link, or else the one at which it became known. */
  linkedAt: number;
  given: CellEvent;
  taken: CellEvent | undefined;
}

const NEVER: CellEvent = { step: 0, line: 0, frame: 0, isByCall: false };

/** The cells of an inferred pool. Each becomes known when its free list first names it. */
export class ListCells {
  /** The block that holds a store of cells that go by index. */
  storeBlock = 0;
  private readonly tracker: Tracker;
  private readonly watch: Watch;
  private readonly list: FreeList;
  private readonly byAddress = new Map<number, ListCell>();
  /** The lowest cell of each block that holds several. */
  private readonly lowest = new Map<number, number>();

  constructor(tracker: Tracker, watch: Watch, list: FreeList) {
    this.tracker = tracker;
    this.watch = watch;
    this.list = list;
  }

  /** The cell that the head, or a cell's link, names in memory now. */
  follow(from: ListCell | undefined): ListCell | undefined {
    const { memory } = this.tracker.machine;
    const { link, head, headType } = this.list;
    return this.of(
      from ? valueAt(memory, from.address + link.offset, link.type) : valueAt(memory, head, headType),
    );
  }

  /** The cell that a pointer or an index names. */
  of(value: number): ListCell | undefined {
    const { list, watch } = this;
    const address = cellNamed(list, value);
    if (address === 0) return undefined;
    const block = list.indexed ? this.storeBlock : blockOf(value);
    const claimed = this.tracker.cells.get(address);
    const known =
      claimed?.watch === watch && claimed.address === address
        ? (claimed as ListCell)
        : this.byAddress.get(address);
    return known?.block === block ? known : this.add(address, block, list.indexed ? value : address);
  }

  namedBy({ cell, name }: Provenance): ListCell | undefined {
    const named = cell ?? this.tracker.cells.get(this.list.indexed ? cellNamed(this.list, name) : name);
    const isNamed = named?.watch === this.watch && name >= named.name && name < named.name + named.span;
    return isNamed ? (named as ListCell) : undefined;
  }

  /** A pointer to the lowest cell of a block stands for the whole store, unless the list or an index gave it. */
  mayBeStore({ cell, name, isPicked }: Provenance, { block, address }: ListCell): boolean {
    return !cell && !isPicked && name === address && this.lowest.get(block) === address;
  }

  /** Has accesses to a cell come to this pool. A cell can move from one pool to another. */
  claim(cell: ListCell): void {
    const { cells } = this.tracker;
    if (cells.get(cell.address) === cell) return;
    for (const { address, size } of piecesOf(this.list, cell.address)) cells.fill(address, size, cell);
  }

  private add(address: number, block: number, name: number): ListCell | undefined {
    const { indexed, cellSize } = this.list;
    const { blocks } = this.tracker.machine.memory;
    const [start, size] = [blocks.get(block, "base"), blocks.get(block, "size")];
    if (!indexed && (address < start || address + cellSize > start + size || !blocks.isLive(block)))
      return undefined;
    if (!indexed && size >= 2 * cellSize)
      this.lowest.set(block, Math.min(this.lowest.get(block) ?? address, address));
    const span = indexed ? 1 : cellSize;
    const cell = {
      watch: this.watch,
      address,
      name,
      span,
      givenAt: 0,
      life: 0,
      block,
      isListed: false,
      next: undefined,
      linkedAt: this.tracker.machine.recorder.step,
      given: NEVER,
      taken: undefined,
    };
    this.byAddress.set(address, cell);
    this.claim(cell);
    return cell;
  }
}
