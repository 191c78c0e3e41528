import type { Term } from "../../language/check/program.ts";
import { type CType, isArithmetic, namedFields } from "../../memory/types.ts";
import { containerIn, readContainer } from "../../trace/replay/containers.ts";
import type { Replay } from "../../trace/replay/replay.ts";
import type { EdgeStorage, GraphReading, Slot } from "../../trace/shape.ts";
import type { Evidence, Subject } from "../evidence/evidence.ts";
import type { Guess } from "../graphStorage.ts";
import { copiesOf, isAddition, isLibraryCall } from "./copies.ts";

// Adjacency lists in C++: an array or a vector with a container for each vertex.

const MOST_SLOTS = 64;
const JOINS = /(merge|splice)$/;

export type Storage = EdgeStorage & { form: "containers" };

/** One for each part of a container's elements that could be where an edge leads. */
export function storagesIn(holder: Slot, isVertex: (type: CType) => boolean): Storage[] {
  const { element, isMap, storage } = containerIn(holder.type) ?? {};
  if (!element || storage === "text") return [];
  const parts =
    element.kind === "struct" && !element.container ? namedFields(element) : [{ offset: 0, type: element }];
  return parts
    .slice(0, isMap ? 1 : undefined)
    .filter(({ type }) => isVertex(type))
    .map((target) => ({
      form: "containers",
      holder,
      target,
      weight: parts.findLast((part) => part !== target && isArithmetic(part.type)),
    }));
}

export function containerStorages({ element }: Subject): Storage[] {
  return storagesIn({ offset: 0, type: element }, (type) => type.kind === "int" && type.size > 1);
}

/** The lists must be walked from vertex to vertex, or at least be added to one vertex at a time. */
export function guessContainers(evidence: Evidence, subject: Subject): Guess[] {
  const storages = containerStorages(subject);
  if (storages.length === 0) return [];
  const { accesses } = subject;
  const additions = accesses.filter(({ parent, column }) => !column && isAddition(parent));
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

/** Whether a node's container has a null pointer. Then it is a row of slots, as in a skip list, and no list of edges. */
export function holdsNull(memory: Replay, node: number, storage: EdgeStorage): boolean {
  if (storage.form !== "containers") return false;
  const { holder, target } = storage;
  const { elements = [] } = readContainer(memory, node + holder.offset, holder.type, MOST_SLOTS) ?? {};
  return elements.some(
    (at) => memory.isSet(at + target.offset, 8) && memory.pointer(at + target.offset) === 0,
  );
}

/**
 * Whether what the containers held could be edges. A graph seldom repeats an edge. Buckets hold each item once, so
 * where the code alone proves nothing, some vertex must be in two of them.
 */
export function areEdges(edges: GraphReading["edges"], isDoubtful?: boolean): boolean {
  const distinct = new Set(edges.map(String)).size;
  return (
    distinct * 3 > edges.length * 2 && !(isDoubtful && new Set(edges.map(([, to]) => to)).size === distinct)
  );
}
