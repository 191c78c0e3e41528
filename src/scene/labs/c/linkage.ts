import { type CType, namedFields, type StructType } from "../../../core/memory/types.ts";

/** How a struct's pointers to its own type tie it into a shape. All are offsets. */
export interface Linkage {
  next?: number;
  prev?: number;
  /** Two or more make a tree. */
  children: number[];
}

const BACKWARD = /prev|prior|^pre|back|before|^last|^p$/i;
const UPWARD = /parent|father|^up$|^par$/i;
const FORWARD = /next|nxt|^link$|succ/i;
const MOST_CHILDREN = 256;

const linkages = new WeakMap<StructType, Linkage | undefined>();

/** Undefined for a type that does not point to its own kind. */
export function linkageOf(type: CType | undefined): Linkage | undefined {
  if (type?.kind !== "struct") return undefined;
  if (!linkages.has(type)) linkages.set(type, workOut(type));
  return linkages.get(type);
}

/** In a union of a node and a free-list link, the node is what is worth drawing. */
export function drawnAs(type: CType): CType {
  if (type.kind !== "struct" || !type.union) return type;
  return type.fields.find((field) => linkageOf(field.type))?.type ?? type;
}

function workOut(struct: StructType): Linkage | undefined {
  const isOwn = (type: CType) => type.kind === "pointer" && type.target === struct;
  const links = namedFields(struct).flatMap(({ name, type, offset }) => {
    if (type.kind !== "array" || !isOwn(type.element)) return isOwn(type) ? [{ name, offset }] : [];
    return Array.from({ length: Math.min(type.length ?? 0, MOST_CHILDREN) }, (_, index) => ({
      name: "child",
      offset: offset + index * 8,
    }));
  });
  if (links.length === 0) return undefined;
  const prev = links.length > 1 ? links.find(({ name }) => BACKWARD.test(name)) : undefined;
  const onward = links.filter((link) => link !== prev && (links.length === 1 || !UPWARD.test(link.name)));
  const next = onward.length === 1 ? onward[0] : onward.find(({ name }) => FORWARD.test(name));
  return next
    ? { next: next.offset, prev: prev?.offset, children: [] }
    : { children: onward.map(({ offset }) => offset) };
}
