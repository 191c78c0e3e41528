import { decay } from "../../language/check/express/conversions.ts";
import { childrenOf, type Term } from "../../language/check/program.ts";
import { address, cast, load, sequence, store } from "../../language/check/lower/terms.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { addressOf, nothing, pointedTo } from "./terms.ts";
import { need } from "../lower/demand.ts";
import { virtualThunk } from "../lower/procedures.ts";
import type { Func } from "../model/entities.ts";
import { located, type Operand, type OperandOf } from "../model/operands.ts";
import { describe } from "../model/spelling.ts";
import { isScalar, storedAs } from "../model/types.ts";
import { destroyAtEnd } from "./objects/lifetimes.ts";

// The ways in which an operand is used: for its value, for its address, or only for what it does.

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
  const func = operand.form === "overloads" && c.reenter.soleFunction(c, operand);
  if (func) return functionValue(c, func, operand.span);
  if (operand.form !== "located" || type.kind === "class")
    throw mismatch(c, operand, "a number or a pointer");
  if (type.kind === "function") return addressOf(operand.place);
  if (type.kind === "array") return address(operand.place, C.pointerTo(storedAs(type.element)));
  return operand.value ?? decay(load(operand.place));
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

export function functionValue(c: Compiler, func: Func, span: Span): Term {
  if (func.native) return c.pointerToFunction(func.native);
  if (func.type.isVariadic) throw unsupported("pointers to your own functions that take `...`", span);
  return c.pointerToFunction(need(c, func.isVirtual ? virtualThunk(c, func) : func, span));
}
