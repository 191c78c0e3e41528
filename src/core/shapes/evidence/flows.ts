import type { Place, Term } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import type { Access } from "./accesses.ts";
import { addTo, constantOf, type Occurrence, partsOf } from "./code.ts";
import { elementOf, type Holder, type Holders, isElement } from "./holders.ts";

// Where values come from. It ignores the order of statements: a holder may have any value that is ever
// assigned to it, passed to it or returned by it.

/** One assignment, argument or result. */
export interface Definition extends Occurrence {
  holder: Holder;
  value: Term;
  isArgument?: boolean;
}

/** How a value is made, as far as shapes care. */
export type Form =
  | { kind: "constant"; value: number }
  /** A holder's value plus `shift`. */
  | { kind: "copy"; holders: Holder[]; shift: number }
  /** `(x + shift) / 2`, or `2 * x + shift`. */
  | { kind: "half" | "double"; holders: Holder[]; shift: number }
  /** `operand % n`, or `operand & mask`. */
  | { kind: "wrap"; operand: Term }
  | { kind: "other"; term: Term };

/** All that a value is a copy of, and the forms in which the copying begins. */
export interface Origins {
  holders: Set<Holder>;
  forms: (Form & { definition?: Definition })[];
}

export interface Tracing {
  /** Follow a value back through the arrays that it was stored in, such as a queue. */
  throughArrays?: boolean;
  /** Follow only exact copies, not `x + 1`. */
  isExact?: boolean;
}

export class Flows {
  private readonly holders: Holders;
  private readonly definitions = new Map<Holder, Definition[]>();
  private readonly elements = new Map<Place, Holder[]>();
  /** The place that each `current` inside an update stands for. */
  private readonly updated = new Map<Term, Place>();

  constructor(code: Occurrence[], accesses: Access[], holders: Holders) {
    this.holders = holders;
    for (const { term, arrays, offset, mode } of accesses) {
      const place = term.kind === "transfer" && mode === "read" ? term.from : "place" in term && term.place;
      if (place)
        this.elements.set(
          place,
          arrays.map(({ identity }) => elementOf(identity, offset)),
        );
    }
    for (const occurrence of code) {
      const { term, routine, isReturned } = occurrence;
      const define = (holder: Holder, value: Term, isArgument?: boolean) =>
        addTo(this.definitions, holder, { ...occurrence, holder, value, isArgument });
      if (isReturned) define(`r${routine}`, term);
      if (term.kind === "update")
        for (const part of partsOf(term.value))
          if (part.kind === "current") this.updated.set(part, term.place);
      if (term.kind === "store" || term.kind === "update")
        for (const holder of this.at(term.place)) define(holder, term.value);
      if (term.kind === "call" && term.callee.kind === "user")
        term.callee.params.forEach(
          ({ id }, index) => term.args[index] && define(`v${id}`, term.args[index], true),
        );
    }
  }

  definitionsOf(holder: Holder): Definition[] {
    return this.definitions.get(holder) ?? [];
  }

