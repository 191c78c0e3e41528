import type { Box } from "../layout/block.ts";
import { asideText, hasNames, isReduced, LABEL_TEXT, NOTE_TEXT, valueText } from "../layout/measure.ts";
import { dot, type Group, grown, type Shape, SMALL_TEXT, text, textWidth } from "../marks.ts";
import { type Link, linksOf, type Look } from "../model.ts";
import type { Tone } from "../palette.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { UNSET } from "../read/values.ts";
import {
  cellContent,
  cellFace,
  cutToWidth,
  fittedText,
  isRead,
  isWritten,
  readMark,
  subjectOf,
} from "./cell.ts";
import { baseline, bodyOf, cellRects, laneOf } from "./parts.ts";

export interface NodeState {
  isAtFault: boolean;
  /** A waiting call came through it. */
  isOnPath: boolean;
  hasArrow(link: Link): boolean;
}

const RADIUS = { named: 8, plain: 8, key: 7, round: 16, cell: 0, sector: 0 };

export function drawBox(snapshot: Snapshot, box: Box, state: NodeState): Group {
  const { key, node, look, fold, x, y, form } = box;
  const body = bodyOf({ ...box, x: 0, y: 0 });
  const frame = { kind: "rect", ...body, radius: RADIUS[form], isBox: true } as const;
  if (box.sector) return drawSector(snapshot, box, box.sector.path);
  if (!look) {
    const shapes: Shape[] = [
      { ...frame, fill: "page", stroke: "grey", strokeWidth: 1.25, isDashed: true },
      fittedText(fold?.text ?? "", body, NOTE_TEXT, "muted"),
    ];
    return { key, x, y, opens: fold?.opens, shapes };
  }

  const tone = state.isAtFault ? "red" : look.tone;
  const reduced = isReduced(form) && !look.variable;
  const touches = (test: "isWritten" | "isRead") =>
    look.extent
      ? snapshot[test](look.extent.address, look.extent.size)
      : [...look.cells, ...linksOf(look)].some((part) =>
          snapshot[test](part.address, "size" in part ? part.size : (part.type?.size ?? 0)),
        );
  // A node that is reduced to its key shows a write or a read of any of its members.
  const isAmber = reduced && !state.isAtFault && touches("isWritten");
  const isSolid = look.style === "solid" && !isAmber;
  const isBlank = look.variable || (form === "cell" && look.cells[0].text === UNSET);
  const shapes: Shape[] = [
    {
      ...frame,
      fill: isAmber ? "amber-soft" : isSolid ? tone : isBlank && !state.isAtFault ? "paper" : `${tone}-soft`,
      stroke: isAmber ? "glow" : tone,
      strokeWidth:
        state.isAtFault || state.isOnPath || look.isOnPath ? 3 : isAmber ? 2.5 : form === "cell" ? 1.25 : 1.5,
      isDashed: look.style === "dashed",
    },
    ...drawCells(snapshot, box, look, tone, isSolid, state),
  ];
  if (look.style === "ringed")
    shapes.push({
      kind: "rect",
      ...grown(body, -3),
      radius: RADIUS[form] - 3,
      stroke: tone,
      strokeWidth: 1.25,
    });
  if (reduced && !isAmber && touches("isRead")) shapes.push(readMark(grown(body, 4), RADIUS[form] + 4));
  if (form === "round") shapes.push(...drawAside(snapshot, box, look));
  else shapes.push(...drawLabels(snapshot, box, look, tone));
  return { key, node: look.sameAs ?? node, x, y, shapes };
}

