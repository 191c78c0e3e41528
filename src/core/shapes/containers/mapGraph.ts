import { FIRST_BLOCK } from "../../memory/pointer.ts";
import { type CType, type StructType, typeName } from "../../memory/types.ts";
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

const LOOKS_UP = /(\[]|\bat|find|count)$/;
const MOST_INSTANCES = 4;

export function graphsInMaps(evidence: Evidence, overrides: Override[], helpers: Helpers): Shape[] {
  const names = [...helpers.showableNames(evidence.recording.variables)];
  return [...new Set(names.map(([, type]) => type))].flatMap((type) => {
    const [key, value] = entryOf(type);
    const isKey = (other: CType) =>
      typeName(other) === typeName(key.type) &&
      (other.kind === "int" || containerIn(other)?.storage === "text");
    const storages = value ? storagesIn(value, isKey) : [];
    if (type.kind !== "struct" || storages.length === 0) return [];
    const own = names.flatMap(([name, each]) => (each === type ? name : []));
    const { kind } = overrides.findLast(({ name }) => own.some((each) => helpers.isNamed(name, each))) ?? {};
    const isWalked = isWalkedIn(evidence, type);
    return instancesOf(evidence, type, helpers).flatMap((map): Shape[] => {
      // Weights taken for vertices would add many of them.
      const [graph] = storages
        .flatMap((storage) => graphIn(evidence, map, storage, isWalked || kind === "graph", helpers) ?? [])
        .toSorted((a, b) => a.end - b.end);
      const reading: KeyedGraph | { kind: "plain" } = kind && kind !== "graph" ? { kind: "plain" } : graph;
      return graph ? [{ ...reading, name: own[own.length - 1], array: identityOfMap(map) }] : [];
    });
  });
}

/** Whether the code looks up a neighbour in a map of this type. */
function isWalkedIn({ code }: Evidence, map: StructType): boolean {
  const lookUps = code.flatMap(({ term, parent }) => {
    if (!isLibraryCall(term) || !LOOKS_UP.test(term.callee.name)) return [];
    const self = term.callee.params[0]?.type;
    return self?.kind === "pointer" && [map, ...(map.bases ?? [])].some((each) => each === self.target)
      ? { term, parent }
      : [];
  });
  const isNeighbour = copiesOf(code, new Set(lookUps.map(({ term }) => term)));
  return lookUps.some(
    ({ term: { args }, parent }) => isNeighbour(args[args.length - 1]) && !isAddition(parent),
  );
}

function instancesOf(
  { recording: { labels, blocks } }: Evidence,
  type: StructType,
  { offsetsOf }: Helpers,
): Instance[] {
  const offsets = labels.map((label) => (label.isTemporary ? [] : offsetsOf(type, label.type)));
  const found = new Map<number, Instance>();
  for (let block = FIRST_BLOCK; block < blocks.kind.length && found.size < MOST_INSTANCES; block++)
    for (const offset of offsets[blocks.label[block]] ?? []) {
      const address = blocks.base[block] + offset;
      if (!found.has(address)) found.set(address, { block, address, type });
    }
  return [...found.values()].slice(0, MOST_INSTANCES);
}

function graphIn(
  evidence: Evidence,
  map: Instance,
  storage: Storage,
  isWalked: boolean,
  { fullestGraph }: Helpers,
) {
  // A destructor may have emptied it by its last step.
  const steps = evidence.stepsOf(map).flatMap((step) => [step - 1, step]);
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
  const keys = [...seen];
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
