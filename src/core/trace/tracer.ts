import { elementOf, setElement, unwrap } from "../memory/accessors.ts";
import { BOOL, type CType, INT } from "../memory/types.ts";
import { operandId } from "./condition.ts";
import type { Recorder } from "./recorder.ts";
import { NONE, Outcome, type Site, type Variable } from "./recording.ts";

/** What the build plugin learned from one structure file. Ids count from 0 within the file. */
export interface ModuleInfo {
  name: string;
  source: string;
  routines: { name: string; firstLine: number; lastLine: number; params: number[] }[];
  locals: { name: string; routine: number; line: number; outer: number; annotation: string }[];
  sites: Site[];
}

/** What a structure file's function must be given. */
export interface Traced {
  tracer: Tracer;
}

export interface TracerOptions {
  /** The C type for each TypeScript annotation on a local. A local with any other annotation is not shown. */
  types: Record<string, CType>;
  /** The routines that may touch free cells. */
  allocators?: string[];
}

const SLOT = 8;

/** Turns a structure's running code into steps. Its locals are mirrored on the stack, as a C function's are. */
export class Tracer {
  private readonly recorder: Recorder;
  private readonly types: Map<string, CType>;
  private readonly allocators: string[];

  constructor(recorder: Recorder, { types, allocators = [] }: TracerOptions) {
    this.recorder = recorder;
    this.types = new Map(Object.entries({ number: INT, boolean: BOOL, ...types }));
    this.allocators = allocators;
  }

  /** Adds the module to the recording. */
  open(module: ModuleInfo): Probe {
    const { recorder } = this;
    const firstRoutine = recorder.routines.length;
    const firstVariable = recorder.variables.length;
    const variableId = (local: number) => (local === NONE ? NONE : firstVariable + local);
    const frameSizes = module.routines.map(() => 0);
    recorder.modules.set(module.name, module.source);
    for (const { name, routine, line, outer, annotation } of module.locals) {
      const type = this.types.get(annotation);
      recorder.addVariable({
        name,
        line,
        type: type ?? INT,
        storage: "local",
        offset: frameSizes[routine],
        outer: variableId(outer),
        origin: type ? "lab" : "hidden",
      });
      frameSizes[routine] += SLOT;
    }
    module.routines.forEach((routine, index) => {
      recorder.routines.push({
        ...routine,
        module: module.name,
        params: routine.params.map(variableId),
        frameSize: frameSizes[index],
        isOperation: true,
        isAllocator: this.allocators.includes(routine.name),
      });
    });
    const firstSite = recorder.sites.length;
    for (const site of module.sites)
      recorder.sites.push({ ...site, routine: firstRoutine + site.routine, scope: variableId(site.scope) });
    const locals = recorder.variables.slice(firstVariable);
    return new Probe(recorder, firstRoutine, firstSite, locals);
  }
}

/** The calls that the plugin adds to a structure's routines. */
class Probe {
  private readonly recorder: Recorder;
  private readonly firstRoutine: number;
  private readonly firstSite: number;
  private readonly locals: (
    { offset: number; isInt: boolean; isPointer: boolean; type: CType } | undefined
  )[];

  constructor(recorder: Recorder, firstRoutine: number, firstSite: number, locals: Variable[]) {
    this.recorder = recorder;
    this.firstRoutine = firstRoutine;
    this.firstSite = firstSite;
    this.locals = locals.map(({ origin, offset, type }) =>
      origin === "hidden"
        ? undefined
        : { offset, isInt: type.size === INT.size, isPointer: type.kind === "pointer", type },
    );
  }

  enter(routine: number): void {
    this.recorder.enter(this.firstRoutine + routine);
  }

  at(site: number): void {
    this.recorder.site = this.firstSite + site;
  }

  /** Mirrors a local that may have changed. */
  keep(id: number, held: unknown): void {
    const local = this.locals[id];
    if (local === undefined) return;
    const { memory, base } = this.recorder;
    const address = base + local.offset;
    const value = unwrap(held);
    if (local.isInt) {
      if (!memory.holdsInt(address, value)) memory.putInt(address, value);
    } else if (local.isPointer) {
      if (!memory.holdsPointer(address, value)) memory.putPointer(address, value);
    } else if (!memory.isSet(address, 1) || memory.read(address, local.type) !== value)
      memory.put(address, local.type, value);
  }

  step(): void {
    this.recorder.mark();
  }

  /** Logs an operand of the running test, and passes its value on. */
  operand<Value>(index: number, value: Value): Value {
    const { site, memory } = this.recorder;
    const id = operandId(site, index);
    if (typeof value === "boolean") memory.reads.truth(id, value);
    else memory.reads.operand(id, unwrap(value), typeof value === "object");
    return value;
  }

  test(outcome: unknown): unknown {
    this.recorder.mark(outcome ? Outcome.true : Outcome.false);
    return outcome;
  }

  leave<Result>(result: Result): Result {
    this.recorder.leave();
    return result;
  }

  /** These stand for `array[index]` and `array[index] = value`. */
  element(array: unknown[], index: number): unknown {
    return elementOf(array, index);
  }

  setElement(array: unknown[], index: number, value: unknown): unknown {
    return setElement(array, index, value);
  }
}
