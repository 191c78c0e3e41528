import { ADDRESS_MASK } from "./pointer.ts";

/** The bits that the address of a word can have. */
const WORDS = ADDRESS_MASK & ~3;
const PAGE_BITS = 12;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/** An integer for any address, 0 until it is set. Neighbours share a page, which makes it far quicker than a `Map`. */
export class AddressMap {
  private readonly pages: (Int32Array | undefined)[] = [];
  private readonly others = new Map<number, number>();

  get(address: number): number {
    if ((address & WORDS) !== address) return this.others.get(address) ?? 0;
    const page = this.pages[address >> PAGE_BITS];
    return page === undefined ? 0 : page[(address & PAGE_MASK) >> 2];
  }

  set(address: number, value: number): void {
    if ((address & WORDS) !== address) return void this.others.set(address, value);
    const { pages } = this;
    while (pages.length <= address >> PAGE_BITS) pages.push(undefined);
    (pages[address >> PAGE_BITS] ??= new Int32Array(2 ** PAGE_BITS / 4))[(address & PAGE_MASK) >> 2] = value;
  }
}
