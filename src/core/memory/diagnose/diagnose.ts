import { afterFreeAdvice, endedLocalAdvice, indexAdvice, releaseWords, TERMINATOR_ADVICE } from "./advice.ts";
import { BlockKind, type BlockLabel } from "../blocks.ts";
import { outsideStorage, releasedStorage } from "./container.ts";
import {
  type Access,
  type Explanation,
  Fault,
  type FaultKind,
  LIBRARY_TEXT,
  plural,
  withArticle,
} from "../fault.ts";
import { LIMITS } from "../limits.ts";
import type { Memory } from "../memory.ts";
import { addressOf, blockOf, formatPointer, STACK_BOTTOM, WILD } from "../pointer.ts";
import type { Pool } from "../pool.ts";
import { isChar, typeName } from "../types.ts";

type Diagnosis = [FaultKind, Explanation];

/** Words for an access that failed its check. */
export function badAccess(memory: Memory, pointer: number, size: number, access: Access): Fault {
  const block = blockOf(pointer);
  const pool = memory.poolOf(block);
  if (pool && !memory.blocks.isLive(block)) return poisonedAccess(pool, addressOf(pointer), access, block);
  const [kind, explanation] = diagnoseAccess(memory, pointer, size, access);
  return new Fault(kind, { ...explanation, line: access.line });
}

function diagnoseAccess(memory: Memory, pointer: number, size: number, access: Access): Diagnosis {
  const { blocks } = memory;
  const block = blockOf(pointer);
  if (block === 0 || block >= blocks.count) return strayPointer(pointer, access);
  if (blocks.label(block).container)
    return blocks.isLive(block)
      ? outsideStorage(memory, block, addressOf(pointer), access)
      : ["use-after-free", releasedStorage(memory, block, `\`${access.text}\` ${access.verb}`)];
  if (!blocks.isLive(block)) return ["use-after-free", deadBlock(memory, block, access)];
  if (blocks.get(block, "kind") === BlockKind.literal && access.verb === "writes") {
    const message = `\`${access.text}\` writes to a string literal, which is read-only.`;
    const fix = 'Copy the text into an array first: `char s[] = "…"` can be changed, `char *s = "…"` cannot.';
    return ["out-of-bounds", { title: "Write to a string literal", message, fix }];
  }
  return ["out-of-bounds", outsideBlock(memory, block, addressOf(pointer), size, access)];
}

function strayPointer(pointer: number, { text, through }: Access): Diagnosis {
  const follows = through
    ? `\`${text}\` follows \`${through}\`, which`
    : `\`${text}\` follows a pointer that`;
  if (pointer >= WILD - STACK_BOTTOM && pointer < WILD + STACK_BOTTOM) {
    const message = `${follows} was never given a value, so it points nowhere in particular.`;
    const fix = "Set every pointer before following it: to a block, to a variable's address, or to NULL.";
    return ["uninitialised-read", { message, fix }];
  }
  if (Math.abs(pointer) < STACK_BOTTOM) {
    const isOffset = through !== undefined || pointer === 0 || text === LIBRARY_TEXT;
    const message = `${follows} is ${isOffset ? "NULL" : `${pointer}, not an address`}.`;
    const fix = isOffset
      ? `Test ${through ? `\`${through}\`` : "it"} for NULL first, or give it something to point to.`
      : "Pass an address. A missing `&` is the usual cause.";
    return ["null-dereference", { message, fix }];
  }
  const message = `${follows} holds ${formatPointer(pointer)}, an address outside every block.`;
  return ["out-of-bounds", { message, fix: "Check where this pointer got its value." }];
}

function deadBlock(memory: Memory, block: number, access: Access): Explanation {
  const { blocks, clock } = memory;
  const { text, verb } = access;
  const address = blocks.get(block, "base");
  const line = blocks.get(block, "diedLine");
  if (blocks.get(block, "kind") === BlockKind.local) {
    return {
      message: `\`${text}\` ${verb} ${blockNoun(memory, block)}, whose life ended on line ${line}.`,
      fix: endedLocalAdvice(blocks.label(block), memory.isCpp),
      related: blocks.history(block, "Address taken", "Ended"),
      address,
    };
  }
  const movedBy = memory.heap.movedBy.get(block);
  const wasMoved = movedBy !== undefined;
  const label = blocks.label(block);
  const fate = wasMoved ? `\`${movedBy}\` moved` : `was ${releaseWords(label).done}`;
  return {
    message: `\`${text}\` ${verb} ${blockNoun(memory, block)} that ${fate} on line ${line}.`,
    fix: wasMoved
      ? "Pointers into a block go stale when it is reallocated. Keep an index, or take the pointer again afterwards."
      : (label.useAfterFreeFix ?? afterFreeAdvice(access, clock.step - blocks.get(block, "died"), label)),
    related: blocks.history(block),
    address,
  };
}

