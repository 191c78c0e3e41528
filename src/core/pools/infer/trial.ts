import { cellAfter, cellNamed, chainFrom, firstCell, isInStore } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { type Candidate, POP_STEPS } from "./candidates.ts";
import { cellTypeOf, holdsOnlyState, isBlank, isLinkedBack, linkParts } from "./cellContents.ts";
import { LONGEST_SPLICE, LOOK_BACK, wasJustLinked, writesBeforeJoining } from "./joining.ts";
import { type Life, Lives } from "./lives.ts";
import { PartUses } from "./partUses.ts";
import { changedBytes } from "./stepLog.ts";
import type { Witness } from "./witness.ts";

// Tells a free list from a stack, a run queue or a list of spares. They are linked and unlinked alike, but
// nobody wants what a free cell holds: whoever takes one writes its contents before reading them. One read
// of old contents therefore clears a list, and it takes a cell that was filled anew and used to accept one.

/** Whoever takes a cell starts to fill it within this many steps. */
const FILL_STEPS = 64;
/** A cell's contents are read by way of the head if that was read at most this many steps before. */
const PEEK_STEPS = 3;
const PUSHES_LOOKED_AT = 32;
/** So many cells settle the matter either way. */
const ENOUGH_TAKES = 512;
const ENOUGH_WITHOUT_FILLING = 256;

export class Trial {
  readonly candidate: Candidate;
  takes = 0;
  /** How many cells were filled anew and used. */
  supports = 0;
  isOver = false;
  readonly parts = new PartUses();
  /** The sites that take a cell. */
  readonly takeSites = new Set<number>();

  private readonly list: FreeList;
  private readonly witness: Witness;
  private readonly isOverlaid: boolean;
  private readonly otherLinks: Set<number>;
  private readonly lives: Lives;
  private readonly listed = new Set<number>();
  private readonly everTaken = new Set<number>();
  private front: Life | undefined;
  /** The cell behind the front one, when its link was last read. */
  private rest = { cell: 0, step: -Infinity };
  private headReadAt = -Infinity;
  private lastGiven = { cell: 0, step: -Infinity, frame: 0 };
  private usesFirstCell = false;
  private pushes = 0;
  private appendChecks = 0;
  private unexplained = 0;
  /** It was seen to be some other kind of list. */
  private isOtherList = false;
  /** The old front, while a cell that became the front has yet to be linked to it. */
  private awaitedLink: number | undefined;

  constructor(candidate: Candidate, witness: Witness) {
    const { list } = candidate;
    this.candidate = candidate;
    this.list = list;
    this.witness = witness;
    const type = cellTypeOf(list);
    this.isOverlaid = type?.kind === "struct" && type.union;
    this.otherLinks = linkParts(type);
    this.isOtherList = holdsOnlyState(list);
    this.lives = new Lives(list, witness.watch);
    witness.watch(list.head, list.headType.size);
    for (const { address, size } of candidate.headerContents) witness.watch(address, size);
    this.setFront(firstCell(witness.memory, list));
  }

  /** The list as far as it has shown itself. Index 0 ends it, unless that has been seen as a cell. */
  get seenList(): FreeList {
    const { list } = this;
    return { ...list, indexed: list.indexed && { ...list.indexed, first: this.usesFirstCell ? 0 : 1 } };
  }

  get isPool(): boolean {
    const store = this.list.indexed?.store;
    const isPlainArray = store !== undefined && store.element.kind !== "struct";
    // Among plain numbers a cursor can move like a head by chance, so every move must fit.
    const tolerance = isPlainArray ? this.supports / 8 : 1 + this.supports / 4;
    // So can one element of the array, as when a forest's path is shortened.
    const isHeadInStore = isPlainArray && isInStore(store, this.list.head);
    const byChance =
      Number(isPlainArray && (this.pushes === 0 || this.takes === 1)) + 2 * Number(isHeadInStore);
    return (
      this.supports > byChance && this.parts.areCellsAlike && !this.isRefuted && this.unexplained <= tolerance
    );
  }

  private get isRefuted(): boolean {
    return this.parts.keepsContents || this.isOtherList;
  }

  /** Whether another list is only a side of this one: a link of one of its cells, or its cells cut another way. */
  explains({ list, everTaken }: Trial): boolean {
    const isOtherCut = list.link.offset !== this.list.link.offset || list.cellSize !== this.list.cellSize;
    return [...this.everTaken].some(
      (cell) =>
        (list.head >= cell && list.head < cell + this.list.cellSize) || (isOtherCut && everTaken.has(cell)),
    );
  }

