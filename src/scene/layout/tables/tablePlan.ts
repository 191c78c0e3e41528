import { type Group, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import type { Row, Table } from "../../model.ts";
import { shorten } from "../../read/values.ts";
import { isFold, type Span } from "./axis.ts";
import { type Fit, type Fold, OPENED_AT_ONCE } from "../block.ts";
import { chipGroup, chipWidth } from "../chip.ts";
import { LABEL_TEXT, NOTE_TEXT } from "../measure.ts";
import type { Survey } from "../windows/survey.ts";

/** What is shown of a table in one window. */
export interface TablePlan {
  survey: Survey;
  /** The table as it was first seen. */
  table: Table;
  fit: Fit;
  rows: Span[];
  columns: Span[];
  /** One for each of `columns`. */
  widths: number[];
  titleWidth: number;
  lanes: number;
  chainOf(row: number): Row | undefined;
}

export const TITLE_HEIGHT = 24;

function wordsWidth({ title, note }: Table): number {
  return textWidth(title, LABEL_TEXT) + (note ? 12 + textWidth(note, NOTE_TEXT) : 0);
}

export function titleWidth(table: Table): number {
  return wordsWidth(table) + (table.chip ? 12 + chipWidth(table.chip) : 0);
}

export function titleOf(table: Table, x: number, room: number): Group[] {
  const { key, title, note, tone } = table;
  const shapes = [
    text(
      shorten(title, Math.floor(room / textWidth(" ", SMALL_TEXT))),
      0,
      0,
      Math.min(LABEL_TEXT, Math.max(room / textWidth(title || " ", 1), SMALL_TEXT)),
      "ink",
      { anchor: "start", isBold: true },
    ),
  ];
  if (note && wordsWidth(table) <= room)
    shapes.push(
      text(note, textWidth(title, LABEL_TEXT) + 12, 0, NOTE_TEXT, tone === "red" ? "red" : "muted", {
        anchor: "start",
      }),
    );
  const chips =
    table.chip && titleWidth(table) <= room
      ? [chipGroup(key, table.chip, x + wordsWidth(table) + 12, 16)]
      : [];
  return [{ key: `title ${key}`, x, y: 16, shapes }, ...chips];
}

/** The fold for some rows or for some columns. */
export function foldOf(
  table: Table,
  rows: Span,
  columns: Span,
  label: string,
  chainOf: TablePlan["chainOf"],
): Fold {
  const within = ({ from, to }: Span, index: number) => index >= from && index < to;
  const count = Math.min(
    isFold(rows) ? rows.to - rows.from : columns.to - columns.from,
    table.form === "flat" ? OPENED_AT_ONCE : 8,
  );
  return {
    text: label,
    opens: Array.from({ length: count }).flatMap(
      (_, index) =>
        table.cellAt(rows.from + (isFold(rows) ? index : 0), columns.from + (isFold(rows) ? 0 : index))
          ?.node ?? [],
    ),
    hides(node) {
      const at = table.positionOf(node);
      if (at) return within(rows, at[0]) && within(columns, at[1]);
      for (let row = rows.from; table.chainOf && row < rows.to; row++)
        if (chainOf(row)?.nodes.includes(node)) return true;
      return false;
    },
  };
}