function drawSector(snapshot: Snapshot, { key, look, fold, x, y, width, height }: Box, path: string): Group {
  const [cell] = look?.cells ?? [];
  const rect = { x: 0, y: 0, width, height };
  const tone = look?.tone ?? "grey";
  const isAmber = cell && isWritten(snapshot, cell);
  const shapes: Shape[] = [
    {
      kind: "path",
      path,
      fill: isAmber ? "amber-soft" : `${tone}-soft`,
      stroke: isAmber ? "glow" : tone,
      strokeWidth: isAmber ? 2.5 : 1.25,
      isDashed: !look,
    },
    { kind: "rect", ...rect, radius: 6, subject: cell && subjectOf(cell) },
    ...(cell && !isAmber && isRead(snapshot, cell) ? [readMark(rect, 6)] : []),
    fittedText(
      cell?.text ?? fold?.text ?? "",
      rect,
      valueText("cell"),
      tone === "blue" || isAmber ? "ink" : "muted",
    ),
  ];
  return { key, node: look?.sameAs, opens: fold?.opens, x, y, shapes };
}

function drawCells(
  snapshot: Snapshot,
  box: Box,
  look: Look,
  tone: Tone,
  isSolid: boolean,
  state: NodeState,
): Shape[] {
  const { form, height } = box;
  const placed = cellRects(box);
  return placed.flatMap(({ cell, rect }, index) => {
    const shapes: Shape[] = [];
    if (index > 0)
      shapes.push({ kind: "path", path: `M${rect.x} 0V${height}`, stroke: tone, strokeWidth: 0.75 });
    if (isReduced(form) && placed.length === 1 && !look.variable && !cell.isVacant)
      shapes.push({ kind: "rect", ...grown(rect, -2), radius: RADIUS[form] - 2, subject: subjectOf(cell) });
    else shapes.push(...cellFace(snapshot, cell, rect));
    if (cell.name && hasNames(look, form) && !look.variable)
      shapes.push(
        text(cutToWidth(cell.name, rect.width, SMALL_TEXT), rect.x + rect.width / 2, 11, SMALL_TEXT, "muted"),
      );
    const { link } = cell;
    const middle =
      link && link.state !== "null" && link.state !== "unset" ? laneOf(box, link) : baseline(box);
    const style = {
      size: height < 32 ? Math.min(valueText(form), 14) : valueText(form),
      colour: isWritten(snapshot, cell) ? "glow" : tone,
      ink: isSolid ? "paper" : "ink",
      hasArrow: link !== undefined && state.hasArrow(link),
    } as const;
    return [...shapes, ...cellContent(cell, { ...rect, y: middle - 8, height: 16 }, style)];
  });
}

/** The variable's name, the caption and the badge. */
function drawLabels(snapshot: Snapshot, box: Box, { variable, caption, badge }: Look, tone: Tone): Shape[] {
  const { form, width, height, isTight, headings } = box;
  const shapes: Shape[] = [];
  if (variable)
    shapes.push(text(variable, bodyOf(box).x - box.x - 6, height / 2, LABEL_TEXT, "ink", { anchor: "end" }));
  if (caption && !isTight && !headings) {
    const [x, anchor] = form === "cell" ? ([width / 2, "middle"] as const) : ([1, "start"] as const);
    const words = cutToWidth(caption, box.captionWidth ?? Infinity, SMALL_TEXT);
    shapes.push(
      text(words, x, height + 9, SMALL_TEXT, tone === "red" && form !== "cell" ? tone : "muted", { anchor }),
    );
  }
  if (badge) {
    const radius = Math.max(11, textWidth(badge.text, 14) / 2 + 4);
    const face = {
      ...dot(0, -2, 11, isWritten(snapshot, badge) ? "amber" : tone),
      x: -radius,
      width: radius * 2,
    };
    shapes.push(
      { ...face, stroke: "paper", strokeWidth: 2 },
      text(badge.text, 0, -2, 14, "paper", { isBold: true }),
    );
  }
  return shapes;
}

/** The values beside a tree's node. */
function drawAside(snapshot: Snapshot, { width, height }: Box, look: Look): Shape[] {
  if (!look.aside?.length) return [];
  const isNew = look.aside.some((cell) => isWritten(snapshot, cell));
  return [
    text(asideText(look), width + 6, height / 2, SMALL_TEXT, isNew ? "amber" : "muted", {
      anchor: "start",
      isBold: isNew,
    }),
  ];
}
