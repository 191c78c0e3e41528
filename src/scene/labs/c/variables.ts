import { formatPointer } from "../../../core/memory/pointer.ts";
import type { Strip } from "../../model.ts";
import type { Tone } from "../../palette.ts";
import type { UserFrame } from "../../read/frames.ts";
import type { Slot } from "../../read/moment.ts";
import { shorten } from "../../read/values.ts";
import type { Cells } from "./cells.ts";
import { drawnAs, linkageOf } from "./linkage.ts";
import type { Thing, Things } from "./things.ts";

const MOST_ELEMENTS = 256;

/** Each element of an array of structs or of arrays is a unit of its own, so that its members can be seen. */
function unitsOf(slot: Slot): Slot[] {
  const { type, name, address } = slot;
  if (type.kind !== "array" || (type.element.kind !== "struct" && type.element.kind !== "array"))
    return [slot];
  return Array.from({ length: Math.min(type.length ?? 0, MOST_ELEMENTS) }, (_, index) => ({
    ...slot,
    name: `${name}[${index}]`,
    type: drawnAs(type.element),
    address: address + index * type.element.size,
  }));
}

/** The stack and the globals, in order of address. */
export function variablesStrip(
  frames: UserFrame[],
  things: Things,
  cells: Cells,
  toneOf: (thing: Thing) => Tone,
): Strip {
  const variables = frames
    .flatMap(({ slots }) => slots.flatMap(unitsOf))
    .toSorted((a, b) => a.address - b.address);
  const thingOf = (index: number): Thing => ({
    ...variables[index],
    node: things.at(variables[index].address) ?? 0,
    block: 0,
  });
  return {
    title: "variables",
    count: variables.length,
    showsBytes: true,
    tone: (index) => (linkageOf(drawnAs(variables[index].type)) ? toneOf(thingOf(index)) : "plain"),
    unit: (index) => {
      const thing = thingOf(index);
      const own = cells.inMemory(thing);
      const isSingle = own.length === 1 && !own[0].name;
      const heading = isSingle
        ? formatPointer(thing.address)
        : `${formatPointer(thing.address)} ${shorten(thing.name, 12)}`;
      return {
        node: thing.node,
        heading,
        cells: isSingle ? [{ ...own[0], name: shorten(thing.name, 12) }] : own,
      };
    },
    indexAt(address) {
      const index = variables.findIndex(
        (each) => address >= each.address && address < each.address + each.type.size,
      );
      return index < 0 ? undefined : index;
    },
  };
}
