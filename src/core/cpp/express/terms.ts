import { address, cast, constant, load, pointee, sequence, store } from "../../language/check/lower/terms.ts";
import type { Place, Term } from "../../language/check/program.ts";
import type { Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { storedAs, type Type } from "../model/types.ts";
import type { CppMachine } from "../run/machine.ts";

// Builds the terms and places that C++ needs beyond those of the checker of C.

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
