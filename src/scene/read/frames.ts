import type { PanelFrame } from "../model.ts";
import type { Moment, Slot } from "./moment.ts";

export interface UserFrame {
  key: string;
  title: string;
  slots: Slot[];
  /** The globals and the outermost function, whose variables last. */
  isLasting: boolean;
}

const MOST_FRAMES = 5;
const MOST_LINES = 12;
/** Variables are nodes too, numbered from here so that they never clash with blocks. */
const FIRST_VARIABLE = 2 ** 27;

export function nodeOfVariable(address: number): number {
  return FIRST_VARIABLE + address;
}

export function addressOfVariable(node: number): number | undefined {
  return node >= FIRST_VARIABLE ? node - FIRST_VARIABLE : undefined;
}

/** The user's variables by scope. The middle of a deep stack is one frame that counts the calls. */
export function userFrames(moment: Moment, topTitle: string): UserFrame[] {
  const [script, ...calls] = moment.calls.filter(({ routine }) => !routine.module);
  const top = [...moment.globals.filter(({ origin }) => origin === "user"), ...script.slots];
  const frames = calls.map(({ frame, routine, slots }, index) => ({
    key: String(frame),
    title: routine.name,
    slots,
    isLasting: index === 0 && routine.name === "main",
  }));
  const omitted = frames.length + moment.omittedCalls - (MOST_FRAMES - 1);
  if (omitted > 1)
    frames.splice(1, frames.length - (MOST_FRAMES - 1), {
      key: "omitted",
      title: `${omitted.toLocaleString("en")} more calls`,
      slots: [],
      isLasting: false,
    });
  return top.length > 0 || frames.length === 0
    ? [{ key: "top", title: topTitle, slots: top, isLasting: true }, ...frames]
    : frames;
}

/** A long frame keeps its first lines and its last. */
export function shortened(lines: PanelFrame["lines"]): PanelFrame["lines"] {
  if (lines.length <= MOST_LINES) return lines;
  const { cell } = lines[3];
  const gap = {
    name: "…",
    cell: { address: cell.address, text: `${lines.length - MOST_LINES + 1} more` },
  };
  return [...lines.slice(0, 3), gap, ...lines.slice(4 - MOST_LINES)];
}
