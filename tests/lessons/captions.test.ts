import { expect, test } from "vitest";
import { captionsWithNumbers, withoutCaptions } from "../../src/lessons/captions.ts";

const SOURCE = `#pragma lab cons words=8
/// # Four cells
/// Eight words hold
/// four cells.
int l = cons(1, nil);
/// Someone frees it.
free(l); // 1 cell
  /// Cell 6 is free.`;

test("a caption with a number is found whole, and a heading or a comment is not", () => {
  expect(captionsWithNumbers(SOURCE)).toEqual(["Eight words hold four cells.", "Cell 6 is free."]);
});

test("a cleared caption leaves an empty one", () => {
  expect(withoutCaptions(SOURCE, captionsWithNumbers(SOURCE))).toBe(`#pragma lab cons words=8
/// # Four cells
///
int l = cons(1, nil);
/// Someone frees it.
free(l); // 1 cell
  ///`);
});
