import { address, load, placeOf } from "../../language/check/lower/terms.ts";
import type { Term } from "../../language/check/program.ts";
import { type Compiler, NOWHERE } from "../compiler.ts";
import { callTerm, dispatched } from "../express/calls/callTerms.ts";
import { withoutValue } from "../express/terms.ts";
import { loweredOf } from "./demand.ts";
import { emitReturn } from "./steps.ts";
import type { Func } from "../model/entities.ts";
import * as T from "../model/types.ts";

// Makes a function that nobody wrote, once for each thing that it serves. `generated.ts` has most such functions.

const made = new WeakMap<Compiler, Map<string, Map<object, Func>>>();

export const POINTER = T.pointerTo(T.VOID);

/** Made once for each name and subject. `emit` is given the lowered arguments. */
export function generated(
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

export function procedure(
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

export function passOn(c: Compiler, { type: { returns } }: Func, term: Term): void {
  emitReturn(c, NOWHERE, term, returns.kind !== "void" && returns.kind !== "class");
}

/** What a pointer to a virtual function points to. */
export function virtualThunk(c: Compiler, func: Func): Func {
  const { type, owner, isConst } = func;
  return generated(c, "virtual", func, { type, owner, isConst, hasObject: true }, (args) =>
    passOn(c, func, dispatched(callTerm(c, loweredOf(c, func), args(), type.returns, NOWHERE), func)),
  );
}
