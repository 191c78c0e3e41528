import type { PanelFrame } from "../../model.ts";
import { frameText } from "../../read/names.ts";
import type { Reading } from "./reading.ts";
import { isArrayBase } from "./tags.ts";

/** The globals and the calls, a line for each variable. A pointer's line names its target, which has a tag. */
export function panelOf({ moment, frames, objects, pointers }: Reading): PanelFrame[] {
  return frames.map((frame) => ({
    ...frame,
    lines: (objects.lines.get(frame) ?? []).map(({ id, node, name, address, type }) => {
      const { link, ...cell } = pointers.cell(address, type);
      const named = frameText(moment, address, type);
      const text = link && isArrayBase(moment, id) ? named.replace(/\[0\]$/, "") : named;
      return { node, name, cell: { ...cell, text, link: link && { ...link, isImplied: true } } };
    }),
  }));
}
