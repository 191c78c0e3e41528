import type { Label, SwitchCase, Term } from "../../language/check/program.ts";
import { cast, constant, sequence } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { LONG } from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { derive, resolveBase } from "../declare/typeSyntax.ts";
import { defineLocal, givenAt } from "../declare/variables.ts";
import { constantExpression } from "../express/constants.ts";
import { promotedType } from "../express/calls/conversions.ts";
import { expression } from "../express/expressions.ts";
import { converted, truthOf } from "../express/initialise/initialisation.ts";
import { variableOperand } from "../express/meanings.ts";
import { mismatch, valueOf } from "../express/values.ts";
import { block, substatement, withTargets } from "./blocks.ts";
import { simpleStatement, startsDeclaration } from "./simpleStatements.ts";
import type { Operand } from "../model/operands.ts";
import { Scope } from "../model/scope.ts";
import * as T from "../model/types.ts";
import { conditional, expression as parseExpression } from "../parse/expressions.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers } from "../parse/types.ts";
import { evaluation, test } from "./steps.ts";

// `if` and `switch`, and the conditions that they share with loops.

/** An expression, or a variable with its first value. */
function condition(
  c: Compiler,
  parser: Parser,
  toTerm: (operand: Operand) => Term,
): { term: Term; span: Span } {
  const { token: first } = parser;
  const declares =
    startsDeclaration(c, parser) &&
    parser.lookAhead(
      () => (specifiers(parser), declarator(parser, "variable"), parser.at("=") || parser.at("{")),
    );
  if (!declares) {
    const node = parseExpression(parser);
    const term = toTerm(expression(c, node));
    c.condition = node;
    return { term, span: node };
  }
  const read = specifiers(parser);
  const item = declarator(parser, "variable");
  const type = derive(c, resolveBase(c, read), item.derivations, item);
  const { term, info } = defineLocal(c, { first, specifiers: read, declarator: item, type }, () =>
    givenAt(c, parser),
  );
  return { term: sequence([term, toTerm(variableOperand(c, info, item))]), span: parser.spanFrom(first) };
}

export function testCondition(c: Compiler, parser: Parser): Label {
  const { term, span } = condition(c, parser, (operand) => truthOf(c, operand));
  return test(c, span, term);
}

/** The `(` of an `if` or a `switch`, and the statement that may follow it. */
function opening(c: Compiler, parser: Parser): void {
  parser.expect("(");
  const hasStatement = parser.lookAhead(() => {
    while (!parser.at(";") && !parser.at(")")) parser.skip();
    return parser.at(";");
  });
  if (hasStatement) simpleStatement(c, parser);
}

/** A chain of `else if` is read in a loop, so that a long one does not nest. */
export function ifStatement(c: Compiler, parser: Parser): void {
  if (parser.at("constexpr", 1)) return constantIf(c, parser);
  block(c, parser, () => {
    const end = c.label();
    let hasElse: boolean;
    do {
      const first = parser.next();
      opening(c, parser);
      const next = testCondition(c, parser);
      parser.expect(")");
      substatement(c, parser);
      hasElse = parser.accept("else");
      if (hasElse) c.jump(first, end);
      c.place(next);
      c.note = undefined;
      if (c.scope.names.size > 0) c.scope = new Scope("block", c.scope);
    } while (hasElse && parser.at("if") && !parser.at("constexpr", 1));
    if (hasElse) substatement(c, parser);
    if (c.body.newest !== end.scope) c.jump(parser.previous, end);
    c.place(end);
    c.body.newest = end.scope;
  });
}

/** The branch that is not taken is not even checked. */
function constantIf(c: Compiler, parser: Parser): void {
  parser.moveTo(parser.position + 2);
  parser.expect("(");
  const holds = constantExpression(c, parseExpression(parser), T.BOOL, true).value !== 0;
  parser.expect(")");
  const branch = (isTaken: boolean) => (isTaken ? substatement(c, parser) : skipStatement(parser));
  branch(holds);
  if (parser.accept("else")) branch(!holds);
}

function skipStatement(parser: Parser): void {
  const { text } = parser.token;
  if (text === "{") return parser.skip();
  if (/^(if|for|while|switch|do|try|catch)$/.test(text)) {
    parser.next();
    parser.accept("constexpr");
    if (parser.at("(")) parser.skip();
    parser.nested(() => skipStatement(parser));
    const goesOn = text === "if" ? parser.accept("else") : text === "do" || parser.at("catch");
    return goesOn ? parser.nested(() => skipStatement(parser)) : undefined;
  }
  while (!parser.accept(";")) parser.skip();
}

export function switchStatement(c: Compiler, parser: Parser): void {
  const first = parser.next();
  block(c, parser, () => {
    opening(c, parser);
    const { term } = condition(c, parser, (given) => {
      const operand = given.type.kind === "class" ? converted(c, given, T.INT) : given;
      if (!T.isIntegral(operand.type) && operand.type.kind !== "enum")
        throw mismatch(c, operand, "an integer");
      return cast(valueOf(c, operand), T.storedAs(promotedType(operand.type)));
    });
    c.condition = undefined;
    parser.expect(")");
    const checked = evaluation(c, "statement", parser.spanFrom(first), term);
    const breakTo = c.label();
    const cases: SwitchCase[] = [];
    const instruction = { kind: "switch" as const, cases, otherwise: breakTo, ...checked };
    const selection = { type: term.type, cases, otherwise: breakTo };
    c.emit(instruction);
    withTargets(c, parser, { breakTo, selection });
    instruction.otherwise = selection.otherwise;
    c.place(breakTo);
  });
}

function refuseSkipped(c: Compiler, label: Span): void {
  const skipped = [...c.scope.names.values()].flat().find((each) => each.kind === "variable" && each.isSetUp);
  if (skipped?.kind === "variable" && c.body.selection)
    throw new SourceError(
      `A jump to this label would skip the first value of \`${skipped.name}\`. Put braces around the case that declares it.`,
      label,
    );
}

export function caseLabel(c: Compiler, parser: Parser): void {
  do {
    const first = parser.next();
    refuseSkipped(c, first);
    const bounds = first.text === "case" ? [conditional(parser)] : [];
    if (parser.accept("...")) bounds.push(conditional(parser));
    parser.expect(":");
    const values = bounds.map((bound) => constant(constantExpression(c, bound, T.LONG, true).value, LONG));
    const valuesIn = (type: Term["type"]) =>
      [values[0], values[1] ?? values[0]]
        .map((value) => cast(value, type))
        .map((term) => (term.kind === "constant" ? term.value : 0));
    c.addCase(first, bounds.length > 0 ? valuesIn : undefined);
  } while (parser.at("case") || parser.at("default"));
  if (!parser.at("}")) c.reenter.statement(c, parser);
}
