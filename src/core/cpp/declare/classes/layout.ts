import { SourceError } from "../../../language/sourceError.ts";
import { LIMITS } from "../../../memory/limits.ts";
import * as C from "../../../memory/types.ts";
import { isLibrary } from "../../compiler.ts";
import { presentLibraryClass } from "../../library/presentation.ts";
import type { ClassInfo } from "../../model/entities.ts";
import { isDerived, offsetIn, subobjectsOf } from "../../model/hierarchy.ts";
import { classOf, elementOf, storedAs } from "../../model/types.ts";
import { hasUserConstructor, isTriviallyCopyable } from "./specialMembers.ts";

// Places a class's bases and members as the Itanium ABI does, which g++ follows: first the base that has a pointer
// to its virtual functions, or else that pointer, then the other bases, the members, and last the virtual bases.

const POINTER = 8;

export function layOut(info: ClassInfo, pack = Infinity): void {
  const { struct, bases, fields } = info;
  let [end, align] = [0, 1];
  const place = ({ baseSize, baseAlign }: ClassInfo) => {
    if (baseSize === 0) return 0;
    const offset = C.alignUp(end, baseAlign);
    [end, align] = [offset + baseSize, Math.max(align, baseAlign)];
    return offset;
  };
  const direct = bases.filter(({ isVirtual }) => !isVirtual);
  const primary = direct.find((base) => base.info.isDynamic);
  if (info.isDynamic && !primary) end = align = POINTER;
  for (const base of new Set([...(primary ? [primary] : []), ...direct])) base.offset = place(base.info);

  // Two objects of one class never share an address, even if they are empty.
  const leading = fields[0] && classOf(elementOf(fields[0].type));
  if (end === 0 && leading && direct.some((base) => isDerived(leading, base.info))) end = 1;

  // The members are placed as C places them, after one that stands for all that comes before.
  const members = fields.map(({ name, type, width, align: wanted }): C.Member => [
    name || (width === undefined ? "?" : ""),
    storedAs(type),
    { width, align: wanted },
  ]);
  const placed = C.layOutStruct(
    C.declareStruct("", struct.union),
    [["?", C.arrayOf(C.CHAR, end)], ...members],
    pack,
  );
  const named = fields.filter(({ name, width }) => name || width === undefined);
  placed.fields.slice(1).forEach(({ offset, type }, index) => {
    Object.assign(named[index], { offset, bits: named[index].width === undefined ? undefined : type });
    end = Math.max(end, offset + type.size);
  });
  info.fields = named;
  align = Math.max(align, placed.align);
  info.baseAlign = align;
  info.baseSize = isPlainData(info) ? C.alignUp(end, align) : end;

  const visit = (each: ClassInfo): ClassInfo[] =>
    each.bases.flatMap((base) => [...visit(base.info), ...(base.isVirtual ? [base.info] : [])]);
  for (const base of new Set(visit(info))) info.virtualBases.set(base, place(base));
  Object.assign(struct, {
    size: Math.max(C.alignUp(end, align), 1),
    align,
    complete: true,
    fields: shownFields(info),
    bases: subobjectsOf(info).flatMap((part) =>
      part.info !== info && offsetIn(info, part) === 0 ? [part.info.struct] : [],
    ),
  });
  if (struct.size > LIMITS.objectBytes || struct.fields.length > LIMITS.typeParts)
    throw new SourceError(`\`${info.name}\` is too large.`, info.span);
  if (isLibrary(info.span)) presentLibraryClass(info);
}

/** What C could have declared. A derived class may not use its padding. */
function isPlainData(info: ClassInfo): boolean {
  const isPlain = ({ access = "public", initialiser, type }: ClassInfo["fields"][number]) => {
    const inner = classOf(elementOf(type));
    return access === "public" && !initialiser && type.kind !== "reference" && (!inner || isPlainData(inner));
  };
  return (
    info.bases.length === 0 &&
    !hasUserConstructor(info) &&
    isTriviallyCopyable(info) &&
    info.fields.every(isPlain)
  );
}

/** The members of the class and of its bases, in the order that they lie in. */
function shownFields(info: ClassInfo): C.Field[] {
  const fields = subobjectsOf(info).flatMap((part) =>
    part.info.fields.map(({ name, type, bits, offset }) => ({
      name,
      type: bits ?? storedAs(type),
      offset: offsetIn(info, part) + offset,
      ...(part.info !== info && { base: part.info.name }),
    })),
  );
  return fields.filter(({ name }) => !name.startsWith("__")).toSorted((a, b) => a.offset - b.offset);
}
