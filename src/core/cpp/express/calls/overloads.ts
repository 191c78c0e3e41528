import { SourceError, type Span } from "../../../language/sourceError.ts";
import { plural } from "../../../memory/fault.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { deduceFromCall, deduceFromSignature } from "../../declare/templates/deduction.ts";
import { compareTemplates } from "../../declare/templates/ordering.ts";
import { compareConversions, type Conversion, type Leeway, Rank } from "./ranks.ts";
import { deduceResult } from "../../lower/demand.ts";
import { type Argument, type Callable, CONSTRUCTOR, type Func, isCallable } from "../../model/entities.ts";
import { isLvalue, type Operand, type Overloads } from "../../model/operands.ts";
import { describe, functionName, heading, spell } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";

// Chooses among overloads: the one whose conversions are all at least as good as every other's.

export interface Match {
  func: Func;
  object?: Operand;
  /** One for each argument. */
  conversions: Conversion[];
  /** The same, after that of the object. */
  ranks: Conversion[];
}

interface Options {
  object?: Operand;
  explicit?: Argument[];
  leeway?: Leeway;
}

const MOST_LISTED = 5;

export function matchesOf(
  c: Compiler,
  candidates: Callable[],
  args: Operand[],
  span: Span,
  options: Options = {},
): Match[] {
  const { object, explicit, leeway } = options;
  return candidates.flatMap((candidate) => {
    const func =
      candidate.kind === "function"
        ? explicit
          ? undefined
          : candidate
        : deduceFromCall(c, candidate, args, explicit ?? [], span);
    if (!func || !takes(func, args.length) || (object && !suits(func, object))) return [];
    const conversions: Conversion[] = [];
    for (const [index, arg] of args.entries()) {
      const param = func.type.params[index];
      const conversion = param
        ? c.reenter.conversionTo(c, arg, param, leeway)
        : { rank: Rank.ellipsis, apply: () => arg };
      if (!conversion) return [];
      conversions.push(conversion);
    }
    return {
      func,
      object,
      conversions,
      ranks: object ? [objectRank(func, object), ...conversions] : conversions,
    };
  });
}

function takes({ params, type, native }: Func, count: number): boolean {
  if (count > params.length) return type.isVariadic;
  return count >= (native?.required ?? params.length) || params[count].fallback !== undefined;
}

function suits({ hasObject, isConst, reference }: Func, object: Operand): boolean {
  if (!hasObject) return true;
  if (T.isConst(object.type) && !isConst) return false;
  return reference === "&&" ? !isLvalue(object) : reference !== "&" || isConst || isLvalue(object);
}

function objectRank({ hasObject, isConst, reference }: Func, object: Operand): Conversion {
  const bound = T.referenceTo(
    T.constOf(T.plain(object.type), isConst),
    reference === "&&",
  ) as T.TypeOf<"reference">;
  return { rank: Rank.exact, reference: hasObject ? bound : undefined, apply: () => object };
}

function isBetter(c: Compiler, one: Match, other: Match): boolean {
  const orders = one.ranks.map((rank, index) => compareConversions(rank, other.ranks[index]));
  if (orders.some((order) => order < 0)) return false;
  if (orders.some((order) => order > 0)) return true;
  const [first, second] = [one.func, other.func];
  const special =
    first.template && second.template ? compareTemplates(c, first.template, second.template) : 0;
  const order = Number(!first.template) - Number(!second.template) || special;
  // Memstep's library declares more than g++'s would here, so in a tie it gives way.
  return (order || standing(first) - standing(second)) > 0;
}

function standing({ native, span }: Func): number {
  return native ? 1 : isLibrary(span) ? 0 : 2;
}

/** Undefined if there is none, or no one is best. */
export function bestOf<Found extends Match>(c: Compiler, matches: Found[]): Found | undefined {
  if (matches.length < 2) return matches[0];
  const best = matches.reduce((leader, each) => (isBetter(c, each, leader) ? each : leader));
  return matches.every((each) => each.func === best.func || isBetter(c, best, each)) ? best : undefined;
}

export function refuseAmbiguous(c: Compiler, matches: Match[], span: Span): void {
  if (matches.length === 0) return;
  const rivals = matches.filter(
    (each) => !matches.some((other) => other !== each && isBetter(c, other, each)),
  );
  const own = rivals.map(({ func }) => func).filter((func) => !isLibrary(func.span));
  const which = own.length > 1 ? `: it fits ${listed(own, " and ")} equally well` : "";
  throw new SourceError(
    `${c.quote(span)} is ambiguous${which}. Cast an argument to the type that is meant.`,
    span,
  );
}

function listed(funcs: Func[], between: string): string {
  return (
    funcs
      .slice(0, MOST_LISTED)
      .map((func) => `\`${heading(func)}\``)
      .join(between) + (funcs.length > MOST_LISTED ? ", …" : "")
  );
}

