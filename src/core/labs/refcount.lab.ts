import type { ManagedType } from "../language/environment.ts";
import { AddressMap } from "../memory/addressMap.ts";
import { pointerOf } from "../memory/accessors.ts";
import { DropCause } from "../memory/log/drops.ts";
import { type Explanation, plural } from "../memory/fault.ts";
import { addressOf } from "../memory/pointer.ts";
import {
  ANY_POINTER,
  arrayOf,
  CHAR,
  declareStruct,
  INT,
  layOutStruct,
  pointerTo,
  STRING,
  VOID,
} from "../memory/types.ts";
import { type Ref, refcounts, type RefcountState, type Shared } from "../structures/refcount.ts";
import { fromBytes } from "../trace/terminal.ts";
import { ScriptHandles } from "./handles.ts";
import { type Field, helpFor, type Lab, type LabRun, printing } from "./lab.ts";
import type { LabContext } from "./labContext.ts";

const OBJECT = declareStruct("Object");
const TO_OBJECT = pointerTo(OBJECT);
const REF = layOutStruct(declareStruct("Ref"), [["object", TO_OBJECT]]);
layOutStruct(OBJECT, [
  ["count", INT],
  ["value", INT],
  ["next", REF],
  ["other", REF],
  ["pending", TO_OBJECT],
  ["marked", INT],
  ["text", arrayOf(CHAR, null)],
]);
const THREAD = layOutStruct(declareStruct("Thread"), [
  ["moves", INT],
  ["loaded", INT],
]);
const VALUE_OFFSET = OBJECT.fields[1].offset;
const TEXT_OFFSET = OBJECT.fields[OBJECT.fields.length - 1].offset;

const OBJECT_LABEL = {
  name: "object",
  type: OBJECT,
  freeFix: "An object frees itself when its last handle goes. Set its handles to NULL instead.",
  useAfterFreeFix:
    "Its count reached 0 while something still pointed to it. Hold it by a `Ref`, and change counts only atomically.",
  leakFix:
    "Objects in a cycle keep each other's counts above 0. Set one handle of the cycle to NULL before letting go, or call `collect()`.",
};

/** How the call of a variable's destructor begins. */
const END_OF = "end of ";

