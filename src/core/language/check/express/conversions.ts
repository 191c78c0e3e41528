import { withArticle } from "../../../memory/fault.ts";
import {
  BOOL,
  type CType,
  DOUBLE,
  FLOAT,
  INT,
  isArithmetic,
  isScalar,
  LONG,
  LONG_DOUBLE,
  LONG_LONG,
  ULONG_LONG,
  pointerTo,
  typeName,
  UINT,
  ULONG,
} from "../../../memory/types.ts";
import type { Expression } from "../../parse/ast.ts";
import { SourceError, type Span } from "../../sourceError.ts";
import type { Context } from "../context.ts";
import type { Place, Term } from "../program.ts";
import { address, cast, load, pointee, sequence, store, transfer, unbounded } from "../lower/terms.ts";

/** An expression used for its value: an array stands for a pointer to its first element. */
export function value(context: Context, node: Expression): Term {
  const term = context.reenter.expression(context, node);
  const isRow = node.kind === "index" && term.kind === "load" && term.type.kind === "array";
  const decayed = decay(isRow ? load(unbounded(term.place)) : term);
  context.values.set(node, decayed);
  return decayed;
}

export function decay(term: Term): Term {
  if (term.type.kind === "int" && term.type.bits) return cast(term, promoted(term.type));
  return term.kind === "load" && term.type.kind === "array"
    ? address(term.place, pointerTo(term.type.element))
    : term;
}

/** A smart pointer stands for the pointer inside it. */
export function unwrapHandle(context: Context, term: Term): Term {
  const handle = context.managedType(term.type)?.handle;
  if (!handle || term.kind !== "load") return term;
  return load({ ...term.place, type: handle.type, offset: term.place.offset + handle.offset });
}

export function scalar(context: Context, node: Expression): Term {
  const term = unwrapHandle(context, value(context, node));
  context.values.set(node, term);
  if (isScalar(term.type)) return term;
  throw mismatch(context, node, term.type, "a number or a pointer");
}

export function integer(context: Context, node: Expression): Term {
  const term = value(context, node);
  if (term.type.kind === "int") return cast(term, promoted(term.type));
  throw mismatch(context, node, term.type, "an integer");
}

export function truth(context: Context, node: Expression): Term {
  return cast(cast(scalar(context, node), BOOL), INT);
}

export function describe(type: CType): string {
  return withArticle(`\`${typeName(type)}\``);
}

export function mismatch(context: Context, span: Span, found: CType, needed: string): SourceError {
  const is = found.kind === "void" ? "has no value" : `is ${describe(found)}`;
  return new SourceError(`\`${context.text(span)}\` ${is}, but ${needed} is needed here.`, span);
}

export function promoted(type: CType): CType {
  if (type.kind !== "int") return type;
  if (type.bits) return promoted(type.bits.promoted);
  if (type.size === 8 && type.name.endsWith("long long")) return type.signed ? LONG_LONG : ULONG_LONG;
  if (type.size === 8) return type.signed ? LONG : ULONG;
  return type.size < 4 || type.signed ? INT : UINT;
}

/** The usual arithmetic conversions. */
export function commonType(left: CType, right: CType): CType {
  const both = [promoted(left), promoted(right)];
  if (both.includes(LONG_LONG) && both.includes(ULONG)) return ULONG_LONG;
  return (
    [LONG_DOUBLE, DOUBLE, FLOAT, ULONG_LONG, LONG_LONG, ULONG, LONG, UINT].find((type) =>
      both.includes(type),
    ) ?? INT
  );
}

/** Whether assignment would convert one type to the other. gcc only warns of mixing pointers and integers. */
export function isConvertible(from: CType, to: CType): boolean {
  if (!isScalar(from) || !isScalar(to)) return from === to;
  return (isArithmetic(from) && isArithmetic(to)) || (from.kind !== "float" && to.kind !== "float");
}

/** Converts as assignment does. A struct comes back as a "load" of where it lies. */
export function convert(context: Context, given: Term, to: CType, span: Span): Term {
  const managed = context.managedType(to);
  if (managed && given.type !== to && makesManaged(given, managed.conversion.type.params[0])) {
    return context.reenter.callWith(context, managed.conversion, [{ term: given, span }], span);
  }
  const term = to === BOOL ? unwrapHandle(context, given) : given;
  if (!isConvertible(term.type, to)) throw mismatch(context, span, term.type, describe(to));
  context.links.flow(term.type, to);
  return cast(term, to);
}

/** A managed value is made from a number, or from a null pointer, but never from one for the other. */
export function makesManaged(term: Term, param: CType): boolean {
  return param.kind === "pointer" ? term.kind === "constant" && term.value === 0 : isArithmetic(term.type);
}

export function placeOfStruct(term: Term): Place {
  if (term.kind === "load") return term.place;
  throw new Error("A struct is always a load.");
}

/** Gives a place that holds nothing yet its first value. A temporary is moved, not copied. */
export function initialise(context: Context, place: Place, given: Term, span: Span): Term {
  const term = convert(context, given, place.type, span);
  if (isScalar(place.type)) return store(place, term);
  const from = placeOfStruct(term);
  return transfer(context.results.has(from) ? "move" : "copy", place, from);
}

/** A term's value once some effects have happened. */
export function after(context: Context, effects: Term[], term: Term, node: Expression): Term {
  if (effects.length === 0) return term;
  if (term.kind !== "load" || isScalar(term.type)) return sequence([...effects, term]);
  return load(pointee(sequence([...effects, address(term.place)]), term.type, context.access(node)));
}
