import type { Environment } from "../language/environment.ts";
import type { Explanation } from "../memory/fault.ts";
import type { LabContext } from "./labContext.ts";

// A lab is a data structure that a demo's script can drive. Each `NAME.lab.ts` sets one of `core/structures` up in
// memory, through a `LabContext`, and offers its operations and its invariant. This file has the types that they share.

export type Setting = { name: string; label: string } & (
  | { kind: "integer"; fallback: number; least: number; most: number; isEven?: boolean }
  | { kind: "text"; fallback: string }
);

export type Settings = Record<string, number | string>;

/** An operation as the editor's help shows it. */
export interface OperationHelp {
  usage: string;
  help: string;
}

export type Field = { label: string } & (
  | { kind: "choice"; options: string[]; initial?: number }
  | { kind: "number"; initial: number; least?: number; most?: number }
  | { kind: "text"; initial: string }
  /** One of the script's top-level variables of this type, or else `fresh`, which is declared first. */
  | { kind: "variable"; type: string; fresh: string; declaration: string }
);

/** A control of the operation bar. `code` gets each field's value as C: for a choice, its index. */
export interface Action {
  label: string;
  fields: Field[];
  code(...values: string[]): string;
}

export interface Invariant {
  /** What is wrong with the structure, if anything. */
  check(): Explanation | undefined;
  /** About how many nodes a check visits. */
  cost(): number;
  /** A quick look after each operation. True only if a check is sure to find something. */
  glance?(): boolean;
  /** Whether the invariant holds whatever a script writes at this address. */
  ignores?(address: number): boolean;
}

/** A lab's part in one run. */
export interface LabRun extends Partial<
  Pick<
    Environment,
    "operations" | "allocators" | "assignable" | "types" | "constants" | "managed" | "allocation"
  >
> {
  setUp?(): void;
  invariant?: Invariant;
  /** Told of each word that is written outside the stack, once set-up is over. */
  onWrite?(address: number, before: number, after: number): void;
}

export interface Lab {
  /** As `#pragma lab` writes it. */
  name: string;
  title: string;
  settings: Setting[];
  operations: OperationHelp[];
  actions(settings: Settings): Action[];
  start(context: LabContext): LabRun;
}

export function helpFor(operations: Record<string, string>): OperationHelp[] {
  return Object.entries(operations).map(([usage, help]) => ({ usage, help }));
}

/** A button that makes one call with its fields as the arguments. */
export function calling(name: string, ...fields: Field[]): Action {
  return { label: name, fields, code: (...values) => `${name}(${values.join(", ")});` };
}

/** The same, for a call whose result is worth seeing. */
export function printing(name: string, ...fields: Field[]): Action {
  return { label: name, fields, code: (...values) => `print(${name}(${values.join(", ")}));` };
}
