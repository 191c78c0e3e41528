import { ADDRESS_MASK } from "../../../core/memory/pointer.ts";
import { isChar, namedFields } from "../../../core/memory/types.ts";
import type { Moment } from "../../read/moment.ts";
import type { Things } from "./things.ts";

/** Heap strings that just one node's member points to. They are written in that member's cell. */
export function inlinedTexts(moment: Moment, things: Things): Set<number> {
  const { labels, blocks } = moment.recording;
  const texts = new Set<number>();
  const shared = new Set<number>();
  const textOffsets = labels.map(({ type }) =>
    type?.kind === "struct"
      ? namedFields(type).filter((field) => field.type.kind === "pointer" && isChar(field.type.target))
      : [],
  );
  for (const block of things.blocks) {
    for (const { offset } of textOffsets[blocks.label[block]]) {
      const text = heapTextAt(moment, blocks.base[block] + offset);
      if (text !== undefined) (texts.has(text) ? shared : texts).add(text);
    }
  }
  for (const text of shared) texts.delete(text);
  return texts;
}

/** The live block of characters whose start the pointer at this address holds. */
export function heapTextAt(moment: Moment, address: number): number | undefined {
  const { memory, recording, heap, step } = moment;
  const start = memory.isSet(address, 8) ? memory.pointer(address) & ADDRESS_MASK : 0;
  const block = heap.at(start, step);
  if (block === undefined || !moment.isLive(block) || recording.blocks.base[block] !== start)
    return undefined;
  const { type } = recording.labels[recording.blocks.label[block]];
  return type && isChar(type) ? block : undefined;
}
