import { addressOf, blockOf, STACK_TOP } from "../../../core/memory/pointer.ts";
import { variablesInScope } from "../../../core/trace/recording.ts";
import type { Call, Snapshot, Slot } from "../../read/snapshot.ts";
import { NAMELESS, temporariesOf } from "./temporaries.ts";

// Decides which objects each C++ call shows. They are not quite the variables in its scope: temporaries come and go
// within a statement, and a call has names for objects that lie in other frames.

/** Changes the slots of the snapshot's calls. Returns the names of the objects that go by new ones, by address. */
export function settleSlots(snapshot: Snapshot): Map<number, string> {
  const { calls } = snapshot;
  const names = new Map<number, string>();
  const pointedAt = new Set(
    calls.flatMap(({ slots }) =>
      slots.flatMap((slot) => (slot.origin === "user" ? [blockOf(pointerIn(snapshot, slot))] : [])),
    ),
  );
  for (const call of calls) {
    const temporaries = temporariesOf(snapshot, call, pointedAt);
    for (const { address, name } of temporaries) if (name !== NAMELESS) names.set(address, name);
    const isLeaving = call.site.kind === "end" || call.site.kind === "return";
    const isGone = (slot: Slot) => isLeaving && isDestroyed(snapshot, slot);
    call.slots = [
      ...call.slots.filter((slot) => slot.origin !== "temporary" && !isGone(slot)),
      ...temporaries,
    ];
  }
  calls.forEach((call, depth) => {
    const isInnermost = !calls.slice(depth + 1).some(({ routine }) => routine === call.routine);
    call.slots = call.slots.flatMap((slot) => {
      if (slot.name === "captures" && call.routine.name === "lambda")
        return isInnermost ? capturesOf(snapshot, slot) : [];
      return slot.isIndirect ? adopted(snapshot, slot, calls.slice(0, depth), names) : [slot];
    });
  });
  return names;
}

/** Where a call keeps a variable that has no slot. The names of a structured binding are parts of such a variable. */
export function addressOfUnnamed(
  { recording: { variables, frames } }: Snapshot,
  call: Call | undefined,
  id: number,
): number | undefined {
  const variable = variables[id];
  if (!call || variable.origin !== "hidden" || variable.isTemporary) return undefined;
  const isInScope = variablesInScope(variables, call.site.scope).includes(variable);
  return isInScope ? frames.base[call.frame] + variable.offset : undefined;
}

function pointerIn({ memory }: Snapshot, { address, type }: Slot): number {
  return type.kind === "pointer" && memory.isSet(address, 8) ? memory.pointer(address) : 0;
}

/** A destructor leaves its object unset. */
function isDestroyed({ memory }: Snapshot, { address, type }: Slot): boolean {
  const isEmpty = type.kind !== "struct" || (type.fields.length === 0 && !type.container);
  return (
    !isEmpty &&
    memory.shadow.subarray(address >> 2, (address + type.size + 3) >> 2).every((bits) => !(bits & 15))
  );
}

/** What a lambda captured is shown as variables of its call. */
function capturesOf(snapshot: Snapshot, slot: Slot): Slot[] {
  const pointer = pointerIn(snapshot, slot);
  const closure = slot.type.kind === "pointer" ? slot.type.target : undefined;
  if (closure?.kind !== "struct" || !snapshot.isLive(blockOf(pointer))) return [];
  return closure.fields.map(({ name, type, offset }) => ({
    ...slot,
    id: NaN,
    name,
    type,
    address: addressOf(pointer) + offset,
  }));
}

/**
 * An object that is passed or returned by value lies in a caller's frame, and the callee holds its address. It moves
 * to the innermost call that has a name for it. One that is a part of something else, or lies on the heap, stays
 * there, and the name becomes a reference to it.
 */
function adopted(snapshot: Snapshot, slot: Slot, callers: Call[], names: Map<number, string>): Slot[] {
  const { type } = slot;
  const pointer = pointerIn(snapshot, slot);
  if (type.kind !== "pointer" || pointer === 0) return [];
  const address = addressOf(pointer);
  const covers = (other: Slot) => address >= other.address && address < other.address + other.type.size;
  const own = snapshot.calls[callers.length];
  const holder = [...callers, own].find(({ slots }) => slots.some(covers));
  const isWhole = holder !== own && holder?.slots.find(covers)?.type.size === type.target.size;
  if (address >= STACK_TOP || (holder && !isWhole))
    return [{ ...slot, type: { ...type, role: "reference" } }];
  if (holder) holder.slots = holder.slots.filter((other) => !covers(other));
  const { blocks, labels } = snapshot.recording;
  const { size } = labels[blocks.label[blockOf(pointer)]].type ?? {};
  if (size === type.target.size) names.set(address, slot.name);
  return [{ ...slot, address, home: slot.address, type: type.target }];
}
