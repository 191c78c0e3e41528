import { constant, load, placeOf } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { checkAccess } from "../declare/classes/access.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { argumentsOf } from "../declare/templates/arguments.ts";
import { membersNamed } from "../declare/lookup.ts";
import { asBase, placeOfField } from "./bases.ts";
import { operandOf } from "./meanings.ts";
import { addressOf, pointedTo } from "./terms.ts";
import { type ClassInfo, type Entity, type Field, isCallable } from "../model/entities.ts";
import { located, type Operand, type OperandOf, scalar } from "../model/operands.ts";
import * as T from "../model/types.ts";
import type { NamePart } from "../parse/ast.ts";
import { afterObject, materialise, valueOf } from "./values.ts";

// The members of an object, and `this`. `operators/memberAccess.ts` has the operators that reach them.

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