function outsideBlock(
  memory: Memory,
  block: number,
  address: number,
  size: number,
  access: Access,
): Explanation {
  const { blocks } = memory;
  const base = blocks.get(block, "base");
  const blockSize = blocks.get(block, "size");
  const isHeap = [BlockKind.heap, BlockKind.cell].includes(blocks.get(block, "kind"));
  const { type, allocator } = blocks.label(block);
  const element = type?.kind === "array" && !isHeap ? type.element : type;
  const side = address < base ? "before the start" : "past the end";
  const noun = isHeap ? `the block from line ${blocks.get(block, "bornLine")}` : blockNoun(memory, block);
  const opening = `\`${access.text}\` ${access.verb} ${side} of ${noun}`;
  const shared = { related: isHeap ? blocks.history(block) : [], address: base, overrun: address };
  if (blockSize === 0) {
    const cause = isHeap
      ? "it was allocated while its size was still 0"
      : `\`${blocks.label(block).name}\` was declared on line ${blocks.get(block, "bornLine")} while its length was still 0`;
    return {
      ...shared,
      message: `${opening}: ${cause}.`,
      fix: "An array does not grow when the variable that gave its length changes. Work out the length first, then make the array.",
    };
  }
  if (isHeap && element && blockSize < element.size) {
    const name = typeName(element);
    const hint = blockSize === 8 ? ", the size of a pointer" : "";
    return {
      ...shared,
      message: `${opening}: this block is ${plural(blockSize, "byte")}${hint}, but ${withArticle(`\`${name}\``)} needs ${element.size}.`,
      fix: `Allocate the size of what is pointed to: \`sizeof *p\` or \`sizeof(${name})\`.`,
    };
  }
  const isText = element !== undefined && isChar(element);
  const isReadOn =
    access.verb === "reads" && address === base + blockSize && (isText || access.expects === "text");
  if (isReadOn && !new Uint8Array(memory.words.buffer, base, blockSize).includes(0))
    return {
      ...shared,
      message: `${opening}: its ${plural(blockSize, "byte")} hold no \`'\\0'\` to end the string.`,
      fix: TERMINATOR_ADVICE,
    };
  if (!element || isText || size > element.size || blockSize < element.size) {
    const isOneShort =
      (isText || /^(str|sprintf)/.test(access.text)) && address + size === base + blockSize + 1;
    return {
      ...shared,
      index: isText && size === 1 && access.through ? address - base : undefined,
      message: `${opening}, which is ${plural(blockSize, "byte")} long.`,
      fix: `${address < base ? "Start no earlier than its first byte." : "Make it larger or touch less of it."}${isOneShort ? " A string needs one byte more than its length, for the final `'\\0'`." : ""}`,
    };
  }
  const count = Math.floor(blockSize / element.size);
  const index = Math.floor((address - base) / element.size);
  return {
    ...shared,
    index,
    message: `${opening}: that is element ${index}, but its ${plural(blockSize, "byte")} hold ${plural(count, `\`${typeName(element)}\` element`)}.`,
    fix:
      allocator === "new"
        ? "`new T(n)` makes one object with the value `n`. For `n` of them, write `new T[n]`."
        : indexAdvice(index, count, isHeap && !allocator),
  };
}

/** Without a declared length, the array is a C++ container's. */
export function badIndex(
  { access, array, length: declared }: { access: Access; array: string; length?: number },
  index: number,
  length: number,
  where: Pick<Explanation, "address" | "overrun"> = {},
): Fault {
  const growing =
    "Indexing does not add elements, and nor does `reserve`. Use `push_back`, or `resize` it first.";
  const advice = [length > 0 && indexAdvice(index, length, false)];
  if (declared === undefined && index >= length) advice.push(growing);
  if (declared === 0)
    advice.push("An array does not grow. Declare it with the most elements that it will hold.");
  return new Fault("out-of-bounds", {
    ...where,
    index,
    message: `\`${access.text}\` ${access.verb} element ${index} of \`${array}\`, which has ${plural(length, "element")}.`,
    fix: advice.filter(Boolean).join(" ") || "Test that it is not empty first.",
    line: access.line,
  });
}

export function poisonedAccess(pool: Pool, address: number, access: Access, life = 0): Fault {
  const { description, related, wasUsed } = pool.describeFree(address, life);
  return new Fault(wasUsed || pool.canLeak ? "use-after-free" : "out-of-bounds", {
    message: `\`${access.text}\` ${access.verb} ${description}.`,
    fix:
      pool.words.fix ??
      `${access.verb === "writes" ? "Finish with it" : "Read what you need"} before giving it back, and stop using every copy of its ${pool.firstIndexAddress ? "index" : "pointer"} from then on.`,
    related,
    address,
    line: access.line,
  });
}

