import { packedArguments } from "../../../language/check/express/calls.ts";
import type { Callee, Term, TermOf } from "../../../language/check/program.ts";
import { address, cast, constant, sequence, unbounded } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import { withArticle } from "../../../memory/fault.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { checkAccess } from "../../declare/classes/access.ts";
import { requireComplete } from "../../declare/classes/classes.ts";
import { argumentsOf } from "../../declare/templates/instances.ts";
import { byArguments, parserAt, resolveName, unknownName } from "../../declare/lookup.ts";
import { isTriviallyCopyable } from "../../declare/classes/specialMembers.ts";
import { deduceResult, loweredOf, need } from "../../lower/bodies.ts";
import { type Func, isCallable } from "../../model/entities.ts";
import { altered, located, type Operand, type OperandOf, scalar } from "../../model/operands.ts";
import { describe, functionName, heading } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { type ExpressionOf, isQualified, lastPart } from "../../parse/ast.ts";
import { assignment } from "../../parse/expressions.ts";
import type { CppMachine } from "../../run/machine.ts";
import { asBase, conversionFunctions } from "./conversions.ts";
import { implicitAssignment } from "../objects/copies.ts";
import { checkAll, expression } from "../expressions.ts";
import { converted, truthOf } from "../initialise/initialisation.ts";
import { intrinsicCall } from "./intrinsics.ts";
import { explicitDestruction } from "../objects/lifetimes.ts";
import { memberNamed, memberPointerCall, objectOf } from "../members.ts";
import { bestOf, type Match, matchesOf, noMatch, refuseAmbiguous } from "./overloads.ts";
import { addressOf, afterObject, materialise, mismatch, pointedTo, valueOf } from "../values.ts";

// Calls. A lowered function takes `this`, then where to build a result of class type, then what was written.

export interface CallOptions {
  /** How many of the written arguments are worked out from left to right. The object counts as one. */
  leading?: number;
  isDirect?: boolean;
}

export function call(c: Compiler, node: ExpressionOf<"call">): Operand {
  const { callee } = node;
  if (callee.kind === "member" && lastPart(callee.name).text.startsWith("~"))
    return explicitDestruction(c, objectOf(c, callee), isQualified(callee.name), node);
  if (callee.kind === "binary" && /^(\.|->)\*$/.test(callee.operator))
    return memberPointerCall(c, callee, checkAll(c, node.args), node);
  if (callee.kind !== "name") return callOperand(c, expression(c, callee), checkAll(c, node.args), node);
  const { text, args: written } = lastPart(callee.name);
  const found = resolveName(c, callee.name);
  const [first] = found;
  const args = withRowAsEnd(
    checkAll(c, node.args),
    first?.kind === "functionTemplate" && first.home === c.std,
  );
  const explicit = () => written && argumentsOf(c, written);
  if (first?.kind === "intrinsic") return intrinsicCall(c, first.name, explicit() ?? [], args, node);
  if (first?.kind === "function" && first.native?.name === "assert") c.condition = node.args[0];
  const isFree = !isQualified(callee.name) && (!first || (isCallable(first) && !first.owner));
  if (!isFree) return callOperand(c, expression(c, callee), args, node);
  const candidates = [
    ...new Set([
      ...found,
      ...byArguments(
        c,
        text,
        args.map(({ type }) => type),
      ),
    ]),
  ].filter(isCallable);
  if (candidates.length === 0) throw unknownName(c, text, callee);
  return callOperand(
    c,
    { form: "overloads", name: text, candidates, args: explicit(), type: T.UNRESOLVED, span: callee },
    args,
    node,
  );
}

/** In `fill(grid[0], grid[rows], 0)`, the second row only marks the end, and so may lie past the last. */
function withRowAsEnd(args: Operand[], isAlgorithm: boolean): Operand[] {
  const [first, last] = args;
  if (!isAlgorithm || last?.form !== "located" || last.type.kind !== "array" || first.type.kind !== "array")
    return args;
  return last.isLiteral ? args : args.with(1, located(unbounded(last.place), last.type, last.span));
}

