import { createTable } from "./column.ts";
import { Fault } from "../fault.ts";
import { ALL_SET, Image, POISONED } from "../image.ts";
import { LIMITS } from "../limits.ts";
import { ADDRESS_MASK, blockOf, STACK_TOP } from "../pointer.ts";
import type { CType, Value } from "../types.ts";
import { Cost, WorkMeter } from "../workMeter.ts";
import { HOUSEKEEPING, ORIGIN, WORD_SHIFT, WRITE_COLUMNS } from "./writeLog.ts";

/** Growing copies the whole stack too, so the heap starts roomy. Untouched pages cost nothing. */
const FIRST_HEAP = 2 ** 21;

const scratch = new DataView(new ArrayBuffer(8));

/** An image with unchecked writes, each logged word by word so that it can be undone and redone. */
export class LoggedImage extends Image {
  readonly log = createTable(WRITE_COLUMNS);
  readonly work = new WorkMeter();
  /** Told of each word that is written. */
  onWrite?: (address: number, before: number, after: number) => void;
  /** False while a listener makes a store itself, and so needs no telling of writes or drops. */
  isHeard = true;
  /** Told of each copy before it is made. What it returns is called after. */
  onCopy?: (to: number, from: number, size: number) => () => void;
  /** The blocks whose addresses the program has seen as numbers or bytes, by those addresses. */
  readonly exposed = new Map<number, number>();

  /** As in a packed struct. Such a pointer is kept as a number, so the search for leaks must look at every byte. */
  hasUnalignedPointers = false;

  constructor(wiped?: Image) {
    super(STACK_TOP + FIRST_HEAP, wiped);
  }

  reserve(size: number): void {
    if (size <= this.view.byteLength) return;
    const grown = new Image(STACK_TOP + (size - STACK_TOP) * 2);
    grown.words.set(this.words);
    grown.shadow.set(this.shadow);
    grown.origins.set(this.origins);
    Object.assign(this, grown);
  }

  putInt(address: number, value: number): void {
    if (address & 3) {
      for (let byte = 0; byte < 4; byte++) this.putByte(address + byte, value >> (byte * 8));
    } else {
      this.putWord(address >> 2, value | 0, this.shadow[address >> 2] | ALL_SET);
    }
  }

  putByte(address: number, value: number, isSet = true): void {
    const word = address >> 2;
    const shift = (address & 3) * 8;
    const bit = 1 << (address & 3);
    const merged = (this.words[word] & ~(0xff << shift)) | ((value & 0xff) << shift);
    this.putWord(word, merged, isSet ? this.shadow[word] | bit : this.shadow[word] & ~bit);
  }

  putLong(address: number, value: Value): void {
    if (typeof value === "number") {
      this.putInt(address, value | 0);
      this.putInt(address + 4, Math.floor(value / 2 ** 32));
    } else {
      scratch.setBigInt64(0, BigInt.asIntN(64, value), true);
      this.putScratch(address, 8);
    }
  }

  putPointer(address: number, pointer: number): void {
    const block = pointer <= Number.MAX_SAFE_INTEGER ? blockOf(pointer) : 0;
    if (block === 0 && pointer !== 0) return this.putLong(address, pointer);
    if ((address & 7) === 0) return this.putOrigin(address, pointer & ADDRESS_MASK, block);
    this.hasUnalignedPointers = true;
    this.putLong(address, this.expose(pointer));
  }

  /** Lets a pointer's address be seen as a number, from which the pointer can be made again. */
  expose(pointer: number): number {
    const block = blockOf(pointer);
    if (block === 0) return pointer;
    this.exposed.set(pointer & ADDRESS_MASK, block);
    return pointer & ADDRESS_MASK;
  }

  /** The exposed block that a number is the address of, perhaps with flags in its lowest bits. Or 0. */
  exposedAt(number: number): number {
    return number > 0 && number <= ADDRESS_MASK
      ? (this.exposed.get(number) ?? this.exposed.get(number & ~7) ?? 0)
      : 0;
  }

