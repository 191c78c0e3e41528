import { type CType, INT, isArithmetic, isScalar, LONG, typeName } from "../../../memory/types.ts";
import { isComparison, isShift } from "../../arithmetic.ts";
import type { Expression } from "../../parse/ast.ts";
import { SourceError, type Span } from "../../sourceError.ts";
import { callOperator } from "./calls.ts";
import type { Context } from "../context.ts";
import { commonType, describe, mismatch, promoted, unwrapHandle } from "./conversions.ts";
import type { Bound, Term } from "../program.ts";
import { binary, cast, sizeOf, unary } from "../lower/terms.ts";
import { requireComplete } from "../declare/types.ts";

export type Operands = Span & { left: Expression; right: Expression };

const INTEGERS_ONLY = ["%", "&", "|", "^", "<<", ">>"];

export function binaryOperator(
  context: Context,
  node: Operands,
  operator: string,
  first: Term,
  second: Term,
): Term {
  const overloaded = callOperator(
    context,
    operator,
    [
      { term: first, span: node.left },
      { term: second, span: node.right },
    ],
    node,
  );
  if (overloaded) return overloaded;
  const [left, right] = isComparison(operator)
    ? [unwrapHandle(context, first), unwrapHandle(context, second)]
    : [first, second];
  if (left.type.kind === "void") throw mismatch(context, node.left, left.type, "one");
  if (right.type.kind === "void") throw mismatch(context, node.right, right.type, "one");
  const term =
    isArithmetic(left.type) && isArithmetic(right.type)
      ? onNumbers(context, node, operator, left, right)
      : onPointers(context, node, operator, left, right);
  if (term) return term;
  const advice =
    left.type.kind === "struct" && isComparison(operator) ? " Compare their members one by one." : "";
  throw new SourceError(
    `\`${operator}\` does not work on ${describe(left.type)} and ${describe(right.type)}.${advice}`,
    node,
  );
}

function onNumbers(
  context: Context,
  node: Span,
  operator: string,
  left: Term,
  right: Term,
): Term | undefined {
  const common = commonType(left.type, right.type);
  if (common.kind === "float" && INTEGERS_ONLY.includes(operator)) return undefined;
  const type = isShift(operator) ? promoted(left.type) : common;
  return binary(operator, cast(left, type), cast(right, type), context.access(node));
}

function onPointers(
  context: Context,
  node: Span,
  operator: string,
  left: Term,
  right: Term,
): Term | undefined {
  if ([left, right].some(({ type }) => !isScalar(type) || type.kind === "float")) return undefined;
  const [pointer, other] = left.type.kind === "pointer" ? [left, right] : [right, left];
  if (isComparison(operator))
    return binary(operator, cast(left, pointer.type), cast(right, pointer.type), context.access(node));
  if (other.type.kind === "pointer") {
    return operator === "-"
      ? { kind: "difference", left, right, stride: strideOf(context, left.type, node), type: LONG }
      : undefined;
  }
  if (operator === "+") return pointerOffset(context, pointer, other, node);
  const backward = unary("-", cast(other, promoted(other.type) === INT ? INT : LONG));
  return operator === "-" && pointer === left ? pointerOffset(context, pointer, backward, node) : undefined;
}

export function pointerOffset(context: Context, pointer: Term, index: Term, span: Span, bound?: Bound): Term {
  const signed = index.type.size === 8 ? cast(index, LONG) : index;
  return {
    kind: "offset",
    pointer,
    index: signed,
    stride: strideOf(context, pointer.type, span),
    bound,
    type: pointer.type,
  };
}

function strideOf(context: Context, pointer: CType, span: Span): Term {
  if (pointer.kind !== "pointer") throw new SourceError(`\`${typeName(pointer)}\` is not a pointer.`, span);
  if (pointer.target.kind !== "void") requireComplete(pointer.target, span);
  return sizeOf(pointer.target, context.recorder.variables);
}
