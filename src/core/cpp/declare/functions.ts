import { SourceError, unsupported } from "../../language/sourceError.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { describeFunction } from "./headings.ts";
import { declareName } from "./names.ts";
import { specialisedFunction } from "./templates/functionTemplates.ts";
import { type ClassInfo, CONSTRUCTOR, type Func, isCallable } from "../model/entities.ts";
import { counterpartIn, functionsIn, haveSameParameters, subobjectsOf } from "../model/hierarchy.ts";
import type { Scope } from "../model/scope.ts";
import { describe, heading } from "../model/spelling.ts";
import { classOf, plain, type Type, VOID } from "../model/types.ts";
import { type Declarator, lastPart, type Specifiers } from "../parse/ast.ts";
import type { Parser } from "../parse/parser.ts";
import { skipBody } from "../parse/types.ts";
import { builtIn } from "./builtIns.ts";
import { declaredIn, qualifierOf, scopeAfter } from "./lookup.ts";
import { specialOf } from "./classes/specialMembers.ts";

// Declares a function, or joins it to its earlier declaration, and notes what it overrides.

/** Declares or defines a function. Returns whether it had a body, which ends the declaration. */
export function functionDeclaration(
  c: Compiler,
  parser: Parser,
  specifiers: Specifiers,
  declarator: Declarator,
  base: Type,
): boolean {
  const { name } = declarator;
  if (!name) throw parser.expected("a name");
  const { words } = specifiers;
  const isFriend = words.has("friend");
  const qualifier = qualifierOf(c, name);
  const { args, text } = lastPart(name);
  if (isFriend) c.scope.info?.friends.add(text);
  // Such a friend is declared elsewhere.
  if (isFriend && (qualifier || (args && specifiers.base))) return false;
  const home = qualifier ?? (isFriend || c.scope.kind === "block" ? c.scope.namespace : c.scope.home);
  const scope = scopeAfter(c, name);
  const { func: fresh, packs } = c.inScope(scope, () =>
    describeFunction(c, specifiers, declarator, base, home),
  );
  const native = home === c.root && parser.at(";") ? c.environment.library.get(text) : undefined;
  if (native && fresh.type.isVariadic) return false;
  // Old programs declare the C library's functions themselves. A definition of their own would replace this.
  if (native?.type.params.length === fresh.params.length)
    fresh.fallback = builtIn(c, text).find((each) => each.kind === "function");
  const { isSpecialisation } = c.scope;
  const member = isSpecialisation && !home.info?.template ? undefined : findEarlier(c, fresh, home);
  const earlier = member ?? (isSpecialisation ? specialisedFunction(c, fresh, home, args) : undefined);
  const func = earlier ?? (qualifier ? undefined : declareName(c, fresh.name, fresh, name, home));
  if (!func) throw notDeclared(c, fresh, home);
  if (c.scope.kind === "block") c.scope.add(text, func);
  if (func !== fresh) redeclare(func, fresh, c.scope.info !== undefined && !isFriend);
  else if (func.hasObject) noteOverriding(parser, func);

  if (parser.accept("=")) return (markDefault(c, parser, func, qualifier !== undefined), false);
  if (!/^(\{|:|try)$/.test(parser.token.text)) return false;
  if (c.scope.kind === "block")
    throw new SourceError(
      `\`${text}\` cannot be defined inside another function. A \`}\` may be missing above.`,
      name,
    );
  if (func.definition && !c.scope.isSpecialisation) {
    // A friend that a template defines comes again with each instance.
    if (func.definition.heading.start === specifiers.start) return (skipBody(parser), true);
    throw new SourceError(
      `\`${heading(func)}\` is already defined, on line ${func.definition.heading.line}.`,
      name,
    );
  }
  const span = parser.spanFrom(specifiers);
  func.definition = {
    body: skipBody(parser),
    scope,
    params: fresh.params,
    packs,
    heading: span,
    unit: c.unit,
  };
  func.isConstexpr ||= fresh.isConstexpr;
  const isInTemplate = scope.chain.some(
    ({ kind, isSpecialisation, names }) => kind === "template" && !isSpecialisation && names.size > 0,
  );
  if (!isLibrary(name) && !isInTemplate) c.written.push(func);
  return true;
}

function findEarlier(c: Compiler, fresh: Func, home: Scope): Func | undefined {
  const isOwn = (each: Func) =>
    each.owner === home.info &&
    !each.native &&
    (each.scope.namespace === c.std) === (home.namespace === c.std);
  const same = functionsIn(declaredIn(c, home, fresh.name)).find(
    (each) => isOwn(each) && haveSameParameters(each, fresh),
  );
  if (!same?.isInherited) return same;
  home.names.set(
    CONSTRUCTOR,
    home.get(CONSTRUCTOR).filter((each) => each !== same),
  );
  return undefined;
}

function redeclare(func: Func, fresh: Func, isInClass: boolean): void {
  const where = isLibrary(func.span) ? "" : ` on line ${func.span.line}`;
  if (isInClass) throw new SourceError(`\`${heading(func)}\` is already declared${where}.`, fresh.span);
  if (isLibrary(func.span) && func.defaulted)
    throw new SourceError(`Declare \`${heading(func)}\` in its class before defining it.`, fresh.span);
  if (plain(func.type.returns) !== plain(fresh.type.returns) && !fresh.deduces)
    throw new SourceError(
      `\`${heading(func)}\` returns ${describe(fresh.type.returns)} here, but ${describe(func.type.returns)}${where}.`,
      fresh.span,
    );
  func.params = func.params.map((param, index) => ({
    ...param,
    fallback: param.fallback ?? fresh.params[index].fallback,
  }));
}

function notDeclared(c: Compiler, fresh: Func, home: Scope): SourceError {
  const others = functionsIn(declaredIn(c, home, fresh.name, isCallable)).filter(
    ({ defaulted }) => !defaulted,
  );
  const listed = others.map((each) => `\`${heading(each)}\``).join(", ");
  return new SourceError(
    `\`${heading(fresh)}\` is not declared in its ${home.kind}${listed && `, which has ${listed}`}.`,
    fresh.span,
  );
}

function noteOverriding(parser: Parser, func: Func): void {
  const overridden = (func.owner ? subobjectsOf(func.owner).slice(1) : [])
    .map(({ info }) => counterpartIn(info, func))
    .find((each) => each?.isVirtual);
  func.isVirtual ||= overridden !== undefined;
  const [own, inherited] = [func, overridden ?? func].map(({ type }) => type.returns);
  if (own !== inherited && !("target" in own && "target" in inherited))
    throw new SourceError(
      `\`${heading(func)}\` must return ${describe(inherited)}, as the function that it overrides does.`,
      func.span,
    );
  const [whole, base] = [own, inherited].map((type) => ("target" in type ? classOf(type.target) : undefined));
  if (whole && base && whole !== base && !liesAtStart(whole, base))
    throw unsupported(
      "an override that returns a class whose base does not lie at its start",
      func.span,
      `Return ${describe(inherited)}.`,
    );
  while (parser.at("override") || parser.at("final")) {
    if (parser.next().text === "override" && !overridden)
      throw new SourceError(
        `\`${heading(func)}\` overrides nothing. Compare its name, parameters and \`const\` with the base's virtual function.`,
        func.span,
      );
  }
}

/** The class may not have been laid out yet. */
function liesAtStart(whole: ClassInfo, base: ClassInfo): boolean {
  const direct = whole.bases.filter(({ isVirtual }) => !isVirtual).map(({ info }) => info);
  const first = direct.find(({ isDynamic }) => isDynamic) ?? direct[0];
  return whole === base || (first !== undefined && liesAtStart(first, base));
}

function markDefault(c: Compiler, parser: Parser, func: Func, isOutside: boolean): void {
  const token = parser.next();
  if (token.text === "delete") func.isDeleted = true;
  else if (token.text === "default")
    Object.assign(func, { defaulted: specialOf(func), isUserProvided: isOutside });
  else if ((token.text === "0" || token.text === "NULL") && func.isVirtual) func.isPure = true;
  else throw new SourceError("Only a `virtual` function can be `= 0`.", token);
  if (token.text === "default" && !func.defaulted)
    throw unsupported(`\`= default\` for ${c.quote(func.span)}`, token);
  if (func.type.returns === VOID && func.name === "operator=" && func.defaulted)
    throw new SourceError("A defaulted assignment must return a reference.", token);
}
