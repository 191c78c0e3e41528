import { cellRects } from "../../draw/parts.ts";
import type { Arranger, Box } from "../../layout/block.ts";
import type { Group, Point } from "../../marks.ts";
import type { Cell, Opener } from "../../model.ts";
import type { Snapshot } from "../../read/snapshot.ts";

// A container inside a node or an element has no line to click, so it gets a triangle beside its cell.

/** The cell of a container that has blocks to show. */
export interface OpenableCell extends Cell {
  opens?: Opener;
}

const PREFIX = "at ";
const SIZE = 12;

export function openerAt({ openContainers }: Snapshot, address: number, name = ""): Opener {
  const key = PREFIX + address;
  return { key, name, isOpen: openContainers.includes(key) };
}

/** The addresses of the containers that were opened in this way. One inside another comes after it. */
export function openedAddresses({ openContainers }: Snapshot): number[] {
  return openContainers.flatMap((key) => (key.startsWith(PREFIX) ? Number(key.slice(PREFIX.length)) : []));
}

export function withOpeners(arrange: Arranger): Arranger {
  return (fit) =>
    arrange(fit).map((block) => ({
      ...block,
      contents(structure) {
        const contents = block.contents(structure);
        return { ...contents, labels: [...contents.labels, ...trianglesOf(contents.boxes)] };
      },
    }));
}

function trianglesOf(boxes: Box[]): Group[] {
  const groups: Group[] = [];
  for (const box of boxes) {
    const { look } = box;
    if (!look || look.sameAs !== undefined) continue;
    for (const cell of look.cells) {
      const { opens }: OpenableCell = cell;
      if (!opens) continue;
      const [first, y] = placeOf(box, cell, boxes);
      let x = first;
      for (const other of groups) if (other.x === x && other.y === y) x += SIZE;
      groups.push({
        key: `opener ${opens.key}`,
        x,
        y,
        container: { ...opens, name: opens.name ? `${opens.name} in ${look.name}` : look.name },
        shapes: [
          { kind: "rect", x: 0, y: 0, width: SIZE, height: SIZE - 2, radius: 2 },
          { kind: "path", path: opens.isOpen ? "M2 2h8l-4 6z" : "M3 1l6 4l-6 4z", fill: "muted" },
        ],
      });
    }
  }
  return groups;
}

/** Under the cell's right corner. Where rows touch, it is at the end of the row, clear of any arrow from there. */
function placeOf(box: Box, cell: Cell, boxes: Box[]): Point {
  const { x, y, width, height, headings } = box;
  // A tree's branches leave from under its nodes.
  if (box.form === "round") return [x + width + 4, y + height - 7];
  if (!headings) {
    const rect = cellRects(box).find((each) => each.cell === cell)?.rect ?? { x: 0, width };
    return [x + rect.x + rect.width - SIZE, y + height + 1];
  }
  let last = box;
  for (const other of boxes)
    if (other.headings && other.y === y && other.x === last.x + last.width) last = other;
  const { link } = last.look?.cells[0] ?? {};
  return [last.x + last.width + 1, y + (link && !link.isImplied ? 1 : (height - SIZE) / 2 + 1)];
}
