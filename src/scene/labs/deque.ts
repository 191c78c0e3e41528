import { INT, type StructType } from "../../core/memory/types.ts";
import type { LabScene } from "../labScene.ts";
import { planTravelling } from "../layout/travelling.ts";
import type { Cell, Link, Row, Structure, Tag } from "../model.ts";
import { Chains, FREE_LIMIT } from "../read/chains.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { pageOf } from "../read/page.ts";
import { freedInSight, Pointers } from "../read/pointers.ts";
import { variableTags } from "../read/tags.ts";

const PREV = 0;
const NEXT = 8;
const SLOTS = 16;
const MOST_SLOTS = 8;

export const scene: LabScene = { nodesTravel: true, read, plan: planTravelling, nameOf };

function nameOf({ heap, recording: { labels, blocks } }: Snapshot, block: number): string | undefined {
  return labels[blocks.label[block]].name === "chunk" ? `chunk ${heap.ordinal(block) + 1}` : undefined;
}

function read(snapshot: Snapshot): Structure {
  const { memory, recording } = snapshot;
  const { base } = recording.blocks;
  const size = Number(recording.settings.chunk);
  const pointers = new Pointers(snapshot);
  const chains = new Chains(base.length, pointers.nextBy(NEXT));
  const isChunk = (block: number) => recording.labels[recording.blocks.label[block]].name === "chunk";
  const listOf = (name: string) => {
    const { address, type } = snapshot.labGlobal(name);
    const [front, back, length] = (type as StructType).fields.map(({ offset }) => address + offset);
    return {
      front: pointers.link(front, "next"),
      back: pointers.link(back, "next"),
      length: memory.int(length),
    };
  };
  const [chunks, cache] = [listOf("chunks"), listOf("cache")];
  const inUse = chains.walk(chunks.front.node, "blue");
  const cached = chains.walk(cache.front.node, "grey");
  const loose = chains.rest(snapshot.liveBlocks().filter(isChunk), () => "plain").flat();
  const freed = freedInSight(snapshot, pointers, 3).filter(isChunk);
  const rows: Row[] = [
    { key: "chunks", label: "chunks", anchor: chunks.front, tone: "blue", nodes: inUse, limit: 8 },
    {
      key: "cache",
      label: "cache",
      anchor: cache.front,
      tone: "grey",
      nodes: cached,
      limit: FREE_LIMIT,
      note: `${cache.length} of ${recording.settings.keep}`,
    },
  ];
  if (loose.length > 0) rows.push({ key: "loose", label: "in hand", nodes: loose, isLoose: true });
  if (freed.length > 0)
    rows.push({ key: "freed", label: "freed", tone: "grey", nodes: freed, isLoose: true });

  const ends = [
    ["tail", "first", chunks.front.node],
    ["head", "last", chunks.back.node],
  ] as const;
  const tags = ends.flatMap(([end, index, node]): Tag[] => {
    if (node === undefined) return [];
    const slot = snapshot.labInt(index);
    const isWritten = snapshot.isWritten(snapshot.labGlobal(index).address, 4);
    return [
      {
        text: `${end} · ${index} ${slot}`,
        isWritten,
        target: { state: "points", node, inside: base[node] + SLOTS + slot * 4 },
      },
    ];
  });
  /** A wide chunk shows the slots around the end that lies in it. */
  const slotsOf = (block: number, most: number): Cell[] => {
    const active =
      block === chunks.back.node
        ? snapshot.labInt("last")
        : block === chunks.front.node
          ? snapshot.labInt("first")
          : 0;
    return pageOf(
      { address: base[block] + SLOTS, elementSize: 4, length: size },
      active,
      most,
      (address, index) => {
        const isVacant = memory.isPoisoned(address);
        return {
          ...pointers.cell(address, INT, size > most ? String(index) : undefined),
          isVacant,
          ...(isVacant && { text: "·" }),
        };
      },
    );
  };
  const linksOf = (block: number): Link[] =>
    snapshot.isLive(block)
      ? [pointers.link(base[block] + NEXT, "next"), pointers.link(base[block] + PREV, "prev")]
      : [];
  const slotRows = Math.min(size, 4);

  return {
    rows,
    tags: [
      ...tags,
      ...variableTags(
        snapshot,
        pointers.follow,
        rows.map((row) => row.anchor),
      ),
    ],
    nodeAt: pointers.nodeAt,
    mentionedBy: pointers.mentionedBy,
    look(block) {
      if (!snapshot.isBorn(block)) return undefined;
      const cells = slotsOf(block, MOST_SLOTS);
      const values = cells.filter(({ isVacant }) => !isVacant).map(({ text }) => text);
      const shared = {
        name: `${nameOf(snapshot, block)}, holding ${values.join(" ") || "nothing"}`,
        cells,
        links: linksOf(block),
        caption: nameOf(snapshot, block),
      };
      return snapshot.isLive(block)
        ? { ...shared, tone: chains.toneOf(block) }
        : { ...shared, tone: "grey", style: "dashed" };
    },
    strips: [
      {
        ...pointers.heapStrip(
          (block) => chains.toneOf(block),
          (block) => {
            if (!isChunk(block)) return { cells: [], footing: "script's" };
            const field = pointers.fieldsOf(block);
            return {
              cells: [field("prev"), field("next"), ...slotsOf(block, slotRows).filter(({ span }) => !span)],
              footing: snapshot.isLive(block) ? nameOf(snapshot, block) : "freed",
            };
          },
        ),
        rowNames: [
          "prev",
          "next",
          ...Array.from({ length: slotRows }, (_, index) => (size > slotRows ? "slot" : `slot ${index}`)),
        ],
        cellWidth: 104,
      },
    ],
    counters: {
      size: snapshot.labInt("elementCount"),
      allocations: snapshot.labInt("chunksAllocated"),
      freed: snapshot.labInt("chunksFreed"),
      "cache hits": snapshot.labInt("cacheHits"),
    },
  };
}
