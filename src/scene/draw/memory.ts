import { type Drawing, type Group, type Rect, type Shape, text, textWidth } from "../marks.ts";
import type { Strip, Unit } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { bodyHeight, cellWidths, gapOf, rowHeight, unitShapes, unitWidth } from "./unit.ts";

export interface MemoryView {
  width: number;
  /** The addresses that matter most at this step, the latest first. */
  focus: number[];
  /** The first unit of each strip, where the user has scrolled it. */
  scroll: (number | undefined)[];
}

const MARGIN = 16;
const TITLE = 24;
const HEADING = 16;
const FOOTING = 24;
const TOP = 8;
/** The first strip shares its line with the name of the view. */
const NAME_WIDTH = 92;
const OVERVIEW_PARTS = 48;

const stripHeight = (strip: Strip) => TITLE + HEADING + bodyHeight(strip) + FOOTING;

export function memoryHeight(strips: Strip[]): number {
  return strips.reduce((sum, strip) => sum + stripHeight(strip), TOP);
}

/** The same cells as they lie in memory. Only as many as fit are drawn, under an overview of the rest. */
export function drawMemory(moment: Moment, strips: Strip[], view: MemoryView): Drawing {
  const name = text("IN MEMORY", 0, 10, 11.5, "muted", { anchor: "start", isHeading: true });
  const groups: Group[] = strips.length > 0 ? [{ key: "name", x: MARGIN + 2, y: TOP, shapes: [name] }] : [];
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
      shapes: titleShapes(strip, indent, left - MARGIN - 8),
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
      const shapes = unitShapes(moment, strip, unit, widths, strip.tone(first + offset));
      groups.push({
        key: `unit ${number} ${offset}`,
        node: unit.node,
        x,
        y: y + TITLE + HEADING,
        shapes,
      });
      x += unitWidth(strip, widths) + gapOf(strip);
    });
    y += stripHeight(strip);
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

function titleShapes(strip: Strip, indent: number, namesEnd: number): Shape[] {
  const names = (strip.rowNames ?? []).map((name, row) =>
    text(name, namesEnd, TITLE + HEADING + (row + 0.5) * rowHeight(strip), 12, "muted", { anchor: "end" }),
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
      shapes: [
        {
          kind: "rect",
          x: 0,
          y: 0,
          width: Math.max(width / parts - 2, 1),
          height: 12,
          radius: 2,
          fill: `${tone}-soft`,
          stroke: tone === "grey" || tone === "plain" ? "line" : tone,
          strokeWidth: 0.75,
        },
      ],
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
