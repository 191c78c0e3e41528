import { headerDefining } from "../../language/preprocess/headers.ts";
import { STATEMENT_WORDS, unsupportedFeature } from "../../language/parse/keywords.ts";
import { SourceError, type Span, suggestion, unsupported } from "../../language/sourceError.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { complete, requireComplete } from "./classes/completion.ts";
import { isIncluded, isStandardName, missingFeature } from "../library/headers.ts";
import { type ClassInfo, type Entity, isCallable } from "../model/entities.ts";
import { isDerived, subobjectsOf } from "../model/hierarchy.ts";
import type { Scope } from "../model/scope.ts";
import { describe } from "../model/spelling.ts";
import { classOf, type Type } from "../model/types.ts";
import { type Bookmark, isQualified, lastPart, type Name } from "../parse/ast.ts";
import { conditional, expression as parseExpression } from "../parse/expressions.ts";
import { name as parseName } from "../parse/names.ts";
import { type EntryPoints, type NameKind, Parser } from "../parse/parser.ts";
import { builtIn, loadStandardName } from "./builtIns.ts";

// Finds what a name stands for: in the scopes around its use, in a class and its bases, or by a call's arguments.

/** Thrown where a name's meaning waits on a template's arguments. */
export class Dependent extends SourceError {}

type Filter = (entity: Entity) => boolean;

export const isTypeLike: Filter = (entity) =>
  ["type", "namespace", "classTemplate", "aliasTemplate"].includes(entity.kind) ||
  (entity.kind === "unbound" && entity.parameter.kind !== "value") ||
  (entity.kind === "pack" && entity.holdsTypes);

/** What a scope itself declares. A variable or a function hides a class of the same name. */
export function declaredIn(c: Compiler, scope: Scope, text: string, filter?: Filter): Entity[] {
  const all = scope.names.get(text);
  if (!all) return [];
  const visible = all.filter((each) => (each.unit ?? c.unit) === c.unit && (filter?.(each) ?? true));
  const values = visible.length > 1 ? visible.filter((each) => !isTypeLike(each)) : visible;
  return values.length > 0 ? values : visible;
}

function inNamespace(
  c: Compiler,
  scope: Scope,
  text: string,
  filter?: Filter,
  extra: Scope[] = [],
): Entity[] {
  if (scope === c.std) loadStandardName(c, text);
  const own = declaredIn(c, scope, text, filter);
  if (own.length > 0 && !own.every(isCallable)) return own;
  const used = new Set([...scope.usings, ...extra]);
  for (const each of used) for (const further of each.usings) used.add(further);
  const others = [...used].flatMap((each) => {
    // Memstep finds all of `std` with any header, so here it must not see more than g++ would.
    if (each === c.std && own.length > 0 && !isIncluded(text, c.included)) return [];
    if (each === c.std) loadStandardName(c, text);
    return declaredIn(c, each, text, filter);
  });
  const fromC =
    scope === c.root || scope === c.std ? builtIn(c, text).filter((each) => filter?.(each) ?? true) : [];
  const all = [...new Set([...own, ...others, ...fromC])];
  const first = all.find(({ span }) => span && !isLibrary(span)) ?? all[0];
  return first && isCallable(first) ? all.filter(isCallable) : all.filter((each) => each === first);
}

/** A class's own members hide those of its bases. */
export function membersNamed(
  c: Compiler,
  info: ClassInfo,
  text: string,
  span: Span,
  filter?: Filter,
): Entity[] {
  const own = declaredIn(c, info.scope, text, filter);
  if (own.length > 0 || info.bases.length === 0) return own;
  const found = [...new Set(info.bases.flatMap((base) => membersNamed(c, base.info, text, span, filter)))];
  const holders = [...new Set(subobjectsOf(info).map((part) => part.info))].filter((each) =>
    each.scope.get(text).some((entity) => found.includes(entity)),
  );
  const nearest = holders.filter(
    (each) => !holders.some((other) => other !== each && isDerived(other, each)),
  );
  if (nearest.length > 1 && !found.every(isTypeLike)) {
    const [one, other] = nearest.map(({ name }) => name);
    throw new SourceError(
      `Both \`${one}\` and \`${other}\` have a member \`${text}\`. Say which, as in \`${one}::${text}\`.`,
      span,
    );
  }
  return nearest.length > 0 ? declaredIn(c, nearest[0].scope, text, filter) : [];
}

