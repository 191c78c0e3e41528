import { plural } from "../../../core/memory/fault.ts";
import type { CType } from "../../../core/memory/types.ts";
import { piecesOf } from "../../../core/trace/replay/freeList.ts";
import type { PoolReading } from "../../../core/trace/shape.ts";
import type { Cell, Link, Look, Row, View } from "../../model.ts";
import { FREE_LIMIT } from "../../read/chains.ts";
import { addressOfVariable, nodeOfVariable } from "../../read/frames.ts";
import { shorten } from "../../read/values.ts";
import { membersOf } from "../c/read/members.ts";
import type { Line } from "../c/read/objects.ts";
import { binaryForest } from "./binaryForest.ts";
import { type IndexedList, PoolCells } from "./poolCells.ts";
import { type Depiction, Elements, FIRST_TWIN, type Stored } from "./twins.ts";

const MOST_VALUES = 4;

type Head = Pick<Line, "node" | "name" | "address" | "type">;

const twinOf = (cell: number) => FIRST_TWIN + cell;

/** A pool whose cells go by index: the lists or trees in use, what is lost, and the grey free list. */
export function poolOf(stored: Stored, shape: PoolReading): Depiction[] {
  const { freeList, next, children, isCarvedOnDemand } = shape;
  if (!freeList?.indexed) return [];
  const list = { ...freeList, indexed: freeList.indexed };
  const { reading, table } = stored;
  const { snapshot, objects } = reading;
  const { store, stride, companions } = list.indexed;
  const elements = new Elements(stored);
  const heads = headsOf(stored, list);
  const pool = new PoolCells(snapshot, list, shape, elements, heads);
  const { free, inUse } = pool;
  const rows = (next ? pool.chains() : []).map(({ cells, isRing }): Row => ({
    key: `list ${twinOf(Math.min(...cells))}`,
    nodes: cells.map(twinOf),
    isRing,
  }));

  const linkAt = (address: number, type: CType): Link => {
    const cell = pool.namedAt(address, type);
    const target = cell
      ? ({ state: "points", node: twinOf(cell) } as const)
      : ({ state: snapshot.memory.isSet(address, type.size) ? "null" : "unset" } as const);
    return { ...target, role: "next", address, size: type.size };
  };
  const branchesOf = (cell: number) =>
    children?.flatMap(({ offset, type }): Link[] => {
      const link = linkAt(cell + offset, type);
      return link.state === "points" && (isCarvedOnDemand || pool.isWritten(cell))
        ? [{ ...link, role: "child" }]
        : [];
    });
  const variableLook = ({ name, address, type }: Head): Look => ({
    name,
    variable: shorten(name, 14),
    cells: [{ address, type, text: "", link: linkAt(address, type) }],
    tone: "plain",
  });

  const lists: Depiction = {
    view: {
      kind: "lists",
      key: `pool ${table.key}`,
      tables: [
        table.key,
        ...objects.arrays
          .filter((array) => companions.some(({ address }) => address === array.address))
          .map(({ key }) => key),
      ],
      rows: [
        ...rows,
        { key: `free ${table.key}`, nodes: [...free].map(twinOf), limit: FREE_LIMIT + 1 },
      ].filter(({ nodes }) => nodes.length > 0),
      summary: `${table.title} is a pool with ${inUse.size} in use and ${free.size} free.`,
    },
    heads: heads.map(({ node }) => node),
    twinsOf(node) {
      const cell = node < FIRST_TWIN ? pool.around(addressOfVariable(node) ?? NaN) : undefined;
      return cell === undefined ? [] : [twinOf(cell)];
    },
    look(node) {
      const head = heads.find((line) => line.node === node);
      if (head) return variableLook(head);
      const cell = node - FIRST_TWIN;
      if (elements.at(cell) === undefined) return undefined;
      const link = free.has(cell) ? list.link : next;
      const [isLost, lossNote] = [pool.isLost(cell), pool.lossNote(cell)];
      const index = (cell - store.address) / stride;
      const values = partsOf(list, cell)
        .filter(({ address }) =>
          [link, ...(children ?? [])].every((each) => address !== cell + (each?.offset ?? NaN)),
        )
        .slice(0, MOST_VALUES)
        .map(({ address, type, name }): Cell => ({
          ...elements.cell(0, { offset: address - store.address, type }),
          name,
        }));
      const arrow = link && {
        address: cell + link.offset,
        type: link.type,
        text: "",
        link: linkAt(cell + link.offset, link.type),
      };
      return {
        name: `${table.title}[${index}]${values.length > 0 ? ` {${values.map(({ text }) => text).join(", ")}}` : ""}`,
        sameAs: nodeOfVariable(cell),
        extent: { address: cell, size: list.cellSize },
        ...(arrow
          ? { cells: [...values, arrow], caption: `[${index}] ${lossNote}`.trim() }
          : {
              cells: values.slice(0, 1),
              links: branchesOf(cell),
              aside: [{ name: "index", address: cell, text: `[${index}]` }],
              caption: lossNote,
            }),
        tone: isLost ? "red" : inUse.has(cell) ? (table.tone === "grey" ? "blue" : table.tone) : "grey",
        style: isLost ? "dashed" : undefined,
      };
    },
  };
  if (!children) return [lists];
  const forest = binaryForest([...inUse].map(twinOf), (node) => pool.onwards(node - FIRST_TWIN).map(twinOf));
  const summary = `Its cells in use make ${plural(inUse.size - forest.edges.size, "tree")}.`;
  const view: View = { kind: "trees", key: `trees ${table.key}`, tables: [], forest, summary };
  return [{ view, look: () => undefined, twinsOf: () => [] }, lists];
}

