import type { UserFunction } from "../../language/check/program.ts";
import { blockOf } from "../../memory/pointer.ts";
import type { Value } from "../../memory/types.ts";
import type { CppMachine } from "./machine.ts";

/** Knows which vectors are on their way to a larger block, to say why their elements are copied and destroyed. */
export class Growths {
  private readonly machine: CppMachine;
  private running: { old: number; fresh: number; isFull: boolean }[] = [];

  constructor(machine: CppMachine) {
    this.machine = machine;
  }

  /** A growth lasts until one of its blocks is freed: the old one, or the new one if a copy throws. */
  begin(old: number, fresh: number, isFull: boolean): void {
    const { blocks } = this.machine.memory;
    this.running = this.running.filter((each) => blocks.isLive(each.old) && blocks.isLive(each.fresh));
    if (old) this.running.push({ old: blockOf(old), fresh: blockOf(fresh), isFull });
  }

  /** Why the element at a pointer is leaving its block, as in "the vector was full". Undefined if it is not. */
  reasonAt(pointer: number): string | undefined {
    const { blocks } = this.machine.memory;
    const growth = this.running.find(({ old, fresh }) => old === blockOf(pointer) && blocks.isLive(fresh));
    return growth && (growth.isFull ? "was full" : "needed more room");
  }

  /** Before the library calls one of the user's functions. */
  tellOfCall(callee: UserFunction, [object]: Value[]): void {
    if (this.running.length === 0 || !callee.name.includes("~") || !this.reasonAt(Number(object))) return;
    const { recorder } = this.machine;
    const { name } = recorder.routines[callee.routine];
    const text = `The vector has grown into a larger block, so \`${name}\` destroys an element of the old one.`;
    recorder.remarks.add({ kind: "implicit", text, fix: "" });
  }
}