  /** Gives provenance to the eight bytes around an address, if they have become an exposed address. */
  recoverOrigin(address: number): void {
    const word = (address >> 3) * 2;
    if (this.exposed.size === 0 || this.words[word + 1] !== 0 || this.origins[word >> 1] !== 0) return;
    const block = this.isSet(word * 4, 8) ? this.exposedAt(this.words[word]) : 0;
    if (block !== 0) this.logOrigin(word >> 1, -block, this.shadow[word + 1], HOUSEKEEPING);
  }

  put(address: number, type: CType, value: Value): void {
    if (type.kind === "pointer") {
      this.putPointer(address, Number(value));
    } else if (type.kind === "float") {
      if (type.size === 4) scratch.setFloat32(0, Number(value), true);
      else scratch.setFloat64(0, Number(value), true);
      this.putScratch(address, Math.min(type.size, 8));
      if (type.size > 8) this.putLong(address + 8, 0);
    } else if (type.kind === "int" && type.bits) {
      const [shift, width] = [BigInt(type.bits.shift), type.bits.width];
      const mask = BigInt.asUintN(width, -1n) << shift;
      const merged = (this.bytes(address, type.size) & ~mask) | ((BigInt(value) << shift) & mask);
      for (let byte = 0; byte < type.size; byte++)
        this.putByte(address + byte, Number((merged >> BigInt(byte * 8)) & 255n));
    } else if (type.size === 8) {
      this.putLong(address, value);
    } else if (type.size === 4) {
      this.putInt(address, Number(value));
    } else {
      this.putByte(address, Number(value));
      if (type.size === 2) this.putByte(address + 1, Number(value) >> 8);
    }
  }

  fill(address: number, size: number, byte: number): void {
    this.work.charge(size, Cost.rawByte);
    const end = address + size;
    const pattern = Math.imul(byte & 0xff, 0x01010101);
    for (let at = address; at < end;) {
      if (at & 3 || end - at < 4) {
        this.putByte(at++, byte);
      } else {
        const word = at >> 2;
        if (this.words[word] !== pattern || this.shadow[word] !== ALL_SET) this.putInt(at, pattern);
        at += 4;
      }
    }
  }

  /** Copies bytes together with which of them are set, and the provenance of pointers. The ranges may overlap. */
  copy(to: number, from: number, size: number): void {
    const unit = (to | from | size) & 3 ? 1 : (to | from | size) & 7 ? 4 : 8;
    const afterCopy = this.onCopy?.(to, from, size);
    if (unit < 8) this.exposeWithin(from, size);
    for (let done = 0; done < size; done += unit) {
      const offset = to > from ? size - unit - done : done;
      const source = from + offset;
      if (unit === 1) this.putByte(to + offset, this.view.getUint8(source), this.isSet(source, 1));
      else if (unit === 4) this.copyWord(to + offset, source);
      else this.copyEight(to + offset, source);
    }
    if (unit < 8) for (let at = to & ~7; at < to + size; at += 8) this.recoverOrigin(at);
    afterCopy?.();
  }

  /** Rearranges equal-sized elements, so that element `i` becomes what element `order[i]` was. */
  permute(address: number, size: number, order: number[]): void {
    const total = size * order.length;
    this.work.charge(total, Cost.typedByte);
    const bytes = new Uint8Array(this.words.buffer).slice(address, address + total);
    const isSet = Array.from(bytes, (_, offset) => this.isSet(address + offset, 1));
    const isAligned = ((address | size) & 7) === 0;
    const origins = this.origins.slice(address >> 3, isAligned ? (address + total) >> 3 : 0);
    order.forEach((source, index) => {
      if (source === index) return;
      for (let byte = 0; byte < size; byte++) {
        const from = source * size + byte;
        this.putByte(address + index * size + byte, bytes[from], isSet[from]);
      }
      origins.subarray((source * size) >> 3, ((source + 1) * size) >> 3).forEach((origin, rank) => {
        const slot = ((address + index * size) >> 3) + rank;
        if (origin !== 0) this.logOrigin(slot, origin, this.shadow[slot * 2 + 1], HOUSEKEEPING);
      });
    });
  }

