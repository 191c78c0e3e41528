import {
  type Drawing,
  type Group,
  type Rect,
  type Shape,
  type Size,
  SMALL_TEXT,
  text,
  textWidth,
} from "../marks.ts";
import type { Strip, Unit } from "../model.ts";
import type { Tone } from "../palette.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { bodyHeight, cellWidths, gapOf, unitShapes, unitWidth } from "./unit.ts";

/** Its size is that of the whole panel, which it shares with the figure. */
export interface MemoryView extends Size {
  /** The addresses that matter most at this step, the latest first. */
  focus: number[];
  /** The first unit of each strip, where the user has scrolled it. */
  scroll: (number | undefined)[];
}

const MARGIN = 16;
const TITLE = 24;
const HEADING = 16;
const FOOTING = 20;
const TOP = 6;
/** The first strip shares its line with the name of the view. */
const NAME_WIDTH = 108;
const OVERVIEW_PARTS = 48;
const CLOSED_HEIGHT = 32;
/** The shares of the panel's height that the open view aims for, and above which it starts closed. */
const USUAL_SHARE = 0.33;
const LARGEST_SHARE = 0.42;
const ROW_HEIGHTS = [28, 24, 20, 16];

const stripHeight = (strip: Strip, rowHeight: number) =>
  TITLE + HEADING + bodyHeight(strip, rowHeight) + FOOTING;

function memoryHeight(strips: Strip[], rowHeight: number): number {
  return strips.reduce((sum, strip) => sum + stripHeight(strip, rowHeight), TOP);
}

function rowHeightFor(strips: Strip[], { height }: Size): number {
  return (
    ROW_HEIGHTS.find((each) => memoryHeight(strips, each) <= height * USUAL_SHARE) ?? Math.min(...ROW_HEIGHTS)
  );
}

/** Whether the open view would leave the figure enough of the panel. */
export function fitsBeneath(strips: Strip[], panel: Size): boolean {
  return memoryHeight(strips, rowHeightFor(strips, panel)) <= panel.height * LARGEST_SHARE;
}

function nameGroup(isOpen: boolean): Group {
  const shapes: Shape[] = [
    { kind: "rect", x: -8, y: -TOP, width: NAME_WIDTH, height: TITLE + TOP, radius: 0, fill: "paper" },
    { kind: "path", path: isOpen ? "M0 7h9l-4.5 6z" : "M2 5l6 5l-6 5z", fill: "muted" },
    text("IN MEMORY", 14, 10, SMALL_TEXT, "muted", { anchor: "start", isHeading: true }),
  ];
  return { key: "name", x: MARGIN, y: TOP, togglesMemory: isOpen ? "close" : "open", shapes };
}

/** The closed view: one line with a small cell for each unit, in its colour. */
export function drawMemoryStrip(snapshot: Snapshot, strips: Strip[], { width }: MemoryView): Drawing {
  const counts = strips.map(({ count }) => Math.min(count, OVERVIEW_PARTS / strips.length));
  const room = width - NAME_WIDTH - 2 * MARGIN - strips.length * 8;
  const pitch = Math.min(room / counts.reduce((sum, count) => sum + count, 0), 28);
  let x = 0;
  const shapes = strips.flatMap((strip, number) => {
    const written = snapshot.writtenWords.flatMap((address) => strip.indexAt(address) ?? []);
    const partOf = (index: number) => Math.floor((index * counts[number]) / strip.count);
    const parts = Array.from({ length: counts[number] }, (_, part) => {
      const isWritten = written.some((index) => partOf(index) === part);
      const tone = isWritten ? "amber" : strip.tone(Math.ceil((part * strip.count) / counts[number]));
      return overviewCell(x + part * pitch, pitch, tone);
    });
    x += counts[number] * pitch + 8;
    return parts;
  });
  const cells: Group = { key: "closed", x: MARGIN + NAME_WIDTH, y: TOP + 4, togglesMemory: "open", shapes };
  return { width, height: CLOSED_HEIGHT, groups: [nameGroup(false), cells], arrows: [], tags: [] };
}

function overviewCell(x: number, pitch: number, tone: Tone): Shape {
  const paint = {
    fill: `${tone}-soft`,
    stroke: tone === "plain" ? "grey" : tone,
    strokeWidth: 0.75,
  } as const;
  return { kind: "rect", x, y: 0, width: Math.max(pitch - 2, 1), height: 12, radius: 2, ...paint };
}

