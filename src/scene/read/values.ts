import type { Image } from "../../core/memory/image.ts";
import { formatPointer } from "../../core/memory/pointer.ts";
import type { CType } from "../../core/memory/types.ts";
import { formatNumber, visible } from "../../core/memory/valueText.ts";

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

const LIMITS: Record<string, string> = { "2147483647": "INT_MAX", "-2147483648": "INT_MIN" };

/** Programs use these for infinity, and their names take less room than their digits. */
export function withLimitNamed(text: string): string {
  return Object.hasOwn(LIMITS, text) ? LIMITS[text] : text;
}
