import { partAt } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { IndexUse, Locator, Quantity } from "../../trace/usage.ts";
import type { Place, Term, TermOf } from "../check/program.ts";
import {
  keyOf,
  locatorOf,
  quantityIn,
  rewritten,
  targetOf,
  wholeOf,
  withoutConversions,
} from "./locators.ts";
import type { TermInCode } from "./terms.ts";

// Finds the integers that index arrays. `a[i]` makes `i` an index of `a`. From there the role spreads
// backward to whatever gives `i` its value, through assignments and calls, which finds bounds such as
// `low` and `high`.

interface Found extends Omit<IndexUse, "name" | "index" | "owner"> {
  place: Place;
}

/** A value that goes into an integer. For an argument, `call` is the call that passes it. */
interface Flow {
  value: Term;
  site: number;
  call?: TermOf<"call">;
}

/** The C++ classes that start with a pointer to their elements, and whose indexing is a call. */
const LIBRARY_INDEXING = /^(string|vector|unique_ptr)::(at|operator\[])$/;
const MOST_USES = 400;
/** A recursive call such as `f(t->left, i)` would make ever longer locators. */
const LONGEST_KEY = 400;

export function indexUsesIn(terms: TermInCode[], variables: Variable[]): IndexUse[] {
  const { flows, loopsThatWrite } = flowsIn(terms);
  const found = new Map<string, Found>();
  const add = (use: Found) => {
    const at = locatorOf(use.place);
    if (!at || found.size >= MOST_USES || keyOf(use.array).length > LONGEST_KEY) return;
    const loop = use.loop && loopsThatWrite.has(`${keyOf(at)} ${use.loop}`) ? use.loop : undefined;
    const key = `${keyOf(at)} ${keyOf(use.array)} ${loop}`;
    if (!found.has(key)) found.set(key, { ...use, loop });
  };
  for (const { term, loop } of terms) {
    const { array, stride, index } = indexingIn(term) ?? {};
    const place = index && counterIn(index);
    if (array && stride !== undefined && place) add({ place, array, stride, loop, isDirect: true });
  }
  // A map's iterator also visits what is added on the way.
  for (const { place, array, stride, loop } of found.values()) {
    const all = flows.get(keyOfPlace(place)) ?? [];
    // A counter that this loop sets owes nothing to what it held in another.
    const own = all.filter(({ site, call }) => loop && !call && site >= loop[0] && site <= loop[1]);
    for (const { value, call } of own.length > 0 ? [...own, ...all.filter((flow) => flow.call)] : all) {
      const seenArray = call ? seenByCaller(array, call, variables) : array;
      if (!seenArray) continue;
      for (const source of sourcesOf(value))
        add({ place: source, array: seenArray, stride, isDirect: false });
    }
  }
  return [...found.values()].flatMap(published);
}

function indexingIn(term: Term): { array?: Locator; stride?: Quantity; index: Term } | undefined {
  if (term.kind === "offset")
    return { array: targetOf(term.pointer), stride: quantityIn(term.stride), index: term.index };
  if (term.kind !== "call" || term.callee.kind !== "user" || !term.callee.isSilent) return undefined;
  const pointer = LIBRARY_INDEXING.test(term.callee.name) && targetOf(term.args[0]);
  if (!pointer || term.type.kind !== "pointer") return undefined;
  return {
    array: { kind: "pointee", pointer, offset: 0 },
    stride: term.type.target.size,
    index: term.args[1],
  };
}

function keyOfPlace(place: Place): string {
  const at = locatorOf(place);
  return at ? keyOf(at) : "";
}

