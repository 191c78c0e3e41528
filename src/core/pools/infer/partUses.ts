/** What a run does with each part of a list's cells. Parts are numbered by `partOf`. */
export class PartUses {
  /** The parts that whoever took a cell has written, and those of them that got more than constants. */
  readonly filled = new Set<number>();
  readonly data = new Set<number>();
  /** The parts that get a constant or are counted as a cell is given back. */
  readonly bookkeeping = new Set<number>();
  /** The parts whose old contents were read. */
  readonly kept = new Set<number>();
  /** The parts that got values before any cell was taken. */
  readonly preset = new Set<number>();

  /** The parts that hold the data of a cell's user. */
  get contents(): Set<number> {
    return new Set([...this.filled].filter((part) => this.isContent(part)));
  }

  get keepsContents(): boolean {
    for (const part of this.kept) if (this.isContent(part)) return true;
    return false;
  }

  /** A preset value that no taker sets anew tells the cells apart. */
  get areCellsAlike(): boolean {
    return [...this.preset].every((part) => this.filled.has(part));
  }

  private isContent(part: number): boolean {
    return this.data.has(part) || !this.bookkeeping.has(part);
  }
}
