import type { Traced } from "../trace/tracer.ts";

/** An `int *`. */
type IntPointer = number;

export interface Chunk {
  prev: Chunk;
  next: Chunk;
  slots: number[];
}

export interface ChunkList {
  front: Chunk;
  back: Chunk;
  length: number;
}

export interface DequeState {
  chunks: ChunkList;
  cache: ChunkList;
  first: number;
  last: number;
  elementCount: number;
  chunksAllocated: number;
  chunksFreed: number;
  cacheHits: number;
}

interface Surroundings extends Traced {
  deque: DequeState;
  size: number;
  keep: number;
  NULL: Chunk;
  malloc(): Chunk;
  free(chunk: Chunk): void;
  construct(chunk: Chunk, slot: number, value: number): void;
  destruct(chunk: Chunk, slot: number): void;
  addressOf(chunk: Chunk, slot: number): IntPointer;
  store(out: IntPointer, value: number): void;
  write(text: string): void;
}

export function chunkedDeque(surroundings: Surroundings) {
  const { deque, size, keep, NULL, malloc, free } = surroundings;
  const { construct, destruct, addressOf, store, write } = surroundings;
  const { chunks, cache } = deque;

  // With no chunk, both ends look full, so any push takes one.
  function reset() {
    deque.first = 0;
    deque.last = size - 1;
  }

  // Add an element at the head end.
  function pushHead(v: number) {
    if (deque.last === size - 1) {
      // No room at this end: add a chunk.
      append(chunks, takeChunk());
      deque.last = 0;
    } else {
      // The last chunk has room.
      deque.last++;
    }
    // Construct the element in its slot.
    construct(chunks.back, deque.last, v);
    deque.elementCount++;
  }

  // Add an element at the tail end.
  function pushTail(v: number) {
    if (deque.first === 0) {
      // No room at this end: add a chunk.
      prepend(chunks, takeChunk());
      deque.first = size - 1;
    } else {
      // The first chunk has room.
      deque.first--;
    }
    // Construct the element in its slot.
    construct(chunks.front, deque.first, v);
    deque.elementCount++;
  }

  // Remove the element at the head end.
  function popHead(out: IntPointer) {
    if (deque.elementCount === 0) return 1;
    // Hand the value over, then destroy the slot.
    const chunk: Chunk = chunks.back;
    if (out) store(out, chunk.slots[deque.last]);
    destruct(chunk, deque.last);
    deque.elementCount--;
    // Is the chunk empty now?
    if (deque.last === 0 || deque.elementCount === 0) {
      // It is, so it leaves the deque.
      deque.last = size - 1;
      retire(chunk);
    } else {
      // The slot before is the new head.
      deque.last--;
    }
    // 0 means that there was an element.
    return 0;
  }

  // Remove the element at the tail end.
  function popTail(out: IntPointer) {
    if (deque.elementCount === 0) return 1;
    // Hand the value over, then destroy the slot.
    const chunk: Chunk = chunks.front;
    if (out) store(out, chunk.slots[deque.first]);
    destruct(chunk, deque.first);
    deque.elementCount--;
    // Is the chunk empty now?
    if (deque.first === size - 1 || deque.elementCount === 0) {
      // It is, so it leaves the deque.
      deque.first = 0;
      retire(chunk);
    } else {
      // The slot after is the new tail.
      deque.first++;
    }
    // 0 means that there was an element.
    return 0;
  }

  // Find an empty chunk.
  function takeChunk() {
    if (cache.length === 0) {
      // The cache is empty, so ask the heap.
      deque.chunksAllocated++;
      const fresh: Chunk = malloc();
      return fresh;
    }
    // Reuse the newest cached chunk: no malloc.
    const reused: Chunk = cache.back;
    unlink(cache, reused);
    deque.cacheHits++;
    return reused;
  }

  // An empty chunk goes to the cache.
  function retire(chunk: Chunk) {
    unlink(chunks, chunk);
    append(cache, chunk);
    // The cache keeps only so many.
    if (cache.length > keep) freeOldest();
    // Was that the last chunk?
    if (chunks.length === 0) reset();
  }

  // Give the oldest cached chunk back to the heap.
  function freeOldest() {
    const oldest: Chunk = cache.front;
    unlink(cache, oldest);
    free(oldest);
    deque.chunksFreed++;
  }

  // Link a chunk in at the back of a list.
  function append(list: ChunkList, chunk: Chunk) {
    chunk.prev = list.back;
    chunk.next = NULL;
    if (list.back === NULL) list.front = chunk;
    else list.back.next = chunk;
    list.back = chunk;
    list.length++;
  }

  // Link a chunk in at the front of a list.
  function prepend(list: ChunkList, chunk: Chunk) {
    chunk.next = list.front;
    chunk.prev = NULL;
    if (list.front === NULL) list.back = chunk;
    else list.front.prev = chunk;
    list.front = chunk;
    list.length++;
  }

  // Join the chunk's neighbours to each other.
  function unlink(list: ChunkList, chunk: Chunk) {
    if (chunk.prev === NULL) list.front = chunk.next;
    else chunk.prev.next = chunk.next;
    if (chunk.next === NULL) list.back = chunk.prev;
    else chunk.next.prev = chunk.prev;
    list.length--;
  }

  // Point at the head element where it lies.
  function head() {
    if (deque.elementCount === 0) return 0;
    return addressOf(chunks.back, deque.last);
  }

  // Point at the tail element where it lies.
  function tail() {
    if (deque.elementCount === 0) return 0;
    return addressOf(chunks.front, deque.first);
  }

  // The count is kept, so nothing is walked.
  function isEmpty() {
    return deque.elementCount === 0;
  }

  // The count is kept, so nothing is walked.
  function nElem() {
    return deque.elementCount;
  }

  // Pop everything from the tail.
  function clear() {
    while (deque.elementCount > 0) popTail(0);
  }

  // Pop everything, then empty the cache too.
  function destroy() {
    clear();
    while (cache.length > 0) freeOldest();
  }

  // Walk from tail to head, chunk by chunk.
  function display() {
    write("[");
    let chunk: Chunk = chunks.front;
    let slot = deque.first;
    for (let i = 0; i < deque.elementCount; i++) {
      write((i > 0 ? " " : "") + chunk.slots[slot++]);
      if (slot === size) {
        chunk = chunk.next;
        slot = 0;
      }
    }
    write("]\n");
  }

  // Report the counters.
  function stats() {
    write(
      `chunks=${chunks.length} cached=${cache.length} ` +
        `allocated=${deque.chunksAllocated} ` +
        `freed=${deque.chunksFreed} ` +
        `first=${deque.first} last=${deque.last}\n`,
    );
  }

  return {
    reset,
    pushHead,
    pushTail,
    popHead,
    popTail,
    head,
    tail,
    isEmpty,
    nElem,
    clear,
    destroy,
    display,
    stats,
  };
}
