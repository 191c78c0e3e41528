import { BlockKind } from "./blocks.ts";
import { badAccess } from "./diagnose.ts";
import { type Access, Fault, plural } from "./fault.ts";
import type { Memory } from "./memory.ts";
import { ADDRESS_MASK, advance } from "./pointer.ts";
import { type ArrayType, type CType, isScalar, nil, type StructType } from "./types.ts";

const POINTER = Symbol("pointer");

/** An object that stands for a struct or array in memory. Reading or setting a property touches the bytes. */
interface View {
  [POINTER]: number;
}

export function pointerOf(view: object): number {
  return (view as View)[POINTER];
}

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
  private readonly memory: Memory;
  private readonly prototypes = new Map<StructType, object>();
  /** The view of the newest pointer to each address, so that `===` compares pointers. */
  private readonly views = new Map<StructType, Map<number, View>>();

  constructor(memory: Memory) {
    this.memory = memory;
    const fault = () => {
      throw badAccess(memory, 0, 1, this.access);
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
    if (view?.[POINTER] !== pointer) known.set(address, (view = this.structView(type, pointer)));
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
      const whole = isScalar(type) ? undefined : this.get(pointer, type, name);
      Object.defineProperty(view, name, {
        get: () => whole ?? this.get(pointer, type, name),
        set: (value: unknown) => {
          this.set(pointer, type, value);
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

  private get access(): Access {
    return this.memory.clock.call;
  }

  private get(pointer: number, type: CType, name: string): unknown {
    if (type.kind === "array") return this.arrayView(type, pointer, name);
    if (type.kind === "struct") return this.structView(type, pointer);
    const { memory, access } = this;
    return this.wrap(Number(memory.load(memory.reach(pointer, type.size, access), type, access)), type);
  }

  private set(pointer: number, type: CType, value: unknown): void {
    const { memory, access } = this;
    memory.store(memory.reach(pointer, type.size, access), type, unwrap(value), access);
  }

  private structView(type: StructType, pointer: number): View {
    let prototype = this.prototypes.get(type);
    if (!prototype) {
      prototype = {};
      for (const field of type.fields) {
        const get = (view: View) => this.get(view[POINTER] + field.offset, field.type, field.name);
        const set = (view: View, value: unknown) => this.set(view[POINTER] + field.offset, field.type, value);
        Object.defineProperty(prototype, field.name, {
          get(this: View) {
            return get(this);
          },
          set(this: View, value: unknown) {
            set(this, value);
          },
        });
      }
      this.prototypes.set(type, prototype);
    }
    const view: View = Object.create(prototype);
    view[POINTER] = pointer;
    return view;
  }

  private arrayView({ element, length }: ArrayType, pointer: number, name: string): object {
    const elementAt = (key: string | symbol) => {
      const index = Number(key);
      if (length !== null && !(index >= 0 && index < length))
        throw strayLink(this.access, name, index, length);
      return advance(pointer, index * element.size);
    };
    return new Proxy(
      {},
      {
        get: (_, key) => (key === POINTER ? pointer : this.get(elementAt(key), element, name)),
        set: (_, key, value) => {
          this.set(elementAt(key), element, value);
          return true;
        },
      },
    );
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
  if (typeof value === "object" && value !== null) return pointerOf(value) ?? 0;
  return Number(value ?? 0);
}
