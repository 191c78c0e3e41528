import type { ManagedType, Native } from "../language/environment.ts";
import { Accessors, unwrap } from "../memory/accessors.ts";
import { Fault, type FaultKind } from "../memory/fault.ts";
import type { Memory } from "../memory/memory.ts";
import { addressOf } from "../memory/pointer.ts";
import { type CType, functionOf, pointerTo } from "../memory/types.ts";
import type { Recorder } from "../trace/recorder.ts";
import { NONE, type Variable } from "../trace/recording.ts";
import { Tracer, type TracerOptions } from "../trace/tracer.ts";
import type { Settings } from "./lab.ts";

/** What a lab may ask of the run that it is part of. */
export interface Host {
  /** The managed values that the script's variables hold, by address. */
  instances(): Map<number, ManagedType>;
  /** Dates the blocks that are unreachable now, so that the picture can show them before they are freed. */
  dateLostBlocks(): void;
  /** Asks for the invariant to be checked when the running operation returns. */
  suspectInvariant(): void;
}

/** The tools with which a lab sets its structure up in memory and offers it to scripts. */
export class LabContext {
  readonly recorder: Recorder;
  readonly memory: Memory;
  readonly accessors: Accessors;
  readonly host: Host;
  readonly variables: Variable[] = [];
  readonly settings: Settings;
  private readonly pointers = new Map<string, number>();

  constructor(recorder: Recorder, settings: Settings, host: Host) {
    this.recorder = recorder;
    this.memory = recorder.memory;
    this.accessors = new Accessors(recorder.memory);
    this.settings = settings;
    this.host = host;
  }

  readonly write = (text: string): void => this.recorder.terminal.write(text);

  number(setting: string): number {
    return Number(this.settings[setting]);
  }

  tracer(options: TracerOptions): Tracer {
    return new Tracer(this.recorder, options);
  }

  /** Makes the lab's globals. They start as zero, except for those named `unset`. */
  globals<Shape>(members: Record<keyof Shape & string, CType>, unset: string[] = []): Shape {
    const { view, pointers, types } = this.accessors.globals<Shape>(members, unset);
    for (const [name, type] of types) {
      const pointer = pointers.get(name) ?? 0;
      const variable = this.recorder.addVariable({
        name,
        type,
        storage: "global",
        offset: addressOf(pointer),
        line: 0,
        outer: NONE,
        origin: "lab",
      });
      this.pointers.set(name, pointer);
      this.variables.push(variable);
      this.recorder.declaredAt.set(variable.id, 0);
    }
    return view;
  }

  pointerTo(global: string): number {
    return this.pointers.get(global) ?? 0;
  }

  /** Offers a routine to scripts. Structs and pointers to them reach it as views. */
  operation<Args extends unknown[]>(
    name: string,
    returns: CType,
    params: CType[],
    routine: (...args: Args) => unknown,
    extra: Partial<Native> = {},
  ): Native {
    const wrappers = (returns.kind === "struct" ? [returns, ...params] : params).map((type) =>
      this.accessors.wrapper(type.kind === "struct" ? pointerTo(type) : type),
    );
    return {
      kind: "native",
      name,
      type: functionOf(returns, params),
      required: params.length,
      isOperation: true,
      run(args) {
        const wrapped = [];
        for (let index = 0; index < args.length; index++) {
          const value = Number(args[index]);
          wrapped.push(index < wrappers.length ? wrappers[index](value) : value);
        }
        return unwrap(routine(...(wrapped as Args)));
      },
      ...extra,
    };
  }

  /** A fault whose message begins with the script's own call. It links to the last write of `address`. */
  fault(kind: FaultKind, problem: string, fix: string, address?: number): Fault {
    const { call, causes } = this.recorder;
    const related = address === undefined ? [] : causes.lastWrite(address, "Last changed");
    return new Fault(kind, { message: `\`${call.text}\` ${problem}.`, fix, address, related });
  }

  readString(pointer: number): string {
    return this.memory.loadString(pointer, this.recorder.call);
  }
}
