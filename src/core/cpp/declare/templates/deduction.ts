import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import { type Compiler, ifValid } from "../../compiler.ts";
import { callOperand } from "../../express/calls/calls.ts";
import {
  type Argument,
  type ClassTemplate,
  CONSTRUCTOR,
  type Func,
  type FunctionTemplate,
  isCallable,
  type Specialisation,
} from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import type { Scope } from "../../model/scope.ts";
import * as T from "../../model/types.ts";
import { lastPart, type Signature, signatureOf, type TypeId } from "../../parse/ast.ts";
import { loadStandardName } from "../builtIns.ts";
import { complete } from "../classes/classes.ts";
import { Deducer, flattened } from "./deducer.ts";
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

// Finds the instance of a template that a call, a function's type or a constructor's arguments ask for.

export function parametersOf({ declarator }: FunctionTemplate): Signature["params"] {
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

/** For `template <class T> operator T()`. */
export function deduceFromResult(
  c: Compiler,
  template: FunctionTemplate,
  type: T.Type,
  span: Span,
): Func | undefined {
  const pattern = template.declarator.name && lastPart(template.declarator.name).conversion;
  const count = pattern?.declarator.derivations.filter(({ kind }) => kind !== "reference").length ?? 0;
  return (
    pattern &&
    instantiate(c, template, [], span, (deducer) => deducer.type(pattern, count, T.plain(T.referent(type))))
  );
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
  const guided =
    scope === c.std && ((list && byGuide(c, name, [list], span)) || byGuide(c, name, operands, span));
  if (guided) return guided;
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
      const args = params
        .flatMap((param) => deducer.found.get(param.name) ?? [])
        .map((arg) => (isType(arg) ? T.decayed(T.referent(arg)) : arg));
      if (fits && needed.every((param) => deducer.found.has(param.name)))
        return classInstance(c, template, args, span).type;
    }
  throw new SourceError(`\`${name}\` is a template. Give its arguments, as in \`${name}<int>\`.`, span);
}

/** The library's guides are functions in `guides.hpp`, whose result is the class. */
function byGuide(c: Compiler, template: string, args: Operand[], span: Span): T.Type | undefined {
  const name = `__guide_${template}`;
  loadStandardName(c, name);
  const candidates = c.std.get(name).filter(isCallable);
  if (candidates.length === 0) return undefined;
  const guides: Operand = { form: "overloads", name, candidates, type: T.UNRESOLVED, span };
  return ifValid(() => c.unevaluated(() => callOperand(c, guides, args, span).type));
}
