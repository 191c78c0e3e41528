import type { Traced } from "../trace/tracer.ts";

/** An index into `queues`. */
type Slot = number;

export interface QueueNode {
  next: Slot;
  prev: Slot;
}

interface Surroundings extends Traced {
  queues: QueueNode[];
  headers: number;
  elements: number;
  write(text: string): void;
}

export function multiqueue({
  queues,
  headers,
  elements,
  write,
}: Surroundings) {
  // Build the rings.
  function setUp() {
    // An empty header points at itself.
    for (let q = 0; q < headers; q++) {
      queues[q].next = q;
      queues[q].prev = q;
    }
    // Every element starts on the free queue.
    for (let e = 0; e < elements; e++) {
      append(headers + e, 0);
    }
  }

  // Link a node in behind the newest.
  function append(node: Slot, to: number) {
    const last: Slot = queues[to].prev;
    queues[last].next = node;
    queues[node].prev = last;
    queues[node].next = to;
    queues[to].prev = node;
  }

  // Move the oldest element of one queue to another.
  function requeue(from: number, to: number) {
    // Unlink the oldest node.
    const moved: Slot = queues[from].next;
    const second: Slot = queues[moved].next;
    queues[from].next = second;
    queues[second].prev = from;
    // Link it in behind the newest.
    const last: Slot = queues[to].prev;
    queues[last].next = moved;
    queues[moved].prev = last;
    queues[moved].next = to;
    queues[to].prev = moved;
  }

  // Move any element, without searching for it.
  function move(element: number, to: number) {
    // Its number gives its slot.
    const moved: Slot = headers + element;
    // Join its neighbours to each other.
    const before: Slot = queues[moved].prev;
    const after: Slot = queues[moved].next;
    queues[before].next = after;
    queues[after].prev = before;
    // Link it in behind the newest.
    append(moved, to);
  }

  // An empty header points at itself.
  function empty(q: number) {
    return queues[q].next === q;
  }

  // The header's next is the oldest.
  function front(q: number) {
    return queues[q].next - headers;
  }

  // Walk the ring until it is back at the header.
  function display(q: number) {
    let node: Slot = queues[q].next;
    if (node === q) write(`Queue ${q} is empty.\n`);
    while (node !== q) {
      const next: Slot = queues[node].next;
      write(node - headers + (next === q ? "\n" : " "));
      node = next;
    }
  }

  return { setUp, requeue, move, empty, front, display };
}
