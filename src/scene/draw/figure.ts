import { contentsOf, shifted } from "../layout/block.ts";
import { NOTE_TEXT } from "../layout/measure.ts";
import { placePanel } from "../layout/panel.ts";
import { panelWidth } from "../layout/panelSize.ts";
import type { Layout } from "../layout/plan.ts";
import {
  type Drawing,
  type Folded,
  largest,
  overlaps,
  type Rect,
  type Size,
  text,
  textRects,
} from "../marks.ts";
import { type Look, type Link, linksOf, type PanelFrame, type PanelLine, type Structure } from "../model.ts";
import { addressOfVariable } from "../read/frames.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { drawArrows, type Wire } from "./arrows.ts";
import { isRead, isWritten } from "./cell.ts";
import { labelArrows } from "./labels.ts";
import { drawBox, type NodeState } from "./node.ts";
import { drawFrame, drawLine } from "./panel.ts";
import { bodyOf } from "./parts.ts";
import { signsOf } from "./signs.ts";
import { linkOfLine, linksOfFold, linksOfNode } from "./sources.ts";
import { drawTags } from "./tags.ts";

// Draws the figure at one step. In go the structure as it stands and the layout of the step's window. Out
// come boxes, then the arrows between them, then the signs and tags, which take what room is left.

export interface Figure {
  drawing: Drawing;
  /** Every link that can be seen. */
  links: Link[];
  /** What a pointer might be asked about. */
  nodes: { node: number; name: string; isCell?: boolean }[];
  description: string[];
  /** Where a node, or the fold that hides it, lies. */
  rectOf(node: number | undefined): Rect | undefined;
}

/** The part of the drawing that can be seen at once. */
interface View extends Size {
  panelColumns: number;
}

