import type { CType } from "../../../core/memory/types.ts";
import { cellIn, gridOf } from "../c/read/arrays.ts";
import type { Line, Objects } from "../c/read/objects.ts";

const MOST_ROWS = 64;

/**
 * The pointers that heap blocks are named after, the best first. Objects often lie in containers, so elements count
 * as well as variables.
 */
export function pathStarts(
  { arrays }: Objects,
  lines: Line[],
): { name: string; address: number; type: CType }[] {
  const cells = arrays.flatMap((array) => {
    const { rows, members = [] } = gridOf(array.type);
    return members.flatMap(({ name }, column) =>
      Array.from({ length: array.name && !array.elements ? Math.min(rows, MOST_ROWS) : 0 }, (_, row) => ({
        name: `${array.name}[${row}].${name}`,
        ...cellIn(array, row, column),
      })),
    );
  });
  return [...lines, ...cells];
}
