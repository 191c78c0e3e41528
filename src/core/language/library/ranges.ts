import { BlockKind } from "../../memory/blocks.ts";
import { plural } from "../../memory/fault.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import { type CType, type Field, isChar, type StructType } from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";

// Warnings for library calls that stay inside their block, and are still wrong.

export function checkOverlap({ recorder }: Machine, to: number, from: number, size: number): void {
  const distance = Math.abs(addressOf(to) - addressOf(from));
  if (distance === 0 || distance >= size) return;
  recorder.findings.warn("precondition", `overlap ${recorder.line()}`, () => ({
    title: "Overlapping copy",
    message: `\`${recorder.call.text}\` copies ${plural(size, "byte")} to a place only ${plural(distance, "byte")} away, so it may overwrite what it has yet to read.`,
    fix: "Use `memmove`, which allows the two ranges to overlap.",
    address: addressOf(to),
  }));
}

/** Warns of a write that starts in an array member and runs on into the next. The range is inside its block. */
export function checkMember(
  { memory, recorder }: Machine,
  pointer: number,
  size: number,
  isText: boolean,
): void {
  const { blocks } = memory;
  const block = blockOf(pointer);
  const { type } = blocks.label(block) ?? {};
  if (!type?.size || size < 2) return;
  // A block that is no whole number of its type is being carved up by the program.
  if (blocks.get(block, "kind") === BlockKind.heap && blocks.get(block, "size") % type.size !== 0) return;
  const found = arrayMemberAt(type, (addressOf(pointer) - blocks.get(block, "base")) % type.size);
  if (!found) return;
  const { struct, field, offset } = found;
  const end = offset + size;
  const next = struct.fields[struct.fields.indexOf(field) + 1];
  if (!next || end <= next.offset) return;
  // Copying or clearing a whole struct, or a run of its members, starts in its first one on purpose.
  const isWhole =
    end >= struct.size ||
    struct.fields.some((each) => [each.offset, each.offset + each.type.size].includes(end));
  if (!isText && isWhole) return;
  const isString = isText && field.type.kind === "array" && isChar(field.type.element);
  recorder.findings.warn("out-of-bounds", `member ${recorder.line()} ${field.name}`, () => ({
    message: `\`${recorder.call.text}\` writes ${plural(end - field.offset, "byte")} into \`${field.name}\`, which has room for ${field.type.size}. The rest overwrites \`${next.name}\`.`,
    fix: `Make \`${field.name}\` larger, or write less.${isString ? " A string needs one byte more than its length, for the final `'\\0'`." : ""}`,
    address: addressOf(pointer) - offset + next.offset,
  }));
}

/** The innermost array member that covers an offset, with that offset counted from its struct. */
function arrayMemberAt(
  type: CType,
  offset: number,
): { struct: StructType; field: Field; offset: number } | undefined {
  if (type.kind === "array")
    return type.element.size > 0 ? arrayMemberAt(type.element, offset % type.element.size) : undefined;
  if (type.kind !== "struct" || type.union) return undefined;
  const field = type.fields.find((each) => offset >= each.offset && offset < each.offset + each.type.size);
  const inner = field && arrayMemberAt(field.type, offset - field.offset);
  return inner ?? (field?.type.kind === "array" ? { struct: type, field, offset } : undefined);
}
