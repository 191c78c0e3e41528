import { isLink } from "../../core/memory/types.ts";
import type { LabScene } from "../labScene.ts";
import { planTravelling } from "../layout/travelling.ts";
import type { Row, Structure } from "../model.ts";
import { Chains, FREE_LIMIT } from "../read/chains.ts";
import { IndexedArray } from "../read/indices.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { variableTags } from "../read/tags.ts";

export const scene: LabScene = { nodesTravel: true, read, plan: planTravelling };

function read(snapshot: Snapshot): Structure {
  const cells = new IndexedArray(snapshot, snapshot.labGlobal("memory"), 2);
  const tail = cells.nextBy(1);
  const chains = new Chains(cells.limit, tail);
  const anchor = cells.anchor("freelist");
  const free = chains.walk(anchor.node, "grey");
  const lists = chains.ledBy(
    snapshot,
    snapshot.userSlots.filter(({ type }) => isLink(type)),
    cells.target,
  );
  const { held, lost } = chains.unreached(snapshot, cells.inUse, cells.lifeOf);
  const strays = cells.strayRow(chains, free.length);
  const rows: Row[] = [
    ...lists,
    ...held,
    { key: "free", label: "freelist", anchor, tone: "grey", nodes: free, limit: FREE_LIMIT },
    ...lost,
  ];
  if (strays) rows.push(strays);
  const wordsOf = (node: number) => [cells.word(node), cells.link(node + 1, "next")];

  return {
    rows,
    nodeAt: cells.nodeAt,
    mentionedBy: cells.nodeOf,
    tags: variableTags(
      snapshot,
      cells.follow,
      rows.map((row) => row.anchor),
    ),
    look: (node) => ({
      name: `cell ${node}, holding ${cells.word(node).text}`,
      cells: wordsOf(node),
      caption: String(node),
      tone: chains.toneOf(node),
      style: chains.toneOf(node) === "red" ? "dashed" : undefined,
    }),
    strips: [
      {
        title: `memory[${cells.limit}]`,
        count: cells.count,
        cellWidth: 50,
        home: (anchor.node ?? 0) / 2,
        indexAt: cells.indexAt,
        tone: (index) => chains.toneOf(index * 2),
        unit: (index) => ({
          node: index * 2,
          heading: "",
          cells: wordsOf(index * 2).map((cell, word) => ({ ...cell, name: String(index * 2 + word) })),
        }),
      },
    ],
    counters: { "in use": snapshot.labInt("inUse"), free: free.length },
  };
}
