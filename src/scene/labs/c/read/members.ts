import { type CType, isChar, type StructType } from "../../../../core/memory/types.ts";
import type { Recording } from "../../../../core/trace/recording.ts";
import { quantityOf } from "../../../../core/trace/usage.ts";
import type { Snapshot } from "../../../read/snapshot.ts";

/** A part of a struct that has a cell of its own. */
export interface Member {
  name: string;
  offset: number;
  type: CType;
}

/** An array member up to this length gets a cell for each element. */
const MOST_ELEMENTS = 12;
const MOST_POINTERS = 256;

/** The members that fit in `room` bytes, with inner structs and short arrays opened up. */
export function membersOf(struct: StructType, room = struct.size): Member[] {
  const open = (name: string, offset: number, type: CType): Member[] => {
    if (type.kind === "struct" && type.container) return [{ name, offset, type }];
    // An anonymous union of one member is how C++ keeps room for objects that are not built yet.
    if (type.kind === "struct" && type.union && type.fields.length === 1)
      return open(type.fields[0].name || name, offset, type.fields[0].type);
    // A wrapper of one value goes by its own name, which tells it from others of its type.
    if (type.kind === "struct" && (!type.union || type === struct))
      return type.fields.flatMap((field) =>
        open((type.fields.length === 1 && name) || field.name, offset + field.offset, field.type),
      );
    if (type.kind !== "array") return [{ name: name || "union", offset, type }];
    const { element } = type;
    const length = Math.max(Math.min(type.length || Infinity, Math.floor((room - offset) / element.size)), 0);
    const isOpened =
      element.kind === "pointer"
        ? length <= MOST_POINTERS
        : length <= MOST_ELEMENTS &&
          !isChar(element) &&
          (element.kind !== "struct" || element.fields.length === 1) &&
          element.kind !== "array";
    if (!isOpened) return [{ name, offset, type: { ...type, length, size: length * element.size } }];
    return Array.from({ length }).flatMap((_, index) =>
      open(`${name}[${index}]`, offset + index * element.size, element),
    );
  };
  return open("", 0, struct).filter(({ offset, type }) => type.size > 0 && offset + type.size <= room);
}

/** Whether a struct keeps an index into this member, as a stack of characters does. If not, characters are text. */
export function isIndexed({ usage }: Recording, struct: CType, offset: number): boolean {
  return usage.indices.some(({ owner, array }) => {
    const member = array.kind === "pointee" ? array.pointer : array;
    return owner === struct && member.kind === "owner" && member.offset === offset;
  });
}

/** How many elements of an array member are in use, if the struct keeps count, as a B-tree's node does. */
export function countOf(
  { recording, memory }: Snapshot,
  struct: CType,
  address: number,
  offset: number,
): number {
  const use = recording.usage.indices.find(
    ({ owner, array }) => owner === struct && array.kind === "owner" && array.offset === offset,
  );
  return (
    (use && quantityOf(use.index, { memory, owner: address, addressOfVariable: () => undefined })) ?? Infinity
  );
}
