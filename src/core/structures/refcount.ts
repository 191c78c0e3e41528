import type { Traced } from "../trace/tracer.ts";

export interface Ref {
  object: Shared;
}

export interface Shared {
  count: number;
  value: number;
  next: Ref;
  other: Ref;
  /** Chains the objects that wait to be freed or traced. */
  pending: Shared;
  marked: number;
}

export interface Thread {
  moves: number;
  loaded: number;
}

export interface RefcountState {
  threadA: Ref;
  threadB: Ref;
  laneA: Thread;
  laneB: Thread;
  objectsAlive: number;
}

interface Surroundings extends Traced {
  state: RefcountState;
  atomic: boolean;
  NULL: Shared;
  /** A zeroed object that holds the text. */
  malloc(text: string): Shared;
  free(object: Shared): void;
  textOf(object: Shared): string;
}

export function refcounts({
  state,
  atomic,
  NULL,
  malloc,
  free,
  textOf,
}: Surroundings) {
  // A new object starts with one handle.
  function make(handle: Ref, text: string) {
    const object: Shared = malloc(text);
    handle.object = object;
    object.count = 1;
    state.objectsAlive++;
  }

  // A handle starts out null.
  function construct(handle: Ref) {
    handle.object = NULL;
  }

  // A copy is one more handle to the same object.
  function copy(handle: Ref, from: Ref) {
    handle.object = from.object;
    if (handle.object !== NULL) handle.object.count++;
  }

  // Point a handle at another object.
  function assign(handle: Ref, object: Shared) {
    // Count the new one first, so that `a = a` is safe.
    if (object !== NULL) object.count++;
    // Then let go of the old one.
    const old: Shared = handle.object;
    handle.object = object;
    if (old !== NULL) release(old);
  }

  // A handle's life ends, so it lets go.
  function destroy(handle: Ref) {
    const old: Shared = handle.object;
    handle.object = NULL;
    if (old !== NULL) release(old);
  }

  // One handle fewer.
  function release(object: Shared) {
    object.count--;
    if (object.count === 0) cascade(object);
  }

  // A loop, not recursion, so that a chain may be any length.
  function cascade(doomed: Shared) {
    while (doomed !== NULL) {
      // It releases its own handles before it goes.
      const dying: Shared = doomed;
      doomed = letGo(dying.next, dying.pending);
      doomed = letGo(dying.other, doomed);
      // No handle is left, so free it.
      free(dying);
      state.objectsAlive--;
    }
  }

  // Release a dying object's handle.
  function letGo(handle: Ref, doomed: Shared) {
    const object: Shared = handle.object;
    if (object === NULL) return doomed;
    handle.object = NULL;
    if (--object.count !== 0) return doomed;
    // That was its last handle, so it is next.
    object.pending = doomed;
    return object;
  }

  // The count lives in the object.
  function refs(handle: Ref) {
    return handle.object === NULL ? 0 : handle.object.count;
  }

  // A null handle has no text.
  function length(handle: Ref) {
    if (handle.object === NULL) return -1;
    return textOf(handle.object).length;
  }

  // Objects made, less objects freed.
  function alive() {
    return state.objectsAlive;
  }

  // Free what counting cannot: mark, then sweep.
  function collect(roots: Shared[], heap: Shared[]) {
    // Mark all that a variable can reach.
    for (const root of roots) mark(root);
    // Garbage lets go of the survivors.
    for (const object of heap) {
      if (!object.marked) {
        forget(object.next.object);
        forget(object.other.object);
      }
    }
    // Sweep: free whatever has no mark.
    let freed = 0;
    for (const swept of heap) {
      if (swept.marked) {
        swept.marked = 0;
      } else {
        free(swept);
        state.objectsAlive--;
        freed++;
      }
    }
    return freed;
  }

  // Mark an object and all that it reaches.
  function mark(root: Shared) {
    let grey: Shared = shade(root, NULL);
    while (grey !== NULL) {
      const traced: Shared = grey;
      grey = shade(traced.next.object, traced.pending);
      grey = shade(traced.other.object, grey);
      traced.pending = NULL;
    }
  }

  // Mark an object, and queue it to be traced.
  function shade(object: Shared, grey: Shared) {
    if (object === NULL || object.marked) return grey;
    object.marked = 1;
    object.pending = grey;
    return object;
  }

  // If it survives, it has one handle fewer.
  function forget(object: Shared) {
    if (object !== NULL && object.marked) object.count--;
  }

  // Two threads copy one handle, their moves interleaved.
  function race(object: Shared, order: Thread[]) {
    const oldA: Shared = state.threadA.object;
    const oldB: Shared = state.threadB.object;
    state.laneA.moves = state.laneB.moves = 0;
    for (const thread of order) {
      if (thread === state.laneA)
        runMove(thread, state.threadA, object);
      else runMove(thread, state.threadB, object);
    }
    // The threads let go of what they held before.
    if (oldA !== NULL) release(oldA);
    if (oldB !== NULL) release(oldB);
  }

  // One thread makes one move.
  function runMove(thread: Thread, handle: Ref, object: Shared) {
    // First move: load the count.
    if (thread.moves === 0) thread.loaded = object.count;
    // An atomic copy stores in that same move.
    if (thread.moves++ === (atomic ? 0 : 1)) {
      // Store what was loaded, plus one.
      object.count = thread.loaded + 1;
      handle.object = object;
    }
  }

  return {
    make,
    construct,
    copy,
    assign,
    destroy,
    refs,
    length,
    alive,
    collect,
    race,
  };
}
