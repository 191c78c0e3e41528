import { BlockKind } from "./blocks.ts";
import { badAccess } from "./diagnose/diagnose.ts";
import { type Access, Fault, plural } from "./fault.ts";
import type { Memory } from "./memory.ts";
import { ADDRESS_MASK, advance } from "./pointer.ts";
import { loadOf, storeOf } from "./scalars.ts";
import { type CType, isScalar, nil, type StructType } from "./types.ts";

const POINTER = Symbol("pointer");
const OWNER = Symbol("owner");

/** An object that stands for a struct or array in memory. Reading or setting a property touches the bytes. */
class View {
  readonly [POINTER]: number;
  readonly [OWNER]: Accessors;

  constructor(owner: Accessors, pointer: number) {
    this[POINTER] = pointer;
    this[OWNER] = owner;
  }
}

export function pointerOf(view: object): number {
  return (view as View)[POINTER];
}

/** Reads and writes values of one type. It is chosen once for each field, since a lab does little else. */
interface Accessor {
  get(owner: Accessors, pointer: number): unknown;
  set(owner: Accessors, pointer: number, value: unknown): void;
}

function accessorFor(type: CType, name: string): Accessor {
  const { size } = type;
  const store = storeOf(type);
  const set: Accessor["set"] = ({ memory }, pointer, value) => {
    const access = memory.clock.call;
    store(memory, memory.reach(pointer, size, access), unwrap(value), access);
  };
  if (type.kind === "array") {
    const shape = {
      name,
      length: type.length,
      stride: type.element.size,
      element: accessorFor(type.element, name),
    };
    return { set, get: (owner, pointer) => new ArrayView(owner, pointer, shape) };
  }
  if (type.kind === "struct") {
    const Struct = viewClassOf(type);
    return { set, get: (owner, pointer) => new Struct(owner, pointer) };
  }
  const load = loadOf(type);
  const number = ({ memory }: Accessors, pointer: number) => {
    const access = memory.clock.call;
    return Number(load(memory, memory.reach(pointer, size, access), access));
  };
  const target = type.kind === "pointer" ? type.target : undefined;
  if (target?.kind !== "struct") return { set, get: number };
  return { set, get: (owner, pointer) => owner.view(target, number(owner, pointer)) };
}

const viewClasses = new WeakMap<StructType, typeof View>();

function viewClassOf(type: StructType): typeof View {
  const known = viewClasses.get(type);
  if (known) return known;
  class Struct extends View {}
  viewClasses.set(type, Struct);
  for (const { name, offset, type: inner } of type.fields) {
    const { get, set } = accessorFor(inner, name);
    Object.defineProperty(Struct.prototype, name, {
      get(this: View) {
        return get(this[OWNER], this[POINTER] + offset);
      },
      set(this: View, value: unknown) {
        set(this[OWNER], this[POINTER] + offset, value);
      },
    });
  }
  return Struct;
}

interface ArrayShape {
  name: string;
  length: number | null;
  stride: number;
  element: Accessor;
}

/** `view[i]` works through a proxy, which is slow. So the build turns a structure's indexing into `get` and `set`. */
export class ArrayView {
  readonly [POINTER]: number;
  private readonly owner: Accessors;
  private readonly shape: ArrayShape;

  constructor(owner: Accessors, pointer: number, shape: ArrayShape) {
    this[POINTER] = pointer;
    this.owner = owner;
    this.shape = shape;
  }

  get(index: number): unknown {
    return this.shape.element.get(this.owner, this.pointerTo(index));
  }

  set(index: number, value: unknown): void {
    this.shape.element.set(this.owner, this.pointerTo(index), value);
  }

  private pointerTo(index: number): number {
    const { name, length, stride } = this.shape;
    if (length !== null && !(index >= 0 && index < length))
      throw strayLink(this.owner.memory.clock.call, name, index, length);
    return advance(this[POINTER], index * stride);
  }
}

Object.setPrototypeOf(
  ArrayView.prototype,
  new Proxy(
    {},
    {
      get: (_, key, view: ArrayView) => (typeof key === "string" ? view.get(Number(key)) : undefined),
      set(_, key, value, view: ArrayView) {
        view.set(Number(key), value);
        return true;
      },
    },
  ),
);

/** A struct made of a lab's globals; each field is a block of its own, which scripts see by name. */
export interface Globals<Shape> {
  view: Shape;
  pointers: Map<string, number>;
  types: Map<string, CType>;
}

/**
 * Typed views of memory, so that a structure's code reads as a textbook's:
 * `queues[last].next = moved` is a checked, logged write.
 */
export class Accessors {
  /** The null pointer of every struct type. Touching a field of it is a fault. */
  readonly NULL: never;
  readonly memory: Memory;
  /** The view of the newest pointer to each address, so that `===` compares pointers. */
  private readonly views = new Map<StructType, Map<number, View>>();

  constructor(memory: Memory) {
    this.memory = memory;
    const fault = () => {
      throw badAccess(memory, 0, 1, memory.clock.call);
    };
    this.NULL = new Proxy({}, { get: (_, key) => (key === POINTER ? 0 : fault()), set: fault }) as never;
  }

  /** The view of the struct that a pointer points to. `Shape` must mirror `type`. */
  view<Shape>(type: StructType, pointer: number): Shape {
    if (pointer === 0) return this.NULL;
    let known = this.views.get(type);
    if (!known) this.views.set(type, (known = new Map()));
    const address = pointer & ADDRESS_MASK;
    let view = known.get(address);
    if (view?.[POINTER] !== pointer) known.set(address, (view = new (viewClassOf(type))(this, pointer)));
    return view as Shape;
  }

  globals<Shape>(members: Record<keyof Shape & string, CType>, unset: string[]): Globals<Shape> {
    const types = new Map(Object.entries<CType>(members));
    const pointers = new Map<string, number>();
    const view = {};
    for (const [name, type] of types) {
      const { heap } = this.memory;
      const pointer = unset.includes(name)
        ? heap.allocate(type.size, { name, type }, BlockKind.global)
        : heap.global(name, type);
      pointers.set(name, pointer);
      const { get, set } = accessorFor(type, name);
      const whole = isScalar(type) ? undefined : get(this, pointer);
      Object.defineProperty(view, name, {
        get: () => whole ?? get(this, pointer),
        set: (value: unknown) => {
          set(this, pointer, value);
        },
      });
    }
    return { view: view as Shape, pointers, types };
  }

  /** A script's value as a structure sees it. */
  wrap(value: number, type: CType): unknown {
    const isStructPointer = type.kind === "pointer" && type.target.kind === "struct";
    return isStructPointer ? this.view(type.target as StructType, value) : value;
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
  if (typeof value === "object" && value !== null) return pointerOf(value) ?? 0;
  return Number(value ?? 0);
}
