const LARGE = 2 ** 22;

/** A growing list of 32-bit integers: one column of a table. */
export class Column {
  data = new Int32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) this.grow();
    this.data[this.length++] = value;
  }

  /** A page costs nothing until it is touched, and then more than filling it does. So it grows seldom and far. */
  private grow(): void {
    const grown = new Int32Array(this.length * (this.length < LARGE ? 8 : 2));
    grown.set(this.data);
    this.data = grown;
  }
}

export type Table<Name extends string> = Record<Name, Column>;
export type FrozenTable<Name extends string> = Record<Name, Int32Array>;

export function createTable<Name extends string>(names: readonly Name[]): Table<Name> {
  return Object.fromEntries(names.map((name) => [name, new Column()])) as Table<Name>;
}

export function freezeTable<Name extends string>(table: Table<Name>): FrozenTable<Name> {
  const columns = Object.entries<Column>(table);
  return Object.fromEntries(
    columns.map(([name, column]) => [name, column.data.slice(0, column.length)]),
  ) as FrozenTable<Name>;
}

/** How many entries of an ascending list are at most `value`. */
export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
