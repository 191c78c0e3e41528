import type { Recording } from "../../core/trace/recording.ts";
import { type Folded, largest, type Rect, roundUp, textWidth } from "../marks.ts";
import type { PanelFrame, PanelLine } from "../model.ts";
import { countText } from "./block.ts";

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
  /** With nothing else in the figure, the calls are what there is to see. */
  isAlone: boolean;
  opened: Set<Folded>;
  /** Whether a line stays when its frame folds. */
  isPointedAt(line: PanelLine): boolean;
  /** Whether this step reads or writes it. */
  isBusy(line: PanelLine): boolean;
}

export const LINE_TEXT = 14;
const LEFT = 8;
const TITLE = 28;
const LINE = 24;
const SPACING = 8;
const FEWEST_LINES = 3;
const ALL_CALLS = "calls";

/** The same for the whole run, so that the structures beside it hold still. */
export function panelWidth({ variables }: Recording): number {
  const names = variables.filter(({ origin }) => origin === "user");
  const widths = names.map(({ name, type }) => {
    const members = type.kind === "struct" ? largest(type.fields.map((field) => field.name.length + 1)) : 0;
    return textWidth(name, 13) + members * 8 + (type.kind === "int" || type.kind === "array" ? 64 : 112);
  });
  return Math.min(roundUp(largest(widths, 120) + 24), 216);
}

/** The height that the frames take with only the waiting calls folded. */
export function naturalHeight(frames: PanelFrame[]): number {
  return heightOf(frames.map(({ role, lines }) => (role === "waiting" ? 0 : lines.length)));
}

function heightOf(lineCounts: number[]): number {
  return lineCounts.reduce((sum, count) => sum + TITLE + count * LINE + 4 + SPACING, SPACING);
}

export function placePanel(given: PanelFrame[], fit: PanelFit): PlacedFrame[] {
  const { opened, isPointedAt, isBusy } = fit;
  let frames = given;
  /** The most lines that a frame shows. At 0 it is folded. */
  const limits = new Map<PanelFrame, number>();
  const linesOf = (frame: PanelFrame) => {
    const limit = opened.has(frame.key) ? Infinity : (limits.get(frame) ?? Infinity);
    if (frame.lines.length <= limit) return frame.lines;
    const kept = new Set(frame.lines.filter((line) => isPointedAt(line) || (limit > 0 && isBusy(line))));
    for (const line of frame.lines.toReversed()) if (kept.size < limit - 1) kept.add(line);
    return frame.lines.filter((line) => kept.has(line));
  };
  const hasFooter = (frame: PanelFrame) =>
    limits.get(frame) !== 0 && linesOf(frame).length < frame.lines.length;
  const excess = () =>
    Math.ceil(
      (heightOf(frames.map((frame) => linesOf(frame).length + Number(hasFooter(frame)))) - fit.height) / LINE,
    );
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
  withRole("running").forEach(shorten);

  let y = SPACING;
  return frames.map((frame) => {
    const { width } = fit;
    const lines = linesOf(frame).map((line, index) => ({
      ...line,
      x: LEFT,
      y: y + TITLE + index * LINE,
      width,
      height: LINE,
    }));
    const isFolded = limits.get(frame) === 0 && lines.length < frame.lines.length;
    const height = TITLE + (lines.length + Number(hasFooter(frame))) * LINE + 4;
    const placed: PlacedFrame = {
      frame,
      title: frame.calls ? countText(frame.calls, "more calls") : (isFolded && frame.brief) || frame.title,
      lines,
      hidden: hasFooter(frame) ? frame.lines.length - lines.length : 0,
      opens:
        frame.key === ALL_CALLS ? [ALL_CALLS] : lines.length < frame.lines.length ? [frame.key] : undefined,
      ...{ x: LEFT, y, width, height },
    };
    y += height + SPACING;
    return placed;
  });
}

/** Replaces some waiting calls, and any that were too deep to read, with one frame that counts them. */
function withCallsMerged(frames: PanelFrame[], some: PanelFrame[]): PanelFrame[] {
  const merged = frames.filter((frame) => frame.calls || some.includes(frame));
  if (merged.length < 2) return frames;
  const calls = merged.reduce((sum, frame) => sum + (frame.calls ?? 1), 0);
  const count: PanelFrame = { key: ALL_CALLS, title: "", role: "waiting", calls, lines: [] };
  return frames.flatMap((frame) => (frame === merged[0] ? [count] : merged.includes(frame) ? [] : [frame]));
}
