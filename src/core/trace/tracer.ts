import { ArrayView, unwrap } from "../memory/accessors.ts";
import { BOOL, type CType, INT } from "../memory/types.ts";
import { operandId } from "./condition.ts";
import type { Recorder } from "./recorder.ts";
import { NONE, Outcome, type Site, type Variable, variablesInScope } from "./recording.ts";

/** What the build plugin learned from one structure file. Ids count from 0 within the file. */
export interface ModuleInfo {
  name: string;
  source: string;
  routines: { name: string; firstLine: number; lastLine: number; params: number[] }[];
  locals: { name: string; routine: number; line: number; outer: number; annotation: string }[];
  sites: Site[];
}

/** The calls that the plugin adds to a structure's routines. `locals` lists those in scope, oldest first. */
export interface Probe {
  enter(site: number, ...locals: unknown[]): void;
  at(site: number): void;
  step(...locals: unknown[]): void;
  /** Logs an operand of the running test, and passes its value on. */
  operand<Value>(index: number, value: Value): Value;
  test(outcome: unknown, ...locals: unknown[]): unknown;
  /** These stand for `array[index]` and `array[index] = value`. */
  element(array: ArrayView | unknown[], index: number): unknown;
  setElement(array: ArrayView | unknown[], index: number, value: unknown): unknown;
  leave<Result>(result: Result): Result;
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

  open(module: ModuleInfo): Probe {
    const { recorder } = this;
    const { memory } = recorder;
    const firstSite = recorder.sites.length;
    const scopes = this.register(module).map((variables) =>
      variables.flatMap(({ type, offset, origin }, index) =>
        origin === "hidden" ? [] : { index, offset, size: type.size, type },
      ),
    );

    const mirror = (values: unknown[]) => {
      const slots = scopes[recorder.site - firstSite];
      for (let each = 0; each < slots.length; each++) {
        const { index, offset, size, type } = slots[each];
        const address = recorder.base + offset;
        const value = unwrap(values[index]);
        if (size === INT.size) {
          if (!memory.holdsInt(address, value)) memory.putInt(address, value);
        } else if (!memory.holds(address, type, value)) memory.put(address, type, value);
      }
    };
    return {
      enter: (site, ...locals) => {
        recorder.enter(recorder.sites[firstSite + site].routine);
        recorder.site = firstSite + site;
        mirror(locals);
        recorder.mark();
      },
      at: (site) => {
        recorder.site = firstSite + site;
      },
      step: (...locals) => {
        mirror(locals);
        recorder.mark();
      },
      operand: (index, value) => {
        const id = operandId(recorder.site, index);
        if (typeof value === "boolean") memory.reads.truth(id, value);
        else memory.reads.operand(id, unwrap(value), typeof value === "object");
        return value;
      },
      test: (outcome, ...locals) => {
        mirror(locals);
        recorder.mark(outcome ? Outcome.true : Outcome.false);
        return outcome;
      },
      element: (array, index) => (array instanceof ArrayView ? array.get(index) : array[index]),
      setElement: (array, index, value) => {
        if (array instanceof ArrayView) array.set(index, value);
        else array[index] = value;
        return value;
      },
      leave: (result) => {
        recorder.leave();
        return result;
      },
    };
  }

  /** Adds the module to the recording, and returns the locals in scope at each of its sites. */
  private register(module: ModuleInfo): Variable[][] {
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
    return module.sites.map((site) => {
      const scope = variableId(site.scope);
      recorder.sites.push({ ...site, routine: firstRoutine + site.routine, scope });
      return variablesInScope(recorder.variables, scope);
    });
  }
}