export const lab: Lab = {
  name: "refcount",
  title: "Ref counts",
  settings: [
    { name: "atomic", label: "Atomic counts (1 or 0)", kind: "integer", fallback: 1, least: 0, most: 1 },
  ],
  operations: helpFor({
    "make(text)": "A new object and its first handle.",
    "refs(r)": "The object's count, or 0 for a null handle.",
    "length(r)": "The length of the object's text, or -1 for a null handle.",
    "alive()": "How many objects are not yet freed.",
    "collect()": "Marks and sweeps, and returns how many objects it freed.",
    "race(r, order)": 'Threads A and B each copy r, making their moves in an order such as "ABAB".',
  }),
  actions() {
    const handle = (label: string): Field => ({
      kind: "variable",
      label,
      type: "Ref",
      fresh: "r",
      declaration: "Ref r;",
    });
    const members = ["next", "other"];
    const orders = ["ABAB", "AABB", "ABBA"];
    return [
      {
        label: "make",
        fields: [{ kind: "text", label: "text", initial: "new" }, handle("into")],
        code: (text, r) => `${r} = make(${text});`,
      },
      { label: "assign", fields: [handle("to"), handle("from")], code: (to, from) => `${to} = ${from};` },
      {
        label: "link",
        fields: [handle("from"), { kind: "choice", label: "member", options: members }, handle("to")],
        code: (from, member, to) => `${from}->${members[Number(member)]} = ${to};`,
      },
      { label: "let go", fields: [handle("handle")], code: (r) => `${r} = NULL;` },
      printing("refs", handle("handle")),
      printing("collect"),
      {
        label: "race",
        fields: [handle("handle"), { kind: "choice", label: "order", options: orders }],
        code: (r, order) => `race(${r}, "${orders[Number(order)]}");`,
      },
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const { memory, accessors, host } = context;
  const { NULL } = accessors;
  const atomic = context.number("atomic") === 1;
  const state = context.globals<RefcountState>({
    threadA: REF,
    threadB: REF,
    laneA: THREAD,
    laneB: THREAD,
    objectsAlive: INT,
  });
  const objects = new Set<Shared>();
  /** The address of each object's `value`, which no count depends on. */
  const values = new AddressMap();
  const textOf = (object: Shared) => context.readString(pointerOf(object) + TEXT_OFFSET);
  const structure = refcounts({
    tracer: context.tracer({ types: { Shared: TO_OBJECT, Ref: pointerTo(REF), Thread: pointerTo(THREAD) } }),
    state,
    atomic,
    NULL,
    textOf,
    malloc(text) {
      const pointer = memory.heap.allocate(
        Math.max(TEXT_OFFSET + text.length + 1, OBJECT.size),
        OBJECT_LABEL,
      );
      memory.fill(addressOf(pointer), OBJECT.size, 0);
      memory.putString(addressOf(pointer) + TEXT_OFFSET, text);
      const object = accessors.view<Shared>(OBJECT, pointer);
      objects.add(object);
      values.set(addressOf(pointer) + VALUE_OFFSET, 1);
      return object;
    },
    free(object) {
      memory.heap.release(memory.blocks.targetOf(pointerOf(object)));
      values.set(addressOf(pointerOf(object)) + VALUE_OFFSET, 0);
      objects.delete(object);
    },
  });

  const view = (pointer: number) => accessors.view<Ref>(REF, pointer);
  const heldByVariables = () => {
    const addresses = [
      ...scriptHandles.addresses(),
      ...[state.threadA, state.threadB].map((handle) => addressOf(pointerOf(handle))),
    ];
    return addresses.map((address) => accessors.view<Shared>(OBJECT, memory.pointer(address)));
  };
  const collect = () => {
    host.dateLostBlocks();
    return structure.collect(
      heldByVariables().filter((object) => object !== NULL),
      [...objects],
    );
  };
  const race = (handle: Ref, text: number) => {
    const order = [...context.readString(text).toUpperCase()];
    const isWhole = (thread: string) =>
      (atomic ? [1, 2] : [2]).includes(order.filter((each) => each === thread).length);
    if (!isWhole("A") || !isWhole("B") || order.some((each) => !"AB".includes(each))) {
      throw context.fault(
        "precondition",
        "needs two moves of A and two of B",
        'Give an order such as "ABAB" or "AABB".',
      );
    }
    if (handle.object === NULL)
      throw context.fault(
        "null-dereference",
        "is given a null handle, so there is no count to race for",
        "Give it a handle to an object.",
      );
    if (!atomic) host.suspectInvariant();
    structure.race(
      handle.object,
      order.map((thread) => (thread === "A" ? state.laneA : state.laneB)),
    );
  };
  const miscounted = (): Explanation | undefined => {
    const handles = new Map<Shared, number>();
    const held = [
      ...heldByVariables(),
      ...[...objects].flatMap(({ next, other }) => [next.object, other.object]),
    ];
    for (const object of held) handles.set(object, (handles.get(object) ?? 0) + 1);
    const wrong = [...objects].find((object) => object.count !== (handles.get(object) ?? 0));
    if (!wrong) return undefined;
    const actual = handles.get(wrong) ?? 0;
    const fate = wrong.count < actual ? "It will be freed while still in use." : "It will never be freed.";
    return {
      message: `the count of "${fromBytes(textOf(wrong)).replaceAll("`", "'")}" is ${wrong.count}, but it has ${plural(actual, "handle")}. ${fate}`,
      fix: "Let only handles change a count, and make loading and storing it one move, with `atomic=1`.",
      address: addressOf(pointerOf(wrong)),
    };
  };
  const refType: ManagedType = {
    type: REF,
    handle: REF.fields[0],
    construct: (self) => structure.construct(view(self)),
    copy: (self, from) => structure.copy(view(self), view(from)),
    assign: (self, from) => structure.assign(view(self), view(from).object),
    destroy(self) {
      const held = memory.pointer(addressOf(self));
      structure.destroy(view(self));
      const { text } = context.recorder.call;
      memory.drops.blame(
        held,
        DropCause.outOfScope,
        text.startsWith(END_OF) ? text.slice(END_OF.length) : text,
      );
    },
    conversion: context.operation("Ref", REF, [ANY_POINTER], structure.construct),
    operators: [
      context.operation("=", pointerTo(REF), [REF, ANY_POINTER], (handle: Ref) => {
        structure.assign(handle, NULL);
        return handle;
      }),
    ],
    format: (self) => (view(self).object === NULL ? "NULL" : textOf(view(self).object)),
  };
  const scriptHandles = new ScriptHandles(context, refType, OBJECT);
  return {
    assignable: ["threadA", "threadB"],
    types: new Map([
      ["Ref", REF],
      ["Object", OBJECT],
    ]),
    managed: [refType],
    operations: [
      context.operation("make", REF, [STRING], (handle: Ref, text: number) =>
        structure.make(handle, context.readString(text)),
      ),
      context.operation("refs", INT, [REF], structure.refs),
      context.operation("length", INT, [REF], structure.length),
      context.operation("alive", INT, [], structure.alive),
      context.operation("collect", INT, [], collect),
      context.operation("race", VOID, [REF, STRING], race),
    ],
    invariant: {
      cost: () => objects.size * 64,
      check: miscounted,
      ignores: (address) => values.get(address) !== 0,
    },
  };
}
