import type { UserFunction } from "../../language/check/program.ts";
import { HALT } from "../../language/run/machine.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { Fault } from "../../memory/fault.ts";
import { addressOf, advance } from "../../memory/pointer.ts";
import { ANY_POINTER, pointerTo } from "../../memory/types.ts";
import { formatNumber } from "../../memory/valueText.ts";
import { NONE, type Variable, variablesInScope } from "../../trace/recording.ts";
import { findBases, offsetIn } from "../model/hierarchy.ts";
import { describe } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import type { Cleanup } from "./cleanups.ts";
import type { CppMachine } from "./machine.ts";

// Throwing first looks for a handler. With none, the run ends at the `throw` and nothing is destroyed, as with g++.
// With one, the cleanups above it run one by one, and each call that is left makes a step.

export interface Thrown {
  type: T.Type;
  pointer: number;
  dispose: UserFunction;
  /** A pointer to a function that gives its `what()`. */
  describe?: number;
  /** How many `catch` blocks and flights have it. */
  holders: number;
}

const LONGEST_TEXT = 120;

function publicBase(whole: T.Type, base: T.Type) {
  const [part, other] =
    whole.kind === "class" && base.kind === "class" ? findBases(whole.info, base.info) : [];
  return part && !other && part.path.every((each) => each.base.access === "public") ? part : undefined;
}

/** Without a type, it is `catch (...)`. */
export function catches(caught: T.Type | undefined, thrown: T.Type): boolean {
  if (!caught || T.plain(caught) === thrown || publicBase(thrown, caught)) return true;
  if (caught.kind !== "pointer" || thrown.kind !== "pointer")
    return caught.kind === "pointer" && thrown.kind === "nullptr";
  const [to, from] = [caught.target, thrown.target];
  return (
    (T.isConst(to) || !T.isConst(from)) &&
    (to.kind === "void" || T.plain(to) === T.plain(from) || publicBase(from, to) !== undefined)
  );
}

export class Exceptions {
  private readonly machine: CppMachine;
  /** Those on their way. There are several if a destructor throws and catches while another passes. */
  private readonly flights: { thrown: Thrown; to: Cleanup }[] = [];
  private unwinding = HALT;
  private isStarting = false;

  constructor(machine: CppMachine) {
    this.machine = machine;
  }

  raise(thrown: Thrown): void {
    const { cleanups, activations, plan, recorder } = this.machine;
    const to = cleanups.list.findLast(({ handler }) => handler?.accepts(thrown));
    const barrier = activations.slice(to?.depth ?? 0).findLast(({ callee, site }) => {
      const func = plan.functions.get(callee);
      return func?.isNoexcept || func?.role === "destructor" || site.returnTo === HALT;
    });
    if (!to || barrier)
      throw this.uncaught(thrown, barrier && !barrier.callee.isSilent ? barrier.callee.name : undefined);
    this.flights.push({ thrown, to });
    this.tell(`${describe(thrown.type).replace("a", "A")} is thrown.`);
    recorder.mark();
    this.isStarting = true;
  }

  rethrow(): void {
    const thrown = this.machine.cleanups.list.findLast((cleanup) => cleanup.thrown)?.thrown;
    if (!thrown)
      throw new Fault("precondition", {
        title: "Nothing to throw again",
        message: "`throw;` throws the exception that is being handled, but no `catch` is running.",
        fix: "Give `throw` something to throw, or move it into a `catch`.",
      });
    thrown.holders++;
    this.raise(thrown);
  }

  /** Where the run goes on, if the call that has just been made threw. */
  takeStart(): number | undefined {
    if (!this.isStarting) return undefined;
    this.isStarting = false;
    if (this.unwinding === HALT) this.unwinding = this.machine.operations.push(() => this.unwind()) - 1;
    return this.unwinding;
  }

  isCaughtBy(type: T.Type | undefined): boolean {
    return catches(type, this.flights[this.flights.length - 1].thrown.type);
  }

