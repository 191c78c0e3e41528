import type { Access } from "./fault.ts";

// The usual fixes that depend on how the mistake was made.

const JUST_NOW = 3;

/** For touching a block that was freed this many steps ago. */
export function afterFreeAdvice({ through = "", verb }: Access, stepsSince: number): string {
  if (/->|[.[]/.test(through))
    return `\`${through}\` still pointed to it when it was freed. Update every link to a node before freeing it.`;
  if (verb !== "writes" && stepsSince <= JUST_NOW)
    return "Read what you need before freeing it, for example by saving `next` in a variable.";
  return "A pointer to it was left behind. Update every link to a node before freeing it, such as a neighbour's `prev` or a `tail`, and stop using other copies.";
}

export function indexAdvice(index: number, count: number, isHeap: boolean): string {
  const advice = [`Keep the index ${count === 1 ? "at 0" : `between 0 and ${count - 1}`}.`];
  if (index < 0) advice.push("Test for an empty structure, or a search that found nothing, before using it.");
  if (index === count)
    advice.push("A loop that runs one round too many, as with `<=` for `<`, is the usual cause.");
  if (index >= 0 && isHeap) advice.push("When allocating, multiply the count by the element's size.");
  return advice.join(" ");
}
