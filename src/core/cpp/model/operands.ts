import type { Place, Term } from "../../language/check/program.ts";
import type { Span } from "../../language/sourceError.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Argument, Callable } from "./entities.ts";
import type { Type } from "./types.ts";

/** A checked expression. Its type is never a reference. */
export type Operand = { type: Type; span: Span } & (
  | { form: "scalar"; term: Term; isNullLiteral?: boolean }
  | Located
  /** An object that does not exist yet. It is built where it is to stay, which is how copies are elided. */
  | { form: "recipe"; build: (target: Place) => Term; copyOf?: Place }
  | Overloads
  | { form: "list"; items: Operand[]; designators?: (string | undefined)[] }
);

/** An lvalue, or with `isExpiring` one that may be moved from. */
export interface Located {
  form: "located";
  readonly place: Place;
  isExpiring: boolean;
  /** A shorter way to its value than through its place, as for `++i` or a constant. */
  value?: Term;
  /** The temporary that it is a part of, whose life a reference would extend. */
  temporary?: Variable;
  isLiteral?: boolean;
  isBitField?: boolean;
  /** An element of a `vector<bool>`. In g++ it is a proxy, so an `auto` variable still refers to the element. */
  isProxy?: boolean;
}

export interface Overloads {
  form: "overloads";
  name: string;
  candidates: Callable[];
  args?: Argument[];
  object?: Operand;
  /** Its class was named, so the call is not virtual. */
  isQualified?: boolean;
}

export type OperandOf<Form> = Operand & { form: Form };

export function scalar(term: Term, type: Type, span: Span): Operand {
  return { form: "scalar", term, type, span };
}

export function located(place: Place, type: Type, span: Span, isExpiring = false): OperandOf<"located"> {
  return { form: "located", place, type, span, isExpiring };
}

export function isLvalue(operand: Operand): boolean {
  return operand.form === "located" && !operand.isExpiring;
}

/** The same with some properties changed. A place that is made on demand stays so. */
export function altered<Given extends Operand>(operand: Given, changes: Partial<Given>): Given {
  const isOnDemand = operand.form === "located" && operand.value !== undefined;
  const copy = isOnDemand
    ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(operand))
    : { ...operand };
  return Object.assign(copy, changes) as Given;
}
