import type { Place, Term, TermOf, UserFunction } from "../../language/check/program.ts";
import type { CType } from "../../memory/types.ts";
import { containerIn } from "../../trace/replay/containers.ts";
import type { Occurrence } from "../evidence/code.ts";

// Values pass through the library's iterators and queues, whose code is no evidence. So they are followed coarsely:
// what goes into a call of the library may come out in its result, or in any variable whose address it is given.

export function isLibraryCall(term: Term): term is TermOf<"call"> & { callee: UserFunction } {
  return term.kind === "call" && term.callee.kind === "user" && term.callee.isSilent === true;
}

/** Whether it is a call that adds an element. Such a call changes its container alone. */
export function isAddition(term?: Term): boolean {
  return (
    term !== undefined &&
    isLibraryCall(term) &&
    /(push|emplace)(_back|_front)?$|insert$/.test(term.callee.name)
  );
}

/** Makes a test of whether a term may be a copy of something in these places, or in what these calls give. */
export function copiesOf(code: Occurrence[], sources: Set<Place | Term>): (term: Term) => boolean {
  const reached = new Set<number>();
  const isAt = (place: Place) =>
    sources.has(place) ||
    (place.kind === "variable" ? reached.has(place.variable.id) : carries(place.pointer));
  const carries = (term: Term): boolean => {
    if (sources.has(term)) return true;
    if (term.kind === "convert") return carries(term.operand);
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
  const reachThrough = (term: Term): void => {
    if (term.kind === "convert") reachThrough(term.operand);
    if (term.kind === "sequence") term.parts.slice(-1).forEach(reachThrough);
    if (term.kind === "address" && term.place.kind === "variable") reach(term.place);
  };
  const pass = (call: TermOf<"call">) => {
    const { callee, args } = call;
    if (callee.kind !== "user") return;
    if (!callee.isSilent)
      callee.params.forEach(({ id }, index) => args[index] && carries(args[index]) && reached.add(id));
    else if (args.some(carries)) args.slice(0, isAddition(call) ? 1 : undefined).forEach(reachThrough);
    // An iterator is built where the argument after `this` points.
    else if (sources.has(call) && callee.name.endsWith("find")) reachThrough(args[1]);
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
