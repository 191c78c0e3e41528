import type { Term } from "../../language/check/program.ts";
import { address, constant, load, placeOf } from "../../language/check/lower/terms.ts";
import * as C from "../../memory/types.ts";
import { type Compiler, NOWHERE } from "../compiler.ts";
import { membersNamed } from "../declare/lookup.ts";
import { ownOperators } from "../express/objects/allocation.ts";
import { callOperand, callTerm, dispatched } from "../express/calls/calls.ts";
import { deallocation } from "../express/objects/deletion.ts";
import { forEachElement } from "../express/objects/elements.ts";
import { destroyNow, destructionOf } from "../express/objects/lifetimes.ts";
import { memberNamed } from "../express/members.ts";
import { variableOperand } from "../express/names.ts";
import { addressOf, atRunTime, effectOf, pointedTo, withoutValue } from "../express/values.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import { located, type Operand } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { CONVERSION } from "../parse/ast.ts";
import { loweredOf, need } from "./bodies.ts";
import { emitReturn, returnOperand } from "./returns.ts";

// Small functions that the compiler writes because something must be callable: by a cleanup, or through a pointer.

const made = new WeakMap<Compiler, Map<string, Map<object, Func>>>();
const POINTER = T.pointerTo(T.VOID);

/** Made once for each name and subject. `emit` is given the lowered arguments. */
function generated(
  c: Compiler,
  name: string,
  subject: object,
  about: Partial<Func> & Pick<Func, "type">,
  emit: (args: () => Term[]) => void,
): Func {
  const byName = made.get(c) ?? new Map<string, Map<object, Func>>();
  const known = byName.get(name) ?? new Map<object, Func>();
  made.set(c, byName.set(name, known));
  const args = () =>
    c.body.owner.params.map((param) =>
      param.type.kind === "struct" ? address(placeOf(param)) : load(placeOf(param)),
    );
  const params = about.type.params.map((type) => ({ type, span: NOWHERE }));
  const func: Func = known.get(subject) ?? {
    kind: "function",
    name,
    span: NOWHERE,
    scope: c.root,
    params,
    role: "plain",
    hasObject: false,
    isConst: false,
    generate: () => emit(args),
    ...about,
  };
  known.set(subject, func);
  return func;
}

function procedure(
  c: Compiler,
  name: string,
  subject: T.Type,
  params: T.Type[],
  body: (args: () => Term[]) => Term[],
): Func {
  const about = { type: T.functionOf(T.VOID, params), scope: T.classOf(subject)?.scope ?? c.root };
  return generated(c, name, subject, about, (args) =>
    emitReturn(c, NOWHERE, withoutValue(body(args)), false),
  );
}

/** Takes the first element and the length. */
export function arrayDestructor(c: Compiler, { type }: ClassInfo): Func {
  return procedure(c, "destroy elements", type, [POINTER, T.LONG], (args) => {
    const [start, count] = args();
    const array = pointedTo(c, start, type, NOWHERE);
    return [
      forEachElement(
        c,
        type,
        count,
        NOWHERE,
        (at) => destroyNow(c, destructionOf(c, addressOf(at(array)), type, NOWHERE), NOWHERE),
        true,
      ),
    ];
  });
}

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

function passOn(c: Compiler, { type: { returns } }: Func, term: Term): void {
  emitReturn(c, NOWHERE, term, returns.kind !== "void" && returns.kind !== "class");
}

/** What a pointer to a virtual function points to. */
export function virtualThunk(c: Compiler, func: Func): Func {
  const { type, owner, isConst } = func;
  return generated(c, "virtual", func, { type, owner, isConst, hasObject: true }, (args) =>
    passOn(c, func, dispatched(callTerm(c, loweredOf(c, func), args(), type.returns, NOWHERE), func)),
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
