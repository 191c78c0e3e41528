import { promoted } from "../../../language/check/express/conversions.ts";
import { cast, constant } from "../../../language/check/lower/terms.ts";
import { type Span, unsupported } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { complete } from "../../declare/classes/completion.ts";
import { deduceFromResult } from "../../declare/templates/deduction.ts";
import { spend } from "../../effort.ts";
import { callMatch } from "./passing.ts";
import { type Conversion, Distance, type Leeway, Rank } from "./ranks.ts";
import { pointedTo } from "../terms.ts";
import { type ClassInfo, type Func, isCallable } from "../../model/entities.ts";
import { findBases, subobjectsOf } from "../../model/hierarchy.ts";
import { isLvalue, located, type Operand, type OperandOf, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { CONVERSION } from "../../parse/ast.ts";
import { asBase, baseOf, derivationDepth, pointerToPart } from "../bases.ts";
import { constructed, constructorMatches, copied } from "../objects/construction.ts";
import { listConversion } from "../initialise/lists.ts";
import { bestOf, functionOfType, matchesOf, soleFunction } from "./overloads.ts";
import { functionValue, materialise, valueOf } from "../values.ts";

// Implicit conversions. Finding one changes nothing, so that overloads can be ranked by them. `apply` makes it.

export function conversionTo(
  c: Compiler,
  operand: Operand,
  to: T.Type,
  leeway: Leeway = "implicit",
): Conversion | undefined {
  spend(c);
  if (operand.type.kind === "void") return undefined;
  if (to.kind === "reference") return binding(c, operand, to, leeway);
  const type = T.plain(to);
  if (operand.form === "list") return listConversion(c, operand, type, leeway);
  if (operand.form === "overloads") return fromOverloads(c, operand, type, leeway);
  const distance = T.plain(operand.type) === type ? 0 : derivationDepth(operand.type, type);
  if (type.kind === "class" && distance !== undefined)
    return {
      rank: distance ? Rank.conversion : Rank.exact,
      distance,
      apply: () => copied(c, operand, type.info),
    };
  if (type.kind !== "class" && operand.type.kind !== "class") return standard(c, operand, type, leeway);
  return leeway === "standard" ? undefined : byUser(c, operand, type, leeway);
}

export function promotedType(type: T.Type): T.Type {
  const stored = promoted(T.storedAs(type));
  return "name" in stored ? T.numberNamed(stored.name) : type;
}

export function isNull(operand: Operand): boolean {
  return operand.type.kind === "nullptr" || (operand.form === "scalar" && operand.isNullLiteral === true);
}

function standard(c: Compiler, operand: Operand, to: T.Type, leeway: Leeway): Conversion | undefined {
  const { span } = operand;
  const from = T.decayed(operand.type);
  const same = () => scalar(valueOf(c, operand), to, span);
  const changed = () => scalar(cast(valueOf(c, operand), T.storedAs(to)), to, span);
  if (from === to) return { rank: Rank.exact, apply: same };
  if (to === T.BOOL && (from.kind === "pointer" || (from.kind === "nullptr" && leeway === "explicit")))
    return { rank: Rank.conversion, distance: Distance.toBool, apply: changed };
  if (to.kind === "number" && T.isArithmetic(from)) {
    const isPromotion = T.isReal(from) ? from === T.FLOAT && to === T.DOUBLE : promotedType(from) === to;
    const isOwn = from.kind === "enum" && from.info.isFixed && from.info.underlying === to;
    return {
      rank: isPromotion || isOwn ? Rank.promotion : Rank.conversion,
      distance: -Number(isOwn),
      apply: changed,
    };
  }
  if ((to.kind === "pointer" || to.kind === "nullptr") && isNull(operand)) {
    const isMember = to.kind === "pointer" && to.memberOf && to.target.kind !== "function";
    return {
      rank: Rank.conversion,
      apply: () => scalar(constant(isMember ? -1 : 0, T.storedAs(to)), to, span),
    };
  }
  if (to.kind !== "pointer" || from.kind !== "pointer" || !isMemberOfBoth(from.memberOf, to.memberOf, span))
    return undefined;
  if (onlyAddsConst(from.target, to.target))
    return { rank: Rank.exact, distance: Distance.addsConst, apply: same };
  // g++ only warns of a literal that loses its `const`.
  if (operand.form === "located" && operand.isLiteral && to.target === T.CHAR)
    return { rank: Rank.conversion, apply: same };
  if (T.isConst(from.target) && !T.isConst(to.target)) return undefined;
  const extra = T.isConst(to.target) ? Distance.addsConst : 0;
  if (to.target.kind === "void" && from.target.kind !== "function")
    return { rank: Rank.conversion, distance: Distance.toVoid + extra, apply: same };
  if (from.target.kind === "void" && c.isInCFile(span)) return { rank: Rank.conversion, apply: changed };
  const depth = derivationDepth(from.target, to.target);
  const [whole, base] = [T.classOf(from.target), T.classOf(to.target)];
  if (!depth || !whole || !base) return undefined;
  const apply = () =>
    scalar(pointerToPart(c, valueOf(c, operand), baseOf(c, whole, base, span), span), to, span);
  return { rank: Rank.conversion, distance: depth + extra, apply };
}

/** A pointer to a base's member is one to the derived class's too. */
function isMemberOfBoth(base: ClassInfo | undefined, whole: ClassInfo | undefined, span: Span): boolean {
  const [part] = base && whole ? findBases(whole, base) : [];
  if (part && (part.offset > 0 || part.virtualBase))
    throw unsupported("using a pointer to a member of a second base as one of the derived class", span);
  return base === whole || part !== undefined;
}

function onlyAddsConst(from: T.Type, to: T.Type): boolean {
  if (T.isConst(from) && !T.isConst(to)) return false;
  if (T.plain(from) === T.plain(to)) return true;
  return (
    from.kind === "pointer" && to.kind === "pointer" && T.isConst(to) && onlyAddsConst(from.target, to.target)
  );
}

function fromOverloads(
  c: Compiler,
  operand: OperandOf<"overloads">,
  to: T.Type,
  leeway: Leeway,
): Conversion | undefined {
  const { span } = operand;
  if (to.kind === "class") return leeway === "standard" ? undefined : byUser(c, operand, to, leeway);
  // A function's name is true, so `cout << f` prints 1.
  if (to === T.BOOL && soleFunction(c, operand)?.hasObject === false)
    return { rank: Rank.conversion, apply: () => scalar(constant(1, T.storedAs(to)), to, span) };
  const func =
    to.kind === "pointer" && to.target.kind === "function" && functionOfType(c, operand, to.target);
  if (!func || (operand.object && func.hasObject)) return undefined;
  if ((func.hasObject ? func.owner : undefined) !== to.memberOf) return undefined;
  return { rank: Rank.exact, apply: () => scalar(functionValue(c, func, span), to, span) };
}

function binding(
  c: Compiler,
  operand: Operand,
  reference: T.TypeOf<"reference">,
  leeway: Leeway,
): Conversion | undefined {
  const { target, isRvalue } = reference;
  const { span } = operand;
  if (target.kind === "function") {
    const pointer =
      operand.type.kind === "pointer" ? undefined : conversionTo(c, operand, T.pointerTo(target), "standard");
    return (
      pointer && {
        ...pointer,
        apply: () => located(pointedTo(c, valueOf(c, pointer.apply()), target, span), target, span),
      }
    );
  }
  const takesRvalue = isRvalue || T.isConst(target);
  const [only, more] = operand.form === "list" ? operand.items : [];
  if (only && !more && T.plain(only.type) === T.plain(target)) return binding(c, only, reference, leeway);
  const distance = T.plain(operand.type) === T.plain(target) ? 0 : derivationDepth(operand.type, target);
  if (distance !== undefined && !(operand.form === "located" && operand.isBitField)) {
    if (T.isConst(operand.type) && !T.isConst(target)) return undefined;
    if (isLvalue(operand) ? isRvalue : !takesRvalue) return undefined;
    const rank = distance ? Rank.conversion : Rank.exact;
    return { rank, distance, reference, apply: () => asBase(c, materialise(c, operand), target) };
  }
  const isOfClass = operand.type.kind === "class" && leeway !== "standard";
  const direct = isOfClass && !takesRvalue ? byFunction(c, operand, reference, leeway) : undefined;
  if (direct || !takesRvalue) return direct;
  const made = conversionTo(c, operand, target, leeway === "explicit" ? "implicit" : leeway);
  return made && { ...made, reference, apply: () => materialise(c, made.apply()) };
}

function byUser(c: Compiler, operand: Operand, to: T.Type, leeway: Leeway): Conversion | undefined {
  const info = T.classOf(to);
  const matches = info
    ? constructorMatches(c, info, [operand], operand.span, "standard").filter(({ func }) => !func.isExplicit)
    : [];
  const match = bestOf(c, matches);
  if (!match) return byFunction(c, operand, to, leeway);
  return { rank: Rank.user, via: match.func, apply: () => constructed(c, match, operand.span) };
}

export function conversionFunctions(info: ClassInfo): Func[] {
  complete(info);
  const all = subobjectsOf(info).flatMap((part) => part.info.scope.get(CONVERSION).filter(isCallable));
  const funcs = all.filter((each) => each.kind === "function");
  return funcs.filter((func) => funcs.find(({ type }) => type === func.type)?.owner === func.owner);
}

/** By an `operator T()`. The object decides between them, and then what is left to convert. */
function byFunction(c: Compiler, operand: Operand, to: T.Type, leeway: Leeway): Conversion | undefined {
  const info = T.classOf(operand.type);
  if (!info) return undefined;
  const { span } = operand;
  const templates = (complete(info), info.scope.get(CONVERSION)).filter(
    (each) => each.kind === "functionTemplate",
  );
  const deduced = templates.flatMap((template) => deduceFromResult(c, template, to, span) ?? []);
  const usable = [...conversionFunctions(info), ...deduced].filter(
    ({ isExplicit, type }) => !isExplicit || (leeway === "explicit" && T.plain(type.returns) === to),
  );
  const matches = matchesOf(c, usable, [], span, { object: operand }).flatMap((match) => {
    const second = conversionTo(c, anyOf(match.func.type.returns, span), to, "standard");
    return second ? { ...match, ranks: [...match.ranks, second], second } : [];
  });
  const match = bestOf(c, matches);
  if (!match) return undefined;
  const apply = () => (conversionTo(c, callMatch(c, match, span), to, "standard") as Conversion).apply();
  return { rank: Rank.user, via: match.func, second: match.second, apply };
}

/** What a function that returns this type gives. It serves only to ask what is possible. */
export function anyOf(type: T.Type, span: Span): Operand {
  const target = T.referent(type);
  const pointer = constant(0, T.storedAs(T.pointerTo(target)));
  const place = { kind: "pointee" as const, pointer, type: T.storedAs(target), offset: 0, text: "", line: 0 };
  return located(place, target, span, type.kind !== "reference" || type.isRvalue);
}
