import { SourceError, unsupported } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { declareClass } from "./classes/classes.ts";
import { anonymousMember, dataMember, friendClass } from "./classes/members.ts";
import { functionDeclaration } from "./functions.ts";
import { requireName, scopeAfter } from "./lookup.ts";
import { declareName } from "./names.ts";
import { lastingVariable } from "./statics.ts";
import { functionTemplate } from "./templates/functionTemplates.ts";
import { checkTypeAccess, derive, resolveBase } from "./typeSyntax.ts";
import { defineLocal, givenAt, isDeducedClass, type VariableSyntax } from "./variables.ts";
import { missingFeature } from "../library/headers.ts";
import { step } from "../lower/steps.ts";
import { classOf, type Type } from "../model/types.ts";
import { type Declarator, lastPart, signatureOf, type Specifiers } from "../parse/ast.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers } from "../parse/types.ts";

// Declarations of the form `specifiers declarator, …`: variables, functions, members, classes and `typedef`s.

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

function variableDeclaration(c: Compiler, parser: Parser, syntax: VariableSyntax): void {
  const { specifiers, declarator, first } = syntax;
  const isLocal =
    c.scope.kind === "block" && !specifiers.words.has("static") && !specifiers.words.has("extern");
  if (!isLocal && declarator.bindings)
    throw unsupported("a structured binding that is not a plain local", declarator);
  const term = isLocal
    ? defineLocal(c, syntax, () => givenAt(c, parser)).term
    : lastingVariable(c, parser, syntax);
  if (term) step(c, parser.spanFrom(first), term, { isSilent: isLocal && parser.at(",") });
}
