// Which rows or columns of a table are shown.

/** One row or column, or a run of them that is folded. */
export interface Span {
  from: number;
  to: number;
}

export interface Axis {
  count: number;
  /** The run never touches what lies beyond. */
  used: number;
  /** With more than this in use, it folds around the action. */
  limit: number;
  /** With more than this in all, the part that is never used folds. */
  wholeLimit: number;
  active: number[];
  opened: number[];
  /** In a bucket array, the rows that hold something. They are the last to fold. */
  occupied?: number[];
}

const MOST_OCCUPIED = 8;

export const isFold = ({ from, to }: Span) => to - from > 1;

export function spansOf({ count, used, limit, wholeLimit, active, opened, occupied }: Axis): Span[] {
  const end = count <= Math.min(wholeLimit, limit) || count - used <= 2 ? count : Math.min(used + 1, count);
  const shown = new Set([...opened, ...active.filter((index) => index < end)]);
  const show = (from: number, to: number) => {
    for (let index = Math.max(from, 0); index < Math.min(to, end); index++) shown.add(index);
  };
  if (end <= limit) show(0, end);
  else {
    // Whole pages show, so that the cells do not slide with every step.
    const page = occupied ? 1 : Math.max(Math.min(2 ** Math.floor(Math.log2(limit / 3)), 8), 1);
    for (const index of occupied?.slice(0, Math.min(limit / 2, MOST_OCCUPIED)) ?? []) shown.add(index);
    show(0, page);
    show(end - Math.min(page, 2), end);
    for (const index of active) show(index - (index % page), index - (index % page) + page);
  }
  const spans: Span[] = [];
  let from = 0;
  for (const index of [...shown].filter((each) => each < count).toSorted((a, b) => a - b)) {
    if (index > from) spans.push({ from, to: index });
    spans.push({ from: index, to: (from = index + 1) });
  }
  return from < count ? [...spans, { from, to: count }] : spans;
}
