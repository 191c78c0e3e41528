import { SourceError, unsupported } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { declareName } from "../names.ts";
import { simpleDeclaration } from "../simpleDeclarations.ts";
import { functionTemplate } from "./functionTemplates.ts";
import type { ClassTemplate } from "../../model/entities.ts";
import { Scope } from "../../model/scope.ts";
import {
  type Bookmark,
  type ClassSyntax,
  isQualified,
  lastPart,
  type Name,
  signatureOf,
  type TemplateParameter,
} from "../../parse/ast.ts";
import { templateParameters } from "../../parse/names.ts";
import type { Parser } from "../../parse/parser.ts";
import { declarator, skipBody, skipValue, specifiers, typeId } from "../../parse/types.ts";
import {
  declaredIn,
  isTypeLike,
  lookUp,
  qualifierOf,
  requireName,
  scopeAfter,
  unlessDependent,
} from "../lookup.ts";
import { isDeducedClass } from "../variables.ts";

// Declares templates. A template's tokens go in, and an entity comes out that keeps them, with only the heading
// parsed. Start at `templateDeclaration`. When a template is used, `deduction.ts` works out its arguments,
// `ordering.ts` chooses among rivals, and `instances.ts` makes the class or the function.

export interface Heading {
  params: TemplateParameter[];
  /** The scope around the template, and where its declaration goes on after the parameters. */
  scope: Scope;
  at: Bookmark;
}

export function templateDeclaration(c: Compiler, parser: Parser): void {
  parser.accept("extern");
  parser.next();
  // An explicit instantiation asks for nothing that is not made when it is needed.
  if (!parser.at("<")) return skipDeclaration(parser);
  const { scope } = c;
  const inner = new Scope("template", scope);
  c.inScope(inner, () => {
    const params = templateParameters(parser, (parameter) =>
      inner.add(parameter.name, { kind: "unbound", parameter }),
    );
    inner.isSpecialisation = params.length === 0;
    templated(c, parser, { params, scope, at: parser.bookmark });
  });
}

function skipDeclaration(parser: Parser): void {
  while (!/^[;{:]$/.test(parser.token.text)) parser.skip();
  if (!parser.accept(";")) skipBody(parser);
}

function templated(c: Compiler, parser: Parser, head: Heading): void {
  const { params, scope, at } = head;
  if (parser.at("template")) {
    if (params.length === 0) return templateDeclaration(c, parser);
    // A member template of a class template. Its own parameters are read again for each class.
    parser.next();
    const inner = new Scope("template", c.scope);
    return c.inScope(inner, () => {
      templateParameters(parser, (parameter) => inner.add(parameter.name, { kind: "unbound", parameter }));
      templated(c, parser, head);
    });
  }
  if (parser.at("concept") || parser.at("requires"))
    throw unsupported(`C++20 (\`${parser.token.text}\`)`, parser.token);
  if (parser.accept("using")) {
    const name = parser.expectName();
    parser.expect("=");
    declareName(
      c,
      name.text,
      { kind: "aliasTemplate", name: name.text, params, scope, span: name, type: typeId(parser) },
      name,
    );
    return void parser.expect(";");
  }
  const { info } = scope.home;
  const read = specifiers(parser, info?.template?.name ?? info?.name);
  const { base } = read;
  if (parser.at("(") && parser.lookAhead(() => (parser.skip(), parser.at("->"))) && isDeducedClass(c, read))
    throw unsupported("deduction guides", read, "Give the template's arguments where it is used.");
  const isClass = base?.kind === "class" && parser.accept(";");
  const item = isClass ? undefined : declarator(parser, "member");
  const name = isClass ? base.name : item?.name;
  if (!name) throw new SourceError("A template needs a name.", read);
  if (isQualified(name) && !unlessDependent(() => scopeAfter(c, name))) {
    if (!isClass) skipDeclaration(parser);
    return read.words.has("friend")
      ? void info?.friends.add(lastPart(name).text)
      : outerMember(c, name, head);
  }
  if (isClass) return classTemplate(c, base, name, head, read.words.has("friend"));
  if (item && !signatureOf(item) && lastPart(name).args)
    throw unsupported("specialising a variable template", name);
  if (params.length === 0) return (parser.moveTo(at.index), simpleDeclaration(c, parser));
  if (item && signatureOf(item)) return functionTemplate(c, parser, read, item, head);
  if (!item || !parser.accept("=")) throw unsupported("this kind of variable template", name);
  const type = { ...read, kind: "type" as const, specifiers: read, declarator: item, words: [] };
  const { text } = lastPart(name);
  declareName(
    c,
    text,
    { kind: "variableTemplate", name: text, params, scope, span: name, type, value: skipValue(parser) },
    name,
  );
  parser.expect(";");
}

function outerMember(c: Compiler, name: Name, { params, scope, at }: Heading): void {
  const index = name.parts.findIndex(({ args }) => args);
  const [template] = requireName(c, { ...name, parts: name.parts.slice(0, index + 1) }, isTypeLike);
  if (template.kind !== "classTemplate")
    throw new SourceError(`${c.quote(name)} is no member of a class template.`, name);
  template.members.push({
    params,
    name,
    pattern: name.parts[index].args ?? [],
    at,
    scope,
    unit: c.unit,
    readFor: new Set(),
  });
}

function classTemplate(
  c: Compiler,
  syntax: ClassSyntax,
  name: Name,
  { params, scope }: Heading,
  isFriend: boolean,
): void {
  const { text, args } = lastPart(name);
  const home = qualifierOf(c, name) ?? (isFriend ? scope.namespace : scope.home);
  const [found] = args
    ? requireName(c, name, isTypeLike)
    : isFriend
      ? lookUp(c, text, name, isTypeLike)
      : declaredIn(c, home, text, isTypeLike);
  const earlier =
    found?.kind === "type" && found.type.kind === "class" && isFriend ? found.type.info.template : found;
  if (args) {
    if (earlier?.kind !== "classTemplate")
      throw new SourceError(`\`${text}\` is not a class template.`, name);
    return void (syntax.body && earlier.specialisations.push({ params, pattern: args, syntax, scope }));
  }
  const fresh: ClassTemplate = {
    kind: "classTemplate",
    name: text,
    params,
    scope: home,
    span: name,
    specialisations: [],
    members: [],
    instances: new Map(),
  };
  const template = earlier?.kind === "classTemplate" ? earlier : declareName(c, text, fresh, name, home);
  if (isFriend) return void scope.home.info?.friends.add(template);
  if (params.length !== template.params.length)
    throw new SourceError(`\`${text}\` has other template parameters on line ${template.span.line}.`, name);
  const merged = params.map((param, index) => ({
    ...param,
    fallback: param.fallback ?? template.params[index].fallback,
  }));
  if (!syntax.body) return;
  if (template.syntax)
    throw new SourceError(`\`${text}\` is already defined, on line ${template.syntax.line}.`, name);
  Object.assign(template, { syntax, params: merged, definedIn: c.unit });
}
