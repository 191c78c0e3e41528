import type { UserFunction } from "../../language/check/program.ts";
import { BlockKind, type BlockLabel } from "../../memory/blocks.ts";
import { badFree } from "../../memory/diagnose/diagnose.ts";
import { Fault, type RelatedStep, withArticle } from "../../memory/fault.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { CType } from "../../memory/types.ts";
import type { Finding } from "../../trace/findings/findings.ts";
import { specialOf } from "../declare/classes/specialMembers.ts";
import type { ClassInfo, Special } from "../model/entities.ts";
import { isDerived, subobjectsOf } from "../model/hierarchy.ts";
import { bareName } from "../model/spelling.ts";
import type { CppMachine } from "./machine.ts";

// Who owns what. It checks each `delete`, tells of copies, and remembers what may explain a later finding: a copy
// that made two owners, and an assignment of an object to itself.

export interface PointerMember {
  offset: number;
  /** The name of the type that it points to. */
  target: string;
}

/** A copy, a move or an assignment at one place in the program. */
export interface Copy {
  className: string;
  special: Special;
  isWritten: boolean;
  pointers: PointerMember[];
  from: string;
  to: string;
}

/** Where a copy goes when the library makes it. */
export const INTO_CONTAINER = "the container";

const VERBS: Partial<Record<Special, string>> = {
  copy: "copied into",
  move: "moved into",
  copyAssign: "assigned to",
  moveAssign: "moved to",
};

export class Owners {
  private readonly machine: CppMachine;
  /** By block, the first copy that made two objects point to it. */
  private readonly shared = new Map<number, { copy: Copy; cause: RelatedStep; growth?: string }>();
  private readonly selfAssignments: { className: string; cause: RelatedStep; lastStep: number }[] = [];
  private classes: Map<CType, ClassInfo> | undefined;

  constructor(machine: CppMachine) {
    this.machine = machine;
    for (const [lowered, func] of machine.plan.functions)
      if (func.owner && !lowered.isSilent && specialOf(func)?.endsWith("Assign"))
        this.watchAssignment(lowered, bareName(func.owner));
  }

  /** A copy that leaves two owners makes a step of its own, so that it can be seen and linked to. */
  tell(copy: Copy, source: number): void {
    const { memory, recorder } = this.machine;
    const { blocks } = memory;
    const sharing = copy.pointers.flatMap(({ offset, target }) => {
      const address = addressOf(source) + offset;
      const block = memory.isSet(address, 8) ? blocks.targetOf(memory.pointer(address)) : 0;
      return block && blocks.isLive(block) && blocks.get(block, "kind") >= BlockKind.heap
        ? { block, target }
        : [];
    });
    const [first] = sharing;
    const isAssignment = copy.special.endsWith("Assign");
    const how = !copy.isWritten
      ? ", member by member"
      : ` by the ${isAssignment ? "assignment operator" : `${copy.special} constructor`}`;
    const isArray = first && blocks.label(first.block).allocator === "new[]";
    const outcome = first && `point to one ${isArray ? "array" : first.target}.`;
    const growth = this.machine.growths.reasonAt(source);
    const text = growth
      ? `The vector ${growth}, so each \`${copy.className}\` is ${VERBS[copy.special]} a larger block${how}.${outcome ? ` Both copies ${outcome}` : ""}`
      : `${copy.from.replace(/^./, (letter) => letter.toUpperCase())} is ${VERBS[copy.special]} ${copy.to}${how}${outcome ? `, so both now ${outcome}` : "."}`;
    recorder.remarks.add({ kind: "implicit", text, fix: "" });
    if (!first) return;
    const cause = recorder.causes.at(
      recorder.step,
      growth ? "Copied as the vector grew" : `${isAssignment ? "Assigned" : "Copied"} member by member`,
    );
    for (const { block } of sharing) this.shared.set(block, { copy, cause, growth });
    recorder.mark();
  }

