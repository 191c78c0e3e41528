import { SourceError, type Span } from "../../../language/sourceError.ts";
import { type Compiler, ifValid, isLibrary } from "../../compiler.ts";
import { constantExpression } from "../../express/constants.ts";
import { presentPointerLike } from "../../library/presentation.ts";
import type {
  Argument,
  ClassInfo,
  ClassTemplate,
  Constant,
  Definition,
  Entity,
  Func,
  FunctionTemplate,
  OtherTemplate,
} from "../../model/entities.ts";
import { Scope } from "../../model/scope.ts";
import { instanceName, spellArgument } from "../../model/spelling.ts";
import { hasAuto, plain, type Type } from "../../model/types.ts";
import { lastPart, type TemplateArgument, type TemplateParameter } from "../../parse/ast.ts";
import { assignment } from "../../parse/expressions.ts";
import { complete, defineClass, newClass } from "../classes/classes.ts";
import { declaration } from "../declarations.ts";
import { matchPattern } from "./deduction.ts";
import { describeFunction } from "../functions.ts";
import { Dependent, parserAt, resolveName } from "../lookup.ts";
import { mostSpecialised } from "./ordering.ts";
import { expand } from "./packs.ts";
import { resolveBase, resolveType } from "../typeSyntax.ts";

// Makes classes and functions from templates: it binds the parameters in a scope, and reads the code there.

export function isType(argument: Argument): argument is Type {
  return argument.kind !== "value" && argument.kind !== "pack" && argument.kind !== "classTemplate";
}

/** With packs expanded. */
export function argumentsOf(c: Compiler, written: TemplateArgument[]): Argument[] {
  return written.flatMap((each) => {
    if (each.kind === "expansion") return expand(c, each.words, each, () => argumentOf(c, each.pattern));
    return each.kind === "type" && each.declarator.isPack
      ? expand(c, each.words, each, () => argumentOf(c, each))
      : argumentOf(c, each);
  });
}

function argumentOf(c: Compiler, written: TemplateArgument): Argument {
  if (written.kind !== "type") return constantExpression(c, written);
  const { base } = written.specifiers;
  const [entity] = base?.kind === "named" && !lastPart(base.name).args ? resolveName(c, base.name) : [];
  return entity?.kind === "classTemplate" ? entity : resolveType(c, written);
}

function entityOf(argument: Argument, { kind }: TemplateParameter): Entity {
  if (argument.kind !== "pack") return isType(argument) ? { kind: "type", type: argument } : argument;
  return {
    kind: "pack",
    holdsTypes: kind !== "value",
    items: argument.items.map((item) => entityOf(item, { kind, name: "", isPack: false })),
  };
}

/** A scope in which the parameters stand for these arguments, one each. */
export function bind(params: TemplateParameter[], args: (Argument | undefined)[], parent: Scope): Scope {
  const scope = new Scope("template", parent);
  params.forEach((parameter, index) => {
    const argument = args[index];
    scope.add(parameter.name, argument ? entityOf(argument, parameter) : { kind: "unbound", parameter });
  });
  return scope;
}

/** One for each parameter: the rest in a pack, and undefined where none is given. */
export function grouped(params: TemplateParameter[], given: Argument[]): (Argument | undefined)[] {
  return params.map(({ isPack }, index) =>
    isPack && index < given.length ? { kind: "pack", items: given.slice(index) } : given[index],
  );
}

/** Fills in the defaults, and checks the kind of each argument. */
export function completed(
  c: Compiler,
  { name, params, scope }: { name: string; params: TemplateParameter[]; scope: Scope },
  given: (Argument | undefined)[],
  span: Span,
): Argument[] {
  const args: Argument[] = [];
  params.forEach((param, index) => {
    const { kind, isPack, fallback, type } = param;
    const inScope = <Result>(work: () => Result) => c.inScope(bind(params, args, scope), work);
    const argument =
      given[index] ??
      (isPack ? { kind: "pack", items: [] } : fallback && inScope(() => argumentOf(c, fallback)));
    if (!argument)
      throw new SourceError(`\`${name}\` needs an argument for its template parameter ${index + 1}.`, span);
    if (
      !isPack &&
      (kind === "type" ? !isType(argument) : argument.kind !== (kind === "value" ? kind : "classTemplate"))
    )
      throw new SourceError(
        `Template argument ${index + 1} of \`${name}\` must be a ${kind}, not \`${spellArgument(argument)}\`.`,
        span,
      );
    const wanted = argument.kind === "value" && type && inScope(() => plain(resolveType(c, type)));
    args.push(wanted && !hasAuto(wanted) ? { ...argument, type: wanted } : argument);
  });
  return args;
}

function argumentsFor(
  c: Compiler,
  template: ClassTemplate | OtherTemplate,
  given: Argument[],
  span: Span,
): Argument[] {
  const { name, params } = template;
  // The library's containers take no allocator, so the standard one is the same as none.
  const last = given.at(-1);
  const isAllocator =
    last?.kind === "class" && last.info.template?.name === "allocator" && isLibrary(last.info.span);
  if (isAllocator && given.length > params.length) return argumentsFor(c, template, given.slice(0, -1), span);
  if (given.length > params.length && !params.at(-1)?.isPack)
    throw new SourceError(
      `\`${name}\` takes at most ${params.length} template argument${params.length === 1 ? "" : "s"}, not ${given.length}.`,
      span,
    );
  return completed(c, template, grouped(params, given), span);
}

const ids = new WeakMap<object, number>();
let nextId = 0;

export function keyOfArguments(args: Argument[]): string {
  const keys = args.map((argument) => {
    if (argument.kind === "value") return `=${argument.value}`;
    if (argument.kind === "pack") return keyOfArguments(argument.items);
    ids.set(argument, ids.get(argument) ?? nextId++);
    return ids.get(argument);
  });
  return keys.filter((key) => key !== "").join();
}

