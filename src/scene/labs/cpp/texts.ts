import { addressOf } from "../../../core/memory/pointer.ts";
import { arrayOf, CHAR } from "../../../core/memory/types.ts";
import { containerIn, readContainer } from "../../../core/trace/replay/containers.ts";
import { locate } from "../../../core/trace/usage.ts";
import type { Call, Snapshot, Slot } from "../../read/snapshot.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import type { MemoryObject } from "../c/read/objects.ts";

// A string that a running function indexes or walks is also drawn character by character, for tags to stand on.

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
  const pointsTo = (slot: Slot, role: string, first: number, last = first) => {
    if (slot.type.kind !== "pointer" || slot.type.role !== role || !snapshot.memory.isSet(slot.address, 8))
      return false;
    const at = addressOf(snapshot.memory.pointer(slot.address));
    return at >= first && at <= last;
  };
  const slots = snapshot.userSlots;
  if (!indexedAt(snapshot).has(start) && !slots.some((slot) => pointsTo(slot, "iterator", start, end)))
    return undefined;
  const isTemporary = slots.some((slot) => slot.address === address && slot.origin === "temporary");
  return {
    key: `text ${key} ${name}`,
    identity: "",
    name: (isTemporary && slots.find((slot) => pointsTo(slot, "reference", address))?.name) || name,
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
    return recording.usage.indices.flatMap(({ array, owner, stride, isDirect }) => {
      if (stride !== 1 || !isDirect) return [];
      if (!owner) return locate(array, { memory, addressOfVariable });
      // An index that is a member beside its string stands on it always.
      const objects = slots.filter(({ type }) => type === owner);
      return objects.map(({ address }) => locate(array, { memory, addressOfVariable, owner: address }));
    });
  };
  const starts = new Set(calls.flatMap(startsIn));
  indexed.set(snapshot, starts);
  return starts;
}
