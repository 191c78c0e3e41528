import type { Field, StructType } from "../../../core/memory/types.ts";
import type { Outline } from "../../model.ts";
import { structName } from "../../read/names.ts";
import type { MemoryObject } from "../c/read/objects.ts";

// In a frame, a C++ object is a heading with its members set in under it, and each base is a heading inside that.

/** Headings are nodes too, numbered from here. Several can share an address. */
const FIRST_HEADING = 2 ** 40;
const MOST_DEPTHS = 64;

export function headingOf(object: MemoryObject, outline: Outline & { heading: string }): MemoryObject {
  // A lambda shares its address and its depth with an object that it captured.
  const rank = outline.heading === "lambda" ? MOST_DEPTHS - 1 - outline.depth : outline.depth;
  return { ...object, node: FIRST_HEADING + object.address * MOST_DEPTHS + rank, outline };
}

/**
 * Lists an object's headings, and gives each member its place under them. A member that is an object with one
 * member of its own takes one line, as in `wheel.size`.
 */
export function outlined(
  object: MemoryObject,
  type: StructType,
  addHeading: (heading: MemoryObject) => void,
  addMember: (field: Field, outline: Outline) => void,
): void {
  const { label, depth } = object.outline ?? { label: object.name, depth: 0 };
  const [only] = type.fields;
  if (depth > 0 && type.fields.length === 1 && !object.opens)
    return addMember(only, { label: `${label}.${only.name}`, depth });
  addHeading(headingOf(object, { label, depth, heading: structName(type) }));
  type.fields.forEach((field, index) => {
    const { base, name, offset } = field;
    if (base && base !== type.fields[index - 1]?.base) {
      const part = { ...object, address: object.address + offset, type: field.type, opens: undefined };
      addHeading(headingOf(part, { label: base, depth: depth + 1, heading: "base" }));
    }
    addMember(field, { label: name, depth: depth + (base ? 2 : 1) });
  });
}
