import { addressOf, blockOf } from "../../../core/memory/pointer.ts";
import { type Container, type CType, namedFields, partAt } from "../../../core/memory/types.ts";
import { visible } from "../../../core/memory/valueText.ts";
import { containerIn, type Contents, readContainer } from "../../../core/trace/replay/containers.ts";
import type { NamedPart } from "../../read/changes.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { formatValue, isText, pathTo } from "../../read/names.ts";
import { shorten, UNSET } from "../../read/values.ts";
import { collectionIn, isLibraryBlock } from "../c/read/library.ts";

// Puts the library's containers into words: their values, and the names of their elements.

/** A container that the variables lead to. */
export interface Owner {
  /** The expression that reaches it, such as `graph.edges[2]`. */
  name: string;
  address: number;
  type: CType;
  container: Container;
  contents: Contents;
}

export const MOST_ELEMENTS = 4096;
const MOST_OWNERS = 512;
const MOST_VISITS = 4096;
const MOST_POINTERS_FOLLOWED = 2;
const MOST_LISTED = 12;
const LONGEST_TEXT = 24;
const LONGEST_LIST = 28;

const known = new WeakMap<Snapshot, Containers>();

export function containersAt(snapshot: Snapshot): Containers {
  const containers = known.get(snapshot) ?? new Containers(snapshot);
  known.set(snapshot, containers);
  return containers;
}

/** Whether the program reaches its elements by number. */
export function hasIndices({ name }: Container): boolean {
  return ["vector", "deque", "string", "string_view", "priority_queue"].includes(name);
}

export class Containers {
  private readonly snapshot: Snapshot;
  private found?: Owner[];

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
  }

  /** Outer containers come before those inside them. */
  get owners(): Owner[] {
    return (this.found ??= findOwners(this.snapshot));
  }

  valueOf(address: number, type: CType): string {
    const { snapshot } = this;
    const container = containerIn(type);
    if (container?.storage === "opaque")
      return /^(__|container$)/.test(container.name) ? "library" : container.name;
    const contents = readContainer(snapshot.memory, address, type, isText(type) ? LONGEST_TEXT * 4 : 64);
    if (!container || !contents) return UNSET;
    if (contents.text !== undefined) {
      const text = shorten(visible(contents.text), LONGEST_TEXT);
      return container.storage === "bits" ? text : `"${text}"`;
    }
    const items = contents.elements.slice(0, MOST_LISTED).map((at) => {
      const { element, isMap } = container;
      if (collectionIn(element)) return "{…}";
      if (!isMap || element.kind !== "struct") return formatValue(snapshot, at, element);
      return element.fields
        .map((field) =>
          collectionIn(field.type) ? "{…}" : formatValue(snapshot, at + field.offset, field.type),
        )
        .join(": ");
    });
    return shorten(`{${items.join(", ")}}`, LONGEST_LIST);
  }

  /** Such as `vector · 3 of 4`, for a container whose elements are drawn elsewhere. */
  summaryOf(address: number, type: CType): string {
    const container = containerIn(type);
    const contents = readContainer(this.snapshot.memory, address, type, 0);
    if (!container || !contents) return UNSET;
    return `${container.name.replace(/^unordered_/, "hash ")} · ${amountOf(container, contents)}`;
  }

  /** Undefined for a pointer that leads into no container. */
  nameOfElement(pointer: number, target?: CType): string | undefined {
    const { snapshot } = this;
    const [address, block] = [addressOf(pointer), blockOf(pointer)];
    const { blocks, labels } = snapshot.recording;
    const label = labels[blocks.label[block]];
    if (target && containerIn(target) && !label.container) return undefined;
    if (label.container && !isLibraryBlock(snapshot, block)) return undefined;
    if (label.container && !snapshot.isLive(block)) return "freed element";
    if (!label.container && !(label.type && holdsContainer(label.type))) return undefined;
    const found = this.elementAt(address);
    if (
      found &&
      found.index < found.owner.contents.size &&
      !isText(found.owner.type) === !isTextElement(target)
    ) {
      const { owner, index, start } = found;
      const { element } = owner.container;
      if (!hasIndices(owner.container) && !owner.container.isMap && start === address)
        return `${shorten(formatValue(snapshot, start, element), 12)} in ${owner.name}`;
      return `&${elementName(snapshot, owner, index, pathTo(element, address - start, target))}`;
    }
    const ended = this.owners.findLast(({ contents }) => contents.end === address);
    if (ended && (label.container || ended.container.element === target)) return `end of ${ended.name}`;
    if (found && label.container) return `&${elementName(snapshot, found.owner, found.index, "")}`;
    return label.container && "element";
  }

  partAt(address: number): NamedPart | undefined {
    const found = this.elementAt(address);
    if (!found) return undefined;
    const { owner, index, start } = found;
    // A container that has changed size is told as a whole.
    if (isText(owner.type) || this.snapshot.isWritten(owner.address, owner.type.size))
      return { ...owner, isOnHeap: false };
    const { path, offset, type } = partAt(owner.container.element, address - start);
    return {
      name: elementName(this.snapshot, owner, index, path),
      address: start + offset,
      type,
      isOnHeap: false,
    };
  }

  /** The element, or the spare slot, that covers an address. */
  private elementAt(address: number): { owner: Owner; index: number; start: number } | undefined {
    for (const owner of this.owners.toReversed()) {
      const { container, contents } = owner;
      const { size } = container.element;
      if (container.storage === "view") continue;
      if (container.storage === "array" || container.storage === "text") {
        const first = contents.end - contents.size * size;
        const index = Math.floor((address - first) / size);
        if (first > 0 && index >= 0 && index < (contents.capacity ?? contents.size))
          return { owner, index, start: first + index * size };
      } else {
        const index = contents.elements.findIndex((start) => address >= start && address < start + size);
        if (index >= 0) return { owner, index, start: contents.elements[index] };
      }
    }
    return undefined;
  }
}

