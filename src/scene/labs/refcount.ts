import { ANY_POINTER, type CType, INT, isScalar, type StructType } from "../../core/memory/types.ts";
import type { LabScene } from "../labScene.ts";
import { mergeRows } from "../layout/windows/merge.ts";
import { arrangerOf, rowPart } from "../layout/waiting.ts";
import type { Look, PanelFrame, Row, Structure } from "../model.ts";
import type { Tone } from "../palette.ts";
import { Chains } from "../read/chains.ts";
import { nodeOfVariable, userFrames } from "../read/frames.ts";
import type { Snapshot, Slot } from "../read/snapshot.ts";
import { frameText } from "../read/names.ts";
import { freedInSight, Pointers } from "../read/pointers.ts";
import { variableTags } from "../read/tags.ts";
import { quoted } from "../read/values.ts";

const NEXT = 8;
const MOST_ELEMENTS = 16;

export const scene: LabScene = {
  nodesTravel: false,
  panelGap: 40,
  read,
  plan: (survey) =>
    arrangerOf(
      mergeRows(survey.samples.map(({ structure }) => structure.rows)).map((row) => rowPart(survey, row)),
    ),
  nameOf: (snapshot, block) =>
    snapshot.recording.labels[snapshot.recording.blocks.label[block]].name === "object"
      ? textOf(snapshot, block, 12).text
      : undefined,
};

function textOf({ memory, recording: { blocks, labels } }: Snapshot, block: number, most: number) {
  const { fields } = labels[blocks.label[block]].type as StructType;
  const offset = fields.find(({ name }) => name === "text")?.offset ?? 0;
  const address = blocks.base[block] + offset;
  return { address, text: quoted(memory, address, blocks.size[block] - offset, most) };
}

function read(snapshot: Snapshot): Structure {
  const { memory, recording } = snapshot;
  const { base, label } = recording.blocks;
  const pointers = new Pointers(snapshot);
  const isObject = (block: number) => recording.labels[label[block]].name === "object";
  const chains = new Chains(base.length, pointers.nextBy(NEXT));
  const toneOf = (block: number): Tone =>
    !snapshot.isLive(block) ? "grey" : snapshot.isLost(block) ? "red" : "blue";
  const rows = chains
    .rest(snapshot.liveBlocks().filter(isObject), toneOf)
    .toSorted((a, b) => a[0] - b[0])
    .map((nodes): Row => ({
      key: `chain ${nodes[0]}`,
      nodes,
    }));
  const freed = freedInSight(snapshot, pointers).filter(isObject);
  if (freed.length > 0) rows.push({ key: "freed", nodes: freed, isLoose: true });

  const linesOf = ({ name, type, address }: Pick<Slot, "name" | "type" | "address">): PanelFrame["lines"] => {
    const line = (shown: CType) => [
      {
        node: nodeOfVariable(address),
        name,
        cell: { ...pointers.cell(address, shown), text: frameText(snapshot, address, shown) },
      },
    ];
    // A handle that is not yet made, or is already destroyed, has no place.
    if (type.kind === "struct" && type.name === "Ref")
      return memory.isSet(address, 8) ? line(ANY_POINTER) : [];
    if (type.kind === "struct")
      return type.fields.flatMap((field) =>
        linesOf({ name: `${name}.${field.name}`, type: field.type, address: address + field.offset }),
      );
    if (type.kind !== "array" || isScalar(type.element)) return line(type);
    const { element, length } = type;
    return Array.from({ length: Math.min(length ?? 0, MOST_ELEMENTS) }).flatMap((_, index) =>
      linesOf({ name: `${name}[${index}]`, type: element, address: address + index * element.size }),
    );
  };
  const panel: PanelFrame[] = userFrames(snapshot, "script").map((frame) => ({
    ...frame,
    lines: frame.slots.flatMap(linesOf),
  }));
  const hasRaced =
    snapshot.calls.some(({ routine }) => routine.name === "race") || snapshot.labInt("laneA") > 0;
  for (const thread of hasRaced ? ["A", "B"] : []) {
    const lane = snapshot.labGlobal(`lane${thread}`).address;
    const [loaded] = linesOf({ name: "loaded", type: INT, address: lane + 4 });
    if (memory.int(lane) === 0 && !snapshot.isWritten(lane + 4, 4)) loaded.cell.text = "";
    panel.push({
      key: thread,
      title: `thread ${thread}`,
      role: "running",
      lines: [loaded, ...linesOf(snapshot.labGlobal(`thread${thread}`))],
    });
  }

  const look = (block: number): Look | undefined => {
    if (!snapshot.isBorn(block)) return undefined;
    const field = pointers.fieldsOf(block);
    const text = textOf(snapshot, block, 12);
    const values = [text, ...(field("value").text === "0" ? [] : [{ ...field("value"), name: "value" }])];
    if (!snapshot.isLive(block))
      return { name: `${text.text}, freed`, cells: values, caption: "freed", tone: "grey", style: "dashed" };
    const isMarked = field("marked").text === "1";
    return {
      name: `${text.text} with count ${field("count").text}`,
      cells: [
        ...values,
        { ...field("other", "other"), name: "other" },
        { ...field("next", "next"), name: "next" },
      ],
      badge: field("count"),
      caption: isMarked ? "marked" : snapshot.isLost(block) ? "unreachable" : undefined,
      tone: isMarked ? "green" : toneOf(block),
      style: snapshot.isLost(block) ? "dashed" : undefined,
    };
  };
  const names = ["count", "value", "next", "other"];
  return {
    rows,
    look,
    panel,
    nodeAt: pointers.nodeAt,
    mentionedBy: pointers.mentionedBy,
    tags: variableTags(
      snapshot,
      (address, type) =>
        type.kind === "pointer" && type.target.kind === "struct" && type.target.name === "Object"
          ? pointers.target(address)
          : undefined,
      panel.flatMap(({ lines }) => lines.map(({ cell }) => cell.link)),
    ),
    strips: [
      {
        ...pointers.heapStrip(toneOf, (block) => {
          if (!isObject(block)) return { cells: [], footing: "script's" };
          return {
            cells: [...names.map((name) => pointers.fieldsOf(block)(name)), textOf(snapshot, block, 9)],
            footing: snapshot.isLive(block) ? "" : "freed",
          };
        }),
        rowNames: [...names, "text"],
        cellWidth: 104,
      },
    ],
    counters: {
      alive: snapshot.labInt("objectsAlive"),
      allocations: snapshot.heap.bornBy(snapshot.step),
      freed: snapshot.heap.freedBy(snapshot.step),
    },
  };
}
