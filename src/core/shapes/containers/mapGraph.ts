import type { Term } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import { FIRST_BLOCK } from "../../memory/pointer.ts";
import { type CType, isArithmetic, namedFields, type StructType } from "../../memory/types.ts";
import { containerIn, readContainer } from "../../trace/replay/containers.ts";
import type { EdgeStorage, Shape } from "../../trace/shape.ts";
import { isLibraryCall, partsOf } from "../evidence/code.ts";
import type { Evidence } from "../evidence/evidence.ts";
import { fullestOf, readingOf } from "../graph.ts";
import { offsetsOf } from "../links.ts";
import { isNamed, type Override, showableNames } from "../overrides.ts";
import { areEdges } from "./adjacency.ts";
import { ADDS, copiesOf } from "./copies.ts";
import {
  elementsByKey,
  entryOf,
  identityOfMap,
  keyAt,
  type KeyedGraph,
  keyedMemory,
  MOST_KEYS,
} from "./keyed.ts";

// A map whose values are containers of its own keys may be a graph, or may only group things. It is a graph if what
// it holds is looked up in it again, or if every edge has its reverse.

type Storage = EdgeStorage & { form: "containers" };

interface Instance {
  block: number;
  address: number;
  type: CType;
}

const LOOKS_UP = /(\[]|\bat|find|count|insert)$/;
const MOST_INSTANCES = 4;

export function graphsInMaps(evidence: Evidence, overrides: Override[]): Shape[] {
  const { variables } = evidence.recording;
  const names = [...showableNames(variables)].toSorted(
    ([a], [b]) => Number(a.startsWith("this")) - Number(b.startsWith("this")),
  );
  const types = new Set(names.flatMap(([, type]) => (type.kind === "struct" && entryOf(type) ? type : [])));
  return [...types].flatMap((type) => {
    const storages = storagesOf(type);
    const own = names.filter(([, each]) => each === type).map(([name]) => name);
    const { kind } = overrides.findLast(({ name }) => own.some((each) => isNamed(name, each))) ?? {};
    if (storages.length === 0) return [];
    const { isWalked, cursors } = walkOf(evidence, type);
    return instancesOf(evidence, type).flatMap((map): Shape[] => {
      const graphs = storages.flatMap(
        (storage) => graphIn(evidence, map, storage, isWalked || kind === "graph") ?? [],
      );
      const graph =
        graphs.find(({ isDirected }) => !isDirected) ?? graphs.toSorted((a, b) => a.end - b.end)[0];
      if (!graph) return [];
      const reading: KeyedGraph | { kind: "plain" } =
        kind && kind !== "graph" ? { kind: "plain" } : { ...graph, cursors };
      return [{ ...reading, name: own[0], array: identityOfMap(map.address, type) }];
    });
  });
}

/** One for each part of the values' elements that has the type of the keys. */
function storagesOf(map: CType): Storage[] {
  const entry = entryOf(map);
  const inner = entry && containerIn(entry.value.type);
  if (
    !inner ||
    inner.storage === "text" ||
    (entry.key.kind !== "int" && containerIn(entry.key)?.storage !== "text")
  )
    return [];
  const { element } = inner;
  const fields =
    element.kind === "struct" && !element.container ? namedFields(element) : [{ offset: 0, type: element }];
  const parts = fields.map(({ offset, type }) => ({ offset, type }));
  return parts
    .slice(0, inner.isMap ? 1 : undefined)
    .filter(({ type }) => isSame(type, entry.key))
    .map((target) => ({
      form: "containers",
      holder: { offset: entry.value.offset, type: entry.value.type },
      target,
      weight: parts.findLast((part) => part !== target && isArithmetic(part.type)),
    }));
}

function isSame(one: CType, other: CType): boolean {
  return "name" in one && "name" in other && one.name === other.name;
}

/** Whether the code looks up a neighbour in a map of this type, and the variables that it looks up. */
function walkOf({ code, recording }: Evidence, map: StructType): { isWalked: boolean; cursors: number[] } {
  const calls = code.flatMap(({ term }) =>
    isLibraryCall(term) && LOOKS_UP.test(term.callee.name)
      ? { term, key: term.args[term.args.length - 1] }
      : [],
  );
  const own = calls.filter(({ term }) => {
    const self = term.callee.params[0]?.type;
    return self?.kind === "pointer" && [map, ...(map.bases ?? [])].some((each) => each === self.target);
  });
  const isNeighbour = copiesOf(code, new Set(own.map(({ term }) => term)));
  const isAddedTo = (call: Term) =>
    code.some(
      ({ term }) =>
        isLibraryCall(term) && ADDS.test(term.callee.name) && partsOf(term.args[0]).includes(call),
    );
  const keyType = entryOf(map)?.key ?? map;
  const cursors = calls
    .filter((call) => own.includes(call) || isNeighbour(call.key))
    .flatMap(({ key }) => variableIn(key) ?? [])
    .filter((id) => {
      const { type } = recording.variables[id];
      return isSame(type.kind === "pointer" ? type.target : type, keyType);
    });
  return { isWalked: own.some(({ term, key }) => isNeighbour(key) && !isAddedTo(term)), cursors };
}

/** The variable that is passed by reference, or the reference that is passed on. */
function variableIn(given: Term): number | undefined {
  const term = withoutConversions(given);
  if (term.kind !== "address" && term.kind !== "load") return undefined;
  return term.place.kind === "variable" ? term.place.variable.id : variableIn(term.place.pointer);
}

function instancesOf({ recording: { labels, blocks } }: Evidence, type: StructType): Instance[] {
  const offsets = labels.map((label) =>
    label.type && !label.isTemporary ? offsetsOf(type, label.type) : [],
  );
  const found = new Map<number, Instance>();
  for (let block = FIRST_BLOCK; block < blocks.kind.length && found.size < MOST_INSTANCES; block++)
    for (const offset of offsets[blocks.label[block]]?.slice(0, MOST_INSTANCES) ?? []) {
      const address = blocks.base[block] + offset;
      if (!found.has(address)) found.set(address, { block, address, type });
    }
  return [...found.values()];
}

function graphIn(evidence: Evidence, map: Instance, storage: Storage, isWalked: boolean) {
  const quiet = evidence.stepsOf(map);
  // A destructor may have emptied it by its last step.
  const steps = [...quiet, Math.max(quiet[quiet.length - 1] - 1, 0)];
  const { holder, target } = storage;
  const seen = new Set<string>();
  for (const step of steps) {
    const memory = evidence.memoryAt(step);
    for (const [key, at] of elementsByKey(memory, map.address, map.type, target.type)) {
      seen.add(key);
      for (const edge of readContainer(memory, at + holder.offset, holder.type, MOST_KEYS)?.elements ?? [])
        seen.add(keyAt(memory, edge + target.offset, target.type));
    }
  }
  const keys = [...seen].toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
  if (keys.length > MOST_KEYS) return undefined;
  const edges = fullestOf(steps, (step) => keyedMemory(evidence.memoryAt(step), map, storage, keys));
  const reading = readingOf(storage, edges);
  const loops = edges.filter(({ from, to }) => from === to).length;
  const isLikely = isWalked
    ? loops * 2 < edges.length
    : !reading.isDirected && loops === 0 && edges.length > 2;
  return isLikely && areEdges(edges) ? { ...reading, first: 0, end: keys.length, keys } : undefined;
}
