import { AddressMap } from "./addressMap.ts";
import { BlockKind } from "./blocks.ts";
import { badAccess } from "./diagnose/diagnose.ts";
import { type Access, Fault, plural } from "./fault.ts";
import type { Memory } from "./memory.ts";
import { ADDRESS_MASK, ADDRESS_SPACE, advance } from "./pointer.ts";
import { isPlainInt } from "./scalars.ts";
import { type CType, isLink, nil, type StructType } from "./types.ts";

// Typed views of memory, so that a structure's code reads as a textbook's: `queues[last].next = moved` is a checked,
// logged write. A lab does little else, so every view is of one class, whatever its type. The JavaScript engine then
// sees a single shape at each access, which is several times faster than a class for each struct.

/** A field's name has one number and one property of `View`, in whichever structs it occurs. */
const fieldIds = new Map<string, number>();

/** An object that stands for a struct or array in memory. Reading or setting a property touches the bytes. */
class View {
  readonly $parts: Parts;
  readonly $pointer: number;

  constructor(parts: Parts, pointer: number) {
    this.$parts = parts;
    this.$pointer = pointer;
  }
}

/** What the views of one type hold: a struct's fields by their ids, or an array's element. */
class Parts {
  readonly fields: (Part | undefined)[] = [];
  element: Part | undefined = undefined;
  name = "";
  length: number | null = null;
  /** The view of the newest pointer to each address, so that `===` compares pointers. */
  private readonly views: (View | undefined)[] = [undefined];
  private readonly viewIndices = new AddressMap();
  readonly owner: Accessors;

  constructor(owner: Accessors) {
    this.owner = owner;
  }

  viewAt(pointer: number): View {
    if (pointer === 0) return this.owner.NULL;
    const address = pointer & ADDRESS_MASK;
    const index = this.viewIndices.get(address);
    const known = this.views[index];
    if (known?.$pointer === pointer) return known;
    if (!known) this.viewIndices.set(address, this.views.length);
    return (this.views[index || this.views.length] = new View(this, pointer));
  }

  addField(name: string, part: Part): void {
    if (!fieldIds.has(name)) defineField(name, fieldIds.size);
    this.fields[fieldIds.get(name) ?? 0] = part;
  }

  /** Only NULL lacks a field that its type has. */
  refuse(): never {
    const { memory } = this.owner;
    throw badAccess(memory, 0, 1, memory.clock.call);
  }
}

function defineField(name: string, id: number): void {
  fieldIds.set(name, id);
  Object.defineProperty(View.prototype, name, {
    get(this: View) {
      return (this.$parts.fields[id] ?? this.$parts.refuse()).get(this.$pointer);
    },
    set(this: View, value: unknown) {
      (this.$parts.fields[id] ?? this.$parts.refuse()).set(this.$pointer, value);
    },
  });
}

/** A field or an element. It reads and writes itself, given a pointer to the whole. */
class Part {
  readonly size: number;
  private readonly memory: Memory;
  private readonly type: CType;
  private readonly offset: number;
  private readonly isInt: boolean;
  private readonly isLink: boolean;
  private readonly isPointer: boolean;
  /** Those of the struct or array that it is, or of the struct that it points to. */
  private readonly inner: Parts | undefined;

  /** A global's offset is a pointer to it. If it is a struct or an array, one view serves for the whole run. */
  private readonly global: View | undefined;

  constructor(memory: Memory, type: CType, offset: number, inner: Parts | undefined) {
    this.memory = memory;
    this.type = type;
    this.size = type.size;
    this.offset = offset;
    this.isInt = isPlainInt(type);
    this.isLink = isLink(type);
    this.isPointer = type.kind === "pointer";
    this.inner = inner;
    this.global = inner && !this.isPointer && offset >= ADDRESS_SPACE ? new View(inner, offset) : undefined;
  }

  get(whole: number): unknown {
    const { memory, inner } = this;
    if (inner !== undefined && !this.isPointer) return this.global ?? new View(inner, whole + this.offset);
    const access = memory.clock.call;
    const address = memory.reach(whole + this.offset, this.size, access);
    if (this.isInt) return memory.loadInt(address, access);
    if (inner !== undefined) return inner.viewAt(memory.loadPointer(address, access));
    return Number(memory.load(address, this.type, access));
  }

