import type { CType, Links } from "../../../../core/memory/types.ts";

/** Undefined for a type that is no node of a list or a tree. */
export function linkageOf(type: CType | undefined): Links | undefined {
  return type?.kind === "struct" ? type.links : undefined;
}

/** In a union of a node and a free-list link, the node is what is worth drawing. */
export function drawnAs(type: CType): CType {
  if (type.kind !== "struct" || !type.union) return type;
  return type.fields.find((field) => linkageOf(field.type))?.type ?? type;
}
