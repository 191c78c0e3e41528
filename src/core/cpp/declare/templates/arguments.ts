import { SourceError, type Span } from "../../../language/sourceError.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { resolveName } from "../lookup.ts";
import { expand } from "./packs.ts";
import { resolveType } from "../typeSyntax.ts";
import { constantExpression } from "../../express/constants.ts";
import type { Argument, ClassTemplate, Entity, OtherTemplate } from "../../model/entities.ts";
import { Scope } from "../../model/scope.ts";
import { spellArgument } from "../../model/spelling.ts";
import { hasAuto, plain, type Type } from "../../model/types.ts";
import { lastPart, type TemplateArgument, type TemplateParameter } from "../../parse/ast.ts";

// A template's arguments: reading them, filling in the defaults, and binding them to its parameters in a scope.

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

export function argumentsFor(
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
