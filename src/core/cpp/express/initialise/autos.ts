import { SourceError } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { standardName } from "../../declare/builtIns.ts";
import { classInstance } from "../../declare/templates/instances.ts";
import { altered, isLvalue, type Operand } from "../../model/operands.ts";
import { describe, spell } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { soleFunction } from "../calls/overloads.ts";
import { mismatch } from "../values.ts";

// Works out the type that `auto` stands for.

/** What a type with `auto` in it comes to, for this first value. */
export function deduceAuto(c: Compiler, pattern: T.Type, operand: Operand): T.Type {
  const own = ownType(c, operand);
  if (pattern === T.AUTO && operand.form === "located" && operand.isProxy) return T.referenceTo(own);
  const isForwarding = pattern.kind === "reference" && pattern.isRvalue && pattern.target === T.AUTO;
  if (isForwarding) return T.referenceTo(own, !isLvalue(operand));
  const deduced = substituted(T.referent(pattern), pattern.kind === "reference" ? own : T.decayed(own));
  if (!deduced)
    throw new SourceError(
      `${c.quote(operand.span)} is ${describe(own)}, which does not fit \`${spell(pattern)}\`.`,
      operand.span,
    );
  return pattern.kind === "reference" ? T.referenceTo(deduced, pattern.isRvalue) : deduced;
}

/** Marks an element of a container as a proxy, if the container is a `vector<bool>` that may be changed. */
export function asElementOf(c: Compiler, container: T.Type, element: Operand): Operand {
  const template = T.classOf(container)?.template;
  const isProxy = template?.scope === c.std && template.name === "vector" && element.type === T.BOOL;
  return isProxy && element.form === "located" ? altered(element, { isProxy }) : element;
}

function ownType(c: Compiler, operand: Operand): T.Type {
  if (operand.form === "list" && operand.items.length > 0) {
    const template = standardName(c, "initializer_list");
    if (template.kind === "classTemplate")
      return classInstance(c, template, [T.decayed(ownType(c, operand.items[0]))], operand.span).type;
  }
  const type = operand.form === "overloads" ? soleFunction(c, operand)?.type : operand.type;
  if (!type || type.kind === "void" || type.kind === "unresolved")
    throw mismatch(c, operand, "a value with a type");
  return type;
}

function substituted(pattern: T.Type, type: T.Type): T.Type | undefined {
  if (pattern.kind === "array")
    return type.kind === "array" && type.length === pattern.length ? type : undefined;
  if (pattern.kind !== "pointer") return T.constOf(type, T.isConst(pattern));
  const target = type.kind === "pointer" ? substituted(pattern.target, type.target) : undefined;
  return target && T.constOf(T.pointerTo(target), T.isConst(pattern));
}
