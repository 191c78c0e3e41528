import type { CType } from "../../core/memory/types.ts";
import type { Tag, Target } from "../model.ts";
import type { Snapshot } from "./snapshot.ts";

const MOST_CALLS = 3;

/** Where the variable at this address points, if it is of a kind that can. */
export type Follow = (address: number, type: CType) => Target | undefined;

/**
 * A lab's variables that point at a node: the user's, and the running routine's. `drawn` lists the links
 * that have arrows of their own.
 */
export function variableTags(
  snapshot: Snapshot,
  follow: Follow,
  drawn: ({ address: number } | undefined)[],
): Tag[] {
  const addresses = new Set(drawn.map((link) => link?.address));
  const userCalls = snapshot.calls.filter(({ routine }) => !routine.module).slice(-MOST_CALLS);
  const calls = new Set([snapshot.calls[0], ...userCalls, snapshot.innermost]);
  const slots = [
    ...snapshot.globals.filter(({ origin }) => origin === "user"),
    ...[...calls].flatMap((call) => call.slots),
  ];
  return slots.flatMap(({ name, address, type, holdsArray }, index): Tag[] => {
    const target = addresses.has(address) || holdsArray ? undefined : follow(address, type);
    if (target?.node === undefined) return [];
    const isWaiting = slots.findLastIndex((slot) => slot.name === name) > index;
    return [{ text: name, target, isWaiting, isWritten: snapshot.isWritten(address, type.size) }];
  });
}
