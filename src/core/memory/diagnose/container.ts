import { type Access, type Explanation, type FaultKind, onLine, plural, withArticle } from "../fault.ts";
import { type Change, Fate } from "../log/invalidations.ts";
import type { Memory } from "../memory.ts";

// Words for a bad access to a block that a C++ container owns. They speak of elements and of the user's calls.

const ERASE_ADVICE = "To erase while walking, go on from what `erase` returns: `it = c.erase(it)`.";
const COPY_ADVICE = "Copy the element before removing it: a reference or a pointer to it ends with it.";

export function removalAdvice(call: string): string {
  return /\berase\b/.test(call) ? ERASE_ADVICE : COPY_ADVICE;
}

export function invalidatedBy({ line, step }: Change): Explanation["related"] {
  return [{ label: `Invalidated ${onLine(line)}`, step }];
}

/** `opening` is what the user's code does, up to the noun: "`*p` reads". */
export function releasedStorage(
  { blocks, invalidations }: Memory,
  block: number,
  opening: string,
): Explanation {
  const { container = "" } = blocks.label(block);
  const line = blocks.get(block, "diedLine");
  const address = blocks.get(block, "base");
  const { fate, text = "" } = invalidations.releaseOf(block) ?? {};
  if (fate === Fate.moved)
    return {
      message: `${opening} an element's old place: \`${text}\` moved the \`${container}\`'s elements to a new block on line ${line}.`,
      fix: `When ${withArticle(`\`${container}\``)} outgrows its capacity, every reference, pointer and iterator into it goes stale. Keep an index, or take it again afterwards.`,
      related: blocks.history(block, "Allocated", "Moved"),
      address,
    };
  if (fate === Fate.removed)
    return {
      message: `${opening} an element that \`${text}\` removed on line ${line}.`,
      fix: removalAdvice(text),
      related: blocks.history(block, "Added", "Removed"),
      address,
    };
  if (container === "string")
    return {
      message: `${opening} the characters of a \`string\` that grew or was destroyed on line ${line}.`,
      fix: "What `c_str()` or an iterator points to lasts only until its string changes or ends. Keep a `string` instead.",
      related: blocks.history(block),
      address,
    };
  const what = container === "function" ? "what a `function` held, which" : "an element of a container that";
  return {
    message: `${opening} ${what} was destroyed on line ${line}.`,
    fix: "The elements end with their container. Keep a copy of the element, or make the container live longer.",
    related: blocks.history(block, "Allocated", "Destroyed"),
    address,
  };
}

export function outsideStorage(
  { blocks, invalidations }: Memory,
  block: number,
  address: number,
  { text, verb }: Access,
): [FaultKind, Explanation] {
  const { container, type } = blocks.label(block);
  const base = blocks.get(block, "base");
  const removal = invalidations.removalOf(block, address - base);
  if (removal) {
    const message = `\`${text}\` ${verb} an element that \`${removal.text}\` removed on line ${removal.line}.`;
    const fix = removalAdvice(removal.text);
    return ["use-after-free", { message, fix, related: invalidatedBy(removal), address }];
  }
  const side = address < base ? "before the start" : "past the end";
  const count = Math.floor(blocks.get(block, "size") / (type?.size || 1));
  const whole =
    container === "vector"
      ? `a \`vector\` of ${plural(count, "element")}`
      : container === "string"
        ? "a `string`"
        : "a container's element";
  const fix = /sort|nth_element/.test(text)
    ? "Check the range, and that the comparison is strict: with `<=` or `>=`, sorting runs off the end."
    : "Stay between `begin()` and `end()`. Writing through a pointer or an iterator adds no elements.";
  return [
    "out-of-bounds",
    { message: `\`${text}\` ${verb} ${side} of ${whole}.`, fix, address: base, overrun: address },
  ];
}
