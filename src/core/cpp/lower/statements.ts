import { constant } from "../../language/check/lower/terms.ts";
import { ASSIGNMENT } from "../../language/parse/expressions.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { declaration } from "../declare/declarations.ts";
import { requireName } from "../declare/lookup.ts";
import { bounded } from "../effort.ts";
import { expression } from "../express/expressions.ts";
import { effectOf, nothing } from "../express/values.ts";
import { Scope } from "../model/scope.ts";
import type { Expression } from "../parse/ast.ts";
import { expression as parseExpression } from "../parse/expressions.ts";
import { name } from "../parse/names.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers, startsType } from "../parse/types.ts";
import { caseLabel, ifStatement, switchStatement } from "./branches.ts";
import { tryStatement } from "./handlers.ts";
import { doStatement, forStatement, whileStatement } from "./loops.ts";
import { returnStatement } from "./returns.ts";
import { step } from "./steps.ts";

// Reads statements and emits their instructions, in one pass. Each makes the steps that it would make in C.

const BY_KEYWORD = new Map<string, (c: Compiler, parser: Parser) => void>([
  ["{", compound],
  ["if", ifStatement],
  ["switch", switchStatement],
  ["case", caseLabel],
  ["default", caseLabel],
  ["while", whileStatement],
  ["do", doStatement],
  ["for", forStatement],
  ["try", tryStatement],
  ["break", jump],
  ["continue", jump],
  ["goto", jump],
  ["return", leave],
  ["using", declaration],
  ["namespace", declaration],
  ["static_assert", declaration],
]);

export function statement(c: Compiler, parser: Parser): void {
  const { token } = parser;
  const read = BY_KEYWORD.get(token.text) ?? (parser.atName() && parser.at(":", 1) ? label : simpleStatement);
  if (token.kind === "end") throw parser.expected("`}`");
  if (token.text === "else")
    throw new SourceError("This `else` follows no `if`. Look for a stray `;`, or for missing braces.", token);
  parser.nested(() =>
    c.isSilent
      ? read(c, parser)
      : bounded(token, () => c.annotated(token.annotations ?? [], () => read(c, parser))),
  );
}

/** Runs `read` in a scope of its own, whose variables end where it stops. */
export function block(c: Compiler, parser: Parser, read: () => void): void {
  const outside = c.label();
  parser.nested(() => c.inScope(new Scope("block", c.scope), read));
  c.endBlock(outside, parser.previous);
}

export function compound(c: Compiler, parser: Parser): void {
  parser.expect("{");
  block(c, parser, () => {
    while (!parser.accept("}")) statement(c, parser);
  });
}

export function substatement(c: Compiler, parser: Parser): void {
  block(c, parser, () => statement(c, parser));
}

/** What could be either, as `List(x);` could, is a declaration. */
export function startsDeclaration(c: Compiler, parser: Parser): boolean {
  const { token } = parser;
  if (!startsType(parser)) {
    if (!parser.atName() || (token.text.startsWith("__") && !parser.atName(1))) return false;
    // An unknown type is a better complaint than the syntax that follows it. A call may find its function later.
    const { position } = parser;
    const named = name(parser);
    if (!parser.at("(")) requireName(c, named);
    parser.moveTo(position);
    return false;
  }
  const { position } = parser;
  const { base } = specifiers(parser);
  const isSimple = base?.kind === "named" || base?.kind === "basic";
  const isDeclared =
    !isSimple ||
    (parser.at("(")
      ? parser.lookAhead(() => (declarator(parser, "variable"), /^[=;,:]$/.test(parser.token.text)))
      : !parser.at("{"));
  parser.moveTo(position);
  return isDeclared;
}

/** A declaration, an expression or nothing, with its `;`. */
export function simpleStatement(c: Compiler, parser: Parser): void {
  const { token: first } = parser;
  if (parser.accept(";"))
    return first.annotations?.some(({ kind }) => kind === "caption")
      ? step(c, first, nothing(), { kind: "end" })
      : undefined;
  if (startsDeclaration(c, parser)) return declaration(c, parser);
  const node = parseExpression(parser);
  parser.expect(";");
  expressionStep(c, node, parser.spanFrom(first));
}

export function expressionStep(c: Compiler, node: Expression, span: Span): void {
  const isAssignment = node.kind === "binary" && ASSIGNMENT.test(node.operator);
  const changed = isAssignment
    ? node.left
    : "operand" in node && "operator" in node && node.operator.length === 2 && node.operand;
  const operand = expression(c, node);
  if (operand.form === "overloads" && operand.object)
    throw new SourceError(`To call ${c.quote(node)}, add brackets: \`${c.text(node)}()\`.`, node);
  step(c, span, effectOf(c, operand), { target: changed ? c.text(changed) : undefined });
}

function label(c: Compiler, parser: Parser): void {
  const word = parser.next();
  parser.next();
  c.namedLabel(word, word);
  if (!parser.at("}")) statement(c, parser);
}

function jump(c: Compiler, parser: Parser): void {
  const first = parser.next();
  const to = first.text === "goto" ? c.namedLabel(parser.expectName()) : c.exitOf(first.text, first);
  parser.expect(";");
  const span = parser.spanFrom(first);
  step(c, span, constant(0));
  c.jump(span, to);
}

function leave(c: Compiler, parser: Parser): void {
  const first = parser.next();
  const node = parser.at(";") ? undefined : parseExpression(parser);
  parser.expect(";");
  returnStatement(c, node, parser.spanFrom(first));
}
