import type { Value } from "../../memory/types.ts";
import type { TermOf } from "../check/program.ts";
import type { Thunk } from "./evaluator.ts";

// The order in which a call's arguments, and a sequence's effects, are worked out.

export function inOrder(thunks: Thunk[], order: number[]): Thunk<Value[]> {
  const [first, second] = thunks;
  if (thunks.length === 1) return () => [first()];
  if (thunks.length === 2 && order[0] === 0) return () => [first(), second()];
  return () => {
    const values: Value[] = order.slice();
    for (const index of order) values[index] = thunks[index]();
    return values;
  };
}

export function oneByOne(thunks: Thunk<unknown>[]): Thunk<unknown> {
  const [first, second] = thunks;
  if (thunks.length === 1) return first;
  if (thunks.length === 2) return () => (first(), second());
  return () => {
    for (const thunk of thunks) thunk();
  };
}

/** gcc works out arguments from right to left. A lab's operations read better from left to right. */
export function argumentOrder({ callee, args, leading = 0 }: TermOf<"call">): number[] {
  const indices = [...args.keys()];
  if (callee.kind === "native" && (callee.isOperation || callee.name === "print")) return indices;
  return [...indices.slice(0, leading), ...indices.slice(leading).toReversed()];
}
