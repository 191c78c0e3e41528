import type { Term } from "../../language/check/program.ts";
import { constant } from "../../language/check/lower/terms.ts";
import * as C from "../../memory/types.ts";
import { type Compiler, NOWHERE } from "../compiler.ts";
import { membersNamed } from "../declare/lookup.ts";
import { callTerm } from "../express/calls/callTerms.ts";
import { callOperand } from "../express/calls/callees.ts";
import { variableOperand } from "../express/meanings.ts";
import { destroyNow, destructionOf } from "../express/objects/lifetimes.ts";
import { memberNamed } from "../express/members.ts";
import { deallocation, ownOperators } from "../express/objects/ownOperators.ts";
import { atRunTime, pointedTo } from "../express/terms.ts";
import { effectOf } from "../express/values.ts";
import { need } from "./demand.ts";
import { generated, passOn, POINTER, procedure } from "./procedures.ts";
import { emitReturn } from "./steps.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import { located, type Operand } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { CONVERSION } from "../parse/ast.ts";
import { returnOperand } from "./returns.ts";

// Small functions that the compiler writes because something must be callable: by a cleanup, or through a pointer.

function release(c: Compiler, type: T.Type, isOwn: boolean, pointer: Term): Term {
  const own = isOwn ? ownOperators(c, type, "operator delete", false, T.classOf(type)?.span ?? NOWHERE) : [];
  return deallocation(c, own, pointer, constant(T.storedAs(type).size, C.ULONG), NOWHERE);
}

/** Gives back the memory of an object whose constructor has thrown. */
export function releaser(c: Compiler, type: T.Type, isOwn: boolean): Func {
  return procedure(c, isOwn ? "release by own" : "release", type, [POINTER], (args) => [
    release(c, type, isOwn, args()[0]),
  ]);
}

/** What `delete` does to an object of exactly this class. */
export function deleter(c: Compiler, { type }: ClassInfo): Func {
  return procedure(c, "delete", type, [POINTER], (args) => [
    destroyNow(c, destructionOf(c, args()[0], type, NOWHERE), NOWHERE),
    release(c, type, true, args()[0]),
  ]);
}

export function exceptionDisposer(c: Compiler, type: T.Type): Func {
  return procedure(c, "dispose", type, [POINTER], (args) => [
    destroyNow(c, destructionOf(c, args()[0], type, NOWHERE), NOWHERE),
    atRunTime(c, NOWHERE, C.VOID, args(), ({ owners }, pointer) => owners.release(pointer)),
  ]);
}

/** Calls an exception's `what()`, if it has the usual one. */
export function whatOf(c: Compiler, type: T.Type): Func | undefined {
  const text = T.pointerTo(T.constOf(T.CHAR));
  const [what] = type.kind === "class" ? membersNamed(c, type.info, "what", NOWHERE) : [];
  if (what?.kind !== "function" || what.type !== T.functionOf(text, []) || what.access !== "public")
    return undefined;
  return generated(
    c,
    "what",
    type,
    { type: T.functionOf(text, [POINTER]), scope: T.classOf(type)?.scope },
    (args) => {
      const object = located(pointedTo(c, args()[0], type, NOWHERE), type, NOWHERE);
      returnOperand(
        c,
        callOperand(c, memberNamed(c, object, "what", NOWHERE) as Operand, [], NOWHERE),
        NOWHERE,
      );
    },
  );
}

/** The conversion that a lambda has if it captures nothing. */
export function toFunctionPointer(c: Compiler, call: Func): Func {
  const { type, owner } = call;
  const plain = generated(c, "lambda", call, { type }, (args) =>
    passOn(
      c,
      call,
      callTerm(c, need(c, call, NOWHERE), [constant(0, C.ANY_POINTER), ...args()], type.returns, NOWHERE),
    ),
  );
  const about = {
    type: T.functionOf(T.pointerTo(type), []),
    role: "conversion" as const,
    owner,
    hasObject: true,
    isConst: true,
  };
  return generated(c, CONVERSION, call, about, () =>
    emitReturn(c, NOWHERE, c.pointerToFunction(need(c, plain, NOWHERE)), true),
  );
}

/** The body of a function that the program only declares, and the C library has. */
export function forwardToLibrary(c: Compiler, { fallback, name, type }: Func): void {
  const args = (c.running.parameters ?? []).map((param) => variableOperand(c, param, NOWHERE));
  const candidates = fallback ? [fallback] : [];
  const result = callOperand(
    c,
    { form: "overloads", name, candidates, type: T.UNRESOLVED, span: NOWHERE },
    args,
    NOWHERE,
  );
  if (type.returns.kind === "void") emitReturn(c, NOWHERE, effectOf(c, result), false);
  else returnOperand(c, result, NOWHERE);
}
