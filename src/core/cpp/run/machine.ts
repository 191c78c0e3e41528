import type { Callee, Program, UserFunction } from "../../language/check/program.ts";
import type { Environment, Native } from "../../language/environment.ts";
import { type Activation, type CallSite, Machine } from "../../language/run/machine.ts";
import type { Access } from "../../memory/fault.ts";
import { type CType, isScalar, type Value } from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import type { Finding } from "../../trace/findings/findings.ts";
import { NO_CALL, type Recorder } from "../../trace/recorder.ts";
import type { Variable } from "../../trace/recording.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import { Cleanups } from "./cleanups.ts";
import { Exceptions } from "./exceptions.ts";
import { Growths } from "./growths.ts";
import { Objects } from "./objects.ts";
import { Origins } from "./origins.ts";
import { Owners } from "./owners.ts";

/** What the compiler knows and the run needs, besides the program. */
export interface Plan {
  silentFunctions: UserFunction[];
  functions: Map<UserFunction, Func>;
  owners: Set<Variable>;
  classes: ClassInfo[];
}

/** How a silent function keeps its locals. */
export interface SilentFrame {
  /** For each parameter, its register, or undefined if it lies in memory. */
  paramRegisters: (number | undefined)[];
  /** Ends the blocks of the locals that something has pointed to. */
  end(): void;
}

/**
 * The machine of C, with what C++ adds to it. Chiefly that is silent calls: of the library's functions and of
 * those that nobody wrote. They make no steps and no frames, and what they do counts as the user's call.
 */
export class CppMachine extends Machine {
  readonly plan: Plan;
  readonly cleanups = new Cleanups(this);
  readonly exceptions = new Exceptions(this);
  readonly growths = new Growths(this);
  readonly objects = new Objects(this);
  readonly origins = new Origins(this);
  readonly owners: Owners;
  readonly silentFrames = new Map<UserFunction, SilentFrame>();
  /** For each running call, what `recorder.call` was before it. */
  private readonly outerCalls: Access[] = [];

  constructor(recorder: Recorder, program: Program, environment: Environment, plan: Plan) {
    super(recorder, program, environment);
    this.plan = plan;
    this.memory.isCpp = true;
    this.owners = new Owners(this);
  }

  get activations(): readonly Activation[] {
    return this.stack;
  }

  override explain(finding: Finding): Finding {
    return this.origins.explain(finding) ?? this.owners.explain(finding);
  }

  override callNative(native: Native, args: Value[], access: Access, argTypes: CType[]): Value {
    return super.callNative(native, args, access.line ? access : this.recorder.call, argTypes);
  }

  override callDiverting(native: Native, args: Value[], site: CallSite): number {
    const next = super.callDiverting(native, args, site);
    return this.exceptions.takeStart() ?? next;
  }

  override enter(callee: UserFunction, args: Value[], site: CallSite, resultAddress = 0): number {
    const { recorder } = this;
    const outer = (this.outerCalls[this.stack.length] = recorder.call);
    if (callee.isSilent) return this.enterSilently(callee, args, site);
    if (this.stack.at(-1)?.callee.isSilent) this.growths.tellOfCall(callee, args);
    recorder.call = NO_CALL;
    const access = site.access.line
      ? site.access
      : outer.line
        ? outer
        : { ...site.access, text: recorder.culprit };
    return super.enter(callee, args, access === site.access ? site : { ...site, access }, resultAddress);
  }

  override leave(result: Value | undefined): number {
    const next = super.leave(result);
    this.recorder.call = this.outerCalls[this.stack.length];
    return next;
  }

  leaveSilently(result: Value | undefined): number {
    const activation = this.stack.pop() as Activation;
    const { site } = activation;
    this.dropSilentFrame(activation);
    this.registers[this.registerBase + site.register] = result;
    return site.returnTo;
  }

  /** Starts a call that no expression makes, such as a destructor's. */
  begin(callee: Callee, args: Value[], access: Access, returnTo: number): number {
    if (callee.kind === "native") return (this.callNative(callee, args, access, []), returnTo);
    return this.enter(callee, args, {
      access,
      argTypes: [],
      register: this.registerTop - this.registerBase,
      returnTo,
    });
  }

  /** Leaves the running call without a result, as an exception does. */
  abandonCall(): void {
    const activation = this.stack.pop() as Activation;
    if (activation.callee.isSilent) return this.dropSilentFrame(activation);
    this.dropFrame(activation);
    this.observer?.left(activation.site);
    this.recorder.call = this.outerCalls[this.stack.length];
  }

  private enterSilently(callee: UserFunction, args: Value[], site: CallSite): number {
    const { recorder, memory, registers } = this;
    const { params } = callee;
    const entry = this.entryOf(callee);
    const { paramRegisters } = this.silentFrames.get(callee) as SilentFrame;
    if (site.access.line) recorder.call = site.access;
    memory.work.charge(1, Cost.silentStep);
    this.observer?.leftSilently(site);
    recorder.enterSilently(recorder.routines[callee.routine]);
    this.stack.push({ callee, site, args, registerBase: this.registerBase, resultAddress: 0 });
    const base = (this.registerBase = this.registerTop);
    this.registerTop += entry.registers;
    for (let index = 0; index < params.length; index++) {
      const register = paramRegisters[index];
      const { type, offset } = params[index];
      if (register !== undefined) registers[base + register] = args[index];
      else if (isScalar(type)) memory.put(recorder.base + offset, type, args[index]);
      else
        memory.copy(
          recorder.base + offset,
          memory.reachRange(Number(args[index]), type.size, recorder.call),
          type.size,
        );
    }
    return entry.operation;
  }

  private dropSilentFrame({ callee, registerBase, site }: Activation): void {
    const { recorder } = this;
    this.silentFrames.get(callee)?.end();
    recorder.leaveSilently(recorder.routines[callee.routine]);
    this.registerTop = this.registerBase;
    this.registerBase = registerBase;
    recorder.call = this.outerCalls[this.stack.length];
    this.observer?.leftSilently(site);
  }
}
