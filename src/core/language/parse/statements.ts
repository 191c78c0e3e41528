import type { Token } from "../preprocess/tokenize.ts";
import { SourceError, suggestion, unsupported } from "../sourceError.ts";
import type { Block, Expression, Statement } from "./ast.ts";
import { atSpecifier, type Cursor } from "./cursor.ts";
import { unknownType } from "./declarations.ts";
import { atUnknownType, atUntypedFunction, declaration } from "./definitions.ts";
import { conditional, expression } from "./expressions.ts";
import { STATEMENT_WORDS } from "./keywords.ts";

/** A caption after the last statement still has to be shown. */
export function trailingAnnotations({ token }: Cursor): Statement[] {
  const { annotations, line, column, start } = token;
  return annotations ? [{ kind: "empty", annotations, line, column, start, end: start }] : [];
}

export function statement(cursor: Cursor): Statement {
  const { annotations } = cursor.token;
  return { ...cursor.nested(() => bareStatement(cursor)), annotations };
}

// statement = block | if | loop | switch | label | jump | declaration | expression? ";"
function bareStatement(cursor: Cursor): Statement {
  const first = cursor.token;
  const ended = () => {
    cursor.endStatement();
    return cursor.spanFrom(first);
  };
  if (cursor.at("{")) return block(cursor);
  if (cursor.accept(";")) return { kind: "empty", ...cursor.spanFrom(first) };
  if (cursor.accept("if")) return ifStatement(cursor, first);
  if (cursor.accept("for")) return cursor.scoped(() => forLoop(cursor, first));
  if (cursor.accept("while"))
    return {
      kind: "loop",
      testsFirst: true,
      test: condition(cursor),
      body: body(cursor),
      ...cursor.spanFrom(first),
    };
  if (cursor.accept("do")) {
    const repeated = body(cursor);
    cursor.expect("while");
    return { kind: "loop", testsFirst: false, body: repeated, test: condition(cursor), ...ended() };
  }
  if (cursor.accept("switch"))
    return { kind: "switch", value: condition(cursor), body: body(cursor), ...cursor.spanFrom(first) };
  if (atLabel(cursor)) return label(cursor);
  if (cursor.accept("break")) return { kind: "break", ...ended() };
  if (cursor.accept("continue")) return { kind: "continue", ...ended() };
  if (cursor.at("goto") && cursor.at("*", 1)) throw unsupported("`goto` through a pointer", first);
  if (cursor.accept("goto")) return { kind: "goto", label: cursor.expectName(), ...ended() };
  if (cursor.accept("return")) {
    return {
      kind: "return",
      value: cursor.at(";") || cursor.isAtOptionalEnd ? undefined : expression(cursor),
      ...ended(),
    };
  }
  if (cursor.accept("_Static_assert"))
    return { kind: "staticAssert", test: staticAssertion(cursor), ...ended() };
  if (cursor.at("else"))
    throw new SourceError("This `else` has no `if`. Look for a stray `;` or missing braces above it.", first);
  if (atSpecifier(cursor) || atUntypedFunction(cursor)) return declaration(cursor);
  if (atUnknownType(cursor)) throw unknownType(cursor);
  const value = expression(cursor);
  if (!cursor.at(";") && !cursor.isAtOptionalEnd) refuseMisspeltKeyword(cursor, first);
  return { kind: "expression", expression: value, ...ended() };
}

/** `retrun 0;` and `whiel (p) {` would otherwise be told only that a `;` is missing. */
function refuseMisspeltKeyword(cursor: Cursor, first: Token): void {
  const nearest = cursor.isDeclared(first.text) ? "" : suggestion(first.text, STATEMENT_WORDS);
  if (nearest) throw new SourceError(`\`${first.text}\` is not declared.${nearest}`, first);
}

/** The statement that an `if` or a loop governs. A label belongs with the statement after it. */
function body(cursor: Cursor): Statement {
  if (!atLabel(cursor)) return statement(cursor);
  const first = cursor.token;
  const both = [statement(cursor), cursor.nested(() => body(cursor))];
  return { kind: "block", body: both, close: cursor.previous, ...cursor.spanFrom(first) };
}

// block = "{" statement* "}"
export function block(cursor: Cursor): Block {
  const first = cursor.expect("{");
  const statements: Statement[] = [];
  cursor.scoped(() => {
    while (!cursor.at("}")) {
      if (cursor.token.kind === "end") throw new SourceError("This `{` is never closed.", first);
      statements.push(statement(cursor));
    }
  });
  statements.push(...trailingAnnotations(cursor));
  return { kind: "block", body: statements, close: cursor.next(), ...cursor.spanFrom(first) };
}

function condition(cursor: Cursor): Expression {
  cursor.expect("(");
  const test = expression(cursor);
  cursor.expect(")");
  return test;
}

// if = "if" "(" expression ")" statement ("else" statement)?
function ifStatement(cursor: Cursor, first: Token): Statement {
  const branches = [];
  let otherwise: Statement | undefined;
  // A chain of `else if` is kept flat, so that its length does not count as nesting.
  for (;;) {
    branches.push({ test: condition(cursor), body: body(cursor) });
    if (!cursor.accept("else")) break;
    if (!cursor.token.annotations && cursor.accept("if")) continue;
    otherwise = body(cursor);
    break;
  }
  return { kind: "if", branches, otherwise, ...cursor.spanFrom(first) };
}

// for = "for" "(" (declaration | expression? ";") expression? ";" expression? ")" statement
function forLoop(cursor: Cursor, first: Token): Statement {
  cursor.expect("(");
  if (cursor.token.kind === "name" && !cursor.atName() && !atSpecifier(cursor))
    throw cursor.expected("a value");
  const init = statement(cursor);
  const test = cursor.at(";") ? undefined : expression(cursor);
  cursor.expect(";");
  const update = cursor.at(")") ? undefined : expression(cursor);
  cursor.expect(")");
  return {
    kind: "loop",
    testsFirst: true,
    init,
    test,
    update,
    body: body(cursor),
    ...cursor.spanFrom(first),
  };
}

function atLabel(cursor: Cursor): boolean {
  return cursor.at("case") || cursor.at("default") || (cursor.atName() && cursor.at(":", 1));
}

// label = ("case" conditional ("..." conditional)? | "default" | name) ":"
function label(cursor: Cursor): Statement {
  const name = cursor.next();
  const value = name.text === "case" ? conditional(cursor) : undefined;
  const upTo = value && cursor.accept("...") ? conditional(cursor) : undefined;
  cursor.expect(":");
  const span = cursor.spanFrom(name);
  return value || name.text === "default"
    ? { kind: "case", value, upTo, ...span }
    : { kind: "label", label: name, ...span };
}

function staticAssertion(cursor: Cursor): Expression {
  cursor.expect("(");
  const test = conditional(cursor);
  if (cursor.accept(",")) conditional(cursor);
  cursor.expect(")");
  return test;
}
