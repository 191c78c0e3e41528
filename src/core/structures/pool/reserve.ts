import type { Traced } from "../../trace/tracer.ts";

export interface Elem {
  value: number;
  count: number;
  next: Elem;
}

export interface ReserveState {
  reserve: Elem;
  spareElems: number;
  heapAllocations: number;
  elemsServed: number;
}

interface Surroundings extends Traced {
  pool: ReserveState;
  growth: number;
  NULL: Elem;
  malloc(): Elem;
  free(elem: Elem): void;
  markInUse(elem: Elem): void;
  /** Faults unless the pool made this Elem and it is in use. */
  markSpare(elem: Elem): void;
  nameOf(elem: Elem): string;
  write(text: string): void;
}

export type Reserve = ReturnType<typeof reserve>;

export function reserve(surroundings: Surroundings) {
  const { pool, growth, NULL, malloc, free } = surroundings;
  const { markInUse, markSpare, nameOf, write } = surroundings;

  // Ask the heap for more Elems.
  function grow(count: number) {
    for (let i = 0; i < count; i++) {
      const fresh: Elem = malloc();
      pool.heapAllocations++;
      // Push it on the reserve.
      fresh.next = pool.reserve;
      pool.reserve = fresh;
      pool.spareElems++;
    }
  }

  // Hand out a spare Elem.
  function get() {
    // Has the reserve run dry?
    if (pool.reserve === NULL) grow(growth);
    // Pop the first spare.
    const elem: Elem = pool.reserve;
    pool.reserve = elem.next;
    markInUse(elem);
    elem.next = NULL;
    pool.spareElems--;
    pool.elemsServed++;
    return elem;
  }

  // Take an Elem back. The heap never sees it.
  function dispose(elem: Elem) {
    markSpare(elem);
    // Its next now links the reserve.
    elem.next = pool.reserve;
    pool.reserve = elem;
    pool.spareElems++;
  }

  // This is what `new Elem(…)` runs.
  function newElem(value: number, count: number, next: Elem) {
    const elem: Elem = get();
    elem.value = value;
    elem.count = count;
    elem.next = next;
    return elem;
  }

  // The count is kept, so nothing is walked.
  function reserveSize() {
    return pool.spareElems;
  }

  // Walk the spares.
  function printReserve() {
    write("reserve:");
    for (let p: Elem = pool.reserve; p !== NULL; p = p.next) {
      write(` ${nameOf(p)}`);
    }
    write("\n");
  }

  // Give the spares back to the heap.
  function destroyReserve() {
    while (pool.reserve !== NULL) {
      const spare: Elem = pool.reserve;
      pool.reserve = spare.next;
      free(spare);
      pool.spareElems--;
    }
  }

  return {
    grow,
    get,
    dispose,
    newElem,
    reserveSize,
    printReserve,
    destroyReserve,
  };
}
