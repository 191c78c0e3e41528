import type { PanelFrame } from "../model.ts";
import type { Call, Snapshot, Slot } from "./snapshot.ts";
import { briefly, formatValue } from "./names.ts";

export interface UserFrame extends Omit<PanelFrame, "lines"> {
  slots: Slot[];
  /** The globals and `main`, whose variables last. */
  isLasting: boolean;
  /** Missing for the globals. */
  call?: Call;
}

/** Of a recursive function's local arrays, this many of the innermost are drawn. */
export const MOST_COPIES = 3;
/** Variables and array elements are nodes too, numbered from here so that they never clash with blocks. */
const FIRST_VARIABLE = 2 ** 27;

export function nodeOfVariable(address: number): number {
  return FIRST_VARIABLE + address;
}

/** A bit-field that does not start at its byte's first bit shares its address with another. */
export function nodeOfBits(address: number, shift: number): number {
  return nodeOfVariable(address) + shift / 8;
}

export function addressOfVariable(node: number): number | undefined {
  return node >= FIRST_VARIABLE ? Math.floor(node) - FIRST_VARIABLE : undefined;
}

export function isThis({ recording }: Snapshot, name: string): boolean {
  return name === "this" && recording.isCpp === true;
}

/** The user's variables by scope, outermost first. The middle of a deep stack is one frame that counts its calls. */
export function userFrames(snapshot: Snapshot, topTitle: string): UserFrame[] {
  const [script, ...calls] = snapshot.calls.filter(({ routine }) => !routine.module);
  const frames = calls.map((call, index): UserFrame => {
    const { frame, routine, slots } = call;
    const isLasting = index === 0 && routine.name === "main";
    const next = calls[index + 1];
    const isCaller = index === calls.length - 2 && next.routine !== routine;
    const values = slots
      .filter(({ id, name }) => routine.params.includes(id) && !isThis(snapshot, name))
      .map(({ address, type }) => formatValue(snapshot, address, type));
    return {
      key: String(frame),
      title: routine.name,
      brief: `${routine.name}(${values.map((value) => briefly(value.replace(/^&(\w+)\[0\]$/, "$1"))).join(", ")})`,
      role: !next ? "running" : isLasting ? "lasting" : isCaller ? "caller" : "waiting",
      slots,
      isLasting,
      call,
    };
  });
  if (snapshot.omittedCalls > 0) {
    const gap = { key: "omitted", title: "", role: "waiting", calls: snapshot.omittedCalls } as const;
    frames.splice(snapshot.calls.length / 2 - 1, 0, { ...gap, slots: [], isLasting: false });
  }
  const slots = [...snapshot.globals.filter(({ origin }) => origin === "user"), ...script.slots];
  return [{ key: "top", title: topTitle, role: "lasting", slots, isLasting: true }, ...frames];
}
