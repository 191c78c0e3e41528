import type { Callee } from "../../language/check/program.ts";
import type { Target } from "../../language/run/sequencer.ts";
import type { Value } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Remark } from "../../trace/findings/remarks.ts";
import type { Thrown } from "./exceptions.ts";
import type { CppMachine } from "./machine.ts";

// What must happen when variables end, newest last. Only an object that was really built is listed, so a `goto`,
// a branch that made a temporary, or a constructor that threw half way needs no special case.

export interface Cleanup {
  owner: Variable;
  /** Missing for a `try`. */
  callee?: Callee;
  args?: Value[];
  /** It runs only if an exception passes. */
  isGuard?: boolean;
  remark?: Remark;
  /** What a finding calls it. */
  text?: string;
  /** For a `try`, what it catches, where that leads, and the newest variable that is in scope there. */
  handler?: { accepts(thrown: Thrown): boolean; target: Target; scope: number };
  /** For a `catch`, its exception. */
  thrown?: Thrown;
  /** How many calls were running when it was added. */
  depth?: number;
}

export class Cleanups {
  readonly list: Cleanup[] = [];
  private readonly machine: CppMachine;

  constructor(machine: CppMachine) {
    this.machine = machine;
  }

  add(cleanup: Cleanup): void {
    cleanup.depth = this.machine.activations.length;
    this.list.push(cleanup);
  }

  dismiss(owner: Variable): void {
    while (this.take([owner]));
  }

  /** Starts the next cleanup of these variables, which returns to `again`. Undefined if there is none left. */
  runNext(owners: Variable[], again: number): number | undefined {
    for (let cleanup = this.take(owners); cleanup; cleanup = this.take(owners)) {
      const next = cleanup.isGuard ? undefined : this.run(cleanup, again);
      if (next !== undefined) return next;
    }
    return undefined;
  }

  run({ callee, args = [], remark, text, thrown }: Cleanup, returnTo: number): number | undefined {
    if (!callee || (thrown && --thrown.holders > 0)) return undefined;
    const { recorder } = this.machine;
    if (remark) recorder.remarks.add(remark);
    const line = text ? recorder.line() : 0;
    return this.machine.begin(callee, args, { text: text ?? "", verb: "uses", line }, returnTo);
  }

  private take(owners: Variable[]): Cleanup | undefined {
    const { list } = this;
    const depth = this.machine.activations.length;
    for (let index = list.length - 1; index >= 0 && list[index].depth === depth; index--)
      if (owners.includes(list[index].owner))
        return index === list.length - 1 ? list.pop() : list.splice(index, 1)[0];
    return undefined;
  }
}
