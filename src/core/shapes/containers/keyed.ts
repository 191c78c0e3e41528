import type { Image } from "../../memory/image.ts";
import { type CType, isChar, typeName } from "../../memory/types.ts";
import { containerIn, readContainer } from "../../trace/replay/containers.ts";
import type { EdgeStorage, GraphReading, Slot } from "../../trace/shape.ts";
import type { GraphMemory } from "../edges.ts";

// Reads a graph that lies in a map from each vertex to its neighbours. Recognising and drawing both go by this.

export interface KeyedGraph extends GraphReading {
  /** The key of each vertex, as text. */
  keys: string[];
  /** The ids of the variables that hold a vertex. */
  cursors: number[];
}

export const MOST_KEYS = 1024;
const LONGEST_KEY = 64;

interface Located {
  address: number;
  type: CType;
}

export function identityOfMap({ address, type }: Located): string {
  return `map ${address} ${typeName(type)}`;
}

export function isSameType(one: CType, other: CType): boolean {
  return typeName(one) === typeName(other);
}

/** A map's key and its value. Empty for any other type. */
export function entryOf(type: CType): Slot[] {
  const { isMap, element } = containerIn(type) ?? {};
  return isMap && element?.kind === "struct" ? element.fields : [];
}

/** An integer, a character or a string as text. Empty if it has no value. */
export function keyAt(memory: Image, address: number, type: CType): string {
  if (type.kind !== "int") return readContainer(memory, address, type, LONGEST_KEY)?.text ?? "";
  if (!memory.isSet(address, type.size)) return "";
  const value = Number(memory.read(address, type));
  return isChar(type) && value > 32
    ? String.fromCharCode(value)
    : (type.enumerators?.get(value) ?? String(value));
}

/** The address of each element of a map or a set, by its key. */
export function elementsByKey(memory: Image, { address, type }: Located, key: CType): Map<string, number> {
  const { elements = [] } = readContainer(memory, address, type, MOST_KEYS) ?? {};
  return new Map(elements.map((at) => [keyAt(memory, at, key), at]));
}

/** Where such a graph lies. A vertex that is only a neighbour has no address. */
export function keyedMemory(
  memory: Image,
  map: Located,
  storage: EdgeStorage & { form: "containers" },
  keys: string[],
): GraphMemory {
  const key = storage.target.type;
  const entries = elementsByKey(memory, map, key);
  const vertices = new Map(keys.map((each, index) => [each, index]));
  const indexOf = (at: number) => vertices.get(keyAt(memory, at, key)) ?? -1;
  return {
    memory,
    storage,
    element: map.type,
    count: keys.length,
    addressOf: (vertex) => entries.get(keys[vertex]) ?? NaN,
    indexOf,
    vertexAt: indexOf,
    sizeOf: () => 0,
  };
}
