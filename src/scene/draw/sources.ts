import { type Box, keyOfNode } from "../layout/block.ts";
import { isReduced } from "../layout/measure.ts";
import type { PlacedLine } from "../layout/panel.ts";
import type { Port } from "../layout/arrows/router.ts";
import type { Point, Rect } from "../marks.ts";
import { type Link, linksOf, type Structure } from "../model.ts";
import type { Tone } from "../palette.ts";
import { dotOf } from "./panel.ts";
import { cellRects, laneOf } from "./parts.ts";

/** A link, and the place where its arrow starts. */
export interface Source {
  key: string;
  /** The key of the group that it starts in. */
  from: string;
  link: Link;
  tone: Tone;
  box: Box | Rect;
  /** The dot inside the box, if there is one. */
  origin?: Point;
  /** Where it may leave the box, the best first. */
  exits: Port[];
}

export function linkOfLine(line: PlacedLine): Source[] {
  const { node, cell, x, width } = line;
  if (!cell.link) return [];
  const origin = dotOf(line);
  const exits: Port[] = [{ x: x + width, y: origin[1], direction: 0 }];
  return [
    {
      key: `link ${cell.address}`,
      from: keyOfNode(node),
      link: cell.link,
      tone: "plain",
      box: line,
      // A container's line keeps its words, so its arrow starts at the frame's edge.
      origin: cell.link.size > 0 ? origin : undefined,
      exits,
    },
  ];
}

function sidePort({ x, y, width }: Rect, role: Link["role"], lane: number): Port {
  return role === "prev" ? { x, y: y + lane, direction: 2 } : { x: x + width, y: y + lane, direction: 0 };
}

export function linksOfNode(box: Box): Source[] {
  const { look, form, key, x, y, width, height } = box;
  if (!look) return [];
  const placed = isReduced(form) && !look.variable ? [] : cellRects(box);
  return linksOf(look).map((link): Source => {
    const shared = { key: link.key ?? `link ${link.address}`, from: key, link, tone: look.tone, box };
    const rect = placed.find(({ cell }) => cell.link === link)?.rect;
    const middle = x + (rect ? rect.x + rect.width / 2 : width / 2 + 8 * (link.role === "prev" ? -1 : 1));
    const lane = laneOf(box, link);
    const side = sidePort(box, link.role, lane);
    const vertical: Port[] = [
      { x: middle, y: y + height, direction: 1 },
      { x: middle, y, direction: 3 },
    ];
    if (!rect) {
      const isAlongRow = form !== "round" && form !== "cell" && link.role !== "other";
      return {
        ...shared,
        exits: isAlongRow
          ? [side, ...vertical]
          : form === "cell"
            ? vertical.toReversed()
            : [...vertical, side],
      };
    }
    const isAtEnd = link.role === "prev" ? rect.x === 0 : rect.x + rect.width > width - 1;
    return { ...shared, origin: [middle, y + lane], exits: isAtEnd ? [side, ...vertical] : vertical };
  });
}

/** A fold in a list carries on the links that leave its two ends. One in a tree points to what hangs under it. */
export function linksOfFold(box: Box, structure: Structure): Source[] {
  const { fold, key, x, y, width, height } = box;
  const below = (fold?.children ?? []).map((node): Source => ({
    key: `above ${node}`,
    from: key,
    tone: "grey",
    box,
    link: { state: "stale", node, address: 0, size: 0, role: "child" },
    exits: [{ x: x + width / 2, y: y + height, direction: 1 }],
  }));
  const along = (["prev", "next"] as const).flatMap((role, end): Source[] => {
    const look = fold?.ends && structure.look(fold.ends[end]);
    const link = look && linksOf(look).find((each) => each.role === role);
    if (!link) return [];
    const exits = [sidePort(box, role, laneOf(box, link, look))];
    return [
      { key: `link ${link.address}`, from: key, link: { ...link, size: 0 }, tone: look.tone, box, exits },
    ];
  });
  return [...below, ...along];
}
