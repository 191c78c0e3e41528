import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import { fileIndexOf } from "../../trace/lines.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { bounded } from "../effort.ts";
import { constantExpression } from "../express/constants.ts";
import { missingFeature } from "../library/headers.ts";
import { compileAll } from "../lower/bodies.ts";
import { type Entity, isCallable } from "../model/entities.ts";
import { Scope } from "../model/scope.ts";
import { BOOL, classOf, type Type } from "../model/types.ts";
import { type Declarator, lastPart, signatureOf, type Specifiers } from "../parse/ast.ts";
import { conditional } from "../parse/expressions.ts";
import { name } from "../parse/names.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers, typeId } from "../parse/types.ts";
import { declareClass, inheritConstructors } from "./classes/classes.ts";
import { functionDeclaration } from "./functions.ts";
import { declaredIn, isTypeLike, parserAt, qualifierOf, requireName, scopeAfter } from "./lookup.ts";
import { anonymousMember, dataMember, friendClass } from "./classes/members.ts";
import { functionTemplate, templateDeclaration } from "./templates/templates.ts";
import { checkTypeAccess, derive, resolveBase, resolveType } from "./typeSyntax.ts";
import { isDeducedClass, variableDeclaration } from "./variables.ts";

// Reads declarations, wherever they stand, and enters their names in scopes. Classes, functions, templates and
// variables each have a file. A function's body is compiled in `lower/`, and an expression in `express/`.

/** For each declaration in a header, the unit that read it, and how many tokens it has. */
const readOnce = new WeakMap<Compiler, Map<number, { unit: number; length: number; last: number }>>();

/** The declarations of a namespace. Those of a header that an earlier unit has read are shared with it. */
export function declarationsUpTo(c: Compiler, parser: Parser, closer: string): void {
  const read = readOnce.get(c) ?? new Map();
  readOnce.set(c, read);
  while (!parser.at(closer) && parser.token.kind !== "end") {
    const { token, position } = parser;
    const second = parser.peek(1);
    const earlier = read.get(token.start);
    if (earlier && earlier.unit !== c.unit && parser.peek(earlier.length - 1).start === earlier.last) {
      parser.moveTo(position + earlier.length);
      continue;
    }
    if (isLibrary(token)) {
      declaration(c, parser);
      continue;
    }
    c.emit({ kind: "statementStart" });
    bounded(token, () => {
      c.annotated(token.annotations ?? [], () => declaration(c, parser));
      compileAll(c, c.written);
    });
    const isShared =
      !/^(static|namespace|using)$/.test(token.text) &&
      second.text !== "static" &&
      !c.scope.chain.some(({ isPrivate }) => isPrivate);
    if (isShared)
      read.set(token.start, {
        unit: c.unit,
        length: parser.position - position,
        last: parser.previous.start,
      });
  }
}

export function declaration(c: Compiler, parser: Parser): void {
  parser.nested(() => {
    if (parser.accept(";")) return;
    if (parser.at("inline") && parser.at("namespace", 1))
      return namespaceDefinition(c, parser, parser.accept("inline"));
    if (parser.at("namespace")) return namespaceDefinition(c, parser);
    if (parser.at("using")) return using(c, parser);
    if (parser.at("static_assert")) return staticAssertion(c, parser);
    if (parser.at("template") || (parser.at("extern") && parser.at("template", 1)))
      return templateDeclaration(c, parser);
    if (!parser.at("extern") || parser.peek(1).kind !== "string") return simpleDeclaration(c, parser);
    parser.moveTo(parser.position + 2);
    if (!parser.accept("{")) return declaration(c, parser);
    declarationsUpTo(c, parser, "}");
    parser.expect("}");
  });
}

