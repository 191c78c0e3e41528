import type { Access } from "./fault.ts";
import { type CType, isChar } from "./types.ts";

// The usual fixes that depend on how the mistake was made.

const JUST_NOW = 3;

export const TERMINATOR_ADVICE =
  "End the string with `'\\0'`, and leave a byte of room for it. `strncpy` and copying by hand do not add one.";

/** For touching a block that was freed this many steps ago. `type` is what it held, if that is known. */
export function afterFreeAdvice(
  { through = "", verb, expects }: Access,
  stepsSince: number,
  type: CType | undefined,
): string {
  if (expects === "text" || (type && isChar(type)))
    return "Assigning a `char *` shares the characters and does not copy them. Keep a copy with `strdup`, or free the string after its last use.";
  const isNode =
    type?.kind === "struct" &&
    type.fields.some((field) => field.type.kind === "pointer" && field.type.target === type);
  if (/->|[.[]/.test(through))
    return `\`${through}\` still pointed to it when it was freed. ${isNode ? "Update every link to a node before freeing it." : "Free it after its last use."}`;
  if (verb !== "writes" && stepsSince <= JUST_NOW)
    return "Read what you need before freeing it, and keep that in a variable.";
  return isNode
    ? "A pointer to it was left behind. Before freeing a node, update every link and variable that points to it."
    : "Free it after its last use, and stop using every copy of the pointer from then on.";
}

export function indexAdvice(index: number, count: number, seemsCountedInBytes: boolean): string {
  const advice = [`Keep the index ${count === 1 ? "at 0" : `between 0 and ${count - 1}`}.`];
  if (index === -1)
    advice.push("-1 often stands for an empty structure, or for a search that found nothing.");
  if (index === count)
    advice.push("It is one too many: look for `<=` in place of `<`, or a missing test for a full array.");
  if (index >= 0 && seemsCountedInBytes)
    advice.push("If the block should be larger, check that its count was multiplied by the element's size.");
  return advice.join(" ");
}
