import { expect } from "vitest";
import { record, SourceError } from "../../src/core/index.ts";

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
export const around = (count, open, middle, close) => open.repeat(count) + middle + close.repeat(count);

/** Unused arguments take 560 KB of Node's 984 KB stack, which leaves less than a browser's worker has. */
export const onSmallStack = (run) => Reflect.apply(run, undefined, Array.from({ length: 70_000 }));

/** It also copies the recording, as a worker's message does. */
function isAccepted(source, options) {
  try {
    onSmallStack(() => structuredClone(record(source, options)));
    return true;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    expect(error.message).toMatch(/more than|at most|too early/i);
    return false;
  }
}

/** Searches for the depth at which a shape is refused. Every depth on the way must run or be refused cleanly. */
export function expectLimited(shape, options) {
  let [accepted, refused] = [1, 2048];
  expect([accepted, refused].map((depth) => isAccepted(shape(depth), options))).toEqual([true, false]);
  while (refused - accepted > 1) {
    const middle = (accepted + refused) >> 1;
    if (isAccepted(shape(middle), options)) accepted = middle;
    else refused = middle;
  }
}
