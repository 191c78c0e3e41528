import type { Place, Term, TermOf } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import type { CType } from "../../memory/types.ts";
import type { ArrayFinder, IndexedArray } from "./arrays.ts";
import { addTo, constantOf, type Occurrence } from "./code.ts";

/** A place in the code that reads or writes an element, or takes its address. */
export interface Access extends Occurrence {
  mode: "read" | "write" | "update" | "address";
  index: Term;
  /** The second index, in `m[index][column]`. */
  column?: Term;
  /** The part of the element that it is about. */
  offset: number;
  type: CType;
  /** What a write stores. */
  value?: Term;
  /** How the code writes the array, such as `q->items`. */
  text: string;
  arrays: IndexedArray[];
}

/** The pointers that each indexing term started from during the run. */
export type Indexings = Map<Term, Set<number>>;

const MODES = {
  load: "read",
  store: "write",
  transfer: "write",
  update: "update",
  address: "address",
  prepare: "write",
} as const;

function indexingOf(place: Place): TermOf<"offset"> | undefined {
  const pointer = place.kind === "pointee" ? withoutConversions(place.pointer) : undefined;
  return pointer?.kind === "offset" ? pointer : undefined;
}

/** In `m[i][j]`, the term `m[i]` as the row that `j` indexes. */
function rowOf({ pointer }: TermOf<"offset">): (Term & { place: Place }) | undefined {
  const row = withoutConversions(pointer);
  if (row.kind !== "address" && row.kind !== "load") return undefined;
  const indexing = indexingOf(row.place);
  const element = indexing?.type.kind === "pointer" ? indexing.type.target : undefined;
  const isWholeElement =
    element && (element.kind !== "struct" || element.container || element.name.startsWith("array<"));
  return isWholeElement ? row : undefined;
}

/**
 * Every access in the program, with the arrays that it touched. One that never ran is taken to be about the
 * same arrays as those that name the same variable or member, so that a menu's unused choices still count.
 */
export function accessesIn(
  code: Occurrence[],
  indexings: Indexings,
  finder: ArrayFinder,
  baseOf: (pointer: Term) => string | undefined,
): Access[] {
  const rows = new Set<Term>();
  const accesses: (Access & { base?: string })[] = [];
  const add = (occurrence: Occurrence, place: Place, mode: Access["mode"], value?: Term) => {
    const inner = indexingOf(place);
    if (!inner || rows.has(occurrence.term)) return;
    const row = rowOf(inner);
    if (row) rows.add(row);
    const outer = (row && indexingOf(row.place)) ?? inner;
    const through = (row?.place ?? place) as Place & { kind: "pointee" };
    const arrays = [...(indexings.get(outer) ?? [])].flatMap(
      (start) => finder.find(start, constantOf(outer.stride) ?? 0) ?? [],
    );
    accesses.push({
      ...occurrence,
      mode,
      value,
      index: outer.index,
      column: row && inner.index,
      offset: place.offset,
      type: place.type,
      text: through.through ?? "",
      arrays: [...new Set(arrays)],
      base: baseOf(outer.pointer),
    });
  };
  for (const occurrence of code) {
    const { term } = occurrence;
    if (!("place" in term)) continue;
    const copied: Term | undefined =
      term.kind === "transfer" ? { kind: "load", place: term.from, type: term.from.type } : undefined;
    add(occurrence, term.place, MODES[term.kind], "value" in term ? term.value : copied);
    if (term.kind === "transfer") add(occurrence, term.from, "read");
  }
  const byBase = new Map<string | undefined, IndexedArray[]>();
  for (const { base, arrays } of accesses) for (const array of base ? arrays : []) addTo(byBase, base, array);
  return accesses.map((access) =>
    access.arrays.length > 0 ? access : { ...access, arrays: [...new Set(byBase.get(access.base))] },
  );
}
