import { BlockKind } from "../../core/memory/blocks.ts";
import { countUpTo } from "../../core/memory/column.ts";
import { formatPointer } from "../../core/memory/pointer.ts";
import type { LabScene, Look, Structure } from "../model.ts";
import { ownerTone, type Tone } from "../palette.ts";
import { userFrames } from "../read/frames.ts";
import type { Moment } from "../read/moment.ts";
import { freedInSight, Pointers } from "../read/pointers.ts";
import { shorten } from "../read/values.ts";
import { Cells } from "./c/cells.ts";
import { panelOf } from "./c/panel.ts";
import { rowsOf } from "./c/rows.ts";
import { variablesStrip } from "./c/variables.ts";
import { isMatrixRow, type Thing, Things } from "./c/things.ts";

export const scene: LabScene = { nodesTravel: false, title: "As boxes", read };

function read(moment: Moment): Structure {
  const { memory, recording, heap } = moment;
  const frames = userFrames(moment, "globals");
  const things = new Things(moment, frames);
  const pointers = new Pointers(moment, things);
  const shapes = rowsOf(moment, things);
  const { rows } = shapes;
  const cells = new Cells(moment, pointers, shapes);
  const lostRows = rows
    .slice(0, 64)
    .filter(({ nodes }) => nodes.slice(0, 64).every((node) => moment.isLost(node)));
  for (const row of lostRows) {
    row.tone = moment.isLeaked(row.nodes[0]) ? "red" : "plain";
    row.note = moment.lossNote(row.nodes[0]);
  }
  const isLostAlone = (node: number) =>
    moment.isLeaked(node) && !lostRows.some(({ nodes }) => nodes.includes(node));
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
    if (moment.isLeaked(block) || moment.isInLostCell(address)) return "red";
    return recording.blocks.kind[block] === BlockKind.heap || type.kind === "struct"
      ? ownerTone(Math.max(hues.indexOf(type.kind === "struct" ? type.name : ""), 0))
      : "plain";
  };
  const hasEnded = (block: number) =>
    recording.blocks.kind[block] === BlockKind.local && !moment.isLive(block);
  const look = (node: number): Look | undefined => {
    const thing = things.get(node);
    if (!thing || shapes.inlined.has(node) || hasEnded(thing.block)) return undefined;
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
    const caption = isFreed ? "freed" : isLostAlone(node) ? "lost" : captionOf(thing);
    return {
      name: `${values.length > 0 ? `{${values.join(", ")}}` : "node"} at ${thing.name}${isFreed ? ", freed" : ""}`,
      cells: own,
      caption,
      tone,
      style: isFreed || tone === "red" || moment.isLost(thing.block) ? "dashed" : undefined,
    };
  };

  const blocks = pointers.heapStrip(
    (block) => toneOf(things.wholeBlock(block)),
    (block) => ({
      cells: cells.inMemory(things.wholeBlock(block)),
      heading:
        formatPointer(recording.blocks.base[block]) +
        (hasEnded(block) ? " ended" : moment.isLive(block) ? "" : " freed"),
    }),
  );
  const title =
    heap.allocations.length < heap.blocks.length ? "heap and variable-length arrays" : blocks.title;
  return {
    rows,
    look,
    panel: panelOf(moment, frames, things, pointers),
    nodeAt: things.at,
    mentionedBy: pointers.mentionedBy,
    follow(address, type) {
      const target = pointers.follow(address, type);
      const thing = target?.node === undefined ? undefined : things.get(target.node);
      // A pointer to the start of an array is one to its first element.
      return target && thing?.type.kind === "array"
        ? { ...target, inside: target.inside ?? thing.address }
        : target;
    },
    strips: [
      variablesStrip(frames, things, cells, toneOf),
      ...(heap.blocks.length > 0 ? [{ ...blocks, title, showsBytes: true }] : []),
    ],
    counters: countersOf(moment),
  };
}

/** A matrix is named once, under its last row. */
function captionOf(thing: Thing): string | undefined {
  if (!isMatrixRow(thing)) return shorten(thing.name, 16);
  const { name, place } = thing;
  return place.index === place.count - 1 ? shorten(name.replace(/\[\d+\]$/, ""), 16) : undefined;
}

function countersOf(moment: Moment): Structure["counters"] {
  const { heap, step, recording } = moment;
  const [allocations, freed] = [countUpTo(heap.allocations, step), heap.freedBy(step)];
  const hasPool = recording.routines.some(({ isAllocator }) => isAllocator);
  return {
    ...(hasPool && { "taken from the pool": moment.liveBlocks(BlockKind.cell).length }),
    ...(heap.allocations.length > 0 && { "blocks in use": allocations - freed, allocations, freed }),
  };
}
