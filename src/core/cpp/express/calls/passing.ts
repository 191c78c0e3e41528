import { packedArguments } from "../../../language/check/express/calls.ts";
import { address, cast, constant, sequence } from "../../../language/check/lower/terms.ts";
import type { Term } from "../../../language/check/program.ts";
import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { isTriviallyCopyable } from "../../declare/classes/specialMembers.ts";
import { parserAt } from "../../declare/lookup.ts";
import { asBase } from "../bases.ts";
import { callTerm, checkUsable, dispatched } from "./callTerms.ts";
import type { Match } from "./overloads.ts";
import { implicitAssignment } from "../objects/copies.ts";
import { addressOf, pointedTo } from "../terms.ts";
import { materialise, valueOf } from "../values.ts";
import { deduceResult, loweredOf, need } from "../../lower/demand.ts";
import { located, type Operand, scalar } from "../../model/operands.ts";
import { describe, functionName } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { assignment } from "../../parse/expressions.ts";

// Makes a call once its function is known. A lowered function takes `this`, then where to build a result of class
// type, then what was written.

export interface CallOptions {
  /** How many of the written arguments are worked out from left to right. The object counts as one. */
  leading?: number;
  isDirect?: boolean;
}

export function callMatch(
  c: Compiler,
  match: Match,
  span: Span,
  { leading = 0, isDirect }: CallOptions = {},
): Operand {
  const { func, object } = match;
  checkUsable(c, func, span, object);
  if (func.hasObject && !object)
    throw new SourceError(
      `\`${functionName(func)}\` is not \`static\`, so it needs an object to be called on.`,
      span,
    );
  deduceResult(c, func, span);
  const { returns } = func.type;
  const target =
    object && func.owner && func.hasObject
      ? asBase(c, materialise(c, object), func.owner.type, false)
      : undefined;
  const shortcut =
    target && func.defaulted && implicitAssignment(c, func, target, match.conversions[0], span);
  if (shortcut) return shortcut;
  const self = target && addressOf(target.place);
  const args = argumentsFor(c, match, span);
  const { native } = func;
  if (native && returns.kind === "class")
    return {
      form: "recipe",
      type: returns,
      span,
      build: (result) => ({ ...callTerm(c, native, args, returns, span), result }),
    };
  const isKnown =
    isDirect || (target?.place.kind === "variable" && T.classOf(object?.type ?? T.VOID) === func.owner);
  const isVirtual = func.isVirtual && !isKnown;
  const callee = native ?? (isVirtual ? loweredOf(c, func) : need(c, func, span));
  return resultOf(c, returns, span, (result) => {
    const inOrder = leading + Number(result !== undefined && leading > Number(self !== undefined));
    const term = callTerm(c, callee, [self, result, ...args], returns, span, inOrder);
    return isVirtual ? dispatched(term, func) : term;
  });
}

export function callPointer(
  c: Compiler,
  pointer: Term,
  type: T.TypeOf<"function">,
  self: Term | undefined,
  args: Operand[],
  span: Span,
): Operand {
  const { params, returns, isVariadic } = type;
  if (isVariadic ? args.length < params.length : args.length !== params.length)
    throw new SourceError(
      `${c.quote(span)} gives ${args.length} arguments to a function that takes ${params.length}.`,
      span,
    );
  const terms = args.map((arg, index) =>
    params[index] ? passed(c, c.reenter.converted(c, arg, params[index]), params[index]) : extra(c, arg),
  );
  return resultOf(c, returns, span, (result) => {
    const term = callTerm(c, pointer, [self, result, ...terms], returns, span, self ? 1 : 0);
    // The machine holds these types against those of the function that the pointer turns out to name.
    const hidden = term.args.length - terms.length;
    params.forEach((param, index) => {
      if (isPassedAsStruct(param)) term.argTypes[hidden + index] = T.storedAs(param);
    });
    return term;
  });
}

function resultOf(c: Compiler, returns: T.Type, span: Span, make: (result?: Term) => Term): Operand {
  if (returns.kind === "class") {
    requireComplete(returns, span);
    return { form: "recipe", type: returns, span, build: (target) => make(addressOf(target)) };
  }
  if (returns.kind !== "reference") return scalar(make(), T.plain(returns), span);
  return located(pointedTo(c, make(), returns.target, span), returns.target, span, returns.isRvalue);
}

export function argumentsFor(c: Compiler, { func, conversions }: Match, span: Span): Term[] {
  const { params, type, native } = func;
  const terms = conversions.map((conversion, index) =>
    params[index]
      ? passed(c, conversion.apply(), type.params[index], params[index].name)
      : extra(c, conversion.apply()),
  );
  for (const { fallback, type: wanted, name } of params.slice(terms.length)) {
    if (!fallback) continue;
    const value = () =>
      c.reenter.converted(c, c.reenter.expression(c, assignment(parserAt(c, fallback.at))), wanted);
    terms.push(c.inScope(fallback.scope, () => passed(c, value(), wanted, name)));
  }
  if (type.isVariadic && !native && c.isEvaluated)
    terms.push(packedArguments(c, terms.splice(params.length), span));
  return terms;
}

/** Whether the callee gets its own copy of the bytes, as in C. If not, the caller builds the parameter and owns it. */
export function isPassedAsStruct(type: T.Type): boolean {
  return type.kind === "class" && type.info.stored.kind === "struct" && isTriviallyCopyable(type.info);
}

function passed(c: Compiler, operand: Operand, type: T.Type, name = "the parameter"): Term {
  if (type.kind !== "reference" && type.kind !== "class") return valueOf(c, operand);
  if (operand.form === "recipe" && operand.copyOf && isPassedAsStruct(type)) return address(operand.copyOf);
  return addressOf(materialise(c, operand, name).place);
}

/** An argument for `...`. */
function extra(c: Compiler, operand: Operand): Term {
  const { type, span } = operand;
  if (!c.isEvaluated) return sequence([constant(0)]);
  if (type.kind === "class")
    throw unsupported(
      `passing ${describe(type)} for \`...\``,
      span,
      type.info.name === "string" ? "Pass its `c_str()`." : undefined,
    );
  const term = valueOf(c, operand);
  return term.type === C.FLOAT ? cast(term, C.DOUBLE) : term;
}