function isTextElement(type: CType | undefined): boolean {
  return type?.kind === "int" && type.name === "char";
}

/** Such as `3 of 4`, where there is spare capacity to tell of. */
export function amountOf({ storage }: Container, { size, capacity }: Contents): string {
  const count = size.toLocaleString("en");
  if (storage === "array" && capacity) return `${count} of ${capacity.toLocaleString("en")}`;
  return size === 0 ? "empty" : count;
}

function elementName(
  snapshot: Snapshot,
  { name, container, contents }: Owner,
  index: number,
  path: string,
): string {
  const { element, isMap } = container;
  if (!isMap || element.kind !== "struct") return `${name}[${index}]${path}`;
  const key = formatValue(snapshot, contents.elements[index], element.fields[0].type);
  return path.startsWith(".first") ? `key ${key}` : `${name}[${key}]${path.replace(/^\.second/, "")}`;
}

const holders = new WeakMap<CType, boolean>();

function holdsContainer(type: CType): boolean {
  if (type.kind === "array") return holdsContainer(type.element);
  if (type.kind !== "struct") return false;
  const holds =
    holders.get(type) ?? (Boolean(type.container) || type.fields.some((each) => holdsContainer(each.type)));
  holders.set(type, holds);
  return holds;
}

/** Whether a value holds a container, or points to an object that does. */
function leadsToContainer(type: CType): boolean {
  if (type.kind === "array") return leadsToContainer(type.element);
  if (type.kind === "pointer") return holdsContainer(type.target);
  return (
    holdsContainer(type) ||
    (type.kind === "struct" && type.fields.some((each) => leadsToContainer(each.type)))
  );
}

/** Searches breadth first, so that each container gets its shortest name, and the outermost code's. */
function findOwners(snapshot: Snapshot): Owner[] {
  const { memory, recording } = snapshot;
  const owners = new Map<number, Owner>();
  const starts = snapshot.userSlots.map(({ name, address, type }) => ({ name, address, type, followed: 0 }));
  const pending = starts.filter(({ name }) => name !== "this");
  // `this` does not say which object it is, so it names only what nothing else leads to.
  function* visits() {
    yield* pending;
    pending.splice(0, Infinity, ...starts.filter(({ name }) => name === "this"));
    yield* pending;
  }
  const seenBlocks = new Set<number>();
  for (const { name, address, type, followed } of visits()) {
    if (owners.size === MOST_OWNERS) break;
    const add = (inner: string, at: number, part: CType, more = 0) => {
      const mayLead = leadsToContainer(part) || part.kind === "pointer" || part.kind === "struct";
      if (mayLead && pending.length < MOST_VISITS)
        pending.push({ name: inner, address: at, type: part, followed: followed + more });
    };
    const container = containerIn(type);
    if (container) {
      const contents = owners.has(address) ? undefined : readContainer(memory, address, type, MOST_ELEMENTS);
      if (!contents) continue;
      const owner = { name, address, type, container, contents };
      owners.set(address, owner);
      if (!leadsToContainer(container.element)) continue;
      for (const [index, at] of contents.elements.slice(0, MOST_OWNERS).entries())
        add(elementName(snapshot, owner, index, ""), at, container.element);
    } else if (type.kind === "struct") {
      for (const field of namedFields(type))
        add(memberName(name, field.name), address + field.offset, field.type);
    } else if (type.kind === "array" && leadsToContainer(type.element)) {
      for (let index = 0; index < Math.min(type.length ?? 0, MOST_OWNERS); index++)
        add(`${name}[${index}]`, address + index * type.element.size, type.element);
    } else if (
      type.kind === "pointer" &&
      type.role !== "iterator" &&
      followed < MOST_POINTERS_FOLLOWED &&
      memory.isSet(address, 8)
    ) {
      const block = blockOf(memory.pointer(address));
      const isOnHeap = snapshot.isLive(block) && snapshot.heap.blocks[snapshot.heap.ordinal(block)] === block;
      if (!isOnHeap || seenBlocks.has(block) || isLibraryBlock(snapshot, block)) continue;
      seenBlocks.add(block);
      const { type: element } = recording.labels[recording.blocks.label[block]];
      const [base, size] = [recording.blocks.base[block], recording.blocks.size[block]];
      const length = element ? Math.floor(size / element.size) : 0;
      if (element && length === 1) add(`*${name}`, base, element, 1);
      else if (element) add(name, base, { kind: "array", element, length, size, align: 1 }, 1);
    }
  }
  return [...owners.values()];
}

function memberName(whole: string, member: string): string {
  if (whole === "*this") return member;
  if (member === "second" && whole.endsWith("]")) return whole;
  return whole.startsWith("*") ? `${whole.slice(1)}->${member}` : `${whole}.${member}`;
}
