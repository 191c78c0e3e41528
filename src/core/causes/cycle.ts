import { plural } from "../memory/fault.ts";
import { FIRST_BLOCK } from "../memory/pointer.ts";
import { type CType, INT, isScalar, partAt } from "../memory/types.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

// Finds the cycle behind an endless walk. A link is a value that the end of the run reads from memory that it
// no longer changes. One link leads to another if it points to, or is the index of, the node that holds that.
// Going back through the reads from link to link comes round to the same one only in a cycle.

const LAST_STEPS = 6000;
const LAPS = 3;
const MOST_TRIES = 16;
/** In an array of plain integers, a node's link may lie this many words from its start. */
const MOST_WORDS = 8;

interface Link {
  address: number;
  /** Whether this link leads to the node that holds another. */
  leadsTo(other: Link): boolean;
}

export function withCycle(history: History, fault: Finding): Finding | undefined {
  if (!["step-limit", "stack-overflow", "memory-limit"].includes(fault.kind)) return undefined;
  const links = linksRead(history, fault.step);
  const cycle = Array.from({ length: Math.min(MOST_TRIES, links.length) }, (_, back) =>
    cycleBefore(links, links.length - 1 - back),
  ).find(Boolean);
  const closed = cycle && history.lastWrite(cycle, fault.step);
  if (!cycle || !closed) return undefined;
  const { steps, sites } = history.recording;
  const written = history.writesAt(closed).find(({ address }) => cycle.includes(address));
  const code = sites[steps.site[closed] >> 2].text.replace(/;$/, "");
  const shape =
    cycle.length === 1 ? "a node that links to itself" : `a cycle of ${plural(cycle.length, "node")}`;
  return {
    ...fault,
    message: `The run was stopped in a walk that keeps going round ${shape}. \`${code}\` closed the cycle, on line ${history.lineAt(closed)}.`,
    fix: "Check the order of the writes there, and whether an old link was left in place. If the cycle is meant, end the walk when it is back at its start.",
    related: [history.link(closed, "Cycle closed"), ...fault.related],
    address: written?.address,
  };
}

/** The addresses of the links in the cycle that ends at one read, if the walk went round it several times. */
function cycleBefore(links: Link[], last: number): number[] | undefined {
  const laps = new Map<number, number>();
  for (let index = last, link = links[last]; index > 0; index--) {
    if (!links[index - 1].leadsTo(link)) continue;
    link = links[index - 1];
    const lap = (laps.get(link.address) ?? 0) + 1;
    laps.set(link.address, lap);
    if (lap > LAPS) return [...laps].flatMap(([address, count]) => (count >= LAPS ? [address] : []));
  }
  return undefined;
}

/** The reads at the end of the run whose values the program went on from, in order. */
function linksRead(history: History, end: number): Link[] {
  const steps = Array.from({ length: Math.min(LAST_STEPS, end >> 1) }, (_, back) => end - back).toReversed();
  const writes = steps.map((step) => history.writesAt(step));
  const written = new Set(writes.flat().map(({ address }) => address));
  const read = new Set(steps.flatMap((step) => history.readsAt(step).map(({ address }) => address)));
  const memory = history.memoryAt(end);
  const nodeSize = (address: number) => {
    const { type, offset } = typeAround(history, address, memory.originAt(address)) ?? {};
    return type && offset !== undefined ? structSizeAt(type, memory.int(address) - offset) : 0;
  };
  const indices = new Map<number, number[]>();
  const indicesOf = (address: number) => {
    const found = indices.get(address) ?? indicesAt(history, address);
    indices.set(address, found);
    return found;
  };
  return steps.flatMap((step, rank) =>
    history.readsAt(step).flatMap(({ address, size }): Link[] => {
      const value = memory.int(address);
      // A walk keeps the link that it read, in a variable or an argument.
      const isKept = [...writes[rank], ...(writes[rank + 1] ?? [])].some(
        (write) => write.after === value && read.has(write.address),
      );
      if (written.has(address) || size < INT.size || !isKept) return [];
      if (memory.originAt(address) === 0)
        return [{ address, leadsTo: (other) => indicesOf(other.address).includes(value) }];
      const room = nodeSize(address);
      return [{ address, leadsTo: (other) => other.address >= value && other.address < value + room }];
    }),
  );
}

/** The type of a block, and the address that it starts at. Without a block, it is the one around the address. */
function typeAround(
  { recording: { blocks, labels } }: History,
  address: number,
  given = 0,
): { type?: CType; offset: number; size: number } | undefined {
  const block =
    given ||
    blocks.base.findLastIndex(
      (base, each) =>
        address >= base && address < base + blocks.size[each] && labels[blocks.label[each]].type,
    );
  return block >= FIRST_BLOCK
    ? { type: labels[blocks.label[block]].type, offset: blocks.base[block], size: blocks.size[block] }
    : undefined;
}

/** The bytes from an offset to the end of its struct, or else those of a few pointers. */
function structSizeAt(type: CType, offset: number): number {
  const at = offset % (type.size || 1);
  if (type.kind === "array") return structSizeAt(type.element, at);
  if (type.kind !== "struct") return 32;
  const field = type.fields.findLast((each) => each.offset <= at);
  const isInArray = field?.type.kind === "array" && field.type.element.kind === "struct";
  return isInArray ? structSizeAt(field.type, at - field.offset) : type.size - at;
}

/** The indices that could name the node around an address. */
function indicesAt(history: History, address: number): number[] {
  const { type, offset = 0, size } = typeAround(history, address) ?? {};
  if (!type?.size || (isScalar(type) && type.size === size)) return [];
  const { path } = partAt(type, (address - offset) % type.size);
  const own = [...path.matchAll(/\[(\d+)\]/g)].map(([, index]) => Number(index));
  const all = type.kind === "array" ? own : [Math.floor((address - offset) / type.size), ...own];
  const isWord = type.kind === "int" || (type.kind === "array" && type.element.kind === "int");
  return isWord ? Array.from({ length: MOST_WORDS }, (_, back) => all[0] - back) : all;
}
