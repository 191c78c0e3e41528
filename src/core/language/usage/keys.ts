import type { StructType } from "../../memory/types.ts";
import type { Place, Term } from "../check/program.ts";
import { withoutConversions } from "./locators.ts";
import type { TermInCode } from "./terms.ts";

const WEIGHTS: Record<string, number> = { "<": 2, ">": 2, "<=": 2, ">=": 2, "==": 1, "!=": 1 };

/**
 * The member that each struct is searched or ordered by: the one most often compared with something other
 * than a constant or an index. That tells a tree's key from its colour, its height or its count of keys.
 */
export function keysIn(terms: TermInCode[], indexNames: Set<string>): Map<StructType, number> {
  const votes = new Map<StructType, Map<number, number>>();
  const vote = (side: Term, other: Term, weight: number) => {
    const member = memberIn(side);
    const against = withoutConversions(other);
    if (!member || against.kind === "constant") return;
    if (against.kind === "load" && indexNames.has(against.place.text)) return;
    const tally = votes.get(member.struct) ?? new Map<number, number>();
    // Two nodes are compared by height too, but only a key is compared with a value from outside.
    tally.set(member.offset, (tally.get(member.offset) ?? 0) + weight * (memberIn(other) ? 1 : 5));
    votes.set(member.struct, tally);
  };
  for (const { term } of terms) {
    const isTextComparison =
      term.kind === "call" && term.callee.kind === "native" && /^str.*cmp$/.test(term.callee.name);
    const isNumberComparison =
      term.kind === "binary" && term.left.type.kind !== "pointer" && term.operator in WEIGHTS;
    if (!isTextComparison && !isNumberComparison) continue;
    const [left, right] = term.kind === "call" ? term.args : [term.left, term.right];
    const weight = term.kind === "binary" ? WEIGHTS[term.operator] : 2;
    vote(left, right, weight);
    vote(right, left, weight);
  }
  return new Map(
    [...votes].map(([struct, tally]) => [struct, [...tally].reduce((a, b) => (b[1] > a[1] ? b : a))[0]]),
  );
}

/** The member in `p->key`, or in `p->keys[i]`. */
function memberIn(given: Term): { struct: StructType; offset: number } | undefined {
  const term = withoutConversions(given);
  const place: Place | undefined = term.kind === "load" || term.kind === "address" ? term.place : undefined;
  if (place?.kind !== "pointee") return undefined;
  const { pointer, offset } = place;
  if (pointer.type.kind === "pointer" && pointer.type.target.kind === "struct")
    return { struct: pointer.type.target, offset };
  return pointer.kind === "offset" ? memberIn(pointer.pointer) : undefined;
}
