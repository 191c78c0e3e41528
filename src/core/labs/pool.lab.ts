import { pointerOf } from "../memory/accessors.ts";
import { addressOf, formatPointer } from "../memory/pointer.ts";
import { Pool } from "../memory/pool.ts";
import { INT, VOID } from "../memory/types.ts";
import { type Multiset, multisets } from "../structures/pool/multiset.ts";
import { type Elem, reserve, type ReserveState } from "../structures/pool/reserve.ts";
import { calling, type Field, helpFor, type Lab, type LabRun, printing } from "./lab.ts";
import { ELEM, MULTISET, multisetType, TO_ELEM, TO_MULTISET } from "./multisetType.ts";
import type { LabContext } from "./labContext.ts";

const ALLOCATORS = ["grow", "get", "dispose", "printReserve", "reserveSize", "destroyReserve"];
const ELEM_LABEL = {
  name: "Elem",
  type: ELEM,
  freeFix: "An Elem belongs to the pool. Give it back with `delete` or `dispose`.",
};
const NEXT_OFFSET = ELEM.fields[2].offset;
const OPERATORS = ["+", "*", "-", "==", "!=", "<=", "<", ">=", ">"];

export const lab: Lab = {
  name: "pool",
  title: "Node pool",
  settings: [
    { name: "reserve", label: "Elems made at set-up", kind: "integer", fallback: 10, least: 0, most: 65_536 },
    {
      name: "grow",
      label: "Elems made when it runs dry",
      kind: "integer",
      fallback: 1,
      least: 1,
      most: 65_536,
    },
  ],
  operations: helpFor({
    "get()": "Pops an Elem off the reserve, growing it first if it is dry.",
    "dispose(p)": "Pushes an Elem back on the reserve.",
    "reserveSize()": "How many Elems are spare.",
    "printReserve()": "Prints the addresses of the spare Elems.",
    "destroyReserve()": "Gives the spare Elems back to the heap.",
    "count(m, v)": "How often v occurs in the multiset. m(v) is the same.",
    "length(m)": "How many distinct values the multiset holds.",
    "min(m)": "The least value.",
    "max(m)": "The greatest value.",
    "isEmpty(m)": "1 if the multiset holds nothing.",
    "clear(m)": "Gives back every Elem but the sentinel.",
    "erase(m, p)": "Unlinks one Elem and disposes of it.",
  }),
  actions() {
    const set = (label: string): Field => ({
      kind: "variable",
      label,
      type: "Multiset",
      fresh: "m",
      declaration: "Multiset m;",
    });
    const value: Field = { kind: "number", label: "value", initial: 7 };
    return [
      { label: "add", fields: [value, set("to")], code: (v, m) => `${m} += ${v};` },
      { label: "remove", fields: [value, set("from")], code: (v, m) => `${m} -= ${v};` },
      {
        label: "print",
        fields: [set("left"), { kind: "choice", label: "operator", options: OPERATORS }, set("right")],
        code: (a, operator, b) => `print(${a} ${OPERATORS[Number(operator)]} ${b});`,
      },
      printing("count", set("set"), value),
      calling("clear", set("set")),
      printing("reserveSize"),
      calling("destroyReserve"),
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const { memory, accessors, write } = context;
  const { NULL } = accessors;
  const state = context.globals<ReserveState>({
    reserve: TO_ELEM,
    spareElems: INT,
    heapAllocations: INT,
    elemsServed: INT,
  });
  const cells = new Pool(memory, {
    noun: "Elem",
    fate: "went back to the reserve",
    unused: "is still in the reserve",
    giveBack: "`delete`",
    fix: "The reserve reuses an Elem's `next` at once. Save it in a variable before erasing or deleting the Elem, and go on from that.",
  });
  const tracer = context.tracer({ types: { Elem: TO_ELEM, Multiset: TO_MULTISET }, allocators: ALLOCATORS });
  const pool = reserve({
    tracer,
    pool: state,
    growth: context.number("grow"),
    NULL,
    write,
    malloc() {
      const pointer = memory.heap.allocate(ELEM.size, ELEM_LABEL);
      cells.add(pointer, ELEM.size);
      return accessors.view<Elem>(ELEM, pointer);
    },
    free: (elem) => memory.heap.free(pointerOf(elem)),
    markInUse: (elem) => cells.take(pointerOf(elem), ELEM.size),
    markSpare: (elem) => cells.give(pointerOf(elem)),
    nameOf: (elem) => formatPointer(pointerOf(elem)),
  });
  const notFound = () => {
    throw context.fault(
      "precondition",
      "is given an Elem that is not one of this set's values",
      "Pass an Elem of the same set, and never its sentinel.",
    );
  };
  const sets = multisets({ tracer, newElem: pool.newElem, dispose: pool.dispose, NULL, notFound });

  const occupied = (set: Multiset) => {
    if (set.sentinel.next !== set.sentinel) return set;
    throw context.fault(
      "precondition",
      "needs a value, but the set is empty",
      "Test `isEmpty` first.",
      addressOf(pointerOf(set.sentinel)) + NEXT_OFFSET,
    );
  };
  const erase = (set: Multiset, elem: Elem) => {
    if (elem === NULL)
      throw context.fault("null-dereference", "is given NULL", "Pass a pointer to one of the set's Elems.");
    if (cells.owns(pointerOf(elem))) cells.lifeToEnd(pointerOf(elem));
    return elem === set.sentinel ? notFound() : sets.erase(set, elem);
  };
  const create = (value: number = 0, count: number = 0, next: Elem = NULL) =>
    pool.newElem(value, count, next);
  return {
    setUp: () => pool.grow(context.number("reserve")),
    allocators: ALLOCATORS,
    types: new Map([
      ["Elem", ELEM],
      ["Multiset", MULTISET],
    ]),
    managed: [multisetType(context, sets)],
    allocation: {
      type: ELEM,
      create: context.operation("new Elem", TO_ELEM, [INT, INT, TO_ELEM], create, { required: 0 }),
      dispose: context.operation(
        "delete",
        VOID,
        [TO_ELEM],
        (elem: Elem) => elem === NULL || pool.dispose(elem),
      ),
    },
    operations: [
      context.operation("get", TO_ELEM, [], pool.get, {
        watcher: {
          onEnter() {},
          onReturn(_, elem) {
            if (memory.blocks.targetOf(Number(elem))) cells.take(Number(elem), ELEM.size);
          },
        },
      }),
      context.operation("dispose", VOID, [TO_ELEM], pool.dispose, {
        watcher: {
          onEnter: ([elem]) => elem === 0 || cells.lifeToEnd(Number(elem)),
          // The script's `dispose` may have passed it on to `delete`.
          onReturn([elem]) {
            if (cells.liveAt(addressOf(Number(elem)))) cells.give(Number(elem));
          },
        },
      }),
      context.operation("reserveSize", INT, [], pool.reserveSize),
      context.operation("printReserve", VOID, [], pool.printReserve),
      context.operation("destroyReserve", VOID, [], pool.destroyReserve),
      context.operation("count", INT, [MULTISET, INT], sets.count),
      context.operation("length", INT, [MULTISET], sets.length),
      context.operation("min", INT, [MULTISET], (set: Multiset) => sets.min(occupied(set))),
      context.operation("max", INT, [MULTISET], (set: Multiset) => sets.max(occupied(set))),
      context.operation("isEmpty", INT, [MULTISET], sets.isEmpty),
      context.operation("clear", VOID, [MULTISET], sets.clear),
      context.operation("erase", VOID, [MULTISET, TO_ELEM], erase),
    ],
  };
}
