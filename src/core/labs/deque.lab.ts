import type { CallWatcher } from "../language/run/machine.ts";
import { pointerOf, setElement } from "../memory/accessors.ts";
import { addressOf } from "../memory/pointer.ts";
import { Pool } from "../memory/pool.ts";
import { arrayOf, declareStruct, INT, layOutStruct, pointerTo, VOID } from "../memory/types.ts";
import { type Chunk, chunkedDeque, type DequeState } from "../structures/deque.ts";
import { calling, type Field, helpFor, type Lab, type LabRun, printing } from "./lab.ts";
import type { LabContext } from "./labContext.ts";

const INT_POINTER = pointerTo(INT);
const STALE =
  "A pointer to an element is good for that element alone, and only until it is popped. Copy the value out first.";

export const lab: Lab = {
  name: "deque",
  title: "Deque",
  settings: [
    { name: "chunk", label: "Elements per chunk", kind: "integer", fallback: 4, least: 1, most: 65_536 },
    { name: "keep", label: "Empty chunks to cache", kind: "integer", fallback: 4, least: 0, most: 1_000_000 },
  ],
  operations: helpFor({
    "pushHead(v)": "Adds an element at the head end.",
    "pushTail(v)": "Adds an element at the tail end.",
    "popHead(&x)": "Removes the head element, into x if given. 0 on success, 1 if empty.",
    "popTail(&x)": "Removes the tail element, into x if given. 0 on success, 1 if empty.",
    "head()": "A pointer to the head element, or NULL.",
    "tail()": "A pointer to the tail element, or NULL.",
    "isEmpty()": "1 if there is no element.",
    "nElem()": "The number of elements.",
    "clear()": "Pops every element from the tail.",
    "destroy()": "Clears the deque and frees the cache.",
    "display()": "Prints the elements from tail to head.",
    "stats()": "Prints the chunk counters and both indices.",
  }),
  actions() {
    const value: Field = { kind: "number", label: "value", initial: 7 };
    const peek = (end: string) => ({
      label: end,
      fields: [],
      code: () => `if (!isEmpty()) print(*${end}());`,
    });
    const plain = (...names: string[]) => names.map((name) => calling(name));
    return [
      calling("pushTail", value),
      calling("pushHead", value),
      ...plain("popTail", "popHead"),
      peek("tail"),
      peek("head"),
      printing("nElem"),
      ...plain("display", "stats", "clear", "destroy"),
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const { memory, accessors, recorder } = context;
  const size = context.number("chunk");
  const CHUNK = declareStruct("Chunk");
  const TO_CHUNK = pointerTo(CHUNK);
  layOutStruct(CHUNK, [
    ["prev", TO_CHUNK],
    ["next", TO_CHUNK],
    ["slots", arrayOf(INT, size)],
  ]);
  const LIST = layOutStruct(declareStruct("ChunkList"), [
    ["front", TO_CHUNK],
    ["back", TO_CHUNK],
    ["length", INT],
  ]);
  const deque = context.globals<DequeState>({
    chunks: LIST,
    cache: LIST,
    first: INT,
    last: INT,
    elementCount: INT,
    chunksAllocated: INT,
    chunksFreed: INT,
    cacheHits: INT,
  });

  const slots = new Pool(memory, {
    noun: "element",
    fate: "was popped",
    unused: "was never pushed",
    giveBack: "pop",
    fix: STALE,
    events: ["Pushed", "Popped"],
  });
  slots.canLeak = false;
  const label = { name: "chunk", type: CHUNK, useAfterFreeFix: STALE };
  const slotAt = (chunk: Chunk, slot: number) => pointerOf(chunk.slots) + slot * INT.size;
  const structure = chunkedDeque({
    tracer: context.tracer({
      types: { Chunk: TO_CHUNK, ChunkList: pointerTo(LIST), IntPointer: INT_POINTER },
    }),
    deque,
    size,
    keep: context.number("keep"),
    NULL: accessors.NULL,
    write: context.write,
    malloc() {
      const chunk = accessors.view<Chunk>(CHUNK, memory.heap.allocate(CHUNK.size, label));
      memory.setPoison(addressOf(slotAt(chunk, 0)), size * INT.size, true);
      return chunk;
    },
    free: (chunk) => memory.heap.free(pointerOf(chunk)),
    construct(chunk, slot, value) {
      slots.take(slotAt(chunk, slot), INT.size);
      setElement(chunk.slots, slot, value);
    },
    destruct: (chunk, slot) => slots.give(slotAt(chunk, slot)),
    addressOf: (chunk, slot) => slots.pointerToLife(slotAt(chunk, slot)),
    store(out, value) {
      const access = { ...recorder.call, verb: "writes" as const };
      memory.store(memory.reach(out, INT.size, access), INT, value, access);
    },
  });

  // A script's own push or pop constructs or destroys no slot, so that is done for it when it returns.
  const endSlot = (name: string) => {
    const [chunk, slot] = name.endsWith("Head")
      ? [deque.chunks.back, deque.last]
      : [deque.chunks.front, deque.first];
    return chunk === accessors.NULL || slot < 0 || slot >= size ? 0 : slotAt(chunk, slot);
  };
  const pushWatcher = (name: string): CallWatcher => ({
    onEnter() {},
    onReturn() {
      const slot = endSlot(name);
      if (slot && !slots.liveAt(addressOf(slot))) slots.take(slot, INT.size);
    },
  });
  const popWatcher = (name: string): CallWatcher => {
    const calls: number[] = [];
    return {
      onEnter: () => calls.push(endSlot(name)),
      onReturn() {
        const slot = calls.pop() ?? 0;
        if (slot !== endSlot(name) && slots.liveAt(addressOf(slot))) slots.give(slot);
      },
    };
  };
  const pop = (name: "popHead" | "popTail") =>
    context.operation(name, INT, [INT_POINTER], (out: number = 0) => structure[name](out), {
      required: 0,
      watcher: popWatcher(name),
    });
  return {
    setUp: structure.reset,
    allocators: ["pushHead", "pushTail"],
    types: new Map([["Chunk", CHUNK]]),
    operations: [
      ...(["pushHead", "pushTail"] as const).map((name) =>
        context.operation(name, VOID, [INT], structure[name], { watcher: pushWatcher(name) }),
      ),
      pop("popHead"),
      pop("popTail"),
      ...(["head", "tail"] as const).map((name) => context.operation(name, INT_POINTER, [], structure[name])),
      ...(["isEmpty", "nElem"] as const).map((name) => context.operation(name, INT, [], structure[name])),
      ...(["clear", "destroy", "display", "stats"] as const).map((name) =>
        context.operation(name, VOID, [], structure[name]),
      ),
    ],
  };
}
