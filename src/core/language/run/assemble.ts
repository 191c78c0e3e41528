import { addRow } from "../../memory/log/column.ts";
import { DropCause } from "../../memory/log/drops.ts";
import type { Value } from "../../memory/types.ts";
import { Outcome, type Variable, variablesInScope } from "../../trace/recording.ts";
import type { Evaluation, Instruction, Label, UserFunction } from "../check/program.ts";
import { Evaluator, type Thunk } from "./evaluator.ts";
import { HALT, type Machine } from "./machine.ts";
import { Sequencer, type Target } from "./sequencer.ts";

export type InstructionOf<Kind> = Instruction & { kind: Kind };

/** Turns the program's instructions into the machine's operations, and sets its static variables. */
export function assemble(
  machine: Machine,
  evaluatorFor = (owner?: string) => new Evaluator(machine, owner),
  Kind = Assembler,
): void {
  const { script, functions, prologue } = machine.program;
  for (const owner of [script, ...functions])
    new Kind(machine, owner, evaluatorFor(owner === script ? undefined : owner.name)).assemble();
  for (const term of prologue) new Evaluator(machine).effect(term)();
}

export class Assembler {
  protected readonly machine: Machine;
  protected readonly owner: UserFunction;
  protected readonly evaluator: Evaluator;
  protected readonly sequencer: Sequencer;
  private readonly targets = new Map<Label, Target>();

  constructor(machine: Machine, owner: UserFunction, evaluator: Evaluator) {
    this.machine = machine;
    this.owner = owner;
    this.evaluator = evaluator;
    this.sequencer = new Sequencer(machine, this.evaluator, (code) =>
      code.forEach((each) => this.instruction(each)),
    );
  }

  assemble(): void {
    const entry = this.machine.entryOf(this.owner);
    entry.operation = this.machine.operations.length;
    entry.watcher ??= this.owner.overrides?.watcher;
    entry.site = this.owner.code.find((instruction) => "site" in instruction)?.site ?? 0;
    for (const instruction of this.owner.code) this.instruction(instruction);
    this.sequencer.emit(() => () => HALT);
    entry.registers = this.sequencer.registers;
  }

  protected instruction(instruction: Instruction): void {
    const { sequencer } = this;
    const { recorder } = this.machine;
    const { captionSteps, predictions, statementSteps } = recorder;
    switch (instruction.kind) {
      case "evaluate":
        return this.evaluate(instruction);
      case "test":
        return this.test(instruction);
      case "switch":
        return this.switch(instruction);
      case "return":
        return this.return(instruction);
      case "jump":
        return this.jump(instruction);
      case "label":
        return sequencer.place(this.target(instruction.label));
      case "caption":
        return sequencer.emitEffect(() =>
          addRow(captionSteps, { step: recorder.step, caption: instruction.caption }),
        );
      case "statementStart":
        return sequencer.emitEffect(() => statementSteps.push(recorder.step));
      case "questionStart":
        return sequencer.emitEffect(() =>
          addRow(predictions, { firstStep: recorder.step, lastStep: 2 ** 31 - 1 }),
        );
      case "questionEnd":
        return sequencer.emitEffect(
          () => (predictions.lastStep[predictions.rows.count - 1] = recorder.step - 1),
        );
    }
  }

  protected target(label: Label): Target {
    const target = this.targets.get(label) ?? { operation: HALT };
    this.targets.set(label, target);
    return target;
  }

  /** Emits what must come before the expression's own closure: its fresh temporaries and its calls. */
  protected begin({ site, term, temporaries, warnings }: Evaluation, declares: Variable[] = []): void {
    const { recorder, memory } = this.machine;
    this.sequencer.startExpression();
    for (const warning of warnings)
      this.sequencer.emitEffect(() =>
        recorder.findings.warn("precondition", `${warning.line} ${warning.message}`, () => warning),
      );
    if (temporaries.length + declares.length === 0 && !this.sequencer.hasUserCall(term)) return;
    this.sequencer.emitEffect(() => {
      recorder.site = site;
      for (const { offset, type } of temporaries) memory.unset(recorder.base + offset, type.size);
      for (const { id } of declares)
        if (!recorder.declaredAt.has(id)) recorder.declaredAt.set(id, recorder.step);
    });
    this.sequencer.liftCalls(term);
  }

