import { isLink } from "../../core/memory/types.ts";
import { DATA, ID, NEXT, PREVIOUS, SIZE } from "../../core/structures/lookupQueue/node.ts";
import type { LabScene } from "../labScene.ts";
import { planTravelling } from "../layout/travelling.ts";
import type { Cell, Look, Row, Structure } from "../model.ts";
import { Chains, FREE_LIMIT } from "../read/chains.ts";
import { IndexedArray } from "../read/indices.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { variableTags } from "../read/tags.ts";
import { shorten } from "../read/values.ts";

const MOST_DATA_ROWS = 4;

export const scene: LabScene = { nodesTravel: true, read, plan: planTravelling };

function read(snapshot: Snapshot): Structure {
  const blockSize = Number(snapshot.recording.settings.block);
  const blocks = new IndexedArray(snapshot, snapshot.labGlobal("memory"), blockSize);
  const next = blocks.nextBy(NEXT);
  const chains = new Chains(blocks.limit, (node) => (blocks.lifeOf(node) ? next(node) : -1));
  const [freeList, first, last] = ["freeList", "listFirst", "listLast"].map((name) => blocks.anchor(name));
  const free = chains.walk(freeList.node, "grey", blocks.nextBy(ID));
  const queue = chains.walk(first.node, "blue");
  const owned = snapshot.userSlots.filter(({ type }) => isLink(type));
  const lists = chains.ledBy(snapshot, owned, blocks.target, 1).filter(({ nodes }) => nodes.length > 0);
  const { held, lost } = chains.unreached(snapshot, blocks.inUse, blocks.lifeOf);
  const strays = blocks.strayRow(chains, free.length);
  const rows: Row[] = [
    { key: "queue", label: "listFirst", anchor: first, tone: "blue", nodes: queue },
    ...lists,
    ...held,
    { key: "free", label: "freeList", anchor: freeList, tone: "grey", nodes: free, limit: FREE_LIMIT },
    ...lost,
  ];
  if (strays) rows.push(strays);

  const look = (node: number): Look => {
    const tone = chains.toneOf(node);
    const id = blocks.word(node + ID, "id");
    const extent = { address: id.address, size: blockSize * 4 };
    const shared = {
      extent,
      caption: String(node),
      tone,
      style: tone === "red" ? ("dashed" as const) : undefined,
    };
    if (!blocks.lifeOf(node)) {
      const unused = { address: id.address, text: "free" };
      return {
        ...shared,
        name: `free block ${node}`,
        cells: strays?.nodes.includes(node) ? [unused] : [unused, blocks.link(node + ID, "next")],
      };
    }
    const length = Math.min(Math.max(Number(blocks.word(node + SIZE).text), 0), blockSize - DATA, 8);
    const data = Array.from({ length }, (_, index) => blocks.word(node + DATA + index).text).join(" ");
    const cells: Cell[] = [
      blocks.link(node + PREVIOUS, "prev", "prev"),
      id,
      { address: id.address + DATA * 4, name: "data", text: shorten(data, 9) },
      blocks.link(node + NEXT, "next", "next"),
    ];
    return { ...shared, name: `block ${node}, id ${id.text}`, cells, key: [id] };
  };
  const dataRows = Math.min(blockSize - DATA, MOST_DATA_ROWS);
  const wordsOf = (node: number) =>
    Array.from({ length: DATA + dataRows }, (_, word) => {
      const isLinkWord = blocks.lifeOf(node) ? word === PREVIOUS || word === NEXT : word === ID;
      return isLinkWord ? blocks.link(node + word, "other") : blocks.word(node + word);
    });

  return {
    rows,
    look,
    nodeAt: blocks.nodeAt,
    mentionedBy: blocks.nodeOf,
    tags: [
      ...(last.node === undefined
        ? []
        : [{ text: "listLast", target: last, isWritten: snapshot.isWritten(last.address, 4) }]),
      ...variableTags(
        snapshot,
        blocks.follow,
        rows.map((row) => row.anchor),
      ),
    ],
    strips: [
      {
        title: `memory[${snapshot.recording.settings.words}]`,
        count: blocks.count,
        rowNames: [
          "id",
          "previous",
          "next",
          "size",
          ...Array.from({ length: dataRows }, (_, index) => `data ${index}`),
        ],
        cellWidth: 92,
        indexAt: blocks.indexAt,
        tone: (index) => chains.toneOf(index * blockSize),
        unit: (index) => ({
          node: index * blockSize,
          heading: `${index * blockSize}–${(index + 1) * blockSize - 1}`,
          cells: wordsOf(index * blockSize),
        }),
      },
    ],
    counters: { queued: queue.length, "in use": blocks.inUse.length, free: free.length },
  };
}
