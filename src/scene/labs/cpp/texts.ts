import { arrayOf, CHAR } from "../../../core/memory/types.ts";
import { containerIn, readContainer } from "../../../core/trace/replay/containers.ts";
import { locate } from "../../../core/trace/usage.ts";
import type { Call, Snapshot } from "../../read/snapshot.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import type { MemoryObject } from "../c/read/objects.ts";

// A string that a running function indexes is also drawn character by character, for tags to stand on.

/** Undefined for a string that is only used as a whole. */
export function charactersOf(
  snapshot: Snapshot,
  { name, address, type }: MemoryObject,
  key: string,
): ArrayObject | undefined {
  const container = containerIn(type);
  const contents = container?.storage === "text" && readContainer(snapshot.memory, address, type, 0);
  if (!container || !contents || contents.size === 0) return undefined;
  const { size, end, blocks } = contents;
  const start = end - size;
  if (!indexedAt(snapshot).has(start)) return undefined;
  return {
    key: `text ${key} ${name}`,
    identity: "",
    name,
    address: start,
    type: arrayOf(CHAR, size),
    block: blocks[0] ?? 0,
    held: { container, type, address, size, end, note: `string · ${size}` },
  };
}

const indexed = new WeakMap<Snapshot, Set<number | undefined>>();

/** Where the arrays start that the code of the running calls indexes. */
function indexedAt(snapshot: Snapshot): Set<number | undefined> {
  const known = indexed.get(snapshot);
  if (known) return known;
  const { memory, recording, calls, globals } = snapshot;
  const startsIn = ({ slots }: Call) => {
    const addressOfVariable = (id: number) => {
      const slot = slots.find((each) => each.id === id) ?? globals.find((each) => each.id === id);
      return slot?.home ?? slot?.address;
    };
    return recording.usage.indices.map(({ array }) => locate(array, { memory, addressOfVariable }));
  };
  const starts = new Set(calls.flatMap(startsIn));
  indexed.set(snapshot, starts);
  return starts;
}
