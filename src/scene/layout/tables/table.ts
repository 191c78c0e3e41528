import { largest, roundUp, textWidth } from "../../marks.ts";
import type { Cell, Row, Table } from "../../model.ts";
import { isFold, type Span, spansOf } from "./axis.ts";
import { type Block, FULL_LIMIT, LEAST_LIMIT, SHORT_WINDOW } from "../block.ts";
import { flatBlock } from "./flat.ts";
import { indicesIn } from "../nodes/fold.ts";
import { gridBlock } from "./grid.ts";
import { POINTER_WIDTH } from "../measure.ts";
import type { Survey } from "../windows/survey.ts";
import { type TablePlan, titleWidth } from "./tablePlan.ts";
import type { Part } from "../waiting.ts";

// Decides which of a table's rows and columns are shown, and how wide its cells are. `flat.ts` and
// `grid.ts` then give them places.

/** Up to these lengths an array is shown whole if it fits, even the part that the run never touches. */
const WHOLE = { flat: 64, text: 32, matrix: 16, records: 24 };
/** How many rows or columns a table may have for each node that a list may. */
const SHARES = { flat: 2.5, records: 1, matrix: 1 / 3, jagged: 1 / 3 };
const WIDE_SHARE = 0.4;

/** A part for each wanted table of the window. `chains` holds the rows that stand beside them, by key. */
export function tableParts(
  survey: Survey,
  chains: Map<string, Row>,
  wanted: (table: Table) => boolean,
): Part[] {
  const histories = new Map<string, Table[]>();
  for (const { structure } of survey.samples)
    for (const table of structure.tables ?? [])
      histories.set(table.key, [...(histories.get(table.key) ?? []), table]);
  return [...histories.values()]
    .filter(([first]) => wanted(first))
    .map((versions) => tablePart(survey, versions, chains));
}

function tablePart(survey: Survey, versions: Table[], chains: Map<string, Row>): Part {
  const [table] = versions;
  const most = (read: (version: Table) => number) => largest(versions.map(read));
  const chainOf = (row: number) => chains.get(table.chainOf?.(row) ?? "");
  let occupied: number[] | undefined;
  const occupiedRows = () =>
    (occupied ??= table.chainOf && Array.from({ length: table.rows }, (_, row) => row).filter(chainOf));
  const positions = new WeakMap<Set<number>, number[][]>();
  const positionsOf = (nodes: Set<number>) => {
    if (nodes.size > 0 && !positions.has(nodes)) positions.set(nodes, findPositions(nodes));
    return positions.get(nodes) ?? [];
  };
  const findPositions = (nodes: Set<number>): number[][] => [
    ...[
      ...new Map(versions.map((version) => [`${version.address} ${version.columns}`, version])).values(),
    ].flatMap((version) =>
      [...nodes].map((node) => version.positionOf(node)).filter((at) => at !== undefined),
    ),
    ...(occupiedRows() ?? [])
      .filter((row) => indicesIn(chainOf(row)?.nodes ?? [], nodes).length > 0)
      .map((row) => [row, 0]),
  ];
  const cellsAt = cellReader(survey, table.key);
  let first: number | undefined;

  return {
    get first() {
      return (first ??= survey
        .each(({ tables }) => tables?.find(({ key }) => key === table.key)?.cellAt(0, 0)?.node)
        .find(Boolean));
    },
    table: table.key,
    holds: (nodes) => positionsOf(nodes).length > 0,
    arrange(fit) {
      const { form } = table;
      const [busy, opened] = [fit.active, fit.opened].map(positionsOf);
      // A step can touch every cell, as when a vector moves. No shorter window would help, so in the end they fold too.
      const isLastResort =
        fit.limit === LEAST_LIMIT && survey.window.last - survey.window.first < SHORT_WINDOW;
      const active = isLastResort ? busy.slice(-1) : busy;
      const whole =
        fit.limit < FULL_LIMIT ? 0 : table.isText ? WHOLE.text : WHOLE[form === "jagged" ? "matrix" : form];
      let isFolded = false;
      const spans = (side: "rows" | "columns", share: number) => {
        const [axis, limit] = [Number(side === "columns"), Math.max(fit.limit * share, 3)];
        const used = most((version) => version.used[side]);
        isFolded ||= used >= limit;
        return spansOf({
          count: most((version) => version[side]),
          used,
          limit,
          wholeLimit: whole,
          active: active.map((at) => at[axis]),
          opened: opened.map((at) => at[axis]),
          occupied: side === "rows" ? occupiedRows() : undefined,
        });
      };
      const rows = spans("rows", SHARES[form]);
      const columns = spans("columns", table.hasWideCells ? WIDE_SHARE : SHARES[form]);
      const plan: TablePlan = {
        survey,
        table,
        fit,
        rows,
        columns,
        chainOf,
        widths: widthsOf(survey, table, fit.nodes === "key", cellsAt(rows, columns)),
        titleWidth: roundUp(most(titleWidth)),
        lanes: most(({ lanes = 0 }) => lanes),
      };
      let block: Block = form === "flat" ? flatBlock(plan) : gridBlock(plan);
      if (form === "flat" && block.isWrapped) {
        const compact = flatBlock({ ...plan, widths: widthsOf(survey, table, true, cellsAt(rows, columns)) });
        if (compact.height < block.height) block = compact;
      }
      return { ...block, isFolded: isFolded || block.isFolded };
    },
  };
}

/** Reads the cells of each column at every sample, and remembers them for the next attempt to fit. */
function cellReader(survey: Survey, key: string) {
  const known = new Map<string, Cell[]>();
  return (rows: Span[], columns: Span[]): Cell[][] => {
    const indices = (spans: Span[]) => spans.filter((span) => !isFold(span)).map(({ from }) => from);
    const unknown = indices(rows)
      .flatMap((row) => indices(columns).map((column) => [row, column]))
      .filter((at) => !known.has(String(at)));
    if (unknown.length > 0) {
      const seen = survey.each(({ tables }) => {
        const table = tables?.find((each) => each.key === key);
        return unknown.map(([row, column]) => table?.cellAt(row, column)?.look.cells[0]);
      });
      unknown.forEach((at, index) =>
        known.set(
          String(at),
          seen.flatMap((cells) => cells[index] ?? []),
        ),
      );
    }
    return columns.map(({ from }) => indices(rows).flatMap((row) => known.get(String([row, from])) ?? []));
  };
}

/** Records have a width for each member. In any other table the cells are all as wide as the widest. */
function widthsOf(survey: Survey, table: Table, isCompact: boolean, columns: Cell[][]): number[] {
  const [size, padding, least] = isCompact
    ? [14, 6, table.form === "flat" ? 32 : 24]
    : [16, 12, table.isText ? 32 : 40];
  const written = table.integers ? survey.longestInteger(table.integers) : 0;
  const isPointer = ({ link }: Cell) => link !== undefined && !link.isImplied;
  const widths = columns.map((cells) => {
    if (cells.some(isPointer) && cells.every((cell) => isPointer(cell) || cell.isVacant))
      return POINTER_WIDTH;
    const widest = largest(
      cells.map((cell) => textWidth(cell.text, size)),
      textWidth("0", size) * written,
    );
    return roundUp(Math.max(widest + padding, least));
  });
  if (table.form === "records") return widths;
  const skipped = Number(table.form === "jagged");
  const common = largest(widths.slice(skipped));
  return widths.map((width, index) => (index < skipped ? width : common));
}
