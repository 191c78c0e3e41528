import type { BlockLabel } from "../../memory/blocks.ts";
import type { Access, Explanation } from "../../memory/fault.ts";
import type { CType, FunctionType, Value } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Native } from "../environment.ts";
import type { Machine } from "../run/machine.ts";

// The lowered program, which the checkers of C and C++ make and the machine runs: functions of instructions, over
// typed terms.

/** Where a value lives. `text` and `line` are the user's, for findings. */
export type Place = { type: CType; offset: number; text: string; line: number } & (
  { kind: "variable"; variable: Variable } | { kind: "pointee"; pointer: Term; through?: string }
);

/**
 * A typed expression with every conversion spelled out. An lvalue is a "load", and so is every
 * struct or array, since those are only ever handled where they lie.
 */
export type Term = { type: CType } &
  /** `doubt` is a part that was folded into it, and gives a warning if it runs. */
  (
    | { kind: "constant"; value: Value; doubt?: Term }
    | { kind: "load"; place: Place }
    | { kind: "address"; place: Place }
    | { kind: "convert"; operand: Term }
    /** `access` is set for a negation that can overflow. */
    | { kind: "unary"; operator: string; operand: Term; access?: Access }
    | { kind: "binary"; operator: string; left: Term; right: Term; access: Access }
    | { kind: "offset"; pointer: Term; index: Term; stride: Term; bound?: Bound }
    | { kind: "difference"; left: Term; right: Term; stride: Term }
    | { kind: "conditional"; test: Term; whenTrue: Term; whenFalse: Term }
    | { kind: "sequence"; parts: Term[] }
    /** With `isValueFirst`, as in C++, all of the value is worked out before any of the place. */
    | { kind: "store"; place: Place; value: Term; isValueFirst?: boolean }
    | { kind: "update"; place: Place; value: Term; yieldsOld: boolean; isValueFirst?: boolean }
    /** Within an update, what its place holds. */
    | { kind: "current" }
    /** Fills a struct or array from another, and yields its address. */
    | { kind: "transfer"; mode: "assign" | "copy" | "move"; place: Place; from: Place }
    | { kind: "prepare"; action: "unset" | "zero" | "construct"; place: Place }
    /** Statements that run in the middle of an expression. */
    | { kind: "statements"; code: Instruction[] }
    | { kind: "allocateArray"; size: Term; rowSize?: Term; label: BlockLabel; access: Access }
    | {
        kind: "call";
        callee: Callee | Term;
        args: Term[];
        argTypes: CType[];
        result?: Place;
        access: Access;
        /** How many arguments come first, from left to right. gcc works out the rest from right to left. */
        leading?: number;
        /** For a virtual call, finds the function that runs, and moves the first argument to its object. */
        dispatch?: (args: Value[], machine: Machine) => UserFunction;
      }
  );

export type TermOf<Kind> = Term & { kind: Kind };

export interface Bound {
  array: string;
  /** Missing for a C++ container, whose block tells it. */
  length?: number;
  access: Access;
}

export interface UserFunction {
  kind: "user";
  name: string;
  type: FunctionType;
  routine: number;
  params: Variable[];
  code: Instruction[];
  overrides?: Native;
  /** It makes no steps and no frame, because it is the C++ library's or nobody wrote it. */
  isSilent?: boolean;
}

export type Callee = UserFunction | Native;

/** A place to jump to, with the newest variable in scope there. */
export interface Label {
  scope: number;
}

/** A full expression: it makes one step, and its temporaries end with it. */
export interface Evaluation {
  site: number;
  term: Term;
  temporaries: Variable[];
  /** What is doubtful in its text. Each is given when it first runs. */
  warnings: Explanation[];
  /** It is part of a C++ statement whose step another instruction makes. */
  isSilent?: boolean;
}

export interface SwitchCase {
  from: Value;
  to: Value;
  label: Label;
}

export type Instruction =
  | ({ kind: "evaluate"; declares: Variable[] } & Evaluation)
  | ({ kind: "test"; ifFalse: Label } & Evaluation)
  | ({ kind: "switch"; cases: SwitchCase[]; otherwise: Label } & Evaluation)
  | ({ kind: "return"; hasValue: boolean; result?: Place } & Evaluation)
  /** Ends the variables that are in scope at the site but not at the label. */
  | { kind: "jump"; site: number; to: Label }
  /** Until `owner` ends, an exception that it accepts leads to the label. */
  | { kind: "handler"; owner: Variable; to: Label; accepts: (thrown: unknown) => boolean }
  | { kind: "label"; label: Label }
  | { kind: "caption"; caption: number }
  | { kind: "questionStart" | "questionEnd" | "statementStart" };

export interface Program {
  /** Gives `static` locals their values, before anything is recorded. */
  prologue: Term[];
  script: UserFunction;
  main?: UserFunction;
  functions: UserFunction[];
  /** By the block that a pointer to the function points into. */
  callees: Map<number, Callee>;
  /** The operands of conditions, with the ids under which their values are logged. */
  operands: Map<Term, number>;
  /** The C++ classes' own `operator new` and `operator delete`. */
  allocators?: { take: UserFunction; give: UserFunction; cell: CType }[];
}

export function childrenOf(term: Term): Term[] {
  switch (term.kind) {
    case "constant":
    case "current":
    case "statements":
      return [];
    case "load":
    case "address":
    case "prepare":
      return pointerOf(term.place);
    case "convert":
    case "unary":
      return [term.operand];
    case "binary":
    case "difference":
      return [term.left, term.right];
    case "offset":
      return [term.pointer, term.index];
    case "conditional":
      return [term.test, term.whenTrue, term.whenFalse];
    case "sequence":
      return term.parts;
    case "store":
      return [term.value, ...pointerOf(term.place)];
    case "update":
      // The value reads the place, so it cannot be worked out ahead of it.
      return [...pointerOf(term.place), term.value];
    case "transfer":
      return [...pointerOf(term.from), ...pointerOf(term.place)];
    case "allocateArray":
      return [term.size];
    case "call":
      return isCallee(term.callee) ? term.args : [term.callee, ...term.args];
  }
}

/** Whether the term is what an update's place holds. */
export function isCurrent(term: Term): boolean {
  return (term.kind === "convert" ? term.operand : term).kind === "current";
}

export function isCallee(callee: Callee | Term): callee is Callee {
  return callee.kind === "user" || callee.kind === "native";
}

function pointerOf(place: Place): Term[] {
  return place.kind === "pointee" ? [place.pointer] : [];
}
