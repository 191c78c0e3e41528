import type { Image } from "../../memory/image.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { Container, CType } from "../../memory/types.ts";

// Reads the C++ library's containers out of memory. The offsets here are those of the classes in
// `cpp/library/headers`.

/** What a container holds at one moment. A destroyed container is empty. */
export interface Contents {
  size: number;
  /** How many elements a string or a vector has room for, and how many buckets a hash table has. */
  capacity?: number;
  /** The addresses of the first elements, in the order of iteration. An iterator holds one of these. */
  elements: number[];
  /** The address that its `end()` holds. It is 0 for a deque, a forward list and a hash table. */
  end: number;
  /** The heap blocks that hold those elements, after the block that indexes them, if there is one. */
  blocks: number[];
  /** The first characters of a string, or the digits of a bitset. */
  text?: string;
}

/** How many bytes of links come before the element in a node. */
export const LINK_BYTES = { list: 16, chain: 8, tree: 32, buckets: 16 };
/** Where a tree's node keeps its links. The container starts with a node whose left child is the root. */
export const TreeLink = { left: 0, right: 8, parent: 16, isRed: 24 };

const SMALL_STRING = 15;
const DEEPEST_TREE = 64;
/** A forward list keeps no size, so its nodes are counted, up to this many. */
const MOST_COUNTED = 100_000;

export function containerIn(type: CType): Container | undefined {
  return type.kind === "struct" ? type.container : undefined;
}

/**
 * Reads at most `most` elements of the container at an address. The result is undefined if the type is no
 * container or an opaque one, or if the object has not been constructed.
 */
export function readContainer(
  image: Image,
  address: number,
  type: CType,
  most: number,
): Contents | undefined {
  const container = containerIn(type);
  if (!container || container.storage === "opaque" || !holds(image, address, 8)) return undefined;
  return READERS[container.storage]({ image, address, container, most });
}

/** How many `shared_ptr`s own the object of the `shared_ptr` or `weak_ptr` at an address. */
export function ownerCount(image: Image, address: number): number {
  const counts = addressOf(pointerAt(image, address + 8));
  return holds(image, counts, 4) ? image.int(counts) : 0;
}

interface Request {
  image: Image;
  address: number;
  container: Container;
  most: number;
}

type Reader = (request: Request) => Contents | undefined;

const READERS: Record<Exclude<Container["storage"], "opaque">, Reader> = {
  text: readString,
  view: readText,
  array: readArray,
  ring: readRing,
  list: readList,
  chain: readChain,
  tree: readTree,
  buckets: readBuckets,
  bits: readBits,
};

function holds(image: Image, address: number, size: number): boolean {
  return address > 0 && address + size <= image.view.byteLength && image.isSet(address, size);
}

/** Null where there is no pointer to a block. */
function pointerAt(image: Image, address: number): number {
  return holds(image, address, 8) && image.originAt(address) !== 0 ? image.pointer(address) : 0;
}

function countAt(image: Image, address: number): number | undefined {
  return holds(image, address, 8) && image.int(address + 4) === 0 ? image.int(address) >>> 0 : undefined;
}

function readArray({ image, address, container, most }: Request): Contents | undefined {
  const data = pointerAt(image, address);
  const size = countAt(image, address + 8);
  if (size === undefined) return undefined;
  const [start, stride] = [addressOf(data), container.element.size];
  const end = start + size * stride;
  if (end > image.view.byteLength || (size > 0 && !data)) return undefined;
  const elements = Array.from({ length: Math.min(size, most) }, (_, index) => start + index * stride);
  return { size, capacity: countAt(image, address + 16), elements, end, blocks: data ? [blockOf(data)] : [] };
}

function readText(request: Request): Contents | undefined {
  const contents = readArray(request);
  if (!contents) return undefined;
  const { size, elements, end } = contents;
  const bytes = new Uint8Array(request.image.words.buffer, elements[0] ?? 0, elements.length);
  return { size, elements, end, blocks: [], text: new TextDecoder().decode(bytes) };
}

function readString(request: Request): Contents | undefined {
  const { image, address } = request;
  const contents = readText(request);
  const data = pointerAt(image, address);
  if (!contents || !data) return contents;
  if (addressOf(data) === address + 16) return { ...contents, capacity: SMALL_STRING };
  return { ...contents, capacity: countAt(image, address + 16), blocks: [blockOf(data)] };
}

function readRing({ image, address, most }: Request): Contents | undefined {
  const ring = pointerAt(image, address);
  const [size, slots] = [countAt(image, address + 8), countAt(image, address + 16)];
  if (size === undefined || slots === undefined || !holds(image, address + 24, 8)) return undefined;
  const first = image.int(address + 24);
  const pointers = Array.from({ length: Math.min(size, slots, most) }, (_, index) =>
    pointerAt(image, addressOf(ring) + ((first + index) & (slots - 1)) * 8),
  ).filter(Boolean);
  const blocks = [ring, ...pointers].filter(Boolean).map(blockOf);
  return { size, elements: pointers.map(addressOf), end: 0, blocks };
}

/** The nodes that follow a link, up to a null one or to the address `stop`. */
function nodesAfter(image: Image, link: number, most: number, stop = 0): number[] {
  const nodes = [];
  let node = pointerAt(image, link);
  for (; node && addressOf(node) !== stop && nodes.length < most; node = pointerAt(image, addressOf(node)))
    nodes.push(node);
  return nodes;
}

function ofNodes(
  nodes: number[],
  linkBytes: number,
  size: number | undefined,
  end = 0,
): Contents | undefined {
  if (size === undefined) return undefined;
  return {
    size,
    elements: nodes.map((node) => addressOf(node) + linkBytes),
    end,
    blocks: nodes.map(blockOf),
  };
}

function readList({ image, address, most }: Request): Contents | undefined {
  const end = address + LINK_BYTES.list;
  return ofNodes(nodesAfter(image, address, most, address), LINK_BYTES.list, countAt(image, end), end);
}

function readChain({ image, address, most }: Request): Contents | undefined {
  const nodes = nodesAfter(image, address, MOST_COUNTED);
  return ofNodes(nodes.slice(0, most), LINK_BYTES.chain, nodes.length);
}

function readBuckets({ image, address, most }: Request): Contents | undefined {
  const contents = ofNodes(
    nodesAfter(image, address, most),
    LINK_BYTES.buckets,
    countAt(image, address + 16),
  );
  const buckets = pointerAt(image, address + 24);
  if (buckets) contents?.blocks.unshift(blockOf(buckets));
  return contents && { ...contents, capacity: countAt(image, address + 32) };
}

function readTree({ image, address, most }: Request): Contents | undefined {
  const nodes: number[] = [];
  const visit = (link: number, depth: number) => {
    const node = pointerAt(image, link);
    if (!node || depth === DEEPEST_TREE || nodes.length === most) return;
    visit(addressOf(node) + TreeLink.left, depth + 1);
    if (nodes.length < most) nodes.push(node);
    visit(addressOf(node) + TreeLink.right, depth + 1);
  };
  visit(address + TreeLink.left, 0);
  const end = address + LINK_BYTES.tree;
  return ofNodes(nodes, LINK_BYTES.tree, countAt(image, end), end);
}

function readBits({ image, address, container: { length = 0 }, most }: Request): Contents {
  const digits = Array.from({ length: Math.min(length, most) }, (_, index) => {
    const bit = length - 1 - index;
    return (image.view.getUint8(address + (bit >> 3)) >> (bit & 7)) & 1;
  });
  return { size: length, elements: [], end: 0, blocks: [], text: digits.join("") };
}
