import type { Cell, PanelFrame } from "../../model.ts";
import { frameText } from "../../read/names.ts";
import type { Line } from "./read/objects.ts";
import type { Reading } from "./read/reading.ts";
import { isArrayBase } from "./tags.ts";

/** The globals and the calls, a line for each variable. */
export function panelOf(reading: Reading): PanelFrame[] {
  return (
    reading.snapshot.cpp?.panelOf(reading) ??
    reading.frames.map((frame) => ({
      ...frame,
      lines: (reading.objects.lines.get(frame) ?? []).map((line) => ({
        node: line.node,
        name: line.name,
        cell: cellOfLine(reading, line),
      })),
    }))
  );
}

/** A pointer's line names its target, which has a tag. */
export function cellOfLine(reading: Reading, line: Line): Cell {
  const { link, ...cell } = reading.pointers.cell(line.address, line.type);
  // An arrow to a struct in a frame would seem to point at its first member.
  const isToStruct = line.type.kind === "pointer" && line.type.target.kind === "struct";
  const isToMember = isToStruct && reading.objects.get(link?.node ?? NaN)?.type.kind !== "struct";
  return {
    ...cell,
    text: textOf(reading, line, link?.node),
    link: link && { ...link, node: isToMember ? undefined : link.node, isImplied: true },
  };
}

/** A pointer into an array names it as the array's title does. */
function textOf(reading: Reading, { id, address, type }: Line, target: number | undefined): string {
  const { snapshot, objects } = reading;
  const text = frameText(snapshot, address, type);
  const at = target === undefined ? NaN : objects.startOf(target);
  const array = objects.arrayAt(at);
  if (!array || (type.kind === "pointer" && type.role === "iterator")) return text;
  const path =
    array.name || array.member || !snapshot.isLive(array.block) ? undefined : reading.pathTo(array.block);
  if (!path || path.address === address) return isArrayBase(snapshot, id) ? text.replace(/\[0\]$/, "") : text;
  return `→ ${path.name}${at === array.address ? "" : text.replace(/^[^[]*/, "")}`;
}
