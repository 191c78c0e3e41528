import { queueName } from "../../core/labs/queueName.ts";
import { addressOf } from "../../core/memory/pointer.ts";
import { INT, isLink } from "../../core/memory/types.ts";
import { visible } from "../../core/memory/valueText.ts";
import type { LabScene } from "../labScene.ts";
import { planTravelling } from "../layout/travelling.ts";
import type { Cell, Link, Row, Structure, Target } from "../model.ts";
import { ownerTone, type Tone } from "../palette.ts";
import { Chains } from "../read/chains.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { variableTags } from "../read/tags.ts";
import { formatScalar, shorten } from "../read/values.ts";

const NODE_SIZE = 8;
const NEXT = 0;
const PREV = 1;

export const scene: LabScene = { nodesTravel: true, read, plan: planTravelling };

function read(snapshot: Snapshot): Structure {
  const { memory, recording } = snapshot;
  const { words, shadow } = memory;
  const headers = Number(recording.settings.queues);
  const slots = headers + Number(recording.settings.elements);
  const base = snapshot.labGlobal("queues").address;
  const labels = snapshot.labGlobal("elementLabels").address;
  const slotOf = (index: number) => (index >= 0 && index < slots ? index : undefined);
  const linkOf = (slot: number, side: number) =>
    shadow[base / 4 + slot * 2 + side] ? words[base / 4 + slot * 2 + side] : -1;
  const isAnswered = (slot: number, side: number) =>
    slotOf(linkOf(slot, side)) !== undefined && linkOf(linkOf(slot, side), 1 - side) === slot;
  // A node belongs to a ring as long as links that answer each other lead to it from the header.
  const along = (side: number) => (slot: number) =>
    isAnswered(slot, side) && linkOf(slot, side) >= headers ? linkOf(slot, side) : -1;

  const chains = new Chains(slots, along(NEXT));
  const toneOfQueue = (queue: number): Tone => (queue === 0 ? "grey" : ownerTone(queue - 1));
  const rows = Array.from({ length: headers }, (_, queue): Row => {
    const tone = toneOfQueue(queue);
    const nodes = chains
      .walk(queue, tone)
      .concat(chains.walk(along(PREV)(queue), tone, along(PREV)).toReversed());
    return {
      key: `queue ${queue}`,
      label: visible(queueName(recording.settings, queue)),
      tone,
      nodes,
      isRing: true,
    };
  });
  const strays = [];
  for (let slot = headers; slot < slots; slot++) if (chains.isFree(slot)) strays.push(slot);
  const inUse = rows.slice(1).reduce((sum, { nodes }) => sum + nodes.length - 1, 0);
  const free = rows[0].nodes.length - 1;
  if (strays.length > 0) rows.push({ key: "unlinked", label: "unlinked", nodes: strays, isLoose: true });

  const target = (address: number): Target => {
    if (!memory.isSet(address, 4)) return { state: "unset" };
    const node = slotOf(memory.int(address));
    return { state: node === undefined ? "wild" : "points", node };
  };
  const link = (slot: number, side: number): Link => {
    const address = base + slot * NODE_SIZE + side * 4;
    const { state, node } = target(address);
    return {
      address,
      size: 4,
      role: side === NEXT ? "next" : "prev",
      node,
      state: state === "points" && !isAnswered(slot, side) ? "stale" : state,
    };
  };
  const nameOf = (slot: number) => {
    if (slot < headers) return shorten(rows[slot].label ?? "", 10);
    const label = labels + (slot - headers) * 8;
    return memory.isSet(label, 8)
      ? shorten(visible(memory.text(addressOf(memory.pointer(label)), 64)), 10)
      : `#${slot - headers}`;
  };
  const word = (slot: number, side: number): Cell => {
    const { address } = link(slot, side);
    return { address, type: INT, text: formatScalar(memory, address, INT), link: link(slot, side) };
  };
  const nodeAt = (address: number) => slotOf(Math.floor((address - base) / NODE_SIZE));

  return {
    rows,
    nodeAt,
    mentionedBy: slotOf,
    tags: variableTags(snapshot, (address, type) => (isLink(type) ? target(address) : undefined), []),
    look: (slot) => ({
      name: slot < headers ? `header of ${nameOf(slot)} [${slot}]` : `${nameOf(slot)} [${slot}]`,
      cells: [{ address: base + slot * NODE_SIZE, text: slot < headers ? "head" : nameOf(slot) }],
      links: [link(slot, NEXT), link(slot, PREV)],
      caption: `[${slot}]`,
      tone: chains.toneOf(slot),
      style: slot < headers ? "solid" : undefined,
    }),
    strips: [
      {
        title: `queues[${slots}]`,
        count: slots,
        rowNames: ["next", "prev"],
        cellWidth: 80,
        indexAt: nodeAt,
        tone: (slot) => chains.toneOf(slot),
        unit: (slot) => ({
          node: slot,
          heading: String(slot),
          footing: nameOf(slot),
          cells: [word(slot, NEXT), word(slot, PREV)],
        }),
      },
    ],
    counters: { "in use": inUse, free },
  };
}
