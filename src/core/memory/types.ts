/** C types with x86-64 sizes. They are plain data, so a recording can carry them between threads. */
export type CType = VoidType | IntType | FloatType | PointerType | ArrayType | StructType | FunctionType;

interface Sized {
  size: number;
  align: number;
}

export interface VoidType extends Sized {
  kind: "void";
}

export interface IntType extends Sized {
  kind: "int";
  name: string;
  signed: boolean;
  /** What the number means to a lab. The role "link" marks an index that serves as a pointer. */
  role?: string;
  /** For an enum, the name of each value. */
  enumerators?: Map<number, string>;
  /** For a bit-field, where it lies in the `size` bytes that it touches, and the type that it is worked with as. */
  bits?: { shift: number; width: number; promoted: IntType };
}

export interface FloatType extends Sized {
  kind: "float";
  name: string;
}

export interface PointerType extends Sized {
  kind: "pointer";
  target: CType;
  /** What it is in C++, if no plain pointer. The last four are classes that start with a pointer, and may be longer. */
  role?: "reference" | "iterator" | "unique" | "shared" | "weak";
}

export interface ArrayType extends Sized {
  kind: "array";
  element: CType;
  /** Null when the length is left open or known only at run time. */
  length: number | null;
  /** For a variable-length array, the hidden variable that holds its size in bytes. */
  sizeVariable?: number;
}

export interface Field {
  /** Empty for an anonymous struct or union. */
  name: string;
  type: CType;
  offset: number;
  /** In C++, the base class that it is inherited from. */
  base?: string;
}

export interface StructType extends Sized {
  kind: "struct";
  name: string;
  union: boolean;
  complete: boolean;
  fields: Field[];
  /** Set once a run has shown what its pointers to its own kind are for. */
  links?: Links;
  /** In C++, the base classes that start where it does. A pointer to one of them can point to it. */
  bases?: StructType[];
  /** Set for a class of the C++ library. It has no fields, and is shown by what it means. */
  container?: Container;
}

/** How to read a container of the C++ library out of memory: see `trace/replay/containers.ts`. */
export interface Container {
  /** As the user knows it, such as `vector` or `stack`. */
  name: string;
  /** How it keeps its elements. A `view` is text that it does not own, and a `chain` is singly linked. */
  storage: "text" | "view" | "array" | "ring" | "list" | "chain" | "tree" | "buckets" | "bits" | "opaque";
  /** For a map, the pair of a key and its value. */
  element: CType;
  isMap?: boolean;
  /** For a `bitset`, how many bits it has. */
  length?: number;
}

/** How a struct ties into a list or a tree. All are offsets. */
export interface Links {
  next?: number;
  prev?: number;
  /** Empty in a list. */
  children: number[];
  /** In an intrusive list, where in the struct its links point. */
  entry?: number;
}

export interface FunctionType extends Sized {
  kind: "function";
  returns: CType;
  params: CType[];
  variadic: boolean;
}

/** A scalar. A 64-bit integer is a bigint only when it is not a safe integer, so `===` works. */
export type Value = number | bigint;

function integer(name: string, size: number, signed: boolean): IntType {
  return { kind: "int", name, size, align: size, signed };
}

export const VOID: VoidType = { kind: "void", size: 1, align: 1 };
export const BOOL = integer("bool", 1, false);
export const CHAR = integer("char", 1, true);
export const UCHAR = integer("unsigned char", 1, false);
export const SHORT = integer("short", 2, true);
export const USHORT = integer("unsigned short", 2, false);
export const INT = integer("int", 4, true);
export const UINT = integer("unsigned", 4, false);
export const LONG = integer("long", 8, true);
export const ULONG = integer("unsigned long", 8, false);
export const LONG_LONG = integer("long long", 8, true);
export const ULONG_LONG = integer("unsigned long long", 8, false);
export const FLOAT: FloatType = { kind: "float", name: "float", size: 4, align: 4 };
export const DOUBLE: FloatType = { kind: "float", name: "double", size: 8, align: 8 };
/** It takes the room that gcc gives it, and holds a `double`. */
export const LONG_DOUBLE: FloatType = { kind: "float", name: "long double", size: 16, align: 16 };
export const LINK: IntType = { ...INT, role: "link" };
export const STRING = pointerTo(CHAR);
export const ANY_POINTER = pointerTo(VOID);

export const nil = -1;

export function pointerTo(target: CType): PointerType {
  return { kind: "pointer", target, size: 8, align: 8 };
}

export function arrayOf(element: CType, length: number | null): ArrayType {
  const size = element.size * (length ?? 0);
  return { kind: "array", element, length, size, align: element.align };
}

export function functionOf(returns: CType, params: CType[], variadic = false): FunctionType {
  return { kind: "function", returns, params, variadic, size: 1, align: 1 };
}

