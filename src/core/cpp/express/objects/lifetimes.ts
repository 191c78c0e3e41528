import type { Callee, Place, Term } from "../../../language/check/program.ts";
import { constant } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import { LIBRARY_TEXT } from "../../../memory/fault.ts";
import * as C from "../../../memory/types.ts";
import type { Variable } from "../../../trace/recording.ts";
import type { Remark } from "../../../trace/findings/remarks.ts";
import { type Compiler, isLibrary, NOWHERE } from "../../compiler.ts";
import { isTrivial, isWritten } from "../../declare/classes/specialMembers.ts";
import { callTerm, checkUsable } from "../calls/callTerms.ts";
import { addressOf, atRunTime, nothing, pointedTo, withoutValue } from "../terms.ts";
import { need } from "../../lower/demand.ts";
import { POINTER, procedure } from "../../lower/procedures.ts";
import type { ClassInfo, Func } from "../../model/entities.ts";
import { destructorOf } from "../../model/hierarchy.ts";
import { functionName } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { elementCount, forEachElement } from "./elements.ts";

// When destructors run. Once an object is built, its destructor goes on the machine's list of cleanups, in the name
// of a variable. It runs when that variable ends, or when an exception passes.

/** A destructor, and the arguments for it. */
export interface Destruction {
  callee: Callee;
  args: Term[];
  /** The name of the destructor, if the user wrote it. */
  written?: string;
}

export function destructionOf(
  c: Compiler,
  pointer: Term,
  type: T.Type,
  span: Span,
  isBase = false,
): Destruction | undefined {
  const info = T.classOf(T.elementOf(type));
  if (!info || info.state !== "complete") return undefined;
  const destructor = destructorOf(info);
  checkUsable(c, destructor, span);
  if (isTrivial(info, "destroy")) return undefined;
  const written = isWritten(destructor) && !isLibrary(destructor.span) ? functionName(destructor) : undefined;
  if (type.kind === "array")
    return {
      callee: need(c, arrayDestructor(c, info), span),
      args: [pointer, elementCount(c, type)],
      written,
    };
  return { callee: need(c, destructor, span), args: [pointer, constant(Number(!isBase), C.BOOL)], written };
}

export function destroyNow(c: Compiler, destruction: Destruction | undefined, span: Span): Term {
  return destruction ? callTerm(c, destruction.callee, destruction.args, T.VOID, span) : nothing();
}

export interface Deferral {
  /** It runs only if an exception passes. */
  isGuard?: boolean;
  /** What ends, as the subject of a sentence. */
  event?: string;
  text?: string;
}

export function defer(
  c: Compiler,
  destruction: Destruction | undefined,
  owner: Variable,
  span: Span,
  { isGuard = false, event, text }: Deferral,
): Term {
  if (!destruction || (isGuard && !c.hasHandlers)) return nothing();
  const { callee, args, written } = destruction;
  const remark: Remark | undefined =
    written && event ? { kind: "implicit", text: `${event}, so \`${written}\` runs.`, fix: "" } : undefined;
  c.owners.add(owner);
  return atRunTime(c, span, C.VOID, args, (machine, ...values) =>
    machine.cleanups.add({ owner, callee, args: values, isGuard, remark, text }),
  );
}

/** While `build`'s term runs, and only then, an exception runs what has been given to `guard`. */
export function withGuards(
  c: Compiler,
  span: Span,
  build: (guard: (undo: () => Destruction | undefined) => Term) => Term,
): Term {
  if (!c.hasHandlers) return withoutValue([build(nothing)]);
  c.temporary(C.CHAR, span);
  const owner = c.temporaries[c.temporaries.length - 1];
  const built = build((undo) => defer(c, undo(), owner, span, { isGuard: true }));
  return withoutValue([built, atRunTime(c, span, C.VOID, [], ({ cleanups }) => cleanups.dismiss(owner))]);
}

/** `name` is that of a parameter that the caller builds. */
export function destroyAtEnd(
  c: Compiler,
  place: Place,
  type: T.Type,
  owner: Variable,
  span: Span,
  name?: string,
): Term {
  const subject = name
    ? `The parameter \`${name}\``
    : owner.isTemporary
      ? `The temporary \`${owner.name}\``
      : `\`${owner.name}\``;
  const isNamed = owner.name !== LIBRARY_TEXT && owner.name !== "" && name !== "" && !name?.includes(" ");
  return defer(c, destructionOf(c, addressOf(place), type, span), owner, span, {
    isGuard: owner === c.running.returned,
    event: isNamed ? `${subject} ${owner.isTemporary ? "ends" : "goes out of scope"}` : undefined,
    text: isNamed ? `end of ${name ?? owner.name}` : undefined,
  });
}

export function destroyAtExit(c: Compiler, place: Place, type: T.Type, span: Span): Term | undefined {
  const destruction = destructionOf(c, addressOf(place), type, span);
  if (!destruction) return undefined;
  const access = { ...c.access(span), text: `end of ${place.text}` };
  return atRunTime(
    c,
    span,
    C.VOID,
    [c.pointerToFunction(destruction.callee), ...destruction.args],
    ({ exitHandlers }, handler, ...args) => {
      exitHandlers.push({ handler, access, args });
    },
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
