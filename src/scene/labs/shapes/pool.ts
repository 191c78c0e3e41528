import { BlockKind } from "../../../core/memory/blocks.ts";
import { plural } from "../../../core/memory/fault.ts";
import type { CType } from "../../../core/memory/types.ts";
import { cellNamed, filledCells, freeCells, piecesOf, valueAt } from "../../../core/trace/replay/freeList.ts";
import type { FreeList, PoolReading } from "../../../core/trace/shape.ts";
import type { Cell, Link, Look, Row, View } from "../../model.ts";
import { FREE_LIMIT } from "../../read/chains.ts";
import { addressOfVariable, nodeOfVariable } from "../../read/frames.ts";
import { shorten } from "../../read/values.ts";
import { membersOf } from "../c/read/members.ts";
import type { Line } from "../c/read/objects.ts";
import { binaryForest } from "./binaryForest.ts";
import { type Depiction, Elements, FIRST_TWIN, type Stored } from "./twins.ts";

const MOST_VALUES = 4;
const MOST_CELLS = 4096;

type Head = Pick<Line, "node" | "name" | "address" | "type">;
type Indexed = FreeList & { indexed: NonNullable<FreeList["indexed"]> };

/** A pool whose cells go by index: the lists or trees in use, what is lost, and the grey free list. */
export function poolOf(
  stored: Stored,
  { freeList, next, children, isCarvedOnDemand }: PoolReading,
): Depiction[] {
  if (!freeList?.indexed) return [];
  const list = { ...freeList, indexed: freeList.indexed };
  const { reading, table } = stored;
  const { snapshot, objects } = reading;
  const { memory, recording } = snapshot;
  const { store, stride, companions } = list.indexed;
  const elements = new Elements(stored);
  const twinOf = (cell: number) => FIRST_TWIN + cell;
  const named = (address: number, type: CType) => cellNamed(list, valueAt(memory, address, type));

  const free = freeCells(memory, list, MOST_CELLS);
  // Before a store is threaded, its zeros only seem to make a list.
  for (const cell of free) if (!memory.isPoisoned(cell) && free.size === 1) free.delete(cell);
  const lives = new Map(
    snapshot.liveBlocks(BlockKind.cell).map((life) => [recording.blocks.base[life], life]),
  );
  const heads = headsOf(stored, list);
  const after = (cell: number) => (next ? named(cell + next.offset, next.type) : 0);
  const onwards = (cell: number) =>
    children?.map(({ offset, type }) => named(cell + offset, type)) ?? [after(cell)];
  const inUse = new Set([...lives.keys()].filter((cell) => elements.at(cell) !== undefined));
  // A cell that was never on the free list is in use if a list leads to it.
  for (const { address, type } of heads) if (address !== list.head) inUse.add(named(address, type));
  for (const cell of inUse)
    if (cell && !free.has(cell) && inUse.size < MOST_CELLS) for (const each of onwards(cell)) inUse.add(each);
  for (const cell of inUse)
    if (!cell || free.has(cell) || !(lives.has(cell) || isWritten(cell))) inUse.delete(cell);
  if (isCarvedOnDemand)
    for (const cell of filledCells(memory, list, MOST_CELLS)) if (!free.has(cell)) inUse.add(cell);

  function isWritten(cell: number): boolean {
    return memory.isSet(cell, 1) && (memory.int(cell) !== 0 || memory.int(cell + list.link.offset) !== 0);
  }

  const placed = new Set<number>();
  const pointedAt = new Set([...inUse].flatMap(onwards));
  const isLeaked = (cell: number) => snapshot.isLeaked(lives.get(cell) ?? 0);
  const kept = new Set([...inUse].filter((cell) => !isLeaked(cell)));
  const followed = new Set([...kept].map(after));
  const starts = [
    ...[...kept].filter((cell) => !followed.has(cell)),
    ...kept,
    ...[...inUse].filter((cell) => !pointedAt.has(cell)),
    ...inUse,
  ];
  const chains = starts.flatMap((start): Row[] => {
    const cells = [];
    let cell = start;
    for (; inUse.has(cell) && !placed.has(cell); cell = after(cell)) placed.add(cells[cells.push(cell) - 1]);
    return cells.length > 0
      ? [
          {
            key: `list ${twinOf(Math.min(...cells))}`,
            nodes: cells.map(twinOf),
            isRing: cell === start && next !== undefined,
          },
        ]
      : [];
  });
  const rows = next ? chains : [];

  const linkAt = (address: number, type: CType): Link => {
    const cell = named(address, type);
    const target = cell
      ? ({ state: "points", node: twinOf(cell) } as const)
      : ({ state: memory.isSet(address, type.size) ? "null" : "unset" } as const);
    return { ...target, role: "next", address, size: type.size };
  };
  const branchesOf = (cell: number) =>
    children?.flatMap(({ offset, type }): Link[] => {
      const link = linkAt(cell + offset, type);
      return link.state === "points" && (isCarvedOnDemand || isWritten(cell))
        ? [{ ...link, role: "child" }]
        : [];
    });
  const variableLook = ({ name, address, type }: Head): Look => ({
    name,
    variable: shorten(name, 14),
    cells: [{ address, type, text: "", link: linkAt(address, type) }],
    tone: "plain",
  });
  const cellAround = (address: number): number | undefined => {
    const piece = [
      { ...store, size: stride },
      ...companions.map((each) => ({ ...each, size: each.element.size })),
    ].find((each) => address >= each.address && address < each.address + each.length * each.element.size);
    const start = piece && store.address + Math.floor((address - piece.address) / piece.size) * stride;
    for (let cell = start ?? 0; cell > (start ?? 0) - list.cellSize && cell > 0; cell -= stride)
      if (free.has(cell) || inUse.has(cell)) return cell;
    return undefined;
  };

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
      const cell = node < FIRST_TWIN ? cellAround(addressOfVariable(node) ?? NaN) : undefined;
      return cell === undefined ? [] : [twinOf(cell)];
    },
    look(node) {
      const head = heads.find((line) => line.node === node);
      if (head) return variableLook(head);
      const cell = node - FIRST_TWIN;
      if (elements.at(cell) === undefined) return undefined;
      const link = free.has(cell) ? list.link : next;
      const life = lives.get(cell) ?? 0;
      const isLost = snapshot.isLeaked(life);
      const lossNote = isLost && !pointedAt.has(cell) ? snapshot.lossNote(life) : "";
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
  const forest = binaryForest([...inUse].map(twinOf), (node) => onwards(node - FIRST_TWIN).map(twinOf));
  const summary = `Its cells in use make ${plural(inUse.size - forest.edges.size, "tree")}.`;
  const view: View = { kind: "trees", key: `trees ${table.key}`, tables: [], forest, summary };
  return [{ view, look: () => undefined, twinsOf: () => [] }, lists];
}

/** The lasting integers that index the store, and count no loop. The free list's own head comes first. */
function headsOf({ reading }: Stored, list: Indexed): Head[] {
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
function partsOf(list: Indexed, cell: number): { address: number; type: CType; name?: string }[] {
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
