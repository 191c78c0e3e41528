import { type Compiler, ifValid } from "../../compiler.ts";
import { complete } from "../classes/completion.ts";
import { argumentsOf, bind, isType, keyOfArguments } from "./arguments.ts";
import type { Argument, FunctionTemplate, Specialisation } from "../../model/entities.ts";
import { subobjectsOf } from "../../model/hierarchy.ts";
import { isLvalue, type Operand } from "../../model/operands.ts";
import type { Scope } from "../../model/scope.ts";
import * as T from "../../model/types.ts";
import {
  lastPart,
  type Signature,
  signatureOf,
  type TemplateArgument,
  type TemplateParameter,
  type TypeId,
} from "../../parse/ast.ts";
import { isTypeLike, resolveName } from "../lookup.ts";

// Works out a template's arguments by matching the syntax of its parameters, such as `const vector<T> &`, against
// real types.

export class Deducer {
  readonly found = new Map<string, Argument>();
  private readonly c: Compiler;
  /** The parameters that are to be deduced. */
  private readonly open: Map<string, TemplateParameter>;
  private readonly scope: Scope;

  constructor(c: Compiler, params: TemplateParameter[], scope: Scope, given: (Argument | undefined)[] = []) {
    this.c = c;
    this.open = new Map(
      params.flatMap((param, index) => (given[index] ? [] : [[param.name, param] as const])),
    );
    this.scope = bind(params, given, scope);
  }

  mentions({ words }: TypeId): boolean {
    return words.some((word) => this.open.has(word));
  }

  /** As a call passes it. */
  argument(pattern: TypeId, operand: Operand): boolean {
    if (!this.mentions(pattern)) return true;
    const { derivations } = pattern.declarator;
    const last = derivations.at(-1);
    const count = derivations.length - Number(last?.kind === "reference");
    if (operand.form === "list") return this.list(pattern, count, operand.items);
    const type =
      operand.form === "overloads" ? this.c.reenter.soleFunction(this.c, operand)?.type : operand.type;
    if (!type) return true;
    if (last?.kind === "array")
      return type.kind === "array" || type.kind === "pointer"
        ? this.type(pattern, count - 1, "target" in type ? type.target : type.element, true)
        : false;
    if (last?.kind === "function")
      return this.type(pattern, count, type.kind === "pointer" ? type.target : type);
    if (last?.kind !== "reference") return this.type(pattern, count, T.decayed(type), true);
    const isForwarding =
      last.isRvalue && count === 0 && !pattern.specifiers.words.has("const") && this.parameterOf(pattern);
    const isNamed = isLvalue(operand) || operand.form === "overloads";
    return this.type(pattern, count, isForwarding && isNamed ? T.referenceTo(type) : type, true);
  }

  private list(pattern: TypeId, count: number, items: Operand[]): boolean {
    const { base } = pattern.specifiers;
    const part = base?.kind === "named" ? lastPart(base.name) : undefined;
    const [element] = part?.args ?? [];
    if (count > 0 || part?.text !== "initializer_list" || element?.kind !== "type") return true;
    return items.every((item) => this.argument(element, item));
  }

  /** Matches the base and the first `count` derivations. With `isLoose`, `const` may be added and a base class taken. */
  type(pattern: TypeId, count: number, type: T.Type, isLoose = false): boolean {
    const derivation = pattern.declarator.derivations[count - 1];
    const inner = (target: T.Type, mayDiffer = false) => this.type(pattern, count - 1, target, mayDiffer);
    switch (derivation?.kind) {
      case undefined:
        return this.base(pattern, type, isLoose);
      case "pointer":
        return (
          type.kind === "pointer" &&
          !type.memberOf === !derivation.memberOf &&
          inner(type.target, isLoose) &&
          (!type.memberOf || this.named(derivation.memberOf?.parts[0].text ?? "", type.memberOf.type))
        );
      case "reference":
        return type.kind === "reference" && type.isRvalue === derivation.isRvalue && inner(type.target);
      case "array":
        if (type.kind !== "array" || (type.length === null) !== !derivation.length) return false;
        return (
          inner(type.element, isLoose) &&
          (!derivation.length ||
            this.templateArgument(derivation.length, {
              kind: "value",
              type: T.ULONG,
              value: type.length ?? 0,
            }))
        );
      case "function":
        return (
          type.kind === "function" && inner(type.returns) && this.all(derivation.params, type.params, true)
        );
    }
  }

  private parameterOf({ specifiers: { base } }: TypeId): string | undefined {
    const [part, ...more] = base?.kind === "named" ? base.name.parts : [];
    return part && more.length === 0 && !part.args && this.open.has(part.text) ? part.text : undefined;
  }

  private named(name: string, argument: Argument): boolean {
    if (!this.open.has(name)) return true;
    const earlier = this.found.get(name) ?? argument;
    this.found.set(name, earlier);
    return keyOfArguments([earlier]) === keyOfArguments([argument]);
  }