export function callOperand(c: Compiler, callee: Operand, args: Operand[], span: Span): Operand {
  if (callee.form === "overloads") return callOverloads(c, callee, args, span);
  const info = T.classOf(callee.type);
  if (info) {
    requireComplete(callee.type, callee.span);
    const members = memberNamed(c, callee, "operator()", span);
    if (members) return callOperand(c, members, args, span);
    const toPointer = conversionFunctions(info).find(({ type }) => type.returns.kind === "pointer");
    if (toPointer) return callOperand(c, converted(c, callee, toPointer.type.returns), args, span);
  }
  const pointer = T.decayed(callee.type);
  if (pointer.kind !== "pointer" || pointer.target.kind !== "function")
    throw mismatch(c, callee, "a function");
  return callPointer(c, valueOf(c, callee), pointer.target, undefined, args, span);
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
    params[index] ? passed(c, converted(c, arg, params[index]), params[index]) : extra(c, arg),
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

function callOverloads(c: Compiler, callee: OperandOf<"overloads">, args: Operand[], span: Span): Operand {
  const { name, candidates, object } = callee;
  const isCast =
    (name === "move" || name === "forward") &&
    args.length === 1 &&
    candidates.every((each) => isLibrary(each.span) && !each.owner);
  if (isCast && args[0].form === "located") {
    const [wanted] = callee.args ?? [];
    const staysLvalue = name === "forward" && wanted?.kind === "reference" && !wanted.isRvalue;
    return altered(args[0], { isExpiring: !staysLvalue, temporary: undefined, span });
  }
  const isAssertion = candidates[0].kind === "function" && candidates[0].native?.name === "assert";
  const given = isAssertion
    ? args.map((arg) => scalar(cast(truthOf(c, arg), C.BOOL), T.BOOL, arg.span))
    : args;
  const matches = matchesOf(c, candidates, given, span, { object, explicit: callee.args });
  const match = bestOf(c, matches);
  if (match)
    return match.func.hasObject
      ? callMatch(c, match, span, { leading: 1, isDirect: callee.isQualified })
      : afterObject(c, object, callMatch(c, match, span));
  refuseAmbiguous(c, matches, span);
  throw noMatch(c, name, candidates, given, span, object);
}

/** Refuses a function that is private or deleted. */
export function checkUsable(c: Compiler, func: Func, span: Span, object?: Operand): void {
  const name = func.role === "plain" ? func.name : heading(func);
  checkAccess(c, func, `\`${name}\``, span, object && T.classOf(object.type));
  if (!func.isDeleted) return;
  const owner = func.owner?.name;
  const isCopy =
    func.owner && func.params.length === 1 && T.plain(T.referent(func.type.params[0])) === func.owner.type;
  const reason = func.defaulted ? ", because it has a move and no copy of its own" : "";
  throw new SourceError(
    isCopy
      ? `${c.quote(span)} would copy ${withArticle(`\`${owner}\``)}, which cannot be copied${reason}. Use a reference, or \`std::move\`.`
      : `${c.quote(span)} needs \`${heading(func)}\`, which is deleted.`,
    span,
  );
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

/** Without a function, it is what `delete` runs. */
export function dispatched(term: TermOf<"call">, func?: Func): Term {
  return {
    ...term,
    dispatch: (args, machine) => (machine as CppMachine).objects.dispatch(func, args, term.access),
  };
}

export function callTerm(
  c: Compiler,
  callee: Callee | Term,
  given: (Term | undefined)[],
  returns: T.Type,
  span: Span,
  leading = 0,
): TermOf<"call"> {
  const args = given.filter((arg) => arg !== undefined);
  const type = returns.kind === "class" ? C.VOID : T.storedAs(returns);
  return {
    kind: "call",
    callee,
    args,
    argTypes: args.map((arg) => arg.type),
    access: c.access(span),
    leading,
    type,
  };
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
    const value = () => converted(c, expression(c, assignment(parserAt(c, fallback.at))), wanted);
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
