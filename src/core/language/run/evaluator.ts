import { BlockKind, type BlockLabel } from "../../memory/blocks.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { type Access, Fault } from "../../memory/fault.ts";
import { addressOf, STACK_TOP } from "../../memory/pointer.ts";
import { loadOf, storeOf } from "../../memory/scalars.ts";
import { isBool, isScalar, type Value } from "../../memory/types.ts";
import { binaryOperation, conversion, unaryOperation } from "../arithmetic.ts";
import { isCurrent, type Place, type Term, type TermOf } from "../check/program.ts";
import type { Native } from "../environment.ts";
import { Indexing } from "./indexing.ts";
import type { Machine } from "./machine.ts";
import { argumentOrder, inOrder, oneByOne } from "./ordering.ts";
import { checked, checkedNegation } from "./overflow.ts";
import { accessOf, isRawByte, Places } from "./places.ts";

export type Thunk<Result = Value> = () => Result;

/** Turns terms into closures. Calls of the user's functions must have been made already. */
export class Evaluator {
  /** The terms whose values wait in registers. */
  readonly ready = new Map<Term, Thunk>();
  protected readonly machine: Machine;
  protected places: Places;
  private current: Thunk = () => 0;

  constructor(machine: Machine, owner?: string) {
    this.machine = machine;
    this.places = new Places(machine, (term) => this.number(term), owner);
  }

  number(term: Term): Thunk<number> {
    return this.value(term) as Thunk<number>;
  }

  value(term: Term): Thunk {
    const thunk = this.ready.get(term) ?? this.compile(term);
    const operand = this.machine.program.operands.get(term);
    if (operand === undefined) return thunk;
    const { reads } = this.machine.memory;
    const isPointer = term.type.kind === "pointer";
    return () => {
      const value = thunk();
      reads.operand(operand, value, isPointer);
      return value;
    };
  }

  protected compile(term: Term): Thunk {
    switch (term.kind) {
      case "constant":
        return this.constant(term);
      case "load":
        return isScalar(term.type) ? this.places.load(term.place) : this.places.pointer(term.place);
      case "address":
        return this.places.pointer(term.place);
      case "convert":
        return this.convert(term);
      case "unary":
        return this.unary(term);
      case "binary":
        return this.binary(term);
      case "offset":
        return this.offset(term);
      case "difference": {
        const [left, right, stride] = [term.left, term.right, term.stride].map((each) => this.number(each));
        return () => Math.trunc((addressOf(left()) - addressOf(right())) / (stride() || 1)) + 0;
      }
      case "conditional": {
        const test = this.test(term.test);
        const [whenTrue, whenFalse] = [this.value(term.whenTrue), this.value(term.whenFalse)];
        return () => (test() !== 0 ? whenTrue() : whenFalse());
      }
      case "sequence": {
        const effects = this.effects(term.parts.slice(0, -1));
        const last = term.parts.length > 0 ? this.value(term.parts[term.parts.length - 1]) : () => 0;
        return () => (effects(), last());
      }
      case "store":
        return this.places.store(term.place, this.stored(term.value));
      case "update":
        return this.update(term);
      case "current":
        return this.current;
      case "transfer":
        return this.transfer(term, true);
      case "prepare":
        return this.prepare(term);
      case "statements":
        // The sequencer has run them already.
        return () => 0;
      case "allocateArray":
        return this.allocateArray(term);
      case "call":
        return this.nativeCall(term, term.callee as Native);
    }
  }

  /** For a term whose value is only compared with zero. */
  test(term: Term): Thunk {
    return this.value(term);
  }

  /** For a term whose value is not used. */
  effect(term: Term): Thunk<unknown> {
    if (this.ready.has(term)) return () => 0;
    if (term.kind === "sequence") return this.effects(term.parts);
    if (term.kind === "transfer") return this.transfer(term, false);
    if (term.kind === "convert" && term.type.kind === "void") return this.effect(term.operand);
    if (
      term.kind !== "address" &&
      (term.kind !== "load" || (isScalar(term.type) && term.place.kind === "pointee"))
    )
      return this.value(term);
    return term.place.kind === "pointee" ? this.effect(term.place.pointer) : () => 0;
  }

