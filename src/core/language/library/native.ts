import { BlockKind } from "../../memory/blocks.ts";
import { type Access, Fault } from "../../memory/fault.ts";
import { addressOf } from "../../memory/pointer.ts";
import { arrayOf, CHAR, type CType, functionOf, type Value } from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import type { Native } from "../environment.ts";
import type { Machine } from "../run/machine.ts";
import { checkMember } from "./ranges.ts";

/** A library function whose arguments are all taken as plain numbers. */
export function native(
  name: string,
  returns: CType,
  params: CType[],
  run: (machine: Machine, ...args: number[]) => Value | void,
): Native {
  const type = functionOf(returns, params);
  return {
    kind: "native",
    name,
    type,
    required: params.length,
    isOperation: false,
    // `malloc` and `free` are called all the time, and spreading their one argument would take longer than they do.
    run: (args, machine) =>
      args.length === 1 ? run(machine, Number(args[0])) : run(machine, ...args.map(Number)),
  };
}

export interface Extra {
  value: Value;
  type: CType;
}

/** A library function that ends in `...`. */
export function variadic(
  name: string,
  returns: CType,
  params: CType[],
  run: (machine: Machine, fixed: number[], extras: Extra[]) => Value | void,
): Native {
  const count = params.length;
  return {
    kind: "native",
    name,
    type: functionOf(returns, params, true),
    required: count,
    isOperation: false,
    run: (args, machine, types) => {
      const extras = args.slice(count).map((value, index) => ({ value, type: types[count + index] }));
      return run(machine, args.slice(0, count).map(Number), extras);
    },
  };
}

/** Keeps a piece of the library's state for each run. */
export function perRun<State>(create: (machine: Machine) => State): (machine: Machine) => State {
  const states = new WeakMap<Machine, State>();
  return (machine) => {
    const state = states.get(machine) ?? create(machine);
    states.set(machine, state);
    return state;
  };
}

export function accessBy({ recorder }: Machine, verb: Access["verb"]): Access {
  const { text, through, line } = recorder.call;
  return { text, through, line, verb };
}

/** The checked address of a range that the call reads or writes. */
export function reach(machine: Machine, pointer: number, size: number, verb: Access["verb"]): number {
  if (size === 0) return addressOf(pointer);
  const address = machine.memory.reachRange(pointer, size, accessBy(machine, verb));
  machine.memory.work.charge(size, Cost.rawByte);
  return address;
}

/** The bytes of a C string, up to `most` of them. */
export function readString(machine: Machine, pointer: number, most = Infinity): string {
  return machine.memory.loadString(pointer, machine.recorder.call, most);
}

export function writeBytes(machine: Machine, pointer: number, bytes: string): void {
  const address = reach(machine, pointer, bytes.length, "writes");
  checkMember(machine, pointer, bytes.length, true);
  for (let index = 0; index < bytes.length; index++)
    machine.memory.putByte(address + index, bytes.charCodeAt(index));
}

export function writeString(machine: Machine, pointer: number, bytes: string): number {
  writeBytes(machine, pointer, `${bytes}\0`);
  return pointer;
}

const staticStrings = perRun(() => new Map<string, number>());

/** A text that the library owns, which the program must neither change nor free. */
export function staticString(machine: Machine, bytes: string): number {
  const { memory } = machine;
  let pointer = staticStrings(machine).get(bytes);
  if (pointer === undefined) {
    const type = arrayOf(CHAR, bytes.length + 1);
    pointer = memory.heap.allocate(type.size, { name: "literal", type }, BlockKind.literal);
    memory.putString(addressOf(pointer), bytes);
    staticStrings(machine).set(bytes, pointer);
  }
  return pointer;
}

export function readValue(machine: Machine, pointer: number, type: CType): Value {
  const access = accessBy(machine, "reads");
  return machine.memory.load(machine.memory.reach(pointer, type.size, access), type, access);
}

export function writeValue(machine: Machine, pointer: number, type: CType, value: Value): void {
  const access = accessBy(machine, "writes");
  machine.memory.store(machine.memory.reach(pointer, type.size, access), type, value, access);
}

export function misuse({ recorder }: Machine, problem: string, fix: string): Fault {
  return new Fault("precondition", { message: `\`${recorder.call.text}\` ${problem}.`, fix });
}
