import type { Term } from "../../language/check/program.ts";
import { FIRST_BLOCK } from "../../memory/pointer.ts";
import type { CType, StructType } from "../../memory/types.ts";
import { containerIn, readContainer } from "../../trace/replay/containers.ts";
import type { Shape } from "../../trace/shape.ts";
import type { Evidence } from "../evidence/evidence.ts";
import type { Override } from "../overrides.ts";
import type { Helpers } from "../recognise.ts";
import { areEdges, type Storage, storagesIn } from "./adjacency.ts";
import { copiesOf, isAddition, isLibraryCall } from "./copies.ts";
import {
  elementsByKey,
  entryOf,
  identityOfMap,
  isSameType,
  keyAt,
  type KeyedGraph,
  keyedMemory,
  MOST_KEYS,
} from "./keyed.ts";

// A map whose values are containers of its own keys may be a graph, or may only group things. It is a graph if what
// it holds is looked up in it again, or if every edge has its reverse.

interface Instance {
  block: number;
  address: number;
  type: CType;
}

const LOOKS_UP = /(\[]|\bat|find|count|insert)$/;
const MOST_INSTANCES = 4;

export function graphsInMaps(evidence: Evidence, overrides: Override[], helpers: Helpers): Shape[] {
  const names = [...helpers.showableNames(evidence.recording.variables)];
  return [...new Set(names.map(([, type]) => type))].flatMap((type) => {
    const [key, value] = entryOf(type);
    const isKey = (other: CType) =>
      isSameType(other, key.type) && (other.kind === "int" || containerIn(other)?.storage === "text");
    const storages = value ? storagesIn(value, isKey) : [];
    if (type.kind !== "struct" || storages.length === 0) return [];
    const own = names.flatMap(([name, each]) => (each === type ? name : []));
    const { kind } = overrides.findLast(({ name }) => own.some((each) => helpers.isNamed(name, each))) ?? {};
    const { isWalked, cursors } = walkOf(evidence, type, isKey);
    return instancesOf(evidence, type, helpers).flatMap((map): Shape[] => {
      // Weights taken for vertices would add many of them.
      const [graph] = storages
        .flatMap((storage) => graphIn(evidence, map, storage, isWalked || kind === "graph", helpers) ?? [])
        .toSorted((a, b) => a.end - b.end);
      const reading: KeyedGraph | { kind: "plain" } =
        kind && kind !== "graph" ? { kind: "plain" } : { ...graph, cursors };
      return graph
        ? [
            {
              ...reading,
              name: own.find((name) => !name.startsWith("this->")) ?? own[0],
              array: identityOfMap(map),
            },
          ]
        : [];
    });
  });
}

/** Whether the code looks up a neighbour in a map of this type, and the variables that it looks up. */
function walkOf(
  { code, recording }: Evidence,
  map: StructType,
  isKey: (type: CType) => boolean,
): { isWalked: boolean; cursors: number[] } {
  const calls = code.flatMap(({ term, parent }) =>
    isLibraryCall(term) && LOOKS_UP.test(term.callee.name)
      ? { term, parent, key: term.args[term.args.length - 1] }
      : [],
  );
  const own = calls.filter(({ term }) => {
    const self = term.callee.params[0]?.type;
    return self?.kind === "pointer" && [map, ...(map.bases ?? [])].some((each) => each === self.target);
  });
  const isNeighbour = copiesOf(code, new Set(own.map(({ term }) => term)));
  const cursors = calls
    .filter((call) => own.includes(call) || isNeighbour(call.key))
    .flatMap(({ key }) => variableIn(key) ?? [])
    .filter((id) => {
      const { type } = recording.variables[id];
      return isKey(type.kind === "pointer" ? type.target : type);
    });
  return { isWalked: own.some(({ parent, key }) => isNeighbour(key) && !isAddition(parent)), cursors };
}

/** The variable that is passed by reference, or the reference that is passed on. */
function variableIn(term: Term): number | undefined {
  if (term.kind === "convert") return variableIn(term.operand);
  if (term.kind !== "address" && term.kind !== "load") return undefined;
  return term.place.kind === "variable" ? term.place.variable.id : variableIn(term.place.pointer);
}

function instancesOf(
  { recording: { labels, blocks } }: Evidence,
  type: StructType,
  { offsetsOf }: Helpers,
): Instance[] {
  const offsets = labels.map((label) => (label.isTemporary ? [] : offsetsOf(type, label.type)));
  const found = new Map<number, Instance>();
  for (let block = FIRST_BLOCK; block < blocks.kind.length && found.size < MOST_INSTANCES; block++)
    for (const offset of offsets[blocks.label[block]]?.slice(0, MOST_INSTANCES) ?? []) {
      const address = blocks.base[block] + offset;
      if (!found.has(address)) found.set(address, { block, address, type });
    }
  return [...found.values()];
}

function graphIn(
  evidence: Evidence,
  map: Instance,
  storage: Storage,
  isWalked: boolean,
  { fullestGraph }: Helpers,
) {
  const quiet = evidence.stepsOf(map);
  // A destructor may have emptied it by its last step.
  const steps = [...quiet, Math.max(quiet[quiet.length - 1] - 1, 0)];
  const { holder, target } = storage;
  const seen = new Set<string>();
  for (const step of steps) {
    const memory = evidence.memoryAt(step);
    for (const [key, at] of elementsByKey(memory, map, target.type)) {
      seen.add(key);
      for (const edge of readContainer(memory, at + holder.offset, holder.type, MOST_KEYS)?.elements ?? [])
        seen.add(keyAt(memory, edge + target.offset, target.type));
    }
  }
  const keys = [...seen].toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
  if (keys.length > MOST_KEYS) return undefined;
  const reading = fullestGraph(storage, steps, (step) =>
    keyedMemory(evidence.memoryAt(step), map, storage, keys),
  );
  const { edges } = reading;
  const loops = edges.filter(([from, to]) => from === to).length;
  const isLikely = isWalked
    ? loops * 2 < edges.length
    : !reading.isDirected && loops === 0 && edges.length > 2;
  return isLikely && areEdges(edges) ? { ...reading, first: 0, end: keys.length, keys } : undefined;
}
