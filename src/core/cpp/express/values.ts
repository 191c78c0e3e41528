import { decay } from "../../language/check/express/conversions.ts";
import { childrenOf, type Place, type Term } from "../../language/check/program.ts";
import { address, cast, constant, load, pointee, sequence, store } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "../declare/classes/classes.ts";
import { located, type Operand, type OperandOf } from "../model/operands.ts";
import { describe } from "../model/spelling.ts";
import { isScalar, storedAs, type Type } from "../model/types.ts";
import type { CppMachine } from "../run/machine.ts";
import { destroyAtEnd } from "./objects/lifetimes.ts";
import { functionValue, soleFunction } from "./calls/overloads.ts";

// The ways in which an operand is used: for its value, for its address, or only for what it does.

export function nothing(): Term {
  return sequence([]);
}

export function withoutValue(terms: Term[]): Term {
  return cast(sequence(terms), C.VOID);
}

/** A call of the machine itself, for what no term can say. */
export function atRunTime(
  c: Compiler,
  span: Span,
  returns: C.CType,
  args: Term[],
  run: (machine: CppMachine, ...args: number[]) => number | void,
  diverts = false,
): Term {
  return {
    kind: "call",
    callee: {
      kind: "native",
      name: "",
      type: C.functionOf(returns, [], true),
      required: 0,
      isOperation: false,
      diverts,
      run: (values, machine) => run(machine as CppMachine, ...(values as number[])),
    },
    args,
    argTypes: args.map(({ type }) => type),
    access: c.access(span),
    type: returns,
  };
}

export function mismatch(c: Compiler, { span, type, form }: Operand, needed: string): SourceError {
  const is =
    type.kind === "void"
      ? "has no value"
      : form === "overloads"
        ? "is a function, which needs `()` to be called"
        : `is ${form === "list" ? "a list in braces" : describe(type)}`;
  return new SourceError(`${c.quote(span)} ${is}, but ${needed} is needed here.`, span);
}

/** An array or a function stands for a pointer to it. */
export function valueOf(c: Compiler, operand: Operand): Term {
  const term = termOf(c, operand);
  if (!c.values.has(operand.span)) c.values.set(operand.span, term);
  return term;
}

function termOf(c: Compiler, operand: Operand): Term {
  const { type } = operand;
  if (operand.form === "scalar" && type.kind !== "void") return operand.term;
  const func = operand.form === "overloads" && soleFunction(c, operand);
  if (func) return functionValue(c, func, operand.span);
  if (operand.form !== "located" || type.kind === "class")
    throw mismatch(c, operand, "a number or a pointer");
  if (type.kind === "function") return addressOf(operand.place);
  if (type.kind === "array") return address(operand.place, C.pointerTo(storedAs(type.element)));
  return operand.value ?? decay(load(operand.place));
}

export function addressOf(place: Place): Term {
  // An element stays a place, since shapes go by which elements the code names.
  const isWhole = place.kind === "pointee" && place.offset === 0 && place.pointer.kind !== "offset";
  return isWhole ? place.pointer : address(place);
}

/** What a pointer or a reference leads to. */
export function pointedTo(c: Compiler, pointer: Term, type: Type, span: Span, through?: string): Place {
  return pointee(pointer, storedAs(type), { ...c.access(span), through });
}

/** A term that may be used many times, once `setUp` has run. */
export function pinned(c: Compiler, term: Term, span: Span): { setUp: Term; again: () => Term } {
  if (term.kind === "constant") return { setUp: nothing(), again: () => constant(term.value, term.type) };
  const slot = c.temporary(term.type, span);
  return { setUp: store(slot, term), again: () => load(slot) };
}

/** The place where an operand lies. One that lies nowhere yet is put in a temporary. */
export function materialise(c: Compiler, operand: Operand, name?: string): OperandOf<"located"> {
  if (operand.form === "located") return operand;
  const { type, span } = operand;
  if (operand.form !== "recipe" && !isScalar(type)) throw mismatch(c, operand, "an object");
  requireComplete(type, span);
  const isShown = operand.form === "recipe" && name === undefined;
  const place = c.temporary(storedAs(type), span, isShown ? "temporary" : "hidden");
  const temporary = c.temporaries[c.temporaries.length - 1];
  const terms =
    operand.form === "recipe"
      ? [
          operand.build({ ...place, text: name ?? place.text }),
          destroyAtEnd(c, place, type, temporary, span, name),
        ]
      : [store(place, cast(valueOf(c, operand), place.type))];
  const pointer = sequence([...terms, address(place)]);
  return { ...located(pointedTo(c, pointer, type, span), type, span, true), temporary };
}

/** For an expression whose value nobody wants. */
export function effectOf(c: Compiler, operand: Operand): Term {
  if (operand.form === "scalar") return operand.term;
  if (operand.form === "overloads") return operand.object ? effectOf(c, operand.object) : nothing();
  const whole = materialise(c, operand);
  if (whole.value) return whole.value;
  return whole.place.kind === "pointee" ? whole.place.pointer : nothing();
}

/** The same operand, once some effect has happened. */
export function after(c: Compiler, effect: Term, operand: Operand, span: Span): Operand {
  const { type } = operand;
  if (operand.form === "recipe")
    return { form: "recipe", type, span, build: (target) => sequence([effect, operand.build(target)]) };
  if (operand.form === "scalar")
    return { form: "scalar", type, span, term: sequence([effect, operand.term]) };
  const { place, isExpiring } = materialise(c, operand);
  return located(pointedTo(c, sequence([effect, addressOf(place)]), type, span), type, span, isExpiring);
}

/** A static member needs no object, but a call that is written to find one is still made. */
export function afterObject(c: Compiler, object: Operand | undefined, member: Operand): Operand {
  const hasCall = (term: Term): boolean => term.kind === "call" || childrenOf(term).some(hasCall);
  const effect = object && c.isEvaluated && effectOf(c, object);
  return effect && hasCall(effect) ? after(c, effect, member, member.span) : member;
}
