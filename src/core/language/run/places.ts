import type { Access } from "../../memory/fault.ts";
import { advance, blockOf } from "../../memory/pointer.ts";
import { isPlainInt, storeOf } from "../../memory/scalars.ts";
import { type CType, isArithmetic, isChar } from "../../memory/types.ts";
import type { Place, Term } from "../check/program.ts";
import type { Thunk } from "./evaluator.ts";
import type { Machine } from "./machine.ts";

export function accessOf(place: Place, verb: Access["verb"]): Access {
  return {
    text: place.text,
    line: place.line,
    verb,
    through: place.kind === "pointee" ? place.through : undefined,
  };
}

export function readingOf(place: Place): Access {
  return { ...accessOf(place, "reads"), expects: isNumberMember(place) ? "number" : undefined };
}

/** `*p` or `p[i]` where `p` is a `char *`, as against an element of a declared array. */
export function isRawByte(place: Place): boolean {
  if (place.kind !== "pointee") return false;
  const { pointer } = place;
  const isElement = pointer.kind === "offset" && pointer.bound !== undefined;
  return pointer.type.kind === "pointer" && isChar(pointer.type.target) && !isElement;
}

/** `p->count`, unless the way to it goes through a union. */
function isNumberMember(place: Place): boolean {
  const isPlain = (type: CType, offset: number): boolean => {
    if (type.kind !== "struct") return true;
    const field = type.fields.findLast((each) => each.offset <= offset);
    return !type.union && field !== undefined && isPlain(field.type, offset - field.offset);
  };
  const whole =
    place.kind === "pointee" && place.pointer.type.kind === "pointer" && place.pointer.type.target;
  return whole && whole.kind === "struct" && isArithmetic(place.type) && isPlain(whole, place.offset);
}

/** Where in its frame a place lies, if it is a local. */
function localOffset(place: Place): number | undefined {
  return place.kind === "variable" && place.variable.storage === "local"
    ? place.variable.offset + place.offset
    : undefined;
}

function holdsStructs(type: CType | undefined): boolean {
  return type?.kind === "array" ? holdsStructs(type.element) : type?.kind === "struct";
}

/** Closures that find, read and write places. A variable named directly needs no check of its bounds. */
export class Places {
  protected readonly machine: Machine;
  protected readonly evaluate: (term: Term) => Thunk<number>;
  private readonly owner: string | undefined;

  constructor(machine: Machine, evaluate: (term: Term) => Thunk<number>, owner?: string) {
    this.machine = machine;
    this.evaluate = evaluate;
    this.owner = owner;
  }

  /** A pointer to the place, unchecked. */
  pointer(place: Place): Thunk<number> {
    const { offset } = place;
    const whole =
      place.kind === "variable"
        ? this.machine.lifetimes.pointerTo(place.variable, this.owner)
        : this.evaluate(place.pointer);
    return offset === 0 ? whole : () => advance(whole(), offset);
  }

  /** The place's address, once it is known to lie in a live block. */
  address(place: Place, access: Access): Thunk<number> {
    const { memory, recorder } = this.machine;
    if (place.kind === "variable") {
      const offset = place.variable.offset + place.offset;
      return place.variable.storage === "global" ? () => offset : () => recorder.base + offset;
    }
    const pointer = this.evaluate(place.pointer);
    const {
      offset,
      type: { size },
    } = place;
    return () => memory.reach(pointer() + offset, size, access);
  }

  /** Like `address`, for a place that is copied whole. */
  range(place: Place, access: Access): Thunk<number> {
    const { memory } = this.machine;
    const locate = this.address(place, access);
    return () => {
      const address = locate();
      memory.refusePoison(address, place.type.size, access);
      return address;
    };
  }

  load(place: Place): Thunk {
    const { memory, recorder } = this.machine;
    const { type } = place;
    const access = readingOf(place);
    const isInt = isPlainInt(type);
    const offset = localOffset(place);
    if (offset !== undefined && isInt) return () => memory.loadInt(recorder.base + offset, access);
    if (offset !== undefined && type.kind === "pointer")
      return () => memory.loadPointer(recorder.base + offset, access);
    const address = this.address(place, access);
    if (isInt) return () => memory.loadInt(address(), access);
    return type.kind === "pointer"
      ? () => memory.loadPointer(address(), access)
      : () => memory.load(address(), type, access);
  }

  /** A generic `swap` copies a struct byte by byte, padding and all, and is right to. */
  loadRawByte(place: Place): Thunk {
    const { memory } = this.machine;
    const access = accessOf(place, "reads");
    const locate = this.pointer(place);
    return () => {
      const pointer = locate();
      const address = memory.reachRange(pointer, 1, access);
      const isGap = !memory.isSet(address, 1) && holdsStructs(memory.blocks.label(blockOf(pointer))?.type);
      return isGap ? memory.read(address, place.type) : memory.load(address, place.type, access);
    };
  }

  store(place: Place, value: Thunk): Thunk {
    const { memory, recorder } = this.machine;
    const access = accessOf(place, "writes");
    const store = storeOf(place.type);
    const offset = localOffset(place);
    if (offset !== undefined)
      return () => {
        const result = value();
        store(memory, recorder.base + offset, result, access);
        return result;
      };
    const address = this.address(place, access);
    return () => {
      const result = value();
      store(memory, address(), result, access);
      return result;
    };
  }
}
