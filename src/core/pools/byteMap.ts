const PAGE_BITS = 12;
const PAGE_WORDS = 2 ** PAGE_BITS / 4;

/**
 * A value for any byte of memory. It is kept in pages, since a `Map` is too slow to ask at every access. A page has
 * four lanes, one for each byte of a word, so a map of whole words touches only the first.
 */
export class ByteMap<Item> {
  private readonly lanes: ((Item | undefined)[] | undefined)[] = Array(2 ** 14).fill(undefined);
  /** 4 as long as only the first lanes are used, and then 1. */
  private stride = 4;

  get(address: number): Item | undefined {
    const lane = this.lanes[laneOf(address)];
    return lane === undefined ? undefined : lane[wordOf(address)];
  }

  set(address: number, item: Item | undefined): void {
    if (address & 3) this.stride = 1;
    const lane = this.lanes[laneOf(address)];
    (lane === undefined ? this.addLane(address) : lane)[wordOf(address)] = item;
  }

  fill(address: number, size: number, item: Item | undefined): void {
    for (let at = address; at < address + size; at++) this.set(at, item);
  }

  clearWord(address: number): void {
    this.clear(address);
    if (this.stride === 1) for (let at = address + 1; at < address + 4; at++) this.clear(at);
  }

  /** Whether nothing but whole words has been given a value. */
  get isByWord(): boolean {
    return this.stride === 4;
  }

  forEachWithin(address: number, size: number, visit: (item: Item, at: number) => void): void {
    const { stride } = this;
    for (let at = (address + stride - 1) & -stride; at < address + size; at += stride) {
      const item = this.get(at);
      if (item) visit(item, at);
      else if (this.isBlankPage(at)) at |= 2 ** PAGE_BITS - stride;
    }
  }

  private clear(address: number): void {
    const lane = this.lanes[laneOf(address)];
    if (lane !== undefined) lane[wordOf(address)] = undefined;
  }

  private addLane(address: number): (Item | undefined)[] {
    return (this.lanes[laneOf(address)] = Array<Item | undefined>(PAGE_WORDS).fill(undefined));
  }

  private isBlankPage(address: number): boolean {
    const { lanes } = this;
    const first = laneOf(address & ~3);
    return !(lanes[first] ?? lanes[first + 1] ?? lanes[first + 2] ?? lanes[first + 3]);
  }
}

/** It is never negative, even for a number that is no address. One negative index would slow every later look-up. */
function laneOf(address: number): number {
  return ((address >>> PAGE_BITS) << 2) | (address & 3);
}

function wordOf(address: number): number {
  return (address >> 2) & (PAGE_WORDS - 1);
}
