import { basename } from "node:path";
import type { Plugin } from "vite";
import { instrument } from "./instrument.ts";

const STRUCTURE_FILE = /\/src\/core\/structures\/(?:[^/]+\/)*[^/]+\.ts$/;

/** Makes the routines in `src/core/structures` steppable, so that the code on screen is the code that ran. */
export function steppable(): Plugin {
  return {
    name: "memstep:steppable",
    enforce: "pre",
    transform: {
      filter: { id: STRUCTURE_FILE },
      handler: (source, id) => instrument(source, basename(id, ".ts")),
    },
  };
}
