import { childrenOf, type Term } from "../language/check/program.ts";
import { locatorOf } from "../language/usage/locators.ts";
import type { Image } from "../memory/image.ts";
import { FIRST_BLOCK } from "../memory/pointer.ts";
import { type CType, INT, isScalar, partAt } from "../memory/types.ts";
import { locate } from "../trace/usage.ts";
import type { History } from "./history.ts";

// Follows the links that a stretch of a run walked along. A link is a value in memory that the stretch does not
// change. It is copied through variables, arguments and results. It leads to another link if the step that reads
// that one first reads a copy of it, which points to the other's node or is used there as its index.

/** In an array of plain integers, a node's link may lie this many words from its start. */
const MOST_WORDS = 8;

/** One read of a link. */
export interface Link {
  address: number;
  value: number;
  /** For a pointer, how many bytes of its node lie from there on. An index has none. */
  room?: number;
  /** The link that it was reached by. */
  from?: Link;
}

export interface Walk {
  links: Link[];
  /** The links that each step read, or read a copy of. */
  seenAt: Map<number, Link[]>;
}

export function walkIn(history: History, stretch: number[]): Walk {
  const written = new Set(stretch.flatMap((step) => history.writesAt(step).map(({ address }) => address)));
  const known = new Map<number, number[]>();
  const indicesOf = (address: number) => {
    const found = known.get(address) ?? indicesAt(history, address);
    known.set(address, found);
    return found;
  };
  const copies = new Map<number, Link>();
  const walk: Walk = { links: [], seenAt: new Map() };
  let results: Link[] = [];
  for (const step of stretch) {
    const memory = history.memoryAt(step - 1);
    const indices = indicesUsedAt(history, step);
    const seen = [...results];
    const ways = results.filter(({ room }) => room !== undefined);
    for (const { address, size } of history.readsAt(step)) {
      let link = copies.get(address);
      if (!written.has(address) && size >= INT.size) {
        const from = ways.findLast(({ value, room }) =>
          room === undefined
            ? indicesOf(address).includes(value)
            : address >= value && address < value + room,
        );
        link = { address, value: memory.int(address), room: roomAt(history, memory, address), from };
        walk.links.push(link);
      }
      if (!link) continue;
      seen.push(link);
      if (link.room !== undefined || indices.includes(address)) ways.push(link);
    }
    for (const { address, after } of history.writesAt(step)) {
      const source = seen.findLast(({ value }) => value === after);
      if (source) copies.set(address, source);
      else copies.delete(address);
    }
    walk.seenAt.set(step, seen);
    results = history.siteAt(step).kind === "return" ? seen.slice(-1) : [];
  }
  return walk;
}

/** The addresses of the integers that a step's code works out an index from. */
function indicesUsedAt(history: History, step: number): number[] {
  const { steps, frames, variables } = history.recording;
  // A call's arguments are read at its first step.
  const isEntry = history.siteAt(step).kind === "entry";
  const frame = isEntry ? frames.parent[steps.frame[step]] : steps.frame[step];
  const term = history.termOf(isEntry ? frames.callSite[steps.frame[step]] : steps.site[step] >> 2);
  const scope = {
    memory: history.memoryAt(step - 1),
    addressOfVariable: (id: number) =>
      variables[id].offset + (variables[id].storage === "local" ? frames.base[frame] : 0),
  };
  return (term ? partsOf(term) : [])
    .flatMap(subscriptsOf)
    .flatMap(partsOf)
    .flatMap((part) => {
      const locator = part.kind === "load" ? locatorOf(part.place) : undefined;
      return (locator && locate(locator, scope)) ?? [];
    });
}

function partsOf(whole: Term): Term[] {
  const parts = [whole];
  for (const part of parts) for (const child of childrenOf(part)) parts.push(child);
  return parts;
}

/** A C++ container is indexed by a call into the library. */
function subscriptsOf(term: Term): Term[] {
  if (term.kind === "offset") return [term.index];
  const isSubscript =
    term.kind === "call" && term.callee.kind === "user" && /\b(operator\[\]|at)$/.test(term.callee.name);
  return isSubscript ? term.args.slice(1) : [];
}

/** For a stored pointer, the bytes from where it points to the end of that node. */
function roomAt(history: History, memory: Image, address: number): number | undefined {
  const block = memory.originAt(address);
  if (block === 0) return undefined;
  const { type, offset = 0 } = typeAround(history, address, block) ?? {};
  return type ? structSizeAt(type, memory.int(address) - offset) : 0;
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
