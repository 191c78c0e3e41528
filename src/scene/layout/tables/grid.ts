import { type Group, largest, roundUp, type Shape, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import type { Row, Structure, Table } from "../../model.ts";
import { isFold, type Span } from "./axis.ts";
import { type Block, type Box, type Contents, countText, FULL_LIMIT, keyOfNode, TAG_ROOM } from "../block.ts";
import { indicesIn, seatsOf, worthShowing } from "../nodes/fold.ts";
import { foldWidth, largestSize } from "../measure.ts";
import { boxesOf, namesOf, type PlacedSeat, TURN } from "../nodes/row.ts";
import { foldOf, type TablePlan, TITLE_HEIGHT, titleOf } from "./tablePlan.ts";

// A table whose rows lie one under another: a matrix, an array of structs, or a bucket array with each
// chain beside its bucket. Records that are too many for the room's height go on in a second column.

interface Line {
  span: Span;
  height: number;
  /** Counted from the end of the line's cells. */
  chain: PlacedSeat[];
}

/** Lines that lie one under another, with the left edge of their cells. */
interface Stack {
  x: number;
  lines: (Line & { y: number })[];
}

const HEAD_HEIGHT = 16;
const LINK_LENGTH = 24;
const LANE_WIDTH = 8;
const LEAST_GUTTER = 32;

const indexText = ({ from, to }: Span, first = 0) =>
  to - from > 1 ? `${from - first}–${to - 1 - first}` : `${from - first}`;

export function gridBlock(plan: TablePlan): Block {
  const { table, fit, rows, columns } = plan;
  const isJagged = table.form === "jagged";
  const heads = columns.map((span) =>
    table.form === "records"
      ? (table.heads?.[span.from] ?? "")
      : isJagged && span.from === 0
        ? ""
        : indexText(span, Number(isJagged)),
  );
  const widths = plan.widths.map((width, index) =>
    Math.max(width, roundUp(textWidth(heads[index], SMALL_TEXT) + 6)),
  );
  // In a jagged array, an arrow leads from each pointer to its row.
  const lefts = widths.map((_, index) =>
    widths.slice(0, index).reduce((sum, width) => sum + width, isJagged && index > 0 ? LINK_LENGTH : 0),
  );
  const cellsWidth = lefts[lefts.length - 1] + widths[widths.length - 1];
  const labels = rows.flatMap((span) => [indexText(span), table.labelOf?.(span.from) ?? ""]);
  const indexWidth = roundUp(largest(labels.map((label) => textWidth(label, SMALL_TEXT))) + 6);
  const headsHeight = heads.some(Boolean) ? HEAD_HEIGHT : 0;
  const top = TITLE_HEIGHT + headsHeight + (table.form === "records" ? 8 : TAG_ROOM);

  const lines = rows.map((span) => lineOf(plan, span));
  const gap = plan.lanes && (plan.lanes + 1) * LANE_WIDTH;
  const total = lines.reduce((sum, { height }) => sum + height + gap, 0);
  const count =
    table.form === "records" ? Math.min(Math.ceil(total / Math.max(fit.room.height - top - 40, 96)), 4) : 1;
  const stacks: Stack[] = [];
  const gutter = gutterOf(plan);
  let [right, y] = [0, Infinity];
  for (const line of lines) {
    if (y === Infinity || (y - top + line.height / 2 > total / count && stacks.length < count)) {
      stacks.push({ x: right + gutter + indexWidth, lines: [] });
      y = top;
    }
    const stack = stacks[stacks.length - 1];
    stack.lines.push({ ...line, y });
    right = Math.max(right, stack.x + cellsWidth + largest(line.chain.map(({ x, width }) => x + width)));
    y += line.height + gap;
  }
  const width = Math.max(right, TURN + plan.titleWidth) + 16;

  const fill = (structure: Structure, now: Table, { x, lines: own }: Stack, contents: Contents) => {
    const shapes: Shape[] = columns.flatMap((span, index) =>
      heads[index] && span.from < now.columns
        ? [text(heads[index], lefts[index] + widths[index] / 2, top - 9, SMALL_TEXT, "muted")]
        : [],
    );
    for (const { span, y: at, height, chain } of own.filter((line) => line.span.from < now.rows)) {
      const label = isFold(span) || !now.labelOf ? indexText(span) : now.labelOf(span.from);
      shapes.push(text(label, -5, at + height / 2, SMALL_TEXT, "muted", { anchor: "end" }));
      const boxAt = (index: number) => ({
        x: x + lefts[index],
        y: at,
        width: widths[index],
        height,
        form: "cell" as const,
        ...(isJagged && index > 0 && { y: at + 3, height: height - 6 }),
        headings: {
          above: at - top + headsHeight + (isJagged && index > 0 ? 3 : 0),
          left: lefts[index] + indexWidth,
        },
      });
      const boxes = (isFold(span) ? [{ from: 0, to: now.columns }] : columns).flatMap(
        (column, index): Box[] => {
          if (isFold(span) || (isFold(column) && column.from < now.columns)) {
            const size = isFold(span) ? cellsWidth : widths[index];
            const words = countText(span.to - span.from);
            const fold = foldOf(
              now,
              span,
              column,
              isFold(span) && foldWidth(words) <= size ? words : "…",
              plan.chainOf,
            );
            return [
              { key: `fold ${now.key} ${span.from} ${column.from}`, ...boxAt(index), width: size, fold },
            ];
          }
          const found = now.cellAt(span.from, column.from);
          return found ? [{ key: keyOfNode(found.node), ...found, ...boxAt(index) }] : [];
        },
      );
      const placed = chain
        .filter(({ seat }) => isHere(plan.chainOf(span.from), seat.id, structure))
        .map((seat) => ({ ...seat, x: x + cellsWidth + seat.x, y: at + seat.y }));
      const linked = boxesOf(placed, structure, chainForm(plan)).map((box) => ({ ...box, isTight: true }));
      contents.boxes.push(...boxes, ...linked);
      const values = boxes.flatMap(
        ({ look }) => look?.cells.filter(({ link }) => !link || link.isImplied) ?? [],
      );
      const words = [values.map((cell) => cell.text).join(", "), (now.chainOf || "") && namesOf(linked)];
      contents.description.push(
        `${now.title}${label && `[${label}]`}: ${isFold(span) ? "folded" : words.filter(Boolean).join("; ")}.`,
      );
    }
    const group: Group = { key: `heads ${now.key} ${own[0].span.from}`, x, y: 0, shapes };
    contents.labels.push(group);
  };

  return {
    width,
    height: largest(stacks.flatMap((stack) => stack.lines.map((line) => line.y + line.height))) + 16,
    isWrapped: stacks.length > 1,
    isFolded: lines.some(({ chain }) => chain.some(({ seat }) => seat.fold)),
    contents(structure) {
      const contents: Contents = { boxes: [], labels: [], description: [] };
      const now = structure.tables?.find(({ key }) => key === table.key);
      if (!now) return contents;
      contents.labels.push(...titleOf(now, TURN, width - TURN));
      for (const stack of stacks) fill(structure, now, stack, contents);
      const [first] = contents.boxes;
      if (first) first.title = { left: first.x - TURN + 4, above: first.y - 16 };
      return contents;
    },
  };
}

/** A node that is rehashed has two seats, and moves as soon as its new chain holds it. */
function isHere(chain: Row | undefined, node: number, { rows }: Structure): boolean {
  const destination = chain?.rehashed?.get(node);
  if (destination === undefined) return true;
  const hasArrived = rows.some(({ key, nodes }) => key === destination && nodes.includes(node));
  return hasArrived === (chain?.key === destination);
}

function chainForm({ fit }: TablePlan): "key" | "plain" {
  return fit.nodes === "key" ? "key" : "plain";
}

/** An empty bucket costs one low cell. One with a chain is tall enough for the tags that the chain may get. */
function lineOf(plan: TablePlan, span: Span): Line {
  const { survey, table, fit } = plan;
  const chain: Row | undefined = isFold(span) ? undefined : plan.chainOf(span.from);
  const isLow =
    isFold(span) ||
    (fit.nodes === "key" && table.form !== "jagged") ||
    (table.chainOf && table.columns === 1);
  if (!chain) return { span, height: isLow ? 24 : 32, chain: [] };
  const form = chainForm(plan);
  const nodeHeight = form === "key" ? 24 : 32;
  const isIdle = fit.limit < FULL_LIMIT && indicesIn(chain.nodes, fit.active).length === 0;
  const height = form === "key" ? (isIdle ? 32 : 48) : isIdle ? 48 : 64;
  const seats = seatsOf(
    chain.nodes,
    new Set(worthShowing(chain, { ...fit, limit: Math.min(fit.limit, 24) })),
  );
  const looksOf = survey.looksOf(seats.map(({ id }) => id));
  let x = 0;
  const placed = seats.map((seat) => {
    const width = seat.fold ? foldWidth(seat.fold.text) : largestSize(looksOf(seat.id), form).width;
    x += LINK_LENGTH + width;
    return { seat, x: x - width, y: (height - nodeHeight) / 2, width, height: nodeHeight };
  });
  return { span, height, chain: placed };
}

/** The room to the left of the indices, for the tags that stand on rows. */
function gutterOf({ survey, table }: TablePlan): number {
  const widths = survey.samples.flatMap(({ structure: { tags, tables } }) => {
    const now = tables?.find(({ key }) => key === table.key);
    const own = tags.filter(({ axis, target }) => axis === "row" && now?.positionOf(target.node ?? NaN));
    return own.map((tag) => textWidth(tag.text, 13) + 20);
  });
  return Math.min(roundUp(largest(widths, LEAST_GUTTER), 16), 96);
}
