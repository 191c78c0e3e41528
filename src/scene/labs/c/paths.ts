import { blockOf } from "../../../core/memory/pointer.ts";
import { NONE } from "../../../core/trace/recording.ts";
import type { Moment } from "../../read/moment.ts";
import { keyField, MOST_PLAIN_CHILDREN, structName } from "../../read/names.ts";
import { linkageOf } from "./linkage.ts";

// Ways through a structure: the one that waiting calls took, and the one that spells a trie's word.

const DEEPEST = 256;
const MOST_SEARCHED = 400;

/** Each pair of nodes, as `"from to"`, that one call was given and passed on to the next. */
export function pathOfCalls({ recording, memory, step }: Moment): Set<string> {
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
export function nameOfTrieNode(moment: Moment, block: number): string | undefined {
  const { memory, recording, heap, step } = moment;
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
