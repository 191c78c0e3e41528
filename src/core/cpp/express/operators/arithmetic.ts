import { isComparison, isShift } from "../../../language/arithmetic.ts";
import { commonType } from "../../../language/check/express/conversions.ts";
import type { Term } from "../../../language/check/program.ts";
import { binary, cast, conditional, constant, unary } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { conversionTo, isNull, promotedType } from "../calls/conversions.ts";
import { converted, truthOf } from "../initialise/initialisation.ts";
import { offsetBy, strideOf } from "./pointers.ts";
import { valueOf } from "../values.ts";

// The language's own operators on numbers and pointers. Each gives undefined for operands that it does not take.

const INTEGERS_ONLY = new Set(["%", "&", "|", "^", "<<", ">>"]);

export function commonNumber(one: T.Type, other: T.Type): T.Type {
  const common = commonType(T.storedAs(one), T.storedAs(other));
  return T.numberNamed("name" in common ? common.name : "int");
}

/** The pointer type that two operands both convert to. */
export function commonPointer(c: Compiler, left: Operand, right: Operand): T.Type | undefined {
  const types = [left, right]
    .map(({ type }) => T.decayed(type))
    .filter(({ kind }) => kind === "pointer" || kind === "nullptr");
  const asConst = types.map((type) => (type.kind === "pointer" ? T.pointerTo(T.constOf(type.target)) : type));
  const takes = (type: T.Type, operand: Operand) =>
    (conversionTo(c, operand, type, "standard")?.rank ?? 3) <
    (operand.form === "located" && operand.isLiteral ? 2 : 3);
  return [...types, ...asConst].find((type) => takes(type, left) && takes(type, right));
}

export function arithmetic(
  c: Compiler,
  operator: string,
  left: Operand,
  right: Operand,
  span: Span,
): Operand | undefined {
  const [first, second] = [T.decayed(left.type), T.decayed(right.type)];
  const access = c.access(span);
  const compares = isComparison(operator);
  if (
    (T.isArithmetic(first) && T.isArithmetic(second)) ||
    (compares && first === second && first.kind === "enum")
  ) {
    if (INTEGERS_ONLY.has(operator) && (T.isReal(first) || T.isReal(second))) return undefined;
    const type = isShift(operator) ? promotedType(first) : commonNumber(first, second);
    const [one, other] = [left, right].map((operand) => cast(valueOf(c, operand), T.storedAs(type)));
    return scalar(binary(operator, one, other, access), compares ? T.BOOL : type, span);
  }
  if (compares) {
    const common = commonPointer(c, left, right);
    if (!common) return undefined;
    const [one, other] = [left, right].map((operand) => {
      const term = valueOf(c, converted(c, operand, common));
      return isNull(operand) ? (c.values.set(operand.span, term), term) : term;
    });
    return scalar(binary(operator, one, other, access), T.BOOL, span);
  }
  if (first.kind === "pointer" && second.kind === "pointer") {
    if (operator !== "-" || T.plain(first.target) !== T.plain(second.target)) return undefined;
    const stride = strideOf(c, first.target, span);
    return scalar(
      { kind: "difference", left: valueOf(c, left), right: valueOf(c, right), stride, type: C.LONG },
      T.LONG,
      span,
    );
  }
  const [pointer, count, type] = first.kind === "pointer" ? [left, right, first] : [right, left, second];
  if (
    type.kind !== "pointer" ||
    !T.isIntegral(count.type) ||
    !(operator === "+" || (operator === "-" && pointer === left))
  )
    return undefined;
  const steps = valueOf(c, count);
  const index =
    operator === "+" ? steps : unary("-", cast(steps, promotedType(count.type) === T.INT ? C.INT : C.LONG));
  return scalar(offsetBy(c, valueOf(c, pointer), type.target, index, span), type, span);
}

export function unaryArithmetic(
  c: Compiler,
  operator: string,
  operand: Operand,
  span: Span,
): Operand | undefined {
  if (operator === "!") return scalar(unary("!", truthOf(c, operand)), T.BOOL, span);
  const type = T.decayed(operand.type);
  if (operator === "+" && type.kind === "pointer") return scalar(valueOf(c, operand), type, span);
  if (!T.isArithmetic(type) || (operator === "~" && T.isReal(type))) return undefined;
  const result = promotedType(type);
  return scalar(unary(operator, cast(valueOf(c, operand), T.storedAs(result)), c.access(span)), result, span);
}

export function logical(c: Compiler, operator: string, left: Operand, right: Operand, span: Span): Operand {
  const test = truthOf(c, left);
  const value = truthOf(c, right);
  const rest: Term =
    T.plain(right.type) === T.BOOL && value.type === C.INT ? value : cast(cast(value, C.BOOL), C.INT);
  return scalar(
    operator === "&&" ? conditional(test, rest, constant(0)) : conditional(test, constant(1), rest),
    T.BOOL,
    span,
  );
}

export function notDefined(operator: string, operands: Operand[], span: Span): SourceError {
  const own = operands.map(({ type }) => T.classOf(type)).find((info) => info && !isLibrary(info.span));
  const stream = T.classOf(operands[0].type)?.name ?? "";
  const isSwapped =
    (operator === ">>" && /^o\w*stream/.test(stream)) ||
    (operator === "<<" && /^i(f|string)?stream/.test(stream));
  const advice = isSwapped
    ? " Output takes `<<`, and input takes `>>`."
    : own
      ? ` Write an \`operator${operator}\` for \`${own.name}\`.`
      : "";
  const kinds = operands.map(({ type, form }) => (form === "overloads" ? "a function" : describe(type)));
  return new SourceError(`\`${operator}\` does not work on ${kinds.join(" and ")}.${advice}`, span);
}
