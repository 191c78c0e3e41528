import type { Term } from "../language/check/program.ts";
import { type CType, isArithmetic, isChar, namedFields, type StructType } from "../memory/types.ts";
import { containerIn } from "../trace/replay/containers.ts";
import type { EdgeStorage, Slot } from "../trace/shape.ts";
import type { Access } from "./evidence/accesses.ts";
import { constantOf, partsOf } from "./evidence/code.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { shareAny } from "./evidence/flows.ts";
import { elementOf, type Holder } from "./evidence/holders.ts";

// The ways in which an array may hold a graph's edges. The sure sign in each is that where an edge leads is
// later used as a vertex itself. `graph.ts` checks each guess against what memory held.

export interface Guess {
  storage: EdgeStorage;
  /** The code alone does not prove it. */
  isDoubtful?: boolean;
}

type MatrixAccess = Access & { column: Term };

export function guessStorage(evidence: Evidence, subject: Subject): Guess | undefined {
  return asMatrix(evidence, subject) ?? asLists(evidence, subject) ?? asEdgeArray(evidence, subject);
}

/** The storage that an array's type allows, for one that a pragma calls a graph. */
export function storageByType({ element }: Subject): EdgeStorage | undefined {
  const cell = cellOf(element);
  if (cell) return { form: "matrix", cell };
  const chain = chainOf(element);
  const [first, second, third] = numbersIn(chain?.node ?? element);
  if (chain && first)
    return { form: "lists", head: chain.head, next: chain.next, target: first, weight: second };
  return second && { form: "edges", from: first, to: second, weight: third };
}

function cellOf(element: CType): CType | undefined {
  const container = containerIn(element);
  const row = element.kind === "array" ? element : container?.name === "vector" ? container : undefined;
  const cell = element.kind === "pointer" ? element.target : row?.element;
  return cell && isArithmetic(cell) ? cell : undefined;
}

export function numbersIn(type: CType): Slot[] {
  const fields = type.kind === "struct" ? namedFields(type) : [];
  return fields
    .filter((field) => isArithmetic(field.type))
    .map(({ offset, type: number }) => ({ offset, type: number }));
}

/** The list that an element leads: the element is a pointer, or a struct with one. */
export function chainOf(element: CType): { head: number; next: number; node: StructType } | undefined {
  const pointers = element.kind === "struct" ? namedFields(element) : [{ offset: 0, type: element }];
  for (const { offset, type } of pointers) {
    const node = type.kind === "pointer" && type.target.kind === "struct" ? type.target : undefined;
    if (node?.links?.next !== undefined) return { head: offset, next: node.links.next, node };
  }
  return undefined;
}