export function lookUp(c: Compiler, text: string, span: Span, filter?: Filter): Entity[] {
  const usings: Scope[] = [];
  let inherited: Entity[] = [];
  for (let scope: Scope | undefined = c.scope; scope; scope = scope.parent) {
    const { info } = scope;
    const found = info
      ? membersNamed(c, info, text, span, filter)
      : scope.kind === "namespace"
        ? inNamespace(c, scope, text, filter, scope === c.root ? usings : [])
        : declaredIn(c, scope, text, filter);
    usings.push(...scope.usings);
    if (found.length === 0) continue;
    const { owner } = found[0];
    if (!owner || !info?.bases.some((base) => base.isDependent && isDerived(base.info, owner))) return found;
    if (info.exposed.has(text)) return found;
    inherited = found;
  }
  return inherited;
}

/** The scope that all but the last part of a name stand for. */
export function qualifierOf(c: Compiler, name: Name): Scope | undefined {
  let scope = name.isGlobal ? c.root : undefined;
  const { root } = name;
  if (root) scope = scopeOfType(c, c.unevaluated(() => c.reenter.expression(c, root)).type, name);
  for (const part of name.parts.slice(0, -1)) {
    const [entity] = scope
      ? inScope(c, scope, part.text, name, isTypeLike)
      : lookUp(c, part.text, name, isTypeLike);
    if (!entity) throw unknownName(c, part.text, name, scope);
    scope =
      entity.kind === "namespace"
        ? entity.scope
        : scopeOfType(c, c.reenter.typeOfEntity(c, entity, part, name), name);
  }
  return scope;
}

function scopeOfType(c: Compiler, type: Type, name: Name): Scope {
  if (type.kind === "enum") return type.info.scope;
  if (type.kind !== "class")
    throw new SourceError(`\`::\` cannot follow ${describe(type)}, which has no members.`, name);
  if (c.isOrdering && type.info.state === "declared") throw new Dependent("", name);
  complete(type.info);
  if (type.info.state === "declared") requireComplete(type, name);
  return type.info.scope;
}

function inScope(c: Compiler, scope: Scope, text: string, span: Span, filter?: Filter): Entity[] {
  if (scope.info) return membersNamed(c, scope.info, text, span, filter);
  const own = scope === c.root || scope === c.std ? [] : declaredIn(c, scope, text, filter);
  if (own.length > 0) return own;
  return scope.kind === "namespace"
    ? inNamespace(c, scope, text, filter)
    : declaredIn(c, scope, text, filter);
}

/** Empty if the last part is not declared. */
export function resolveName(c: Compiler, name: Name, filter?: Filter): Entity[] {
  const scope = qualifierOf(c, name);
  const { text } = lastPart(name);
  return scope ? inScope(c, scope, text, name, filter) : lookUp(c, text, name, filter);
}

export function requireName(c: Compiler, name: Name, filter?: Filter): Entity[] {
  const found = resolveName(c, name, filter);
  if (found.length > 0) return found;
  throw unknownName(c, lastPart(name).text, name, qualifierOf(c, name));
}

/** The functions of a name in the namespaces that these types come from. */
export function byArguments(c: Compiler, text: string, types: Type[]): Entity[] {
  const seen = new Set(types);
  const namespaces = new Set<Scope>();
  for (const type of seen) {
    if ("target" in type) seen.add(type.target);
    if (type.kind === "array") seen.add(type.element);
    if (type.kind === "enum") namespaces.add(type.info.scope.namespace);
    const info = classOf(type);
    if (!info) continue;
    complete(info);
    namespaces.add(info.scope.namespace);
    for (const base of info.bases) seen.add(base.info.type);
    for (const arg of info.args ?? [])
      for (const each of arg.kind === "pack" ? arg.items : [arg])
        if (each.kind !== "value" && each.kind !== "pack" && each.kind !== "classTemplate") seen.add(each);
  }
  if (
    namespaces.has(c.std) &&
    !isIncluded(text, c.included) &&
    c.root.names.has(text) &&
    !text.startsWith("operator")
  )
    namespaces.delete(c.std);
  if (namespaces.has(c.std)) loadStandardName(c, text);
  return [...namespaces].flatMap((scope) => declaredIn(c, scope, text, isCallable));
}

