import { BlockKind } from "../../core/memory/blocks.ts";
import { formatPointer } from "../../core/memory/pointer.ts";
import type { LabScene, Look, PanelFrame, Row, Structure } from "../model.ts";
import { ownerTone, type Tone } from "../palette.ts";
import { shortened, userFrames } from "../read/frames.ts";
import type { Moment } from "../read/moment.ts";
import { freedInSight, Pointers } from "../read/pointers.ts";
import { shorten } from "../read/values.ts";
import { Cells } from "./c/cells.ts";
import { rowsOf } from "./c/rows.ts";
import { variablesStrip } from "./c/variables.ts";
import { type Thing, Things } from "./c/things.ts";

export const scene: LabScene = { nodesTravel: false, read };

function read(moment: Moment): Structure {
  const { memory, recording, heap } = moment;
  const frames = userFrames(moment, "globals");
  const things = new Things(moment, frames);
  const pointers = new Pointers(moment, things);
  const { rows, doubled } = rowsOf(moment, things);
  const cells = new Cells(moment, pointers, doubled);
  for (const row of rows.slice(0, 64)) {
    const [first] = row.nodes;
    if (moment.isLost(first) && !row.depths)
      Object.assign(row, { tone: "red", note: moment.lossNote(first) } satisfies Partial<Row>);
  }
  const freed = freedInSight(moment, pointers);
  if (freed.length > 0) rows.push({ key: "freed", nodes: freed, isLoose: true });

  // Hues follow the type, since a node's list can change with every pointer that is written.
  const hues = [
    ...new Set(
      recording.labels.flatMap(({ type, name }) =>
        name === "block" && type ? [type.kind === "struct" ? type.name : ""] : [],
      ),
    ),
  ];
  const toneOf = ({ block, address, type }: Thing): Tone => {
    if ((block && !moment.isLive(block)) || memory.isPoisoned(address)) return "grey";
    if (moment.isLost(block) || moment.isInLostCell(address)) return "red";
    return block || type.kind === "struct"
      ? ownerTone(Math.max(hues.indexOf(type.kind === "struct" ? type.name : ""), 0))
      : "plain";
  };
  const look = (node: number): Look | undefined => {
    const thing = things.get(node);
    if (!thing) return undefined;
    const tone = toneOf(thing);
    const isFreed = thing.block !== 0 && !moment.isLive(thing.block);
    // What a freed block pointed to no longer matters.
    const own = cells
      .ofNode(thing)
      .map((cell) =>
        isFreed && cell.link
          ? { ...cell, link: { ...cell.link, node: undefined, state: "points" as const } }
          : cell,
      );
    const values = own.filter(({ link }) => !link).map(({ text }) => text);
    const caption = isFreed ? "freed" : shorten(thing.name, 16);
    return {
      name: `${values.join(", ") || "node"} at ${thing.name}${isFreed ? ", freed" : ""}`,
      cells: own,
      caption,
      tone,
      style: isFreed || tone === "red" ? "dashed" : undefined,
    };
  };

  const lineNodes = new Set([...things.lines.values()].flat().map(({ node }) => node));
  const panel = frames.map((frame): PanelFrame => {
    const lines = (things.lines.get(frame) ?? []).map(({ node, name, address, type }) => {
      const cell = pointers.cell(address, type);
      const target = cell.link?.node;
      // A passing local is a tag on its node, which keeps the picture clear of short-lived arrows.
      const isTag = !frame.isLasting && target !== undefined && !lineNodes.has(target) && !name.includes(".");
      return { node, name, cell: isTag ? { ...cell, link: undefined } : cell };
    });
    return { ...frame, lines: shortened(lines) };
  });

  const blocks = pointers.heapStrip(
    (block) => toneOf(things.wholeBlock(block)),
    (block) => ({
      cells: cells.inMemory(things.wholeBlock(block)),
      heading: `${formatPointer(recording.blocks.base[block])}${moment.isLive(block) ? "" : " freed"}`,
    }),
  );
  return {
    rows,
    look,
    panel: panel.filter(({ key, lines }) => key !== "top" || lines.length > 0),
    nodeAt: things.at,
    mentionedBy: pointers.mentionedBy,
    follow: pointers.follow,
    strips: [
      variablesStrip(frames, things, cells, toneOf),
      ...(heap.blocks.length > 0 ? [{ ...blocks, showsBytes: true }] : []),
    ],
    counters: countersOf(moment),
  };
}

function countersOf(moment: Moment): Structure["counters"] {
  const { heap, step, recording } = moment;
  const [allocations, freed] = [heap.bornBy(step), heap.freedBy(step)];
  const hasPool = recording.routines.some(({ isAllocator }) => isAllocator);
  return {
    ...(hasPool && { "taken from the pool": moment.liveBlocks(BlockKind.cell).length }),
    ...(heap.blocks.length > 0 && { "blocks in use": moment.liveBlocks().length, allocations, freed }),
  };
}