/** Why none of the candidates fits. `name` is what the user would call them. */
export function noMatch(
  c: Compiler,
  name: string,
  candidates: Callable[],
  args: Operand[],
  span: Span,
  object?: Operand,
): SourceError {
  if (object && T.isConst(object.type) && matchesOf(c, candidates, args, span).length > 0) {
    const advice = isLibrary(candidates[0].span)
      ? ""
      : ` If \`${name}\` changes nothing, write \`const\` after its parameters.`;
    return new SourceError(
      `\`${name}\` is not \`const\`, so it cannot be called on ${describe(object.type)}.${advice}`,
      span,
    );
  }
  const own = candidates
    .filter((each) => each.kind === "function")
    .filter((each) => each.native || !isLibrary(each.span));
  const [only] = own.length === 1 && candidates.length === 1 ? own : [];
  if (only && !takes(only, args.length))
    return new SourceError(
      `\`${heading(only)}\` takes ${plural(only.params.length, "argument")}, not ${args.length}.`,
      span,
    );
  const wrong = only
    ? args.findIndex(
        (arg, index) => only.type.params[index] && !c.reenter.conversionTo(c, arg, only.type.params[index]),
      )
    : -1;
  if (only && wrong >= 0)
    return notConvertible(c, args[wrong], only.type.params[wrong], `\`${functionName(only)}\` needs`);
  const given =
    args.length === 0 ? "no arguments" : `\`(${args.map(({ type }) => spell(type)).join(", ")})\``;
  const isMixed =
    candidates.some(({ kind }) => kind === "functionTemplate") &&
    args.length === 2 &&
    args.every(({ type }) => T.isArithmetic(type)) &&
    T.plain(args[0].type) !== T.plain(args[1].type);
  const advice = isMixed
    ? ` If it needs one type for both, write \`${name}<${spell(T.plain(args[1].type))}>(…)\`.`
    : "";
  return new SourceError(`No \`${name}\` takes ${given}.${choicesAmong(candidates)}${advice}`, span);
}

/** A sentence that lists the candidates that the user wrote or can look up, or nothing if there is none. */
export function choicesAmong(candidates: Callable[]): string {
  const own = candidates
    .filter((each) => each.kind === "function")
    .filter((each) => each.native || !isLibrary(each.span));
  return own.length > 0 ? ` There ${own.length === 1 ? "is" : "are"} ${listed(own, ", ")}.` : "";
}

function hasExplicitWay(c: Compiler, operand: Operand, to: T.Type): boolean {
  const constructors = T.classOf(T.referent(to))?.scope.get(CONSTRUCTOR).filter(isCallable) ?? [];
  return matchesOf(c, constructors, [operand], operand.span, { leeway: "standard" }).some(
    ({ func }) => func.isExplicit,
  );
}

export function notConvertible(c: Compiler, operand: Operand, to: T.Type, needer?: string): SourceError {
  const { span, type, form } = operand;
  const isSame = to.kind === "reference" && T.plain(to.target) === T.plain(type);
  const advice =
    isSame && !to.isRvalue
      ? ` Only a \`const\` reference can refer to ${T.isConst(type) ? "what is `const`" : "a temporary value"}.`
      : type === T.pointerTo(T.VOID) && to.kind === "pointer"
        ? " C++ needs a cast here."
        : hasExplicitWay(c, operand, to)
          ? ` That constructor is \`explicit\`, so write \`${spell(T.plain(T.referent(to)))}(…)\`.`
          : "";
  const is =
    type.kind === "void"
      ? "has no value"
      : `is ${form === "list" ? "a list in braces" : form === "overloads" ? "a function" : describe(type)}`;
  const needed = needer ? `${needer} ${describe(to)}` : `${describe(to)} is needed`;
  return new SourceError(`${c.quote(span)} ${is}, but ${needed} here.${advice}`, span);
}

function instancesOf(
  c: Compiler,
  { candidates, args, span }: Overloads & { span: Span },
  type?: T.TypeOf<"function">,
): Func[] {
  const funcs = candidates.flatMap((each) =>
    each.kind === "function"
      ? args
        ? []
        : each
      : (deduceFromSignature(c, each, type, args ?? [], span) ?? []),
  );
  for (const func of funcs) deduceResult(c, func, span);
  return funcs.toSorted(
    (one, other) => Number(!other.template) - Number(!one.template) || standing(other) - standing(one),
  );
}

/** The function that a name stands for, if it is not overloaded. */
export function soleFunction(c: Compiler, operand: Overloads & { span: Span }): Func | undefined {
  const [func, other] = instancesOf(c, operand);
  return !other || (standing(func) > standing(other) && !func.template) ? func : undefined;
}

export function functionOfType(
  c: Compiler,
  operand: Overloads & { span: Span },
  type: T.TypeOf<"function">,
): Func | undefined {
  // Every pointer that the C library takes is imported as one to `const`.
  const params = type.params.map((param) =>
    param.kind === "pointer" ? T.pointerTo(T.constOf(param.target)) : param,
  );
  const imported = T.functionOf(type.returns, params);
  return instancesOf(c, operand, type).find((func) => func.type === (func.native ? imported : type));
}
