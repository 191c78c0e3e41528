import { type StructType, VOID } from "../../../core/memory/types.ts";
import { type GraphMemory, liveSizesAt, structsAt } from "../../../core/shapes/edges.ts";
import type { EdgeStorage, Shape } from "../../../core/trace/shape.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { formatValue, keyField } from "../../read/names.ts";
import { shorten } from "../../read/values.ts";
import type { ArrayObject } from "../c/read/arrays.ts";
import type { Reading } from "../c/read/reading.ts";
import { FIRST_TWIN } from "./twins.ts";

const MOST_STRUCTS = 4096;
const MOST_VERTICES = 2 ** 20;

/** The node of a shape's vertex 0. Each shape has a range of its own, above the twins of elements. */
export function firstVertexOf({ recording }: Snapshot, shape: Shape): number {
  return 2 * FIRST_TWIN + recording.shapes.indexOf(shape) * MOST_VERTICES;
}

export function keyText(snapshot: Snapshot, struct: StructType, address: number): string {
  const key = keyField(snapshot.recording, struct);
  return key
    ? shorten(formatValue(snapshot, address + key.offset, key.type).replace(/^["'](.+)["']$/, "$1"), 10)
    : "";
}

/** Where a graph lies: in an array, or else in the structs of its vertices. */
export function memoryOf(
  { snapshot, objects }: Reading,
  { storage, struct }: { storage: EdgeStorage; struct?: StructType },
  array?: ArrayObject,
): GraphMemory {
  const { memory, recording, step } = snapshot;
  const shared = { memory, storage, sizeOf: liveSizesAt(recording, step) };
  if (!array) {
    const addresses = struct ? structsAt(recording, struct, step, MOST_STRUCTS) : [];
    return {
      ...shared,
      element: struct ?? VOID,
      count: addresses.length,
      addressOf: (index) => addresses[index],
      indexOf: (at) => addresses.indexOf(at),
    };
  }
  const { element, length } = array.type;
  const counts = objects.arrays.find(
    ({ identity }) => storage.form === "rows" && identity === storage.counts,
  );
  return {
    ...shared,
    element,
    count: length ?? 0,
    addressOf: (index) => array.address + index * element.size,
    indexOf: (at) => (at - array.address) / element.size,
    lengthOf:
      counts &&
      ((vertex) =>
        Number(memory.read(counts.address + vertex * counts.type.element.size, counts.type.element))),
  };
}
