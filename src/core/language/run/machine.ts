import { DropCause } from "../../memory/log/drops.ts";
import { type Access, Fault } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import type { Memory } from "../../memory/memory.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import { ANY_POINTER, type CType, isScalar, type Value } from "../../memory/types.ts";
import { badAccess } from "../../memory/diagnose/diagnose.ts";
import type { Finding } from "../../trace/findings/findings.ts";
import { NO_CALL, type Recorder } from "../../trace/recorder.ts";
import { variablesInScope } from "../../trace/recording.ts";
import { conversion } from "../arithmetic.ts";
import type { Callee, Program, Term, UserFunction } from "../check/program.ts";
import type { Environment, Native } from "../environment.ts";
import { Lifetimes } from "./lifetimes.ts";

// Runs a lowered program. `assemble.ts` turns each instruction into operations, which are closures in one long list,
// and `evaluator.ts` turns each term into a closure. The machine calls one operation after another, and keeps the calls.

/** Does a little work and returns the index of the next one. */
export type Operation = () => number;

export const HALT = -1;

/** Thrown by `exit`. */
export class Exit extends Error {
  readonly code: number;

  constructor(code: number) {
    super("exit");
    this.code = code;
  }
}

/** A point that a running call can be sent back to, as `setjmp` keeps it. */
export interface Resumption {
  site: CallSite;
  frame: number;
  depth: number;
  /** The site of the step that was being made. */
  step: number;
}

/** Thrown by `longjmp`. */
export class Jump extends Error {
  readonly to: Resumption;
  readonly value: number;

  constructor(to: Resumption, value: number) {
    super("longjmp");
    this.to = to;
    this.value = value;
  }
}

/** A call as the program wrote it. */
export interface CallSite {
  access: Access;
  argTypes: CType[];
  /** The register for a scalar result. */
  register: number;
  returnTo: number;
}

/** Told of each call of one function. */
export interface CallWatcher {
  onEnter(args: Value[]): void;
  /** It may give another result in place of the function's. */
  onReturn(args: Value[], result: Value): Value | void;
}

/** Told of every call of the user's functions, once its frame is made and once that is gone. */
export interface CallObserver {
  entered(callee: UserFunction, site: CallSite): void;
  left(site: CallSite): void;
  /** A call that makes no steps has returned. */
  leftSilently(site: CallSite): void;
}

export interface Entry {
  operation: number;
  site: number;
  registers: number;
  watcher?: CallWatcher;
}

export interface Activation {
  callee: UserFunction;
  site: CallSite;
  args: Value[];
  registerBase: number;
  /** Where a struct result goes. */
  resultAddress: number;
  /** The blocks that `alloca` has made for it. */
  blocks?: number[];
}

/** Runs a program's operations. It keeps its own call stack, so recursion never deepens the host's. */
export class Machine {
  readonly recorder: Recorder;
  readonly memory: Memory;
  readonly program: Program;
  readonly environment: Environment;
  readonly lifetimes: Lifetimes;
  readonly operations: Operation[] = [];
  /** The pointers that each indexing term has started from, which tells the arrays that it is about. */
  readonly indexings = new Map<Term, Set<number>>();
  readonly entries = new Map<UserFunction, Entry>();
  /** Values that wait across a call. Undefined where a function ended without returning one. */
  readonly registers: (Value | undefined)[] = [];
  registerBase = 0;
  registerTop = 0;
  exitCode = 0;
  observer?: CallObserver;
  /** Where the running call of `setjmp` returns to. */
  resumption?: Resumption;
  /** What `atexit` was given, or the destructor of a static object, with the call that gave it. */
  readonly exitHandlers: { handler: number; access: Access; args?: Value[] }[] = [];
  protected readonly stack: Activation[] = [];

  constructor(recorder: Recorder, program: Program, environment: Environment) {
    this.recorder = recorder;
    this.memory = recorder.memory;
    this.program = program;
    this.environment = environment;
    this.lifetimes = new Lifetimes(recorder, environment.managed, (cleanup, pointer) =>
      this.callBack(cleanup, [pointer], [ANY_POINTER]),
    );
  }

