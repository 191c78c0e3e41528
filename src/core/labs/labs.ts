import { consLab } from "./cons.ts";
import { dequeLab } from "./deque.ts";
import type { Lab } from "./lab.ts";
import { lookupQueueLab } from "./lookupQueue.ts";
import { multiqueueLab } from "./multiqueue.ts";
import { poolLab } from "./pool.ts";
import { refcountLab } from "./refcount.ts";

/** The lab of a file that names none. It adds nothing to C. */
export const plainC: Lab = {
  name: "c",
  title: "Your C",
  settings: [],
  operations: [],
  actions: () => [],
  start: () => ({}),
};

export const LABS: readonly Lab[] = [
  multiqueueLab,
  consLab,
  dequeLab,
  lookupQueueLab,
  poolLab,
  refcountLab,
  plainC,
];

export function labNamed(name: string): Lab {
  return LABS.find((lab) => lab.name === name) ?? plainC;
}