/** `allocator` is the one that the call is meant for. */
export function badFree(memory: Memory, pointer: number, allocator?: BlockLabel["allocator"]): Fault {
  const { blocks, clock } = memory;
  const call = `\`${clock.call.text}\``;
  const block = blockOf(pointer);
  const { does, done } = releaseWords({ allocator });
  const fix = allocator
    ? "Delete only the very pointer that `new` returned."
    : "Free only the very pointer that `malloc`, `calloc` or `realloc` returned.";
  if (pointer === WILD) return badAccess(memory, pointer, 1, clock.call);
  if (block === 0 || block >= blocks.count) {
    const message = `${call} ${does} ${formatPointer(pointer)}, which is not a block.`;
    return new Fault("invalid-free", { message, fix });
  }
  const address = blocks.get(block, "base");
  const noun = blockNoun(memory, block);
  if (blocks.get(block, "kind") !== BlockKind.heap) {
    return new Fault("invalid-free", {
      message: `${call} ${does} ${noun}, which is not on the heap.`,
      fix,
      address,
    });
  }
  const related = blocks.history(block);
  const offset = addressOf(pointer) - address;
  if (offset !== 0) {
    const message = `${call} ${does} a pointer that has moved ${plural(Math.abs(offset), "byte")} from the start of the block from line ${blocks.get(block, "bornLine")}.`;
    return new Fault("invalid-free", {
      message,
      fix: `${fix} Keep it, and walk with a copy or an index.`,
      related,
      address,
    });
  }
  return new Fault("double-free", {
    message: `${call} ${does} ${noun} that was already ${done} on line ${blocks.get(block, "diedLine")}.`,
    fix: `Give each block one owner that ${does} it. Copying a pointer, or ${allocator ? "an object" : "a struct"} that holds one, does not copy the block.`,
    related,
    address,
  });
}

/** `malloc`, `new` and `new[]` each have their own way to give a block back. */
export function mismatchedFree(memory: Memory, block: number, assumed: BlockLabel["allocator"]): Fault {
  const { blocks, clock } = memory;
  const { allocator, container } = blocks.label(block);
  const made = container ? `belongs to a \`${container}\`` : `was made by \`${allocator ?? "malloc"}\``;
  return new Fault("invalid-free", {
    message: `\`${clock.call.text}\` is for what \`${assumed ?? "malloc"}\` makes, but this block from line ${blocks.get(block, "bornLine")} ${made}.`,
    fix: container ? "A container frees its own memory." : `Give it back with \`${releaserOf(allocator)}\`.`,
    related: blocks.history(block),
    address: blocks.get(block, "base"),
  });
}

/** For `sizeof` of a parameter that is written as an array. */
export function sizeOfParameter({ text, line }: Access, name: string): Explanation {
  return {
    title: "Size of a pointer",
    message: `\`${text}\` is 8, the size of a pointer. A parameter such as \`${name}\` is a pointer, even when it is written as an array.`,
    fix: "Pass the array's length as another parameter.",
    line,
  };
}

export function tooMuchWork(stepLimit: number): Fault {
  return new Fault("step-limit", {
    message: "The run was stopped because its steps have gone over too much memory in all.",
    fix: `Look for a loop that never ends, or one that declares, frees or scans a large array or string each round.${stepLimit < LIMITS.steps ? " `#pragma steps N` raises this limit too." : ""}`,
  });
}

export function releaserOf(allocator: BlockLabel["allocator"]): string {
  return allocator?.replace("new", "delete") ?? "free";
}

/** A block in words: "a `struct node`", or "`n`, a local of `push`". */
export function blockNoun(memory: Memory, block: number): string {
  const { blocks } = memory;
  const { name, type, owner, isTemporary, container, allocator } = blocks.label(block);
  if (container) return `the storage of a \`${container}\``;
  if (isTemporary) return name === LIBRARY_TEXT ? "a temporary" : `the temporary \`${name}\``;
  switch (blocks.get(block, "kind")) {
    case BlockKind.literal:
      return "a string literal";
    case BlockKind.cell:
      return withArticle(name);
    case BlockKind.heap: {
      const size = blocks.get(block, "size");
      if (type?.kind === "struct" && size < type.size * 2) return withArticle(`\`${type.name}\``);
      if (allocator === "new" && type) return withArticle(`\`${typeName(type)}\``);
      if (allocator && type?.size)
        return `an array of ${plural(Math.floor(size / type.size), `\`${typeName(type)}\` element`)}`;
      return `a block of ${plural(size, "byte")}`;
    }
    default:
      return owner ? `\`${name}\`, a local of \`${owner}\`` : `\`${name}\``;
  }
}
