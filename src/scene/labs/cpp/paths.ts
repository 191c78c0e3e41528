import type { CType } from "../../../core/memory/types.ts";
import { cellIn, gridOf } from "../c/read/arrays.ts";
import type { Line, Objects } from "../c/read/objects.ts";

const MOST_ROWS = 64;

/**
 * The pointers that heap blocks are named after, the best first. Objects often lie in containers, so elements count
 * as well as variables, and both come before `this`, which does not say which object it is.
 */
export function pathStarts(
  { arrays }: Objects,
  lines: Line[],
): { name: string; address: number; type: CType }[] {
  const cells = arrays.flatMap((array) => {
    const { form, rows, members } = gridOf(array.type);
    if (!array.name || form !== "records" || array.elements) return [];
    return (members ?? [undefined]).flatMap((member, column) =>
      member && member.type.kind !== "pointer"
        ? []
        : Array.from({ length: Math.min(array.held?.size ?? rows, MOST_ROWS) }, (_, row) => ({
            name: `${array.name}[${row}]${member ? `.${member.name}` : ""}`,
            ...cellIn(array, row, column),
          })),
    );
  });
  const isThis = ({ name }: Line) => name === "this";
  return [...lines.filter((line) => !isThis(line)), ...cells, ...lines.filter(isThis)];
}
