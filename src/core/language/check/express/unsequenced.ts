import type { Explanation } from "../../../memory/fault.ts";
import { LIMITS } from "../../../memory/limits.ts";
import { isShift } from "../../arithmetic.ts";
import { childrenOf, type Place, type Term } from "../program.ts";

// Finds two writes to one object that C leaves in no order, as in `i = i++` or `f(i++, i++)`.

interface Write {
  place: Place;
  /** No sequence point lies between it and the value of the term that it is in. */
  isPending: boolean;
}

/** C++17 orders more, and leaves only the two sides of an arithmetic operator or a comparison. */
export function unsequencedWrites(whole: Term, language: "C" | "C++" = "C"): Explanation[] {
  let clash: Place | undefined;
  const finished = (writes: Write[]) => writes.map(({ place }) => ({ place, isPending: false }));

  /** The writes that a term is sure to make. */
  const writesOf = (term: Term, depth = 0): Write[] => {
    // A fold of C++ can be deeper than anything that is written out.
    const parts = depth < LIMITS.nesting ? childrenOf(term).map((part) => writesOf(part, depth + 1)) : [[]];
    if (term.kind === "conditional") return finished(parts[0]);
    if (term.kind === "sequence") return [...finished(parts.slice(0, -1).flat()), ...(parts.at(-1) ?? [])];
    const isUnordered = language === "C" || (term.kind === "binary" && !isShift(term.operator));
    const writes: Write[] = [];
    for (const part of parts) {
      if (isUnordered)
        clash ??= part.find(({ place }) => writes.some((other) => isSame(place, other.place)))?.place;
      for (const write of part) writes.push(write);
    }
    if (term.kind === "call") return finished(writes);
    if (term.kind !== "store" && term.kind !== "update") return writes;
    if (isUnordered && writes.some(({ place, isPending }) => isPending && isSame(place, term.place)))
      clash ??= term.place;
    return [...writes, { place: term.place, isPending: true }];
  };

  writesOf(whole);
  if (!clash) return [];
  return [
    {
      title: "Unsequenced writes",
      message: `This expression changes \`${clash.text}\` twice, and ${language} does not say in which order. Compilers differ on the result.`,
      fix: "Make each change in a statement of its own.",
      line: clash.line,
    },
  ];
}

function isSame(one: Place, other: Place): boolean {
  if (one.kind === "variable")
    return (
      other.kind === "variable" &&
      one.variable === other.variable &&
      isSamePart(one, other) &&
      one.variable.origin === "user"
    );
  return (
    other.kind === "pointee" && one.text === other.text && isSamePart(one, other) && isSteady(one.pointer)
  );
}

/** Whether a term has the same value each time. */
function isSteady(term: Term): boolean {
  return !["call", "store", "update"].includes(term.kind) && childrenOf(term).every(isSteady);
}

/** Bit-fields that start in one byte are still apart. */
function isSamePart(one: Place, other: Place): boolean {
  const shiftOf = ({ type }: Place) => (type.kind === "int" ? type.bits?.shift : undefined);
  return one.offset === other.offset && shiftOf(one) === shiftOf(other);
}