  read(address: number, size: number): void {
    const { list, witness } = this;
    const { step, memory } = witness;
    if (address === list.head && this.takes <= ENOUGH_TAKES) this.headReadAt = step;
    const life = this.lives.at(address);
    if (!life) return;
    const isLink = this.lives.isLink(life, address);
    if (isLink && life === this.front) this.rest = { cell: cellAfter(memory, list, life.cell), step };
    if (isLink && size <= list.link.type.size && !(this.isOverlaid && life.isFilled)) return;
    const at = isLink && !this.isOverlaid ? address + list.link.type.size : address;
    const part = this.lives.partAt(life, at);
    if (life.written.has(part)) {
      life.isUsed ||= !life.isHandedOn || this.parts.data.has(part);
      this.support(life);
    } else if (isBlank(this.witness.memory, this.list, at, size)) {
      return;
    } else if (life !== this.front) {
      this.parts.kept.add(part);
    } else if (step - this.headReadAt <= PEEK_STEPS) {
      life.peeked.set(part, step);
      if (life.unread.has(part)) this.isOtherList = true;
      if (!witness.callsLibrary(step)) this.parts.kept.add(part);
    }
  }

  /** The step has been applied to memory. */
  written(address: number, before: number, after: number): void {
    const [first, last] = changedBytes(before, after);
    const { head, headType, link } = this.list;
    if (address + last >= head && address + first < head + headType.size) this.headWritten();
    if (this.fillsHeader(address)) this.isOtherList = this.isOver = true;
    // A small link shares its word. If the word is as it was, the write is taken to be the link's.
    const life = this.lives.at(address);
    if (life && life === this.front && address === life.cell + link.offset)
      this.checkSkipped(life.cell, before);
    if (before === after && life && (life.cell + link.offset) >> 2 === address >> 2)
      return this.byteWritten(life.cell + link.offset);
    this.byteWritten(address + first);
    if (last !== first) this.byteWritten(address + last);
  }

  /** Another list has handed this cell out. If this one just did too, they are two links of one list. */
  takenElsewhere(cell: number): void {
    const life = this.lives.at(cell);
    if (life && life !== this.front && this.witness.step - life.takenAt > PEEK_STEPS) life.isHandedOn = true;
  }

  /** A node that gets contents is no header, so its link is only one of many in some list. */
  private fillsHeader(at: number): boolean {
    const { candidate, witness } = this;
    for (const { address, size } of candidate.headerContents)
      if (at >= address && at < address + size) return !witness.isBookkeeping(witness.step);
    return false;
  }

  private byteWritten(address: number): void {
    const { witness, list, lastGiven } = this;
    const life = this.lives.at(address);
    if (!life) return;
    if (life.isHandedOn) {
      if (!this.lives.isLink(life, address) && !witness.isBookkeeping(witness.step))
        this.lives.end(life.cell);
      return;
    }
    const part = this.lives.partAt(life, address);
    if (this.lives.isLink(life, address)) {
      life.isRelinked = true;
      this.checkAppended(cellAfter(witness.memory, list, life.cell));
      if (life === this.front && this.awaitedLink === cellAfter(witness.memory, list, life.cell)) {
        this.awaitedLink = undefined;
        this.unexplained--;
      }
      if (!this.isOverlaid || life === this.front || witness.step - life.takenAt > FILL_STEPS)
        return this.support(life);
    }
    const isBookkeeping = witness.isBookkeeping(witness.step);
    if (life === this.front) {
      const isGiving =
        life.cell === lastGiven.cell && witness.recording.steps.frame[witness.step] === lastGiven.frame;
      if (isGiving && isBookkeeping) this.parts.bookkeeping.add(part);
      if (witness.step - this.headReadAt > POP_STEPS) return;
    }
    life.written.add(part);
    const isSoon = life === this.front || witness.step - life.takenAt <= FILL_STEPS;
    if (isSoon && !life.isFilled && !this.otherLinks.has(part)) {
      life.isFilled = true;
      // It may have been appended first, and filled afterwards.
      if (life.isRelinked && this.otherLinks.size > 2) this.checkAppended(life.cell);
    }
    this.parts.filled.add(part);
    if (!isBookkeeping) this.parts.data.add(part);
  }

