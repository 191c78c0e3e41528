/**
 * While it is worked with, a pointer is one number: the id of the block it was derived from (its provenance),
 * then 27 bits of address. So an access is checked against the block the program meant even when the address
 * lands in a neighbour or a reused stack frame. Programs never see the id. Memory holds the address alone,
 * and keeps the id in its shadow: see `Image.origins`.
 */
export const ADDRESS_SPACE = 2 ** 27;
export const ADDRESS_MASK = ADDRESS_SPACE - 1;

/** Lower ids are reserved, so that any 32-bit integer survives a cast to a pointer and back. */
export const FIRST_BLOCK = 32;
const FIRST_TAGGED = FIRST_BLOCK * ADDRESS_SPACE;

/** The stack grows down from here; globals and the heap grow up. */
export const STACK_TOP = 0x800000;
export const STACK_BOTTOM = 0x10000;

/** What reading a pointer that was never set yields. */
export const WILD = 0xdeadbee0;

export function pointerInto(block: number, address: number): number {
  return block * ADDRESS_SPACE + address;
}

export function blockOf(pointer: number): number {
  return pointer >= FIRST_TAGGED ? Math.floor(pointer / ADDRESS_SPACE) : 0;
}

export function addressOf(pointer: number): number {
  return pointer >= FIRST_TAGGED ? pointer & ADDRESS_MASK : pointer;
}

/** Moves a pointer, stopping at the ends of the address space so that it keeps its block. */
export function advance(pointer: number, bytes: number): number {
  if (pointer < FIRST_TAGGED) return pointer + bytes;
  const address = pointer & ADDRESS_MASK;
  return pointer - address + Math.min(Math.max(address + bytes, 1), ADDRESS_MASK);
}

export function formatPointer(pointer: number): string {
  return pointer === 0 ? "NULL" : `0x${(addressOf(pointer) >>> 0).toString(16)}`;
}