/** The lasting integers that index the store, and count no loop. The free list's own head comes first. */
function headsOf({ reading }: Stored, list: IndexedList): Head[] {
  const { frames, objects, snapshot } = reading;
  const indices = new Set(
    snapshot.recording.usage.indices.flatMap(({ index: { at }, loop }) =>
      at.kind === "variable" && !loop ? `${at.id} ${at.offset}` : [],
    ),
  );
  const lines = frames.flatMap((frame) => (frame.isLasting ? (objects.lines.get(frame) ?? []) : []));
  const isIndex = ({ id, address, variable, type }: Line) =>
    type.kind === "int" && indices.has(`${id} ${address - (variable?.address ?? address)}`);
  const { store, stride, otherHead } = list.indexed;
  const other = store.address + (otherHead ?? NaN) * stride + list.link.offset;
  const otherName = list.headName.replace(/\[\d+]/, `[${otherHead}]`);
  return [
    lines.find(({ address }) => address === list.head) ?? {
      node: FIRST_TWIN + list.head,
      name: list.headName,
      address: list.head,
      type: list.headType,
    },
    ...(other ? [{ node: FIRST_TWIN + other, name: otherName, address: other, type: list.link.type }] : []),
    ...lines.filter((line) => line.address !== list.head && isIndex(line)),
  ];
}

/** The scalars of a cell, in its store and in each parallel array. */
function partsOf(list: IndexedList, cell: number): { address: number; type: CType; name?: string }[] {
  const { store, companions } = list.indexed;
  return piecesOf(list, cell).flatMap(({ address, size }, piece) => {
    const { element, name } = [store, ...companions][piece];
    if (element.kind === "struct")
      return membersOf(element).map((member) => ({ ...member, address: address + member.offset }));
    const type = element.kind === "array" ? element.element : element;
    return Array.from({ length: Math.min(size / type.size, MOST_VALUES + 1) }, (_, word) => ({
      address: address + word * type.size,
      type,
      name: companions.length > 0 ? shorten(name, 10) : undefined,
    }));
  });
}