  private base(pattern: TypeId, type: T.Type, isLoose: boolean): boolean {
    const { base, words } = pattern.specifiers;
    if (words.has("const") && !T.isConst(type) && !isLoose) return false;
    const parameter = this.parameterOf(pattern);
    if (parameter) return this.named(parameter, words.has("const") ? T.plain(type) : type);
    if (base?.kind !== "named" && base?.kind !== "class") return true;
    const { name } = base;
    const { args, text = "" } = name ? lastPart(name) : {};
    if (
      !name ||
      !args ||
      !this.mentions(pattern) ||
      name.parts.slice(0, -1).some((part) => part.args || this.open.has(part.text))
    )
      return true;
    const [entity] = this.c.inScope(this.scope, () => resolveName(this.c, name, isTypeLike));
    if (entity?.kind === "aliasTemplate") {
      const alias = new Deducer(this.c, entity.params, entity.scope);
      if (!alias.type(entity.type, entity.type.declarator.derivations.length, type, isLoose)) return false;
      const deduced = entity.params.flatMap((param) => alias.found.get(param.name) ?? []);
      if (deduced.length === entity.params.length) return this.all(args, flattened(deduced), false);
      return args.every((each, index) => {
        const argument = alias.found.get(entity.params[index]?.name);
        return !argument || this.templateArgument(each, argument);
      });
    }
    const template = entity?.kind === "type" ? T.classOf(entity.type)?.template : entity;
    const whole = T.classOf(type);
    if (!whole) return false;
    const fits = (info: typeof whole) =>
      info.template &&
      (info.template === template || (template?.kind === "unbound" && this.named(text, info.template)));
    if (isLoose && !fits(whole) && !this.c.isOrdering) complete(whole);
    const match = (isLoose ? subobjectsOf(whole).map(({ info }) => info) : [whole]).find(fits);
    return match !== undefined && this.all(args, flattened(match.args ?? []), false);
  }

  private templateArgument(pattern: TemplateArgument, argument: Argument): boolean {
    if (pattern.kind === "name")
      return pattern.name.parts.length > 1 || this.named(pattern.name.parts[0].text, argument);
    if (pattern.kind !== "type") return true;
    if (isType(argument)) return this.type(pattern, pattern.declarator.derivations.length, argument);
    return this.named(this.parameterOf(pattern) ?? "", argument);
  }

  all(patterns: TemplateArgument[], args: Argument[], isExact: boolean): boolean {
    return this.each(patterns, args, isExact, (pattern, argument) =>
      this.templateArgument(pattern, argument),
    );
  }

  /** Matches patterns and things in order. A pack at the end takes all that is left. */
  each<Item, Pattern extends TemplateArgument>(
    patterns: Pattern[],
    items: Item[],
    isExact: boolean,
    match: (pattern: Pattern, item: Item) => boolean,
  ): boolean {
    const last = patterns.at(-1);
    const isOpen =
      last !== undefined && (last.kind === "expansion" || (last.kind === "type" && last.declarator.isPack));
    const fixed = isOpen ? patterns.slice(0, -1) : patterns;
    if (isExact && (isOpen ? items.length < fixed.length : items.length !== fixed.length)) return false;
    if (!fixed.every((pattern, index) => index >= items.length || match(pattern, items[index]))) return false;
    if (!isOpen || !("words" in last)) return true;
    const packs = last.words
      .filter((word) => this.open.get(word)?.isPack)
      .map((word) => ({ word, earlier: this.found.get(word), items: [] as Argument[] }));
    for (const item of items.slice(fixed.length)) {
      for (const { word } of packs) this.found.delete(word);
      if (!match(last.kind === "expansion" ? (last.pattern as Pattern) : last, item)) return false;
      for (const pack of packs) {
        const argument = this.found.get(pack.word);
        if (!argument) return false;
        pack.items.push(argument);
      }
    }
    for (const { word, items: deduced } of packs) this.found.set(word, { kind: "pack", items: deduced });
    return packs.every(({ word, earlier }) => !earlier || this.named(word, earlier));
  }
}

function flattened(args: Argument[]): Argument[] {
  return args.flatMap((each) => (each.kind === "pack" ? each.items : each));
}

export function parametersOf({ declarator }: FunctionTemplate): Signature["params"] {
  return signatureOf(declarator)?.params ?? [];
}

type Patterned = Pick<Specialisation, "params" | "pattern" | "scope">;

/** The scope in which a specialisation's parameters stand for what makes its pattern these arguments. */
export function matchPattern(
  c: Compiler,
  { params, pattern, scope }: Patterned,
  args: Argument[],
): Scope | undefined {
  const deducer = new Deducer(c, params, scope);
  const flat = flattened(args);
  if (!deducer.all(pattern, flat, false) || params.some(({ name }) => !deducer.found.has(name)))
    return undefined;
  const bound = bind(
    params,
    params.map(({ name }) => deducer.found.get(name)),
    scope,
  );
  const made = ifValid(() => c.inScope(bound, () => argumentsOf(c, pattern)));
  const compared = args.some(({ kind }) => kind === "pack") ? flat : flat.slice(0, made?.length);
  return made && keyOfArguments(made) === keyOfArguments(compared) ? bound : undefined;
}
