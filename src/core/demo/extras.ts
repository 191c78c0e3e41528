// All that a lab's first picture can do without: the C library, and the analysis of the user's own programs.
// The page loads it when a demo first needs it.

export { findingsWithCauses } from "../causes/causes.ts";
export { LIBRARY_FUNCTIONS } from "../language/library/functions.ts";
export { usageOf } from "../language/usage/usage.ts";
export { checkOverrides } from "../shapes/overrides.ts";
export { recognise } from "../shapes/recognise.ts";
export { withLabHint } from "./labHint.ts";
