import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import { type Compiler, ifValid, NOWHERE } from "../compiler.ts";
import { soleFunction } from "../express/overloads.ts";
import {
  type Argument,
  type ClassTemplate,
  CONSTRUCTOR,
  type Func,
  type FunctionTemplate,
  type Specialisation,
} from "../model/entities.ts";
import { subobjectsOf } from "../model/hierarchy.ts";
import { isLvalue, type Operand } from "../model/operands.ts";
import type { Scope } from "../model/scope.ts";
import * as T from "../model/types.ts";
import {
  lastPart,
  type Signature,
  signatureOf,
  type TemplateArgument,
  type TemplateParameter,
  type TypeId,
} from "../parse/ast.ts";
import { complete, newClass } from "./classes.ts";
import {
  argumentsOf,
  bind,
  classInstance,
  completed,
  functionInstance,
  grouped,
  isType,
  keyOfArguments,
} from "./instances.ts";
import { isTypeLike, resolveName } from "./lookup.ts";

// Works out a template's arguments by matching the syntax of its parameters, such as `const vector<T> &`, against
// real types. To tell which of two templates is the more special, each is matched against the other's parameters,
// with made-up types for its own.

class Deducer {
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
    const type = operand.form === "overloads" ? soleFunction(this.c, operand)?.type : operand.type;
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

function parametersOf({ declarator }: FunctionTemplate): Signature["params"] {
  return signatureOf(declarator)?.params ?? [];
}

function instantiate(
  c: Compiler,
  template: FunctionTemplate,
  explicit: Argument[],
  span: Span,
  deduce: (deducer: Deducer) => boolean,
): Func | undefined {
  const { params, scope } = template;
  if (explicit.length > params.length && !params.some(({ isPack }) => isPack)) return undefined;
  const firstPack = params.findIndex(({ isPack }) => isPack);
  const given = grouped(params, explicit).map((each, index) =>
    firstPack >= 0 && index > firstPack ? undefined : each,
  );
  const deducer = new Deducer(c, params, scope, given);
  if (!deduce(deducer)) return undefined;
  const all = params.map(({ name }, index) => given[index] ?? deducer.found.get(name));
  if (all.some((each, index) => !each && !params[index].fallback && !params[index].isPack)) return undefined;
  const args = ifValid(() => completed(c, template, all, span));
  return args && functionInstance(c, template, args);
}

export function deduceFromCall(
  c: Compiler,
  template: FunctionTemplate,
  operands: Operand[],
  explicit: Argument[],
  span: Span,
): Func | undefined {
  const patterns = parametersOf(template);
  const least = patterns.filter(({ fallback, declarator }) => !fallback && !declarator.isPack).length;
  const isOpen = patterns.at(-1)?.declarator.isPack || signatureOf(template.declarator)?.isVariadic;
  if (operands.length < least || (operands.length > patterns.length && !isOpen)) return undefined;
  return instantiate(c, template, explicit, span, (deducer) =>
    deducer.each(patterns, operands, false, (pattern, operand) => deducer.argument(pattern, operand)),
  );
}

/** Without a type, the arguments that are given must be enough. */
export function deduceFromSignature(
  c: Compiler,
  template: FunctionTemplate,
  type: T.TypeOf<"function"> | undefined,
  explicit: Argument[],
  span: Span,
): Func | undefined {
  const asPassed = (deducer: Deducer, pattern: TypeId, param: T.Type) =>
    deducer.type(pattern, pattern.declarator.derivations.length, param, param.kind !== "reference");
  const func = instantiate(
    c,
    template,
    explicit,
    span,
    (deducer) =>
      !type ||
      deducer.each(parametersOf(template), type.params, true, (pattern, param) =>
        asPassed(deducer, pattern, param),
      ),
  );
  return !type || func?.type.params.every((param, index) => param === type.params[index]) ? func : undefined;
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

const placeholders = new WeakMap<Compiler, T.Type[]>();

/** Runs `work` with made-up arguments, which are the same for the same position in any template. */
function withPlaceholders<Result>(
  c: Compiler,
  params: TemplateParameter[],
  scope: Scope,
  work: () => Result,
): Result | undefined {
  const types = placeholders.get(c) ?? [];
  placeholders.set(c, types);
  const args = params.map(({ kind, isPack }, index): Argument | undefined => {
    types[index] ??= newClass(c, "T", "class", c.root, NOWHERE).type;
    const argument: Argument =
      kind === "type" ? types[index] : { kind: "value", type: T.LONG, value: 1_000_003 + index };
    return kind === "template" ? undefined : isPack ? { kind: "pack", items: [argument] } : argument;
  });
  return ifValid(() => c.within({ scope: bind(params, args, scope), isOrdering: true }, work));
}

export function mostSpecialised(c: Compiler, { specialisations }: ClassTemplate, args: Argument[]) {
  const matches = specialisations.flatMap((each) => {
    const scope = matchPattern(c, each, args);
    return scope ? { ...each, bound: scope } : [];
  });
  const covers = (general: Specialisation, special: Specialisation) => {
    const made = withPlaceholders(c, special.params, special.scope, () => argumentsOf(c, special.pattern));
    return made && c.within({ isOrdering: true }, () => matchPattern(c, general, made));
  };
  const best =
    matches.find((each) => matches.every((other) => other === each || covers(other, each))) ?? matches[0];
  return best && { syntax: best.syntax, scope: best.bound };
}

/** Undefined for a parameter that cannot be resolved without real arguments. */
function madeUpParameters(c: Compiler, template: FunctionTemplate): (T.Type | undefined)[] {
  return parametersOf(template).map((param) =>
    withPlaceholders(c, template.params, template.scope, () => {
      const [type] = argumentsOf(c, [param]);
      return isType(type) ? T.decayed(type) : undefined;
    }),
  );
}

export function haveSameSignature(c: Compiler, one: FunctionTemplate, other: FunctionTemplate): boolean {
  const [first, second] = [one, other].map(({ declarator }) => signatureOf(declarator));
  if (
    one.params.length !== other.params.length ||
    first?.params.length !== second?.params.length ||
    first?.isConst !== second?.isConst
  )
    return false;
  const types = madeUpParameters(c, other);
  return madeUpParameters(c, one).every((type, index) => type === types[index]);
}

/** Positive if the first template is the more special, and negative if the second is. */
export function compareTemplates(c: Compiler, one: FunctionTemplate, other: FunctionTemplate): number {
  const covers = (general: FunctionTemplate, special: FunctionTemplate) => {
    const deducer = new Deducer(c, general.params, general.scope);
    const own = madeUpParameters(c, general);
    const types = madeUpParameters(c, special);
    // A member operator has one parameter fewer than one outside the class.
    const skipped = Number(!general.owner && special.owner !== undefined);
    const patterns = parametersOf(general).slice(skipped);
    const bare = (type?: T.Type) => type && T.plain(T.referent(type));
    return c.within({ isOrdering: true }, () =>
      deducer.each(
        patterns,
        types.slice(Number(!special.owner && general.owner !== undefined)),
        false,
        (pattern, type) => {
          const target = bare(type);
          if (!deducer.mentions(pattern)) return target === bare(own[parametersOf(general).indexOf(pattern)]);
          const { derivations } = pattern.declarator;
          return (
            !target ||
            deducer.type(
              pattern,
              derivations.length - Number(derivations.at(-1)?.kind === "reference"),
              target,
              true,
            )
          );
        },
      ),
    );
  };
  const weight = (template: FunctionTemplate) =>
    parametersOf(template).reduce((sum, { specifiers, declarator: { derivations, isPack } }) => {
      const last = derivations.at(-1);
      return (
        sum +
        Number(specifiers.words.has("const")) -
        Number(last?.kind === "reference" && last.isRvalue) -
        4 * Number(isPack)
      );
    }, 0);
  const [isSpecial, isGeneral] = [covers(other, one), covers(one, other)];
  return isSpecial && isGeneral ? weight(one) - weight(other) : Number(isSpecial) - Number(isGeneral);
}

/** `Box b(5);` takes its arguments from a constructor, whose syntax an instance for `int` shows. */
export function deduceClass(
  c: Compiler,
  template: ClassTemplate,
  operands: Operand[],
  list: Operand | undefined,
  span: Span,
): T.Type {
  const { params, scope, name } = template;
  if (operands.length === 1 && T.classOf(operands[0].type)?.template === template)
    return T.plain(operands[0].type);
  if (params.every(({ fallback }) => fallback)) return classInstance(c, template, [], span).type;
  const needed = params.filter(({ fallback }) => !fallback);
  if (needed.some(({ kind }) => kind !== "type"))
    throw unsupported(`leaving out the arguments of \`${name}\``, span);
  const sample = classInstance(
    c,
    template,
    needed.map(() => T.INT),
    span,
  );
  complete(sample);
  for (const given of list ? [[list], operands] : [operands])
    for (const each of sample.scope.get(CONSTRUCTOR)) {
      if (
        each.kind !== "function" ||
        each.defaulted ||
        given.length > each.params.length ||
        (each.params[given.length]?.fallback === undefined && each.params.length > given.length)
      )
        continue;
      const deducer = new Deducer(c, params, scope);
      const patterns = each.params.map((param) => param.span as TypeId);
      const fits = given.every(
        (operand, index) => !patterns[index].words || deducer.argument(patterns[index], operand),
      );
      const args = needed
        .flatMap((param) => deducer.found.get(param.name) ?? [])
        .map((arg) => (isType(arg) ? T.decayed(T.referent(arg)) : arg));
      if (fits && args.length === needed.length) return classInstance(c, template, args, span).type;
    }
  throw new SourceError(`\`${name}\` is a template. Give its arguments, as in \`${name}<int>\`.`, span);
}