  /** Begins a `catch`, and gives a pointer to what it catches. */
  land(type: T.Type | undefined, owner: Variable): number {
    const { cleanups, memory, objects } = this.machine;
    const [{ thrown }] = this.flights.splice(-1);
    const { pointer } = thrown;
    cleanups.add({ owner, callee: thrown.dispose, args: [pointer], thrown });
    const part = type && publicBase(thrown.type, type);
    if (part && thrown.type.kind === "class") return advance(pointer, offsetIn(thrown.type.info, part));
    const base =
      type?.kind === "pointer" &&
      thrown.type.kind === "pointer" &&
      publicBase(thrown.type.target, type.target);
    const whole = base ? memory.pointer(addressOf(pointer)) : 0;
    if (!base || whole === 0 || (base.offset === 0 && !base.virtualBase)) return pointer;
    const stored = pointerTo(base.info.stored);
    const adjusted = memory.heap.global("exception", stored);
    memory.put(
      addressOf(adjusted),
      stored,
      advance(base.virtualBase ? objects.virtualBase(whole, base.virtualBase) : whole, base.offset),
    );
    return adjusted;
  }

  private unwind(): number {
    const { machine } = this;
    const { cleanups, activations, recorder } = machine;
    const { to } = this.flights[this.flights.length - 1];
    for (;;) {
      const cleanup = cleanups.list[cleanups.list.length - 1];
      const running = activations.at(-1)?.callee;
      if (running && (cleanup.depth ?? 0) < activations.length) {
        if (!running.isSilent) {
          this.tell(`The exception leaves \`${running.name}\`, which does not catch it.`);
          recorder.mark();
          this.endLocals(NONE);
        }
        machine.abandonCall();
        continue;
      }
      cleanups.list.pop();
      if (cleanup === to && to.handler) {
        if (!running?.isSilent) this.endLocals(to.handler.scope);
        return to.handler.target.operation;
      }
      const next = cleanups.run(cleanup, this.unwinding);
      if (next !== undefined) return next;
    }
  }

  private endLocals(keptScope: number): void {
    const { recorder, lifetimes } = this.machine;
    const { scope, line } = recorder.sites[recorder.site];
    const kept = variablesInScope(recorder.variables, keptScope);
    const ended = variablesInScope(recorder.variables, scope).filter((variable) => !kept.includes(variable));
    lifetimes.ending(ended, DropCause.outOfScope, line)();
  }

  private tell(text: string): void {
    this.machine.recorder.remarks.add({ kind: "implicit", text, fix: "" });
  }

  private uncaught(thrown: Thrown, barrier: string | undefined): Fault {
    const { culprit } = this.machine.recorder;
    const text = this.textOf(thrown);
    const what = `\`${culprit}\` throws ${describe(thrown.type)}${text ? ` (${text})` : ""}`;
    const isDestructor = barrier?.startsWith("~");
    return new Fault("precondition", {
      title: "Uncaught exception",
      message: barrier
        ? `${what} out of \`${barrier}\`, which must not throw.`
        : `${what}, and nothing catches it.`,
      fix: barrier
        ? `Catch it inside ${isDestructor ? "the destructor" : `\`${barrier}\`, or take away its \`noexcept\``}.`
        : "Test for this case before it gets here, or put the call in a `try` with a `catch` for this type.",
    });
  }

  private textOf({ type, pointer, describe: what }: Thrown): string | undefined {
    const { machine } = this;
    const { memory, recorder } = machine;
    const address = addressOf(pointer);
    if (type.kind === "number" || type.kind === "enum")
      return formatNumber(memory.read(address, T.storedAs(type)), T.storedAs(type));
    const isText =
      (type.kind === "pointer" && T.plain(type.target) === T.CHAR) ||
      T.classOf(type)?.struct.container?.storage === "text";
    const text = what
      ? Number(machine.callBack(what, [pointer], [ANY_POINTER]))
      : isText
        ? memory.pointer(address)
        : 0;
    if (text === 0) return undefined;
    const bytes = Uint8Array.from(memory.loadString(text, recorder.call, LONGEST_TEXT), (byte) =>
      byte.charCodeAt(0),
    );
    return `"${new TextDecoder().decode(bytes).trim().replaceAll("`", "'")}"`;
  }
}
