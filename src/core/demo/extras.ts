// All that a lab's first picture can do without: the C library, and the analysis of the user's own programs.
// The page loads it when a demo first needs it.

export { linkerFor } from "../language/check/declare/linker.ts";
export { placeError, withPlaces } from "../program/places.ts";
export { unitsOf } from "../program/units.ts";
export { LIBRARY_FUNCTIONS } from "../language/library/functions.ts";
export { inferPools } from "../pools/infer/infer.ts";
export { evidenceOf } from "../shapes/evidence/evidence.ts";
export { recognise } from "../shapes/recognise.ts";
export { withLabHint } from "./labHint.ts";
export { recordOwnProgram } from "./ownProgram.ts";
