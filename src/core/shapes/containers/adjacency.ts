import { type Place, type Term, type TermOf } from "../language/check/program.ts";
import { withoutConversions } from "../language/usage/locators.ts";
import { type CType, isChar } from "../memory/types.ts";
import { containerIn } from "../trace/replay/containers.ts";
import type { EdgeStorage } from "../trace/shape.ts";
import { isLibraryCall } from "./evidence/code.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { type Guess, numbersIn } from "./graphStorage.ts";

// Adjacency lists in C++: an array or a vector with a container for each vertex. Its values pass through the
// library's iterators and queues, whose code is no evidence. So they are followed coarsely: what goes into a call
// of the library may come out in its result, or in any variable whose address it is given.

const ADDS = /(push|emplace)(_back|_front)?$|insert$/;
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
  const isGrown = accesses.some(
    ({ parent, column }) => !column && parent && isLibraryCall(parent) && ADDS.test(parent.callee.name),
  );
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
  const isWalked = accesses.some(({ index }) => isNeighbour(index));
  const isLikely = isWalked ? isGrown || !isTable : isGrown && !isTable && !isComputed;
  return isLikely && !isJoined ? storages.map((storage) => ({ storage, isDoubtful: !isWalked })) : [];
}

/** Makes a test of whether a term may be a copy of something in one of the subject's containers. */
export function neighbourTest({ code }: Evidence, { accesses }: Subject): (term: Term) => boolean {
  const sources = new Set(accesses.flatMap(({ term }) => ("place" in term ? [term.place] : [])));
  const reached = new Set<number>();
  const isAt = (place: Place) =>
    sources.has(place) ||
    (place.kind === "variable" ? reached.has(place.variable.id) : carries(place.pointer));
  const carries = (given: Term): boolean => {
    const term = withoutConversions(given);
    if (term.kind === "load" || term.kind === "address") return isAt(term.place);
    if (term.kind === "offset") return carries(term.pointer);
    if (term.kind === "sequence") return term.parts.slice(-1).some(carries);
    // A number that the library returns is a size or a count. An element comes back as a reference.
    return isLibraryCall(term) && term.type.kind === "pointer" && term.args.some(carries);
  };
  const reach = (place: Place): void => {
    if (place.kind === "pointee") return reachThrough(place.pointer);
    if (!isStream(place.variable.type)) reached.add(place.variable.id);
  };
  const reachThrough = (given: Term): void => {
    const term = withoutConversions(given);
    if (term.kind === "sequence") term.parts.slice(-1).forEach(reachThrough);
    if (term.kind === "address" && term.place.kind === "variable") reach(term.place);
  };
  const pass = ({ callee, args }: TermOf<"call">) => {
    if (callee.kind !== "user") return;
    if (!callee.isSilent)
      callee.params.forEach(({ id }, index) => args[index] && carries(args[index]) && reached.add(id));
    else if (args.some(carries)) args.forEach(reachThrough);
  };
  for (let known = -1; known < reached.size;) {
    known = reached.size;
    for (const { term } of code) {
      if (term.kind === "store" && carries(term.value)) reach(term.place);
      else if (term.kind === "transfer" && isAt(term.from)) reach(term.place);
      else if (term.kind === "call") pass(term);
    }
  }
  return carries;
}

function isStream(type: CType): boolean {
  return containerIn(type)?.storage === "opaque";
}
