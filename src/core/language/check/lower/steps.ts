import type { Site } from "../../../trace/recording.ts";
import type { Context } from "../context.ts";
import { unsequencedWrites } from "../express/unsequenced.ts";
import { attachCondition } from "./conditions.ts";
import type { Evaluation, Term } from "../program.ts";
import type { Expression } from "../../parse/ast.ts";
import type { Span } from "../../sourceError.ts";

// Turns full expressions into instructions, each of which makes one step, and ends the variables of a block.

/** Checks one full expression. */
export function evaluation(
  context: Context,
  kind: Site["kind"],
  span: Span,
  check: () => Term,
  target?: string,
): Evaluation {
  const term = check();
  const site = context.site(kind, span, target);
  if (context.condition) attachCondition(context, site, context.condition, splitCondition);
  context.condition = undefined;
  context.values.clear();
  const warnings = [...context.warnings.splice(0), ...unsequencedWrites(term)];
  return { site, term, temporaries: context.temporaries.splice(0), warnings };
}

export function step(
  context: Context,
  span: Span,
  check: () => Term,
  kind: Site["kind"] = "statement",
  target?: string,
): void {
  context.emit({
    kind: "evaluate",
    ...evaluation(context, kind, span, check, target),
    declares: context.declared.splice(0),
  });
}

/** Runs `check` in a scope of its own, whose variables end at `close`. */
export function block(context: Context, close: Span, check: () => void): void {
  const outside = context.label();
  context.scoped(check);
  context.endBlock(outside, close);
}

function splitCondition(node: Expression) {
  if (node.kind === "binary") return { operator: node.operator, operands: [node.left, node.right] };
  return node.kind === "unary" ? { operator: node.operator, operands: [node.operand] } : undefined;
}