  /** A finding, told better with what only this machine knows. */
  explain(finding: Finding): Finding {
    return finding;
  }

  entryOf(callee: UserFunction): Entry {
    let entry = this.entries.get(callee);
    if (!entry) this.entries.set(callee, (entry = { operation: HALT, site: 0, registers: 0 }));
    return entry;
  }

  /** Runs the top-level statements, in the frame that the recorder is in. */
  runScript(): void {
    const { operation, registers } = this.entryOf(this.program.script);
    this.registerTop = registers;
    this.run(operation);
    this.runExitHandlers();
  }

  runExitHandlers(): void {
    for (let next = this.exitHandlers.pop(); next; next = this.exitHandlers.pop()) {
      const { handler, access, args = [] } = next;
      this.recorder.asCall(access, () =>
        this.callBack(
          handler,
          args,
          args.map(() => ANY_POINTER),
        ),
      );
    }
  }

  callNative(native: Native, args: Value[], access: Access, argTypes: CType[]): Value {
    const { recorder } = this;
    const outer = recorder.call;
    recorder.call = access;
    const result = native.run(args, this, argTypes) ?? 0;
    if (native.isOperation) {
      this.memory.drops.value(Number(result), native.type.returns, DropCause.discarded, access.text);
      if (native.type.returns.kind === "struct")
        this.lifetimes.adopt(addressOf(Number(args[0])), native.type.returns);
      if (!recorder.isInOperation) this.environment.afterOperation();
    }
    recorder.call = outer;
    return result;
  }

  callDiverting(native: Native, args: Value[], site: CallSite): number {
    const { frame, site: step } = this.recorder;
    this.resumption = { site, frame, depth: this.stack.length, step };
    this.registers[this.registerBase + site.register] = this.callNative(
      native,
      args,
      site.access,
      site.argTypes,
    );
    return site.returnTo;
  }

  /** Has a block end when the running function returns. */
  tieToCall(block: number): void {
    const activation = this.stack.at(-1);
    if (activation) (activation.blocks ??= []).push(block);
  }

  /** Starts a call and returns its first operation. */
  enter(callee: UserFunction, args: Value[], site: CallSite, resultAddress = 0): number {
    const { recorder, memory } = this;
    const { params } = callee;
    const entry = this.entryOf(callee);
    if (entry.watcher) recorder.asCall(site.access, () => entry.watcher?.onEnter(args));
    for (let index = 0; index < params.length; index++) {
      const { type } = params[index];
      if (!isScalar(type)) args[index] = memory.reachRange(Number(args[index]), type.size, site.access);
    }
    recorder.enter(callee.routine);
    recorder.site = entry.site;
    this.stack.push({ callee, site, args, registerBase: this.registerBase, resultAddress });
    this.registerBase = this.registerTop;
    this.registerTop += entry.registers;
    for (let index = 0; index < params.length; index++) {
      const { type, offset } = params[index];
      if (isScalar(type)) memory.put(recorder.base + offset, type, args[index]);
      else this.lifetimes.move(recorder.base + offset, Number(args[index]), type);
    }
    this.observer?.entered(callee, site);
    return entry.operation;
  }

  /** Ends a call and returns the caller's next operation. A struct result is given by its address. */
  leave(result: Value | undefined): number {
    const activation = this.stack.pop();
    if (!activation) throw new Exit(Number(result ?? 0));
    const { recorder } = this;
    const { callee, site, args, resultAddress } = activation;
    const { returns } = callee.type;
    this.dropFrame(activation);
    const { watcher } = this.entryOf(callee);
    if (watcher) recorder.asCall(site.access, () => (result = watcher.onReturn(args, result ?? 0) ?? result));
    this.registers[this.registerBase + site.register] = result;
    this.observer?.left(site);
    if (result !== undefined) {
      if (returns.kind === "struct") this.lifetimes.move(resultAddress, Number(result), returns);
      else this.memory.drops.value(Number(result), returns, DropCause.discarded, site.access.text);
    }
    if (callee === this.program.main) this.exitCode = Number(result ?? 0);
    if (callee.overrides && !recorder.isInOperation)
      recorder.asCall(site.access, () => this.environment.afterOperation());
    return site.returnTo;
  }

