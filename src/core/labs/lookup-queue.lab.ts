import { setElement } from "../memory/accessors.ts";
import { plural } from "../memory/fault.ts";
import { arrayOf, functionOf, INT, isLink, LINK, nil, VOID } from "../memory/types.ts";
import { linkedList } from "../structures/lookupQueue/list.ts";
import { memoryManager } from "../structures/lookupQueue/manager.ts";
import { systemMemory } from "../structures/lookupQueue/memory.ts";
import { DATA, ID, NEXT, nodes, PREVIOUS, SIZE } from "../structures/lookupQueue/node.ts";
import { fifo } from "../structures/lookupQueue/queue.ts";
import { IndexedCells } from "./indexedCells.ts";
import { calling, type Field, helpFor, type Lab, type LabRun } from "./lab.ts";
import type { LabContext } from "./labContext.ts";

interface State {
  memory: number[];
  freeList: number;
  listFirst: number;
  listLast: number;
}

const LINKS = [PREVIOUS, NEXT];

export const lab: Lab = {
  name: "lookup-queue",
  title: "Lookup queue",
  settings: [
    { name: "words", label: "Words of memory", kind: "integer", fallback: 64, least: 1, most: 262_144 },
    { name: "block", label: "Words per block", kind: "integer", fallback: 8, least: 4, most: 262_144 },
  ],
  operations: helpFor({
    "enqueue(address)": "Adds a node at the back of the queue.",
    "dequeue(id)":
      "Removes the oldest node, or the first with this id. Returns its address or nil; the caller frees it.",
    "display()": "Prints each node's id and data.",
    "insertLast(a)": "Links a node in at the end of the list.",
    "removeFirst()": "Unlinks the first node and returns it, or nil.",
    "remove(id)": "Unlinks the first node with this id and returns it, or nil.",
    "isEmpty()": "1 if the list has no node.",
    "record(id, data…)": "Allocates a node and fills it in. Gives nil if no block is free.",
    "getId(a)": "The node's id.",
    "setId(a, id)": "Changes the node's id.",
    "getPrevious(a)": "The node before it, or nil.",
    "setPrevious(a, to)": "Changes the node's link back.",
    "getNext(a)": "The node after it, or nil.",
    "setNext(a, to)": "Changes the node's link forward.",
    "getDataSize(a)": "How many data words the node holds.",
    "setDataSize(a, size)": "Changes the count of data words.",
    "getData(a, i)": "One data word.",
    "setData(a, i, v)": "Changes one data word.",
    "malloc()": "Takes the first free block, or gives nil.",
    "free(a)": "Pushes a block on the front of the free list.",
    "printFreeMemory()": "Prints the addresses of the free blocks.",
    "isValid(a)": "1 if the address lies within memory.",
  }),
  actions({ block }) {
    const count: Field = { kind: "number", label: "how many", initial: 1, least: 1 };
    const id: Field = { kind: "number", label: "id", initial: 7 };
    const data = Number(block) > DATA ? ", id * 10" : "";
    return [
      {
        label: "enqueue",
        fields: [count, { ...id, label: "first id" }],
        code: (n, first) =>
          `for (int id = ${first}; id < ${Number(first) + Number(n)}; id++) {\n  int a = record(id${data});\n  if (a != nil) enqueue(a);\n}`,
      },
      {
        label: "dequeue",
        fields: [count],
        code: (n) => `for (int i = 0; i < ${n} && !isEmpty(); i++)\n  free(dequeue());`,
      },
      {
        label: "remove id",
        fields: [id],
        code: (wanted) => `{\n  int a = dequeue(${wanted});\n  if (a != nil) free(a);\n}`,
      },
      calling("display"),
      calling("printFreeMemory"),
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const words = context.number("words");
  const blockSize = context.number("block");
  const blocks = Math.floor(words / blockSize);
  const state = context.globals<State>({
    memory: arrayOf(INT, words),
    freeList: LINK,
    listFirst: LINK,
    listLast: LINK,
  });
  state.freeList = state.listFirst = state.listLast = nil;
  // A block straight from `malloc` must not seem to point at block 0.
  for (let block = 0; block < blocks; block++)
    for (const link of LINKS) setElement(state.memory, block * blockSize + link, nil);

  // Data words count as links only in a script that stores addresses in them.
  const WORD = { ...INT };
  const everyLink = [...LINKS, ...Array.from({ length: blockSize - DATA }, (_, index) => DATA + index)];
  const cells = new IndexedCells(
    context,
    {
      array: "memory",
      freeList: "freeList",
      cellWords: blockSize,
      cellCount: blocks,
      freeLink: 0,
      links: () => (isLink(WORD) ? everyLink : LINKS),
    },
    {
      noun: "block",
      strayFix: "Pass a node's address, not its id. `record` makes a node: `enqueue(record(7))`.",
      fix: "Dequeue a node before freeing it, and read what you need from it before that.",
      leakFix:
        "The caller owns what `record`, `malloc` and `dequeue` return. Keep the address, then enqueue it or `free` it.",
    },
  );
  const { checked, checkOwned, onWrite } = cells;
  const inBlock = (index: number) => {
    const room = blockSize - DATA;
    if (index >= 0 && index < room) return index;
    const problem = `needs data word ${index}, but a block of ${blockSize} words has room for ${plural(room, "data word")}`;
    throw context.fault(
      "out-of-bounds",
      problem,
      "Store less in a node, or raise `block=` in the `#pragma lab` line.",
    );
  };

  const tracer = context.tracer({ types: { Address: LINK } });
  const print = context.write;
  const system = systemMemory({ tracer, memory: state.memory, words });
  const manager = memoryManager({ tracer, system, state, blocks, blockSize, checkOwned, print });
  const node = nodes({ tracer, system, manager, checked, inBlock });
  const list = linkedList({ tracer, node, state });
  const queue = fifo({ tracer, list, node, print });
  const reading =
    (word: number, get: (a: number, i: number) => number) =>
    (a: number, i: number = 0) => {
      const value = get(a, i);
      if (cells.isInUse(a)) cells.checkWritten(a + word + i);
      return value;
    };
  return {
    setUp: manager.setUp,
    onWrite,
    types: new Map([["Address", LINK]]),
    allocators: ["malloc", "free"],
    operations: [
      context.operation("enqueue", VOID, [LINK], queue.enqueue),
      context.operation(
        "dequeue",
        LINK,
        [INT],
        (id?: number) => (id === undefined ? queue.dequeue() : queue.dequeueById(id)),
        { required: 0 },
      ),
      context.operation("display", VOID, [], queue.display),
      context.operation("insertLast", VOID, [LINK], list.insertLast),
      context.operation("removeFirst", LINK, [], list.removeFirst),
      context.operation("remove", LINK, [INT], list.remove),
      context.operation("isEmpty", INT, [], list.isEmpty),
      context.operation("record", LINK, [INT], (id: number, ...data: number[]) => node.record(id, data), {
        type: functionOf(LINK, [INT], true),
        extraType: WORD,
      }),
      context.operation("getId", INT, [LINK], reading(ID, node.getId)),
      context.operation("setId", VOID, [LINK, INT], node.setId),
      context.operation("getPrevious", LINK, [LINK], reading(PREVIOUS, node.getPrevious)),
      context.operation("setPrevious", VOID, [LINK, LINK], node.setPrevious),
      context.operation("getNext", LINK, [LINK], reading(NEXT, node.getNext)),
      context.operation("setNext", VOID, [LINK, LINK], node.setNext),
      context.operation("getDataSize", INT, [LINK], reading(SIZE, node.getDataSize)),
      context.operation("setDataSize", VOID, [LINK, INT], node.setDataSize),
      context.operation("getData", WORD, [LINK, INT], reading(DATA, node.getData)),
      context.operation("setData", VOID, [LINK, INT, WORD], node.setData),
      context.operation("malloc", LINK, [], manager.malloc, { watcher: cells.takeWatcher }),
      context.operation("free", VOID, [LINK], manager.free, { watcher: cells.giveWatcher }),
      context.operation("printFreeMemory", VOID, [], manager.printFreeMemory),
      context.operation("isValid", INT, [INT], system.isValid),
    ],
  };
}
