import { plural } from "../../../memory/fault.ts";
import {
  alignUp,
  arrayOf,
  CHAR,
  type CType,
  DOUBLE,
  FLOAT,
  type FunctionType,
  isScalar,
  pointerTo,
  STRING,
  VOID,
} from "../../../memory/types.ts";
import type { Expression, ExpressionOf } from "../../parse/ast.ts";
import { SourceError, type Span, unsupported } from "../../sourceError.ts";
import type { Argument, Context } from "../context.ts";
import {
  convert,
  describe,
  initialise,
  makesManaged,
  mismatch,
  placeOfStruct,
  promoted,
  value,
} from "./conversions.ts";
import type { Emitter } from "../lower/emitter.ts";
import { lookUp, operationMeaning } from "./names.ts";
import { type Callee, isCallee, type Term } from "../program.ts";
import { address, cast, constant, load, pointee, sequence, store, transfer } from "../lower/terms.ts";

export function call(context: Context, node: ExpressionOf<"call">): Term {
  const named = namedCallee(context, node.callee);
  const [left, right] = node.args;
  // gcc compares two literals as it compiles, and then answers only -1, 0 or 1.
  if (
    named?.kind === "native" &&
    named.name === "strcmp" &&
    left?.kind === "string" &&
    right?.kind === "string"
  ) {
    const [first, second] = [left, right].map(({ bytes }) => bytes.split("\0")[0]);
    if (node.args.length === 2) return constant(Number(first > second) - Number(first < second));
  }
  if (named) {
    const args = checkArguments(context, node.args);
    if (named.kind === "native" && named.name === "assert") context.condition = left;
    return callWith(context, formTaking(named, args.length), args, node);
  }
  const callee = value(context, node.callee);
  const args = checkArguments(context, node.args);
  const overloaded = callOperator(context, "()", [{ term: callee, span: node.callee }, ...args], node);
  return overloaded ?? callWith(context, callee, args, node);
}

/** A variable named `head` or `count` cannot be called, so the call means the lab's operation. */
function namedCallee(context: Context, node: Expression): Callee | undefined {
  if (node.kind !== "name") return undefined;
  let meaning = lookUp(context, node.text);
  if (
    meaning?.kind === "variable" &&
    !signatureOf(meaning.variable.type) &&
    !context.managedType(meaning.variable.type)
  ) {
    meaning = operationMeaning(context, node.text);
  }
  return meaning?.kind === "function" ? meaning.callee : undefined;
}

/** Of an operation with several forms, such as `dequeue()` and `dequeue(id)`, a script replaces only its own. */
function formTaking(callee: Callee, count: number): Callee {
  if (callee.kind !== "user" || !callee.overrides) return callee;
  const { overrides: operation, type } = callee;
  const { length: most } = operation.type.params;
  const isForm = (arity: number) => operation.required <= arity && arity <= most;
  const isOwn = type.variadic ? count >= type.params.length : count === type.params.length;
  return !isOwn && isForm(count) && isForm(type.params.length) ? operation : callee;
}

function checkArguments(context: Context, nodes: Expression[]): Argument[] {
  return nodes.map((span) => ({ term: value(context, span), span }));
}

function signatureOf(type: CType): FunctionType | undefined {
  const called = type.kind === "pointer" ? type.target : type;
  return called.kind === "function" ? called : undefined;
}

/** Calls a managed type's operator, if one fits. An exact fit wins over one that needs a conversion. */
export function callOperator(
  context: Context,
  operator: string,
  args: Argument[],
  span: Span,
): Term | undefined {
  const managed = args.map(({ term }) => context.managedType(term.type)).find(Boolean);
  if (!managed) return undefined;
  const candidates = managed.operators.filter(
    ({ name, type }) => name === operator && type.params.length === args.length,
  );
  const fitsExactly = (param: CType, term: Term) =>
    isScalar(param) ? makesManaged(term, param) : param === term.type;
  const fits = (param: CType, term: Term, index: number) => {
    const mustBeOwn = index === 0 && /^([-+*]?=|\(\))$/.test(operator);
    return (
      fitsExactly(param, term) ||
      (!mustBeOwn && param === managed.type && makesManaged(term, managed.conversion.type.params[0]))
    );
  };
  const chosen = [fitsExactly, fits]
    .map((test) =>
      candidates.find(({ type }) =>
        type.params.every((param, index) => test(param, args[index].term, index)),
      ),
    )
    .find(Boolean);
  return chosen && callWith(context, chosen, args, span);
}

