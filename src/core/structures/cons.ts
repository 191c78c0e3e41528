import { nil } from "../memory/types.ts";
import type { Traced } from "../trace/tracer.ts";

/** An even index into `memory`, or nil. */
type List = number;

export interface ConsHeap {
  memory: number[];
  freelist: List;
  inUse: number;
}

interface Surroundings extends Traced {
  heap: ConsHeap;
  words: number;
  /** Gives the index back if that cell is in use. */
  checked(l: List): List;
  /** Faults unless that cell can be freed. */
  checkOwned(l: List): void;
  write(text: string): void;
}

export function consHeap({
  heap,
  words,
  checked,
  checkOwned,
  write,
}: Surroundings) {
  const { memory } = heap;

  // Thread every cell onto the free list.
  function setUp() {
    for (let cell: List = 0; cell < words; cell += 2) {
      memory[cell] = -1;
      memory[cell + 1] = heap.freelist;
      heap.freelist = cell;
    }
  }

  // The head is the cell's first word.
  function head(l: List) {
    return memory[checked(l)];
  }

  // The tail is the cell's second word.
  function tail(l: List) {
    return memory[checked(l) + 1];
  }

  // The head is the cell's first word.
  function setHead(l: List, v: number) {
    memory[checked(l)] = v;
  }

  // The tail is the cell's second word.
  function setTail(l: List, t: List) {
    memory[checked(l) + 1] = t;
  }

  // Make a list from a head and a tail.
  function cons(h: number, t: List) {
    if (heap.freelist === nil) {
      // No cell is left, so nothing changes.
      write("out of memory\n");
      return nil;
    }
    // Take the first free cell.
    const cell: List = heap.freelist;
    heap.freelist = memory[cell + 1];
    heap.inUse++;
    // Fill it in.
    memory[cell] = h;
    memory[cell + 1] = t;
    return cell;
  }

  // Give one cell back.
  function free(l: List) {
    checkOwned(l);
    // Its tail now links the free list.
    memory[l + 1] = heap.freelist;
    heap.freelist = l;
    heap.inUse--;
  }

  // Unlink and free each cell that holds x.
  function destructiveDelete(l: List, x: number) {
    let kept: List = nil;
    let cell: List = l;
    while (cell !== nil) {
      // Read the tail first: free overwrites it.
      const rest: List = tail(cell);
      // Does this cell hold x?
      if (head(cell) === x) {
        // Link past the cell, then free it.
        if (kept === nil) l = rest;
        else setTail(kept, rest);
        free(cell);
      } else {
        // It stays in the list.
        kept = cell;
      }
      // Go on to the rest.
      cell = rest;
    }
    return l;
  }

  // Follow the tails until nil.
  function printl(l: List) {
    write("(");
    while (l !== nil) {
      write(` ${memory[checked(l)]}`);
      l = memory[l + 1];
    }
    write(")\n");
  }

  // The count is kept up by cons and free.
  function used() {
    write(`in use: ${heap.inUse}\n`);
  }

  return {
    setUp,
    head,
    tail,
    setHead,
    setTail,
    cons,
    free,
    destructiveDelete,
    printl,
    used,
  };
}