function asMatrix(evidence: Evidence, subject: Subject): Guess | undefined {
  const { flows } = evidence;
  const cell = cellOf(subject.element);
  const accesses = subject.accesses.filter((access): access is MatrixAccess => access.column !== undefined);
  if (!cell || accesses.length === 0) return undefined;
  const own = elementOf(subject.identity, 0);
  const rows = new Set(
    accesses.flatMap(({ index }) => [
      ...flows.originsOf(index, { isExact: true, throughArrays: true }).holders,
    ]),
  );
  const counting = accesses.find(
    ({ mode, column }) =>
      mode === "write" && flows.mentionedIn(column).some((holder) => holder.startsWith("element")),
  );
  if (rows.has(own) && counting) {
    const counts = evidence.subjects.find(({ identity }) =>
      flows.mentionedIn(counting.column).includes(elementOf(identity, 0)),
    );
    return { storage: { form: "rows", cell, counts: counts?.identity } };
  }

  // A grid or a table of subproblems looks at its neighbouring cells, and linear algebra multiplies.
  const named = (term: Term) => {
    const [form, other] = flows.formsOf(term);
    return !other && form.kind === "copy" && form.shift === 0
      ? form.holders[form.holders.length - 1]
      : undefined;
  };
  const isFromOne = ({ mode, index, column }: MatrixAccess) =>
    mode === "write" &&
    [index, column].every((term) =>
      flows.formsOf(term).every((form) => form.kind === "copy" && form.shift === -1),
    );
  const isPlain = (access: MatrixAccess) =>
    isFromOne(access) ||
    [access.index, access.column].every((term) => named(term) || constantOf(term) !== undefined);
  const isMultiplied = evidence.code.some(
    ({ term }) =>
      term.kind === "binary" && "*/".includes(term.operator) && flows.mentionedIn(term).includes(own),
  );
  const { element, length } = subject;
  if (!accesses.every(isPlain) || isMultiplied || (element.kind === "array" && element.length !== length))
    return undefined;

  const pairs = accesses.flatMap((access) => {
    const [row, column] = [access.index, access.column].map((term) => flows.mentionedIn(term).at(-1));
    return row && column && row !== column ? [{ ...access, row, column }] : [];
  });
  const isNeighbourCell = (holder: Holder) =>
    flows
      .definitionsOf(holder)
      .some(
        ({ value, isArgument, endsRound }) =>
          !endsRound &&
          flows
            .formsOf(value)
            .some(
              (form) =>
                (form.kind === "copy" && form.shift !== 0 && isArgument) ||
                (form.kind === "other" && form.term.kind === "binary"),
            ),
      );
  const isTested = evidence.code.some(
    ({ term, isTested: decides }) =>
      decides && term.kind === "load" && flows.originsOf(term, { isExact: true }).holders.has(own),
  );
  const isWalked = pairs.some(({ row, column, mode }) => {
    if (mode !== "read" || isNeighbourCell(row) || isNeighbourCell(column)) return false;
    const isTraversed = flows
      .originsOfHolders([row], { isExact: true, throughArrays: true })
      .holders.has(column);
    const reaches = (holder: Holder, array: Subject) =>
      array.accesses.some(
        ({ index, column: second }) =>
          !second && flows.originsOf(index, { isExact: true }).holders.has(holder),
      );
    const sharesArray = evidence.subjects.some(
      (array) => array !== subject && reaches(row, array) && reaches(column, array),
    );
    return (isTraversed && (isTested || sharesArray)) || (isTested && sharesArray);
  });
  const has = (routine: number, row: Holder, column: Holder) =>
    pairs.some((pair) => pair.routine === routine && pair.row === row && pair.column === column);
  const isClosed = pairs.some(
    ({ mode, routine, row, column }) =>
      mode !== "read" &&
      pairs.some(
        (first) =>
          first.routine === routine &&
          first.row === row &&
          first.column !== column &&
          has(routine, first.column, column),
      ),
  );
  const additions = pairs.filter(
    ({ mode, row, column, value }) =>
      mode === "write" &&
      value &&
      !flows.countsLoop(row) &&
      !flows.countsLoop(column) &&
      !flows.dependenciesOf(value).has(own) &&
      !isNeighbourCell(row) &&
      !isNeighbourCell(column),
  );
  const isMirrored = additions.some(({ routine, row, column }) =>
    additions.some((other) => other.routine === routine && other.row === column && other.column === row),
  );
  const storage = { form: "matrix", cell } as const;
  if ((isWalked && !isChar(cell)) || isClosed || isMirrored) return { storage };
  return (additions.length > 0 && !isChar(cell)) || isWalked ? { storage, isDoubtful: true } : undefined;
}

function asLists(evidence: Evidence, subject: Subject): Guess | undefined {
  const { flows, holders } = evidence;
  const chain = chainOf(subject.element);
  if (!chain) return undefined;
  const indices = subject.accesses.map(({ index }) => flows.originsOf(index, { throughArrays: true }));
  const isComputed = subject.accesses.some(({ index }) =>
    flows
      .originsOf(index)
      .forms.some(
        (form) =>
          form.kind === "other" &&
          partsOf(form.term).some((part) => part.kind === "binary" && "*/".includes(part.operator)),
      ),
  );
  const numbers = numbersIn(chain.node);
  const holderOf = ({ offset }: Slot) => holders.member(chain.node, offset);
  const followed = numbers.find((slot) => indices.some((origins) => origins.holders.has(holderOf(slot))));
  // Where nothing walks the graph, `add(u, v)` is still often matched by `add(v, u)`.
  const rows = new Set(indices.flatMap((origins) => [...origins.holders]));
  const mirrored = numbers.find((slot) => shareAny(flows.originsOfHolders([holderOf(slot)]).holders, rows));
  const target = followed ?? mirrored ?? numbers.find(({ type }) => type.kind === "int");
  // An array of the nodes themselves is more likely their pool.
  if (!target || (!followed && (isComputed || chain.node === subject.element))) return undefined;
  const weight = numbers.find((slot) => slot !== target);
  return {
    storage: { form: "lists", head: chain.head, next: chain.next, target, weight },
    isDoubtful: !followed,
  };
}

/** Two members of each element that both index one other array are the ends of an edge. */
function asEdgeArray(evidence: Evidence, { element, identity }: Subject): Guess | undefined {
  const { flows, holders, subjects } = evidence;
  if (element.kind !== "struct") return undefined;
  const numbers = numbersIn(element);
  for (const array of subjects.filter((each) => each.identity !== identity)) {
    const indices = new Set(
      array.accesses.flatMap(({ index, column }) =>
        column ? [] : [...flows.originsOf(index, { isExact: true }).holders],
      ),
    );
    const [from, to, third] = numbers.filter(({ offset }) => indices.has(holders.member(element, offset)));
    if (to && !third)
      return {
        storage: { form: "edges", from, to, weight: numbers.find((slot) => slot !== from && slot !== to) },
      };
  }
  return undefined;
}
