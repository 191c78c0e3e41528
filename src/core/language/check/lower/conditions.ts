import { CHAR, type CType, isScalar } from "../../../memory/types.ts";
import { formatNumber } from "../../../memory/valueText.ts";
import { conditionOf, type ConditionSyntax, operandId } from "../../../trace/condition.ts";
import type { Span } from "../../sourceError.ts";
import type { Emitter } from "./emitter.ts";
import type { Term } from "../program.ts";

// Keeps the operands of a test, so that its step can show their values.

/** Gives a site the condition that was just checked, and has the run log the values of its operands. */
export function attachCondition<Node extends Span>(
  context: Emitter & { values: Map<Node, Term> },
  site: number,
  root: Node,
  split: ConditionSyntax<Node>["split"],
): void {
  const terms: Term[] = [];
  const isLetter = (node?: Node) => node !== undefined && /^'(\\.|[^'])+'$/.test(context.text(node));
  const condition = conditionOf<Node>(root, {
    split,
    operand(node, index, other) {
      const term = context.values.get(node);
      const text = context.text(node);
      if (!term || !isScalar(term.type)) return text;
      const otherType = other && context.values.get(other)?.type;
      if (term.kind === "constant") return isLetter(node) ? text : constantText(term, otherType);
      terms.push(term);
      if (term.type.kind === "pointer") return { index, text };
      // `getchar() != '\n'` compares an `int`, but a person reads a character.
      return { index, text, type: isLetter(other) && term.type.kind === "int" ? CHAR : term.type };
    },
  });
  if (!condition) return;
  context.recorder.sites[site].condition = condition;
  terms.forEach((term, index) => context.program.operands.set(term, operandId(site, index)));
}

/** A constant reads best in the type of what it is compared with: `NULL`, `nil` or an enumerator. */
function constantText({ value, type }: Term & { kind: "constant" }, other: CType = type): string {
  if (type.kind === "pointer" || other.kind === "pointer") return value === 0 ? "NULL" : "a pointer";
  const isNamed = other.kind === "int" && (other.enumerators !== undefined || other.role !== undefined);
  return formatNumber(value, isNamed ? other : type);
}
