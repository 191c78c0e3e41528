import { addressOf, blockOf } from "../../../../core/memory/pointer.ts";
import { type CType, isArithmetic, isChar, namedFields } from "../../../../core/memory/types.ts";
import type { Recording } from "../../../../core/trace/recording.ts";
import { heapIndexOf } from "../../../read/heapIndex.ts";
import type { Snapshot } from "../../../read/snapshot.ts";
import { isIndexed } from "./members.ts";
import type { Objects } from "./objects.ts";

/** A run with no more heap strings than this shows each letter by letter. */
const MOST_SPELT_OUT = 4;
const MOST_ELEMENTS = 4096;

/**
 * Decides how each heap string, and each number behind a `void *`, is drawn. One that a single member or element points to is written in that
 * cell, and this returns the address of the cell for each. The rest become arrays or nodes of `objects`.
 */
export function settleTexts(snapshot: Snapshot, objects: Objects): Map<number, number> {
  const owners = new Map<number, number>();
  const { memory, recording } = snapshot;
  const { base, label, size } = recording.blocks;
  const isNumber = recording.labels.map(({ type }) => type !== undefined && isArithmetic(type));
  const texts = new Set([...objects.texts, ...objects.blocks.filter((block) => isNumber[label[block]])]);
  if (texts.size === 0) return owners;
  const shared = new Set<number>();
  const offsets = new Map<CType | undefined, number[]>();
  const visit = (address: number, type: CType | undefined) => {
    if (!offsets.has(type)) offsets.set(type, type ? textOffsets(recording, type) : []);
    for (const offset of offsets.get(type) ?? []) {
      const pointer = memory.isSet(address + offset, 8) ? memory.pointer(address + offset) : 0;
      const block = blockOf(pointer);
      if (!texts.has(block) || addressOf(pointer) !== base[block]) continue;
      if (owners.has(block)) shared.add(block);
      owners.set(block, address + offset);
    }
  };
  for (const block of objects.blocks) {
    const { type } = recording.labels[label[block]];
    if (type?.kind === "struct" && type.size <= size[block]) visit(base[block], type);
  }
  for (const { address, type } of objects.parts) visit(address, type);
  for (const { address, type } of objects.arrays)
    for (let index = 0; index < Math.min(type.length ?? 0, MOST_ELEMENTS); index++)
      visit(address + index * type.element.size, type.element);
  for (const block of shared) owners.delete(block);
  objects.blocks = objects.blocks.filter((block) => !owners.has(block));

  for (const block of objects.texts) {
    if (owners.has(block)) continue;
    const { type } = objects.wholeBlock(block);
    if (type.kind === "array" && type.size > 0 && hasFewTexts(recording)) objects.addBlockArray(block, type);
    else objects.blocks.push(block);
  }
  return owners;
}

function textOffsets(recording: Recording, type: CType): number[] {
  if (type.kind === "pointer") return isChar(type.target) || type.target.kind === "void" ? [0] : [];
  if (type.kind !== "struct") return [];
  return namedFields(type).flatMap((field) =>
    isIndexed(recording, type, field.offset)
      ? []
      : textOffsets(recording, field.type).map((offset) => field.offset + offset),
  );
}

const verdicts = new WeakMap<Recording, boolean>();

function hasFewTexts(recording: Recording): boolean {
  if (!verdicts.has(recording)) {
    const isText = recording.labels.map(({ type }) => type !== undefined && isChar(type));
    const texts = heapIndexOf(recording).blocks.filter((block) => isText[recording.blocks.label[block]]);
    verdicts.set(recording, texts.length <= MOST_SPELT_OUT);
  }
  return verdicts.get(recording) === true;
}
