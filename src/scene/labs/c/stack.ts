import type { DemoRecording } from "../../../core/demo/record.ts";
import { type CType, isArithmetic } from "../../../core/memory/types.ts";
import { NONE, type Variable } from "../../../core/trace/recording.ts";
import { COLUMN_GAP, frameHeight, heightOf, LEFT, panelWidth, SPACING } from "../../layout/panelSize.ts";
import { heapIndexOf } from "../../read/heapIndex.ts";

// How much room a program's call stack wants over its whole run.

/** A program of plain variables has nothing but its calls to show, so they may fill the width. */
export function panelColumns(recording: DemoRecording, width: number): number {
  const isPlain = ({ type, holdsArray }: Variable): boolean =>
    !holdsArray &&
    (type.kind === "struct" ? type.fields.every((field) => isArithmetic(field.type)) : type.kind !== "array");
  const isInFrame = (type: CType): boolean =>
    type.kind === "struct"
      ? !type.links && type.fields.every((field) => isInFrame(field.type))
      : type.kind !== "array";
  const isBare =
    heapIndexOf(recording).blocks.length === 0 &&
    recording.variables.every(
      (each) =>
        each.origin === "hidden" ||
        (recording.isCpp ? !each.holdsArray && isInFrame(each.type) : isPlain(each)),
    );
  return isBare ? Math.max(Math.floor((width - LEFT) / (panelWidth(recording) + COLUMN_GAP)), 1) : 1;
}

/** About the height of the run's tallest stack, with the calls that wait folded. It goes by the code alone. */
export function tallestStack({
  variables,
  sites,
  routines,
  frames,
  isCpp,
}: DemoRecording): number | undefined {
  // Arrows lead out of a C++ frame, so the structures stay beside it.
  if (isCpp) return undefined;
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
