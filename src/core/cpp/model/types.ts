import * as C from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { ClassInfo, EnumInfo } from "./entities.ts";

// The types of C++. Each exists once, so that `===` compares them. `storedAs` gives the C type that memory holds.

export type Type = {
  /** Set on a `const` type: the same without that. */
  unqualified?: Type;
} & (
  | { kind: "void" | "nullptr" | "auto" | "unresolved" }
  | { kind: "number"; name: string; stored: C.IntType | C.FloatType }
  | { kind: "enum"; info: EnumInfo }
  | { kind: "class"; info: ClassInfo }
  /** With `memberOf`, it points to a member of that class. */
  | { kind: "pointer"; target: Type; memberOf?: ClassInfo }
  | { kind: "reference"; target: Type; isRvalue: boolean }
  /** A variable-length array has a variable that holds its size in bytes. */
  | { kind: "array"; element: Type; length: number | null; size?: Variable }
  | { kind: "function"; returns: Type; params: Type[]; isVariadic: boolean }
);

export type TypeOf<Kind> = Type & { kind: Kind };

const number = (stored: C.IntType | C.FloatType, name = stored.name): Type => ({
  kind: "number",
  name,
  stored,
});

export const VOID: Type = { kind: "void" };
export const NULLPTR: Type = { kind: "nullptr" };
/** Stands for what is yet to be deduced. */
export const AUTO: Type = { kind: "auto" };
/** The type of a braced list, and of a set of overloads. */
export const UNRESOLVED: Type = { kind: "unresolved" };
export const [BOOL, CHAR, INT, UINT, LONG, ULONG, FLOAT, DOUBLE] = [
  C.BOOL,
  C.CHAR,
  C.INT,
  C.UINT,
  C.LONG,
  C.ULONG,
  C.FLOAT,
  C.DOUBLE,
].map((stored) => number(stored));

const OTHERS = [C.UCHAR, C.SHORT, C.USHORT, C.LONG_LONG, C.ULONG_LONG, C.LONG_DOUBLE].map((each) =>
  number(each),
);
const NUMBERS = [BOOL, CHAR, INT, UINT, LONG, ULONG, FLOAT, DOUBLE, number(C.CHAR, "signed char"), ...OTHERS];

/** By its name in C, such as `unsigned long`. */
export function numberNamed(name: string): Type {
  return NUMBERS.find((type) => type.kind === "number" && type.name === name) ?? INT;
}

interface Derived {
  own: Map<string, Type>;
  /** For the types that are made from this one and another. */
  with: WeakMap<object, Derived>;
}

const derived: Derived = { own: new Map(), with: new WeakMap() };

function interned<Made extends Type>(parts: object[], key: string, make: () => Made): Made {
  let node = derived;
  for (const part of parts) {
    const next = node.with.get(part) ?? { own: new Map(), with: new WeakMap() };
    node.with.set(part, next);
    node = next;
  }
  const type = node.own.get(key) ?? make();
  node.own.set(key, type);
  return type as Made;
}

export function pointerTo(target: Type, memberOf?: ClassInfo): Type {
  return interned(memberOf ? [target, memberOf] : [target], "*", () => ({
    kind: "pointer",
    target,
    memberOf,
  }));
}

/** A reference to a reference collapses. */
export function referenceTo(target: Type, isRvalue = false): Type {
  if (target.kind === "reference") return referenceTo(target.target, isRvalue && target.isRvalue);
  return interned([target], isRvalue ? "&&" : "&", () => ({ kind: "reference", target, isRvalue }));
}

export function arrayOf(element: Type, length: number | null): TypeOf<"array"> {
  return interned([element], `[${length}]`, () => ({ kind: "array", element, length }));
}

export function functionOf(returns: Type, params: Type[], isVariadic = false): TypeOf<"function"> {
  return interned([returns, ...params], `(${isVariadic})`, () => ({
    kind: "function",
    returns,
    params,
    isVariadic,
  }));
}

/** An array is `const` through its elements. */
export function constOf(type: Type, wanted = true): Type {
  if (!wanted || type.unqualified || type.kind === "reference" || type.kind === "function") return type;
  if (type.kind === "array") return withElement(type, constOf(type.element));
  return interned([type], "const", () => ({ ...type, unqualified: type }));
}

export function plain(type: Type): Type {
  return type.kind === "array" ? withElement(type, plain(type.element)) : (type.unqualified ?? type);
}

function withElement(type: TypeOf<"array">, element: Type): Type {
  if (element === type.element) return type;
  return type.size ? { ...type, element } : arrayOf(element, type.length);
}

export function isConst(type: Type): boolean {
  return elementOf(type).unqualified !== undefined;
}

/** The innermost element of an array, or else the type itself. */
export function elementOf(type: Type): Type {
  return type.kind === "array" ? elementOf(type.element) : type;
}

export function referent(type: Type): Type {
  return type.kind === "reference" ? type.target : type;
}

/** What a value of this type becomes when it is passed by value. */
export function decayed(type: Type): Type {
  if (type.kind === "array") return pointerTo(type.element);
  return type.kind === "function" ? pointerTo(type) : plain(type);
}

export function classOf(type: Type): ClassInfo | undefined {
  return type.kind === "class" ? type.info : undefined;
}

/** A number, or an enum that counts as one. */
export function isArithmetic(type: Type): boolean {
  return type.kind === "number" || (type.kind === "enum" && !type.info.isScoped);
}

export function isIntegral(type: Type): boolean {
  return isArithmetic(type) && !isReal(type);
}

export function isReal(type: Type): boolean {
  return type.kind === "number" && type.stored.kind === "float";
}

export function isScalar({ kind }: Type): boolean {
  return kind === "number" || kind === "enum" || kind === "pointer" || kind === "nullptr";
}

export function hasAuto(type: Type): boolean {
  if (type.kind === "array") return hasAuto(type.element);
  return (
    type.kind === "auto" || ((type.kind === "pointer" || type.kind === "reference") && hasAuto(type.target))
  );
}

export function isDynamic(type: Type): boolean {
  return type.kind === "array" && type.size !== undefined;
}

const stored = new WeakMap<Type, C.CType>();

export function storedAs(given: Type): C.CType {
  const type = plain(given);
  if (type.kind === "class" || type.kind === "enum") return type.info.stored;
  if (type.kind === "number") return type.stored;
  const known = stored.get(type);
  // An array that was named before its class was complete had no size yet.
  if (known && known.size > 0) return known;
  const made = derivedInC(type);
  stored.set(type, made);
  return made;
}

function derivedInC(type: Type): C.CType {
  switch (type.kind) {
    case "pointer":
      return type.memberOf && type.target.kind !== "function" ? C.LONG : C.pointerTo(storedAs(type.target));
    case "reference":
      return { ...C.pointerTo(storedAs(type.target)), role: "reference" };
    case "array":
      return { ...C.arrayOf(storedAs(type.element), type.length), sizeVariable: type.size?.id };
    case "function":
      return C.functionOf(C.VOID, []);
    case "nullptr":
      return C.ANY_POINTER;
    default:
      return C.VOID;
  }
}
