import type { Folded, Rect } from "../marks.ts";
import type { PanelFrame, PanelLine } from "../model.ts";
import { countText } from "./block.ts";
import { COLUMN_GAP, frameHeight, LEFT, LINE, SPACING, TITLE } from "./panelSize.ts";

// The call stack, as a column of frames. A waiting call folds to its title and the variables that something
// points to. When the column is still too tall, more folds, and the running call gives way last.

export interface PlacedLine extends Rect, PanelLine {}

export interface PlacedFrame extends Rect {
  frame: PanelFrame;
  title: string;
  lines: PlacedLine[];
  /** How many of its variables are folded away. */
  hidden: number;
  opens?: Folded[];
}

export interface PanelFit {
  width: number;
  height: number;
  /** How many columns the frames may fill. */
  columns: number;
  /** With nothing else in the figure, the calls are what there is to see. */
  isAlone: boolean;
  opened: Set<Folded>;
  /** Whether a line stays when its frame folds. */
  isPointedAt(line: PanelLine): boolean;
  /** Whether this step reads or writes it. */
  isBusy(line: PanelLine): boolean;
}

export const LINE_TEXT = 14;
const FEWEST_LINES = 3;
const ALL_CALLS = "calls";

export function placePanel(given: PanelFrame[], fit: PanelFit): PlacedFrame[] {
  const { opened, isPointedAt } = fit;
  let { isBusy } = fit;
  let frames = given;
  /** The most lines that a frame shows. At 0 it is folded. */
  const limits = new Map<PanelFrame, number>();
  let stays = (line: PanelLine) => isPointedAt(line) || line.isInUse === true;
  const linesOf = (frame: PanelFrame) => {
    const limit = opened.has(frame.key) ? Infinity : (limits.get(frame) ?? Infinity);
    if (frame.lines.length <= limit) return frame.lines;
    const kept = new Set(frame.lines.filter((line) => stays(line) || (limit > 0 && isBusy(line))));
    for (const line of frame.lines.toReversed()) {
      const shown = line.outline ? withHeadings(frame.lines, new Set([...kept, line])).length : kept.size + 1;
      if (shown >= limit) break;
      kept.add(line);
    }
    return withHeadings(frame.lines, kept);
  };
  const hasFooter = (frame: PanelFrame) =>
    limits.get(frame) !== 0 && linesOf(frame).length < frame.lines.length;
  const heights = () => frames.map((frame) => frameHeight(linesOf(frame).length + Number(hasFooter(frame))));
  /** By how many lines the last column is too long. */
  const excess = () => Math.ceil((flow(heights(), fit).bottom - fit.height) / LINE);
  const withRole = (...roles: PanelFrame["role"][]) => frames.filter(({ role }) => roles.includes(role));
  const shorten = (frame: PanelFrame) => {
    if (excess() > 0) limits.set(frame, Math.max(frame.lines.length - excess(), FEWEST_LINES));
  };

  if (!fit.isAlone) for (const frame of withRole("waiting")) limits.set(frame, 0);
  for (const frame of withRole("waiting", "caller")) if (excess() > 0) limits.set(frame, 0);
  if (excess() > 0 && !opened.has(ALL_CALLS)) {
    const merged = withRole("waiting").filter((frame) => linesOf(frame).length === 0);
    frames = withCallsMerged(frames, merged.slice(0, Math.ceil((excess() * LINE) / (TITLE + 12)) + 1));
  }
  withRole("lasting").forEach(shorten);
  if (withRole("running").length > 0)
    for (const frame of withRole("lasting")) if (excess() > 0) limits.set(frame, 0);
  // The object that the running call works on gives up its idle members, and then other objects give up their arrows.
  const isActive = (line: PanelLine) =>
    line.isInUse === true && (isBusy(line) || Boolean(line.aliases?.length));
  if (excess() > 0) stays = (line) => isPointedAt(line) || isActive(line);
  if (excess() > 0)
    stays = (line) => (isPointedAt(line) && (!line.outline || line.isInUse === true)) || isActive(line);
  withRole("running").forEach(shorten);
  if (excess() > 0) stays = (line) => (isPointedAt(line) && !line.outline) || isActive(line);
  // One step can write more members than there is room for.
  if (excess() > 0) isBusy = () => false;

  const { rects } = flow(heights(), fit);
  return frames.map((frame, number) => {
    const { x, y, width } = rects[number];
    const lines = linesOf(frame).map((line, index) => ({
      ...line,
      x,
      y: y + TITLE + index * LINE,
      width,
      height: LINE,
    }));
    const isFolded = limits.get(frame) === 0 && lines.length < frame.lines.length;
    return {
      frame,
      title: frame.calls ? countText(frame.calls, "more calls") : (isFolded && frame.brief) || frame.title,
      lines,
      hidden: hasFooter(frame) ? frame.lines.length - lines.length : 0,
      opens:
        frame.key === ALL_CALLS ? [ALL_CALLS] : lines.length < frame.lines.length ? [frame.key] : undefined,
      ...rects[number],
    };
  });
}

/** The lines that are kept, each under the headings of the objects that it is a part of. */
function withHeadings(lines: PanelLine[], kept: Set<PanelLine>): PanelLine[] {
  let depth = 0;
  const isShown = (line: PanelLine) => {
    const own = line.outline?.depth ?? 0;
    if (!kept.has(line) && own >= depth) return false;
    depth = own;
    return true;
  };
  return lines.toReversed().filter(isShown).toReversed();
}

/** Stacks frames of these heights, and goes on in a new column while there is one. */
function flow(
  heights: number[],
  { width, height: room, columns }: PanelFit,
): { rects: Rect[]; bottom: number } {
  let [column, y] = [0, SPACING];
  const rects = heights.map((height) => {
    if (y > SPACING && y + height + SPACING > room && column < columns - 1)
      [column, y] = [column + 1, SPACING];
    y += height + SPACING;
    return { x: LEFT + column * (width + COLUMN_GAP), y: y - height - SPACING, width, height };
  });
  return { rects, bottom: y };
}

/** Replaces some waiting calls, and any that were too deep to read, with one frame that counts them. */
function withCallsMerged(frames: PanelFrame[], some: PanelFrame[]): PanelFrame[] {
  const merged = frames.filter((frame) => frame.calls || some.includes(frame));
  if (merged.length < 2) return frames;
  const calls = merged.reduce((sum, frame) => sum + (frame.calls ?? 1), 0);
  const count: PanelFrame = { key: ALL_CALLS, title: "", role: "waiting", calls, lines: [] };
  return frames.flatMap((frame) => (frame === merged[0] ? [count] : merged.includes(frame) ? [] : [frame]));
}
