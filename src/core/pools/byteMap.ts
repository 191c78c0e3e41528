const PAGE_BITS = 10;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/** A value for any byte of memory. It is kept in pages, since a `Map` is too slow to ask at every access. */
export class ByteMap<Item> {
  private readonly pages: ((Item | undefined)[] | undefined)[] = Array(2 ** 14).fill(undefined);

  get(address: number): Item | undefined {
    return this.pages[address >> PAGE_BITS]?.[address & PAGE_MASK];
  }

  set(address: number, item: Item | undefined): void {
    const page = (this.pages[address >> PAGE_BITS] ??= Array<Item | undefined>(PAGE_MASK + 1).fill(
      undefined,
    ));
    page[address & PAGE_MASK] = item;
  }

  fill(address: number, size: number, item: Item | undefined): void {
    for (let at = address; at < address + size; at++) this.set(at, item);
  }

  clearWord(address: number): void {
    const page = this.pages[address >> PAGE_BITS];
    const at = address & PAGE_MASK;
    if (page) page[at] = page[at + 1] = page[at + 2] = page[at + 3] = undefined;
  }

  forEachWithin(address: number, size: number, visit: (item: Item, at: number) => void): void {
    for (let at = address; at < address + size; at++) {
      const page = this.pages[at >> PAGE_BITS];
      const item = page?.[at & PAGE_MASK];
      if (!page) at |= PAGE_MASK;
      else if (item) visit(item, at);
    }
  }
}
