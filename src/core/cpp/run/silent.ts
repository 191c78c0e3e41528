import type { Evaluation, UserFunction } from "../../language/check/program.ts";
import type { InstructionOf } from "../../language/run/assemble.ts";
import type { Thunk } from "../../language/run/evaluator.ts";
import { isScalar } from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import { CppAssembler } from "./assemble.ts";
import type { CppMachine } from "./machine.ts";
import { localsOf, RegisterEvaluator } from "./registers.ts";

/** Assembles a function that makes no steps. Its locals all end together, when it returns. */
export class SilentAssembler extends CppAssembler {
  constructor(machine: CppMachine, owner: UserFunction) {
    const { registers, inMemory } = localsOf(owner);
    super(machine, owner, new RegisterEvaluator(machine, registers));
    this.sequencer.reserve(registers.size);
    const endings = inMemory.map((variable) => machine.lifetimes.blockEnding(variable));
    machine.silentFrames.set(owner, {
      paramRegisters: owner.params.map((param) => registers.get(param)),
      end() {
        for (const end of endings) end();
      },
    });
  }

  protected override begin({ term, temporaries }: Evaluation): void {
    const { recorder, memory } = this.machine;
    this.sequencer.startExpression();
    for (const { offset, type } of temporaries)
      if (!isScalar(type) && type.size > 1)
        this.sequencer.emitEffect(() => memory.unset(recorder.base + offset, type.size));
    this.sequencer.liftCalls(term);
  }

  protected override thenEnding<Result>(thunk: Thunk<Result>): Thunk<Result> {
    return thunk;
  }

  protected override evaluate(instruction: InstructionOf<"evaluate">): void {
    const { term, temporaries } = instruction;
    this.begin(instruction);
    const isDone =
      this.evaluator.ready.has(term) ||
      term.kind === "constant" ||
      (term.kind === "sequence" && term.parts.length === 0);
    if (!isDone) this.sequencer.emitEffect(this.evaluator.effect(term));
    this.cleanUp(this.owning(temporaries));
  }

  protected override test(instruction: InstructionOf<"test">): void {
    const { work } = this.machine.memory;
    const value = this.beginValue(instruction);
    const ifFalse = this.target(instruction.ifFalse);
    this.sequencer.emit((next) => () => {
      work.charge(1, Cost.silentStep);
      return value() !== 0 ? next : ifFalse.operation;
    });
  }

  protected override return(instruction: InstructionOf<"return">): void {
    const { machine, sequencer, evaluator } = this;
    const { site, term, hasValue, temporaries } = instruction;
    const owners = this.owning([...new Set([...temporaries, ...this.inScope(site)])]);
    this.begin(instruction);
    if (owners.length > 0) {
      if (hasValue) sequencer.hold(term);
      else sequencer.emitEffect(evaluator.effect(term));
      this.cleanUp(owners);
    }
    const value = hasValue ? evaluator.value(term) : undefined;
    const effect = !value && owners.length === 0 ? evaluator.effect(term) : undefined;
    sequencer.emit(() => () => (effect?.(), machine.leaveSilently(value?.())));
  }

  protected override jump(instruction: InstructionOf<"jump">): void {
    const target = this.target(instruction.to);
    this.cleanUp(this.owning(this.leaving(instruction)));
    this.sequencer.emit(() => () => target.operation);
  }
}
