import { unsequencedWrites } from "../../language/check/express/unsequenced.ts";
import { attachCondition } from "../../language/check/lower/conditions.ts";
import type { Evaluation, Label, Term } from "../../language/check/program.ts";
import type { Span } from "../../language/sourceError.ts";
import type { Site } from "../../trace/recording.ts";
import type { Compiler } from "../compiler.ts";
import type { Expression } from "../parse/ast.ts";

// Turns full expressions into instructions.

export interface StepOptions {
  /** It is only part of a statement, and makes no step. */
  isSilent?: boolean;
  kind?: Site["kind"];
  target?: string;
}

export function evaluation(
  c: Compiler,
  kind: Site["kind"],
  span: Span,
  term: Term,
  target?: string,
): Evaluation {
  const site = c.site(kind, span, target);
  if (c.condition && !c.isSilent)
    attachCondition(c, site, c.condition, (node) => operandsOf(c, node as Expression));
  c.condition = undefined;
  c.values.clear();
  const warnings = c.isSilent ? [] : unsequencedWrites(term, "C++");
  return { site, term, temporaries: c.temporaries.splice(0), warnings, isSilent: c.isSilent };
}

function operandsOf(c: Compiler, node: Expression) {
  if (!c.plainOperators.has(node)) return undefined;
  if (node.kind === "binary") return { operator: node.operator, operands: [node.left, node.right] };
  return node.kind === "unary" ? { operator: node.operator, operands: [node.operand] } : undefined;
}

export function step(
  c: Compiler,
  span: Span,
  term: Term,
  { isSilent = false, kind = "statement", target }: StepOptions = {},
): void {
  const checked = evaluation(c, kind, span, term, target);
  c.emit({
    kind: "evaluate",
    ...checked,
    isSilent: isSilent || checked.isSilent,
    declares: c.declared.splice(0),
  });
}

/** Returns where the run goes on if the term is 0. */
export function test(c: Compiler, span: Span, term: Term, isSilent = false): Label {
  const checked = evaluation(c, "test", span, term);
  const ifFalse = c.label();
  c.emit({ kind: "test", ifFalse, ...checked, isSilent: isSilent || checked.isSilent });
  return ifFalse;
}

export function emitReturn(c: Compiler, span: Span, term: Term, hasValue: boolean): void {
  c.emit({ kind: "return", hasValue, ...evaluation(c, "return", span, term) });
}
