import type { Place, Term } from "../../../language/check/program.ts";
import { cast, constant, prepare, sequence, store, transfer } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { isTrivial, isWritten, specialOf } from "../../declare/classes/specialMembers.ts";
import { isType } from "../../declare/templates/arguments.ts";
import type { Leeway } from "../calls/ranks.ts";
import { fillText, isTextFor } from "./text.ts";
import { addressOf, nothing, withoutValue } from "../terms.ts";
import { located, type Operand, type OperandOf } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { elementOf } from "../../model/types.ts";
import type { Initialiser } from "../../parse/ast.ts";
import { constructed, constructorFor, constructorMatches, copied } from "../objects/construction.ts";
import { elementCount, forEachElement } from "../objects/elements.ts";
import { destructionOf, withGuards } from "../objects/lifetimes.ts";
import { notConvertible } from "../calls/overloads.ts";
import { materialise, valueOf } from "../values.ts";

// Gives objects their first values, in each of the ways that C++ has. A place, its type and what was written for it
// go in, and the term that builds the object there comes out. Start at `initialise`. Braces lead on to `lists.ts`,
// and from there to `aggregates.ts`.

export interface Given {
  style: Initialiser["style"];
  args: Operand[];
}

export const EMPTY: Given = { style: "parens", args: [] };

export function converted(c: Compiler, operand: Operand, to: T.Type, leeway: Leeway = "implicit"): Operand {
  const conversion = c.reenter.conversionTo(c, operand, to, leeway);
  if (conversion) return conversion.apply();
  if (to.kind === "class") requireComplete(to, operand.span);
  // Trying it all the same gives the better reason.
  if (operand.form === "list" && to.kind === "class") c.reenter.fromList(c, operand, to, false);
  throw notConvertible(c, operand, to);
}

/** A term that is not 0 if the operand counts as true. */
export function truthOf(c: Compiler, operand: Operand): Term {
  const type = T.decayed(operand.type);
  const isPlain = T.isScalar(type) && (type.kind !== "enum" || !type.info.isScoped);
  return valueOf(c, isPlain ? operand : converted(c, operand, T.BOOL, "explicit"));
}

/** `place` must be one that can be found many times. With `isLasting`, a temporary that it refers to lasts as long. */
export function initialise(
  c: Compiler,
  place: Place,
  type: T.Type,
  given: Given | undefined,
  span: Span,
  isLasting = false,
): Term {
  const [first, second] = given?.args ?? [];
  if (type.kind === "class") {
    const term = objectFrom(c, type, given, span).build(place);
    if (isLasting && first?.form === "list" && listElement(c, type)) c.extend(c.temporaries.at(-1));
    return term;
  }
  if (second) throw new SourceError(`Only one value can set up ${describe(type)}.`, second.span);
  if (type.kind === "reference") {
    if (!first)
      throw new SourceError(
        `${c.quote(span)} is a reference, so it must be given something to refer to.`,
        span,
      );
    const isList = first.form === "list" && listElement(c, type);
    const { place: target, temporary } = materialise(
      c,
      converted(c, first, type, given?.style === "copy" ? "implicit" : "explicit"),
    );
    if (isLasting && temporary && c.owners.has(temporary) && c.body.owner === c.program.script)
      throw unsupported("a global reference to a temporary object", span, "Make it an object of its own.");
    if (isLasting) c.extend(temporary);
    if (isLasting && isList) c.extend(c.temporaries.at(-1));
    return store(place, addressOf(target));
  }
  if (type.kind === "array") return initialiseArray(c, place, type, given, span);
  if (!given) return nothing();
  if (!first) return store(place, constant(0, place.type));
  const value = valueOf(c, converted(c, first, type, given.style === "copy" ? "implicit" : "explicit"));
  return store(place, place.type.kind === "int" && place.type.bits ? cast(value, place.type) : value);
}

