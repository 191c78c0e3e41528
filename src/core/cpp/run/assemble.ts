import type { Evaluation, Instruction } from "../../language/check/program.ts";
import { Assembler, type InstructionOf } from "../../language/run/assemble.ts";
import type { Thunk } from "../../language/run/evaluator.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { type Variable, variablesInScope } from "../../trace/recording.ts";
import type { CppMachine } from "./machine.ts";

// Assembles the user's C++ functions. They differ from C's in one thing: the end of a variable may be a call.

export class CppAssembler extends Assembler {
  declare protected readonly machine: CppMachine;

  protected override instruction(instruction: Instruction): void {
    if (instruction.kind !== "handler") return super.instruction(instruction);
    const { owner, to, accepts } = instruction;
    const handler = { accepts, target: this.target(to), scope: to.scope };
    this.sequencer.emitEffect(() => this.machine.cleanups.add({ owner, handler }));
  }

  protected owning(variables: Variable[]): Variable[] {
    return variables.filter((variable) => this.machine.plan.owners.has(variable));
  }

  /** Runs the cleanups of these variables, one call at a time. */
  protected cleanUp(owners: Variable[]): void {
    const { cleanups } = this.machine;
    if (owners.length > 0) this.sequencer.emit((next) => () => cleanups.runNext(owners, next - 1) ?? next);
  }

  protected at(site: number): void {
    const { recorder } = this.machine;
    this.sequencer.emitEffect(() => (recorder.site = site));
  }

  /** The value waits in a register while the temporaries are destroyed. */
  protected override beginValue(evaluation: Evaluation, isTested = false): Thunk {
    const { term, temporaries, site } = evaluation;
    const owners = this.owning(temporaries);
    if (owners.length === 0) return super.beginValue(evaluation, isTested);
    this.begin(evaluation);
    this.sequencer.hold(term);
    this.cleanUp(owners);
    return this.thenEnding(this.evaluator.value(term), temporaries, site);
  }

  protected override evaluate(instruction: InstructionOf<"evaluate">): void {
    const { site, term, temporaries, declares, isSilent } = instruction;
    const owners = this.owning(temporaries);
    if (!isSilent && owners.length === 0) return super.evaluate(instruction);
    const { recorder } = this.machine;
    this.begin(instruction, declares);
    const effect = this.evaluator.effect(term);
    this.sequencer.emitEffect(() => ((recorder.site = site), effect()));
    this.cleanUp(owners);
    if (temporaries.length > 0) this.sequencer.emitEffect(this.ending(temporaries, site));
    if (!isSilent) this.sequencer.emitEffect(() => recorder.mark());
  }

  protected override test(instruction: InstructionOf<"test">): void {
    if (!instruction.isSilent) return super.test(instruction);
    const { recorder } = this.machine;
    const value = this.beginValue(instruction);
    const ifFalse = this.target(instruction.ifFalse);
    this.sequencer.emit((next) => () => {
      recorder.site = instruction.site;
      return value() !== 0 ? next : ifFalse.operation;
    });
  }

  protected override return(instruction: InstructionOf<"return">): void {
    const { machine, sequencer } = this;
    const { site, term, hasValue, temporaries } = instruction;
    const locals = this.inScope(site).filter((variable) => !temporaries.includes(variable));
    if (this.owning([...temporaries, ...locals]).length === 0) return super.return(instruction);
    this.begin(instruction);
    this.at(site);
    if (hasValue) sequencer.hold(term);
    else sequencer.emitEffect(this.evaluator.effect(term));
    this.cleanUp(this.owning(temporaries));
    const end = this.ending(temporaries, site);
    sequencer.emitEffect(() => (end(), machine.recorder.mark()));
    this.endLocals(
      locals,
      site,
      this.owner === machine.program.main ? DropCause.mainReturned : DropCause.outOfScope,
    );
    const value = hasValue ? this.evaluator.value(term) : () => undefined;
    sequencer.emit(() => () => machine.leave(value()));
  }

  protected leaving({ site, to }: InstructionOf<"jump">): Variable[] {
    const kept = new Set(variablesInScope(this.machine.recorder.variables, to.scope));
    return this.inScope(site).filter((variable) => !kept.has(variable));
  }

  protected override jump(instruction: InstructionOf<"jump">): void {
    const leaving = this.leaving(instruction);
    if (this.owning(leaving).length === 0) return super.jump(instruction);
    const target = this.target(instruction.to);
    this.at(instruction.site);
    this.endLocals(leaving, instruction.site, DropCause.outOfScope);
    this.sequencer.emit(() => () => target.operation);
  }

  /** Newest first. An object that has been destroyed holds nothing, so the picture shows none of its old pointers. */
  private endLocals(locals: Variable[], site: number, cause: number): void {
    const { recorder, memory } = this.machine;
    for (const variable of locals.toReversed()) {
      const owners = this.owning([variable]);
      const end = this.ending([variable], site, cause);
      const isEmptied = owners.length > 0 && !variable.isIndirect && variable.name !== "this";
      this.cleanUp(owners);
      this.sequencer.emitEffect(
        isEmptied ? () => (end(), memory.unset(recorder.base + variable.offset, variable.type.size)) : end,
      );
    }
  }
}
