import type { Place } from "../../language/check/program.ts";
import { constant, load } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { checkAccess } from "../declare/classes/access.ts";
import { argumentsOf, refuseDependent, variableInstance } from "../declare/templates/instances.ts";
import { requireName, resolveName } from "../declare/lookup.ts";
import { placeOfVariable } from "../declare/variables.ts";
import { type Constant, type Entity, isCallable, type VariableInfo } from "../model/entities.ts";
import { isDerived } from "../model/hierarchy.ts";
import { altered, located, type Operand, scalar } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { isQualified, lastPart, type Name, type NamePart } from "../parse/ast.ts";
import { anyOf } from "./calls/conversions.ts";
import { fieldOf, memberOperand, ownObject, thisObject } from "./members.ts";
import { pointedTo } from "./values.ts";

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

function notCaptured(text: string, span: Span): SourceError {
  return new SourceError(
    `This lambda does not capture \`${text}\`. Name it in the brackets, or write \`[&]\`.`,
    span,
  );
}

export function operandOf(c: Compiler, found: Entity[], { text, args }: NamePart, span: Span): Operand {
  const [first] = found;
  refuseDependent(first, span);
  if (isCallable(first))
    return {
      form: "overloads",
      name: text,
      candidates: found.filter(isCallable),
      args: args && argumentsOf(c, args),
      type: T.UNRESOLVED,
      span,
    };
  checkAccess(c, first, `\`${text}\``, span);
  if (first.kind === "variable") return variableOperand(c, first, span);
  if (first.kind === "value")
    return { ...constantOperand(first, span), ...(text === "NULL" && { isNullLiteral: true }) };
  if (first.kind === "variableTemplate")
    return constantOperand(variableInstance(c, first, argumentsOf(c, args ?? []), span), span);
  const what =
    first.kind === "pack"
      ? "a pack, which needs `...`"
      : first.kind === "namespace"
        ? "a namespace"
        : "a type";
  throw new SourceError(`\`${text}\` is ${what}, but a value is needed here.`, span);
}

function constantOperand({ value, type }: Constant, span: Span): Operand {
  return scalar(constant(value, T.storedAs(type)), T.plain(type), span);
}

export function variableOperand(c: Compiler, info: VariableInfo, span: Span): Operand {
  const { type, variable, constant: known } = info;
  const value = known && { ...known };
  if (variable?.storage === "local" && info.function !== c.running.func && c.isEvaluated) {
    if (value) return scalar(value, T.plain(type), span);
    throw notCaptured(info.name, span);
  }
  if (info.part) return altered(info.part(span), { span });
  const find = (): Place => {
    const place = placeOfVariable(c, info, span);
    if (c.isEvaluated && info.variable?.storage === "global") c.noteUse(info, span);
    if (info.variable && known?.kind === "constant") c.constants.set(info.variable, known.value);
    return place;
  };
  if (type.kind === "reference") {
    const slot = find();
    return located(
      pointedTo(c, load(slot), type.target, span, c.isSilent ? undefined : slot.text),
      type.target,
      span,
    );
  }
  if (!value) return located(find(), type, span);
  // A constant member needs no memory unless its address is taken.
  return {
    form: "located",
    type,
    span,
    isExpiring: false,
    value,
    get place() {
      return find();
    },
  };
}
