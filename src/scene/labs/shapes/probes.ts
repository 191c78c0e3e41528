import { countUpTo } from "../../../core/memory/log/column.ts";
import type { Reading as ShapeReading } from "../../../core/trace/shape.ts";
import type { Link, Table } from "../../model.ts";
import { nodeOfVariable } from "../../read/frames.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { operationStart, type Touch, touchesOf } from "./history.ts";
import { Elements, type Stored } from "./twins.ts";

const LONGEST_SEARCH = 400;
const MOST_PROBES = 12;

/** A probed table, with the path that the latest search of this operation has taken. */
export function withProbes(stored: Stored, { probes }: ShapeReading & { kind: "hash-table" }): Table {
  const { reading, table } = stored;
  const { snapshot } = reading;
  if (probes.length === 0) return table;
  const elements = new Elements(stored);
  const touches = latestSearch(snapshot, elements, probes);
  const path = [...new Set(touches.map(({ index }) => index).toReversed())].slice(-MOST_PROBES);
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

/** The probes of one search, the latest first. A search that has no call of its own ends with a write or a print. */
function latestSearch(snapshot: Snapshot, elements: Elements, probes: number[]): Touch[] {
  const { steps, prints } = snapshot.recording;
  const start = operationStart(snapshot, LONGEST_SEARCH);
  const isInline = start === snapshot.step;
  const printed = prints.step[countUpTo(prints.step, snapshot.step - 1) - 1] ?? 0;
  const since = isInline ? Math.max(snapshot.step - LONGEST_SEARCH, printed + 1) : start;
  const touches = [...touchesOf(snapshot, elements, since)].filter(({ site }) => probes.includes(site));
  const frame = steps.frame[isInline ? snapshot.step : touches[0]?.step];
  const own = touches.filter(({ step }) => steps.frame[step] === frame);
  const stored = own.findIndex(({ step, before }) => before !== undefined && step < snapshot.step);
  return isInline && stored >= 0 ? own.slice(0, stored) : own;
}
