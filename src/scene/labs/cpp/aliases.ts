import { addressOf, blockOf } from "../../../core/memory/pointer.ts";
import type { CType, PointerType } from "../../../core/memory/types.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import type { Line } from "../c/read/objects.ts";

// A reference, and `this`, are other names for an object. They stand on it as tags, and have no arrows.

export function isReference(type: CType): type is PointerType {
  return type.kind === "pointer" && type.role === "reference";
}

export function isAlias({ name, type, outline }: Line): boolean {
  return isReference(type) || (!outline && name === "this");
}

/** A member of an object, and a smart pointer, lead to their targets by arrows from their frames. */
export function hasArrow({ type, outline }: Line): boolean {
  if (type.kind !== "pointer" || type.role === "iterator" || type.role === "reference") return false;
  return outline !== undefined || type.role !== undefined;
}

/** A reference to a pointer is used as that pointer, so it is shown as one. */
export function seenThrough(snapshot: Snapshot, line: Line): Line {
  const { address, type } = line;
  if (!isReference(type) || type.target.kind !== "pointer" || !snapshot.memory.isSet(address, 8)) return line;
  const pointer = snapshot.memory.pointer(address);
  return snapshot.isLive(blockOf(pointer))
    ? { ...line, address: addressOf(pointer), type: type.target }
    : line;
}

/** The line of a frame that shows what a pointer points to. An object's is its heading. */
export function lineOfTarget(snapshot: Snapshot, lines: Line[], { address, type }: Line): Line | undefined {
  if (type.kind !== "pointer" || !snapshot.memory.isSet(address, 8)) return undefined;
  const pointer = snapshot.memory.pointer(address);
  if (!snapshot.isLive(blockOf(pointer))) return undefined;
  const { target } = type;
  const at = addressOf(pointer);
  const around = lines.filter((line) => at >= line.address && at < line.address + line.type.size);
  const exact = around.find(
    (line) => line.address === at && line.type === target && line.outline?.heading !== "base",
  );
  if (exact || target.kind !== "struct") return exact ?? around.findLast(({ outline }) => !outline?.heading);
  // What is left is a base, or a member object that shares a line with its only member.
  const [whole] = around;
  const base = lines.find(
    (line) =>
      line.id === whole?.id &&
      line.outline?.heading === "base" &&
      line.outline.label === target.name &&
      line.address >= at,
  );
  const only =
    target.fields.length === 1
      ? around.findLast((line) => line.type === target.fields[0].type && line.address === at)
      : undefined;
  return base ?? only ?? around.findLast((line) => line.outline?.heading && line.outline.heading !== "base");
}
