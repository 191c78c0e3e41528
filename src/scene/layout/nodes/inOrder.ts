import type { HierarchyNode } from "d3-hierarchy";
import { GRID, roundUp } from "../../marks.ts";

/**
 * The middle of each node of a binary tree, from left to right in order. Every node is then to the right of
 * its whole left subtree, so the arrows of a rotation point the right way while the nodes still wait, and the
 * motion that follows is only up and down. A general tidy tree gives neither.
 *
 * Nodes go as far left as they can: `step` past the one before them in order, and `distance` past the one
 * before them on their level. Each parent then moves toward the middle of its children.
 */
export function inOrderPlaces<Datum>(
  root: HierarchyNode<Datum>,
  isGap: (datum: Datum) => boolean,
  step: number,
  distance: (left: Datum, right: Datum) => number,
): Map<HierarchyNode<Datum>, number> {
  const order: HierarchyNode<Datum>[] = [];
  const visit = (node: HierarchyNode<Datum>) => {
    const children = node.children ?? [];
    children.slice(0, children.length >> 1).forEach(visit);
    if (!isGap(node.data)) order.push(node);
    children.slice(children.length >> 1).forEach(visit);
  };
  visit(root);

  const places = new Map<HierarchyNode<Datum>, number>();
  const at = (node: HierarchyNode<Datum> | undefined) => (node && places.get(node)) ?? NaN;
  const lastOnLevel: HierarchyNode<Datum>[] = [];
  const nextOnLevel = new Map<HierarchyNode<Datum>, HierarchyNode<Datum>>();
  order.forEach((node, index) => {
    const before = lastOnLevel[node.depth];
    const clear = before ? at(before) + distance(before.data, node.data) : 0;
    places.set(node, roundUp(Math.max(index > 0 ? at(order[index - 1]) + step : 0, clear)));
    if (before) nextOnLevel.set(before, node);
    lastOnLevel[node.depth] = node;
  });
  for (let index = order.length - 2; index >= 0; index--) {
    const node = order[index];
    const [left, right] = (node.children ?? []).map(at);
    const beside = nextOnLevel.get(node);
    const limit = Math.min(
      at(order[index + 1]) - step,
      beside ? at(beside) - distance(node.data, beside.data) : Infinity,
    );
    // A node without two children closes up to its successor, if that is its parent or its child.
    const isAttached = node.parent === order[index + 1] || order[index + 1].parent === node;
    const wanted = left + right >= 0 ? (left + right) / 2 : isAttached && !(left >= 0) ? limit : 0;
    places.set(node, Math.max(at(node), Math.floor(Math.min(wanted, limit) / GRID) * GRID));
  }
  return places;
}