function initialiseArray(
  c: Compiler,
  place: Place,
  type: T.TypeOf<"array">,
  given: Given | undefined,
  span: Span,
): Term {
  const [first] = given?.args ?? [];
  if (first && isTextFor(type, first)) return fillText(c, place, type, first);
  if (first?.form === "list") return c.reenter.fromList(c, first, type, true).build(place);
  if (first?.form === "located" && given?.style === "parens" && T.plain(first.type) === T.plain(type))
    return copyArray(c, place, first, span);
  if (first)
    throw new SourceError(`${c.quote(span)} is an array, so its values must be in braces.`, first.span);
  return initialiseElements(c, place, T.elementOf(type), elementCount(c, type), given, span);
}

/** Without a value for any of them. `given` is missing or `EMPTY`. */
export function initialiseElements(
  c: Compiler,
  place: Place,
  element: T.Type,
  count: Term,
  given: Given | undefined,
  span: Span,
): Term {
  const isPlain = element.kind !== "class" || isTrivial(element.info, "default");
  if (isPlain && !given) return nothing();
  if (isPlain && count.kind === "constant" && place.type.kind === "array" && place.type.size > 0)
    return prepare("zero", place);
  return withGuards(c, span, (guard) =>
    forEachElement(c, element, count, span, (at) =>
      sequence([
        initialise(c, at(place), element, given, span),
        guard(() => destructionOf(c, addressOf(at(place)), element, span)),
      ]),
    ),
  );
}

/** An object of a class, ready to be built. With `isBase` it is only a part of another. */
export function objectFrom(
  c: Compiler,
  type: T.TypeOf<"class">,
  given: Given | undefined,
  span: Span,
  isBase = false,
): OperandOf<"recipe"> {
  const { info } = type;
  requireComplete(type, span);
  const { style, args } = given ?? EMPTY;
  const [first] = args;
  if (first?.form === "list" && style !== "parens")
    return c.reenter.fromList(c, first, type, style === "braces", isBase);
  const isOwn = args.length === 1 && T.plain(first.type) === info.type;
  if (isOwn && first.form === "recipe" && !isBase) return first;
  if (style === "copy")
    return (isOwn ? copied(c, first, info) : converted(c, first, type)) as OperandOf<"recipe">;
  // Where no constructor fits, `T(x)` may use an `explicit operator T()`.
  const isCast = args.length === 1 && !isBase && !isOwn && first.type.kind === "class";
  if (isCast && constructorMatches(c, info, args, span).length === 0) {
    const result = c.reenter.conversionTo(c, first, info.type, "explicit")?.apply();
    if (result?.form === "recipe") return result;
  }
  const match = constructorFor(c, info, args, span);
  const made = constructed(c, match, span, { isBase });
  // `T()` zeroes what a constructor that nobody wrote would leave unset.
  const isZeroed = given && !first && specialOf(match.func) === "default" && !isWritten(match.func);
  if (!isZeroed || info.baseSize === 0) return made;
  const zeroed = (target: Place) =>
    isBase ? { ...target, type: { ...target.type, size: info.baseSize } } : target;
  return { ...made, build: (target) => sequence([prepare("zero", zeroed(target)), made.build(target)]) };
}

/** The element's type, if this is an `initializer_list`. */
export function listElement(c: Compiler, type: T.Type): T.Type | undefined {
  const { template, args = [] } = T.classOf(T.referent(type)) ?? {};
  return template?.name === "initializer_list" && template.scope === c.std && isType(args[0])
    ? args[0]
    : undefined;
}

/** As a member of an object that is copied, or moved if the source is expiring. */
export function copyArray(c: Compiler, place: Place, source: OperandOf<"located">, span: Span): Term {
  const element = elementOf(source.type);
  if (element.kind !== "class" || isTrivial(element.info, "move"))
    return withoutValue([transfer("copy", place, source.place)]);
  return forEachElement(c, element, elementCount(c, source.type), span, (at) =>
    initialise(
      c,
      at(place),
      element,
      { style: "parens", args: [located(at(source.place), element, span, source.isExpiring)] },
      span,
    ),
  );
}
