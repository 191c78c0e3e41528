import type { Place, Term } from "../../language/check/program.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { advance } from "../../memory/pointer.ts";
import { pointerTo } from "../../memory/types.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { isReachable } from "../declare/classes/access.ts";
import { complete } from "../declare/classes/completion.ts";
import { addressOf, atRunTime, pointedTo } from "./terms.ts";
import type { ClassInfo, Field } from "../model/entities.ts";
import { findBases, type Subobject } from "../model/hierarchy.ts";
import { altered, located, type OperandOf } from "../model/operands.ts";
import { classOf, type Type } from "../model/types.ts";
import * as T from "../model/types.ts";

// Moves between an object and its bases and fields.

/** How many steps of derivation lie between two types, if the first is a class that derives from the second. */
export function derivationDepth(derived: Type, base: Type): number | undefined {
  const [whole, part] = [classOf(derived), classOf(base)];
  if (!whole || !part || whole === part) return undefined;
  complete(whole);
  return findBases(whole, part)[0]?.path.length;
}

export function baseOf(
  c: Compiler,
  whole: ClassInfo,
  base: ClassInfo,
  span: Span,
  checksAccess = true,
): Subobject {
  const [part, other] = findBases(whole, base);
  // The two `ios` in an `iostream` stand for one state, so the library needs no virtual base.
  if (other && !(isLibrary(base.span) && base.name === "ios"))
    throw new SourceError(
      `\`${whole.name}\` has more than one \`${base.name}\` in it. Inherit that with \`virtual\`, or say which is meant.`,
      span,
    );
  if (checksAccess && !isReachable(c, part))
    throw new SourceError(
      `\`${whole.name}\` does not inherit \`${base.name}\` publicly, so it cannot be used as one here. Write \`public\` before the base.`,
      span,
    );
  return part;
}

/** A null pointer stays null. */
export function pointerToPart(
  c: Compiler,
  pointer: Term,
  { info, virtualBase, offset }: Subobject,
  span: Span,
): Term {
  if (!virtualBase && offset === 0) return pointer;
  return atRunTime(c, span, pointerTo(info.stored), [pointer], ({ objects }, whole) =>
    whole === 0 ? 0 : advance(virtualBase ? objects.virtualBase(whole, virtualBase) : whole, offset),
  );
}

export function placeOfPart(c: Compiler, place: Place, part: Subobject, span: Span): Place {
  if (!part.virtualBase) return { ...place, type: part.info.stored, offset: place.offset + part.offset };
  return {
    ...pointedTo(c, pointerToPart(c, addressOf(place), part, span), part.info.type, span),
    text: place.text,
  };
}

export function pointerToWhole(
  c: Compiler,
  pointer: Term,
  whole: ClassInfo,
  part: Subobject,
  span: Span,
): Term {
  if (part.virtualBase)
    throw new SourceError(
      `\`${part.info.name}\` is a virtual base. Only \`dynamic_cast\` leads back from it.`,
      span,
    );
  if (part.offset === 0) return pointer;
  return atRunTime(
    c,
    span,
    pointerTo(whole.stored),
    [pointer],
    (_, base) => base && advance(base, -part.offset),
  );
}

export function asBase(
  c: Compiler,
  whole: OperandOf<"located">,
  type: T.Type,
  checksAccess = true,
): OperandOf<"located"> {
  const [from, to] = [T.classOf(whole.type), T.classOf(type)];
  if (!from || !to || from === to) return altered(whole, { type });
  const place = placeOfPart(c, whole.place, baseOf(c, from, to, whole.span, checksAccess), whole.span);
  return { ...located(place, type, whole.span, whole.isExpiring), temporary: whole.temporary };
}

export function placeOfField(whole: Place, field: Field): Place {
  const offset = (field.within ? placeOfField(whole, field.within) : whole).offset + field.offset;
  return { ...whole, type: field.bits ?? T.storedAs(field.type), offset };
}