export function classInstance(
  c: Compiler,
  template: ClassTemplate,
  given: Argument[],
  span: Span,
): ClassInfo {
  const args = argumentsFor(c, template, given, span);
  const key = keyOfArguments(args);
  const known = template.instances.get(key);
  if (known) return known;
  const shown = isLibrary(template.span) ? args.filter((_, index) => !template.params[index].fallback) : args;
  const info = newClass(c, instanceName(template.name, shown), "class", template.scope, template.span);
  template.instances.set(key, Object.assign(info, { template, args }));
  if (isLibrary(template.span)) presentPointerLike(info);
  info.define = function define() {
    const special = mostSpecialised(c, template, args);
    const syntax = special?.syntax ?? template.syntax;
    if (!syntax) return void (info.define = define);
    info.scope.parent = special?.scope ?? bind(template.params, args, template.scope);
    Object.assign(info, { key: syntax.key, span: syntax, isSpecialisation: special !== undefined });
    info.struct.union = syntax.key === "union";
    const changes = { unit: template.definedIn ?? c.unit };
    c.onBehalfOf(c.originOf(info.name, span), () => c.elsewhere(changes, () => defineClass(c, info, syntax)));
  };
  return info;
}

export function aliasInstance(c: Compiler, template: OtherTemplate, given: Argument[], span: Span): Type {
  const scope = bind(template.params, argumentsFor(c, template, given, span), template.scope);
  return c.within({ scope, origin: c.originOf(template.name, span) }, () => resolveType(c, template.type));
}

export function variableInstance(
  c: Compiler,
  template: OtherTemplate,
  given: Argument[],
  span: Span,
): Constant {
  if (template.kind !== "variableTemplate")
    throw new SourceError(`\`${template.name}\` is a type, but a value is needed here.`, span);
  const scope = bind(template.params, argumentsFor(c, template, given, span), template.scope);
  return c.within({ scope, origin: c.originOf(template.name, span) }, () => {
    const type = plain(resolveType(c, template.type));
    return constantExpression(c, assignment(parserAt(c, template.value)), hasAuto(type) ? undefined : type);
  });
}

/** Undefined if the arguments make no valid heading, which is no error. */
export function functionInstance(
  c: Compiler,
  template: FunctionTemplate,
  args: Argument[],
): Func | undefined {
  const key = args.map((each) => keyOfArguments([each])).join("|");
  if (!template.instances.has(key)) {
    if (template.inherit)
      return template.instances.set(key, template.inherit(args) ?? null).get(key) ?? undefined;
    template.instances.set(key, null);
    const func = ifValid(() => describeInstance(c, template, args).func);
    const { access, owner, isDeleted } = template;
    template.instances.set(
      key,
      func ? Object.assign(func, { template, args, access, owner, isDeleted }) : null,
    );
  }
  return template.instances.get(key) ?? undefined;
}

function describeInstance(
  c: Compiler,
  { params, scope, specifiers, declarator, home, name }: FunctionTemplate,
  args: Argument[],
) {
  const inner = bind(params, args, scope);
  inner.functionName = name;
  return c.within({ scope: inner, running: { func: undefined } }, () =>
    describeFunction(c, specifiers, declarator, resolveBase(c, specifiers), home),
  );
}

/** Finds the body of a function that comes from a template. */
export function definitionOf(c: Compiler, func: Func): Definition | undefined {
  const { owner, template, args = [] } = func;
  if (!func.definition && owner && !template?.defined) readOuterMembers(c, owner, func.name);
  if (func.definition || !template?.defined) return func.definition;
  const { by, body, unit } = template.defined;
  const { func: described, packs } = describeInstance(c, by, args);
  const heading = { ...by.specifiers, end: by.declarator.end };
  return (func.definition = { body, unit, packs, heading, scope: described.scope, params: described.params });
}

/** Reads, for one class, the definitions of a member that its template has outside its braces. */
export function readOuterMembers(c: Compiler, owner: ClassInfo, key: string): void {
  const instance = owner.scope.chain.find(
    ({ info }) => info?.template && info.template.members.length > 0,
  )?.info;
  const depth = owner.scope.chain.filter(({ info }) => info).findIndex(({ info }) => info === instance);
  for (const member of instance?.template?.members ?? []) {
    const { parts } = member.name;
    const [{ text }, { text: className }] = [lastPart(member.name), parts[parts.length - 2]];
    const isNamed =
      text === key ||
      (text === className && key === "(constructor)") ||
      (text[0] === "~" && key === "(destructor)");
    const isInOwner =
      parts.length - 2 - parts.findIndex(({ args }) => args) === depth &&
      (depth === 0 || className === owner.name);
    if (!instance || !isNamed || !isInOwner || member.readFor.has(instance)) continue;
    const isPrimary = member.pattern.every(
      (each) =>
        each.kind !== "type" ||
        (each.words.length === 1 &&
          each.declarator.derivations.length === 0 &&
          member.params.some(({ name }) => name === each.words[0])),
    );
    const scope = isPrimary !== instance.isSpecialisation && matchPattern(c, member, instance.args ?? []);
    if (!scope) continue;
    member.readFor.add(instance);
    complete(instance);
    const parser = parserAt(c, member.at);
    c.onBehalfOf(c.originOf(instance.name, c.origin?.span ?? member.name), () =>
      c.elsewhere({ scope, unit: member.unit }, () => declaration(c, parser)),
    );
  }
}

export function refuseDependent(entity: Entity, span: Span): void {
  if (entity.kind === "unbound") throw new Dependent(`\`${entity.parameter.name}\` is not known here.`, span);
}
