import { typeName } from "../../../core/memory/types.ts";
import type { PanelFrame } from "../../model.ts";
import { shortened, type UserFrame } from "../../read/frames.ts";
import type { Moment } from "../../read/moment.ts";
import type { Pointers } from "../../read/pointers.ts";
import { constantTarget } from "../../read/values.ts";
import { isMatrixRow, type Things } from "./things.ts";

/** The globals and the stack frames, a line for each variable. */
export function panelOf(
  moment: Moment,
  frames: UserFrame[],
  things: Things,
  pointers: Pointers,
): PanelFrame[] {
  const inFrames = new Set(
    [...things.lines.values()].flat().flatMap(({ node, isOnlyNamed }) => (isOnlyNamed ? [] : node)),
  );
  const hasRoomForTag = (node: number | undefined) => {
    if (node === undefined || inFrames.has(node)) return false;
    const thing = things.get(node);
    return !thing || !isMatrixRow(thing) || thing.place?.index === 0;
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
  return panel.filter(({ key, lines }) => key !== "top" || lines.length > 0);
}
