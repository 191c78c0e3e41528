import { LIBRARY_TEXT } from "../../../core/memory/fault.ts";
import type { CType } from "../../../core/memory/types.ts";
import { containerIn } from "../../../core/trace/replay/containers.ts";
import type { Recording, Variable } from "../../../core/trace/recording.ts";
import type { Call, Snapshot, Slot } from "../../read/snapshot.ts";

// A temporary object has a block from its construction to the end of its statement, and is shown for that long.

interface Index {
  /** The temporaries that each function makes, by the function's name. */
  variables: Map<string | undefined, Variable[]>;
  /** The blocks that have lain at each address, oldest first. */
  blocks: Map<number, number[]>;
}

/** The name of a temporary string or container. Its expression, such as `"pear"`, would only repeat its value. */
export const NAMELESS = "temporary";

const indices = new WeakMap<Recording, Index>();

/**
 * The live temporaries of a call. One of the library's classes, and the argument that is being built for a call, are
 * shown only while one of these blocks is theirs. An argument is also shown at the step that copies it.
 */
export function temporariesOf(snapshot: Snapshot, { frame, routine }: Call, pointedAt: Set<number>): Slot[] {
  const { recording, step } = snapshot;
  const { blocks, labels, frames, steps } = recording;
  const index = indices.get(recording) ?? indexOf(recording);
  indices.set(recording, index);
  const slots = new Map<number, Slot>();
  for (const { id, name, type, offset, line, origin } of index.variables.get(routine.name) ?? []) {
    const address = frames.base[frame] + offset;
    const isArgument = origin === "hidden";
    // An argument that is copied member by member gets its block only at the next step, as it is passed.
    const isCopied = isArgument && frame === steps.frame[step] && snapshot.isWritten(address, type.size);
    const block = lastBornBy(recording, index.blocks.get(address) ?? [], isCopied ? step + 1 : step);
    const isComing = isCopied && blocks.born[block] > step;
    const label = labels[blocks.label[block]];
    if (!(isComing || snapshot.isLive(block)) || label.name !== name || label.type !== type) continue;
    const isWatched = isComing || pointedAt.has(block);
    if (isWatched ? isLibrarys(type) && isArgument : isArgument || isLibrarys(type)) continue;
    slots.set(address, {
      id,
      name: isArgument ? "argument" : containerIn(type) ? NAMELESS : name,
      type,
      address,
      line,
      origin: "temporary",
    });
  }
  return [...slots.values()];
}

function isLibrarys(type: CType): boolean {
  return type.kind !== "struct" || type.container !== undefined || /^(pair<|tuple<|lambda$)/.test(type.name);
}

function lastBornBy({ blocks: { born } }: Recording, blocks: number[], step: number): number {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (born[blocks[middle]] <= step) low = middle + 1;
    else high = middle;
  }
  return blocks[low - 1] ?? 0;
}

function indexOf({ blocks, labels, variables }: Recording): Index {
  const index: Index = { variables: new Map(), blocks: new Map() };
  const add = <Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item) =>
    map.get(key)?.push(item) ?? map.set(key, [item]);
  const isShown = labels.map(
    ({ isTemporary, name, type }) => isTemporary && name !== LIBRARY_TEXT && type?.kind === "struct",
  );
  const temporaries = variables.filter(({ isTemporary, name }) => isTemporary && name !== LIBRARY_TEXT);
  labels.forEach(({ name, type, owner }, label) => {
    if (!isShown[label]) return;
    for (const each of temporaries)
      if (each.name === name && each.type === type) add(index.variables, owner, each);
  });
  blocks.label.forEach((label, block) => isShown[label] && add(index.blocks, blocks.base[block], block));
  return index;
}
