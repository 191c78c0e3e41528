import { typeName } from "../../../core/memory/types.ts";
import type { PanelFrame } from "../../model.ts";
import { shortened, type UserFrame } from "../../read/frames.ts";
import type { Moment } from "../../read/moment.ts";
import type { Pointers } from "../../read/pointers.ts";
import { constantTarget } from "../../read/values.ts";
import { isMatrixRow, type Things } from "./things.ts";

const MOST_LINES = 12;

/** The globals and the stack frames, a line for each variable. */
export function panelOf(
  moment: Moment,
  frames: UserFrame[],
  things: Things,
  pointers: Pointers,
): PanelFrame[] {
  const hasRoomForTag = (node: number | undefined) => {
    if (node === undefined || things.inFrames.has(node)) return false;
    const thing = things.get(node);
    return !thing || !isMatrixRow(thing) || thing.place.index === 0;
  };
  const panel = frames.map((frame): PanelFrame => {
    const lines = (things.lines.get(frame) ?? []).map(({ node, name, address, type, isOnlyNamed }) => {
      if (isOnlyNamed) return { name, cell: { address, text: typeName(type) } };
      const cell = pointers.cell(address, type);
      if (type.kind === "pointer" && constantTarget(moment, address))
        return { node, name, cell: { ...cell, text: `&${cell.text}` } };
      // A passing local is a tag on its node, which keeps the picture clear of short-lived arrows.
      const isTag = !frame.isLasting && hasRoomForTag(cell.link?.node) && !name.includes(".");
      return { node, name, cell: isTag ? { ...cell, link: undefined } : cell };
    });
    return { ...frame, lines: shortened(lines) };
  });
  const lasting = new Set(frames.filter(({ isLasting }) => isLasting).map(({ key }) => key));
  return withinHeight(
    panel.filter(({ key, lines }) => key !== "top" || lines.length > 0),
    lasting,
  );
}

/** A tall stack shrinks the whole picture, so waiting calls keep only the variables that an arrow leads to. */
function withinHeight(panel: PanelFrame[], lasting: Set<string>): PanelFrame[] {
  const lines = panel.flatMap((frame) => frame.lines);
  const targets = new Set(lines.flatMap(({ cell }) => cell.link?.node ?? []));
  let excess = panel.length + lines.length - MOST_LINES;
  return panel.map((frame, index) => {
    if (excess <= 0 || lasting.has(frame.key) || index === panel.length - 1) return frame;
    const kept = frame.lines.filter(({ node }) => node !== undefined && targets.has(node));
    excess -= frame.lines.length - kept.length;
    return kept.length < frame.lines.length ? { ...frame, title: `${frame.title} …`, lines: kept } : frame;
  });
}
