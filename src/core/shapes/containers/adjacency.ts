import type { Term } from "../../language/check/program.ts";
import { isChar } from "../../memory/types.ts";
import { containerIn } from "../../trace/replay/containers.ts";
import type { EdgeStorage } from "../../trace/shape.ts";
import { isLibraryCall } from "../evidence/code.ts";
import type { Edge } from "../edges.ts";
import type { Evidence, Subject } from "../evidence/evidence.ts";
import { type Guess, numbersIn } from "../graphStorage.ts";
import { ADDS, copiesOf } from "./copies.ts";

// Adjacency lists in C++: an array or a vector with a container for each vertex.

const JOINS = /(merge|splice)$/;

/** One for each integer of the containers' elements that could be where an edge leads. */
export function containerStorages({ element }: Subject): EdgeStorage[] {
  const edge = containerIn(element)?.element;
  if (!edge) return [];
  const numbers = edge.kind === "struct" ? numbersIn(edge) : [{ offset: 0, type: edge }];
  return numbers
    .filter(({ type }) => type.kind === "int" && type.size > 1 && !isChar(type))
    .map((target) => ({
      form: "containers",
      holder: { offset: 0, type: element },
      target,
      weight: numbers.findLast((slot) => slot !== target),
    }));
}

/** The lists must be walked from vertex to vertex, or at least be added to one vertex at a time. */
export function guessContainers(evidence: Evidence, subject: Subject): Guess[] {
  const storages = containerStorages(subject);
  if (storages.length === 0) return [];
  const { accesses } = subject;
  const additions = accesses.filter(
    ({ parent, column }) => !column && parent && isLibraryCall(parent) && ADDS.test(parent.callee.name),
  );
  const isGrown = additions.length > 0;
  const isJoined = accesses.some(
    ({ parent }) => parent && isLibraryCall(parent) && JOINS.test(parent.callee.name),
  );
  const isTable = accesses.some(({ column, mode }) => column && mode !== "read");
  const isComputed = accesses.some(({ index }) =>
    evidence.flows
      .originsOf(index)
      .forms.some((form) => form.kind === "wrap" || (form.kind === "other" && form.term.kind === "binary")),
  );
  const isNeighbour = neighbourTest(evidence, subject);
  const isWalked = accesses.some((access) => !additions.includes(access) && isNeighbour(access.index));
  const isLikely = isWalked ? isGrown || !isTable : isGrown && !isTable && !isComputed;
  return isLikely && !isJoined ? storages.map((storage) => ({ storage, isDoubtful: !isWalked })) : [];
}

/** Makes a test of whether a term may be a copy of something in one of the subject's containers. */
export function neighbourTest({ code }: Evidence, { accesses }: Subject): (term: Term) => boolean {
  return copiesOf(code, new Set(accesses.flatMap(({ term }) => ("place" in term ? [term.place] : []))));
}

/**
 * Whether what the containers held could be edges. A graph seldom repeats an edge. Buckets hold each item once, so
 * where the code alone proves nothing, some vertex must be in two of them.
 */
export function areEdges(edges: Edge[], isDoubtful = false): boolean {
  const distinct = new Set(edges.map(({ from, to }) => `${from} ${to}`)).size;
  const targets = new Set(edges.map(({ to }) => to)).size;
  return distinct * 3 > edges.length * 2 && !(isDoubtful && targets === distinct);
}
