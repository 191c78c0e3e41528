import { BlockKind } from "../memory/blocks.ts";
import { type CType, type StructType } from "../memory/types.ts";
import type { FreeList, Reading, Shape } from "../trace/shape.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { asGraph, asGraphOfStructs, fullestGraph, graphOver } from "./graph.ts";
import { storageByType } from "./graphStorage.ts";
import { asTableOfEntries, asTableOfKeys, hashTableOver } from "./hashTable.ts";
import { asHeap, heapOver, keyOf } from "./heap.ts";
import { asForest, asIndexList } from "./indexLinks.ts";
import { embeddedLinks, linksAs, linksOf, offsetsOf } from "./links.ts";
import { isNamed, type Override, showableNames } from "./overrides.ts";
import { poolOver } from "./pool.ts";
import { asRingBuffer, ringOver } from "./ringBuffer.ts";
import { isBeingSorted } from "./sorting.ts";

// Tells which structures a run holds. In goes the evidence of a lowered program and its recording, and out come shapes.
// Each is decided once for the whole run, so a tree is still a tree in mid-rotation, and never from a name.
//
// The folder `evidence` gathers what there is to go by: which code indexed which arrays, and where its
// values come from. Each recogniser then has a file. A wrong reading is worse than none, so
// each asks for the one thing that its look-alikes never do.

/** The first that accepts an array has it. */
const RECOGNISERS: ((evidence: Evidence, subject: Subject) => Reading | undefined)[] = [
  asHeap,
  asTableOfKeys,
  asRingBuffer,
  asTableOfEntries,
  asForest,
  asGraph,
  asIndexList,
];

/** `containers` is given these, since importing them would move them into a chunk of their own, which C loads too. */
const helpers = { fullestGraph, isNamed, offsetsOf, showableNames };

export type Helpers = typeof helpers;

/** It also notes on each linked struct's type what its links are for. */
export function recognise(evidence: Evidence, overrides: Override[], freeLists: FreeList[]): Shape[] {
  const linked = linkedShapes(evidence, overrides);
  const arrays = evidence.subjects.flatMap((subject): Shape[] => {
    const names = [subject.path, ...subject.accesses.map(({ text }) => text)].filter(Boolean);
    const override = overrides.findLast(
      ({ name }) =>
        (subject.path ? [subject.path] : names).some((each) => isNamed(name, each)) ||
        (name.includes("->") && names.includes(name)),
    );
    // A pool's links can look like a forest's, and a store that doubles like a heap.
    const isStore = freeLists.some(
      ({ indexed }) => indexed?.store.identity === subject.identity || indexed?.store.name === names[0],
    );
    const isCompanion = freeLists.some(({ indexed }) =>
      indexed?.companions.some(({ identity }) => identity === subject.identity),
    );
    const found = (isStore ? [asIndexList] : isCompanion ? [] : RECOGNISERS).reduce<Reading | undefined>(
      (first, recogniser) => first ?? recogniser(evidence, subject),
      undefined,
    );
    const reading =
      override && override.kind !== found?.kind ? forced(evidence, subject, override.kind) : found;
    const shared = { name: names[0] ?? "", array: subject.identity };
    if (reading) return [{ ...reading, ...shared }];
    return [{ kind: "plain", isSorted: !override && isBeingSorted(evidence, subject), ...shared }];
  });
  // The chains of a hash table or a graph are its storage, not lists of their own.
  const isChained = (struct: StructType | undefined) =>
    evidence.subjects.some(
      ({ identity, element }) =>
        arrays.some(({ array, kind }) => array === identity && (kind === "graph" || kind === "hash-table")) &&
        struct &&
        pointsTo(element, struct),
    );
  const isEdgeOfStructs = (struct: StructType | undefined) =>
    linked.some(
      (shape) =>
        "storage" in shape &&
        struct &&
        shape.struct !== struct &&
        shape.struct &&
        pointsTo(shape.struct, struct),
    );
  // An array of edges does not say whether they run both ways. Union-find treats them so.
  if (arrays.some(({ kind }) => kind === "forest"))
    for (const shape of arrays)
      if (shape.kind === "graph" && shape.storage.form === "edges") shape.isDirected = false;
  // The first shape of an array or a struct is the one that is drawn.
  return [
    ...freeLists.map((list) => poolOver(evidence, list)),
    ...linked.filter(({ struct }) => !isChained(struct) && !isEdgeOfStructs(struct)),
    ...arrays,
    ...(evidence.containers?.graphsInMaps(evidence, overrides, helpers) ?? []),
  ];
}

