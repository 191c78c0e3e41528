import { addressOf } from "../../../core/memory/pointer.ts";
import { type Edge, edgesFrom } from "../../../core/shapes/edges.ts";
import type { GraphReading, Shape } from "../../../core/trace/shape.ts";
import type { Cell, Link, Tag } from "../../model.ts";
import { addressOfVariable, nodeOfVariable } from "../../read/frames.ts";
import { shorten } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import { chipOf } from "../c/chips.ts";
import type { Reading } from "../c/read/reading.ts";
import { type Depiction, FIRST_TWIN, type Stored } from "./twins.ts";
import { firstVertexOf, keyText, memoryOf } from "./vertices.ts";

type Graph = Shape & GraphReading;

/** A distance this great stands for infinity. */
const INFINITE = 999;

/** A graph as vertices and edges. An edge that is stored both ways is one line, and any other is an arrow. */
export function graphOf(reading: Reading, graph: Graph, stored?: Stored): Depiction {
  const { snapshot, objects } = reading;
  const { memory } = snapshot;
  const { storage, struct, isWeighted } = graph;
  const keyed = snapshot.cpp?.keyedGraphOf(reading, graph, stored?.array);
  const source = keyed?.source ?? memoryOf(reading, graph, stored?.array);
  const [first, end] = stored ? [graph.first, graph.end] : [0, source.count];
  const base = firstVertexOf(snapshot, graph);
  const exists = (vertex: number | undefined): vertex is number =>
    vertex !== undefined && vertex >= first && vertex < end;

  const marks = graph.marks.flatMap(({ array, isFlag }) => {
    const found = objects.arrays.findLast(
      ({ identity, block }) => identity === array && (!block || snapshot.isLive(block)),
    );
    return found ? [{ array: found, isFlag }] : [];
  });
  const [flag, label] = [true, false].map((wanted) => marks.find(({ isFlag }) => isFlag === wanted)?.array);
  const markOf = ({ address, type: { element } }: ArrayObject, vertex: number): Cell =>
    reading.cell(address + vertex * element.size, element);
  const known = new Map<number, Edge[]>();
  const edgesOf = (vertex: number) =>
    known.get(vertex) ?? known.set(vertex, edgesFrom(source, vertex)).get(vertex) ?? [];
  const isEachBothWays = storage.form === "edges" && !graph.isDirected;
  // An edge of a list is in use while a pointer stands on its node.
  const standingOn = new Set(
    snapshot.innermost.slots.flatMap(({ address, type }) =>
      type.kind === "pointer" && memory.isSet(address, 8) ? [addressOf(memory.pointer(address))] : [],
    ),
  );
  const isFollowed = ({ address, size }: Edge) =>
    snapshot.isRead(address, size) ||
    (storage.form === "lists" && standingOn.has(address - storage.target.offset));

  const linksOf = (vertex: number) =>
    [...new Map(edgesOf(vertex).map((edge) => [edge.to, edge])).values()].flatMap((edge): Link[] => {
      const back = exists(edge.to)
        ? edgesOf(edge.to).find(({ to, weight }) => to === vertex && weight === edge.weight)
        : undefined;
      if (!exists(edge.to) || (back && edge.to <= vertex)) return [];
      const both = back ? [edge, back] : [edge];
      return [
        {
          state: "points",
          node: base + edge.to,
          role: "edge",
          address: edge.address,
          size: 0,
          key: `edge ${base + Math.min(vertex, edge.to)} ${Math.max(vertex, edge.to)}${!back && edge.to < vertex ? " back" : ""}`,
          isUndirected: back !== undefined || isEachBothWays,
          isWritten: both.some(({ address, size }) => snapshot.isWritten(address, size)),
          isOnPath: both.some(isFollowed),
          label:
            isWeighted && edge.weight !== undefined ? String(Number(edge.weight.toPrecision(4))) : undefined,
        },
      ];
    });
  const nameOf = (vertex: number) =>
    keyed?.nameOf(vertex) ||
    (struct && keyText(snapshot, struct, source.addressOf(vertex))) ||
    String(vertex);

  /** The vertices that a node of the storage or of a marking array stands for. */
  const verticesAt = (node: number, axis: Tag["axis"]): (number | undefined)[] => {
    const address = objects.startOf(node);
    const mark = marks.find(
      ({ array }) => address >= array.address && address < array.address + array.type.size,
    )?.array;
    if (mark) return [(address - mark.address) / mark.type.element.size];
    if (!stored) return [source.indexOf(address)];
    const [row, column] =
      (addressOfVariable(node) !== undefined && storage.form !== "edges" && stored.table.positionOf(node)) ||
      [];
    if (keyed) return [row === undefined ? row : source.indexOf(stored.array.elements?.[row] ?? NaN)];
    const across =
      storage.form === "matrix" && column !== undefined
        ? column - Number(stored.table.form === "jagged")
        : undefined;
    return axis === "column" ? [across] : axis === "row" ? [row] : [row, across];
  };

  const titleOf = ({ name, member, block }: ArrayObject) =>
    name || member || reading.pathTo(block)?.name || "marked";
  const filled = keyed?.filled?.title ?? (flag && titleOf(flag));
  const title = stored?.table.title ?? graph.name;
  return {
    view: {
      kind: "graph",
      key: `graph ${base}`,
      tables: [stored?.table, flag, label].flatMap((each) => each?.key ?? []),
      chip: stored ? undefined : chipOf(graph),
      vertices: Array.from({ length: end - first }, (_, rank) => base + first + rank),
      edges: graph.edges.map(([from, to]) => [base + from, base + to]),
      legend: [filled && `filled: ${filled}`, label && `second number: ${titleOf(label)}`]
        .filter(Boolean)
        .join(" · "),
      summary: `${title} is a ${graph.isDirected ? "directed " : ""}graph of ${end - first} vertices.`,
    },
    twinsOf: (node, axis) =>
      node < FIRST_TWIN
        ? verticesAt(node, axis)
            .filter(exists)
            .map((vertex) => base + vertex)
        : [],
    look(node) {
      const vertex = node - base;
      if (!exists(vertex)) return undefined;
      const address = source.addressOf(vertex);
      const [flagCell, labelCell] = [flag, label].map((array) => array && markOf(array, vertex));
      const isMarked = flagCell
        ? !/^(0|false|\?)$/.test(flagCell.text)
        : (keyed?.filled?.has(vertex) ?? true);
      const value = labelCell && {
        ...labelCell,
        text: Number(labelCell.text) >= INFINITE ? "∞" : shorten(labelCell.text, 5),
      };
      const links = linksOf(vertex);
      const neighbours = edgesOf(vertex)
        .filter(({ to }) => exists(to))
        .slice(0, 12)
        .map(({ to }) => nameOf(to));
      return {
        name: `${nameOf(vertex)}${neighbours.length > 0 ? `, to ${neighbours.join(" ")}` : ""}`,
        cells: [{ address, text: nameOf(vertex) }, ...(value ? [value] : [])],
        links,
        extent: { address: flagCell?.address ?? 0, size: flagCell?.type?.size ?? 0 },
        sameAs: storage.form === "edges" ? flagCell && nodeOfVariable(flagCell.address) : objects.at(address),
        tone: isMarked ? "blue" : "plain",
      };
    },
  };
}
