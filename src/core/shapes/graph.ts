import { type CType, isArithmetic, namedFields, type StructType } from "../memory/types.ts";
import { containerIn, readContainer } from "../trace/replay/containers.ts";
import type { EdgeStorage, GraphReading, Reading } from "../trace/shape.ts";
import { constantOf } from "./evidence/code.ts";
import { edgesFrom, type GraphMemory, liveSizesAt, structsAt } from "./edges.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { shareAny } from "./evidence/flows.ts";
import { chainOf, type Guess, guessStorage, numbersIn } from "./graphStorage.ts";

/** Of a larger graph, only this many vertices are read to check it. */
const MOST_READ = 64;
const MOST_MARKS = 3;

export function asGraph(evidence: Evidence, subject: Subject): GraphReading | undefined {
  const guesses = [
    ...(evidence.containers?.guessContainers(evidence, subject) ?? []),
    guessStorage(evidence, subject),
  ];
  const graphs = guesses.flatMap((guess) =>
    guess && isBorneOut(evidence, subject, guess) ? graphOver(evidence, subject, guess.storage) : [],
  );
  // Small weights can pass for vertices, but seldom so that each edge has its reverse.
  return graphs.find(({ isDirected }) => !isDirected) ?? graphs[0];
}

function isBorneOut(evidence: Evidence, subject: Subject, { storage, isDoubtful }: Guess): boolean {
  const { edges } = graphIn(evidence, subject, storage);
  const isInRange = edges.every(([, to]) => storage.form === "edges" || to < subject.length);
  const loops = edges.filter(([from, to]) => from === to).length;
  if (storage.form === "containers" && !(isInRange && evidence.containers?.areEdges(edges, isDoubtful)))
    return false;
  if (storage.form === "lists" && isIndexOfOneList(edges)) return false;
  if (storage.form === "matrix" && !isSquare(evidence, subject)) return false;
  return isDoubtful ? edges.length >= 3 && loops === 0 && isInRange : loops * 2 <= edges.length;
}

/** A cache finds each node of one list by its key. So each row starts at its own node, and goes on as another row. */
function isIndexOfOneList(edges: GraphReading["edges"]): boolean {
  const rowOf = (vertex: number) => edges.flatMap(([from, to]) => (from === vertex ? to : []));
  const rows = [...new Set(edges.map(([from]) => from))].map((vertex) => ({ vertex, row: rowOf(vertex) }));
  return (
    rows.length > 1 &&
    rows.every(
      ({ vertex, row: [first, ...rest] }) => first === vertex && rest.join() === rowOf(rest[0]).join(),
    )
  );
}

/** How long the containers in an array are at its end. A vector's spare capacity holds none. */
function rowLengths(evidence: Evidence, subject: Subject): number[] {
  const { address, element, length } = subject;
  const memory = evidence.memoryAt(evidence.stepsOf(subject).at(-1) ?? 0);
  return Array.from(
    { length },
    (_, row) => readContainer(memory, address + row * element.size, element, 0)?.size ?? [],
  ).flat();
}

/** The type of a vector of vectors does not tell its shape. */
function isSquare(evidence: Evidence, subject: Subject): boolean {
  if (!containerIn(subject.element)) return true;
  const lengths = rowLengths(evidence, subject);
  return lengths.every((length) => length === lengths.length);
}

export function graphOver(evidence: Evidence, given: Subject, storage: EdgeStorage): GraphReading {
  const rows = containerIn(given.element) && rowLengths(evidence, given).length;
  const subject = { ...given, length: rows || given.length };
  const reading = graphIn(evidence, subject, storage);
  const isNearlyFull =
    storage.form !== "edges" && (subject.length <= reading.end + 1 || reading.end >= MOST_READ);
  const end =
    isNearlyFull && (reading.first === 0 || reading.end >= MOST_READ) ? subject.length : reading.end;
  return { ...reading, end, marks: marksOf(evidence, subject, storage, end) };
}

/** The graph at whichever of these steps it has the most edges. */
export function fullestGraph(
  storage: EdgeStorage,
  steps: number[],
  graphAt: (step: number) => GraphMemory,
): GraphReading {
  const edges = steps
    .map((step) => {
      const graph = graphAt(step);
      const vertices = graph.storage.form === "edges" ? MOST_READ : Math.min(graph.count, MOST_READ);
      return Array.from({ length: vertices }, (_, vertex) => edgesFrom(graph, vertex)).flat();
    })
    .reduce((most, each) => (each.length > most.length ? each : most), []);
  const pairs = new Set(edges.map(({ from, to }) => `${from} ${to}`));
  const mirrored = edges.filter(({ from, to }) => pairs.has(`${to} ${from}`)).length;
  const vertices = edges.flatMap(({ from, to }) => [from, to]);
  return {
    kind: "graph",
    storage,
    first: Number(vertices.length > 0 && !vertices.includes(0)),
    end: vertices.reduce((most, vertex) => Math.max(most, vertex + 1), 0),
    isDirected: mirrored < edges.length * 0.6,
    isWeighted: edges.some(({ weight = 1 }) => weight !== 1 && weight !== 0),
    edges: edges.map(({ from, to }) => [from, to]),
    marks: [],
  };
}

