import type { Term } from "../../../language/check/program.ts";
import type { Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { isTrivial } from "../../declare/classes/specialMembers.ts";
import { declaredIn, membersNamed } from "../../declare/lookup.ts";
import { callOperand } from "../calls/callees.ts";
import { matchesOf } from "../calls/overloads.ts";
import { atRunTime } from "../terms.ts";
import { effectOf } from "../values.ts";
import { type Callable, isCallable } from "../../model/entities.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";

// Finds and calls the user's own `operator new` and `operator delete`.

/** An array from the user's own `operator new[]` keeps its length in the bytes before it. */
export const COOKIE = 8;

/** The user's own functions of this name: the class's, or else the global ones. */
export function ownOperators(
  c: Compiler,
  type: T.Type,
  name: string,
  isGlobal: boolean,
  span: Span,
): Callable[] {
  const info = T.classOf(T.elementOf(type));
  const members = info && !isGlobal ? membersNamed(c, info, name, span).filter(isCallable) : [];
  if (members.length > 0) return members;
  const globals = declaredIn(c, c.root, name).filter(isCallable);
  return globals.length === 0 && name.endsWith("[]")
    ? ownOperators(c, type, name.slice(0, -2), true, span)
    : globals;
}

export function callOwn(c: Compiler, candidates: Callable[], args: Operand[], span: Span): Operand {
  return callOperand(
    c,
    { form: "overloads", name: candidates[0].name, candidates, type: T.UNRESOLVED, span },
    args,
    span,
  );
}

export function hasCookie(type: T.Type): boolean {
  const info = T.classOf(T.elementOf(type));
  return info !== undefined && !isTrivial(info, "destroy");
}

/** Gives back the memory of an object that has been destroyed. */
export function deallocation(c: Compiler, own: Callable[], pointer: Term, size: Term, span: Span): Term {
  if (own.length === 0) return atRunTime(c, span, C.VOID, [pointer], ({ owners }, at) => owners.release(at));
  const args = [scalar(pointer, T.pointerTo(T.VOID), { ...span }), scalar(size, T.ULONG, { ...span })];
  const takesOne = matchesOf(c, own, args.slice(0, 1), span).length > 0;
  return effectOf(c, callOwn(c, own, takesOne ? args.slice(0, 1) : args, span));
}
