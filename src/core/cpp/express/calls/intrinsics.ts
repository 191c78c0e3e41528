import { constant } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, ifValid } from "../../compiler.ts";
import type { TraitName } from "../../declare/builtIns.ts";
import { complete, requireComplete } from "../../declare/classes/completion.ts";
import { isType } from "../../declare/templates/arguments.ts";
import { isTrivial, isTriviallyCopyable, partsOf } from "../../declare/classes/specialMembers.ts";
import { atRunTime } from "../terms.ts";
import type { Argument, ClassInfo } from "../../model/entities.ts";
import { isDerived, overridersOf } from "../../model/hierarchy.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { constructorMatches } from "../objects/construction.ts";
import { anyOf, conversionTo } from "./conversions.ts";
import { isPolymorphic } from "../operators/dynamicTypes.ts";
import { converted, initialise } from "../initialise/initialisation.ts";
import { binaryOperator } from "../operators/operators.ts";
import { bestOf } from "./overloads.ts";
import { materialise, valueOf } from "../values.ts";

// What the library's headers ask of the compiler, because C++ itself cannot say it.

type Trait = (c: Compiler, types: T.Type[], span: Span) => boolean;

function ofClass(test: (info: ClassInfo, c: Compiler, span: Span) => boolean, otherwise: boolean): Trait {
  return (c, [type], span) => {
    const info = T.classOf(T.elementOf(type));
    return info ? (complete(info), test(info, c, span)) : otherwise;
  };
}

function isValid(c: Compiler, work: () => unknown): boolean {
  return ifValid(() => c.unevaluated(() => (work(), true))) ?? false;
}

/** A move that may throw is still taken if there is no copy. */
function movesSafely(info: ClassInfo, c: Compiler, span: Span): boolean {
  const { func } = bestOf(c, constructorMatches(c, info, [anyOf(info.type, span)], span)) ?? {};
  if (!func?.defaulted)
    return func?.isNoexcept === true || (func !== undefined && func.scope.namespace === c.std);
  return partsOf(info).every((part) => movesSafely(part, c, span));
}

/** A copy that nobody wrote exists only if every part has one. */
function hasCopy(c: Compiler, info: ClassInfo, span: Span): boolean {
  const { func } =
    bestOf(c, constructorMatches(c, info, [anyOf(T.referenceTo(T.constOf(info.type)), span)], span)) ?? {};
  const [element] = func?.scope.namespace === c.std && info.struct.container ? (info.args ?? []) : [];
  const parts = func?.defaulted
    ? partsOf(info)
    : element?.kind === "class" && element.info.template?.scope === c.std
      ? [element.info]
      : [];
  return func !== undefined && !func.isDeleted && parts.every((part) => hasCopy(c, part, span));
}

const TRAITS: Record<TraitName, Trait> = {
  class: (_, [type]) => type.kind === "class",
  enum: (_, [type]) => type.kind === "enum",
  polymorphic: ofClass(({ type }) => isPolymorphic(type), false),
  abstract: ofClass((info) => overridersOf(info).some(({ isPure }) => isPure), false),
  trivial: ofClass((info) => isTriviallyCopyable(info) && isTrivial(info, "moveAssign"), true),
  trivially_destructible: ofClass((info) => isTrivial(info, "destroy"), true),
  nothrow_movable: ofClass(movesSafely, true),
  base_of: (_, [base, derived]) =>
    base.kind === "class" &&
    derived.kind === "class" &&
    (complete(derived.info), isDerived(derived.info, base.info)),
  convertible: (c, [from, to], span) =>
    from.kind === "void" ? to.kind === "void" : conversionTo(c, anyOf(from, span), to) !== undefined,
  assignable: (c, [to, from], span) =>
    isValid(c, () => binaryOperator(c, "=", anyOf(to, span), anyOf(from, span), span)),
  constructible(c, [type, ...types], span) {
    const isCopy =
      type.kind === "class" &&
      types.length === 1 &&
      types[0].kind === "reference" &&
      !types[0].isRvalue &&
      T.plain(types[0].target) === T.plain(type);
    if (isCopy && (complete(type.info), !hasCopy(c, type.info, span))) return false;
    const args = types.map((each) => anyOf(each, span));
    return isValid(c, () =>
      initialise(c, materialise(c, anyOf(type, span)).place, type, { style: "parens", args }, span),
    );
  },
};

export function intrinsicCall(
  c: Compiler,
  name: string,
  explicit: Argument[],
  args: Operand[],
  span: Span,
): Operand {
  const types = explicit.filter(isType);
  const [type = T.INT] = types;
  if (name === "__underlying")
    return scalar(constant(0), type.kind === "enum" ? type.info.underlying : type, span);
  if (name !== "__allocate")
    return scalar(constant(Number(TRAITS[name.slice(8) as TraitName](c, types, span)), C.BOOL), T.BOOL, span);
  requireComplete(type, span);
  const [count, owner] = args;
  const stored = T.storedAs(type);
  const label = { name: "block", type: stored, container: undefined as string | undefined };
  const given = [valueOf(c, converted(c, count, T.ULONG)), valueOf(c, owner)];
  const term = atRunTime(c, span, C.pointerTo(stored), given, ({ memory, recorder }, length, text) => {
    label.container ??= memory.loadString(text, recorder.call);
    return memory.heap.allocate(Number(length) * stored.size, label);
  });
  return scalar(term, T.pointerTo(type), span);
}
