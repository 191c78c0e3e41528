import { nil } from "../../memory/types.ts";
import type { Traced } from "../../trace/tracer.ts";
import type { LinkedList } from "./list.ts";
import type { Address } from "./manager.ts";
import type { Nodes } from "./node.ts";

export interface Queue {
  enqueue(a: Address): void;
  dequeue(): Address;
  dequeueById(id: number): Address;
  display(): void;
}

interface Surroundings extends Traced {
  list: LinkedList;
  node: Nodes;
  print(text: string): void;
}

export function fifo({ list, node, print }: Surroundings): Queue {
  // The newest goes to the back.
  function enqueue(a: Address) {
    list.insertLast(a);
  }

  // The oldest leaves from the front.
  function dequeue() {
    return list.removeFirst();
  }

  // The first match leaves from anywhere.
  function dequeueById(id: number) {
    return list.remove(id);
  }

  // Print each node, oldest first.
  function display() {
    let a: Address = list.first();
    if (a === nil) print("Queue is empty.\n");
    while (a !== nil) {
      print(`${node.getId(a)}:`);
      const size = node.getDataSize(a);
      for (let i = 0; i < size; i++) {
        print(` ${node.getData(a, i)}`);
      }
      print("\n");
      a = node.getNext(a);
    }
  }

  return { enqueue, dequeue, dequeueById, display };
}