export function drawFigure(
  snapshot: Snapshot,
  structure: Structure,
  layout: Layout,
  view: View,
  opened: Set<Folded>,
): Figure {
  const { boxes, labels, description } = shifted(
    contentsOf(layout.packing.blocks, structure),
    layout.margins.left,
    layout.margins.top,
  );
  const byNode = new Map(boxes.map((box) => [box.node, box]));
  const boxOf = (node: number | undefined) =>
    node === undefined ? undefined : (byNode.get(node) ?? boxes.find(({ fold }) => fold?.hides(node)));

  // A variable that leads a structure is drawn there, not in its frame.
  const panel = (structure.panel ?? []).flatMap((frame) => {
    const lines = frame.lines.filter(({ node }) => !byNode.get(node)?.look?.variable);
    return frame.key === "top" && lines.length === 0 ? [] : [{ ...frame, lines }];
  });
  const pointedAt = new Set(
    [
      ...panel.flatMap(({ lines }) => lines.map(({ cell }) => cell.link)),
      ...boxes.flatMap(({ look }) => (look ? linksOf(look) : [])),
    ].map((link) => link?.node),
  );
  const frames = placePanel(panel, {
    width: panelWidth(snapshot.recording),
    height: layout.isBelowStack ? layout.margins.top : view.height,
    columns: view.panelColumns,
    isAlone: layout.packing.blocks.length === 0,
    opened,
    isPointedAt: ({ node, cell }) =>
      pointedAt.has(node) || (cell.link?.node !== undefined && !cell.link.isImplied),
    isBusy: ({ cell }) => isWritten(snapshot, cell) || isRead(snapshot, cell),
  });
  const lines = frames.flatMap((frame) => frame.lines);
  const lineOf = (node: number | undefined) => lines.find((line) => line.node === node);
  const rectOf = (node: number | undefined) => lineOf(node) ?? boxOf(node);

  const sources = [
    ...boxes.flatMap((box) => (box.look ? linksOfNode(box) : linksOfFold(box, structure))),
    ...lines.flatMap(linkOfLine),
  ];
  const wires = sources.flatMap((source): Wire[] => {
    const { link, box } = source;
    // A pointer from one variable to another always has an arrow, since a frame has no room for tags.
    const target = link.isImplied ? ("cell" in box ? lineOf(link.node) : undefined) : rectOf(link.node);
    return target && !(link.size === 0 && target === box) ? [{ ...source, target }] : [];
  });
  const wired = new Set(wires.map(({ link }) => link.address));
  const onPath = new Set(
    wires.flatMap(({ link, box, target }) => (link.isOnPath && link.role !== "edge" ? [box, target] : [])),
  );
  // An overrun is no fault of the first cell of its array. It has a tag at the end that it passed.
  const atFault = new Set(
    snapshot.recording.findings.flatMap(({ step, address, kind, overrun }) =>
      step === snapshot.step &&
      address &&
      kind !== "leak" &&
      !(overrun && boxOf(structure.nodeAt(address))?.form === "cell")
        ? (structure.nodeAt(address) ?? [])
        : [],
    ),
  );
  // A use after free names its block. In an array, the element at fault is the one under the tag that was read.
  for (const { step, kind, address = NaN } of snapshot.recording.findings) {
    if (step !== snapshot.step || kind !== "use-after-free") continue;
    const used = structure.tags.find(
      ({ target, variable = NaN }) =>
        target.state === "dangling" &&
        boxOf(target.node)?.form === "cell" &&
        snapshot.isRead(addressOfVariable(variable) ?? NaN, 8),
    );
    if (!used) continue;
    atFault.delete(structure.nodeAt(address) ?? NaN);
    atFault.add(used.target.node ?? NaN);
  }
  const stateOf = (box: Rect & { node?: number; look?: Look }): NodeState => ({
    isAtFault: atFault.has(box.look?.sameAs ?? box.node ?? NaN),
    isOnPath: onPath.has(box),
    hasArrow: ({ address }) => wired.has(address),
  });

  if (boxes.length + labels.length + frames.length === 0) {
    const words = text("Nothing is in memory at this step.", 0, 0, NOTE_TEXT, "muted", { anchor: "start" });
    labels.push({ key: "empty", x: 16, y: 32, shapes: [words] });
  }
  const nodeGroups = boxes.map((box) => drawBox(snapshot, box, stateOf(box)));
  const outerText = [
    ...labels.flatMap((group) => (group.chip ? [] : textRects(group))),
    ...labels.flatMap(({ x, y, shapes }) =>
      shapes.flatMap((shape) =>
        shape.kind === "rect" ? [{ ...shape, x: x + shape.x, y: y + shape.y }] : [],
      ),
    ),
    ...nodeGroups.flatMap((group, index) =>
      textRects(group).filter((rect) => !overlaps(rect, bodyOf(boxes[index]))),
    ),
  ];
  const content = {
    width: Math.max(
      layout.margins.left + layout.packing.width,
      largest(outerText.map(({ x, width }) => x + width)),
    ),
    height: Math.max(
      layout.margins.top + layout.packing.height,
      largest(frames.map(({ y, height }) => y + height + 8)),
    ),
  };
  // Arrows and tags may use what room is spare.
  const size = { width: Math.max(content.width, view.width), height: Math.max(content.height, view.height) };
  const grid = { width: size.width - (size.width % 8), height: size.height - (size.height % 8) };
  const arrows = drawArrows(snapshot, wires, { boxes, frames, labels: outerText }, grid);
  const tags = structure.tags.flatMap((tag) => {
    const { node = NaN } = tag.target;
    if (byNode.get(tag.variable ?? NaN)?.look?.variable) return [];
    const aliases = tag.edge ? [] : (structure.aliasesOf?.(node, tag.axis ?? "row") ?? []);
    const isAtFault = tag.isAtFault ?? atFault.has(node);
    return [boxOf(node), ...aliases.map((alias) => byNode.get(alias))].flatMap((box) =>
      box ? [{ tag, box, isAtFault }] : [],
    );
  });
  const badges = boxes.flatMap(({ look, x, y }) =>
    look?.badge ? [{ x: x - 12, y: y - 14, width: 24, height: 24 }] : [],
  );
  const taken = [...boxes, ...frames, ...outerText, ...badges];
  boxes.forEach((box, index) => {
    for (const { rect, shapes } of signsOf(snapshot, box, taken, arrows)) {
      nodeGroups[index].shapes.push(...shapes);
      taken.push(rect);
    }
  });
  const weights = labelArrows(arrows, taken);
  const links = sources.map(({ link }) => link).filter(({ size: bytes }) => bytes > 0);
  return {
    drawing: {
      ...size,
      groups: [
        ...frames.map(drawFrame),
        ...labels,
        ...lines.map((line) => drawLine(snapshot, line, stateOf(line))),
        ...nodeGroups,
      ],
      arrows,
      tags: [...weights.groups, ...drawTags(tags, [...taken, ...weights.rects], arrows, size)],
    },
    links,
    nodes: [
      ...boxes.flatMap(({ node, look, form }) =>
        node !== undefined && look && form !== "sector" && (!look.variable || pointedAt.has(node))
          ? [{ node, name: look.name, isCell: form === "cell" }]
          : [],
      ),
      ...lines
        .filter(({ node }) => links.some((link) => link.node === node))
        .map(({ node, name }) => ({ node, name })),
    ],
    description: [...(structure.panel ?? []).flatMap(describeFrame), ...description],
    rectOf,
  };
}

function describeLine({ name, cell: { text: value, link }, outline }: PanelLine): string {
  if (outline?.heading === "lambda") return `${name} is a lambda`;
  if (outline?.heading) return `${name} is an object of class ${outline.heading}`;
  if (value.startsWith("refers to ")) return `${name} ${value.replace("refers", "is a reference")}`;
  const verb = link?.hold === "owns" ? "owns " : link?.hold === "weak" ? "points weakly to " : "points to ";
  return `${name} ${value.replace(/^(→)?\s?/, (_, arrow) => (arrow ? verb : "is "))}`;
}

function describeFrame({ key, title, calls, lines }: PanelFrame): string[] {
  if (calls) return [`${calls} more calls.`];
  if (key === "top" && lines.length === 0) return [];
  const values = lines.filter(({ outline }) => outline?.heading !== "base").map(describeLine);
  return [`${title}: ${values.join(", ") || "no variables"}.`];
}
