import type { CType, Field, FunctionType, StructType, Value } from "../memory/types.ts";
import type { ProgramFile } from "../trace/lines.ts";
import type { Variable } from "../trace/recording.ts";
import type { CallWatcher, Machine } from "./run/machine.ts";

// The C language, in four phases with a folder each: `preprocess`, `parse`, `check` and `run`. `library` is the C
// library, and `usage` reads a checked program for its picture. This file says what a program is given from outside:
// a lab's operations, types and variables, and the library's functions.

/**
 * A function of a lab or of the C library. A struct is passed as a pointer to it, and a function
 * that returns one is given the place to build it as an extra first argument.
 */
export interface Native {
  kind: "native";
  name: string;
  type: FunctionType;
  /** How many of the parameters must be given. */
  required: number;
  /** The type that it stores the arguments of its `...` as. */
  extraType?: CType;
  /** A lab's operation: its arguments are worked out left to right, and the invariant holds after it. */
  isOperation: boolean;
  /** It may send the run elsewhere than to its caller, or back there later, as `throw` and `setjmp` do. */
  diverts?: boolean;
  /** Keeps the lab's books when a script's function stands in for this one. */
  watcher?: CallWatcher;
  run(args: Value[], machine: Machine, argTypes: CType[]): Value | void;
}

/** A struct whose values are constructed, copied, assigned and destroyed by code. It may be moved bytewise. */
export interface ManagedType {
  type: StructType;
  construct(self: number): void;
  copy(self: number, from: number): void;
  assign(self: number, from: number): void;
  destroy(self: number): void;
  /** Named for their operators, with "()" for a call. One that assigns returns a pointer to its left side. */
  operators: Native[];
  /** Makes a value from a scalar, wherever one is needed. */
  conversion: Native;
  /** For a smart pointer, the field that `->`, `*`, `==` and tests see. */
  handle?: Field;
  /** The bytes that `print` writes. */
  format(self: number): string;
}

/** What a lab adds to the language. */
export interface Environment {
  isLab: boolean;
  /** What `fopen` can find. */
  files: ProgramFile[];
  operations: Native[];
  /** The functions of the C library, as far as they are loaded. */
  library: Map<string, Native>;
  /** The operations that may touch free cells, also when a script defines them. */
  allocators: string[];
  variables: Variable[];
  /** The variables that a bare assignment sets. Assigning to any other declares the script's own. */
  assignable: string[];
  types: Map<string, CType>;
  /** Names for numbers. They give way to a call or an assignment of the same name. */
  constants: Map<string, number>;
  managed: ManagedType[];
  allocation?: { type: StructType; create: Native; dispose: Native };
  /** Called when a script's outermost call of an operation returns. */
  afterOperation(): void;
}

/** Operations match whatever their letter case and underscores. */
export function looseName(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

export interface ManagedPart {
  offset: number;
  managed: ManagedType;
}

/** The managed values inside a value of this type, in order. */
export function managedParts(type: CType, all: ManagedType[], offset = 0): ManagedPart[] {
  if (all.length === 0) return [];
  const managed = all.find((each) => each.type === type);
  if (managed) return [{ offset, managed }];
  if (type.kind === "struct")
    return type.fields.flatMap((field) => managedParts(field.type, all, offset + field.offset));
  if (type.kind !== "array" || managedParts(type.element, all).length === 0) return [];
  const { element, length } = type;
  return Array.from({ length: length ?? 0 }).flatMap((_, index) =>
    managedParts(element, all, offset + index * element.size),
  );
}
