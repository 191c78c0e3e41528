// All that is worked out only for the user's own programs. The page loads it when it first meets one.

export { usageOf } from "../language/usage/usage.ts";
export { checkOverrides } from "./overrides.ts";
export { recognise } from "./recognise.ts";