function flowsIn(terms: TermInCode[]) {
  const flows = new Map<string, Flow[]>();
  const loopsThatWrite = new Set<string>();
  const add = (key: string, flow: Flow) => (flows.get(key) ?? flows.set(key, []).get(key))?.push(flow);
  for (const { term, site, loop } of terms) {
    if ((term.kind === "store" || term.kind === "update") && term.type.kind === "int") {
      const key = keyOfPlace(term.place);
      loopsThatWrite.add(`${key} ${loop}`);
      if (term.kind === "store") add(key, { value: term.value, site });
    } else if (term.kind === "call" && term.callee.kind === "user") {
      term.callee.params.forEach(({ id }, index) => {
        if (term.args[index])
          add(keyOf({ kind: "variable", id, offset: 0 }), { value: term.args[index], site, call: term });
      });
    }
  }
  return { flows, loopsThatWrite };
}

/** The integer in `i`, `i++`, `i - 1` or `i = …`. */
function counterIn(given: Term): Place | undefined {
  const term = withoutConversions(given);
  if (term.kind === "load" || term.kind === "update" || term.kind === "store")
    return term.type.kind === "int" ? term.place : undefined;
  if (term.kind !== "binary" || (term.operator !== "+" && term.operator !== "-")) return undefined;
  const isStep = term.right.kind === "constant" && Number(term.right.value) <= 2;
  return isStep ? counterIn(term.left) : undefined;
}

/** The variables and members that an index is taken from: one counter, or the two ends of a midpoint. */
function sourcesOf(value: Term): Place[] {
  const counter = counterIn(value);
  const places = counter ? [counter] : endsOfMidpoint(value);
  return places.filter(({ text }) => !text.includes("["));
}

function endsOfMidpoint(value: Term): Place[] {
  const ends = new Map<string, Place>();
  let isHalved = false;
  const isLinear = (given: Term): boolean => {
    const term = withoutConversions(given);
    if (term.kind === "load") ends.set(term.place.text, term.place);
    if (term.kind !== "binary") return term.kind === "load" || term.kind === "constant";
    const by = term.right.kind === "constant" && term.right.value;
    const halves = (term.operator === "/" && by === 2) || (term.operator === ">>" && by === 1);
    isHalved ||= halves;
    return (
      (halves || term.operator === "+" || term.operator === "-") &&
      isLinear(term.left) &&
      isLinear(term.right)
    );
  };
  return isLinear(value) && isHalved && ends.size === 2 ? [...ends.values()] : [];
}

/** A callee's array in the caller's terms. */
function seenByCaller(array: Locator, { callee, args }: TermOf<"call">, variables: Variable[]) {
  const params = callee.kind === "user" ? callee.params : [];
  return rewritten(array, (part) => {
    if (part.kind === "variable") return variables[part.id].storage === "global" ? part : null;
    if (part.kind !== "pointee" || part.pointer.kind !== "variable") return undefined;
    const { id } = part.pointer;
    const arg = args[params.findIndex((param) => param.id === id)];
    const target = arg && targetOf(arg);
    return arg ? (target ? { ...target, offset: target.offset + part.offset } : null) : undefined;
  });
}

/** When the index and the array are members of one struct, the use holds for every such struct. */
function published({ place, ...use }: Found): IndexUse[] {
  const [whole, at] = [wholeOf(place), locatorOf(place)];
  if (!whole || !at) return [];
  const pointer = place.kind === "pointee" ? place.pointer.type : undefined;
  const owner =
    place.kind === "variable" ? place.variable.type : pointer?.kind === "pointer" && pointer.target;
  if (owner && owner.kind === "struct") {
    let isMember = false;
    const array = rewritten(use.array, (part) => {
      const offset = part.offset - whole.offset;
      const isInside =
        offset >= 0 && offset <= owner.size && keyOf({ ...part, offset: whole.offset }) === keyOf(whole);
      isMember ||= isInside;
      return isInside ? { kind: "owner", offset } : undefined;
    });
    const name = partAt(owner, place.offset).path.replace(/.*\./, "");
    const index = { at: { kind: "owner", offset: place.offset } as const, type: place.type };
    if (array && isMember) return [{ ...use, name, index, array, owner, loop: undefined }];
  }
  return [{ ...use, name: place.text, index: { at, type: place.type } }];
}