  protected thenEnding<Result>(thunk: Thunk<Result>, temporaries: Variable[], site: number): Thunk<Result> {
    if (temporaries.length === 0) return thunk;
    const end = this.ending(temporaries, site);
    return () => {
      const result = thunk();
      end();
      return result;
    };
  }

  protected ending(variables: Variable[], site: number, cause = DropCause.outOfScope): () => void {
    return this.machine.lifetimes.ending(variables, cause, this.machine.recorder.sites[site].line);
  }

  protected beginValue(evaluation: Evaluation, isTested = false): Thunk {
    const { term, temporaries, site } = evaluation;
    this.begin(evaluation);
    return this.thenEnding(
      isTested ? this.evaluator.test(term) : this.evaluator.value(term),
      temporaries,
      site,
    );
  }

  protected evaluate(instruction: InstructionOf<"evaluate">): void {
    const { recorder } = this.machine;
    const { site, term, temporaries, declares } = instruction;
    this.begin(instruction, declares);
    const effect = this.thenEnding(this.evaluator.effect(term), temporaries, site);
    this.sequencer.emit((next) => () => {
      recorder.site = site;
      effect();
      recorder.mark();
      return next;
    });
  }

  protected test(instruction: InstructionOf<"test">): void {
    const { recorder } = this.machine;
    const { site } = instruction;
    const value = this.beginValue(instruction, true);
    const ifFalse = this.target(instruction.ifFalse);
    this.sequencer.emit((next) => () => {
      recorder.site = site;
      const holds = value() !== 0;
      recorder.mark(holds ? Outcome.true : Outcome.false);
      return holds ? next : ifFalse.operation;
    });
  }

  private switch(instruction: InstructionOf<"switch">): void {
    const { recorder } = this.machine;
    const value = this.beginValue(instruction);
    const cases = instruction.cases.map((each) => ({ ...each, target: this.target(each.label) }));
    const otherwise = this.target(instruction.otherwise);
    this.sequencer.emit(() => () => {
      if (!instruction.isSilent) recorder.site = instruction.site;
      const chosen = value();
      if (!instruction.isSilent) recorder.mark();
      return (cases.find(({ from, to }) => from <= chosen && chosen <= to)?.target ?? otherwise).operation;
    });
  }

  protected return(instruction: InstructionOf<"return">): void {
    const { machine } = this;
    const { recorder, program } = machine;
    const { site, term, hasValue, result } = instruction;
    this.begin(instruction);
    const isResult = (variable: Variable) => result?.kind === "variable" && variable === result.variable;
    const temporaries = instruction.temporaries.filter((variable) => !isResult(variable));
    const evaluate = hasValue && !result ? this.evaluator.value(term) : this.evaluator.effect(term);
    const value = this.thenEnding(evaluate, temporaries, site);
    const locals =
      this.owner === program.script
        ? []
        : this.inScope(site).filter((variable) => !instruction.temporaries.includes(variable));
    const end = this.ending(
      locals,
      site,
      this.owner === program.main ? DropCause.mainReturned : DropCause.outOfScope,
    );
    const address = result && this.evaluator.addressOf(result);
    this.sequencer.emit(() => () => {
      recorder.site = site;
      const returned = value() as Value;
      recorder.mark();
      end();
      return machine.leave(hasValue ? (address?.() ?? returned) : undefined);
    });
  }

  protected jump({ site, to }: InstructionOf<"jump">): void {
    const { recorder } = this.machine;
    const target = this.target(to);
    const kept = new Set(variablesInScope(recorder.variables, to.scope));
    const leaving = this.inScope(site).filter((variable) => !kept.has(variable));
    if (leaving.length === 0) return this.sequencer.emit(() => () => target.operation);
    const end = this.ending(leaving, site);
    this.sequencer.emit(() => () => {
      recorder.site = site;
      end();
      return target.operation;
    });
  }

  protected inScope(site: number): Variable[] {
    const { variables, sites } = this.machine.recorder;
    return variablesInScope(variables, sites[site].scope);
  }
}
