import { ELEM } from "../../core/labs/multisetType.ts";
import { BlockKind } from "../../core/memory/blocks.ts";
import type { CType } from "../../core/memory/types.ts";
import type { LabScene } from "../labScene.ts";
import { planTravelling } from "../layout/travelling.ts";
import type { Look, Row, Structure } from "../model.ts";
import { Chains, FREE_LIMIT } from "../read/chains.ts";
import type { Snapshot, Slot } from "../read/snapshot.ts";
import { freedInSight, Pointers } from "../read/pointers.ts";
import { variableTags } from "../read/tags.ts";
import { UNSET } from "../read/values.ts";

const NEXT = ELEM.fields[2].offset;
const MOST_ELEMENTS = 16;

export const scene: LabScene = { nodesTravel: true, read, plan: planTravelling, nameOf };

const isNamed = (type: CType, name: string) => type.kind === "struct" && type.name === name;
const isElemPointer = (type: CType) => type.kind === "pointer" && isNamed(type.target, "Elem");

function nameOf(snapshot: Snapshot, block: number): string | undefined {
  const { labels, blocks } = snapshot.recording;
  if (labels[blocks.label[block]].name !== "Elem") return undefined;
  const field = new Pointers(snapshot).fieldsOf(block);
  const [value, count] = [field("value").text, field("count").text];
  if (snapshot.memory.isPoisoned(blocks.base[block])) return "spare Elem";
  return count === "-1" ? "sentinel" : value === UNSET ? "blank Elem" : `Elem ${value}:${count}`;
}

/** The sets in a variable, also inside arrays and structs. */
function setsIn(slot: Slot): Slot[] {
  const { type, name, address } = slot;
  if (isNamed(type, "Multiset")) return [slot];
  if (type.kind === "struct")
    return type.fields.flatMap((field) =>
      setsIn({ ...slot, name: `${name}.${field.name}`, type: field.type, address: address + field.offset }),
    );
  if (type.kind !== "array") return [];
  const length = Math.min(type.length ?? 0, MOST_ELEMENTS);
  return Array.from({ length }).flatMap((_, index) =>
    setsIn({
      ...slot,
      name: `${name}[${index}]`,
      type: type.element,
      address: address + index * type.element.size,
    }),
  );
}

function read(snapshot: Snapshot): Structure {
  const { memory, recording, step } = snapshot;
  const { base, born, label } = recording.blocks;
  const pointers = new Pointers(snapshot);
  const chains = new Chains(base.length, pointers.nextBy(NEXT));
  const isElem = (block: number) => recording.labels[label[block]].name === "Elem";
  const anchor = pointers.link(snapshot.labGlobal("reserve").address, "next");
  const reserve = chains.walk(anchor.node, "grey");
  const sets = snapshot.userSlots
    .flatMap(setsIn)
    .filter(({ address }) => memory.isSet(address, 8) && memory.pointer(address) !== 0);
  const rings = chains.ledBy(
    snapshot,
    [...sets, ...snapshot.userSlots.filter(({ type }) => isElemPointer(type))],
    pointers.target,
  );
  for (const row of rings)
    if (sets.some(({ address, origin }) => address === row.anchor?.address && origin === "temporary"))
      row.note = "temporary";
  const { held, lost } = chains.unreached(snapshot, snapshot.liveBlocks().filter(isElem), (block) => block);
  const freed = freedInSight(snapshot, pointers).filter(isElem);
  const rows: Row[] = [
    ...rings,
    ...held,
    { key: "reserve", label: "reserve", anchor, tone: "grey", nodes: reserve, limit: FREE_LIMIT },
    ...lost,
  ];
  if (freed.length > 0)
    rows.push({ key: "freed", label: "freed", tone: "grey", nodes: freed, isLoose: true });
  const operation = snapshot.calls.find(({ routine }) => routine.module);
  const operationStart =
    operation && step > recording.openingStep ? recording.frames.firstStep[operation.frame] : Infinity;

  const look = (block: number): Look | undefined => {
    if (!snapshot.isBorn(block)) return undefined;
    const field = pointers.fieldsOf(block);
    const [value, count] = [field("value"), field("count")];
    const isSentinel = count.text === "-1";
    const text = isSentinel ? "◆" : value.text === "?" ? "" : `${value.text}:${count.text}`;
    const isLive = snapshot.isLive(block);
    const tone = isLive ? chains.toneOf(block) : "grey";
    const role =
      born[block] >= operationStart ? "from the heap" : isSentinel && tone !== "grey" && "sentinel";
    return {
      name: nameOf(snapshot, block) ?? "",
      cells: [
        { ...value, text, type: { ...ELEM, size: NEXT } },
        isLive ? field("next", "next") : { ...field("next"), link: undefined, text: "" },
      ],
      caption: role || undefined,
      tone,
      style: tone === "red" || !isLive ? "dashed" : undefined,
    };
  };
  return {
    rows,
    look,
    nodeAt: pointers.nodeAt,
    mentionedBy: pointers.mentionedBy,
    tags: variableTags(
      snapshot,
      (address, type) => (isElemPointer(type) ? pointers.target(address) : undefined),
      rows.map((row) => row.anchor),
    ),
    strips: [
      {
        ...pointers.heapStrip(
          (block) => chains.toneOf(block),
          (block) => {
            if (!isElem(block)) return { cells: [], footing: "script's" };
            const state = memory.isPoisoned(base[block]) ? "spare" : "in use";
            return {
              cells: ["value", "count", "next"].map((name) => pointers.fieldsOf(block)(name)),
              footing: snapshot.isLive(block) ? state : "freed",
            };
          },
        ),
        rowNames: ["value", "count", "next"],
        cellWidth: 96,
      },
    ],
    counters: {
      "in use": snapshot.liveBlocks(BlockKind.cell).length,
      spare: snapshot.labInt("spareElems"),
      "heap allocations": snapshot.labInt("heapAllocations"),
      "Elems served": snapshot.labInt("elemsServed"),
    },
  };
}
