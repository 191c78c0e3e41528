import { childrenOf, type Program, type Term } from "../../language/check/program.ts";

/** A term, and where it stands in the program. */
export interface Occurrence {
  term: Term;
  parent?: Term;
  site: number;
  routine: number;
  /** Its value decides a branch. */
  isTested: boolean;
  /** The tests that come just before it, which probably decide whether it runs. */
  guards: Term[];
  /** It is what its function returns. */
  isReturned: boolean;
  /** It is the last thing that a loop does before it goes round again, as the step of a `for` is. */
  endsRound: boolean;
}

/** A test guards what comes within this many instructions of it. */
const REACH = 6;

/** Every term of a lowered program, but for those in the C++ library. */
export function occurrencesIn({ script, functions }: Program): Occurrence[] {
  const all: Occurrence[] = [];
  for (const { code, routine } of [script, ...functions.filter(({ isSilent }) => !isSilent)]) {
    const placed = new Map(
      code.flatMap((each, index) => (each.kind === "label" ? [[each.label, index] as const] : [])),
    );
    code.forEach((instruction, index) => {
      if (!("term" in instruction)) return;
      const { term, site, kind } = instruction;
      const guards = code
        .slice(Math.max(index - REACH, 0), index)
        .flatMap((each) => (each.kind === "test" ? [each.term] : []));
      const [before, after] = [code[index - 1], code[index + 1]];
      const endsRound =
        before?.kind === "label" && after?.kind === "jump" && (placed.get(after.to) ?? Infinity) < index;
      const pending: Occurrence[] = [
        { term, site, routine, guards, endsRound, isTested: kind === "test", isReturned: kind === "return" },
      ];
      for (let next = pending.pop(); next; next = pending.pop()) {
        all.push(next);
        const parent = next.term;
        for (const child of childrenOf(parent)) {
          const isTested = next.isTested || (parent.kind === "conditional" && child === parent.test);
          pending.push({ ...next, term: child, parent, isTested, isReturned: false });
        }
      }
    });
  }
  return all;
}

/** A term and all that it is made of. */
export function partsOf(term: Term): Term[] {
  const parts = [term];
  for (const part of parts) parts.push(...childrenOf(part));
  return parts;
}

export function constantOf(term: Term | undefined): number | undefined {
  if (term?.kind === "convert") return constantOf(term.operand);
  return term?.kind === "constant" ? Number(term.value) : undefined;
}

export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}
