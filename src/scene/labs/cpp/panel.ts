import type { Cell, PanelFrame, PanelLine } from "../../model.ts";
import { nodeOfVariable, type UserFrame } from "../../read/frames.ts";
import { collectionIn } from "../c/read/library.ts";
import type { Line } from "../c/read/objects.ts";
import { cellOfLine } from "../c/panel.ts";
import type { Reading } from "../c/read/reading.ts";
import { hasArrow, isAlias, isReference, lineOfTarget, seenThrough } from "./aliases.ts";
import { containersAt } from "./containers.ts";

/** With more tables than this, their titles say whose they are, and only a vector that has just moved gets an arrow. */
const MOST_TABLE_ARROWS = 2;

/** The frames of a C++ program. What the running call points to in them carries its names as tags. */
export function panelOf(reading: Reading): PanelFrame[] {
  const { snapshot, objects, frames } = reading;
  const linesOf = (frame?: UserFrame) => (frame && objects.lines.get(frame)) ?? [];
  const all = frames.flatMap(linesOf);
  const aliases = linesOf(frames.at(-1)).flatMap((line) => {
    const target = lineOfTarget(snapshot, all, line);
    return target && standsAsTag(line, target)
      ? [{ name: (isReference(line.type) ? "&" : "") + shortened(line.name), target }]
      : [];
  });
  const isIn = (line: Line, { address, type }: Line) =>
    line.address >= address && line.address < address + type.size;
  return frames.map((frame) => ({
    ...frame,
    lines: linesOf(frame).map((line): PanelLine => ({
      node: line.node,
      name: shortened(line.name),
      cell: cellOf(reading, line, frame, all),
      outline: line.outline && { ...line.outline, label: shortened(line.outline.label) },
      opens: line.opens,
      isTemporary: line.isTemporary,
      aliases: aliases.filter(({ target }) => target === line).map(({ name }) => name),
      isInUse: aliases.some(({ target }) => isIn(line, target)),
    })),
  }));
}

/** A static member does without its class's template arguments. */
function shortened(name: string): string {
  return name.replace(/<.*>::/, "::");
}

/** An arrow to a line that has one of its own could not be told from that. */
function standsAsTag(line: Line, target: Line): boolean {
  return isAlias(line) || hasArrow(target) || collectionIn(target.type) !== undefined;
}

function cellOf(reading: Reading, given: Line, { role }: UserFrame, all: Line[]): Cell {
  const { snapshot, pointers } = reading;
  const line = seenThrough(snapshot, given);
  const { address, type, outline } = line;
  if (outline?.heading) return { address, text: outline.heading };
  if (collectionIn(type)) return containerCell(reading, line, all);
  const { link, ...cell } = cellOfLine(reading, line);
  if (!link) return cell;
  // The pointer that a reference names has an arrow already.
  if (line !== given) return { ...cell, link: { ...link, node: undefined, size: 0 } };
  const inFrame = lineOfTarget(snapshot, all, line);
  if (inFrame)
    return { ...cell, link: { ...link, node: standsAsTag(line, inFrame) ? undefined : inFrame.node } };
  const isArrow = hasArrow(line) && role !== "waiting" && !isToldByTitle(reading, line, all);
  return {
    ...cell,
    link: isArrow ? { ...link, node: pointers.target(address).node, isImplied: false } : link,
  };
}

function hasManyTables({ snapshot, objects }: Reading, all: Line[]): boolean {
  const containers = all.filter((line) => collectionIn(line.type));
  const arrays = objects.arrays.filter(({ held, block }) => !held && (!block || snapshot.isLive(block)));
  return containers.length + arrays.length > MOST_TABLE_ARROWS;
}

/** Whether a member is the only way to one of many arrays, which then goes by its name. A shared array keeps its arrows. */
function isToldByTitle(reading: Reading, line: Line, all: Line[]): boolean {
  const { snapshot, objects, pointers } = reading;
  const { node, state } = pointers.target(line.address);
  const array = state === "points" && node !== undefined && objects.arrayAt(objects.startOf(node));
  if (!array || array.name || array.member || snapshot.isWritten(line.address, 8)) return false;
  if (snapshot.openContainers.length > 0 || reading.pathTo(array.block)?.address !== line.address)
    return false;
  const isOther = (other: Line) =>
    other !== line && hasArrow(other) && pointers.target(other.address).node === node;
  return hasManyTables(reading, all) && !all.some(isOther);
}

function containerCell(reading: Reading, { address, type }: Line, all: Line[]): Cell {
  const { snapshot, objects } = reading;
  const own = objects.arrays.find(({ held }) => held?.address === address);
  const cell = { address, type, text: containersAt(snapshot).summaryOf(address, type) };
  if (!own) return cell;
  const isWritten = own.block !== 0 && snapshot.isWritten(address, 8);
  // Nodes come first in the figure, so an arrow to a table would have to cross theirs.
  const hasNodes = objects.blocks.length + objects.parts.length > 1;
  const isImplied = hasNodes || (!isWritten && hasManyTables(reading, all));
  const node = nodeOfVariable(own.address);
  return { ...cell, link: { state: "points", node, address, size: 0, role: "other", isWritten, isImplied } };
}
