import { ADDRESS_SPACE } from "./pointer.ts";
import type { CType, Value } from "./types.ts";

/** Each word has a shadow byte: a bit for each of its bytes that was written, and one flag. */
export const ALL_SET = 0b1111;
/** The word belongs to a free cell of a pool. */
export const POISONED = 0b10000;

const WORD_RANGE = 2 ** 32;

/** The bytes of memory at one moment, with unchecked reads. */
export class Image {
  words: Int32Array;
  shadow: Uint8Array;
  /**
   * For each aligned eight bytes, the block that the pointer there was derived from, or 0. It is negative where
   * the bytes were written as a number that is the address of an exposed block.
   */
  origins: Int32Array;
  view: DataView;

  /** It takes over the bytes of a `wiped` image if they are enough, since fresh ones cost as much as 50,000 steps. */
  constructor(size: number, wiped?: Image) {
    const spare = wiped && wiped.view.byteLength >= size ? wiped : undefined;
    this.words = spare?.words ?? new Int32Array(Math.ceil(size / 4));
    this.shadow = spare?.shadow ?? new Uint8Array(this.words.length);
    this.origins = spare?.origins ?? new Int32Array(Math.ceil(size / 8));
    this.view = new DataView(this.words.buffer);
  }

  /** Blanks an image that is done with. Nothing below `low` has been written. */
  wiped(low: number): Image {
    this.words.fill(0, low >> 2);
    this.shadow.fill(0, low >> 2);
    this.origins.fill(0, low >> 3);
    return this;
  }

  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  /** The block that the pointer at this address was derived from, or 0. */
  originAt(address: number): number {
    return address & 7 ? 0 : Math.abs(this.origins[address >> 3]);
  }

  pointer(address: number): number {
    const { words } = this;
    const word = address >> 2;
    if ((address & 7) !== 0 || words[word + 1] !== 0)
      return this.originAt(address) * ADDRESS_SPACE + this.eightBytes(address);
    return Math.abs(this.origins[word >> 1]) * ADDRESS_SPACE + (words[word] >>> 0);
  }

  long(address: number, signed: boolean): Value {
    const value = this.eightBytes(address);
    if (Number.isSafeInteger(value) && (signed || value >= 0)) return value;
    return signed ? this.view.getBigInt64(address, true) : this.view.getBigUint64(address, true);
  }

  read(address: number, type: CType): Value {
    const { view } = this;
    if (type.kind === "float") {
      return type.size === 4 ? view.getFloat32(address, true) : view.getFloat64(address, true);
    }
    if (type.kind !== "int") return this.pointer(address);
    if (type.bits) {
      const { shift, width } = type.bits;
      const value = BigInt[type.signed ? "asIntN" : "asUintN"](
        width,
        this.bytes(address, type.size) >> BigInt(shift),
      );
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    switch (type.size) {
      case 1:
        return type.signed ? view.getInt8(address) : view.getUint8(address);
      case 2:
        return type.signed ? view.getInt16(address, true) : view.getUint16(address, true);
      case 4:
        return type.signed ? view.getInt32(address, true) : view.getUint32(address, true);
      default:
        return this.long(address, type.signed);
    }
  }

  /** Whether every one of these bytes has been written. */
  isSet(address: number, size: number): boolean {
    if (size <= 8 && size >= 4 && ((address | size) & 3) === 0)
      return (this.shadow[address >> 2] & this.shadow[(address + size - 1) >> 2] & ALL_SET) === ALL_SET;
    for (let byte = address; byte < address + size; byte++) {
      if (!(this.shadow[byte >> 2] & (1 << (byte & 3)))) return false;
    }
    return true;
  }

  /** These two tell whether a value is already there, at an address aligned for it. */
  holdsPointer(address: number, pointer: number): boolean {
    const word = address >> 2;
    return (
      this.shadow[word] === ALL_SET && this.shadow[word + 1] === ALL_SET && this.pointer(address) === pointer
    );
  }

  holdsInt(address: number, value: number): boolean {
    return this.shadow[address >> 2] === ALL_SET && this.words[address >> 2] === value;
  }

  isPoisoned(address: number): boolean {
    return (this.shadow[address >> 2] & POISONED) !== 0;
  }

  /** The text at `address`, up to its terminator, an unset byte or `most` bytes. */
  text(address: number, most: number): string {
    let length = 0;
    while (length < most && this.isSet(address + length, 1)) {
      if (this.view.getUint8(address + length) === 0) break;
      length++;
    }
    return new TextDecoder().decode(new Uint8Array(this.words.buffer, address, length));
  }

  /** Any number of bytes as one integer. */
  protected bytes(address: number, size: number): bigint {
    let value = 0n;
    for (let at = address + size - 1; at >= address; at--)
      value = (value << 8n) | BigInt(this.view.getUint8(at));
    return value;
  }

  private eightBytes(address: number): number {
    const { view } = this;
    return view.getInt32(address + 4, true) * WORD_RANGE + view.getUint32(address, true);
  }
}