function forced(evidence: Evidence, subject: Subject, kind: Override["kind"]): Reading | undefined {
  const link = keyOf(subject);
  const isIndexedTwice = subject.accesses.some(({ column, mode }) => column && mode !== "read");
  const storage =
    (isIndexedTwice ? undefined : evidence.containers?.containerStorages(subject)[0]) ??
    storageByType(subject);
  switch (kind) {
    case "heap":
    case "tree":
      return heapOver(evidence, subject);
    case "ring-buffer":
      return ringOver(evidence, subject);
    case "hash-table":
      return hashTableOver(evidence, subject);
    case "graph":
      return storage && graphOver(evidence, subject, storage);
    case "forest":
      return link.type.kind === "int" ? { kind, link, rootsAreZero: false } : undefined;
    case "list":
      return link.type.kind === "int" ? { kind, link } : undefined;
    case "pool":
    case "plain":
      return undefined;
  }
}

function linkedShapes(evidence: Evidence, overrides: Override[]): Shape[] {
  const { labels, blocks, variables } = evidence.recording;
  const structs = new Set<StructType>();
  const collect = (type: CType | undefined) => {
    if (type?.kind === "array" || type?.kind === "pointer")
      collect(type.kind === "array" ? type.element : type.target);
    if (type?.kind !== "struct" || structs.has(type)) return;
    structs.add(type);
    for (const field of type.fields) collect(field.type);
  };
  for (const { type } of [...labels, ...variables]) collect(type);
  for (const struct of structs) {
    const links = linksOf(evidence, struct);
    if (links) struct.links = links;
  }
  for (const struct of structs) {
    // A list whose links are in a base class runs one way through all its nodes, its sentinel too.
    const inherited = struct.bases?.find((base) => base.links?.prev !== undefined)?.links;
    const links = inherited ?? (struct.links ? undefined : embeddedLinks(struct));
    if (links) struct.links = links;
  }

  const names = [
    ...showableNames(
      variables.toSorted(
        (a, b) => Number(b.storage === "global") - Number(a.storage === "global") || b.line - a.line,
      ),
    ),
  ];
  const made = new Set<number>();
  for (let block = 0, last = -1; block < blocks.label.length; block++)
    if (blocks.label[block] !== last && blocks.kind[block] !== BlockKind.none)
      made.add((last = blocks.label[block]));
  const exists = (struct: StructType) =>
    [...made].some((label) => offsetsOf(struct, labels[label].type).length > 0);
  const lastingNames = [...showableNames(variables.filter(({ id }) => evidence.holders.lasting(`v${id}`)))];
  return [...structs].filter(exists).flatMap((struct): Shape[] => {
    const leading = [...lastingNames, ...names]
      .filter(([name, type]) => name !== "this" && type.kind === "pointer" && type.target === struct)
      .map(([name]) => name);
    const shared = { name: leading[0] ?? struct.name.replace(/^struct /, ""), struct };
    const { kind } = overrides.findLast(({ name }) => leading.some((each) => isNamed(name, each))) ?? {};
    if (kind === "plain") {
      delete struct.links;
      return [{ kind, ...shared }];
    }
    if (kind === "list" || kind === "tree") struct.links = linksAs(kind, struct);
    const graph = kind === undefined || kind === "graph" ? asGraphOfStructs(evidence, struct) : undefined;
    if (graph && "storage" in graph && graph.storage?.form !== "lists") delete struct.links;
    if (graph) return [{ ...graph, ...shared }];
    const isOnlyLinks = [...structs].some(
      (outer) => outer.links?.entry !== undefined && outer.fields.some(({ type }) => type === struct),
    );
    return struct.links && !isOnlyLinks
      ? [{ kind: struct.links.children.length > 0 ? "tree" : "list", ...shared }]
      : [];
  });
}

function pointsTo(type: CType, struct: StructType): boolean {
  return type.kind === "struct"
    ? type.fields.some((field) => field.type.kind === "pointer" && pointsTo(field.type, struct))
    : type.kind === "pointer" && type.target === struct;
}
