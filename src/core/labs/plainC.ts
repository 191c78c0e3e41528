import type { Lab } from "./lab.ts";

/** The lab of a file that names none. It adds nothing to C. */
export const plainC: Lab = {
  name: "c",
  title: "Your code",
  settings: [],
  operations: [],
  actions: () => [],
  start: () => ({}),
};
