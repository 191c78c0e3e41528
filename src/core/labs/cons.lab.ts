import { type Explanation, plural } from "../memory/fault.ts";
import { arrayOf, INT, isLink, LINK, nil, VOID } from "../memory/types.ts";
import { type ConsHeap, consHeap } from "../structures/cons.ts";
import { IndexedCells } from "./indexedCells.ts";
import { calling, type Field, helpFor, type Lab, type LabRun, printing } from "./lab.ts";
import type { LabContext } from "./labContext.ts";

export const lab: Lab = {
  name: "cons",
  title: "Cons heap",
  settings: [
    {
      name: "words",
      label: "Words of memory",
      kind: "integer",
      fallback: 32,
      least: 2,
      most: 262_144,
      isEven: true,
    },
  ],
  operations: helpFor({
    "cons(h, t)": "Takes a free cell and makes it a list with head h and tail t. Gives nil if none is free.",
    "head(l)": "The list's first value.",
    "tail(l)": "The rest of the list.",
    "setHead(l, v)": "Changes the list's first value.",
    "setTail(l, t)": "Changes what follows the list's first cell.",
    "free(l)": "Gives one cell back to the free list, overwriting its tail.",
    "destructiveDelete(l, x)": "Unlinks and frees each cell that holds x, and returns the new list.",
    "printl(l)": "Prints the list.",
    "used()": "Prints how many cells are in use.",
  }),
  actions() {
    const list: Field = {
      kind: "variable",
      label: "list",
      type: "int",
      fresh: "l",
      declaration: "int l = nil;",
    };
    const value: Field = { kind: "number", label: "value", initial: 7 };
    return [
      {
        label: "cons",
        fields: [value, list],
        // With memory full, `l = cons(7, l)` would put nil in `l` and lose the list.
        code: (head, l) =>
          `{\n  int new_${l} = cons(${head}, ${l});\n  if (new_${l} != nil) ${l} = new_${l};\n}`,
      },
      {
        label: "destructiveDelete",
        fields: [list, value],
        code: (l, x) => `${l} = destructiveDelete(${l}, ${x});`,
      },
      printing("head", list),
      { label: "tail", fields: [list], code: (l) => `printl(tail(${l}));` },
      calling("setHead", list, value),
      calling("free", list),
      calling("printl", list),
      calling("used"),
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const words = context.number("words");
  const heap = context.globals<ConsHeap>({ memory: arrayOf(INT, words), freelist: LINK, inUse: INT }, [
    "memory",
  ]);
  heap.freelist = nil;
  // Heads count as links only in a script that stores lists in them.
  const HEAD = { ...INT };
  const cells = new IndexedCells(
    context,
    {
      array: "memory",
      freeList: "freelist",
      cellWords: 2,
      cellCount: words / 2,
      freeLink: 1,
      links: () => (isLink(HEAD) ? [0, 1] : [1]),
    },
    {
      noun: "cell",
      strayFix: "Check that the number names a cell, and is not a value stored in one.",
      fix: "Use a cell only between `cons` and `free`. Freeing overwrites its tail, so save that in a variable first.",
    },
  );
  const { checked, checkOwned, onWrite } = cells;
  const structure = consHeap({
    tracer: context.tracer({ types: { List: LINK } }),
    heap,
    words,
    checked,
    checkOwned,
    write: context.write,
  });
  return {
    setUp: structure.setUp,
    onWrite,
    allocators: ["cons", "free"],
    types: new Map([["List", LINK]]),
    assignable: ["freelist", "inUse"],
    operations: [
      context.operation("cons", LINK, [HEAD, LINK], structure.cons, { watcher: cells.takeWatcher }),
      context.operation("head", HEAD, [LINK], structure.head),
      context.operation("tail", LINK, [LINK], structure.tail),
      context.operation("setHead", VOID, [LINK, HEAD], structure.setHead),
      context.operation("setTail", VOID, [LINK, LINK], structure.setTail),
      context.operation("free", VOID, [LINK], structure.free, { watcher: cells.giveWatcher }),
      context.operation("destructiveDelete", LINK, [LINK, INT], structure.destructiveDelete),
      context.operation("printl", VOID, [LINK], structure.printl),
      context.operation("used", VOID, [], structure.used),
    ],
    invariant: {
      cost: () => words * 4,
      check: () => brokenFreeList(heap, cells, words / 2),
      ignores: (address) => cells.isInUse(cells.cellAt(address)),
      glance: () => cells.isInUse(heap.freelist),
    },
  };
}

function brokenFreeList(
  { freelist, inUse }: ConsHeap,
  cells: IndexedCells,
  total: number,
): Explanation | undefined {
  const fix =
    "To take a cell, move `freelist` to its tail before filling it. To give one back, set its tail to `freelist` first.";
  let length = 0;
  for (let cell = freelist, previous = nil; cell !== nil; previous = cell, cell = cells.nextFree(cell)) {
    if (cells.isFree(cell) && length++ < total) continue;
    const link = previous === nil ? "`freelist`" : `\`memory[${previous + 1}]\``;
    if (!cells.isCell(cell))
      return {
        message: `the free list does not end in \`nil\`: ${link} is ${cell}, which is not a cell.`,
        fix,
      };
    const message = cells.isInUse(cell)
      ? `cell ${cell} is in use, yet ${link} puts it on the free list.`
      : `the free list runs in a circle through cell ${cell}.`;
    return { message, fix, address: cells.addressOf(cell) };
  }
  if (length === total - inUse) return undefined;
  return {
    message: `the free list holds ${plural(length, "cell")} of ${total}, but \`inUse\` is ${inUse}, which leaves ${total - inUse}.`,
    fix: "Add one to `inUse` for each cell taken, subtract one for each given back, and keep every other cell on the free list.",
  };
}