  /** Calls through a pointer, converting the arguments to what the function really takes. */
  enterIndirect(pointer: number, given: Value[], site: CallSite, resultAddress = 0): number {
    const callee = this.calleeAt(pointer, site.access);
    const { params } = callee.type;
    if (
      given.length < (callee.kind === "native" ? callee.required : params.length) ||
      params.some((type, index) => !isSameShape(type, site.argTypes[index]))
    ) {
      throw new Fault("precondition", {
        message: `\`${site.access.text}\` calls \`${callee.name}\` with arguments that it does not take.`,
        fix: "Give the function pointer the same parameter types as the function.",
      });
    }
    const args = given.map(
      (arg, index) => (params[index] && conversion(site.argTypes[index], params[index])?.(arg)) ?? arg,
    );
    if (callee.kind === "user") return this.enter(callee, args, site, resultAddress);
    this.registers[this.registerBase + site.register] = this.callNative(
      callee,
      args,
      site.access,
      site.argTypes,
    );
    return site.returnTo;
  }

  /** Lets the library call the program's function, as `qsort` does. */
  callBack(pointer: number, args: Value[], argTypes: CType[]): Value {
    const { recorder } = this;
    const access = recorder.call;
    if (++recorder.callbacks > LIMITS.callbackDepth) {
      throw new Fault("stack-overflow", {
        message: `\`${access.text}\` is nested more than ${LIMITS.callbackDepth} deep in calls from the library.`,
        fix: "A function that the library calls back should not call `qsort`, `bsearch` or `exit` again.",
      });
    }
    const register = this.registerTop++ - this.registerBase;
    recorder.call = NO_CALL;
    this.run(this.enterIndirect(pointer, args, { access, argTypes, register, returnTo: HALT }));
    recorder.call = access;
    recorder.callbacks--;
    return this.registers[--this.registerTop] ?? 0;
  }

  protected dropFrame({ blocks, registerBase }: Activation): void {
    if (blocks) for (const block of blocks) this.memory.heap.release(block, DropCause.outOfScope);
    this.recorder.leave();
    this.registerTop = this.registerBase;
    this.registerBase = registerBase;
  }

  private run(first: number): void {
    const { operations, recorder } = this;
    const [depth, { callbacks, call }] = [this.stack.length, recorder];
    for (let next = first; next !== HALT;) {
      try {
        while (next !== HALT) next = operations[next]();
      } catch (error) {
        if (!(error instanceof Jump) || error.to.depth < depth) throw error;
        Object.assign(recorder, { callbacks, call });
        next = this.unwind(error);
      }
    }
  }

  /** Leaves the calls that a `longjmp` jumps out of, and returns from `setjmp` once more. */
  private unwind({ to, value }: Jump): number {
    const { recorder, lifetimes } = this;
    recorder.mark();
    while (this.stack.length > to.depth) {
      const activation = this.stack.pop() as Activation;
      const { scope, line } = recorder.sites[recorder.site];
      const locals = variablesInScope(recorder.variables, scope);
      lifetimes.ending(locals, DropCause.outOfScope, line, false)();
      this.dropFrame(activation);
      this.observer?.left(activation.site);
    }
    recorder.site = to.step;
    this.registerTop =
      this.registerBase + this.entryOf(this.stack.at(-1)?.callee ?? this.program.script).registers;
    this.registers[this.registerBase + to.site.register] = value;
    return to.site.returnTo;
  }

  private calleeAt(pointer: number, access: Access): Callee {
    const callee = this.program.callees.get(blockOf(pointer));
    if (callee) return callee;
    if (blockOf(pointer) === 0) throw badAccess(this.memory, pointer, 1, access);
    throw new Fault("out-of-bounds", {
      message: `\`${access.text}\` calls through a pointer that points to data, not to a function.`,
      fix: "Check where this function pointer got its value.",
    });
  }
}

function isSameShape(param: CType, given: CType | undefined): boolean {
  return given === undefined || param === given || (isScalar(param) && isScalar(given));
}
