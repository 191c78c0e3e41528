import { constant } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { byArguments } from "../declare/lookup.ts";
import { derive, resolveBase } from "../declare/typeSyntax.ts";
import { defineLocal } from "../declare/variables.ts";
import { callOperand } from "../express/calls/callees.ts";
import { expression } from "../express/expressions.ts";
import { asElementOf } from "../express/initialise/autos.ts";
import { variableOperand } from "../express/meanings.ts";
import { elementCount } from "../express/objects/elements.ts";
import { truthOf } from "../express/initialise/initialisation.ts";
import { memberNamed } from "../express/members.ts";
import { binaryOperator, unaryOperator } from "../express/operators/operators.ts";
import { effectOf } from "../express/values.ts";
import { block, withTargets } from "./blocks.ts";
import { expressionStep, simpleStatement, startsDeclaration } from "./simpleStatements.ts";
import { isCallable } from "../model/entities.ts";
import { type Operand, scalar } from "../model/operands.ts";
import { describe } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import { expression as parseExpression } from "../parse/expressions.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers } from "../parse/types.ts";
import { testCondition } from "./branches.ts";
import { step, test } from "./steps.ts";

/** What the condition declares ends with each round. `update` reads the rest of the heading, and gives what to do then. */
function loop(c: Compiler, parser: Parser, first: Span, update: () => (() => void) | undefined): void {
  const { note } = c;
  const [top, breakTo] = [c.label(), c.label()];
  c.place(top);
  block(c, parser, () => {
    // A loop with no test still makes a step each round, or the step limit could not stop it.
    const exit = parser.at(";") ? test(c, first, constant(1)) : testCondition(c, parser);
    const finishRound = update();
    const continueTo = c.label();
    withTargets(c, parser, { breakTo, continueTo });
    c.place(continueTo);
    c.note = note;
    finishRound?.();
    c.jump(first, top);
    c.place(exit);
  });
  c.place(breakTo);
}

export function whileStatement(c: Compiler, parser: Parser): void {
  const first = parser.next();
  parser.expect("(");
  if (parser.at(";")) throw parser.expected("a value");
  loop(c, parser, first, () => void parser.expect(")"));
}

export function doStatement(c: Compiler, parser: Parser): void {
  const first = parser.next();
  const [top, continueTo, breakTo] = [c.label(), c.label(), c.label()];
  c.place(top);
  withTargets(c, parser, { breakTo, continueTo });
  c.place(continueTo);
  parser.expect("while");
  parser.expect("(");
  const exit = testCondition(c, parser);
  parser.expect(")");
  parser.expect(";");
  c.jump(first, top);
  c.place(exit);
  c.place(breakTo);
}

export function forStatement(c: Compiler, parser: Parser): void {
  const first = parser.next();
  parser.expect("(");
  block(c, parser, () => {
    if (
      startsDeclaration(c, parser) &&
      parser.lookAhead(() => (specifiers(parser), declarator(parser, "variable"), parser.at(":")))
    )
      return rangeLoop(c, parser, first);
    simpleStatement(c, parser);
    loop(c, parser, first, () => {
      parser.expect(";");
      const node = parser.at(")") ? undefined : parseExpression(parser);
      parser.expect(")");
      return node && (() => expressionStep(c, node, node));
    });
  });
}

/** Its step is the one that gives the variable its next value. */
function rangeLoop(c: Compiler, parser: Parser, first: Span): void {
  const read = specifiers(parser);
  const item = declarator(parser, "variable");
  parser.expect(":");
  const node = parseExpression(parser);
  parser.expect(")");
  const span = parser.spanFrom(first);
  const hidden = (type: T.Type, value: Operand, at: Span) => {
    const syntax = {
      first,
      specifiers: { ...at, words: new Set<string>() },
      declarator: { ...at, name: undefined, derivations: [], isPack: false },
      type,
    };
    const { term, info } = defineLocal(c, syntax, () => ({ style: "copy", args: [value] }));
    step(c, span, term, { isSilent: true });
    return () => variableOperand(c, info, { ...at });
  };
  const range = hidden(T.referenceTo(T.AUTO, true), expression(c, node), node);
  const position = hidden(T.AUTO, boundary(c, range(), "begin", span), span);
  const end = hidden(T.AUTO, boundary(c, range(), "end", span), span);
  const [top, continueTo, breakTo] = [c.label(), c.label(), c.label()];
  c.place(top);
  const exit = test(c, span, truthOf(c, binaryOperator(c, "!=", position(), end(), span)), true);
  block(c, parser, () => {
    const type = derive(c, resolveBase(c, read), item.derivations, item);
    const current = asElementOf(c, range().type, unaryOperator(c, "*", position(), span));
    step(
      c,
      span,
      defineLocal(c, { first, specifiers: read, declarator: item, type }, () => ({
        style: "copy",
        args: [current],
      })).term,
    );
    withTargets(c, parser, { breakTo, continueTo });
  });
  c.place(continueTo);
  step(c, span, effectOf(c, unaryOperator(c, "++", position(), span)), { isSilent: true });
  c.jump(first, top);
  c.place(exit);
  c.place(breakTo);
}

function boundary(c: Compiler, range: Operand, name: "begin" | "end", span: Span): Operand {
  const { type } = range;
  if (type.kind === "array") {
    requireComplete(type, range.span);
    const length = type.size ? elementCount(c, type, type.element) : constant(type.length ?? 0);
    return name === "begin" ? range : binaryOperator(c, "+", range, scalar(length, T.LONG, span), span);
  }
  const member = memberNamed(c, range, name, span);
  if (member) return callOperand(c, member, [], span);
  const candidates = byArguments(c, name, [type]).filter(isCallable);
  if (candidates.length > 0)
    return callOperand(c, { form: "overloads", name, candidates, type: T.UNRESOLVED, span }, [range], span);
  const reason =
    type.kind === "pointer"
      ? "a pointer does not know how many elements follow it"
      : `it has no \`${name}()\``;
  throw new SourceError(`This \`for\` cannot go over ${describe(type)}, because ${reason}.`, range.span);
}
