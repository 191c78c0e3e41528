import { plural } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { INT, LONG, VOID } from "../../memory/types.ts";
import type { Site } from "../../trace/recording.ts";
import type { Expression, Name, Statement, StatementOf } from "../parse/ast.ts";
import { SourceError, type Span } from "../sourceError.ts";
import { captionsIn, noteIn } from "./annotations.ts";
import { attachCondition } from "./conditions.ts";
import type { Body, Context } from "./context.ts";
import { convert, initialise, integer, scalar, value } from "./conversions.ts";
import { declaration } from "./declarations.ts";
import { expression } from "./expressions.ts";
import { defineFunction } from "./functions.ts";
import type { Evaluation, Label, Place, SwitchCase, Term } from "./program.ts";
import { cast, constant, sequence } from "./terms.ts";
import { constantInteger } from "./types.ts";
import { unsequencedWrites } from "./unsequenced.ts";

export function statement(context: Context, node: Statement): void {
  const annotations = node.annotations ?? [];
  for (const caption of captionsIn(annotations)) {
    context.emit({ kind: "caption", caption: context.recorder.captions.push(caption) - 1 });
  }
  context.note = noteIn(annotations);
  const isQuestion = annotations.some(({ kind }) => kind === "predict");
  if (isQuestion) context.emit({ kind: "questionStart" });
  bareStatement(context, node);
  if (isQuestion) context.emit({ kind: "questionEnd" });
}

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
  if (context.condition) attachCondition(context, site, context.condition);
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
      const to = node.kind === "break" ? context.body.breakTo : context.body.continueTo;
      if (!to)
        throw new SourceError(
          `This \`${node.kind}\` is not inside a loop${node.kind === "break" ? " or a `switch`" : ""}.`,
          node,
        );
      step(context, node, () => sequence([]));
      return jump(context, node, to);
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

function label(context: Context): Label {
  return { scope: context.body.newest };
}

function place(context: Context, target: Label): void {
  context.emit({ kind: "label", label: target });
}

function jump(context: Context, span: Span, to: Label): void {
  context.emit({ kind: "jump", site: context.site("end", span), to });
}

/** Runs `check` in a scope of its own, whose variables end at `close`. */
export function block(context: Context, close: Span, check: () => void): void {
  const outside = label(context);
  context.scoped(check);
  if (context.body.newest === outside.scope) return;
  context.note = undefined;
  jump(context, { ...close, end: close.start + 1 }, outside);
  place(context, outside);
  context.body.newest = outside.scope;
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
  const ifFalse = label(context);
  context.emit({ kind: "test", ifFalse, ...checked });
  return ifFalse;
}

function ifStatement(context: Context, { branches, otherwise }: StatementOf<"if">): void {
  const ends: Label[] = [];
  for (const each of branches) {
    const next = test(context, each.test);
    branch(context, each.body);
    if (otherwise || each !== branches.at(-1)) {
      const end = label(context);
      ends.push(end);
      jump(context, each.test, end);
    }
    place(context, next);
    context.note = undefined;
  }
  if (otherwise) branch(context, otherwise);
  for (const end of ends) place(context, end);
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
  const [top, continueTo, breakTo] = [label(context), label(context), label(context)];
  place(context, top);
  let exit = node.testsFirst ? test(context, condition) : undefined;
  within(context, { breakTo, continueTo }, node.body);
  place(context, continueTo);
  context.note = note;
  if (node.update) expressionStatement(context, node.update, node.update);
  exit ??= test(context, condition);
  jump(context, heading, top);
  place(context, exit);
  place(context, breakTo);
}

function switchStatement(context: Context, node: StatementOf<"switch">): void {
  const checked = evaluation(context, "statement", { ...node, end: node.body.start }, () =>
    integer(context, node.value),
  );
  const breakTo = label(context);
  const cases: SwitchCase[] = [];
  const instruction = { kind: "switch" as const, cases, otherwise: breakTo, ...checked };
  const selection = { type: checked.term.type, cases, otherwise: breakTo };
  context.emit(instruction);
  within(context, { breakTo, selection }, node.body);
  instruction.otherwise = selection.otherwise;
  place(context, breakTo);
}

function caseLabel(context: Context, node: StatementOf<"case">): void {
  const { selection } = context.body;
  if (!selection) throw new SourceError("This label is not inside a `switch`.", node);
  const target = label(context);
  place(context, target);
  if (!node.value) {
    selection.otherwise = target;
    return;
  }
  const [from, to] = [node.value, node.upTo ?? node.value].map((bound) => {
    const term = cast(constant(constantInteger(context, bound), LONG), selection.type);
    return term.kind === "constant" ? term.value : 0;
  });
  if (selection.cases.length >= LIMITS.cases)
    throw new SourceError(`A \`switch\` can have at most ${plural(LIMITS.cases, "case")}.`, node);
  if (selection.cases.some((other) => other.from <= to && from <= other.to)) {
    throw new SourceError(`This \`switch\` already has a case for ${from}.`, node);
  }
  selection.cases.push({ from, to, label: target });
}

function namedJump(context: Context, node: Statement & { label: Name }): void {
  const { labels, newest } = context.body;
  const named = labels.get(node.label.text) ?? { label: label(context), isPlaced: false, use: node.label };
  labels.set(node.label.text, named);
  if (node.kind === "goto") {
    step(context, node, () => sequence([]));
    return jump(context, node, named.label);
  }
  if (named.isPlaced) throw new SourceError(`There is already a label \`${node.label.text}\`.`, node);
  named.isPlaced = true;
  named.label.scope = newest;
  place(context, named.label);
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
