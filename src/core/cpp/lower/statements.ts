import { constant } from "../../language/check/lower/terms.ts";
import { SourceError } from "../../language/sourceError.ts";
import type { Compiler } from "../compiler.ts";
import { declaration } from "../declare/declarations.ts";
import { bounded } from "../effort.ts";
import { compound } from "./blocks.ts";
import { simpleStatement } from "./simpleStatements.ts";
import { expression as parseExpression } from "../parse/expressions.ts";
import type { Parser } from "../parse/parser.ts";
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