function graphIn(evidence: Evidence, subject: Subject, storage: EdgeStorage): GraphReading {
  const { address, element, length } = subject;
  const counts = evidence.subjects.find(
    ({ identity }) => storage.form === "rows" && identity === storage.counts,
  );
  return fullestGraph(storage, evidence.stepsOf(subject), (step) => {
    const memory = evidence.memoryAt(step);
    return {
      memory,
      storage,
      element,
      count: length,
      addressOf: (index) => address + index * element.size,
      indexOf: (at) => (at - address) / element.size,
      sizeOf: liveSizesAt(evidence.recording, step),
      lengthOf:
        counts &&
        ((vertex) => Number(memory.read(counts.address + vertex * counts.element.size, counts.element))),
    };
  });
}

/** The arrays of numbers that are written at a vertex of this graph. */
function marksOf(
  evidence: Evidence,
  graph: Subject,
  storage: EdgeStorage,
  end: number,
): GraphReading["marks"] {
  const { flows, holders, subjects } = evidence;
  const exact = { isExact: true };
  const isNeighbour =
    storage.form === "containers" ? evidence.containers?.neighbourTest(evidence, graph) : undefined;
  const vertices = new Set(
    storage.form === "edges" && graph.element.kind === "struct"
      ? [storage.from, storage.to].map(({ offset }) => holders.member(graph.element as StructType, offset))
      : graph.accesses.flatMap(({ index, column, mode }) =>
          mode === "read" || isNeighbour
            ? [index, column ?? index].flatMap((term) => flows.mentionedIn(term))
            : [],
        ),
  );
  const node = chainOf(graph.element)?.node;
  if (node && storage.form === "lists") vertices.add(holders.member(node, storage.target.offset));
  return subjects
    .flatMap(({ identity, element, length, accesses }) => {
      const writes = accesses.filter(
        ({ mode, index }) =>
          (mode === "write" || mode === "update") &&
          (shareAny(flows.originsOf(index, exact).holders, vertices) || isNeighbour?.(index)),
      );
      const isCounts = storage.form === "rows" && identity === storage.counts;
      if (!isArithmetic(element) || length < end || writes.length === 0 || isCounts) return [];
      return [
        {
          array: identity,
          isFlag: writes.every(({ value }) => [0, 1, 2].includes(constantOf(value) ?? NaN)),
        },
      ];
    })
    .slice(0, MOST_MARKS);
}

/** A struct with a list or an array of pointers to its own kind is a vertex, unless the pointers make a tree. */
export function asGraphOfStructs(evidence: Evidence, struct: StructType): Reading | undefined {
  const storage = pointerStorage(struct);
  if (!storage) return undefined;
  let hasGaps = false;
  const reading = fullestGraph(storage, evidence.quietSteps, (step) => {
    const addresses = structsAt(evidence.recording, struct, step, MOST_READ);
    const memory = evidence.memoryAt(step);
    hasGaps ||= addresses.some((address) => evidence.containers?.holdsNull(memory, address, storage));
    return {
      memory,
      storage,
      element: struct,
      count: addresses.length,
      addressOf: (index) => addresses[index],
      indexOf: (address) => addresses.indexOf(address),
      sizeOf: liveSizesAt(evidence.recording, step),
    };
  });
  const { edges } = reading;
  const targets = new Set(edges.map(([, to]) => to));
  const vertices = new Set(edges.flat());
  const isTree = targets.size === edges.length && targets.size < vertices.size;
  // Stale pointers in a B-tree, and the levels of a skip list, share targets too, but never lead back.
  const leadsBack = edges.some(([from, to]) => edges.some(([back, forth]) => back === to && forth === from));
  const listsEdges = storage.form === "lists" || (storage.form === "containers" && !hasGaps);
  const isGraph = !isTree && edges.length > 0 && (listsEdges || leadsBack);
  // Beside a container of children, a link such as `parent` does not make the nodes a list.
  const isWhole = storage.form === "containers" && edges.length > 1 && vertices.size === edges.length + 1;
  if (isTree && edges.length > 0 && (!struct.links || isWhole)) return { kind: "tree", storage };
  return isGraph ? { ...reading, first: 0 } : undefined;
}

/** How a struct would keep its edges, if it were a vertex. */
export function pointerStorage(vertex: StructType): EdgeStorage | undefined {
  const isVertex = ({ type }: { type: CType }) => type.kind === "pointer" && type.target === vertex;
  for (const field of namedFields(vertex)) {
    const { type, offset } = field;
    if (type.kind === "array" && isVertex({ type: type.element }))
      return {
        form: "neighbours",
        offsets: Array.from({ length: type.length ?? 0 }, (_, index) => offset + index * 8),
      };
    if (type.kind === "pointer" && isVertex({ type: type.target })) return { form: "block", offset };
    const edge = containerIn(type)?.element;
    const parts = edge?.kind === "struct" ? namedFields(edge) : edge ? [{ offset: 0, type: edge }] : [];
    const far = parts.findLast(isVertex);
    if (edge && far) {
      const weight = containerIn(type)?.isMap ? undefined : numbersIn(edge)[0];
      return {
        form: "containers",
        holder: { offset, type },
        target: { offset: far.offset, type: far.type },
        weight,
      };
    }
    const chain = isVertex(field) ? undefined : chainOf(type);
    const target = chain && namedFields(chain.node).findLast(isVertex);
    if (chain && target)
      return {
        form: "lists",
        head: offset + chain.head,
        next: chain.next,
        target: { offset: target.offset, type: target.type },
        weight: numbersIn(chain.node)[0],
      };
  }
  return undefined;
}
