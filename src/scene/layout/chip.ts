import { type Group, roundUp, SMALL_TEXT, text, textWidth } from "../marks.ts";
import type { Chip } from "../model.ts";
import { type Block, FULL_LIMIT, shifted } from "./block.ts";
import { TURN } from "./nodes/row.ts";
import type { Part } from "./waiting.ts";

const HEIGHT = 18;
const ROOM = 24;

export function chipWidth(chip: Chip | undefined): number {
  return chip ? roundUp(textWidth(chip.text, SMALL_TEXT) + 28) : 0;
}

/** `y` is its middle. */
export function chipGroup(key: string, chip: Chip, x: number, y: number): Group {
  const width = chipWidth(chip) - 2;
  return {
    key: `chip ${key}`,
    x,
    y: y - HEIGHT / 2,
    chip,
    shapes: [
      {
        kind: "rect",
        x: 0,
        y: 0,
        width,
        height: HEIGHT,
        radius: HEIGHT / 2,
        fill: "page",
        stroke: "line",
        strokeWidth: 1,
      },
      text(chip.text, 8, HEIGHT / 2, SMALL_TEXT, "muted", { anchor: "start" }),
      { kind: "path", path: `M${width - 14} 7h7l-3.5 5z`, fill: "muted" },
    ],
  };
}

/** A list or a tree with its chip above it, as long as there is room to spare. */
export function withChip(part: Part, chip: Chip): Part {
  return {
    ...part,
    arrange(fit): Block {
      const block = part.arrange(fit);
      if (fit.limit < FULL_LIMIT) return block;
      return {
        ...block,
        width: Math.max(block.width, TURN + chipWidth(chip)),
        height: block.height + ROOM,
        contents(structure) {
          const contents = shifted(block.contents(structure), 0, ROOM);
          if (contents.boxes.length > 0) contents.labels.push(chipGroup(chip.name, chip, TURN, 12));
          return contents;
        },
      };
    },
  };
}