export function unknownName(c: Compiler, text: string, span: Span, scope?: Scope): SourceError {
  if (scope?.info || scope?.kind === "enum") {
    const scopes = scope.info ? subobjectsOf(scope.info).map(({ info }) => info.scope) : [scope];
    const names = scopes.flatMap((each) => [...each.names.keys()]).filter((name) => !name.startsWith("__"));
    if (scope.info && isLibrary(scope.info.span) && !suggestion(text, names))
      return new SourceError(`Memstep's \`${scope.info.name}\` has no member \`${text}\`.`, span);
    return new SourceError(
      `\`${scope.info?.name ?? "The enum"}\` has no member \`${text}\`.${suggestion(text, names)}`,
      span,
    );
  }
  const feature =
    missingFeature(text) ?? (/C\+\+/.test(unsupportedFeature(text) ?? "") ? "" : unsupportedFeature(text));
  if (feature) return unsupported(feature, span);
  if (!scope && isStandardName(text))
    return new SourceError(
      `\`${text}\` is in the namespace \`std\`. Write \`std::${text}\`, or \`using namespace std;\`.`,
      span,
    );
  const header = headerDefining(text);
  if (header) return new SourceError(`\`${text}\` needs \`#include <c${header.replace(".h", "")}>\`.`, span);
  const names = (scope ? [scope] : c.scope.chain).flatMap((each) => [...each.names.keys()]);
  const nearest = suggestion(text, [...names, ...STATEMENT_WORDS, "cout", "cin", "endl", "string", "vector"]);
  if (scope === c.std) return new SourceError(`Memstep's library has no \`std::${text}\`.${nearest}`, span);
  return new SourceError(`\`${text}\` is not declared.${nearest}`, span);
}

function classify(c: Compiler, name: Name): NameKind {
  const [entity] = unlessDependent(() => resolveName(c, name)) ?? [null];
  if (!entity) return entity === null ? "dependent" : "unknown";
  const isInjected = entity.kind === "type" && classOf(entity.type)?.template?.name === lastPart(name).text;
  const isTemplate =
    entity.kind === "unbound" ? entity.parameter.kind === "template" : /^(class|alias)T/.test(entity.kind);
  if (isTemplate || isInjected) return "typeTemplate";
  if (entity.kind === "namespace") return "value";
  if (isTypeLike(entity)) return "type";
  const takesArguments = ({ kind }: Entity) => kind.endsWith("Template") || kind === "intrinsic";
  return isCallable(entity) || takesArguments(entity)
    ? resolveName(c, name).some(takesArguments)
      ? "valueTemplate"
      : "value"
    : "value";
}

export function unlessDependent<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Dependent) return undefined;
    throw error;
  }
}

/** The scope in which the rest of a declaration of this name is read. */
export function scopeAfter(c: Compiler, name: Name | undefined): Scope {
  const qualifier = name && isQualified(name) ? qualifierOf(c, name) : undefined;
  return qualifier ? c.scope.movedInto(qualifier) : c.scope;
}

const PARSER_ENTRY_POINTS: EntryPoints = { name: parseName, expression: parseExpression, conditional };

export function parserAt(c: Compiler, at: Bookmark): Parser {
  return new Parser(
    {
      classify: (name) => classify(c, name),
      isPack: (word) => c.scope.chain.find(({ names }) => names.has(word))?.get(word)[0].kind === "pack",
      inScopeOf(name, parse) {
        const scope = unlessDependent(() => scopeAfter(c, name));
        return scope && c.inScope(scope, parse);
      },
    },
    PARSER_ENTRY_POINTS,
    at,
  );
}
