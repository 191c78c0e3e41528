import { ASSIGNMENT } from "../../../language/parse/expressions.ts";
import type { Span } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { complete } from "../../declare/classes/completion.ts";
import { byArguments, lookUp, membersNamed } from "../../declare/lookup.ts";
import { callMatch } from "../calls/passing.ts";
import { Rank } from "../calls/ranks.ts";
import { memberByPointer } from "./memberAccess.ts";
import { isCallable } from "../../model/entities.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { constant } from "../../../language/check/lower/terms.ts";
import { arithmetic, logical, notDefined, unaryArithmetic } from "./arithmetic.ts";
import { assign, update } from "./assignments.ts";
import { conversionFunctions } from "../calls/conversions.ts";
import { converted } from "../initialise/initialisation.ts";
import { bestOf, matchesOf, noMatch, refuseAmbiguous } from "../calls/overloads.ts";
import { containerSubscript, dereference, pointerTo, subscript } from "./pointers.ts";
import { after, effectOf } from "../values.ts";

// Decides whether an operator is the user's, the library's or the language's own. An operator and its checked
// operands go in, and the operand for its result comes out. Start at `binaryOperator` and `unaryOperator`. The
// other files here have the language's own operators.

/** These are worked out from left to right even when they are calls. */
const ORDERED = new Set(["<<", ">>", "[]", "&&", "||", ","]);

function overloaded(c: Compiler, operator: string, operands: Operand[], span: Span): Operand | undefined {
  const types = operands.map(({ type }) => type);
  const hasClass = types.some(({ kind }) => kind === "class");
  if (!hasClass && !types.some(({ kind }) => kind === "enum")) return undefined;
  const name = `operator${operator}`;
  const [object, ...args] = operands;
  const info = T.classOf(object.type);
  if (info) complete(info);
  const members = info ? membersNamed(c, info, name, span).filter(isCallable) : [];
  const mustBeMember = operator === "=" || operator === "[]";
  const others = mustBeMember
    ? []
    : [...new Set([...lookUp(c, name, span, ({ owner }) => !owner), ...byArguments(c, name, types)])].filter(
        isCallable,
      );
  const matches = [
    ...matchesOf(c, members, args, span, { object }),
    ...matchesOf(c, others, operands, span),
  ].filter(
    ({ ranks }) =>
      hasClass || ranks.some(({ rank }, index) => rank === Rank.exact && types[index].kind === "enum"),
  );
  const match = bestOf(c, matches);
  if (match) return callMatch(c, match, span, { leading: ORDERED.has(operator) ? 2 : 0 });
  refuseAmbiguous(c, matches, span);
  if (info && mustBeMember && members.length > 0) throw noMatch(c, name, members, args, span, object);
  if (info && T.isConst(object.type) && matchesOf(c, members, args, span).length > 0)
    throw noMatch(c, name, members, args, span, object);
  return undefined;
}

/** An object stands for the number or the pointer that it converts to, if there is just one. */
function asScalar(c: Compiler, operand: Operand): Operand {
  const info = T.classOf(operand.type);
  const results = (info ? conversionFunctions(info) : [])
    .filter(({ isExplicit }) => !isExplicit)
    .map(({ type }) => T.plain(T.referent(type.returns)));
  const [type, other] = new Set(results.filter(T.isScalar));
  return type && !other ? converted(c, operand, type) : operand;
}

function asVariable(c: Compiler, operand: Operand): Operand {
  const info = T.classOf(operand.type);
  const func = info && conversionFunctions(info).find(({ type }) => type.returns.kind === "reference");
  return func ? converted(c, operand, func.type.returns) : operand;
}

export function binaryOperator(
  c: Compiler,
  operator: string,
  left: Operand,
  right: Operand,
  span: Span,
): Operand {
  const called =
    (operator === "[]" && containerSubscript(c, left, right, span)) ||
    overloaded(c, operator, [left, right], span);
  if (called) return called;
  c.plainOperators.add(span);
  if (operator === ".*" || operator === "->*") return memberByPointer(c, operator, left, right, span);
  if (operator === ",") return after(c, effectOf(c, left), right, span);
  if (operator === "&&" || operator === "||") return logical(c, operator, left, right, span);
  if (operator === "=") return assign(c, left, right, span);
  if (ASSIGNMENT.test(operator))
    return update(c, operator.slice(0, -1), asVariable(c, left), asScalar(c, right), span);
  if (operator === "[]") return subscript(c, asScalar(c, left), asScalar(c, right), span);
  const result = arithmetic(c, operator, asScalar(c, left), asScalar(c, right), span);
  if (result) return result;
  throw notDefined(operator, [left, right], span);
}

export function unaryOperator(
  c: Compiler,
  operator: string,
  operand: Operand,
  span: Span,
  isPostfix = false,
): Operand {
  const one = scalar(constant(1), T.INT, { ...span });
  const called = overloaded(
    c,
    operator,
    isPostfix ? [operand, scalar(constant(0), T.INT, one.span)] : [operand],
    span,
  );
  if (called) return called;
  c.plainOperators.add(span);
  if (operator === "&") return pointerTo(c, operand, span);
  if (operator === "*") return dereference(c, asScalar(c, operand), span);
  const isStep = operator.length === 2;
  if (isStep && operand.type.kind !== "class") return update(c, operator[0], operand, one, span, isPostfix);
  const result =
    !isStep && unaryArithmetic(c, operator, operator === "!" ? operand : asScalar(c, operand), span);
  if (result) return result;
  throw notDefined(operator, [operand], span);
}