  formsOf(given: Term): Form[] {
    const term = withoutConversions(given);
    const holders = this.readBy(term);
    if (holders.length > 0) return [{ kind: "copy", holders, shift: 0 }];
    if (term.kind === "constant") return [{ kind: "constant", value: Number(term.value) }];
    if (term.kind === "conditional")
      return [term.whenTrue, term.whenFalse].flatMap((each) => this.formsOf(each));
    if (term.kind === "sequence" && term.parts.length > 0)
      return this.formsOf(term.parts[term.parts.length - 1]);
    if (term.kind === "call" && term.callee.kind === "native" && term.callee.name.endsWith("abs"))
      return this.formsOf(term.args[0]);
    if (term.kind !== "binary") return [{ kind: "other", term }];
    const { operator } = term;
    if (operator === "%" || operator === "&") return [{ kind: "wrap", operand: term.left }];
    const isSwapped = constantOf(term.left) !== undefined && (operator === "+" || operator === "*");
    const [operand, by] = isSwapped
      ? [term.right, constantOf(term.left)]
      : [term.left, constantOf(term.right)];
    return this.formsOf(operand).map((form): Form => {
      if (by === undefined || !("shift" in form))
        return form.kind === "wrap" && by !== undefined && Math.abs(by) === 1 && "+-".includes(operator)
          ? form
          : { kind: "other", term };
      if (operator === "+" || operator === "|")
        return form.kind === "half" ? form : { ...form, shift: form.shift + by };
      if (operator === "-") return form.kind === "half" ? form : { ...form, shift: form.shift - by };
      if (form.kind !== "copy") return { kind: "other", term };
      if ((operator === "*" && by === 2) || (operator === "<<" && by === 1))
        return { ...form, kind: "double", shift: form.shift * 2 };
      return (operator === "/" && by === 2) || (operator === ">>" && by === 1)
        ? { ...form, kind: "half" }
        : { kind: "other", term };
    });
  }

  originsOf(term: Term, tracing: Tracing = {}): Origins {
    return this.trace(this.formsOf(term), tracing);
  }

  originsOfHolders(holders: Holder[], tracing: Tracing = {}): Origins {
    return this.trace([{ kind: "copy", holders, shift: 0 }], tracing);
  }

  /** The holders that a term reads itself, in any way. */
  mentionedIn(term: Term): Holder[] {
    return partsOf(term).flatMap((part) => this.readBy(part));
  }

  /** The holders that a value depends on through any arithmetic. It does not look behind arguments or elements. */
  dependenciesOf(term: Term): Set<Holder> {
    const found = new Set(this.mentionedIn(term));
    for (const holder of found)
      for (const { value, isArgument } of isElement(holder) || holder.startsWith("m")
        ? []
        : this.definitionsOf(holder))
        if (!isArgument) for (const each of this.mentionedIn(value)) found.add(each);
    return found;
  }

  /** Whether a holder is ever moved on from its own value, as by `i++` or `i = (i + 1) % n`. */
  steps(holder: Holder): boolean {
    const isOwn = (form: Form): boolean =>
      form.kind === "wrap"
        ? this.mentionedIn(form.operand).includes(holder)
        : form.kind === "copy" && form.shift !== 0 && form.holders.includes(holder);
    return this.definitionsOf(holder).some(({ value }) => this.formsOf(value).some(isOwn));
  }

  /** Whether a holder is the counter of a `for`. */
  countsLoop(holder: Holder): boolean {
    return this.definitionsOf(holder).some(({ endsRound }) => endsRound) && this.steps(holder);
  }

  private trace(start: Form[], { throughArrays, isExact }: Tracing): Origins {
    const origins: Origins = { holders: new Set(), forms: [] };
    const pending: Origins["forms"] = [...start];
    for (const form of pending) {
      if (form.kind !== "copy" || (isExact && form.shift !== 0)) {
        origins.forms.push(form);
        continue;
      }
      for (const holder of form.holders) {
        if (origins.holders.has(holder)) continue;
        origins.holders.add(holder);
        if (!throughArrays && form.holders.some(isElement)) continue;
        for (const definition of this.definitionsOf(holder))
          for (const each of this.formsOf(definition.value)) pending.push({ ...each, definition });
      }
    }
    return origins;
  }

  private readBy(term: Term): Holder[] {
    if (term.kind === "call") return term.callee.kind === "user" ? [`r${term.callee.routine}`] : [];
    const place =
      term.kind === "load" || term.kind === "update" || term.kind === "store"
        ? term.place
        : this.updated.get(term);
    return place ? this.at(place) : [];
  }

  private at(place: Place): Holder[] {
    const holder = this.holders.of(place);
    return [...(this.elements.get(place) ?? []), ...(holder ? [holder] : [])];
  }
}

export function shareAny(some: Iterable<Holder>, others: Set<Holder>): boolean {
  return [...some].some((holder) => others.has(holder));
}
