import type { Locator, Quantity } from "../../trace/usage.ts";
import type { Place, Term } from "../check/program.ts";

// Turns terms into locators. A term with a call or real arithmetic in it has none.

export function withoutConversions(term: Term): Term {
  return term.kind === "convert" ? withoutConversions(term.operand) : term;
}

export function shifted(locator: Locator, bytes: number): Locator {
  return { ...locator, offset: locator.offset + bytes };
}

/** The variable or the pointee that a place is a part of. */
export function wholeOf(place: Place): Locator | undefined {
  return place.kind === "variable"
    ? { kind: "variable", id: place.variable.id, offset: 0 }
    : targetOf(place.pointer);
}

export function locatorOf(place: Place): Locator | undefined {
  const whole = wholeOf(place);
  return whole && shifted(whole, place.offset);
}

/** What a pointer points to. */
export function targetOf(pointer: Term): Locator | undefined {
  const term = withoutConversions(pointer);
  if (term.kind === "address") return locatorOf(term.place);
  if (term.kind === "load") {
    const at = locatorOf(term.place);
    return at && { kind: "pointee", pointer: at, offset: 0 };
  }
  if (term.kind !== "offset") return undefined;
  const array = targetOf(term.pointer);
  const [index, stride] = [quantityIn(term.index), quantityIn(term.stride)];
  if (!array || index === undefined || stride === undefined) return undefined;
  return { kind: "element", array, index, stride, offset: 0 };
}

export function quantityIn(given: Term): Quantity | undefined {
  const term = withoutConversions(given);
  if (term.kind === "constant") return Number(term.value);
  const at = term.kind === "load" ? locatorOf(term.place) : undefined;
  return at && { at, type: term.type };
}

/** The locator with one part replaced. Undefined if `replacement` gives null for a part. */
export function rewritten(
  locator: Locator,
  replacement: (part: Locator) => Locator | null | undefined,
): Locator | undefined {
  const replaced = replacement(locator);
  if (replaced !== undefined) return replaced ?? undefined;
  if (locator.kind === "pointee") {
    const pointer = rewritten(locator.pointer, replacement);
    return pointer && { ...locator, pointer };
  }
  if (locator.kind !== "element") return locator;
  const array = rewritten(locator.array, replacement);
  return array && { ...locator, array };
}

/** Equal for locators that lead the same way. */
export function keyOf(locator: Locator): string {
  return JSON.stringify(locator, (name, value: unknown) => (name === "type" ? undefined : value));
}
