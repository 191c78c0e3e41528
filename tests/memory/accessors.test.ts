import { expect, test } from "vitest";
import { Accessors, elementOf, pointerOf, setElement } from "../../src/core/memory/accessors.ts";
import { Memory } from "../../src/core/memory/memory.ts";
import { addressOf } from "../../src/core/memory/pointer.ts";
import { arrayOf, declareStruct, INT, layOutStruct, pointerTo } from "../../src/core/memory/types.ts";

const NODE = declareStruct("Node");
layOutStruct(NODE, [
  ["next", pointerTo(NODE)],
  ["slots", arrayOf(INT, 2)],
]);

function setUp() {
  const memory = new Memory({ step: 1, call: { text: "f()", verb: "uses", line: 1 }, line: () => 1 });
  const accessors = new Accessors(memory);
  return { memory, accessors, make: () => accessors.view(NODE, memory.heap.allocate(NODE.size)) };
}

const faultOf = (kind) => expect.objectContaining({ kind });

test("setting a property writes the bytes and logs the old value", () => {
  const { memory, make } = setUp();
  const node = make();
  setElement(node.slots, 1, 7);
  setElement(node.slots, 1, 8);
  expect(memory.int(addressOf(pointerOf(node)) + 12)).toBe(8);
  expect([memory.log.before[1], memory.log.after[1]]).toEqual([7, 8]);
});

test("views are equal exactly when their pointers are", () => {
  const { accessors, make } = setUp();
  const [a, b] = [make(), make()];
  a.next = b;
  b.next = accessors.NULL;
  expect([a.next === b, a.next === a, b.next === accessors.NULL]).toEqual([true, false, true]);
});

test("a structure's own accesses are checked", () => {
  const { memory, accessors, make } = setUp();
  const node = make();
  expect(() => accessors.NULL.next).toThrow(faultOf("null-dereference"));
  expect(() => elementOf(node.slots, 2)).toThrow(faultOf("out-of-bounds"));
  expect(() => elementOf(node.next.slots, 0)).toThrow(faultOf("uninitialised-read"));
  memory.heap.free(pointerOf(node));
  expect(() => node.next).toThrow(faultOf("use-after-free"));
});

test("a pointer stays stale after the heap has reused its place", () => {
  const { memory, make } = setUp();
  memory.heap.allocate(2 ** 25);
  const stale = make();
  memory.heap.free(pointerOf(stale));
  const fresh = make();
  setElement(fresh.slots, 0, 1);
  expect(addressOf(pointerOf(fresh))).toBe(addressOf(pointerOf(stale)));
  expect(() => elementOf(stale.slots, 0)).toThrow(faultOf("use-after-free"));
});
