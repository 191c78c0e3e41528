import type { Place, Term } from "../../../language/check/program.ts";
import { constant } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { BOOL } from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { complete, refuseAbstract } from "../../declare/classes/completion.ts";
import { isTrivial, specialOf } from "../../declare/classes/specialMembers.ts";
import { callTerm, checkUsable } from "../calls/callTerms.ts";
import { argumentsFor } from "../calls/passing.ts";
import type { Leeway } from "../calls/ranks.ts";
import { addressOf, nothing } from "../terms.ts";
import { need } from "../../lower/demand.ts";
import { type ClassInfo, CONSTRUCTOR, isCallable } from "../../model/entities.ts";
import { located, type Operand, type OperandOf } from "../../model/operands.ts";
import { bareName } from "../../model/spelling.ts";
import { plain, VOID } from "../../model/types.ts";
import { copyBytes, narratedCopy } from "./copies.ts";
import { bestOf, choicesAmong, type Match, matchesOf, noMatch, refuseAmbiguous } from "../calls/overloads.ts";
import { materialise } from "../values.ts";

// Chooses constructors and calls them. A class and its arguments go in, and a recipe comes out, which builds the
// object once it is given a place. Start at `constructorFor` and `constructed`. The rest of this folder follows the
// object from there: `allocation.ts` finds it room, and `lifetimes.ts` and `deletion.ts` end it.

export function constructorsOf(info: ClassInfo) {
  complete(info);
  return info.scope.get(CONSTRUCTOR).filter(isCallable);
}

export function constructorMatches(
  c: Compiler,
  info: ClassInfo,
  args: Operand[],
  span: Span,
  leeway?: Leeway,
): Match[] {
  return matchesOf(c, constructorsOf(info), args, span, { leeway });
}

export function constructorFor(c: Compiler, info: ClassInfo, args: Operand[], span: Span): Match {
  const matches = constructorMatches(c, info, args, span);
  // `T({…})` fits the copy only by way of the constructor that it fits anyway.
  const match =
    bestOf(c, matches) ??
    bestOf(
      c,
      matches.filter(({ func }) => !/copy|move/.test(specialOf(func) ?? "")),
    );
  if (match) return match;
  refuseAmbiguous(c, matches, span);
  const name = bareName(info);
  if (args.length > 0 || isLibrary(info.span))
    throw noMatch(
      c,
      name,
      constructorsOf(info).filter((each) => !("defaulted" in each)),
      args,
      span,
    );
  throw new SourceError(
    `\`${name}\` has no constructor that takes no arguments.${choicesAmong(constructorsOf(info))} Give it arguments here, or add \`${name}()\`.`,
    span,
  );
}

export interface Building {
  /** The object is a base of another, which builds the virtual bases. A term decides that as the program runs. */
  isBase?: boolean | Term;
  /** The arguments are in braces, so they are worked out from left to right. */
  isOrdered?: boolean;
}

export function constructed(
  c: Compiler,
  match: Match,
  span: Span,
  { isBase = false, isOrdered }: Building = {},
): OperandOf<"recipe"> {
  const { func, conversions } = match;
  const info = func.owner as ClassInfo;
  const { type } = info;
  checkUsable(c, func, span);
  if (isBase === false) refuseAbstract(type, span);
  const special = specialOf(func);
  if (special === "default" && isTrivial(info, special))
    return { form: "recipe", type, span, build: nothing };
  const isCopy = (special === "copy" || special === "move") && conversions.length === 1;
  const source = isCopy ? materialise(c, conversions[0].apply()) : undefined;
  if (source && special && isTrivial(info, special)) {
    const build = (target: Place) =>
      narratedCopy(c, func, target, source, span, (to, from) =>
        copyBytes(c, info, "copy", to, from, isBase !== false),
      );
    return { form: "recipe", type, span, build, copyOf: source.place };
  }
  const calling = (target: Place, args: Term[]) => {
    const isComplete = typeof isBase === "boolean" ? constant(Number(!isBase), BOOL) : isBase;
    const all = [addressOf(target), ...args, info.virtualBases.size > 0 ? isComplete : undefined];
    return callTerm(c, need(c, func, span), all, VOID, span, isOrdered ? all.length : 0);
  };
  if (!source) {
    const args = argumentsFor(c, match, span);
    return { form: "recipe", type, span, build: (target) => calling(target, args) };
  }
  const from = (place: Place) => [
    { rank: 0, apply: () => located(place, source.type, source.span, source.isExpiring) },
  ];
  const build = (target: Place) =>
    narratedCopy(c, func, target, source, span, (to, place) =>
      calling(to, argumentsFor(c, { ...match, conversions: from(place) }, span)),
    );
  return { form: "recipe", type, span, build };
}

/** An object of the class, from one of the same class or of a derived one. One that is not built yet is not copied. */
export function copied(c: Compiler, operand: Operand, info: ClassInfo): Operand {
  if (operand.form === "recipe" && plain(operand.type) === info.type) return { ...operand, type: info.type };
  return constructed(c, constructorFor(c, info, [operand], operand.span), operand.span);
}
