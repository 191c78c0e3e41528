import type { Image } from "../memory/image.ts";
import { addressOf, blockOf } from "../memory/pointer.ts";
import type { CType, StructType } from "../memory/types.ts";

// How a program uses its data, as far as its picture needs to know. `language/usage` works it out.

/** A way to an address that can be followed at any step, such as `q->items` or `m[i]`. */
export type Locator = { offset: number } & (
  | { kind: "variable"; id: number }
  /** The struct that an index and its array are both members of. */
  | { kind: "owner" }
  | { kind: "pointee"; pointer: Locator }
  | { kind: "element"; array: Locator; index: Quantity; stride: Quantity }
);

/** A constant, or an integer in memory. */
export type Quantity = number | { at: Locator; type: CType };

/** An integer that serves as an index of an array. */
export interface IndexUse {
  name: string;
  index: { at: Locator; type: CType };
  array: Locator;
  stride: Quantity;
  /** Set when it holds for every struct of this type, whatever is running. */
  owner?: StructType;
  /** False for a bound such as `low`, which only passes its value on to an index. */
  isDirect: boolean;
  /** The first and last site of the loop that it counts, since one `i` often serves several arrays in turn. */
  loop?: [number, number];
}

export interface Usage {
  indices: IndexUse[];
  /** The offset of the member that each struct is searched or ordered by. */
  keys: Map<StructType, number>;
}

/** What locators are followed in. A variable that is out of scope has no address. */
export interface LocatorScope {
  memory: Image;
  addressOfVariable(id: number): number | undefined;
  owner?: number;
}

/** Undefined where the way leads through NULL, or through something that has no value yet. */
export function locate(locator: Locator, scope: LocatorScope): number | undefined {
  const start = startOf(locator, scope);
  return Number.isNaN(start) ? undefined : start + locator.offset;
}

export function quantityOf(quantity: Quantity, scope: LocatorScope): number | undefined {
  if (typeof quantity === "number") return quantity;
  const address = locate(quantity.at, scope);
  const isSet = address !== undefined && scope.memory.isSet(address, quantity.type.size);
  return isSet ? Number(scope.memory.read(address, quantity.type)) : undefined;
}

function startOf(locator: Locator, scope: LocatorScope): number {
  switch (locator.kind) {
    case "variable":
      return scope.addressOfVariable(locator.id) ?? NaN;
    case "owner":
      return scope.owner ?? NaN;
    case "pointee": {
      const address = locate(locator.pointer, scope);
      const pointer =
        address !== undefined && scope.memory.isSet(address, 8) ? scope.memory.pointer(address) : 0;
      return blockOf(pointer) === 0 ? NaN : addressOf(pointer);
    }
    case "element": {
      const [index, stride] = [locator.index, locator.stride].map((each) => quantityOf(each, scope) ?? NaN);
      const address = (locate(locator.array, scope) ?? NaN) + index * stride;
      return address > 0 && address < scope.memory.view.byteLength ? address : NaN;
    }
  }
}
