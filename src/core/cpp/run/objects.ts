import type { UserFunction } from "../../language/check/program.ts";
import { staticString } from "../../language/library/native.ts";
import { type Access, Fault } from "../../memory/fault.ts";
import { addressOf, advance } from "../../memory/pointer.ts";
import { type CType, LONG, STRING, type Value } from "../../memory/types.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import { finalOverrider, offsetIn, type Subobject, subobjectsOf } from "../model/hierarchy.ts";
import { mangled } from "../model/mangling.ts";
import { functionName } from "../model/spelling.ts";
import type { Type } from "../model/types.ts";
import type { CppMachine } from "./machine.ts";

// The classes that objects really have. Each part of an object that has virtual functions starts with a number that
// names a table, as it starts with a pointer to one with g++. Constructors and destructors write those numbers.

interface Table {
  whole: ClassInfo;
  /** Where each part of the whole lies in it. */
  offsets: Map<Subobject, number>;
  /** Where the part that names this table lies. */
  at: number;
  calls: Map<Func, { callee: UserFunction; shift: number }>;
}

/** It looks like an address in a program's read-only data, and lies below all of Memstep's memory. */
const FIRST_TABLE = 0x4000;
const TABLE_SIZE = 8;

export class Objects {
  private readonly machine: CppMachine;
  private readonly tables: Table[] = [];
  /** By class, and then by where its virtual bases lie: the number to write at each offset. */
  private readonly stamps = new Map<ClassInfo, Map<string, [number, number][]>>();
  /** For each part that has virtual bases, by its address, the complete object that it is in. */
  private readonly completes = new Map<number, { info: ClassInfo; address: number }>();
  private readonly identities = new Map<Type, number>();

  constructor(machine: CppMachine) {
    this.machine = machine;
  }

  /** Notes a complete object that has virtual bases, before any of its parts is built. */
  place(pointer: number, info: ClassInfo): void {
    const address = addressOf(pointer);
    for (const part of subobjectsOf(info))
      if (part.info.virtualBases.size > 0)
        this.completes.set(address + offsetIn(info, part), { info, address });
  }

  virtualBase(pointer: number, base: ClassInfo): number {
    const { memory, recorder } = this.machine;
    const address = memory.reach(pointer, TABLE_SIZE, { ...recorder.call, verb: "reads" });
    const complete = this.completes.get(address);
    const offset = complete?.info.virtualBases.get(base);
    if (!complete || offset === undefined) throw notAnObject(recorder.call);
    return advance(pointer, complete.address + offset - address);
  }

  /** Makes the object one of this class, until a derived class's constructor or a base's destructor says otherwise. */
  become(pointer: number, whole: ClassInfo): void {
    const { memory, recorder } = this.machine;
    const bases = [...whole.virtualBases.keys()];
    const distances = bases.map((base) => this.virtualBase(pointer, base) - pointer);
    const known = this.stamps.get(whole) ?? new Map<string, [number, number][]>();
    const key = distances.join();
    let stamps = known.get(key);
    if (!stamps) {
      const offsets = new Map(
        subobjectsOf(whole).map((part) => [
          part,
          part.offset + (part.virtualBase ? distances[bases.indexOf(part.virtualBase)] : 0),
        ]),
      );
      const starts = new Set([...offsets].flatMap(([part, offset]) => (part.info.isDynamic ? offset : [])));
      stamps = [...starts].map((at) => [
        at,
        FIRST_TABLE + TABLE_SIZE * (this.tables.push({ whole, offsets, at, calls: new Map() }) - 1),
      ]);
      this.stamps.set(whole, known.set(key, stamps));
    }
    const access: Access = { ...recorder.call, verb: "writes" };
    for (const [at, table] of stamps)
      memory.store(memory.reach(pointer + at, TABLE_SIZE, access), LONG, table, access);
  }

  classAt(pointer: number): ClassInfo {
    return this.tableAt(pointer, this.machine.recorder.call).whole;
  }

  /** What `dynamic_cast` gives. Without a class, that is the start of the whole object. */
  cast(pointer: number, to?: ClassInfo): number {
    const { offsets, at } = this.tableAt(pointer, this.machine.recorder.call);
    if (!to) return advance(pointer, -at);
    const found = [...offsets].filter(
      ([part]) => part.info === to && part.path.every(({ base }) => base.access === "public"),
    );
    const around =
      found.length > 1 ? found.filter(([, offset]) => offset <= at && at < offset + to.baseSize) : found;
    return around.length === 1 ? advance(pointer, around[0][1] - at) : 0;
  }

  /** Finds what a virtual call runs, and moves its first argument to that function's object. Without `func` it is a `delete`. */
  dispatch(func: Func | undefined, args: Value[], access: Access): UserFunction {
    const pointer = Number(args[0]);
    const table = this.tableAt(pointer, access);
    const { whole, at, calls } = table;
    const call = func
      ? (calls.get(func) ?? this.resolve(table, func, access))
      : whole.deleter && { callee: whole.deleter, shift: -at };
    if (!call) throw notAnObject(access);
    if (call.shift !== 0) args[0] = advance(pointer, call.shift);
    return call.callee;
  }

  /** A pointer to the `type_info` of a type. */
  identityOf(type: Type, stored: CType): number {
    const { memory } = this.machine;
    let pointer = this.identities.get(type);
    if (pointer === undefined) {
      this.identities.set(type, (pointer = memory.heap.global("typeid", stored)));
      memory.put(addressOf(pointer), STRING, staticString(this.machine, mangled(type)));
    }
    return pointer;
  }

  private resolve({ whole, offsets, at, calls }: Table, func: Func, access: Access) {
    const [start] = [...offsets].find(([part, offset]) => part.info === func.owner && offset === at) ?? [];
    if (!start) return undefined;
    const { func: overrider, part } = finalOverrider(whole, start, func);
    if (overrider.isPure || !overrider.lowered)
      throw new Fault("precondition", {
        title: "Pure virtual call",
        message: `\`${access.text}\` calls \`${functionName(overrider)}\`, which is pure virtual. The object is only a \`${whole.name}\` while that class's constructor or destructor runs.`,
        fix: "Make the call once the object is complete, and not from a constructor or a destructor.",
      });
    const call = { callee: overrider.lowered, shift: (offsets.get(part) ?? 0) - at };
    calls.set(func, call);
    return call;
  }

  private tableAt(pointer: number, call: Access): Table {
    const { memory } = this.machine;
    const address = memory.reachRange(pointer, TABLE_SIZE, call);
    if (!memory.isSet(address, TABLE_SIZE) && this.machine.origins.revivableAt(address))
      memory.onUnsetRead(call, address);
    const table = memory.isSet(address, TABLE_SIZE)
      ? this.tables[(memory.int(address) - FIRST_TABLE) / TABLE_SIZE]
      : undefined;
    if (table) return table;
    throw notAnObject(call, address);
  }
}

function notAnObject({ text }: Access, address?: number): Fault {
  return new Fault("uninitialised-read", {
    title: "No object there",
    message: `\`${text}\` needs to know the class of an object, but none of that kind has been constructed there.`,
    fix: "Make such objects with `new`. `malloc`, `memset` and a cast run no constructor.",
    address,
  });
}