  arguments(term: TermOf<"call">): Thunk<Value[]> {
    return inOrder(
      term.args.map((arg) => this.value(arg)),
      argumentOrder(term),
    );
  }

  /** Works out a term and leaves its value in a register. */
  intoRegister(register: number, term: Term): Thunk<unknown> {
    const { machine } = this;
    const value = this.value(term);
    return () => (machine.registers[machine.registerBase + register] = value());
  }

  /** From now on the term's value is the one in a register. */
  markReady(term: Term, register: number, whenMissing: Thunk = () => 0): void {
    const { machine } = this;
    this.ready.set(term, () => machine.registers[machine.registerBase + register] ?? whenMissing());
  }

  addressOf(place: Place): Thunk<number> {
    return this.places.address(place, accessOf(place, "writes"));
  }

  private stored(term: Term): Thunk {
    const isByteCopy = term.kind === "load" && !this.ready.has(term) && isRawByte(term.place);
    return isByteCopy ? this.places.loadRawByte(term.place) : this.value(term);
  }

  private effects(terms: Term[]): Thunk<unknown> {
    return oneByOne(terms.filter((term) => term.kind !== "constant").map((term) => this.effect(term)));
  }

  private convert({ operand, type }: TermOf<"convert">): Thunk {
    if (type.kind === "void") {
      const effect = this.effect(operand);
      return () => (effect(), 0);
    }
    const value = this.value(operand);
    const convert = conversion(operand.type, type);
    const { memory, recorder } = this.machine;
    if (convert && operand.type.kind === "pointer" && !isBool(type))
      return () => convert(memory.expose(value() as number));
    const converted = convert ? () => convert(value()) : value;
    if (type.kind !== "pointer") return converted;
    if (operand.type.kind !== "pointer") {
      return () => {
        const pointer = converted() as number;
        if (pointer >= 2 ** 32 && !memory.blocks.targetOf(pointer)) throw wideIntegerFault(recorder.culprit);
        return type.target.kind === "void" && !memory.exposedAt(pointer)
          ? pointer
          : memory.fromInteger(pointer);
      };
    }
    if (type.target.kind === "void") return value;
    const label: BlockLabel = { name: "block", type: type.target };
    return () => {
      const pointer = value() as number;
      memory.heap.learnType(pointer, label);
      for (const pool of memory.pools) pool.learnType(pointer, type.target);
      return pointer;
    };
  }

  private constant({ value, doubt }: TermOf<"constant">): Thunk {
    const warn = doubt && this.compile(doubt);
    return warn ? () => (warn(), value) : () => value;
  }

  private unary({ operator, operand, type, access }: TermOf<"unary">): Thunk {
    const value = this.value(operand);
    const wrapping = unaryOperation(operator, type);
    const operation = access ? checkedNegation(this.machine.recorder, wrapping, type, access) : wrapping;
    return () => operation(value());
  }

  private binary({ operator, left, right, access }: TermOf<"binary">): Thunk {
    const wrapping = binaryOperation(operator, left.type, (isOverflow) => divisionFault(access, isOverflow));
    const operation = checked(this.machine.recorder, wrapping, operator, left.type, access);
    const first = this.value(left);
    const second = this.value(right);
    if (left.type.kind === "pointer")
      return () => operation(addressOf(first() as number), addressOf(second() as number));
    if (right.kind === "constant" && !right.doubt) {
      const { value } = right;
      return () => operation(first(), value);
    }
    if (!isCurrent(left)) return () => operation(first(), second());
    // gcc reads the left side of `a ^= b ^= a ^= b` last.
    return () => {
      const value = second();
      return operation(first(), value);
    };
  }

  private offset(term: TermOf<"offset">): Thunk {
    const pointer = this.number(term.pointer);
    const index = this.value(term.index);
    const indexing = new Indexing(this.machine, term, this.number(term.stride));
    return () => indexing.element(pointer(), Number(index()));
  }

