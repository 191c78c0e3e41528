import { isArithmetic } from "../../core/memory/types.ts";
import { NONE, type Recording, type Variable } from "../../core/trace/recording.ts";
import { largest, roundUp, textWidth } from "../marks.ts";
import type { PanelFrame } from "../model.ts";
import { heapIndexOf } from "../read/heapIndex.ts";

// The room that the call stack takes.

export const LEFT = 8;
export const TITLE = 28;
export const LINE = 24;
export const SPACING = 8;
export const COLUMN_GAP = 32;

/** The same for the whole run, so that the structures beside it hold still. */
export function panelWidth({ variables }: Recording): number {
  const names = variables.filter(({ origin }) => origin === "user");
  const widths = names.map(({ name, type }) => {
    const members = type.kind === "struct" ? largest(type.fields.map((field) => field.name.length + 1)) : 0;
    return textWidth(name, 13) + members * 8 + (type.kind === "int" || type.kind === "array" ? 64 : 112);
  });
  return Math.min(roundUp(largest(widths, 136) + 24), 216);
}

/** A program of plain variables has nothing but its calls to show, so they may fill the width. */
export function panelColumns(recording: Recording, width: number): number {
  const isPlain = ({ type, holdsArray }: Variable): boolean =>
    !holdsArray &&
    (type.kind === "struct" ? type.fields.every((field) => isArithmetic(field.type)) : type.kind !== "array");
  const isBare =
    heapIndexOf(recording).blocks.length === 0 &&
    recording.variables.every((each) => each.origin === "hidden" || isPlain(each));
  return isBare ? Math.max(Math.floor((width - LEFT) / (panelWidth(recording) + COLUMN_GAP)), 1) : 1;
}

/** The height that the frames take with the calls that wait folded. */
export function naturalHeight(frames: PanelFrame[]): number {
  return heightOf(
    frames.map(({ role, lines }) => (role === "waiting" || role === "caller" ? 0 : lines.length)),
  );
}

/** About the height of the run's tallest stack, with the calls that wait folded. It goes by the code alone. */
export function tallestStack({ variables, sites, routines, frames }: Recording): number {
  const linesOf = ({ type, origin, holdsArray }: Variable) =>
    origin !== "user" || holdsArray || type.kind === "array"
      ? 0
      : type.kind === "struct"
        ? type.fields.length
        : 1;
  const inScope = new Map([[NONE, 0]]);
  for (const variable of variables)
    inScope.set(variable.id, linesOf(variable) + (inScope.get(variable.outer) ?? 0));
  const lines = routines.map(() => 0);
  for (const { routine, scope } of sites) lines[routine] = Math.max(lines[routine], inScope.get(scope) ?? 0);
  const globals = variables.reduce((sum, each) => sum + (each.storage === "global" ? linesOf(each) : 0), 0);
  const withGap = (count: number) => frameHeight(count) + SPACING;
  const tops = new Int32Array(frames.parent.length);
  let tallest = 0;
  frames.parent.forEach((parent, frame) => {
    const outer = frames.routine[parent];
    if (parent === NONE)
      tops[frame] = heightOf(
        globals + lines[frames.routine[frame]] > 0 ? [globals + lines[frames.routine[frame]]] : [],
      );
    else if (frames.parent[parent] === NONE) tops[frame] = tops[parent];
    else tops[frame] = tops[parent] + withGap(routines[outer].name === "main" ? lines[outer] : 0);
    tallest = Math.max(tallest, tops[frame] + (parent === NONE ? 0 : withGap(lines[frames.routine[frame]])));
  });
  return tallest;
}

export function frameHeight(lines: number): number {
  return TITLE + lines * LINE + 4;
}

function heightOf(lineCounts: number[]): number {
  return lineCounts.reduce((sum, count) => sum + frameHeight(count) + SPACING, SPACING);
}
