import type { Bound, Term } from "../../../language/check/program.ts";
import { address, cast, constant, load, sizeOf, unbounded } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { checkAccess } from "../../declare/classes/access.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { isType } from "../../declare/templates/arguments.ts";
import { resolveName } from "../../declare/lookup.ts";
import { operandOf } from "../meanings.ts";
import { pointedTo } from "../terms.ts";
import { isCallable } from "../../model/entities.ts";
import { isLvalue, located, type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { type ExpressionOf, isQualified } from "../../parse/ast.ts";
import { asElementOf } from "../initialise/autos.ts";
import { promotedType } from "../calls/conversions.ts";
import { soleFunction } from "../calls/overloads.ts";
import { functionValue, materialise, mismatch, valueOf } from "../values.ts";

// The language's own `*`, `&` and `[]`.

function throughText(c: Compiler, span: Span): string | undefined {
  return c.access(span).line ? c.text(span) : undefined;
}

export function dereference(c: Compiler, pointer: Operand, span: Span): Operand {
  const type = T.decayed(pointer.type);
  if (pointer.form === "overloads") return pointer;
  if (type.kind !== "pointer" || type.memberOf) throw mismatch(c, pointer, "a pointer");
  if (type.target.kind === "void")
    throw new SourceError(
      `${c.quote(pointer.span)} is a \`void *\`. Cast it to the type it points to before following it.`,
      pointer.span,
    );
  return located(
    pointedTo(c, valueOf(c, pointer), type.target, span, throughText(c, pointer.span)),
    type.target,
    span,
  );
}

/** `&List::size` or `&List::head`. Undefined if the operand names no such member. */
export function pointerToMember(
  c: Compiler,
  { operand: node }: ExpressionOf<"unary" | "postfix">,
  span: Span,
): Operand | undefined {
  const found = node.kind === "name" && isQualified(node.name) ? resolveName(c, node.name) : [];
  const [first] = found;
  if (!first?.owner || node.kind !== "name") return undefined;
  if (isCallable(first))
    return pointerTo(c, operandOf(c, found, node.name.parts[node.name.parts.length - 1], node), span);
  if (first.kind !== "field") return undefined;
  checkAccess(c, first, `\`${first.name}\``, span);
  return scalar(constant(first.offset, C.LONG), T.pointerTo(first.type, first.owner), span);
}

export function pointerTo(c: Compiler, operand: Operand, span: Span): Operand {
  if (operand.form === "overloads") {
    const func = soleFunction(c, operand);
    return func
      ? scalar(
          functionValue(c, func, span),
          T.pointerTo(func.type, func.hasObject ? func.owner : undefined),
          span,
        )
      : operand;
  }
  if (operand.form !== "located" || !isLvalue(operand))
    throw new SourceError(
      `${c.quote(operand.span)} is a temporary value, so it has no address.`,
      operand.span,
    );
  if (operand.isBitField)
    throw new SourceError(`${c.quote(operand.span)} is a bit-field, so it has no address.`, operand.span);
  return scalar(address(unbounded(operand.place)), T.pointerTo(operand.type), span);
}

export function strideOf(c: Compiler, target: T.Type, span: Span): Term {
  if (target.kind !== "void") requireComplete(target, span);
  return sizeOf(T.storedAs(target), c.recorder.variables);
}

export function offsetBy(
  c: Compiler,
  pointer: Term,
  target: T.Type,
  index: Term,
  span: Span,
  bound?: Bound,
): Term {
  const signed = index.type.size === 8 ? cast(index, C.LONG) : index;
  return {
    kind: "offset",
    pointer,
    index: signed,
    stride: strideOf(c, target, span),
    bound,
    type: C.pointerTo(T.storedAs(target)),
  };
}

export function subscript(c: Compiler, left: Operand, right: Operand, span: Span): Operand {
  const [array, position] = T.decayed(right.type).kind === "pointer" ? [right, left] : [left, right];
  const type = T.decayed(array.type);
  if (type.kind !== "pointer" || type.target.kind === "void")
    throw mismatch(c, array, "an array or a pointer");
  if (!T.isIntegral(position.type)) throw mismatch(c, position, "an integer");
  const length = array.type.kind === "array" ? array.type.length : null;
  // A member of length 0 or 1 is the old way to write a flexible array.
  const isBounded =
    length !== null &&
    (length > 1 || (array.form === "located" && array.place.kind === "variable" && array.place.offset === 0));
  const bound = isBounded ? { array: c.text(array.span), length, access: c.access(span) } : undefined;
  const pointer = offsetBy(c, valueOf(c, array), type.target, valueOf(c, position), span, bound);
  return located(pointedTo(c, pointer, type.target, span, throughText(c, array.span)), type.target, span);
}

/**
 * `v[i]` on the library's `vector` or `array` is an indexing like any other. So it is quick, and the picture and
 * the shapes see which integers index it. A vector starts with a pointer to its elements, whose block tells its size.
 */
export function containerSubscript(
  c: Compiler,
  container: Operand,
  position: Operand,
  span: Span,
): Operand | undefined {
  const { template, args = [], fields = [] } = T.classOf(container.type) ?? {};
  const [element, length] = args;
  if (
    template?.scope !== c.std ||
    !/^(vector|array)$/.test(template.name) ||
    !isType(element) ||
    !T.isIntegral(position.type)
  )
    return undefined;
  requireComplete(container.type, span);
  const { place } = materialise(c, container);
  const target = T.constOf(element, T.isConst(container.type));
  const type = C.pointerTo(T.storedAs(element));
  const isArray = template.name === "array";
  const start = isArray
    ? address({ ...place, type: T.storedAs(fields[0]?.type ?? element) }, type)
    : load({ ...place, type });
  const bound = {
    array: c.text(container.span),
    length: isArray && length.kind === "value" ? Number(length.value) : undefined,
    access: c.access(span),
  };
  const index = cast(valueOf(c, position), T.storedAs(promotedType(position.type)));
  const pointer = offsetBy(c, start, target, index, span, bound);
  const found = pointedTo(c, pointer, target, span, throughText(c, container.span));
  return asElementOf(c, container.type, located(found, target, span));
}
