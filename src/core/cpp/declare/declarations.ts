import type { Token } from "../../language/preprocess/tokenize.ts";
import { SourceError } from "../../language/sourceError.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { inheritConstructors } from "./classes/inheritedConstructors.ts";
import { declareName } from "./names.ts";
import { simpleDeclaration } from "./simpleDeclarations.ts";
import { bounded } from "../effort.ts";
import { constantExpression } from "../express/constants.ts";
import { compileAll } from "../lower/bodies.ts";
import type { Entity } from "../model/entities.ts";
import { Scope } from "../model/scope.ts";
import { BOOL } from "../model/types.ts";
import { lastPart } from "../parse/ast.ts";
import { conditional } from "../parse/expressions.ts";
import { name } from "../parse/names.ts";
import type { Parser } from "../parse/parser.ts";
import { typeId } from "../parse/types.ts";
import { isTypeLike, parserAt, qualifierOf, requireName } from "./lookup.ts";
import { templateDeclaration } from "./templates/templates.ts";
import { resolveType } from "./typeSyntax.ts";

// Reads declarations, wherever they stand. Tokens go in, and the entities of `model/entities.ts` come out, entered
// in their scopes. Start at `declaration`, which hands most kinds to `simpleDeclarations.ts` or `templates/`.
// `lookup.ts` finds a name again. A function's body is compiled in `lower/`, and an expression in `express/`.

/** For each declaration in a header, the unit that read it, and how many tokens it has. */
const readOnce = new WeakMap<Compiler, Map<number, { unit: number; length: number; last: number }>>();

/** Reads a translation unit, or one of the library's headers. */
export function declarationsIn(c: Compiler, tokens: Token[]): void {
  declarationsUpTo(c, parserAt(c, { tokens, index: 0 }), "");
}

/** The declarations of a namespace. Those of a header that an earlier unit has read are shared with it. */
function declarationsUpTo(c: Compiler, parser: Parser, closer: string): void {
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