/** specifiers (declarator initialiser?),* `;`, or a function's definition. */
export function simpleDeclaration(c: Compiler, parser: Parser): void {
  const { token: first } = parser;
  const { info } = c.scope;
  const read = specifiers(parser, info?.template?.name ?? info?.name);
  const { base, words } = read;
  if (parser.accept(";")) return typeDeclaration(c, read);
  if (!base && !parser.atName() && !/^(~|operator|::)$/.test(parser.token.text))
    throw parser.expected("a declaration");
  if (
    base?.kind === "named" &&
    c.scope.kind !== "block" &&
    /^[=.(<]|^->|^<</.test(parser.token.text) &&
    !parser.at("*", 1)
  ) {
    if (parser.lookAhead(() => (parser.skip(), parser.at("->"))) && isDeducedClass(c, read))
      throw unsupported("deduction guides", base, "Give the template's arguments where it is used.");
    if (base.name.parts.length > 1 || missingFeature(lastPart(base.name).text)) requireName(c, base.name);
    const advice = parser.at("(")
      ? "A function needs a type for its result, and a call must be inside a function."
      : "A statement must be inside a function.";
    throw new SourceError(`\`${lastPart(base.name).text}\` cannot start a declaration. ${advice}`, base);
  }
  const isDeduced = isDeducedClass(c, read);
  const baseType = isDeduced ? undefined : resolveBase(c, read);
  if (c.scope.kind === "block") checkTypeAccess(c, read);
  do {
    const isMember = info !== undefined || words.has("typedef") || !base;
    const item = declarator(parser, isMember ? "member" : "variable");
    if (baseType && words.has("typedef")) typedef(c, item, derive(c, baseType, item.derivations, item));
    else if (signatureOf(item)?.params.some((param) => param.specifiers.base?.kind === "auto"))
      return functionTemplate(c, parser, read, item, { params: [], scope: c.scope });
    else if (baseType && signatureOf(item)) {
      if (functionDeclaration(c, parser, read, item, baseType)) return;
    } else if (!base) throw new SourceError("This declaration needs a type.", item);
    else {
      const type =
        baseType && c.inScope(scopeAfter(c, item.name), () => derive(c, baseType, item.derivations, item));
      if (info && type) dataMember(c, parser, read, item, type);
      else variableDeclaration(c, parser, { first, specifiers: read, declarator: item, type });
    }
  } while (parser.accept(","));
  parser.expect(";");
}

/** A declaration with no declarator, such as `struct Node;`. */
function typeDeclaration(c: Compiler, read: Specifiers): void {
  const { base, words } = read;
  if (words.has("friend")) return friendClass(c, read);
  if (base?.kind === "class" && base.name) return void declareClass(c, base, true);
  if (base?.kind !== "class" && base?.kind !== "enum") throw new SourceError("This declares nothing.", read);
  const info = classOf(resolveBase(c, read));
  if (info && c.scope.info) anonymousMember(c, info);
  else if (info?.key === "union") throw unsupported("an unnamed union outside a class", base);
}

function typedef(c: Compiler, { name: declared }: Declarator, type: Type): void {
  if (!declared) return;
  const { text } = lastPart(declared);
  const info = type.kind === "class" || type.kind === "enum" ? type.info : undefined;
  if (info && /^(struct|class|union|enum)$/.test(info.name))
    Object.assign(info.stored, { name: (info.name = text) });
  declareName(c, text, { kind: "type", type }, declared);
}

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

function namespaceDefinition(c: Compiler, parser: Parser, isInline = false): void {
  const first = parser.next();
  if (parser.at("=", 1)) {
    const alias = parser.expectName();
    parser.next();
    c.scope.add(alias.text, namespaceNamed(c, parser));
    return void parser.expect(";");
  }
  if (c.scope.kind !== "namespace")
    throw new SourceError("A namespace cannot be inside a function or a class.", first);
  let { scope } = c;
  do {
    const text = parser.at("{") ? "" : parser.expectName().text;
    const outer: Scope = scope;
    const earlier = outer.get(text).find((each) => each.kind === "namespace");
    scope =
      earlier?.scope ?? outer.add(text, { kind: "namespace", scope: new Scope("namespace", outer) }).scope;
    scope.isPrivate = text === "";
    if ((isInline || text === "") && !outer.usings.includes(scope)) outer.usings.push(scope);
  } while (parser.accept("::"));
  parser.expect("{");
  c.inScope(scope, () => declarationsUpTo(c, parser, "}"));
  parser.expect("}");
}

function namespaceNamed(c: Compiler, parser: Parser): Entity & { kind: "namespace" } {
  const named = name(parser);
  const [entity] = requireName(c, named, isTypeLike);
  if (entity.kind === "namespace") return entity;
  throw new SourceError(`${c.quote(named)} is not a namespace.`, named);
}

function using(c: Compiler, parser: Parser): void {
  parser.next();
  if (parser.accept("namespace")) {
    c.scope.usings.push(namespaceNamed(c, parser).scope);
  } else if (parser.at("=", 1)) {
    const alias = parser.expectName();
    parser.next();
    declareName(c, alias.text, { kind: "type", type: resolveType(c, typeId(parser)) }, alias);
  } else {
    do {
      parser.accept("typename");
      const named = name(parser);
      const { text } = lastPart(named);
      const { info } = c.scope;
      const base = info && qualifierOf(c, named)?.info;
      const isConstructor =
        base && (text === named.parts.at(-2)?.text || text === (base.template ?? base).name);
      if (isConstructor) inheritConstructors(c, info, base);
      else
        for (const each of requireName(c, named))
          if (!c.scope.get(text).includes(each)) c.scope.add(text, each);
      info?.exposed.add(text);
    } while (parser.accept(","));
  }
  parser.expect(";");
}

function staticAssertion(c: Compiler, parser: Parser): void {
  const first = parser.next();
  const inner = parserAt(c, parser.bookmark);
  parser.skip();
  parser.expect(";");
  inner.expect("(");
  const test = conditional(inner);
  if (constantExpression(c, test, BOOL, true).value !== 0) return;
  const reason = inner.accept(",") ? inner.token.text.slice(1, -1).replaceAll("`", "'") : "";
  throw new SourceError(
    isLibrary(first) ? reason : `${c.quote(test)} does not hold${reason ? `: ${reason}` : "."}`,
    first,
  );
}