/** The same cells as they lie in memory. Only as many as fit are drawn, under an overview of the rest. */
export function drawMemory(snapshot: Snapshot, strips: Strip[], view: MemoryView): Drawing {
  const groups: Group[] = [nameGroup(true)];
  const rowHeight = rowHeightFor(strips, view);
  let y = TOP;
  strips.forEach((strip, number) => {
    const left =
      MARGIN + (strip.rowNames ? Math.max(...strip.rowNames.map((name) => textWidth(name, 12))) + 10 : 0);
    const { first, units } = visibleUnits(strip, view.width - left - MARGIN, view.focus, view.scroll[number]);
    const indent = number === 0 ? NAME_WIDTH : 0;
    groups.push({
      key: `title ${number}`,
      x: MARGIN,
      y,
      shapes: titleShapes(strip, indent, left - MARGIN - 8, rowHeight),
    });
    if (units.length < strip.count)
      groups.push(
        ...overview(strip, number, first, units.length, {
          x: MARGIN + indent,
          y,
          width: view.width - 2 * MARGIN - indent,
        }),
      );
    let x = left;
    units.forEach(({ unit, widths }, offset) => {
      const shapes = unitShapes(snapshot, strip, unit, widths, strip.tone(first + offset), rowHeight);
      groups.push({
        key: `unit ${number} ${offset}`,
        node: unit.node,
        x,
        y: y + TITLE + HEADING,
        shapes,
      });
      x += unitWidth(strip, widths) + gapOf(strip);
    });
    y += stripHeight(strip, rowHeight);
  });
  return { width: view.width, height: y, groups, arrows: [], tags: [] };
}

/** A unit that is wider than the whole view loses its last cells. */
function cutToFit(strip: Strip, whole: Unit, room: number): { unit: Unit; widths: number[] } {
  let unit = whole;
  for (
    let count = whole.cells.length - 1;
    count > 0 && unitWidth(strip, cellWidths(strip, unit)) > room;
    count--
  ) {
    if (strip.rowNames) break;
    unit = {
      ...whole,
      cells: [...whole.cells.slice(0, count), { address: whole.cells[count].address, text: "…" }],
    };
  }
  return { unit, widths: cellWidths(strip, unit) };
}

function visibleUnits(strip: Strip, room: number, focus: number[], scroll: number | undefined) {
  const fill = (first: number, direction: 1 | -1) => {
    const units = [];
    let used = 0;
    for (let index = first; index >= 0 && index < strip.count; index += direction) {
      const { unit, widths } = cutToFit(strip, strip.unit(index), room);
      used += unitWidth(strip, widths) + gapOf(strip);
      if (used - gapOf(strip) > room && units.length > 0) break;
      units.push({ unit, widths });
    }
    return units;
  };
  const lastPage = strip.count - fill(strip.count - 1, -1).length;
  const pageFrom = (index: number) => {
    const first = Math.max(Math.min(index, lastPage), 0);
    return { first, units: fill(first, 1) };
  };
  if (scroll !== undefined) return pageFrom(scroll);
  let wanted: number | undefined;
  for (let index = 0; wanted === undefined && index < focus.length; index++)
    wanted = strip.indexAt(focus[index]);
  wanted ??= strip.home ?? 0;
  // Whole pages turn, so that the cells do not slide with every write.
  const page = pageFrom(wanted - (wanted % Math.max(strip.count - lastPage, 1)));
  return wanted < page.first + page.units.length ? page : pageFrom(wanted);
}

function titleShapes(strip: Strip, indent: number, namesEnd: number, rowHeight: number): Shape[] {
  const names = (strip.rowNames ?? []).map((name, row) =>
    text(name, namesEnd, TITLE + HEADING + (row + 0.5) * rowHeight, 12, "muted", { anchor: "end" }),
  );
  return [
    text(strip.count > 0 ? strip.title : `${strip.title}: none`, indent, 10, 13, "ink", {
      anchor: "start",
    }),
    ...names,
  ];
}

function overview(
  strip: Strip,
  number: number,
  first: number,
  shown: number,
  { x, y, width: room }: Omit<Rect, "height">,
): Group[] {
  const left = x + textWidth(strip.title, 13) + 16;
  const width = Math.max(x + room - left, OVERVIEW_PARTS * 2);
  const parts = Math.min(strip.count, OVERVIEW_PARTS);
  const groups = Array.from({ length: parts }, (_, part): Group => {
    const index = Math.floor((part * strip.count) / parts);
    const tone = strip.tone(index);
    const scrollTo = {
      strip: number,
      index: part === parts - 1 ? strip.count : Math.max(index - (shown >> 1), 0),
    };
    return {
      key: `overview ${number} ${part}`,
      x: left + (part * width) / parts,
      y: y + 4,
      scrollTo,
      shapes: [overviewCell(0, width / parts, tone)],
    };
  });
  const span = Math.max((shown / strip.count) * width, 6);
  const marker: Shape = {
    kind: "rect",
    x: 0,
    y: 0,
    width: span,
    height: 18,
    radius: 3,
    stroke: "ink",
    strokeWidth: 2,
  };
  return [
    ...groups,
    {
      key: `window ${number}`,
      x: left + Math.min((first / strip.count) * width, width - span),
      y: y + 1,
      shapes: [marker],
    },
  ];
}
