import type { Structure, Tag } from "../model.ts";
import type { Moment } from "./moment.ts";

/** The variables that point at a node and have no arrow of their own: the user's, and the running routine's. */
export function tagsAt(moment: Moment, structure: Structure): Tag[] {
  const drawn = new Set([
    ...structure.rows.slice(0, 64).flatMap(({ anchor }) => anchor?.address ?? []),
    ...(structure.panel ?? []).flatMap(({ lines }) => lines.flatMap(({ cell }) => cell.link?.address ?? [])),
  ]);
  const userCall = moment.calls.findLast(({ routine }) => !routine.module);
  const calls = new Set([moment.calls[0], userCall, moment.innermost]);
  const slots = [
    ...moment.globals.filter(({ origin }) => origin === "user"),
    ...[...calls].flatMap((call) => call?.slots ?? []),
  ];
  const tags = slots.flatMap(({ name, address, type }): Tag[] => {
    const target = drawn.has(address) ? undefined : structure.follow(address, type);
    return target?.node === undefined
      ? []
      : [{ text: name, target, isWritten: moment.isWritten(address, type.size) }];
  });
  return [...(structure.tags ?? []), ...tags];
}
