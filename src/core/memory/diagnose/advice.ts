import type { BlockLabel } from "../blocks.ts";
import type { Access } from "../fault.ts";
import { isChar } from "../types.ts";

// The usual fixes that depend on how the mistake was made.

const JUST_NOW = 3;

export const TERMINATOR_ADVICE =
  "End the string with `'\\0'`, and leave a byte of room for it. `strncpy` and copying by hand do not add one.";

const FREE = { command: "Free", does: "frees", doing: "freeing", done: "freed" };
const DELETE = { command: "Delete", does: "deletes", doing: "deleting", done: "deleted" };

/** The verb for giving a block back, which depends on what made it. */
export function releaseWords({ allocator }: Pick<BlockLabel, "allocator">): typeof FREE {
  return allocator ? DELETE : FREE;
}

export function endedLocalAdvice({ isTemporary }: BlockLabel, isCpp: boolean): string {
  if (isTemporary)
    return "A temporary lasts only until the end of its statement. Keep it in a variable, and not by reference.";
  const remedy = isCpp ? "Return or keep a copy, or use `new`" : "Use `malloc`";
  return `A local lasts only until its block ends or its function returns. ${remedy} for what must outlive it.`;
}

/** For touching a block that was freed this many steps ago. */
export function afterFreeAdvice(
  { through = "", verb, expects }: Access,
  stepsSince: number,
  { type, allocator }: BlockLabel,
): string {
  const { command, doing, done } = releaseWords({ allocator });
  if (expects === "text" || (type && isChar(type)))
    return `Assigning a \`char *\` shares the characters and does not copy them. Keep a copy ${allocator ? "in a `string`" : "with `strdup`"}, or ${command.toLowerCase()} the string after its last use.`;
  const isNode =
    type?.kind === "struct" &&
    type.fields.some((field) => field.type.kind === "pointer" && field.type.target === type);
  if (/->|[.[]/.test(through))
    return `\`${through}\` still pointed to it when it was ${done}. ${isNode ? `Update every link to a node before ${doing} it.` : `${command} it after its last use.`}`;
  if (verb !== "writes" && stepsSince <= JUST_NOW)
    return `Read what you need before ${doing} it, and keep that in a variable.`;
  return isNode
    ? `A pointer to it was left behind. Before ${doing} a node, update every link and variable that points to it.`
    : `${command} it after its last use, and stop using every copy of the pointer from then on.`;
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
