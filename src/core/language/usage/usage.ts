import type { Variable } from "../../trace/recording.ts";
import type { Usage } from "../../trace/usage.ts";
import type { Program } from "../check/program.ts";
import { indexUsesIn } from "./indices.ts";
import { keysIn } from "./keys.ts";
import { termsOf } from "./terms.ts";

// Reads a lowered program for how it uses its data: which integers index which arrays, and which members are compared
// as keys. The picture uses that to stand an index on its array and to name a node.

/**
 * Reads a lowered program for what its picture should stress: which integers index which arrays, and which
 * member is a struct's key. It goes by what the code does, never by names, and costs the run nothing.
 */
export function usageOf({ script, functions }: Program, variables: Variable[]): Usage {
  const terms = [script, ...functions].flatMap(termsOf);
  const indices = indexUsesIn(terms, variables);
  return { indices, keys: keysIn(terms, new Set(indices.map(({ name }) => name))) };
}
