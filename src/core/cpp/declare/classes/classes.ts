import { SourceError, unsupported } from "../../../language/sourceError.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { newClass, requireComplete } from "./completion.ts";
import { declareName } from "../names.ts";
import { readOuterMembers } from "../templates/outerMembers.ts";
import { limitParts } from "../../effort.ts";
import type { Base, ClassInfo } from "../../model/entities.ts";
import { memberFunctions } from "../../model/hierarchy.ts";
import { Scope } from "../../model/scope.ts";
import { describe, spell } from "../../model/spelling.ts";
import { classOf, plain } from "../../model/types.ts";
import { type Access, type Bookmark, type ClassSyntax, isQualified, lastPart } from "../../parse/ast.ts";
import { name } from "../../parse/names.ts";
import type { Parser } from "../../parse/parser.ts";
import { layOut } from "./layout.ts";
import { declaredIn, isTypeLike, lookUp, parserAt, qualifierOf } from "../lookup.ts";
import { expand } from "../templates/packs.ts";
import { declareSpecialMembers } from "./specialMembers.ts";
import { typeNamed } from "../typeSyntax.ts";

// Declares and defines classes. A class's syntax goes in, and a `ClassInfo` comes out, with its bases, members and
// layout. Start at `defineClass`: it reads the bases and the members, adds those of `specialMembers.ts`, and places
// them with `layout.ts`.

const ACCESS = /^(public|protected|private)$/;

/** `struct Node`, with or without a body, as the type of something. */
export function classSpecifier(c: Compiler, syntax: ClassSyntax): ClassInfo {
  const { name: named, body } = syntax;
  if (!named || body) return declareClass(c, syntax, false);
  const isKnown = isQualified(named) || lookUp(c, lastPart(named).text, named, isTypeLike).length > 0;
  if (!isKnown)
    return c.inScope(
      c.scope.chain.find(({ kind }) => kind === "block" || kind === "namespace") ?? c.root,
      () => declareClass(c, syntax, false),
    );
  const type = typeNamed(c, named);
  if (type.kind === "class") return type.info;
  throw new SourceError(`\`${spell(type)}\` is not a ${syntax.key}.`, named);
}

/** With `isAlone`, nothing is declared with it, so inside a template or the library its body can wait. */
export function declareClass(c: Compiler, syntax: ClassSyntax, isAlone: boolean): ClassInfo {
  const { name: named, body, key } = syntax;
  const qualifier = named && qualifierOf(c, named);
  const home = qualifier ?? c.scope.home;
  const text = named ? lastPart(named).text : key;
  const [earlier] = named ? declaredIn(c, home, text, isTypeLike) : [];
  const twin = named && body && !earlier ? twinInOtherUnit(home, text, body) : undefined;
  if (twin) return (declareName(c, text, { kind: "type", type: twin.type }, syntax, home), twin);
  const known = earlier?.kind === "type" ? classOf(earlier.type) : undefined;
  const info = known ?? newClass(c, text, key, home, syntax);
  if (named && !known) declareName(c, text, { kind: "type", type: info.type }, named, home);
  const outer = home.info;
  const isInTemplate = c.scope.chain.some(({ kind }) => kind === "template") && c.scope.kind !== "block";
  if (!body) {
    if (outer && isInTemplate && !known) info.define = () => readOuterMembers(c, outer, text);
    return info;
  }
  if (info.body) throw new SourceError(`\`${text}\` is already defined, on line ${info.span.line}.`, syntax);
  Object.assign(info, { body, span: syntax });
  if (qualifier) info.scope.parent = c.scope.movedInto(qualifier);
  const { unit, origin } = c;
  const define = () => c.elsewhere({ unit }, () => defineClass(c, info, syntax));
  if (!isAlone || qualifier || !(isInTemplate || isLibrary(syntax))) define();
  else info.define = origin ? () => c.onBehalfOf(origin, define) : define;
  return info;
}

/** Some courses paste one class into each source. */
function twinInOtherUnit(home: Scope, text: string, body: Bookmark): ClassInfo | undefined {
  const isSame = (other: Bookmark) => {
    for (let at = 0, depth = 0; ; at++) {
      const word = body.tokens[body.index + at].text;
      if (word !== other.tokens[other.index + at].text) return false;
      if (word === "{") depth++;
      if (word === "}" && --depth === 0) return true;
    }
  };
  const classes = home.get(text).flatMap((each) => (each.kind === "type" && classOf(each.type)) || []);
  return classes.find((each) => each.body && isSame(each.body));
}

export function defineClass(
  c: Compiler,
  info: ClassInfo,
  { body, key, pack, isFinal, name: named }: ClassSyntax,
): void {
  if (!body) return;
  const parser = parserAt(c, body);
  const { scope } = info;
  const usual: Access = key === "class" ? "private" : "public";
  info.state = "defining";
  info.isFinal = isFinal;
  if (named) scope.add(lastPart(named).text, { kind: "type", type: info.type });
  c.inScope(scope, () => {
    if (parser.accept(":"))
      do info.bases.push(...basesAt(c, parser, usual));
      while (parser.accept(","));
    parser.expect("{");
    for (scope.access = usual; !parser.accept("}");) {
      if (!ACCESS.test(parser.token.text)) c.reenter.declaration(c, parser);
      else {
        scope.access = parser.next().text as Access;
        parser.expect(":");
      }
    }
  });
  scope.access = "public";
  limitParts(info);
  declareSpecialMembers(info);
  info.isDynamic =
    memberFunctions(info).some(({ isVirtual }) => isVirtual) ||
    info.bases.some((base) => base.isVirtual || base.info.isDynamic);
  layOut(info, pack);
  info.state = "complete";
}

function basesAt(c: Compiler, parser: Parser, usual: Access): Base[] {
  const words: string[] = [];
  while (ACCESS.test(parser.token.text) || parser.at("virtual")) words.push(parser.next().text);
  const { position } = parser;
  const named = name(parser);
  const mentioned = parser.wordsFrom(position);
  const resolve = (): Base => {
    const type = plain(typeNamed(c, named));
    if (type.kind !== "class") throw new SourceError(`A base must be a class, not ${describe(type)}.`, named);
    requireComplete(type, named);
    if (type.info.isFinal && isLibrary(type.info.span))
      throw unsupported(`deriving from \`${type.info.name}\``, named);
    if (type.info.isFinal)
      throw new SourceError(`\`${type.info.name}\` is \`final\`, so it cannot be a base.`, named);
    return {
      info: type.info,
      access: (words.find((word) => ACCESS.test(word)) as Access) ?? usual,
      isVirtual: words.includes("virtual"),
      isDependent: c.scope.chain.some(
        ({ kind, names }) => kind === "template" && mentioned.some((word) => names.has(word)),
      ),
      offset: 0,
    };
  };
  return parser.accept("...") ? expand(c, mentioned, named, resolve) : [resolve()];
}
