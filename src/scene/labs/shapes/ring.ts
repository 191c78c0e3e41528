import type { Reading as ShapeReading } from "../../../core/trace/shape.ts";
import { keyField } from "../../read/names.ts";
import { touchesOf } from "./history.ts";
import { type Depiction, Elements, type Stored } from "./twins.ts";

const LONGEST_SEARCH = 5000;

/** A ring buffer as a ring. A slot is in use from its last write until it is taken out. */
export function ringOf(stored: Stored, { takes }: ShapeReading & { kind: "ring-buffer" }): Depiction {
  const { reading, table, array } = stored;
  const { snapshot } = reading;
  const elements = new Elements(stored);
  const states = new Map<number, "in use" | "taken">();
  for (const { index, site, step, before } of touchesOf(snapshot, elements, snapshot.step - LONGEST_SEARCH)) {
    if (states.size === elements.length) break;
    if (states.has(index)) continue;
    if (before !== undefined) states.set(index, "in use");
    else if (takes.includes(site) && step < snapshot.step) states.set(index, "taken");
  }
  const { element } = array.type;
  const part = (element.kind === "struct" && keyField(snapshot.recording, element)) || {
    offset: 0,
    type: element,
  };
  const count = [...states.values()].filter((state) => state === "in use").length;
  return {
    view: {
      kind: "ring",
      key: `ring ${table.key}`,
      tables: [table.key],
      count: elements.length,
      nodeOf: elements.twinOf,
      indexOf: elements.indexOfTwin,
      summary: `${table.title} is a ring buffer that holds ${count} of ${elements.length}.`,
    },
    isSpare: (index) => states.get(index) !== "in use",
    twinsOf: elements.twinsOf,
    look(node) {
      const index = elements.indexOfTwin(node);
      if (index === undefined) return undefined;
      const tone = ({ "in use": "blue", taken: "grey", unused: "plain" } as const)[
        states.get(index) ?? "unused"
      ];
      return { ...elements.basis(index), cells: [elements.cell(index, part)], tone };
    },
  };
}
