import { addRow, createTable } from "../../memory/log/column.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { type Explanation, type RelatedStep, withArticle } from "../../memory/fault.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { Finding } from "../../trace/findings/findings.ts";
import type { ClassInfo } from "../model/entities.ts";
import { bareName } from "../model/spelling.ts";
import { storedAs } from "../model/types.ts";
import type { CppMachine } from "./machine.ts";

// Why a member has no value: its constructor did not give it one, its object's destructor was called by name, or
// there is no object at all.

/** A fault within so many steps of a missing result comes from destroying that. */
const SOON = 8;

interface Destruction {
  block: number;
  size: number;
  name: string;
  cause: RelatedStep;
  /** Gives back the values that the destructor left, until that has been done. */
  revive?: () => void;
}

export class Origins {
  private readonly machine: CppMachine;
  /** Each run of a constructor that may leave a member unset. */
  private readonly constructions = createTable(["address", "step"]);
  private readonly classes: ClassInfo[] = [];
  private readonly destructions = new Map<number, Destruction>();
  private lastMissingResult: { fix: string; cause: RelatedStep } | undefined;

  constructor(machine: CppMachine) {
    this.machine = machine;
    const { memory } = machine;
    const warn = memory.onUnsetRead;
    // Many programs call a destructor to empty an object. After one warning they go on as they do with g++.
    memory.onUnsetRead = (access, address) => {
      warn(access, address);
      const ended = this.revivableAt(address);
      ended?.revive?.();
      if (ended) ended.revive = undefined;
    };
  }

  constructing(pointer: number, info: ClassInfo): void {
    const { frames, frame } = this.machine.recorder;
    addRow(this.constructions, { address: addressOf(pointer), step: frames.firstStep[frame] });
    this.classes.push(info);
  }

  missingResult(explanation: Explanation): void {
    const { findings, causes, step } = this.machine.recorder;
    findings.warn("uninitialised-read", explanation.message, () => explanation);
    this.lastMissingResult = { fix: explanation.fix, cause: causes.at(step, "Ended without a result") };
  }

  /** After `p->~T()`. */
  destroyed(pointer: number, size: number, name: string): void {
    const { memory, recorder } = this.machine;
    const address = addressOf(pointer);
    if (!memory.blocks.isLive(blockOf(pointer)) || address % 4 !== 0 || size < 4) return;
    const cause = recorder.causes.at(recorder.step, "Destroyed");
    const revive = memory.keepSet(address, size);
    memory.drops.within(address, size, DropCause.overwritten, recorder.call.text);
    memory.unset(address, size & ~3);
    this.destructions.set(address, { block: blockOf(pointer), size, name, cause, revive });
  }

  /** The destroyed object around an address, if it has not been used since. */
  revivableAt(address: number): Destruction | undefined {
    const { blocks } = this.machine.memory;
    for (const [start, ended] of this.destructions)
      if (ended.revive && start <= address && address < start + ended.size && blocks.isLive(ended.block))
        return ended;
    return undefined;
  }

  explain(finding: Finding): Finding | undefined {
    const { kind, address = 0, step, message } = finding;
    const missing = this.lastMissingResult;
    if (missing && finding.severity === "fault" && step - missing.cause.step < SOON)
      return { ...finding, fix: missing.fix, related: [missing.cause] };
    if (kind === "null-dereference" && message.includes("`this`")) return this.ofNullObject(finding);
    if (kind !== "uninitialised-read") return undefined;
    const built = this.constructionAround(address, step);
    const [, ended] =
      [...this.destructions].find(
        ([start, { size, cause }]) =>
          start <= address &&
          address < start + size &&
          cause.step <= step &&
          cause.step >= (built?.step ?? 0),
      ) ?? [];
    const subject = /^`[^`]*`/.exec(message)?.[0] ?? "This";
    if (ended)
      return {
        ...finding,
        kind: "use-after-free",
        title: "Destroyed object",
        message: `${subject} uses ${withArticle(`\`${ended.name}\``)} whose destructor has already run.`,
        fix: "Build a new object there with placement `new` before using it. A local's destructor runs by itself, so do not call it. To empty an object, write a `clear` that the destructor calls too.",
        related: [ended.cause],
      };
    // The stack is used again, so the message must name the member too.
    if (!built || !subject.includes(built.field.name) || built.field.type.kind === "array") return undefined;
    const { name, type } = built.field;
    const value = type.kind === "pointer" ? "nullptr" : "…";
    return {
      ...finding,
      title: "Unset member",
      message: `${message} The constructor of \`${bareName(built.info)}\` does not set \`${name}\`.`,
      fix: `Set it in every constructor, as in \`: ${name}(${value})\`, or where it is declared.`,
      related: [this.machine.recorder.causes.at(built.step, "Constructed"), ...finding.related],
    };
  }

  /** The mistake is in the caller. */
  private ofNullObject(finding: Finding): Finding {
    const { steps, frames, sites, routines } = this.machine.recorder;
    const frame = steps.frame[finding.step];
    const { name } = routines[frames.routine[frame]];
    const { line } = sites[frames.callSite[frame]];
    return {
      ...finding,
      message: `${finding.message} \`${name}\` was called on a null pointer on line ${line}.`,
      fix: "Test the pointer before calling a member function through it.",
      related: [{ label: `Called on line ${line}`, step: frames.firstStep[frame] }],
    };
  }

  private constructionAround(address: number, before: number) {
    const { constructions, classes } = this;
    for (let index = classes.length - 1; index >= 0; index--) {
      const offset = address - constructions.address[index];
      const step = constructions.step[index];
      const info = classes[index];
      if (step > before || offset < 0 || offset >= info.struct.size) continue;
      const field = info.fields.find(
        (each) => each.offset <= offset && offset < each.offset + storedAs(each.type).size,
      );
      if (field && field.type.kind !== "class") return { info, field, step };
    }
    return undefined;
  }
}
