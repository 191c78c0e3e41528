import { BlockKind } from "../../core/memory/blocks.ts";
import type { Image } from "../../core/memory/image.ts";
import { addressOf, blockOf, formatPointer } from "../../core/memory/pointer.ts";
import { type CType, isChar, isScalar, namedFields } from "../../core/memory/types.ts";
import { formatNumber, visible } from "../../core/memory/valueText.ts";
import type { Moment } from "./moment.ts";

export const UNSET = "?";

export function shorten(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

export function quoted(memory: Image, address: number, size: number, most = 16): string {
  if (!memory.isSet(address, 1)) return UNSET;
  return `"${shorten(visible(memory.text(address, Math.min(size, most * 4))), most)}"`;
}

export function formatScalar(memory: Image, address: number, type: CType): string {
  if (!memory.isSet(address, type.size)) return UNSET;
  const value = memory.read(address, type);
  return type.kind === "pointer" ? formatPointer(Number(value)) : formatNumber(value, type);
}

/** What a pointer means when that reads better than an arrow: a string literal's text, or a function's name. */
export function constantTarget({ recording, memory }: Moment, address: number): string | undefined {
  const pointer = memory.isSet(address, 8) ? memory.pointer(address) : 0;
  const block = blockOf(pointer);
  const { kind, label, base, size } = recording.blocks;
  if (kind[block] === BlockKind.code) return recording.labels[label[block]].name;
  const left = base[block] + size[block] - addressOf(pointer);
  return kind[block] === BlockKind.literal && left > 0 && left <= size[block]
    ? quoted(memory, addressOf(pointer), left)
    : undefined;
}

/** Any value in a few characters. */
export function formatValue(moment: Moment, address: number, type: CType): string {
  const { memory } = moment;
  if (isScalar(type))
    return (
      (type.kind === "pointer" && constantTarget(moment, address)) || formatScalar(memory, address, type)
    );
  const inner = (offset: number, part: CType) =>
    isScalar(part) || (part.kind === "array" && isChar(part.element))
      ? formatValue(moment, address + offset, part)
      : "…";
  if (type.kind === "struct") {
    const fields = namedFields(type)
      .slice(0, 6)
      .map((field) => inner(field.offset, field.type));
    return fields.length === 1 ? fields[0] : shorten(`{${fields.join(", ")}}`, 28);
  }
  if (type.kind !== "array") return "";
  if (isChar(type.element)) return quoted(memory, address, type.size);
  const length = Math.min(type.length ?? 0, 12);
  return shorten(
    `{${Array.from({ length }, (_, index) => inner(index * type.element.size, type.element)).join(", ")}}`,
    28,
  );
}
