import type { Span } from "../../../language/sourceError.ts";
import { type Compiler, ifValid } from "../../compiler.ts";
import { completed, grouped } from "./arguments.ts";
import type { Argument, Func, FunctionTemplate } from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { lastPart, signatureOf, type TypeId } from "../../parse/ast.ts";
import { Deducer, parametersOf } from "./deducer.ts";
import { functionInstance } from "./instances.ts";

// Finds the instance of a function template that a call, a function's type or a conversion asks for.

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