export function callWith(context: Context, callee: Callee | Term, given: Argument[], span: Span): Term {
  const signature = signatureOf(callee.type);
  if (!signature)
    throw new SourceError(`\`${context.text(span)}\` calls something that is not a function.`, span);
  checkCount(context, callee, signature, given.length, span);
  const converted = given.map((arg, index) => {
    const param = signature.params[index];
    if (arg.term.type.kind === "void") throw mismatch(context, arg.span, VOID, "one");
    if (param) return convert(context, arg.term, param, arg.span);
    if (callee.kind === "user" && signature.variadic && context.isManaged(arg.term.type))
      throw unsupported(`passing ${describe(arg.term.type)} for \`...\``, span);
    if (callee.kind === "native" && callee.extraType) context.links.flow(arg.term.type, callee.extraType);
    return arg.term.type === FLOAT ? cast(arg.term, DOUBLE) : arg.term;
  });
  if (callee.kind === "user" && signature.variadic)
    converted.push(packedArguments(context, converted.splice(signature.params.length), span));
  const args = converted.map((term, index) =>
    isScalar(term.type) ? term : passStruct(context, term, callee, given[index].span),
  );
  const common = {
    kind: "call" as const,
    callee,
    args,
    argTypes: converted.map(({ type }) => type),
    access: context.access(span),
  };
  const { returns } = signature;
  if (returns.kind !== "struct") return { ...common, type: returns };
  const result = context.temporary(returns, span);
  const place = pointee(
    sequence([{ ...common, result, type: VOID }, address(result)]),
    returns,
    common.access,
  );
  context.results.add(place);
  return load(place);
}

/** What is passed for `...` lies in a row of 8-byte slots, which `va_arg` walks. */
export function packedArguments(context: Emitter, extras: Term[], span: Span): Term {
  const widths = extras.map(({ type }) => alignUp(type.size, 8));
  const area = context.temporary(
    arrayOf(
      CHAR,
      widths.reduce((sum, width) => sum + width, 0),
    ),
    span,
  );
  let end = 0;
  const stores = extras.map((term, index) => {
    const slot = { ...area, type: promoted(term.type), offset: end };
    end += widths[index];
    return isScalar(term.type)
      ? store(slot, cast(term, slot.type))
      : transfer("copy", slot, placeOfStruct(term));
  });
  return sequence([...stores.toReversed(), address(area, STRING)]);
}

/** A user's function owns its parameters, so it is handed a copy of a managed value, which it moves in. */
function passStruct(context: Context, term: Term, callee: Callee | Term, span: Span): Term {
  if (callee.kind === "native" || !context.isManaged(term.type)) return address(placeOfStruct(term));
  return initialise(context, context.temporary(term.type, span), term, span);
}

function checkCount(
  context: Context,
  callee: Callee | Term,
  { params, variadic }: FunctionType,
  count: number,
  span: Span,
): void {
  const least = callee.kind === "native" ? callee.required : params.length;
  const most = variadic || lacksPrototype(context, callee, params) ? Infinity : params.length;
  if (count >= least && count <= most) return;
  const name = isCallee(callee) ? callee.name : context.text(span).split("(")[0];
  const limit = count < least ? least : most;
  const qualifier = least === most ? "" : count < least ? "at least " : "at most ";
  throw new SourceError(`\`${name}\` takes ${qualifier}${plural(limit, "argument")}, not ${count}.`, span);
}

/** `f()` says nothing about its parameters, and nor does a call before any declaration. gcc then takes any. */
function lacksPrototype(context: Context, callee: Callee | Term, params: CType[]): boolean {
  if (callee.kind === "native" || (callee.kind === "user" && callee.overrides)) return false;
  if (params.length === 0) return true;
  if (callee.kind !== "user" || context.environment.isLab || context.scopes[0].names.has(callee.name))
    return false;
  const promised = context.promised.get(callee.name)?.type;
  return promised?.kind !== "function" || promised.params.length === 0;
}

export function allocation(context: Context, node: ExpressionOf<"new" | "delete">): Term {
  const { allocation: allocator } = context.environment;
  if (!allocator) throw new Error("The parser reads `new` only where the lab has it.");
  if (node.kind !== "new") {
    const [arg] = checkArguments(context, [node.operand]);
    if (arg.term.type.kind !== "pointer") throw mismatch(context, node.operand, arg.term.type, "a pointer");
    return callWith(
      context,
      allocator.dispose,
      [{ ...arg, term: cast(arg.term, pointerTo(allocator.type)) }],
      node,
    );
  }
  const meaning = lookUp(context, node.of.text);
  if (meaning?.kind !== "type" || meaning.type !== allocator.type) {
    throw new SourceError(`\`new\` makes only \`${allocator.type.name}\` here.`, node.of);
  }
  return callWith(context, allocator.create, checkArguments(context, node.args), node);
}
