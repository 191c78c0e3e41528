import type { Place, Term } from "../../language/check/program.ts";
import { constant, load, placeOf } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { LIMITS } from "../../memory/limits.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { checkAccess } from "../declare/classes/access.ts";
import { requireComplete } from "../declare/classes/classes.ts";
import { argumentsOf } from "../declare/templates/instances.ts";
import { membersNamed, qualifierOf, unknownName } from "../declare/lookup.ts";
import { type ClassInfo, type Entity, type Field, isCallable } from "../model/entities.ts";
import { isDerived } from "../model/hierarchy.ts";
import { located, type Operand, type OperandOf, scalar } from "../model/operands.ts";
import { describe } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import { type ExpressionOf, isQualified, lastPart, type NamePart } from "../parse/ast.ts";
import { callOperand, callPointer } from "./calls/calls.ts";
import { asBase } from "./calls/conversions.ts";
import { expression } from "./expressions.ts";
import { operandOf } from "./names.ts";
import { dereference } from "./operators/pointers.ts";
import { addressOf, afterObject, materialise, mismatch, pointedTo, valueOf } from "./values.ts";

// `object.member`, `pointer->member`, and `this`.

export function placeOfField(whole: Place, field: Field): Place {
  const offset = (field.within ? placeOfField(whole, field.within) : whole).offset + field.offset;
  return { ...whole, type: field.bits ?? T.storedAs(field.type), offset };
}

export function fieldOf(c: Compiler, object: Operand, field: Field, span: Span): OperandOf<"located"> {
  const {
    place: whole,
    isExpiring,
    temporary,
  } = asBase(c, materialise(c, object), (field.owner as ClassInfo).type, false);
  const { text, line } = c.access(span);
  const place = { ...placeOfField(whole, field), text, line };
  const { type, isMutable, bits } = field;
  if (type.kind === "reference")
    return located(pointedTo(c, load(place), type.target, span, text), type.target, span);
  const own = T.constOf(type, T.isConst(object.type) && !isMutable);
  return { ...located(place, own, span, isExpiring), temporary, isBitField: bits !== undefined };
}

/** The object that the running function was called on. In a lambda that is the lambda itself. */
export function ownObject(c: Compiler, span: Span): OperandOf<"located"> | undefined {
  const { self, object } = c.running;
  if (!self || !object) return undefined;
  const { line } = c.access(span);
  return located(
    pointedTo(c, load(placeOf(self, line)), object, span, c.isSilent ? undefined : "this"),
    object,
    span,
  );
}

/** `*this`, or in a lambda the object that it has captured. */
export function thisObject(c: Compiler, span: Span): OperandOf<"located"> | undefined {
  const declared = c.isEvaluated ? undefined : c.scope.object;
  if (declared)
    return located(
      pointedTo(c, constant(0, C.pointerTo(T.storedAs(declared))), declared, span),
      declared,
      span,
    );
  const own = ownObject(c, span);
  const info = own && T.classOf(own.type);
  if (!own || !info?.isLambda) return own;
  const captured = info.fields.find(({ name }) => name === "this");
  if (captured?.type.kind !== "pointer") return captured && fieldOf(c, own, captured, span);
  const { target } = captured.type;
  return located(
    pointedTo(c, valueOf(c, fieldOf(c, own, captured, span)), target, span, "this"),
    target,
    span,
  );
}

export function thisPointer(c: Compiler, span: Span): Operand {
  const object = thisObject(c, span);
  if (object) return scalar(addressOf(object.place), T.pointerTo(object.type), span);
  const isInLambda = c.running.func?.owner?.isLambda;
  throw new SourceError(
    isInLambda
      ? "This lambda does not capture `this`."
      : "There is a `this` only in a member function that is not `static`.",
    span,
  );
}

/** What stands before the member's name, with any `->` followed. */
export function objectOf(c: Compiler, node: ExpressionOf<"member">): Operand {
  let object = expression(c, node.object);
  const advice = (sign: string) => {
    const text = c.text(node.object);
    return new SourceError(
      `${c.quote(node.object)} is ${describe(object.type)}. Write \`${text}${sign}${lastPart(node.name).text}\`.`,
      node.name,
    );
  };
  if (!node.isArrow && object.type.kind === "pointer" && !lastPart(node.name).text.startsWith("~"))
    throw advice("->");
  if (!node.isArrow) return object;
  for (let depth = 0; object.type.kind === "class" && depth < LIMITS.typeNesting; depth++) {
    const arrow = memberNamed(c, object, "operator->", node.object);
    if (!arrow) throw advice(".");
    object = callOperand(c, arrow, [], node.object);
  }
  return dereference(c, object, node);
}

