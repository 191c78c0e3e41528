import type { Edge, Forest } from "../../model.ts";

/** An edge that would close a cycle or give a node a second parent is still drawn, but holds nothing up. */
export function binaryForest(nodes: number[], childrenOf: (node: number) => number[]): Forest {
  const members = new Set(nodes);
  const named = new Set(nodes.flatMap(childrenOf));
  const edges = new Map<number, Edge>();
  const placed = new Set<number>();
  for (const root of [...nodes.filter((node) => !named.has(node)), ...nodes]) {
    const waiting = placed.has(root) ? [] : [root];
    placed.add(root);
    for (const parent of waiting)
      for (const [side, child] of childrenOf(parent).entries()) {
        if (!members.has(child) || placed.has(child)) continue;
        placed.add(child);
        edges.set(child, { parent, side });
        waiting.push(child);
      }
  }
  return { nodes: [...placed], edges, isBinary: () => true };
}