  protected update(
    { place, value, yieldsOld, type }: TermOf<"update">,
    onStored?: (address: number) => void,
  ): Thunk {
    const { memory } = this.machine;
    const reading = accessOf(place, "reads");
    const writing = accessOf(place, "writes");
    const locate = this.places.address(place, writing);
    let address = 0;
    let old: Value = 0;
    const outer = this.current;
    const [load, store] = [loadOf(type), storeOf(type)];
    this.current = () => (old = load(memory, address, reading));
    const compute = this.value(value);
    this.current = outer;
    return () => {
      address = locate();
      const result = compute();
      store(memory, address, result, writing);
      onStored?.(address);
      return yieldsOld ? old : result;
    };
  }

  private transfer({ mode, place, from }: TermOf<"transfer">, isUsed: boolean): Thunk {
    const { memory, lifetimes } = this.machine;
    const { type } = place;
    const writing = accessOf(place, "writes");
    const reading = accessOf(from, "reads");
    const isManaged = lifetimes.partsOf(type).length > 0;
    if (!isManaged && !isUsed) {
      const source = this.places.range({ ...from, type }, reading);
      const target = this.places.range(place, writing);
      return () => {
        const address = source();
        memory.storeCopy(target(), address, type.size, writing);
        return 0;
      };
    }
    const source = this.places.pointer(from);
    const target = this.places.pointer(place);
    return () => {
      const original = source();
      const pointer = target();
      if (isManaged && mode !== "move") {
        lifetimes.copy(
          mode,
          pointer,
          original,
          type,
          mode === "copy" ? { ...reading, text: `copy of ${from.text}` } : writing,
        );
      } else {
        const to = memory.reachRange(pointer, type.size, writing);
        memory.drops.within(to, type.size, DropCause.overwritten, writing.text);
        lifetimes.move(to, memory.reachRange(original, type.size, reading), type);
      }
      return pointer;
    };
  }

  private prepare({ action, place }: TermOf<"prepare">): Thunk {
    const { memory, lifetimes } = this.machine;
    const { type } = place;
    if (action === "construct") {
      const pointer = this.places.pointer(place);
      const access = accessOf(place, "uses");
      return () => (lifetimes.construct(pointer(), type, access), 0);
    }
    const address = this.addressOf(place);
    return action === "zero"
      ? () => (memory.fill(address(), type.size, 0), 0)
      : () => (memory.unset(address(), type.size), 0);
  }

  private allocateArray({ size, rowSize, label, access }: TermOf<"allocateArray">): Thunk {
    const bytes = this.value(size);
    const rowBytes = rowSize && this.value(rowSize);
    let shaped = label;
    return () => {
      const columns = rowBytes && Number(rowBytes()) / (label.type?.size || 1);
      if (columns !== shaped.columns) shaped = { ...label, columns };
      const wanted = Number(bytes());
      if (wanted < STACK_TOP) return this.machine.memory.heap.allocate(wanted, shaped, BlockKind.local);
      throw new Fault("stack-overflow", {
        message: `The array \`${access.text}\` does not fit on the 8 MiB stack: its length is ${wanted > 2 ** 63 ? "negative" : "too great"}.`,
        fix: "Check its length before declaring it, and use `malloc` for large arrays.",
      });
    };
  }

  private nativeCall(term: TermOf<"call">, native: Native): Thunk {
    const { machine } = this;
    const { access, argTypes } = term;
    const args = this.arguments(term);
    if (!term.result) return () => machine.callNative(native, args(), access, argTypes);
    const result = this.places.pointer(term.result);
    return () => machine.callNative(native, [result(), ...args()], access, argTypes);
  }
}

export function divisionFault({ text, line }: Access, isOverflow: boolean): Fault {
  const message = isOverflow
    ? `\`${text}\` divides the least integer by -1, and the result does not fit.`
    : `\`${text}\` divides by zero.`;
  return new Fault("arithmetic", {
    message,
    line,
    fix: isOverflow
      ? "Use a wider type, or test for this case first."
      : "Test the divisor first, and decide what the result should be when it is 0.",
  });
}

/** The upper bits of a pointer name its block, so they cannot carry a number too. */
function wideIntegerFault(culprit: string): Fault {
  return new Fault("precondition", {
    message: `\`${culprit}\` makes a pointer of an integer above 32 bits, which Memstep does not support.`,
    fix: "Keep the integer in a `long`, or in a block that the pointer points to.",
  });
}
