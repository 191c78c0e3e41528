import { lab as cons } from "./cons.lab.ts";
import { lab as deque } from "./deque.lab.ts";
import type { Lab } from "./lab.ts";
import { lab as lookupQueue } from "./lookup-queue.lab.ts";
import { lab as multiqueue } from "./multiqueue.lab.ts";
import { plainC } from "./plainC.ts";
import { lab as pool } from "./pool.lab.ts";
import { lab as refcount } from "./refcount.lab.ts";

export const LABS: readonly Lab[] = [multiqueue, cons, deque, lookupQueue, pool, refcount, plainC];

export function labNamed(name: string): Lab {
  return LABS.find((lab) => lab.name === name) ?? plainC;
}
