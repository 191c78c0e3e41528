import type { Access } from "./fault.ts";
import type { Memory } from "./memory.ts";
import { type CType, isLink, type Value } from "./types.ts";

// `Memory.load` and `Memory.store` for a type that is known beforehand. Most of a run is spent on plain integers
// and pointers, and these go straight to them without asking the type anything.

export type Load = (memory: Memory, address: number, access: Access) => Value;
export type Store = (memory: Memory, address: number, value: Value, access: Access) => void;

const loadInt: Load = (memory, address, access) => memory.loadInt(address, access);
const loadPointer: Load = (memory, address, access) => memory.loadPointer(address, access);
const storePointer: Store = (memory, address, value, access) =>
  memory.storePointer(address, value as number, access);

export function isPlainInt(type: CType): boolean {
  return type.kind === "int" && type.size === 4 && type.signed && !type.bits;
}

export function isPlainPointer(type: CType): boolean {
  return type.kind === "pointer" && type.size === 8;
}

export function loadOf(type: CType): Load {
  if (type.kind === "pointer") return loadPointer;
  return isPlainInt(type) ? loadInt : (memory, address, access) => memory.load(address, type, access);
}

export function storeOf(type: CType): Store {
  if (isPlainPointer(type)) return storePointer;
  if (isLink(type))
    return (memory, address, value, access) => memory.storeLink(address, value as number, access);
  if (type.kind === "int" && isPlainInt(type) && !type.role)
    return (memory, address, value, access) => memory.storeInt(address, value as number, access);
  return (memory, address, value, access) => memory.store(address, type, value, access);
}