  /** Makes whole words count as never written. Their bytes stay, as garbage does. */
  unset(address: number, size: number): void {
    this.shade(address, size, 0, 0);
  }

  /** Which bytes of these words are set. What it returns makes those count as set again after `unset`. */
  keepSet(address: number, size: number): () => void {
    const kept = this.shadow.slice(address >> 2, (address + size) >> 2);
    return () => kept.forEach((shadow, index) => this.shade(address + index * 4, 4, ~0, shadow & ALL_SET));
  }

  setPoison(address: number, size: number, poisoned: boolean): void {
    this.shade(address, size, ALL_SET, poisoned ? POISONED : 0);
  }

  private shade(address: number, size: number, keep: number, add: number): void {
    this.work.charge(size, Cost.rawByte);
    for (let word = address >> 2; word < (address + size + 3) >> 2; word++) {
      const shadow = (this.shadow[word] & keep) | add;
      if (shadow !== this.shadow[word]) this.logWord(word, this.words[word], shadow, HOUSEKEEPING);
    }
  }

  private putScratch(address: number, size: number): void {
    this.putInt(address, scratch.getInt32(0, true));
    if (size === 8) this.putInt(address + 4, scratch.getInt32(4, true));
  }

  exposeWithin(address: number, size: number): void {
    for (let at = address & ~7; at < address + size; at += 8)
      if (this.origins[at >> 3] !== 0) this.expose(this.pointer(at));
  }

  private copyWord(to: number, from: number): void {
    const { words, shadow } = this;
    this.putWord(to >> 2, words[from >> 2], (shadow[to >> 2] & POISONED) | (shadow[from >> 2] & ALL_SET));
  }

  private copyEight(to: number, from: number): void {
    const origin = this.origins[from >> 3];
    if (origin !== 0 && this.isSet(from, 8)) return this.putOrigin(to, this.words[from >> 2], origin);
    this.copyWord(to, from);
    this.copyWord(to + 4, from + 4);
  }

  /** Writes an aligned pointer. */
  private putOrigin(at: number, address: number, origin: number): void {
    const word = at >> 2;
    this.logWord(word, address, this.shadow[word] | ALL_SET, 0);
    if (this.words[word + 1] !== 0) this.logWord(word + 1, 0, this.shadow[word + 1], 0);
    this.logOrigin(word >> 1, origin, this.shadow[word + 1] | ALL_SET, 0);
  }

  /** What was a pointer is none once a part of it is overwritten. */
  private putWord(word: number, value: number, shadow: number): void {
    if (this.origins[word >> 1] !== 0) this.logOrigin(word >> 1, 0, this.shadow[word | 1], HOUSEKEEPING);
    this.logWord(word, value, shadow, 0);
  }

  private logOrigin(slot: number, origin: number, upperShadow: number, flags: number): void {
    this.append(slot * 2 + 1, this.origins[slot], origin, upperShadow, flags | ORIGIN);
    this.origins[slot] = origin;
  }

  private append(word: number, before: number, after: number, shadow: number, flags: number): void {
    const { log } = this;
    if (log.rows.count === LIMITS.recordedWrites) throw tooManyWrites();
    const row = log.rows.add();
    log.place[row] = (word << WORD_SHIFT) | flags | (shadow ^ this.shadow[word]);
    log.before[row] = before;
    log.after[row] = after;
    this.shadow[word] = shadow;
  }

  protected logWord(word: number, value: number, shadow: number, flags: number): void {
    const before = this.words[word];
    this.append(word, before, value, shadow, flags);
    this.words[word] = value;
    if (this.isHeard) this.onWrite?.(word * 4, before, value);
  }
}

function tooManyWrites(): Fault {
  const most = LIMITS.recordedWrites.toLocaleString("en");
  return new Fault("memory-limit", {
    message: `The run has written ${most} words of memory, the most that a recording holds.`,
    fix: "Try it with smaller arrays or fewer rounds.",
  });
}
