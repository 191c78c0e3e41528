import type { DemoRecording } from "../../core/demo/record.ts";
import { largest, roundUp, textWidth } from "../marks.ts";
import type { PanelFrame } from "../model.ts";

// The room that the call stack takes.

export const LEFT = 8;
export const TITLE = 28;
export const LINE = 24;
export const SPACING = 8;
export const COLUMN_GAP = 32;
const WIDEST = 216;

/** The same for the whole run, so that the structures beside it hold still. */
export function panelWidth({ variables, isCpp }: DemoRecording): number {
  // A line of C++ also holds the name of a class or a container, and tags.
  if (isCpp) return WIDEST;
  const names = variables.filter(({ origin }) => origin === "user");
  const widths = names.map(({ name, type }) => {
    const members = type.kind === "struct" ? largest(type.fields.map((field) => field.name.length + 1)) : 0;
    return textWidth(name, 13) + members * 8 + (type.kind === "int" || type.kind === "array" ? 64 : 112);
  });
  return Math.min(roundUp(largest(widths, 136) + 24), WIDEST);
}

/** The height that the frames take with the calls that wait folded. */
export function naturalHeight(frames: PanelFrame[]): number {
  return heightOf(
    frames.map(({ role, lines }) => (role === "waiting" || role === "caller" ? 0 : lines.length)),
  );
}

export function frameHeight(lines: number): number {
  return TITLE + lines * LINE + 4;
}

export function heightOf(lineCounts: number[]): number {
  return lineCounts.reduce((sum, count) => sum + frameHeight(count) + SPACING, SPACING);
}
