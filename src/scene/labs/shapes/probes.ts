import type { Reading as ShapeReading } from "../../../core/trace/shape.ts";
import type { Link, Table } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import { operationStart, touchesOf } from "./history.ts";
import { Elements, type Stored } from "./twins.ts";

const LONGEST_SEARCH = 400;
const MOST_PROBES = 12;

/** A probed table, with the path that the latest search of this operation has taken. */
export function withProbes(stored: Stored, { probes }: ShapeReading & { kind: "hash-table" }): Table {
  const { reading, table } = stored;
  const { moment } = reading;
  if (probes.length === 0) return table;
  const elements = new Elements(stored);
  const { frame } = moment.recording.steps;
  const touches = [...touchesOf(moment, elements, operationStart(moment, LONGEST_SEARCH))].filter(
    ({ site }) => probes.includes(site),
  );
  const latest = touches.filter(({ step }) => frame[step] === frame[touches[0].step]);
  const path = [...new Set(latest.map(({ index }) => index).toReversed())].slice(-MOST_PROBES);
  return {
    ...table,
    cellAt(row, column) {
      const found = table.cellAt(row, column);
      const rank = path.indexOf(table.form === "flat" ? column : row);
      if (!found || rank < 0) return found;
      const next = table.form === "flat" ? path[rank + 1] : undefined;
      const links: Link[] =
        next === undefined
          ? []
          : [
              {
                state: "points",
                node: nodeOfVariable(elements.addressOf(next)),
                role: "other",
                address: 0,
                size: 0,
                key: `probe ${table.key} ${rank}`,
              },
            ];
      return { ...found, look: { ...found.look, links, isOnPath: true } };
    },
  };
}