  set(whole: number, value: unknown): void {
    const { memory } = this;
    const access = memory.clock.call;
    const address = memory.reach(whole + this.offset, this.size, access);
    if (this.isPointer) memory.storePointer(address, unwrap(value), access);
    else if (this.isLink) memory.storeLink(address, unwrap(value), access);
    else if (this.isInt) memory.storeInt(address, unwrap(value), access);
    else memory.store(address, this.type, unwrap(value), access);
  }
}

export function pointerOf(view: object): number {
  return (view as View).$pointer;
}

/** `array[index]`, for a view or a plain array. The build turns a structure's indexing into this and `setElement`. */
export function elementOf<Element>(array: Element[], index: number): Element {
  if (!(array instanceof View)) return array[index];
  const element = array.$parts.element as Part;
  return element.get(pointerToElement(array, index, element.size)) as Element;
}

export function setElement<Element>(array: Element[], index: number, value: Element): Element {
  if (!(array instanceof View)) return (array[index] = value);
  const element = array.$parts.element as Part;
  element.set(pointerToElement(array, index, element.size), value);
  return value;
}

function pointerToElement({ $parts: parts, $pointer: start }: View, index: number, stride: number): number {
  const { length } = parts;
  if (length === null) return advance(start, index * stride);
  if (index >= 0 && index < length) return start + index * stride;
  throw strayLink(parts.owner.memory.clock.call, parts.name, index, length);
}

/** A struct made of a lab's globals; each field is a block of its own, which scripts see by name. */
export interface Globals<Shape> {
  view: Shape;
  pointers: Map<string, number>;
  types: Map<string, CType>;
}

/** Makes the views of one run's memory. */
export class Accessors {
  /** The null pointer of every struct type. Touching a field of it is a fault. */
  readonly NULL = new View(new Parts(this), 0) as never;
  readonly memory: Memory;
  private readonly structs = new Map<StructType, Parts>();

  constructor(memory: Memory) {
    this.memory = memory;
  }

  /** The view of the struct that a pointer points to. `Shape` must mirror `type`. */
  view<Shape>(type: StructType, pointer: number): Shape {
    return this.partsOf(type).viewAt(pointer) as Shape;
  }

  globals<Shape>(members: Record<keyof Shape & string, CType>, unset: string[]): Globals<Shape> {
    const { heap } = this.memory;
    const types = new Map(Object.entries<CType>(members));
    const pointers = new Map<string, number>();
    const parts = new Parts(this);
    for (const [name, type] of types) {
      const pointer = unset.includes(name)
        ? heap.allocate(type.size, { name, type }, BlockKind.global)
        : heap.global(name, type);
      pointers.set(name, pointer);
      parts.addField(name, this.part(type, name, pointer));
    }
    return { view: new View(parts, 0) as Shape, pointers, types };
  }

  /** Makes a function that gives a script's value as a structure sees it. */
  wrapper(type: CType): (value: number) => unknown {
    if (type.kind !== "pointer" || type.target.kind !== "struct") return (value) => value;
    const parts = this.partsOf(type.target);
    return (value) => parts.viewAt(value);
  }

  private partsOf(type: StructType): Parts {
    const known = this.structs.get(type);
    if (known) return known;
    const parts = new Parts(this);
    this.structs.set(type, parts);
    for (const { name, offset, type: inner } of type.fields)
      parts.addField(name, this.part(inner, name, offset));
    return parts;
  }

  private part(type: CType, name: string, offset: number): Part {
    const struct = type.kind === "pointer" ? type.target : type;
    let inner = struct.kind === "struct" ? this.partsOf(struct) : undefined;
    if (type.kind === "array")
      inner = Object.assign(new Parts(this), {
        name,
        length: type.length,
        element: this.part(type.element, name, 0),
      });
    return new Part(this.memory, type, offset, inner);
  }
}

/** A structure's own code leaves an array only by following an index that a script has damaged. */
function strayLink({ text }: Access, array: string, index: number, length: number): Fault {
  const fix = `Find the write that stored ${index} there. A link must name an element of \`${array}\`.`;
  if (index === nil)
    return new Fault("null-dereference", { message: `\`${text}\` follows a link that is \`nil\`.`, fix });
  const message = `\`${text}\` follows a link to \`${array}[${index}]\`, but the array has ${plural(length, "element")}.`;
  return new Fault("out-of-bounds", { message, fix });
}

/** A structure's value as memory holds it. */
export function unwrap(value: unknown): number {
  if (typeof value === "number") return value;
  if (value instanceof View) return value.$pointer;
  return typeof value === "object" ? 0 : Number(value ?? 0);
}
