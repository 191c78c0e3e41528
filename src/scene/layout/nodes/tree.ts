import { hierarchy, tree } from "d3-hierarchy";
import { GRID, largest, roundUp, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import type { Edge, Look } from "../../model.ts";
import { type Block, countText, type Fit, type Fold, FULL_LIMIT, TAG_ROOM } from "../block.ts";
import type { Seat } from "./fold.ts";
import { inOrderPlaces } from "./inOrder.ts";
import { asideText, foldWidth, largestSize, POINTER_WIDTH } from "../measure.ts";
import type { MergedForest } from "../windows/merge.ts";
import { boxesOf, namesOf, type PlacedSeat, TURN } from "./row.ts";
import type { Survey } from "../windows/survey.ts";
import type { Part } from "../waiting.ts";

// A tidy tree of keys. A large one keeps its top and the nodes around the action, and each connected piece
// of the rest becomes one fold.

/** A node or a fold with what hangs under it. One with no seat holds the place of a missing child. */
interface Branch {
  seat?: Seat;
  children: Branch[];
}

const MOST_AT_TOP = 15;
/** A tree of more nodes than this folds at once if its leaves alone are too wide. */
const FEW = 31;
const LEAST_PITCH = 32;
const LEVEL = { named: 72, plain: 64, key: 56 };
const SPACING = { named: 24, plain: 16, key: 8 };

/** Where room is short, the levels close up, and the variable that holds the root is only a tag on it. */
const isTight = ({ limit }: Fit) => limit < FULL_LIMIT;

export function treeParts(survey: Survey, forest: MergedForest, heads: Map<number, number>): Part[] {
  const { roots, edges } = forest;
  const children = new Map<number, number[]>();
  for (const [node, { parent }] of edges)
    (children.get(parent) ?? children.set(parent, []).get(parent))?.push(node);
  const sideOf = (node: number) => edges.get(node)?.side ?? 0;
  for (const siblings of children.values()) siblings.sort((a, b) => sideOf(a) - sideOf(b));

  const explaining = roots.find((root) => children.has(root)) ?? roots[0];

  return roots.map((root) => {
    const nodes = [root];
    for (const node of nodes) nodes.push(...(children.get(node) ?? []));
    const members = new Set(nodes);
    const leaves = nodes.filter((node) => !children.has(node)).length;
    const isBinary = forest.isBinary(root);
    return {
      first: root,
      holds: (wanted) => [...wanted].some((node) => members.has(node)),
      arrange(fit) {
        const isFolded =
          nodes.length > fit.limit * 1.5 || (nodes.length > FEW && leaves * LEAST_PITCH > fit.room.width);
        const shown = isFolded ? worthShowing(nodes, members, edges, fit) : members;
        const branch = foldedTree(root, children, shown, isBinary ? sideOf : undefined);
        return {
          ...treeBlock(
            survey,
            {
              root: branch,
              head: isTight(fit) ? undefined : heads.get(root),
              isBinary,
              explainsAside: root === explaining,
            },
            fit,
          ),
          isFolded,
        };
      },
    };
  });
}

function worthShowing(
  nodes: number[],
  members: Set<number>,
  edges: Map<number, Edge>,
  fit: Fit,
): Set<number> {
  const shown = new Set(
    nodes.slice(0, Math.min(2 ** Math.floor(Math.log2(fit.limit / 2 + 1)) - 1, MOST_AT_TOP) || 1),
  );
  for (const node of fit.active) {
    if (!members.has(node)) continue;
    shown.add(node);
    if (fit.limit >= 6) shown.add(edges.get(node)?.parent ?? node);
  }
  for (const node of fit.opened) if (members.has(node)) shown.add(node);
  return shown;
}

function foldedTree(
  root: number,
  children: Map<number, number[]>,
  shown: Set<number>,
  sideOf?: (node: number) => number,
): Branch {
  const branchAt = (node: number): Branch => {
    const hidden = shown.has(node) ? [] : [node];
    const below: number[] = [];
    for (const each of hidden)
      for (const child of children.get(each) ?? []) (shown.has(child) ? below : hidden).push(child);
    if (hidden.length > 1)
      return { seat: { id: -1 - node, fold: foldOf(hidden, below) }, children: below.map(branchAt) };
    const own = children.get(node) ?? [];
    const branches = own.map(branchAt);
    if (sideOf && own.length === 1) branches.splice(1 - sideOf(own[0]), 0, { children: [] });
    return { seat: { id: node }, children: branches };
  };
  return branchAt(root);
}

function foldOf(hidden: number[], below: number[]): Fold {
  return {
    text: countText(hidden.length),
    opens: hidden.slice(0, MOST_AT_TOP),
    children: below,
    hides: (node) => hidden.includes(node),
  };
}

interface TreePlan {
  root: Branch;
  head?: number;
  isBinary: boolean;
  /** Of several trees, only one says what stands beside the keys. */
  explainsAside: boolean;
}

function treeBlock(survey: Survey, { root, head, isBinary, explainsAside }: TreePlan, fit: Fit): Block {
  const top = hierarchy(root);
  const seats = top.descendants().flatMap(({ data }) => data.seat ?? []);
  const looksOf = survey.looksOf([...seats.map(({ id }) => id), head ?? -1]);
  const widthOf = ({ seat }: Branch) =>
    seat?.fold ? foldWidth(seat.fold.text) : roundUp(largestSize(looksOf(seat?.id ?? -1), "round").width, 16);
  const asideOf = ({ seat }: Branch) =>
    roundUp(largest(looksOf(seat?.id ?? -1).map((look) => textWidth(asideText(look), SMALL_TEXT))));
  const spacing = SPACING[fit.nodes] + GRID;
  const distance = (left: Branch, right: Branch) =>
    (widthOf(left) + widthOf(right)) / 2 + asideOf(left) + spacing;
  const level = LEVEL[fit.nodes] - (isTight(fit) ? GRID : 0) - (fit.limit <= 16 && isBinary ? GRID : 0);
  const places = isBinary
    ? inOrderPlaces(top, ({ seat }) => !seat, level < 48 || fit.nodes !== "key" ? 32 : 24, distance)
    : new Map(
        tree<Branch>()
          .nodeSize([1, 1])
          .separation((a, b) => Math.max(distance(a.data, b.data), distance(b.data, a.data)))(top)
          .descendants()
          .map((node) => [node, node.x]),
      );

  const headSize = head === undefined ? undefined : largestSize(looksOf(head), "plain");
  const indent = TAG_ROOM + (headSize ? 56 : GRID);
  const placed = top.descendants().flatMap((node) => {
    const { data, depth } = node;
    const width = widthOf(data);
    const at = {
      x: Math.round((places.get(node) ?? 0) / GRID) * GRID - width / 2,
      y: depth * level + indent,
    };
    return data.seat ? [{ seat: data.seat, ...at, width, height: 32, aside: asideOf(data) }] : [];
  });
  const heads: PlacedSeat[] =
    head !== undefined && headSize
      ? [
          {
            seat: { id: head },
            x: placed[0].x + (placed[0].width + POINTER_WIDTH) / 2 - headSize.width,
            y: TAG_ROOM,
            ...headSize,
          },
        ]
      : [];
  const rootLooks = looksOf(root.seat?.id ?? -1);
  const legendWidth = roundUp(
    largest(rootLooks.map((look) => textWidth(legendOf(look, explainsAside), SMALL_TEXT))),
  );
  const margin = seats.length > 1 ? TURN : 2 * GRID;
  const left = Math.min(...[...placed, ...heads].map(({ x }) => x)) - margin;
  for (const each of [...placed, ...heads]) each.x -= left;
  const bottom = largest(placed.map(({ y }) => y)) + 32 + 24;

  return {
    width: Math.max(
      largest(placed.map(({ x, width, aside }) => x + width + aside)) + margin,
      legendWidth + TURN,
    ),
    height: bottom + (legendWidth > 0 ? 16 : 0),
    isCentred: true,
    contents(structure) {
      const boxes = boxesOf(placed, structure, "round");
      const [headBox] = boxesOf(heads, structure, "plain");
      const look = boxes[0]?.look;
      const legend = look ? legendOf(look, explainsAside) : "";
      const shapes = [
        text(legend, 0, 0, SMALL_TEXT, look?.tone === "red" ? "red" : "muted", { anchor: "start" }),
      ];
      const hasLegend = legend && textWidth(legend, SMALL_TEXT) <= legendWidth;
      const inOrder = boxes.toSorted((a, b) => a.x + a.width / 2 - b.x - b.width / 2);
      return {
        boxes: [...(headBox ? [headBox] : []), ...boxes],
        labels: hasLegend ? [{ key: `legend ${root.seat?.id}`, x: TURN, y: bottom + 6, shapes }] : [],
        description:
          boxes.length > 0
            ? [`${headBox?.look?.variable ?? "Tree"}, from left to right: ${namesOf(inOrder)}.`]
            : [],
      };
    },
  };
}

/** What became of the tree, and what the small values beside its keys are. */
function legendOf({ caption, aside = [] }: Look, explainsAside: boolean): string {
  const names = aside.map(({ name }) => name).join(", ");
  return [caption, explainsAside && names && `beside each key: ${names}`].filter(Boolean).join(" · ");
}
