import { LIMITS } from "../../../memory/limits.ts";
import type { CType } from "../../../memory/types.ts";
import { SourceError, type Span } from "../../sourceError.ts";

interface Complexity {
  depth: number;
  parts: number;
}

const SIMPLE = { depth: 0, parts: 1 };
const measured = new WeakMap<CType, Complexity>();

/** Each `typedef` or struct can deepen or double the one before it, and later phases walk every part. */
export function refuseTooComplex(type: CType, at: Span): CType {
  const whole = { ...SIMPLE };
  for (const inner of innerTypes(type)) {
    const { depth, parts } = measured.get(inner) ?? SIMPLE;
    whole.depth = Math.max(whole.depth, depth + 1);
    whole.parts += parts;
  }
  if (whole.depth > LIMITS.typeNesting)
    throw new SourceError(`This type is nested more than ${LIMITS.typeNesting} deep.`, at);
  if (whole.parts > LIMITS.typeParts)
    throw new SourceError(`This type has more than ${LIMITS.typeParts.toLocaleString("en")} parts.`, at);
  measured.set(type, whole);
  return type;
}

export interface StructTally {
  count: number;
  depth: number;
}

export function countStruct(tally: StructTally, struct: CType, at: Span): void {
  if (++tally.count > LIMITS.structs)
    throw new SourceError(`A file can define at most ${LIMITS.structs} structs and unions.`, at);
  tally.depth += (measured.get(struct) ?? SIMPLE).depth;
  if (tally.depth > LIMITS.structNesting)
    throw new SourceError(
      `This file's structs are nested more than ${LIMITS.structNesting} deep in all.`,
      at,
    );
}

function innerTypes(type: CType): CType[] {
  switch (type.kind) {
    case "pointer":
      return type.target.kind === "struct" ? [] : [type.target];
    case "array":
      return [type.element];
    case "struct":
      return type.fields.map((field) => field.type);
    case "function":
      return [type.returns, ...type.params];
    default:
      return [];
  }
}
