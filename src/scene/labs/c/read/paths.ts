import { addressOf, blockOf } from "../../../../core/memory/pointer.ts";
import { type CType, namedFields } from "../../../../core/memory/types.ts";
import { NONE } from "../../../../core/trace/recording.ts";
import type { Snapshot } from "../../../read/snapshot.ts";
import { keyField, MOST_PLAIN_CHILDREN, structName } from "../../../read/names.ts";
import { linkageOf } from "./linkage.ts";
import type { Objects } from "./objects.ts";

// Ways through memory: from a variable to a block, down the waiting calls, and from a trie's node to its child.

export interface Path {
  name: string;
  /** Where its last pointer lies. */
  address: number;
}

const DEEPEST = 256;
const MOST_SEARCHED = 400;
const LONGEST_PATH = 3;

export function pathsToBlocks(snapshot: Snapshot, objects: Objects): Map<number, Path> {
  const { memory, recording } = snapshot;
  const paths = new Map<number, Path>();
  const visit = (name: string, address: number, type: CType, depth: number) => {
    const pointer = type.kind === "pointer" && memory.isSet(address, 8) ? memory.pointer(address) : 0;
    const block = blockOf(pointer);
    if (!snapshot.isBorn(block) || paths.has(block) || recording.blocks.base[block] !== addressOf(pointer))
      return;
    paths.set(block, { name, address });
    const whole = objects.wholeBlock(block);
    if (whole.type.kind !== "struct" || linkageOf(whole.type) || depth === LONGEST_PATH) return;
    for (const field of namedFields(whole.type))
      visit(`${name}->${field.name}`, whole.address + field.offset, field.type, depth + 1);
  };
  const lines = [...objects.lines.values()].flat();
  for (const { name, address, type } of snapshot.cpp?.pathStarts(objects, lines) ?? lines)
    visit(name, address, type, 1);
  return paths;
}

/** Each pair of nodes, as `"from to"`, that one call was given and passed on to the next. */
export function pathOfCalls({ recording, memory, step }: Snapshot): Set<string> {
  const { steps, frames, routines, variables } = recording;
  const pairs = new Set<string>();
  let inner: number[] = [];
  for (
    let frame = steps.frame[step], depth = 0;
    frame !== NONE && depth < DEEPEST;
    frame = frames.parent[frame], depth++
  ) {
    const given = routines[frames.routine[frame]].params.flatMap((id) => {
      const address = frames.base[frame] + variables[id].offset;
      return variables[id].type.kind === "pointer" && memory.isSet(address, 8)
        ? [blockOf(memory.pointer(address))]
        : [];
    });
    for (const from of given) for (const to of inner) if (!inner.includes(from)) pairs.add(`${from} ${to}`);
    inner = given;
  }
  return pairs;
}

/** What the child at this index stands for, in a trie with so many children. */
export function letterOf(index: number, children: number): string {
  if (children >= 128) return index > 32 && index < 127 ? String.fromCharCode(index) : String(index);
  return children >= 26 && index < 26 ? String.fromCharCode(97 + index) : String(index);
}

/** A trie's node has no key of its own, so it goes by the letter that leads to it. */
export function nameOfTrieNode(snapshot: Snapshot, block: number): string | undefined {
  const { memory, recording, heap, step } = snapshot;
  const { labels, blocks } = recording;
  const { type } = labels[blocks.label[block]];
  const children = linkageOf(type)?.children ?? [];
  if (type?.kind !== "struct" || children.length <= MOST_PLAIN_CHILDREN || keyField(recording, type))
    return undefined;
  const end = Math.min(heap.ordinal(block), heap.bornBy(step));
  for (const parent of heap.blocks.subarray(Math.max(end - MOST_SEARCHED, 0), end).toReversed()) {
    if (labels[blocks.label[parent]].type !== type || blocks.size[parent] < type.size) continue;
    const index = children.findIndex(
      (offset) => blockOf(memory.pointer(blocks.base[parent] + offset)) === block,
    );
    if (index >= 0) return `${structName(type)} ${letterOf(index, children.length)}`;
  }
  return undefined;
}
