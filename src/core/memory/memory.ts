import { BlockKind, Blocks } from "./blocks.ts";
import { badAccess, poisonedAccess } from "./diagnose/diagnose.ts";
import { DropCause, Drops } from "./log/drops.ts";
import type { Access, Clock } from "./fault.ts";
import { Heap } from "./heap.ts";
import { ALL_SET, type Image } from "./image.ts";
import { Invalidations } from "./log/invalidations.ts";
import { LoggedImage } from "./log/loggedImage.ts";
import { ADDRESS_MASK, ADDRESS_SPACE, blockOf, STACK_BOTTOM, WILD } from "./pointer.ts";
import type { Pool } from "./pool.ts";
import { ReadLog } from "./log/readLog.ts";
import { isPlainInt } from "./scalars.ts";
import { ANY_POINTER, type CType, INT, nil, UCHAR, type Value } from "./types.ts";
import { Cost } from "./workMeter.ts";

// The memory that a run works on. In go loads and stores with the user's words for them. Out come values, a log of
// every write, and a `Fault` where an access is wrong. `image.ts` has the bytes, and `blocks.ts` knows each
// allocation. The folder `log` keeps the history, `diagnose` words the faults, and this file checks. Start at `reach`.

const MOST_ARGUMENTS = 1024;

/** The one memory that structures, scripts and C programs share. Every access through it is checked. */
export class Memory extends LoggedImage {
  readonly clock: Clock;
  readonly blocks: Blocks;
  readonly heap: Heap;
  readonly drops: Drops;
  readonly invalidations: Invalidations;
  readonly reads = new ReadLog();
  readonly pools: Pool[] = [];
  /** A lab's pool whose cells go by index, where the type `LINK` tells an index from a number. */
  indexedPool: Pool | undefined;
  /** Advice is worded for the program's language. */
  isCpp = false;
  /** Above zero while an allocator runs, since it alone may touch its free cells. */
  allocatorDepth = 0;
  /** Where NULL or nil was last read, so that following it can be traced to the step that stored it. */
  readonly lastNullRead = { address: 0, step: -Infinity };
  onUnsetRead: (access: Access, address: number) => void = () => {};
  onPointerMisread: (access: Access, address: number) => void = () => {};

  constructor(clock: Clock, wiped?: Image) {
    super(wiped);
    this.clock = clock;
    this.blocks = new Blocks(clock);
    this.heap = new Heap(this);
    this.drops = new Drops(this);
    this.invalidations = new Invalidations(clock);
  }

  /** The address behind a pointer, once `size` bytes there are known to lie in its live block. */
  reach(pointer: number, size: number, access: Access): number {
    const { base, size: sizes, died, kind } = this.blocks.table;
    const block = (pointer / ADDRESS_SPACE) | 0;
    const address = pointer & ADDRESS_MASK;
    const offset = address - base[block];
    const isInside = offset >= 0 && offset + size <= sizes[block] && died[block] === 0;
    if (isInside && (access.verb !== "writes" || kind[block] !== BlockKind.literal)) {
      return address;
    }
    const recovered = this.poolOf(blockOf(pointer))?.widenToContainer(pointer) ?? this.fromInteger(pointer);
    if (recovered !== pointer) return this.reach(recovered, size, access);
    throw badAccess(this, pointer, size, access);
  }

  /** Like `reach`, for a range that is read or written in bulk. */
  reachRange(pointer: number, size: number, access: Access): number {
    const address = this.reach(pointer, size, access);
    this.refusePoison(address, size, access);
    return address;
  }

  /** Finds the block of a pointer that was made from an integer. */
  fromInteger(pointer: number): number {
    if (blockOf(pointer) !== 0 || pointer < STACK_BOTTOM || pointer >= this.heap.top) {
      return pointer;
    }
    const exposed = this.exposedAt(pointer);
    if (exposed !== 0 && this.blocks.isLive(exposed)) return exposed * ADDRESS_SPACE + pointer;
    const block = this.blocks.covering(pointer, (kind) => kind !== BlockKind.cell);
    this.work.charge(this.blocks.count - block, Cost.searchedItem);
    return block * ADDRESS_SPACE + pointer;
  }

  loadInt(address: number, access: Access): number {
    this.reads.read(address, 4);
    if (address & 3 || this.shadow[address >> 2] !== ALL_SET) this.inspect(address, 4, access);
    if (this.origins[address >> 3] !== 0) this.readPointerAsNumber(address, access);
    const value = this.view.getInt32(address, true);
    if (value === nil) this.noteNullRead(address);
    return value;
  }

  loadPointer(address: number, access: Access): number {
    const { shadow } = this;
    this.reads.read(address, 8);
    const isPlain = shadow[address >> 2] === ALL_SET && shadow[(address + 7) >> 2] === ALL_SET;
    const value = isPlain || this.inspect(address, 8, access) ? this.pointer(address) : WILD;
    if (value === 0) this.noteNullRead(address);
    return value;
  }

  load(address: number, type: CType, access: Access): Value {
    if (type.kind === "pointer") return this.loadPointer(address, access);
    if (isPlainInt(type)) return this.loadInt(address, access);
    const { shadow } = this;
    this.reads.read(address, type.size);
    if (shadow[address >> 2] !== ALL_SET || shadow[(address + type.size - 1) >> 2] !== ALL_SET) {
      this.inspect(address, type.size, access);
    }
    if (this.origins[address >> 3] !== 0) this.readPointerAsNumber(address, access);
    return this.read(address, type);
  }

