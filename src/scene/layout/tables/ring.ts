import { largest, type Point, roundUp, type Shape, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import type { View } from "../../model.ts";
import { isFold, spansOf } from "./axis.ts";
import { type Box, keyOfNode, OPENED_AT_ONCE } from "../block.ts";
import type { Survey } from "../windows/survey.ts";
import type { Part } from "../waiting.ts";

// A ring buffer as a ring of sectors, with slot 0 at the top and the indices inside. A large one keeps the
// slots around its ends, and each run of the rest is one sector.

const MOST_SECTORS = 16;
const TEXT_HEIGHT = 20;
/** The room around the ring for tags. */
const MARGIN = { x: 64, y: 32 };

export function ringPart(survey: Survey, { key, count, nodeOf, indexOf }: View & { kind: "ring" }): Part {
  const indices = (nodes: Set<number>) => [...nodes].flatMap((node) => indexOf(node) ?? []);
  return {
    first: nodeOf(0),
    holds: (nodes) => indices(nodes).length > 0,
    arrange(fit) {
      const limit = Math.min(fit.limit, MOST_SECTORS);
      const spans = spansOf({
        count,
        used: count,
        limit: count <= limit ? limit : Math.min(limit, 11),
        wholeLimit: limit,
        active: indices(fit.active),
        opened: indices(fit.opened),
      });
      const looksOf = survey.looksOf(spans.map(({ from }) => nodeOf(from)));
      const texts = spans.flatMap((span) =>
        isFold(span)
          ? [`+${span.to - span.from}`]
          : looksOf(nodeOf(span.from)).map(({ cells }) => cells[0].text),
      );
      const width = roundUp(
        largest(
          texts.map((each) => textWidth(each, 16)),
          24,
        ) + 8,
        4,
      );
      const indexWidth = textWidth(String(count - 1), SMALL_TEXT);
      const band = Math.max(width + 8, 44);
      const turn = (2 * Math.PI) / spans.length;
      const apart = (chord: number) => chord / (2 * Math.sin(Math.min(turn, Math.PI / 2) / 2));
      const inner = Math.max(
        apart(width + 10) - band / 2,
        apart(indexWidth + 10) + 12,
        fit.nodes === "key" ? 32 : 44,
      );
      const outer = inner + band;
      const centre: Point = [roundUp(outer + MARGIN.x), roundUp(outer + MARGIN.y)];
      const at = (radius: number, angle: number): Point => [
        centre[0] + radius * Math.sin(angle),
        centre[1] - radius * Math.cos(angle),
      ];

      return {
        width: 2 * centre[0],
        height: 2 * centre[1],
        isFolded: count > limit,
        contents(structure) {
          if (!structure.views?.some((view) => view.key === key))
            return { boxes: [], labels: [], description: [] };
          const shapes: Shape[] = [];
          const boxes = spans.map((span, rank): Box => {
            const angle = rank * turn;
            const [x, y] = at(inner + band / 2, angle);
            const corner = { x: x - width / 2, y: y - TEXT_HEIGHT / 2 };
            const local = (radius: number, side: number): Point => {
              const point = at(radius, angle + (side * Math.min(turn, 6.28)) / 2);
              return [point[0] - corner.x, point[1] - corner.y];
            };
            const isLong = Number(turn > Math.PI);
            const path = `M${local(outer, -1)}A${outer} ${outer} 0 ${isLong} 1 ${local(outer, 1)}L${local(inner, 1)}A${inner} ${inner} 0 ${isLong} 0 ${local(inner, -1)}Z`;
            const node = nodeOf(span.from);
            const shared = {
              key: keyOfNode(node),
              ...corner,
              width,
              height: TEXT_HEIGHT,
              form: "sector",
              sector: { path, rim: local(outer + 1, 0) },
            } as const;
            if (!isFold(span)) {
              shapes.push(
                text(String(span.from), ...at(inner - 9 - indexWidth / 2, angle), SMALL_TEXT, "muted"),
              );
              return { ...shared, node, look: structure.look(node) };
            }
            const opens = Array.from(
              { length: Math.min(span.to - span.from, OPENED_AT_ONCE / 4) },
              (_, index) => nodeOf(span.from + index),
            );
            const hides = (other: number) =>
              (indexOf(other) ?? -1) >= span.from && (indexOf(other) ?? -1) < span.to;
            return { ...shared, fold: { text: `+${span.to - span.from}`, opens, hides } };
          });
          return { boxes, labels: [{ key: `indices ${key}`, x: 0, y: 0, shapes }], description: [] };
        },
      };
    },
  };
}
