import { nil } from "../../memory/types.ts";
import type { Traced } from "../../trace/tracer.ts";
import type { Address } from "./manager.ts";
import type { Nodes } from "./node.ts";

interface Surroundings extends Traced {
  node: Nodes;
  state: { listFirst: Address; listLast: Address };
}

export type LinkedList = ReturnType<typeof linkedList>;

export function linkedList({ node, state }: Surroundings) {
  // Link a node in behind the last.
  function insertLast(a: Address) {
    node.setPrevious(a, state.listLast);
    node.setNext(a, nil);
    if (state.listLast === nil) state.listFirst = a;
    else node.setNext(state.listLast, a);
    state.listLast = a;
  }

  // Unlink the first node, if there is one.
  function removeFirst() {
    if (state.listFirst === nil) return nil;
    return unlink(state.listFirst);
  }

  // Search from the front for the id.
  function remove(id: number) {
    let a: Address = state.listFirst;
    while (a !== nil) {
      if (node.getId(a) === id) return unlink(a);
      a = node.getNext(a);
    }
    // No node has it.
    return nil;
  }

  // Take one node out of the list.
  function unlink(a: Address) {
    const before: Address = node.getPrevious(a);
    const after: Address = node.getNext(a);
    // Join its neighbours to each other.
    if (before === nil) state.listFirst = after;
    else node.setNext(before, after);
    if (after === nil) state.listLast = before;
    else node.setPrevious(after, before);
    // The caller owns it now.
    node.setPrevious(a, nil);
    node.setNext(a, nil);
    return a;
  }

  // An empty list has no first node.
  function isEmpty() {
    return state.listFirst === nil;
  }

  // The oldest node, or nil.
  function first() {
    return state.listFirst;
  }

  return { insertLast, removeFirst, remove, isEmpty, first };
}
