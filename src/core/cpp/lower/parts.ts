import type { Place, Term } from "../../language/check/program.ts";
import { conditional, load, placeOf } from "../../language/check/lower/terms.ts";
import type { Span } from "../../language/sourceError.ts";
import { VOID } from "../../memory/types.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { placeOfField, placeOfPart } from "../express/bases.ts";
import { ownObject } from "../express/members.ts";
import { addressOf, atRunTime, withoutValue } from "../express/terms.ts";
import type { ClassInfo, Field } from "../model/entities.ts";
import { findBases } from "../model/hierarchy.ts";
import { located, type OperandOf } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { step } from "./steps.ts";

// Finds the bases and members of the object that a constructor, a destructor or an assignment works on.

export function self(c: Compiler, span: Span): OperandOf<"located"> {
  return ownObject(c, span) as OperandOf<"located">;
}

/** In the order of construction. */
export function basesOf(info: ClassInfo): ClassInfo[] {
  return [...info.virtualBases.keys(), ...info.bases.flatMap((base) => (base.isVirtual ? [] : base.info))];
}

export function placeOfBase(c: Compiler, info: ClassInfo, base: ClassInfo, span: Span): Place {
  const [part] = findBases(info, base).toSorted((a, b) => a.path.length - b.path.length);
  const { place } = self(c, span);
  return {
    ...placeOfPart(
      c,
      place,
      { ...part, virtualBase: undefined, offset: info.virtualBases.get(base) ?? part.offset },
      span,
    ),
    text: isLibrary(span) ? place.text : `the \`${base.name}\` part`,
  };
}

export function placeOfMember(c: Compiler, field: Field, span: Span): Place {
  return { ...placeOfField(self(c, span).place, field), ...(!c.isSilent && { text: field.name }) };
}

/** Only the most derived class looks after the virtual bases. */
export function ifOwn(c: Compiler, info: ClassInfo, base: ClassInfo, term: Term): Term {
  const { isComplete } = c.running;
  return isComplete && info.virtualBases.has(base)
    ? conditional(load(placeOf(isComplete)), withoutValue([term]), withoutValue([]))
    : term;
}

/** From here on, virtual calls on the object go to this class's functions. */
export function takeOver(c: Compiler, info: ClassInfo, span: Span): void {
  if (!info.isDynamic) return;
  step(
    c,
    span,
    atRunTime(c, span, VOID, [addressOf(self(c, span).place)], ({ objects }, pointer) =>
      objects.become(pointer, info),
    ),
    { isSilent: true },
  );
}

export function memberOf(whole: OperandOf<"located">, field: Field): OperandOf<"located"> {
  return located(
    placeOfField(whole.place, field),
    T.constOf(field.type, T.isConst(whole.type) && !field.isMutable),
    whole.span,
    whole.isExpiring,
  );
}
