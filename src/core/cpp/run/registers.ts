import {
  childrenOf,
  type Instruction,
  type Place,
  type Term,
  type TermOf,
  type UserFunction,
} from "../../language/check/program.ts";
import { Evaluator, type Thunk } from "../../language/run/evaluator.ts";
import type { Machine } from "../../language/run/machine.ts";
import { isScalar, type Value } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";

// Nobody watches a silent function's locals. So a scalar whose address is never taken stays in a register, where it
// needs no check and leaves nothing in the recording.

export function localsOf({ params, code }: UserFunction): {
  registers: Map<Variable, number>;
  inMemory: Variable[];
} {
  const all = new Set(params);
  const addressed = new Set<Variable>();
  const note = (place: Place | undefined, isByValue: boolean) => {
    if (place?.kind !== "variable" || place.variable.storage !== "local") return;
    const { variable, offset, type } = place;
    all.add(variable);
    if (!isByValue || offset !== 0 || !isScalar(type) || type.size !== variable.type.size)
      addressed.add(variable);
  };
  const visit = (term: Term) => {
    if ("place" in term)
      note(
        term.place,
        term.kind === "prepare"
          ? term.action === "unset"
          : term.kind !== "address" && term.kind !== "transfer",
      );
    if (term.kind === "transfer") note(term.from, false);
    if (term.kind === "call") note(term.result, false);
    if (term.kind === "statements") visitAll(term.code);
    if ("stride" in term) visit(term.stride);
    childrenOf(term).forEach(visit);
  };
  const visitAll = (instructions: Instruction[]) =>
    instructions.forEach((each) => "term" in each && visit(each.term));
  visitAll(code);
  const kept = [...all].filter((variable) => isScalar(variable.type) && !addressed.has(variable));
  return { registers: new Map(kept.map((variable, index) => [variable, index])), inMemory: [...addressed] };
}

export class RegisterEvaluator extends Evaluator {
  private readonly registers: Map<Variable, number>;
  private updated: number | undefined;

  constructor(machine: Machine, registers: Map<Variable, number>) {
    super(machine);
    this.registers = registers;
  }

  protected override compile(term: Term): Thunk {
    const { machine } = this;
    const values = machine.registers as Value[];
    const own =
      "place" in term && term.place.kind === "variable" ? this.registers.get(term.place.variable) : undefined;
    const register = term.kind === "current" ? this.updated : own;
    if (register === undefined)
      return term.kind === "update"
        ? this.updating(undefined, () => super.compile(term))
        : super.compile(term);
    if (term.kind === "update") return this.updateRegister(term, register);
    if (term.kind === "prepare") return () => (values[machine.registerBase + register] = 0);
    if (term.kind !== "store") return () => values[machine.registerBase + register];
    const value = this.value(term.value);
    return () => (values[machine.registerBase + register] = value());
  }

  private updating(register: number | undefined, compile: () => Thunk): Thunk {
    const outer = this.updated;
    this.updated = register;
    const thunk = compile();
    this.updated = outer;
    return thunk;
  }

  private updateRegister({ value, yieldsOld }: TermOf<"update">, register: number): Thunk {
    const { machine } = this;
    const values = machine.registers as Value[];
    const compute = this.updating(register, () => this.value(value));
    if (!yieldsOld) return () => (values[machine.registerBase + register] = compute());
    return () => {
      const old = values[machine.registerBase + register];
      values[machine.registerBase + register] = compute();
      return old;
    };
  }
}