  /** The bytes of a C string, one per character, up to `most` of them. */
  loadString(pointer: number, call: Access, most = Infinity): string {
    const { text, through, line, verb } = call;
    const reading: Access = { text, through, line, verb: "reads", expects: "text" };
    const using: Access = { text, through, line, verb, expects: "text" };
    let bytes = this.plainText(pointer, most);
    if (bytes) this.reads.read(pointer & ADDRESS_MASK, bytes.length);
    while (bytes.length < most) {
      const byte = Number(this.load(this.reach(pointer + bytes.length, 1, reading), UCHAR, using));
      if (byte === 0) break;
      bytes += String.fromCharCode(byte);
    }
    this.work.charge(bytes.length + 4, Cost.textByte);
    return bytes;
  }

  /** Writes a C string with its terminator, unchecked. */
  putString(address: number, bytes: string): void {
    for (let index = 0; index <= bytes.length; index++)
      this.putByte(address + index, bytes.charCodeAt(index) || 0);
  }

  store(address: number, type: CType, value: Value, access: Access): void {
    if (this.shadow[address >> 2] > ALL_SET) this.refusePoison(address, type.size, access);
    if (type.kind !== "float") this.drops.at(address, type, DropCause.overwritten, access.text);
    this.put(address, type, value);
    if (type.kind === "int") this.recoverOrigin(address);
  }

  storeInt(address: number, value: number, access: Access): void {
    const word = address >> 2;
    const isPlain = (address & 3) === 0 && this.shadow[word] <= ALL_SET && this.origins[word >> 1] === 0;
    if (!isPlain || this.exposed.size > 0) return this.store(address, INT, value, access);
    if (this.isHeard) this.drops.listener?.drop(address, INT.size, DropCause.overwritten, access.text);
    this.logWord(word, value | 0, ALL_SET, 0);
  }

  /** Stores a lab's index that serves as a pointer. */
  storeLink(address: number, value: number, access: Access): void {
    if (this.indexedPool && this.isSet(address, INT.size))
      this.drops.link(this.int(address), DropCause.overwritten, access.text);
    this.storeInt(address, value, access);
  }

  storePointer(address: number, pointer: number, access: Access): void {
    const shadow = this.shadow[address >> 2];
    if (shadow > ALL_SET) return this.store(address, ANY_POINTER, pointer, access);
    if (this.isHeard)
      this.drops.listener?.drop(address, ANY_POINTER.size, DropCause.overwritten, access.text);
    if (shadow !== 0 && this.origins[address >> 3] !== 0)
      this.drops.pointer(this.pointer(address), DropCause.overwritten, access.text);
    this.putPointer(address, pointer);
  }

  /** Overwrites a range that `reachRange` has passed. */
  storeCopy(to: number, from: number, size: number, access: Access): void {
    this.drops.within(to, size, DropCause.overwritten, access.text);
    if (size > 0) this.reads.read(from, size);
    this.copy(to, from, size);
  }

  refusePoison(address: number, size: number, access: Access): void {
    if (this.pools.length === 0 || this.allocatorDepth > 0) return;
    for (let at = address; at < address + size; at += 4) {
      const pool = this.isPoisoned(at) ? this.poolAround(at) : undefined;
      if (pool?.isStrict) throw poisonedAccess(pool, at, access);
    }
  }

  /** The pool that a block is a cell of. */
  poolOf(block: number): Pool | undefined {
    const label = this.blocks.table.kind[block] === BlockKind.cell && this.blocks.label(block);
    return label ? this.pools.find((pool) => pool.labels.has(label)) : undefined;
  }

  /** The pool whose cell starts nearest below an address. */
  private poolAround(address: number): Pool | undefined {
    if (this.pools.length === 1) return this.pools[0];
    for (let start = address & ~3; this.isPoisoned(start); start -= 4) {
      const pool = this.pools.find((each) => !each.isArena && each.hasCellAt(start));
      if (pool) return pool;
    }
    return undefined;
  }

  /** The start of a string, as far as no check of it could fail. */
  private plainText(pointer: number, most: number): string {
    const { blocks, shadow, view } = this;
    const block = blocks.targetOf(pointer);
    if (block === 0 || !blocks.isLive(block)) return "";
    const start = pointer & ADDRESS_MASK;
    const end = Math.min(start + most, blocks.get(block, "base") + blocks.get(block, "size"));
    const codes: number[] = [];
    let text = "";
    for (
      let at = start;
      at < end && shadow[at >> 2] === ALL_SET && this.origins[at >> 3] === 0 && view.getUint8(at) !== 0;
      at++
    ) {
      if (codes.push(view.getUint8(at)) === MOST_ARGUMENTS) text += String.fromCharCode(...codes.splice(0));
    }
    return text + String.fromCharCode(...codes);
  }

  private readPointerAsNumber(address: number, access: Access): void {
    const slot = address & ~7;
    if (!this.isSet(slot, 8)) return;
    this.expose(this.pointer(slot));
    if (access.expects && this.origins[slot >> 3] > 0) this.onPointerMisread(access, slot);
  }

  private noteNullRead(address: number): void {
    this.lastNullRead.address = address;
    this.lastNullRead.step = this.clock.step;
  }

  private inspect(address: number, size: number, access: Access): boolean {
    this.refusePoison(address, size, access);
    if (this.isSet(address, size)) return true;
    this.onUnsetRead(access, address);
    // The listener may have given a destroyed object its values back.
    return this.isSet(address, size);
  }
}
