import { elementOf, setElement } from "../memory/accessors.ts";
import { BlockKind } from "../memory/blocks.ts";
import { addressOf } from "../memory/pointer.ts";
import { arrayOf, declareStruct, INT, layOutStruct, LINK, STRING, VOID } from "../memory/types.ts";
import { multiqueue, type QueueNode } from "../structures/multiqueue.ts";
import { calling, type Field, helpFor, type Lab, type LabRun, printing } from "./lab.ts";
import { queueName, queueNames } from "./queueName.ts";
import { Rings } from "./rings.ts";
import type { LabContext } from "./labContext.ts";

const NODE = layOutStruct(declareStruct("Node"), [
  ["next", LINK],
  ["prev", LINK],
]);
const LABEL = { name: "label" };

export const lab: Lab = {
  name: "multiqueue",
  title: "Multiqueue",
  settings: [
    { name: "queues", label: "Queues", kind: "integer", fallback: 3, least: 1, most: 65_536 },
    { name: "elements", label: "Elements", kind: "integer", fallback: 5, least: 0, most: 65_536 },
    { name: "names", label: "Names of the queues, with commas between", kind: "text", fallback: "" },
  ],
  operations: helpFor({
    "requeue(from, to)": "Moves the oldest element of one queue to the back of another.",
    "move(element, to)": "Moves any element to the back of a queue, in constant time.",
    "front(q)": "The number of the queue's oldest element.",
    "empty(q)": "1 if the queue has no element.",
    "label(element, text)": "Gives an element a name to show in the picture.",
    "display(q)": "Prints the queue's elements, oldest first.",
  }),
  actions(settings) {
    const options = Array.from({ length: Math.min(Number(settings.queues), 256) }, (_, queue) =>
      queueName(settings, queue),
    );
    const queue = (label: string, initial = 0): Field => ({
      kind: "choice",
      label,
      options,
      initial: Math.min(initial, options.length - 1),
    });
    const element: Field = {
      kind: "number",
      label: "element",
      initial: 0,
      least: 0,
      most: Number(settings.elements) - 1,
    };
    return [
      calling("requeue", queue("from"), queue("to", 1)),
      calling("move", element, queue("to")),
      printing("front", queue("queue")),
      printing("empty", queue("queue")),
      calling("display", queue("queue", 1)),
      calling("label", element, { kind: "text", label: "text", initial: "shell" }),
    ];
  },
  start,
};

function start(context: LabContext): LabRun {
  const { memory, write } = context;
  const headers = context.number("queues");
  const elements = context.number("elements");
  const { queues, elementLabels } = context.globals<{ queues: QueueNode[]; elementLabels: number[] }>(
    { queues: arrayOf(NODE, headers + elements), elementLabels: arrayOf(STRING, elements) },
    ["queues", "elementLabels"],
  );
  const base = addressOf(context.pointerTo("queues"));
  const rings = new Rings(memory, base, headers, elements);
  const structure = multiqueue({
    tracer: context.tracer({ types: { Slot: LINK } }),
    queues,
    headers,
    elements,
    write,
  });

  const existing = (noun: string, count: number) => (number: number) => {
    if (number >= 0 && number < count) return number;
    const advice = count > 0 ? `Use a number from 0 to ${count - 1}, or raise` : "Raise";
    const fix = `${advice} \`${noun}s=\` in the \`#pragma lab\` line.`;
    throw context.fault("precondition", `names ${noun} ${number}, but there is no such ${noun}`, fix);
  };
  const queue = existing("queue", headers);
  const element = existing("element", elements);
  const occupied = (q: number) => {
    if (elementOf(queues, queue(q)).next !== q) return q;
    throw context.fault(
      "precondition",
      `needs the oldest element of queue ${q}, but that queue is empty`,
      `Test \`empty(${q})\` first.`,
      base + q * NODE.size,
    );
  };
  const label = (number: number, text: number) => {
    const bytes = context.readString(text);
    const copy = memory.heap.allocate(bytes.length + 1, LABEL, BlockKind.literal);
    memory.putString(addressOf(copy), bytes);
    setElement(elementLabels, element(number), copy);
  };

  return {
    setUp: structure.setUp,
    constants: new Map(
      queueNames(context.settings).flatMap((name, number) => (name ? [[name, number]] : [])),
    ),
    operations: [
      context.operation("requeue", VOID, [INT, INT], (from: number, to: number) =>
        structure.requeue(occupied(from), queue(to)),
      ),
      context.operation("move", VOID, [INT, INT], (number: number, to: number) =>
        structure.move(element(number), queue(to)),
      ),
      context.operation("front", INT, [INT], (q: number) => structure.front(occupied(q))),
      context.operation("empty", INT, [INT], (q: number) => structure.empty(queue(q))),
      context.operation("label", VOID, [INT, STRING], label),
      context.operation("display", VOID, [INT], (q: number) => structure.display(queue(q))),
    ],
    onWrite: rings.onWrite,
    invariant: rings,
  };
}
