import { addressOf, blockOf } from "../../../core/memory/pointer.ts";
import { type CType, INT } from "../../../core/memory/types.ts";
import { ownerCount } from "../../../core/trace/replay/containers.ts";
import type { Cell } from "../../model.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import type { Objects } from "../c/read/objects.ts";

const MOST_HOLDERS = 1024;

/** For each heap block that a `shared_ptr` in the picture owns, its count of owners as a badge. */
export function ownerCounts(snapshot: Snapshot, objects: Objects): Map<number, Cell> {
  const { memory } = snapshot;
  const badges = new Map<number, Cell>();
  const visit = (address: number, type: CType) => {
    for (const offset of sharedOffsets(type)) {
      const at = address + offset;
      const block = memory.isSet(at, type.kind === "pointer" ? type.size : 16)
        ? blockOf(memory.pointer(at))
        : 0;
      if (!snapshot.isLive(block)) continue;
      const counts = addressOf(memory.pointer(at + 8));
      badges.set(block, { address: counts, type: INT, text: String(ownerCount(memory, at)) });
    }
  };
  const wholes = objects.blocks.slice(0, MOST_HOLDERS).map((block) => objects.wholeBlock(block));
  for (const { address, type } of [...[...objects.lines.values()].flat(), ...objects.parts, ...wholes])
    visit(address, type);
  for (const { address, type, elements, held } of objects.arrays) {
    const count = sharedOffsets(type.element).length > 0 ? (held?.size ?? type.length ?? 0) : 0;
    for (let index = 0; index < Math.min(count, MOST_HOLDERS); index++)
      visit(elements?.[index] ?? address + index * type.element.size, type.element);
  }
  return badges;
}

function sharedOffsets(type: CType): number[] {
  if (type.kind === "pointer") return type.role === "shared" || type.role === "weak" ? [0] : [];
  if (type.kind !== "struct") return [];
  return type.fields.flatMap((field) => sharedOffsets(field.type).map((offset) => field.offset + offset));
}
