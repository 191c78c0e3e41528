import { SourceError, type Span } from "../../../language/sourceError.ts";
import { type Compiler, ifValid, isLibrary } from "../../compiler.ts";
import { newClass } from "../classes/completion.ts";
import { describeFunction } from "../headings.ts";
import { argumentsFor, argumentsOf, bind, keyOfArguments } from "./arguments.ts";
import { readOuterMembers } from "./outerMembers.ts";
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
import { instanceName } from "../../model/spelling.ts";
import { hasAuto, plain, type Type } from "../../model/types.ts";
import * as T from "../../model/types.ts";
import type { NamePart } from "../../parse/ast.ts";
import { assignment } from "../../parse/expressions.ts";
import { defineClass } from "../classes/classes.ts";
import { Dependent, parserAt } from "../lookup.ts";
import { mostSpecialised } from "./ordering.ts";
import { resolveBase, resolveType } from "../typeSyntax.ts";

// Makes classes and functions from templates: it binds the parameters in a scope, and reads the code there.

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

function aliasInstance(c: Compiler, template: OtherTemplate, given: Argument[], span: Span): Type {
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

export function refuseDependent(entity: Entity, span: Span): void {
  if (entity.kind === "unbound") throw new Dependent(`\`${entity.parameter.name}\` is not known here.`, span);
}

export function typeOfEntity(c: Compiler, entity: Entity, { text, args }: NamePart, span: Span): T.Type {
  if (entity.kind === "unbound" || (entity.kind === "pack" && entity.items[0]?.kind === "unbound"))
    throw new Dependent("", span);
  const template = entity.kind === "type" && args ? T.classOf(entity.type)?.template : entity;
  if (template?.kind === "type") return template.type;
  if (template?.kind !== "classTemplate" && template?.kind !== "aliasTemplate")
    throw new SourceError(`\`${text}\` is not a ${args ? "template" : "type"}.`, span);
  if (!args)
    throw new SourceError(`\`${text}\` is a template. Give its arguments, as in \`${text}<int>\`.`, span);
  const given = argumentsOf(c, args);
  return template.kind === "classTemplate"
    ? classInstance(c, template, given, span).type
    : aliasInstance(c, template, given, span);
}