  private headWritten(): void {
    const { list, witness, front, rest } = this;
    const [old, cell] = [front?.cell ?? 0, firstCell(witness.memory, list)];
    if (cell === old) return;
    // The cells that it has handed out by now are still watched until one is used.
    if (this.takes > ENOUGH_TAKES) return void (this.isOver = this.supports > 0 || this.isRefuted);
    this.awaitedLink = undefined;
    this.headReadAt = -Infinity;
    if (front && rest.cell === cell && witness.step - rest.step < POP_STEPS) {
      this.take(front);
    } else {
      const reaches = (chain: Set<number>) => chain.has(old) || chain.size === LONGEST_SPLICE;
      const isJoined =
        old === 0 ||
        (cell !== 0 && cellAfter(witness.memory, list, cell) === old) ||
        reaches(chainFrom(witness.memory, list, cell, LONGEST_SPLICE));
      if (front) this.lives.end(old);
      // A cursor that starts another walk also leads from nothing to a chain, but has linked nothing.
      if (
        cell &&
        isJoined &&
        this.pushes + this.takes > 0 &&
        this.pushes < ENOUGH_TAKES &&
        !wasJustLinked(witness, list, cell)
      ) {
        this.unexplained++;
        this.awaitedLink = old;
      }
      if (cell && isJoined) return this.give(cell);
      this.listed.clear();
      if (cell && this.unexplained++ > ENOUGH_WITHOUT_FILLING) this.isOver = !this.isPool;
      this.awaitedLink = old;
    }
    this.setFront(cell);
    // Which words are the allocator's own shows only once cells come back.
    const isSettled = this.isOtherList || this.takes > LONGEST_SPLICE;
    this.isOver ||=
      (isSettled && this.isRefuted) || (this.takes > ENOUGH_WITHOUT_FILLING && this.parts.filled.size === 0);
  }

  private take(life: Life): void {
    const { witness } = this;
    const { step } = witness;
    this.takes++;
    this.usesFirstCell ||= life.cell === this.list.indexed?.store.address;
    this.takeSites.add(witness.recording.steps.site[step] >> 2);
    this.listed.delete(life.cell);
    this.everTaken.add(life.cell);
    life.takenAt = step;
    for (const [part, at] of life.peeked) if (step - at < POP_STEPS) this.parts.kept.add(part);
    witness.taken(life.cell, this.candidate);
  }

  private give(cell: number): void {
    const { witness, list } = this;
    const { step, recording, memory } = witness;
    // From a cell that is given back twice on, the list is broken, and what happens proves nothing.
    if (this.listed.has(cell)) this.isOver = true;
    this.listed.add(cell);
    this.usesFirstCell ||=
      cell === list.indexed?.store.address &&
      cellAfter(memory, list, cell) !== cell &&
      this.front !== undefined;
    this.lastGiven = { cell, step, frame: recording.steps.frame[step] };
    const earlier = this.lives.at(cell);
    if (earlier && !earlier.isHandedOn) {
      earlier.isUsed = earlier.isRelinked = true;
      this.support(earlier);
    }
    const life = this.setFront(cell);
    if (life && this.pushes++ < PUSHES_LOOKED_AT) this.lookBack(life);
    this.isOver ||= this.isOtherList;
  }

  /** A cache moves the item that is used to the front, from wherever it is. Any free cell is as good as another. */
  private checkSkipped(front: number, oldLink: number): void {
    const { list } = this;
    const { memory } = this.witness;
    const skipped = list.indexed ? cellNamed(list, oldLink) : oldLink;
    const next = cellAfter(memory, list, front);
    const isRemoved = skipped !== front && skipped !== next && this.listed.has(skipped);
    this.isOtherList ||=
      isRemoved &&
      next !== 0 &&
      cellAfter(memory, list, skipped) === next &&
      isLinkedBack(memory, list, skipped, front);
  }

  /** A queue that takes its oldest item, fills it anew and appends it is there for its contents. */
  private checkAppended(cell: number): void {
    const { list, witness } = this;
    const life = this.lives.at(cell);
    if (!life?.isFilled || life.isUsed || witness.step - life.takenAt > LOOK_BACK || life === this.front)
      return;
    if (this.appendChecks++ > PUSHES_LOOKED_AT) return;
    const { memory } = witness;
    this.isOtherList ||= chainFrom(memory, this.seenList, firstCell(memory, list), ENOUGH_TAKES).has(cell);
  }

  /** Notes what was written to a cell as it was about to join the list. */
  private lookBack(life: Life): void {
    const { lives, parts } = this;
    const partAt = (address: number) =>
      lives.at(address) === life && !lives.isLink(life, address) ? lives.partAt(life, address) : undefined;
    for (const { part, kind, isByLinker } of writesBeforeJoining(this.witness, this.list, partAt)) {
      if (kind === "bookkeeping") {
        parts.bookkeeping.add(part);
        continue;
      }
      life.unread.add(part);
      if (this.takes === 0) parts.preset.add(part);
      // The function that links in a new cell has filled it, so the list is there for its contents.
      if (isByLinker && !this.everTaken.has(life.cell)) this.isOtherList = true;
    }
  }

  private support(life: Life): void {
    if (!life.isFilled || !life.isUsed || !life.isRelinked || life === this.front) return;
    life.isFilled = this.isOverlaid;
    this.supports++;
    this.isOver ||= this.takes > ENOUGH_TAKES;
  }

  private setFront(cell: number): Life | undefined {
    this.rest.step = -Infinity;
    return (this.front = cell ? this.lives.begin(cell) : undefined);
  }
}
