import { INT, LONG, VOID } from "../../../memory/types.ts";
import { block, evaluation, step } from "./steps.ts";
import type { Expression, Name, Statement, StatementOf } from "../../parse/ast.ts";
import { SourceError, type Span } from "../../sourceError.ts";
import type { Context } from "../context.ts";
import { convert, initialise, integer, scalar, value } from "../express/conversions.ts";
import { declaration } from "../declare/declarations.ts";
import type { Body } from "./emitter.ts";
import { expression } from "../express/expressions.ts";
import { defineFunction } from "../declare/functions.ts";
import type { Label, Place, SwitchCase } from "../program.ts";
import { cast, constant, sequence } from "./terms.ts";
import { constantInteger } from "../declare/types.ts";

// Lowers statements. A statement's syntax goes in, and instructions are added to the function being checked, with
// labels and jumps for its control flow. Start at `bareStatement`, which has a case for each kind. `emitter.ts`
// holds the program as it grows, and `terms.ts` builds its terms.

export function statement(context: Context, node: Statement): void {
  context.annotated(node.annotations ?? [], () => bareStatement(context, node));
}

function bareStatement(context: Context, node: Statement): void {
  switch (node.kind) {
    case "empty":
      if (node.annotations?.some(({ kind }) => kind === "caption"))
        step(context, node, () => sequence([]), "end");
      return;
    case "expression":
      return expressionStatement(context, node.expression, node);
    case "declaration": {
      const effects = declaration(context, node);
      if (effects) step(context, node, () => sequence([...effects, cast(constant(0), VOID)]));
      return;
    }
    case "function":
      return defineFunction(context, node);
    case "block":
      return block(context, node.close, () => node.body.forEach((each) => statement(context, each)));
    case "if":
      return ifStatement(context, node);
    case "loop":
      return block(context, node.body.kind === "block" ? node.body.close : node, () => loop(context, node));
    case "switch":
      return switchStatement(context, node);
    case "case":
      return caseLabel(context, node);
    case "label":
    case "goto":
      return namedJump(context, node);
    case "break":
    case "continue": {
      const to = context.exitOf(node.kind, node);
      step(context, node, () => sequence([]));
      return context.jump(node, to);
    }
    case "return":
      return returnStatement(context, node);
    case "staticAssert":
      if (constantInteger(context, node.test) === 0)
        throw new SourceError(`\`${context.text(node.test)}\` does not hold.`, node);
  }
}

function expressionStatement(context: Context, node: Expression, span: Span): void {
  const changed = node.kind === "assignment" ? node.left : node.kind === "increment" && node.operand;
  const check = () => {
    const term = expression(context, node);
    if (
      node.kind !== "name" ||
      term.type.kind !== "pointer" ||
      term.type.target.kind !== "function" ||
      !context.environment.isLab
    )
      return term;
    throw new SourceError(`To call \`${node.text}\`, add brackets: \`${node.text}()\`.`, node);
  };
  step(context, span, check, "statement", changed ? context.text(changed) : undefined);
}

function branch(context: Context, node: Statement): void {
  block(context, node, () => statement(context, node));
}

function test(context: Context, node: Expression): Label {
  const checked = evaluation(context, "test", node, () => {
    const term = scalar(context, node);
    context.condition = node;
    return term;
  });
  const ifFalse = context.label();
  context.emit({ kind: "test", ifFalse, ...checked });
  return ifFalse;
}

function ifStatement(context: Context, { branches, otherwise }: StatementOf<"if">): void {
  const ends: Label[] = [];
  for (const each of branches) {
    const next = test(context, each.test);
    branch(context, each.body);
    if (otherwise || each !== branches.at(-1)) {
      const end = context.label();
      ends.push(end);
      context.jump(each.test, end);
    }
    context.place(next);
    context.note = undefined;
  }
  if (otherwise) branch(context, otherwise);
  for (const end of ends) context.place(end);
}

function within(context: Context, targets: Partial<Body>, node: Statement): void {
  const { breakTo, continueTo, selection } = context.body;
  Object.assign(context.body, targets);
  branch(context, node);
  Object.assign(context.body, { breakTo, continueTo, selection });
}

function loop(context: Context, node: StatementOf<"loop">): void {
  const heading = { ...node, end: node.start + "for".length };
  // A loop with no test still makes a step each round, or the step limit could not stop it.
  const condition = node.test ?? { ...heading, kind: "number", value: 1, type: INT };
  const { note } = context;
  if (node.init) statement(context, node.init);
  context.note = note;
  const [top, continueTo, breakTo] = [context.label(), context.label(), context.label()];
  context.place(top);
  let exit = node.testsFirst ? test(context, condition) : undefined;
  within(context, { breakTo, continueTo }, node.body);
  context.place(continueTo);
  context.note = note;
  if (node.update) expressionStatement(context, node.update, node.update);
  exit ??= test(context, condition);
  context.jump(heading, top);
  context.place(exit);
  context.place(breakTo);
}

function switchStatement(context: Context, node: StatementOf<"switch">): void {
  const checked = evaluation(context, "statement", { ...node, end: node.body.start }, () =>
    integer(context, node.value),
  );
  const breakTo = context.label();
  const cases: SwitchCase[] = [];
  const instruction = { kind: "switch" as const, cases, otherwise: breakTo, ...checked };
  const selection = { type: checked.term.type, cases, otherwise: breakTo };
  context.emit(instruction);
  within(context, { breakTo, selection }, node.body);
  instruction.otherwise = selection.otherwise;
  context.place(breakTo);
}

function caseLabel(context: Context, node: StatementOf<"case">): void {
  const { value: first, upTo } = node;
  if (!first) return context.addCase(node);
  context.addCase(node, (type) =>
    [first, upTo ?? first].map((bound) => {
      const term = cast(constant(constantInteger(context, bound), LONG), type);
      return term.kind === "constant" ? term.value : 0;
    }),
  );
}

function namedJump(context: Context, node: Statement & { label: Name }): void {
  if (node.kind !== "goto") return void context.namedLabel(node.label, node);
  const to = context.namedLabel(node.label);
  step(context, node, () => sequence([]));
  context.jump(node, to);
}

function returnStatement(context: Context, node: StatementOf<"return">): void {
  const { returns } = context.body.owner.type;
  let result: Place | undefined;
  const checked = evaluation(context, "return", node, () => {
    if (!node.value) return sequence([]);
    const term = value(context, node.value);
    if (returns.kind === "void") return cast(term, VOID);
    if (returns.kind !== "struct") return convert(context, term, returns, node.value);
    result = context.temporary(returns, node);
    return initialise(context, result, term, node.value);
  });
  context.emit({
    kind: "return",
    hasValue: node.value !== undefined && returns.kind !== "void",
    result,
    ...checked,
  });
}
