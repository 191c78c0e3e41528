import type { Traced } from "../../trace/tracer.ts";
import type { Elem, Reserve } from "./reserve.ts";

export interface Multiset {
  sentinel: Elem;
}

interface Surroundings
  extends Traced, Pick<Reserve, "newElem" | "dispose"> {
  NULL: Elem;
  /** Faults, because the Elem is not in the set. */
  notFound(): never;
}

export type Multisets = ReturnType<typeof multisets>;

export function multisets({
  newElem,
  dispose,
  NULL,
  notFound,
}: Surroundings) {
  // An empty set is a sentinel that points at itself.
  function construct(set: Multiset) {
    set.sentinel = newElem(0, -1, NULL);
    set.sentinel.next = set.sentinel;
  }

  // A copy has Elems of its own.
  function copy(set: Multiset, other: Multiset) {
    construct(set);
    addAll(set, other);
  }

  // Replace the contents with a deep copy.
  function assign(set: Multiset, other: Multiset) {
    // Clearing first would wipe out `m = m`.
    if (set === other) return;
    // Give the old Elems back, then copy.
    clear(set);
    addAll(set, other);
  }

  // Give back every Elem, the sentinel too.
  function destroy(set: Multiset) {
    clear(set);
    dispose(set.sentinel);
  }

  // Give back every Elem but the sentinel.
  function clear(set: Multiset) {
    while (set.sentinel.next !== set.sentinel) {
      removeAfter(set.sentinel);
    }
  }

  // Link past an Elem, then dispose of it.
  function removeAfter(before: Elem) {
    const gone: Elem = before.next;
    before.next = gone.next;
    dispose(gone);
  }

  // Find the last Elem below the value.
  function seek(set: Multiset, p: Elem, value: number) {
    while (p.next !== set.sentinel && p.next.value < value) {
      p = p.next;
    }
    return p;
  }

  // How often the value occurs, given the Elem before its place.
  function countAfter(set: Multiset, p: Elem, value: number) {
    return p.next !== set.sentinel && p.next.value === value
      ? p.next.count
      : 0;
  }

  // Add occurrences of one value, searching from an Elem.
  function add(set: Multiset, from: Elem, value: number, n: number) {
    const before: Elem = seek(set, from, value);
    if (countAfter(set, before, value) > 0) {
      // It is there already, so only the count grows.
      before.next.count += n;
    } else {
      // A new Elem goes in, keeping the order.
      before.next = newElem(value, n, before.next);
    }
    return before;
  }

  // Counts add. Both rings ascend, so one pass will do.
  function addAll(set: Multiset, other: Multiset) {
    let p: Elem = set.sentinel;
    let q: Elem = other.sentinel.next;
    while (q !== other.sentinel) {
      p = add(set, p, q.value, q.count);
      q = q.next;
    }
  }

  // Keep the lesser count of each value.
  function intersect(set: Multiset, other: Multiset) {
    let p: Elem = set.sentinel;
    let q: Elem = other.sentinel;
    while (p.next !== set.sentinel) {
      q = seek(other, q, p.next.value);
      const theirs = countAfter(other, q, p.next.value);
      p = recount(p, Math.min(p.next.count, theirs));
    }
  }

  // Subtract the counts, stopping at 0.
  function subtract(set: Multiset, other: Multiset) {
    let p: Elem = set.sentinel;
    let q: Elem = other.sentinel;
    while (p.next !== set.sentinel) {
      q = seek(other, q, p.next.value);
      const theirs = countAfter(other, q, p.next.value);
      p = recount(p, p.next.count - theirs);
    }
  }

  // Set the next Elem's count. At 0 it leaves the ring.
  function recount(before: Elem, n: number) {
    if (n <= 0) {
      removeAfter(before);
      return before;
    }
    before.next.count = n;
    return before.next;
  }

  // Take one occurrence away, if there is one.
  function removeOne(set: Multiset, value: number) {
    const before: Elem = seek(set, set.sentinel, value);
    const n = countAfter(set, before, value);
    if (n > 0) recount(before, n - 1);
  }

  // Is each value in the other set at least as often?
  function isSubset(set: Multiset, other: Multiset) {
    let q: Elem = other.sentinel;
    let p: Elem = set.sentinel.next;
    while (p !== set.sentinel) {
      q = seek(other, q, p.value);
      if (countAfter(other, q, p.value) < p.count) return false;
      p = p.next;
    }
    return true;
  }

  // Count the occurrences of one value.
  function count(set: Multiset, value: number) {
    const before: Elem = seek(set, set.sentinel, value);
    return countAfter(set, before, value);
  }

  // Count the Elems: one for each distinct value.
  function length(set: Multiset) {
    let n = 0;
    let p: Elem = set.sentinel.next;
    while (p !== set.sentinel) {
      n++;
      p = p.next;
    }
    return n;
  }

  // The least value comes just after the sentinel.
  function min(set: Multiset) {
    return set.sentinel.next.value;
  }

  // The greatest value comes last in the ring.
  function max(set: Multiset) {
    let p: Elem = set.sentinel;
    while (p.next !== set.sentinel) p = p.next;
    return p.value;
  }

  // An empty set's sentinel points at itself.
  function isEmpty(set: Multiset) {
    return set.sentinel.next === set.sentinel;
  }

  // Links go one way, so first find the Elem before it.
  function erase(set: Multiset, elem: Elem) {
    let before: Elem = set.sentinel;
    while (before.next !== elem) {
      before = before.next;
      if (before === set.sentinel) notFound();
    }
    // Unlink it and dispose of it.
    removeAfter(before);
  }

  return {
    construct,
    copy,
    assign,
    destroy,
    clear,
    add,
    addAll,
    intersect,
    subtract,
    removeOne,
    isSubset,
    count,
    length,
    min,
    max,
    isEmpty,
    erase,
  };
}
