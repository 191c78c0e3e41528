const FIRST_ROOM = 256;
const LARGE = 2 ** 22;

/** Fresh memory costs more than filling it does. Of the factors 2, 4 and 8, this one records fastest. */
function grown(column: Int32Array): Int32Array {
  const larger = new Int32Array(column.length * (column.length < LARGE ? 4 : 2));
  larger.set(column);
  return larger;
}

/** A growing list of 32-bit integers. */
export class Column {
  data: Int32Array = new Int32Array(FIRST_ROOM);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) this.data = grown(this.data);
    this.data[this.length++] = value;
  }
}

/** Counts a table's rows, and makes room for more. That replaces its columns, so hold none across `add`. */
class Rows {
  count = 0;
  private room = FIRST_ROOM;
  private readonly columns: Record<string, unknown>;

  constructor(columns: Record<string, unknown>) {
    this.columns = columns;
  }

  /** Adds a row of zeros, and returns its index. */
  add(): number {
    if (this.count === this.room) this.grow();
    return this.count++;
  }

  private grow(): void {
    for (const [name, column] of Object.entries(this.columns))
      if (column instanceof Int32Array) this.room = (this.columns[name] = grown(column)).length;
  }
}

export type FrozenTable<Name extends string> = Record<Name, Int32Array>;
/** Columns of 32-bit integers, with room to spare. */
export type Table<Name extends string> = FrozenTable<Name> & { rows: Rows };

export function createTable<Name extends string>(names: readonly Name[]): Table<Name> {
  const columns = Object.fromEntries(names.map((name) => [name, new Int32Array(FIRST_ROOM)]));
  return Object.assign(columns as FrozenTable<Name>, { rows: new Rows(columns) });
}

/** The tables that grow with every step set their columns one by one instead, which is faster. */
export function addRow<Name extends string>(table: Table<Name>, values: Record<NoInfer<Name>, number>): void {
  const row = table.rows.add();
  for (const name in values) table[name as Name][row] = values[name as Name];
}

export function freezeTable<Name extends string>({ rows, ...columns }: Table<Name>): FrozenTable<Name> {
  return Object.fromEntries(
    Object.entries<Int32Array>(columns).map(([name, column]) => [name, column.slice(0, rows.count)]),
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
