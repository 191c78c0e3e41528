import type { Access } from "../../../memory/fault.ts";
import { advance } from "../../../memory/pointer.ts";
import { type CType, INT, pointerTo, ULONG, type Value, VOID } from "../../../memory/types.ts";
import type { Variable } from "../../../trace/recording.ts";
import {
  binaryOperation,
  conversion,
  exactly,
  isComparison,
  isShift,
  unaryOperation,
} from "../../arithmetic.ts";
import type { Place, Term } from "../program.ts";

// These build terms, and work out at once those whose operands are constants.

export function constant(value: Value, type: CType = INT): Term {
  return { kind: "constant", value, type };
}

export function doubted(value: Value, type: CType, doubt: Term | undefined): Term {
  return doubt ? { kind: "constant", value, type, doubt } : constant(value, type);
}

export function load(place: Place): Term {
  return { kind: "load", place, type: place.type };
}

export function placeOf(variable: Variable, line = variable.line): Place {
  return { kind: "variable", variable, type: variable.type, offset: 0, text: variable.name, line };
}

export function pointee(pointer: Term, type: CType, { text, line, through }: Omit<Access, "verb">): Place {
  return { kind: "pointee", pointer, type, offset: 0, text, line, through };
}

export function address(place: Place, type: CType = pointerTo(place.type)): Term {
  if (place.kind === "variable" || place.pointer.kind !== "constant") return { kind: "address", place, type };
  return constant(advance(Number(place.pointer.value), place.offset), type);
}

/** The address just past an array's end is a valid one, so long as nothing is read there. */
export function unbounded(place: Place): Place {
  if (place.kind !== "pointee" || place.pointer.kind !== "offset") return place;
  const { pointer: row } = place.pointer;
  const pointer =
    row.kind === "address" && place.pointer.bound ? { ...row, place: unbounded(row.place) } : row;
  return { ...place, pointer: { ...place.pointer, pointer, bound: undefined } };
}

export function cast(operand: Term, type: CType): Term {
  if (operand.type === type) return operand;
  if (operand.kind !== "constant" || type.kind === "void") return { kind: "convert", operand, type };
  const value = conversion(operand.type, type)?.(operand.value) ?? operand.value;
  const needsCheck = type.kind === "pointer" && operand.type.kind === "int" && value >= 2 ** 32;
  return needsCheck ? { kind: "convert", operand, type } : doubted(value, type, operand.doubt);
}

export function unary(operator: string, operand: Term, access?: Access): Term {
  const type = operator === "!" ? INT : operand.type;
  const canOverflow = operator === "-" && type.kind === "int" && type.signed;
  const term: Term = { kind: "unary", operator, operand, type, access: canOverflow ? access : undefined };
  if (operand.kind !== "constant") return term;
  const value = unaryOperation(operator, type)(operand.value);
  const overflows = canOverflow && value < 0 && value === operand.value;
  return doubted(value, type, operand.doubt ?? (overflows ? term : undefined));
}

export function binary(operator: string, left: Term, right: Term, access: Access): Term {
  const type = isComparison(operator) ? INT : left.type;
  const term: Term = { kind: "binary", operator, left, right, access, type };
  if (left.kind !== "constant" || right.kind !== "constant" || left.type.kind === "pointer") return term;
  const isDivision = "/%".includes(operator) && type.kind === "int";
  if (isDivision && (right.value === 0 || (right.value === -1 && left.value <= -(2 ** 31)))) return term;
  const value = binaryOperation(
    operator,
    left.type,
    () => new Error("A division that faults is left for the run."),
  )(left.value, right.value);
  const isUndefined =
    type.kind === "int" &&
    (isShift(operator)
      ? right.value < 0 || right.value >= type.size * 8
      : type.signed &&
        "+-*".includes(operator) &&
        exactly(operator, left.value, right.value) !== BigInt(value));
  return doubted(value, type, left.doubt ?? right.doubt ?? (isUndefined ? term : undefined));
}

export function conditional(test: Term, whenTrue: Term, whenFalse: Term): Term {
  if (test.kind === "constant") return test.value === 0 ? whenFalse : whenTrue;
  return { kind: "conditional", test, whenTrue, whenFalse, type: whenTrue.type };
}

export function sequence(parts: Term[]): Term {
  return { kind: "sequence", parts, type: parts.at(-1)?.type ?? VOID };
}

export function store(place: Place, value: Term): Term {
  return { kind: "store", place, value, type: place.type };
}

export function prepare(action: "unset" | "zero" | "construct", place: Place): Term {
  return { kind: "prepare", action, place, type: VOID };
}

export function transfer(mode: "assign" | "copy" | "move", place: Place, from: Place): Term {
  return { kind: "transfer", mode, place, from, type: pointerTo(place.type) };
}

export function sizeOf(type: CType, variables: Variable[]): Term {
  if (type.kind !== "array" || type.sizeVariable === undefined) return constant(type.size, ULONG);
  return load(placeOf(variables[type.sizeVariable]));
}