export function declareStruct(name: string, union = false): StructType {
  return { kind: "struct", name, union, complete: false, fields: [], size: 0, align: 1 };
}

/** A member's name and type, and how it is to be placed if not in the usual way. */
export type Member = [
  name: string,
  type: CType,
  placing?: { width?: number; align?: number; isPacked?: boolean },
];

/** Places the members as gcc does on x86-64. `pack` is the greatest alignment allowed. */
export function layOutStruct(struct: StructType, members: Member[], pack = Infinity): StructType {
  let endBit = 0;
  for (const [name, type, { width, align: least = 1, isPacked } = {}] of members) {
    const align = Math.min(Math.max(isPacked ? 1 : type.align, least), pack);
    const from = struct.union ? 0 : endBit;
    let bit = alignUp(from, align * 8);
    if (width === 0) bit = alignUp(from, type.align * 8);
    // A bit-field moves on only if it would cross a boundary of its type, and never in a packed struct.
    else if (
      width !== undefined &&
      (isPacked || pack < Infinity || (from % (type.size * 8)) + width <= type.size * 8)
    )
      bit = from;
    endBit = Math.max(endBit, bit + (width ?? type.size * 8));
    if (width !== undefined && !name) continue;
    const stored = width !== undefined && type.kind === "int" ? bitField(type, bit % 8, width) : type;
    struct.fields.push({ name, type: stored, offset: Math.floor(bit / 8) });
    struct.align = Math.max(struct.align, align);
  }
  struct.size = alignUp(Math.ceil(endBit / 8), struct.align);
  struct.complete = true;
  return struct;
}

function bitField(type: IntType, shift: number, width: number): IntType {
  const promoted = width < 32 || (width === 32 && type.signed) ? INT : width === 32 ? UINT : type;
  return { ...type, size: Math.ceil((shift + width) / 8), align: 1, bits: { shift, width, promoted } };
}

export function alignUp(size: number, align: number): number {
  return Math.ceil(size / align) * align;
}

/** The struct's named fields, with those of anonymous members lifted into it. */
export function namedFields(struct: StructType): Field[] {
  return struct.fields.flatMap((field) => {
    if (field.name || field.type.kind !== "struct") return [field];
    return namedFields(field.type).map((inner) => ({
      ...inner,
      offset: field.offset + inner.offset,
    }));
  });
}

export function isArithmetic(type: CType): type is IntType | FloatType {
  return type.kind === "int" || type.kind === "float";
}

export function isScalar(type: CType): type is IntType | FloatType | PointerType {
  return isArithmetic(type) || type.kind === "pointer";
}

export function isBool(type: CType): boolean {
  return type.kind === "int" && type.name === BOOL.name;
}

export function isChar(type: CType): boolean {
  return type.kind === "int" && type.size === 1 && !isBool(type) && !type.bits;
}

export function isLink(type: CType): boolean {
  return type.kind === "int" && type.role === LINK.role;
}

export function holdsPointers(type: CType): boolean {
  if (type.kind === "array") return holdsPointers(type.element);
  if (type.kind === "struct") return type.fields.some((field) => holdsPointers(field.type));
  return type.kind === "pointer";
}

/** The type as C spells it, such as `struct node *` or `int[4]`. */
export function typeName(type: CType): string {
  switch (type.kind) {
    case "void":
      return "void";
    case "pointer":
      if (type.role === "reference") return `${typeName(type.target)} &`;
      if (type.role)
        return type.role === "iterator" ? type.role : `${type.role}_ptr<${typeName(type.target)}>`;
      return typeName(type.target) + (type.target.kind === "pointer" ? "*" : " *");
    case "array":
      return typeName(type.element).replace(/(?=\[)|$/, `[${type.length ?? ""}]`);
    case "function":
      return `${typeName(type.returns)} (${type.params.map(typeName).join(", ")})`;
    default:
      return type.name;
  }
}

export interface Part {
  /** From the whole down to this part, such as `[3].next`. */
  path: string;
  type: CType;
  offset: number;
}

/** The innermost part of a value that covers the byte at `offset`. */
export function partAt(type: CType, offset: number): Part {
  let step: Part | undefined;
  if (type.kind === "array" && type.element.size > 0) {
    const index = Math.floor(offset / type.element.size);
    step = { path: `[${index}]`, type: type.element, offset: index * type.element.size };
  } else if (type.kind === "struct") {
    const field = namedFields(type).find(
      (each) => offset >= each.offset && offset < each.offset + (each.type.size || Infinity),
    );
    step = field && { path: `.${field.name}`, type: field.type, offset: field.offset };
  }
  if (!step) return { path: "", type, offset: 0 };
  const inner = partAt(step.type, offset - step.offset);
  return { path: step.path + inner.path, type: inner.type, offset: step.offset + inner.offset };
}
