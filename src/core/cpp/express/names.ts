import { SourceError, type Span } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { requireName, resolveName } from "../declare/lookup.ts";
import { notCaptured, operandOf } from "./meanings.ts";
import { isCallable } from "../model/entities.ts";
import { isDerived } from "../model/hierarchy.ts";
import { located, type Operand } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { isQualified, lastPart, type Name } from "../parse/ast.ts";
import { anyOf } from "./calls/conversions.ts";
import { fieldOf, memberOperand, ownObject, thisObject } from "./members.ts";

// What a name stands for as a value.

export function stringLiteral(c: Compiler, bytes: string, span: Span): Operand {
  return {
    ...located(c.literal(bytes, span), T.arrayOf(T.constOf(T.CHAR), bytes.length + 1), span),
    isLiteral: true,
  };
}

export function named(c: Compiler, name: Name, span: Span): Operand {
  const part = lastPart(name);
  if (/^__(func|FUNCTION|PRETTY_FUNCTION)__$/.test(part.text))
    return stringLiteral(c, c.body.owner.name.replace(/.*::/, ""), span);
  const resolved = resolveName(c, name);
  const found = resolved.length > 0 ? resolved : requireName(c, name);
  const [first] = found;
  const { owner } = first;
  const needsObject = first.kind === "field" || found.some((each) => isCallable(each) && each.owner);
  if (!owner || !needsObject) return operandOf(c, found, part, span);
  if (owner.isLambda && first.kind === "field") {
    const closure = ownObject(c, span);
    if (closure && T.classOf(closure.type) === owner) return fieldOf(c, closure, first, span);
    throw notCaptured(part.text, span);
  }
  const object = thisObject(c, span);
  const info = object && T.classOf(object.type);
  if (object && info && isDerived(info, owner))
    return memberOperand(c, object, found, part, span, isQualified(name));
  if (first.kind !== "field") return operandOf(c, found, part, span);
  if (!c.isEvaluated) return fieldOf(c, anyOf(T.referenceTo(owner.type), span), first, span);
  if (c.running.func?.owner?.isLambda) throw notCaptured("this", span);
  throw new SourceError(
    `\`${part.text}\` belongs to each \`${owner.name}\`, and there is none here to take it from.`,
    span,
  );
}
