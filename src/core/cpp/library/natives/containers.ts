import { BUCKETS } from "./containers/buckets.ts";
import { ITERATORS } from "./containers/iterators.ts";
import { MISUSES } from "./containers/misuses.ts";
import { NODES } from "./containers/nodes.ts";
import { SORT_NUMBERS } from "./containers/sorting.ts";
import { STORAGE } from "./containers/storage.ts";
import { TREE } from "./containers/tree.ts";

// The parts of the containers that are written in TypeScript: what must be fast, and the checks that end in a
// finding. The headers call them by name. All of a container's state is in memory.

export const CONTAINER_NATIVES = new Map(
  [...STORAGE, ...ITERATORS, ...NODES, ...TREE, BUCKETS, SORT_NUMBERS, ...MISUSES].map((each) => [
    each.name,
    each,
  ]),
);
