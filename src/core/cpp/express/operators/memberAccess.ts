import { constant } from "../../../language/check/lower/terms.ts";
import type { Term } from "../../../language/check/program.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { LIMITS } from "../../../memory/limits.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { membersNamed, qualifierOf, unknownName } from "../../declare/lookup.ts";
import { asBase } from "../bases.ts";
import { callOperand } from "../calls/callees.ts";
import { callPointer } from "../calls/passing.ts";
import { memberNamed, memberOperand } from "../members.ts";
import { dereference } from "./pointers.ts";
import { addressOf, pointedTo } from "../terms.ts";
import { materialise, mismatch, valueOf } from "../values.ts";
import { isDerived } from "../../model/hierarchy.ts";
import { located, type Operand } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { type ExpressionOf, isQualified, lastPart } from "../../parse/ast.ts";

// `object.member`, `pointer->member`, `.*` and `->*`.

/** What stands before the member's name, with any `->` followed. */
export function objectOf(c: Compiler, node: ExpressionOf<"member">): Operand {
  let object = c.reenter.expression(c, node.object);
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
  const [left, right] = [c.reenter.expression(c, node.left), c.reenter.expression(c, node.right)];
  const { self, value, target } = memberPointer(c, node.operator, left, right, node);
  if (target.kind !== "function")
    return callOperand(c, memberByPointer(c, node.operator, left, right, node), args, span);
  return callPointer(c, value, target, self, args, span);
}
