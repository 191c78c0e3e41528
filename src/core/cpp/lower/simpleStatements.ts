import { ASSIGNMENT } from "../../language/parse/expressions.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { declaration } from "../declare/declarations.ts";
import { requireName } from "../declare/lookup.ts";
import { expression } from "../express/expressions.ts";
import { nothing } from "../express/terms.ts";
import { effectOf } from "../express/values.ts";
import { step } from "./steps.ts";
import type { Expression } from "../parse/ast.ts";
import { expression as parseExpression } from "../parse/expressions.ts";
import { name } from "../parse/names.ts";
import type { Parser } from "../parse/parser.ts";
import { declarator, specifiers, startsType } from "../parse/types.ts";

// The statements that hold no others, and so can also open an `if` or a `for`: declarations and expressions.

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
