import { GRID, type Group, largest, type Rect, roundUp, SMALL_TEXT, textWidth } from "../../marks.ts";
import type { Look, Table } from "../../model.ts";
import { isFold, type Span } from "./axis.ts";
import { type Block, type Box, countText, FULL_LIMIT, keyOfNode, TAG_ROOM } from "../block.ts";
import { foldWidth } from "../measure.ts";
import { TURN } from "../nodes/row.ts";
import { foldOf, type TablePlan, TITLE_HEIGHT, titleOf } from "./tablePlan.ts";

// An array as a line of cells with their indices underneath. A long one wraps into lines of equal length.

const HEIGHT = 32;
/** An array up to this long is worth a smaller scale to keep on one line. */
const SHORT = 24;
const BAR_ROOM = 104;
const INDEX_ROOM = 16;

export function flatBlock({
  survey,
  table: { key, bars },
  fit,
  rows,
  columns,
  widths,
  titleWidth,
  chainOf,
}: TablePlan): Block {
  const lastIndex = largest(columns.filter((span) => !isFold(span)).map(({ from }) => from));
  const cell = Math.max(widths[0], roundUp(textWidth(String(lastIndex), SMALL_TEXT) + 4));
  const spanWidths = columns.map((span) => (isFold(span) ? foldWidth(countText(span.to - span.from)) : cell));
  const total = spanWidths.reduce((sum, width) => sum + width, 0);
  const most = Math.max(Math.floor((fit.wrapWidth - TURN - GRID) / cell), 1);
  const isWrapped = total > fit.wrapWidth - TURN - GRID;
  // Lines of 5, 10 or 20 make an index easy to find, unless they make one line more.
  const lines = Math.ceil(total / cell / most);
  const round = most - (most % 5);
  const perLine = !isWrapped
    ? Infinity
    : lines > 2 && round * lines * cell >= total
      ? round
      : Math.ceil(total / cell / lines);

  const hasBars = bars !== undefined && !isWrapped && fit.limit === FULL_LIMIT;
  const values = hasBars
    ? survey.samples.flatMap(
        ({ structure }) => structure.tables?.find((each) => each.key === key)?.bars ?? [],
      )
    : [];
  const tallest = largest(
    values.map(({ value }) => Math.abs(value)),
    1,
  );
  let [x, y] = [TURN, TITLE_HEIGHT + (hasBars ? BAR_ROOM : TAG_ROOM)];
  const placed = columns.map((span, index) => {
    const width = spanWidths[index];
    if (x > TURN && x + width > TURN + perLine * cell)
      [x, y] = [TURN, y + HEIGHT + INDEX_ROOM + TAG_ROOM + (fit.isSpacious ? 2 * GRID : 0)];
    x += width;
    return { span, rect: { x: x - width, y, width, height: HEIGHT } };
  });
  const width = Math.max(largest(placed.map(({ rect }) => rect.x + rect.width)), TURN + titleWidth) + GRID;

  return {
    width,
    height: y + HEIGHT + INDEX_ROOM + (hasBars ? TAG_ROOM : 0) + (fit.isSpacious ? 2 * GRID : 0),
    canWrap: true,
    isWrapped,
    breaks: columns.length <= SHORT ? lines - 1 : 0,
    contents({ tables }) {
      const table = tables?.find((each) => each.key === key);
      if (!table) return { boxes: [], labels: [], description: [] };
      const boxes = placed.flatMap(({ span, rect }): Box[] => {
        // A container may be longer at this step than at any sample, and then its last place holds the rest.
        const own = {
          from: span.from,
          to: span === columns.at(-1) ? table.columns : Math.min(span.to, table.columns),
        };
        if (isFold(own)) {
          const fold = foldOf(table, rows[0], own, countText(own.to - own.from), chainOf);
          return [{ key: `fold ${key} ${span.from}`, ...rect, form: "cell", fold }];
        }
        const found = table.cellAt(0, span.from);
        if (!found) return [];
        const look = { ...found.look, caption: table.labelOf?.(span.from) ?? String(span.from) };
        return [
          {
            key: keyOfNode(found.node),
            node: found.node,
            ...rect,
            width: cell,
            form: "cell",
            look,
            hasTagsBelow: hasBars,
          },
        ];
      });
      const values = boxes.map(({ look, fold }) => fold?.text ?? (look && inWords(look))).join(", ");
      return {
        boxes,
        labels: [...titleOf(table, TURN, width - TURN), ...(hasBars ? barsOf(table, placed, tallest) : [])],
        description: [`${table.title}${table.note ? ` (${table.note})` : ""}: ${values}.`],
      };
    },
  };
}

/** A cell's value, with the end of a stack or a queue that it is at. */
function inWords({ cells: [{ text, isVacant }], caption = "" }: Look): string {
  if (isVacant) return "spare";
  return /^[a-z]/.test(caption) ? `${text} (${caption})` : text;
}

function barsOf({ key, bars = [] }: Table, placed: { span: Span; rect: Rect }[], tallest: number): Group[] {
  return bars.flatMap(({ key: own, column, value, state }): Group[] => {
    const rect = placed.find(({ span }) => span.from === column && !isFold(span))?.rect;
    if (!rect) return [];
    const height = 4 + Math.min(Math.max(value, 0) / tallest, 1) * (BAR_ROOM - 20);
    const paint = {
      written: { fill: "amber-soft", stroke: "glow" },
      held: { stroke: "grey", isDashed: true },
      still: { fill: "blue-soft", stroke: "blue" },
    } as const;
    const bar = {
      kind: "rect",
      x: 4,
      y: -height,
      width: rect.width - 8,
      height,
      radius: 3,
      strokeWidth: 1.25,
    } as const;
    return [{ key: `bar ${key} ${own}`, x: rect.x, y: rect.y - 6, shapes: [{ ...bar, ...paint[state] }] }];
  });
}
