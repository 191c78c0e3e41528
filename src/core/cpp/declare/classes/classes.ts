import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import { LIMITS } from "../../../memory/limits.ts";
import { declareStruct } from "../../../memory/types.ts";
import { type Compiler, fatal, isLibrary, NOWHERE } from "../../compiler.ts";
import { limitParts } from "../../effort.ts";
import { inheritingBody } from "../../lower/constructors.ts";
import {
  type Base,
  type ClassInfo,
  CONSTRUCTOR,
  type Func,
  type FunctionTemplate,
} from "../../model/entities.ts";
import { memberFunctions, overridersOf } from "../../model/hierarchy.ts";
import { Scope } from "../../model/scope.ts";
import { describe, functionName, spell } from "../../model/spelling.ts";
import { classOf, elementOf, plain, type Type } from "../../model/types.ts";
import { type Access, type Bookmark, type ClassSyntax, isQualified, lastPart } from "../../parse/ast.ts";
import { name } from "../../parse/names.ts";
import type { Parser } from "../../parse/parser.ts";
import { declaration, declareName } from "../declarations.ts";
import { functionInstance, readOuterMembers } from "../templates/instances.ts";
import { layOut } from "./layout.ts";
import { declaredIn, isTypeLike, lookUp, parserAt, qualifierOf } from "../lookup.ts";
import { expand } from "../templates/packs.ts";
import { declareSpecialMembers } from "./specialMembers.ts";
import { typeNamed } from "../typeSyntax.ts";

const ACCESS = /^(public|protected|private)$/;

export function newClass(c: Compiler, text: string, key: string, parent: Scope, span: Span): ClassInfo {
  const struct = declareStruct(text, key === "union");
  const scope = new Scope("class", parent);
  const type = { kind: "class" } as Type & { kind: "class" };
  const info: ClassInfo = {
    name: text,
    key,
    span,
    type,
    scope,
    struct,
    stored: struct,
    state: "declared",
    bases: [],
    fields: [],
    friends: new Set(),
    exposed: new Set(),
    isDynamic: false,
    baseSize: 0,
    baseAlign: 1,
    virtualBases: new Map(),
  };
  type.info = scope.info = info;
  if (parent.chain.filter((outer) => outer.info).length >= LIMITS.classNesting)
    throw fatal(
      new SourceError(`Classes and lambdas are nested more than ${LIMITS.classNesting} deep here.`, span),
    );
  if (c.classes.push(info) > LIMITS.classes)
    throw fatal(
      new SourceError(
        `A program can have at most ${LIMITS.classes.toLocaleString("en")} classes, with those made from templates.`,
        span,
      ),
    );
  return info;
}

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

/** Defines a class whose definition has waited. */
export function complete(info: ClassInfo): void {
  const { define } = info;
  info.define = undefined;
  define?.();
}

export function requireComplete(type: Type, span: Span): void {
  if (
    type.kind === "void" ||
    type.kind === "function" ||
    (type.kind === "array" && type.length === null && !type.size)
  )
    throw new SourceError(`The size of ${describe(type)} is not known.`, span);
  const info = classOf(elementOf(type));
  if (!info) return;
  complete(info);
  if (info.state === "complete") return;
  const reason =
    info.state === "defining"
      ? "it is not complete before its closing brace"
      : "it is declared but not yet defined";
  throw new SourceError(
    `\`${info.name}\` cannot be used here, because ${reason}. A pointer or a reference to it can.`,
    span,
  );
}

export function refuseAbstract(type: Type, span: Span): void {
  const info = classOf(elementOf(type));
  const pure = info?.isDynamic && overridersOf(info).find(({ isPure }) => isPure);
  if (pure)
    throw new SourceError(
      `There can be no \`${info.name}\` itself, because \`${functionName(pure)}\` is pure virtual in it. Override that in a derived class.`,
      span,
    );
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
      if (!ACCESS.test(parser.token.text)) declaration(c, parser);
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

/** `using Base::Base;` */
export function inheritConstructors(c: Compiler, info: ClassInfo, base: ClassInfo): void {
  const inherited = (original: Func): Func => {
    const { kind, name: text, type, params, role, isExplicit, access, template } = original;
    const own = { owner: info, scope: info.scope, span: NOWHERE, hasObject: true, isConst: false };
    const func: Func = { kind, name: text, type, params, role, isExplicit, access, template, ...own };
    func.isInherited = true;
    func.generate = () => inheritingBody(c, func, original);
    return func;
  };
  for (const original of base.scope.get(CONSTRUCTOR)) {
    if (original.kind === "functionTemplate") {
      const inherit: FunctionTemplate["inherit"] = (args) => {
        const func = functionInstance(c, original, args);
        return func && inherited(func);
      };
      info.scope.add(CONSTRUCTOR, { ...original, owner: info, instances: new Map(), inherit });
    } else if (original.kind === "function" && !original.defaulted) {
      const [first] = original.type.params;
      if (first?.kind !== "reference" || plain(first.target) !== base.type)
        info.scope.add(CONSTRUCTOR, inherited(original));
    }
  }
}