export function member(c: Compiler, node: ExpressionOf<"member">): Operand {
  const object = objectOf(c, node);
  const info = T.classOf(object.type);
  if (
    object.form === "overloads" &&
    object.candidates.every(
      (each) => each.kind === "function" && !each.owner && !each.definition && each.params.length === 0,
    )
  )
    throw new SourceError(
      `\`${object.name}\` is declared with empty brackets, which make it a function. For an object, leave them out.`,
      node,
    );
  if (!info)
    throw mismatch(
      c,
      { ...object, span: node.object } as Operand,
      node.isArrow ? "a pointer to an object" : "an object",
    );
  requireComplete(object.type, node);
  const { name } = node;
  const part = lastPart(name);
  const [first] = name.parts;
  const isOwnBase = name.parts.length === 2 && membersNamed(c, info, first.text, name).length > 0;
  const named = isQualified(name)
    ? c.inScope(isOwnBase && !first.args ? info.scope : c.scope, () => qualifierOf(c, name))?.info
    : info;
  if (!named || !isDerived(info, named))
    throw new SourceError(`${c.quote(name)} is no member of \`${info.name}\`.`, name);
  const found = membersNamed(c, named, part.text, name);
  if (found.length === 0) throw unknownName(c, part.text, name, named.scope);
  const holder =
    named === info
      ? object
      : asBase(c, materialise(c, object), T.constOf(named.type, T.isConst(object.type)));
  return memberOperand(c, holder, found, part, node, isQualified(name));
}

export function memberOperand(
  c: Compiler,
  object: Operand,
  found: Entity[],
  part: NamePart,
  span: Span,
  isDirect: boolean,
): Operand {
  const [first] = found;
  if (isCallable(first)) {
    const args = part.args && argumentsOf(c, part.args);
    return {
      form: "overloads",
      name: part.text,
      candidates: found.filter(isCallable),
      args,
      object,
      isQualified: isDirect,
      type: T.UNRESOLVED,
      span,
    };
  }
  if (first.kind !== "field") return afterObject(c, object, operandOf(c, found, part, span));
  checkAccess(c, first, `\`${first.name}\``, span, T.classOf(object.type));
  return fieldOf(c, object, first, span);
}

/** Undefined if the object's class has no such member. */
export function memberNamed(c: Compiler, object: Operand, text: string, span: Span): Operand | undefined {
  const info = T.classOf(object.type);
  if (info) requireComplete(object.type, span);
  const found = info ? membersNamed(c, info, text, span) : [];
  return found.length > 0 ? memberOperand(c, object, found, { text }, span, false) : undefined;
}

function memberPointer(c: Compiler, operator: string, left: Operand, pointer: Operand, span: Span) {
  const { type } = pointer;
  if (type.kind !== "pointer" || !type.memberOf) throw mismatch(c, pointer, "a pointer to a member");
  const object = materialise(c, operator === ".*" ? left : dereference(c, left, span));
  const info = T.classOf(object.type);
  if (!info || !isDerived(info, type.memberOf))
    throw mismatch(c, left, `an object of \`${type.memberOf.name}\``);
  const self = addressOf(asBase(c, object, type.memberOf.type).place);
  return { self, value: valueOf(c, pointer), target: T.constOf(type.target, T.isConst(object.type)) };
}

/** A pointer to a data member is its offset. */
export function memberByPointer(
  c: Compiler,
  operator: string,
  left: Operand,
  right: Operand,
  node: Span,
): Operand {
  const { self, value, target } = memberPointer(c, operator, left, right, node);
  if (target.kind === "function") throw new SourceError(`${c.quote(node)} can only be called.`, node);
  const pointer: Term = {
    kind: "offset",
    pointer: self,
    index: value,
    stride: constant(1),
    type: C.pointerTo(T.storedAs(target)),
  };
  return located(pointedTo(c, pointer, target, node), target, node);
}

export function memberPointerCall(
  c: Compiler,
  node: ExpressionOf<"binary">,
  args: Operand[],
  span: Span,
): Operand {
  const [left, right] = [expression(c, node.left), expression(c, node.right)];
  const { self, value, target } = memberPointer(c, node.operator, left, right, node);
  if (target.kind !== "function")
    return callOperand(c, memberByPointer(c, node.operator, left, right, node), args, span);
  return callPointer(c, value, target, self, args, span);
}
