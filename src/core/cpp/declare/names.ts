import { SourceError, type Span } from "../../language/sourceError.ts";
import { fileIndexOf } from "../../trace/lines.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { declaredIn, isTypeLike } from "./lookup.ts";
import { type Entity, isCallable } from "../model/entities.ts";
import { Scope } from "../model/scope.ts";

// Enters a name in its scope, unless it clashes with one that is there.

/** What makes an entity belong to the scope that it is declared in. */
export function belonging(c: Compiler, scope: Scope, span: Span, isInternal: boolean) {
  const isPrivate = scope.kind === "namespace" && (isInternal || scope.isPrivate) && !isLibrary(span);
  return { span, owner: scope.info, access: scope.access, unit: isPrivate ? c.unit : undefined };
}

/** Whether something stands in the unit's own source, where no other unit sees it. */
export function isInSource(c: Compiler, { line }: Span): boolean {
  return fileIndexOf(line) === c.unit;
}

export function declareName<Added extends Entity>(
  c: Compiler,
  text: string,
  entity: Added,
  span: Span,
  scope = c.scope.home,
): Added {
  const earlier = declaredIn(c, scope, text, (each) => isTypeLike(each) === isTypeLike(entity))[0];
  const isRepeated = earlier?.kind === "type" && entity.kind === "type" && earlier.type === entity.type;
  if (isRepeated) return entity;
  if (earlier && !(isCallable(earlier) && isCallable(entity))) {
    const where = earlier.span && !isLibrary(earlier.span) ? `, on line ${earlier.span.line}` : "";
    throw new SourceError(`\`${text}\` is already declared in this scope${where}.`, span);
  }
  const isInternal = entity.kind !== "variable" && !isCallable(entity) && isInSource(c, span);
  const { owner, access, unit } = belonging(c, scope, span, isInternal);
  entity.span ??= span;
  entity.owner ??= owner;
  entity.access ??= access;
  entity.unit ??= unit;
  return scope.add(text, entity);
}
