import type { Structure, Tag } from "../model.ts";
import type { Moment } from "./moment.ts";

const MOST_CALLS = 3;

/** The variables that point at a node and have no arrow of their own: the user's, and the running routine's. */
export function tagsAt(moment: Moment, structure: Structure): Tag[] {
  const drawn = new Set([
    ...structure.rows.slice(0, 64).flatMap(({ anchor }) => anchor?.address ?? []),
    ...(structure.panel ?? []).flatMap(({ lines }) => lines.flatMap(({ cell }) => cell.link?.address ?? [])),
  ]);
  const userCalls = moment.calls.filter(({ routine }) => !routine.module).slice(-MOST_CALLS);
  const calls = new Set([moment.calls[0], ...userCalls, moment.innermost]);
  const slots = [
    ...moment.globals.filter(({ origin }) => origin === "user"),
    ...[...calls].flatMap((call) => call.slots),
  ];
  const tags = slots.flatMap(({ name, address, type, holdsArray }, index): Tag[] => {
    const target = drawn.has(address) || holdsArray ? undefined : structure.follow(address, type);
    if (target?.node === undefined) return [];
    const isShadowed = slots.findLastIndex((slot) => slot.name === name) > index;
    return [{ text: name, target, isShadowed, isWritten: moment.isWritten(address, type.size) }];
  });
  return [...(structure.tags ?? []), ...tags];
}
