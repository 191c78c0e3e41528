import { BlockKind } from "../../memory/blocks.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import { arrayOf, type CType, namedFields } from "../../memory/types.ts";
import type { Recording } from "../../trace/recording.ts";
import { arrayIdentity, identityInBlock } from "../../trace/shape.ts";

/** An array that the run indexed. For a local, the address and the block are those of its first life.
 * For a vector, they are those that it grew into last. */
export interface IndexedArray {
  identity: string;
  /** Its variable and the members on the way. Empty on the heap. */
  path: string;
  address: number;
  block: number;
  element: CType;
  length: number;
}

/** Finds the array that a pointer was indexed from, given the size of its elements. */
export class ArrayFinder {
  private readonly recording: Recording;
  private readonly known = new Map<string, IndexedArray>();
  /** By its first block, the last one that each vector grew into. */
  private readonly lastBlocks: Map<number, number>;

  constructor(recording: Recording) {
    this.recording = recording;
    this.lastBlocks = new Map([...recording.firstBlocks].map(([block, first]) => [first, block]));
  }

  find(pointer: number, stride: number): IndexedArray | undefined {
    const { blocks, labels, variables, firstBlocks } = this.recording;
    const seen = blockOf(pointer);
    const block = this.lastBlocks.get(firstBlocks.get(seen) ?? seen) ?? seen;
    const { name, type, columns, container } = labels[blocks.label[block]] ?? {};
    const kind = blocks.kind[block];
    if (!block || !type || container === "string" || kind === BlockKind.literal || kind === BlockKind.code)
      return undefined;
    const variable =
      kind === BlockKind.heap
        ? undefined
        : (variables.find(
            (each) =>
              each.name === name &&
              each.type === type &&
              (each.storage === "global") === (kind === BlockKind.global),
          ) ?? variables.find((each) => each.name === name && each.holdsArray));
    const element = columns ? arrayOf(type, columns) : type;
    const size = blocks.size[block];
    const isOpenEnded = type.kind === "struct" && type.fields.at(-1)?.type.size === 0;
    const isOne = variable
      ? !variable.holdsArray
      : isOpenEnded || (size < type.size * 2 && type.size !== stride);
    const whole = isOne ? type : arrayOf(element, Math.floor(size / (element.size || 1)));
    const inner = arrayIn(whole, addressOf(pointer) - blocks.base[seen], stride, size);
    if (!inner) return undefined;
    const { offset, path, startsOuter, ...extent } = inner;
    const start = variable
      ? arrayIdentity("variable", variable.id, offset)
      : identityInBlock(this.recording, block, offset);
    const identity = startsOuter ? `${start} member` : start;
    const array = this.known.get(identity) ?? {
      identity,
      block,
      address: blocks.base[block] + offset,
      path: variable ? variable.name + path : "",
      ...extent,
    };
    this.known.set(identity, array);
    return array;
  }
}

interface InnerArray extends Pick<IndexedArray, "path" | "element" | "length"> {
  offset: number;
  /** It starts where an array of structs does, as `people[0].name` may, and must not be taken for that. */
  startsOuter: boolean;
}

/** The outermost array around an offset whose elements have this size. A stride of 0 is any. */
function arrayIn(type: CType, at: number, stride: number, room: number): InnerArray | undefined {
  let part: { offset: number; path: string; type: CType } | undefined;
  if (type.kind === "array" && type.element.size > 0) {
    const { element } = type;
    if (stride === 0 || element.size === stride)
      return {
        offset: 0,
        path: "",
        startsOuter: false,
        element,
        length: type.length || Math.floor(room / element.size),
      };
    const index = Math.floor(at / element.size);
    part = { offset: index * element.size, path: `[${index}]`, type: element };
  } else if (type.kind === "struct") {
    const field = namedFields(type).findLast(({ offset }) => offset <= at);
    part = field && { offset: field.offset, path: `.${field.name}`, type: field.type };
  }
  const inner = part && arrayIn(part.type, at - part.offset, stride, room - part.offset);
  if (!part || !inner) return undefined;
  const offset = part.offset + inner.offset;
  const startsOuter =
    inner.startsOuter || (offset === 0 && type.kind === "array" && type.element.kind === "struct");
  return { ...inner, offset, startsOuter, path: part.path + inner.path };
}
