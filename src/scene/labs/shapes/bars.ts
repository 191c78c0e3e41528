import type { Bar, Table } from "../../model.ts";
import { touchesOf } from "./history.ts";
import { Elements, type Stored } from "./twins.ts";

const MOST_BARS = 64;
const RECENT_STEPS = 200;

/** An array that is being sorted, with a bar for each element. */
export function withBars(stored: Stored): Table {
  const { reading, table, array } = stored;
  const { snapshot } = reading;
  const elements = new Elements(stored);
  const { element } = array.type;
  if (table.used.columns > MOST_BARS) return table;
  const values = Array.from({ length: table.used.columns }, (_, index) =>
    elements.valueOf(index, { offset: 0, type: element }),
  );
  const writes = [...touchesOf(snapshot, elements, snapshot.step - RECENT_STEPS)].filter(
    ({ before }) => before !== undefined,
  );

  // Mid-swap a value is in two places. Its bar goes to the newer, and the older gets a copy.
  const copies = new Map<number, number>();
  const newestFirst = new Set([...writes.map(({ index }) => index), ...values.keys()]);
  const bars = [...newestFirst].flatMap((column): Bar[] => {
    const value = values[column];
    if (Number.isNaN(value ?? NaN)) return [];
    const copy = copies.get(value) ?? 0;
    copies.set(value, copy + 1);
    return [
      {
        key: `${value} ${copy}`,
        column,
        value,
        state: snapshot.isWritten(elements.addressOf(column), element.size) ? "written" : "still",
      },
    ];
  });
  // The value that was overwritten is in a variable, and its outline waits where it was until it lands.
  const isMoving =
    element.size === 4 && element.kind === "int" && (copies.get(values[writes[0]?.index]) ?? 0) > 1;
  const held = isMoving ? writes.find(({ before = NaN }) => !values.includes(before)) : undefined;
  const isHeld =
    held &&
    snapshot.userSlots.some(
      ({ address, type }) => type.size === 4 && snapshot.memory.int(address) === held.before,
    );
  if (held?.before !== undefined && isHeld)
    bars.push({ key: `${held.before} 0`, column: held.index, value: held.before, state: "held" });
  return { ...table, bars };
}