  /** Before the destructor runs. `info` is the class that the pointer's type names. */
  checkDeletion(
    given: number,
    allocator: BlockLabel["allocator"],
    info: ClassInfo | undefined,
    isVirtual: boolean,
  ): void {
    const { memory, objects, recorder } = this.machine;
    const { blocks } = memory;
    const block = blocks.targetOf(given);
    if (!block || !blocks.isLive(block)) throw badFree(memory, given, allocator);
    const isOwnBusiness =
      isVirtual &&
      subobjectsOf(objects.classAt(given)).some((part) => part.info.scope.names.has("operator delete"));
    if (isOwnBusiness) return;
    this.classes ??= new Map(this.machine.plan.classes.map((each) => [each.stored, each]));
    const { type, allocator: maker } = blocks.label(block);
    const actual = type && maker === allocator ? this.classes.get(type) : undefined;
    if (!isVirtual && info && actual && actual !== info && isDerived(actual, info)) {
      const [base, whole] = [bareName(info), bareName(actual)];
      throw new Fault("invalid-free", {
        title: allocator === "new" ? "No virtual destructor" : undefined,
        message:
          allocator === "new"
            ? `\`${recorder.call.text}\` deletes ${withArticle(`\`${whole}\``)} through a pointer to \`${base}\`, whose destructor is not \`virtual\`. So \`~${whole}\` would never run.`
            : `\`${recorder.call.text}\` deletes an array of \`${whole}\` through a pointer to \`${base}\`.`,
        fix:
          allocator === "new"
            ? `Write \`virtual ~${base}()\` in \`${base}\`.`
            : `Keep the array in a \`${whole} *\`, or make it an array of pointers.`,
        related: blocks.history(block),
        address: addressOf(given),
      });
    }
    memory.heap.blockToFree(isVirtual ? objects.cast(given) : given, allocator);
  }

  /** Frees a block that has been checked. A destructor may have freed it since. */
  release(pointer: number): void {
    const { memory } = this.machine;
    if (!memory.blocks.isLive(blockOf(pointer))) throw badFree(memory, pointer, "new");
    memory.heap.release(blockOf(pointer));
  }

  explain(finding: Finding): Finding {
    const { kind, step, address = 0, related } = finding;
    if (kind !== "use-after-free" && kind !== "double-free" && kind !== "uninitialised-read") return finding;
    const own = this.selfAssignments.find(
      ({ cause, lastStep }) =>
        cause.step <= step &&
        (step <= lastStep ||
          (kind !== "uninitialised-read" && this.diedWithin(address, cause.step, lastStep))),
    );
    if (own)
      return {
        ...finding,
        message: `${finding.message} The \`${own.className}\` was assigned to itself, so \`operator=\` let go of what it was to copy.`,
        fix: "Start `operator=` with `if (this == &other) return *this;`, or make the copy before freeing anything.",
        related: [own.cause, ...related],
      };
    if (kind === "uninitialised-read") return finding;
    const [, sharing] = [...this.shared].findLast(([block]) => this.covers(block, address)) ?? [];
    if (!sharing) return finding;
    const { className, from, to, special } = sharing.copy;
    const missing = special.endsWith("Assign") ? "`operator=`" : "copy constructor";
    const story = sharing.growth
      ? `A vector ${sharing.growth}, so it copied its elements to a larger block and destroyed the old ones. \`${className}\` has no ${missing}, so old and new both pointed to it.`
      : `\`${className}\` has no ${missing}, so ${from} was ${VERBS[special]} ${to} member by member, and both pointed to it.`;
    // A container cannot hold references.
    const otherwise = to === INTO_CONTAINER ? "" : " If no copy was meant, use a reference.";
    return {
      ...finding,
      title: "Two owners",
      message: `${finding.message} ${story}`,
      fix: `Give \`${className}\` a copy constructor and an \`operator=\` that copy what it owns: the rule of three.${otherwise}`,
      related: [sharing.cause, ...related],
    };
  }

  private covers(block: number, address: number): boolean {
    const { blocks } = this.machine.memory;
    const offset = address - blocks.get(block, "base");
    return offset >= 0 && offset < Math.max(blocks.get(block, "size"), 1) && !blocks.isLive(block);
  }

  private diedWithin(address: number, first: number, last: number): boolean {
    const { blocks } = this.machine.memory;
    const died = blocks.get(
      blocks.covering(address, (kind) => kind === BlockKind.heap),
      "died",
    );
    return first <= died && died <= last;
  }

  private watchAssignment(lowered: UserFunction, className: string): void {
    const { recorder } = this.machine;
    const isSelf = (args: unknown[]) => args[0] === args.at(-1);
    this.machine.entryOf(lowered).watcher = {
      onEnter: (args) =>
        void (
          isSelf(args) &&
          this.selfAssignments.push({
            className,
            cause: { ...recorder.causes.at(recorder.step, "Assigned to itself"), line: recorder.line() },
            lastStep: Infinity,
          })
        ),
      onReturn: (args) => {
        const open = isSelf(args) && this.selfAssignments.findLast(({ lastStep }) => lastStep === Infinity);
        if (open) open.lastStep = recorder.step - 1;
      },
    };
  }
}
