import { INT } from "../../memory/types.ts";
import { SourceError, type Span, unsupported } from "../sourceError.ts";
import type { Expression, TypeName } from "./ast.ts";
import { atSpecifier, type Cursor } from "./cursor.ts";
import { unsupportedFeature } from "./keywords.ts";
import { characterValue, literalBytes, numberLiteral } from "./literals.ts";

const LOOSEST_FIRST = ["||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(
  LOOSEST_FIRST.flatMap((level, rank) => level.split(" ").map((operator) => [operator, rank])),
);
export const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;

// expression = assignment ("," assignment)*
export function expression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const first = cursor.token;
    let left = assignment(cursor);
    while (cursor.accept(",")) {
      cursor.deepen();
      left = { kind: "comma", left, right: assignment(cursor), ...cursor.spanFrom(first) };
    }
    return left;
  });
}

// assignment = conditional (assignment-operator assignment)?
export function assignment(cursor: Cursor): Expression {
  const first = cursor.token;
  const left = conditional(cursor);
  if (!ASSIGNMENT.test(cursor.token.text)) return left;
  const operator = cursor.next().text;
  const right = cursor.nested(() => assignment(cursor));
  return { kind: "assignment", operator, left, right, ...cursor.spanFrom(first) };
}

// conditional = binary ("?" expression? ":" conditional)?
export function conditional(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const first = cursor.token;
    const test = binary(cursor, 0);
    if (!cursor.accept("?")) return test;
    const whenTrue = cursor.at(":") ? undefined : expression(cursor);
    cursor.expect(":");
    return { kind: "conditional", test, whenTrue, whenFalse: conditional(cursor), ...cursor.spanFrom(first) };
  });
}

// binary = unary (binary-operator unary)*
function binary(cursor: Cursor, loosest: number): Expression {
  const first = cursor.token;
  let left = unary(cursor);
  for (;;) {
    const rank = PRECEDENCE.get(cursor.token.text) ?? -1;
    if (rank < loosest || startsNextStatement(cursor)) return left;
    cursor.deepen();
    const operator = cursor.next().text;
    const right = cursor.nested(() => binary(cursor, rank + 1));
    left = { kind: "binary", operator, left, right, ...cursor.spanFrom(first) };
  }
}

// unary = ("+" | "-" | "!" | "~" | "&" | "*" | "++" | "--") unary | measure | cast | allocation | postfix
function unary(cursor: Cursor): Expression {
  const first = cursor.token;
  const operator = first.text;
  const operand = () => {
    cursor.next();
    return { operand: cursor.nested(() => unary(cursor)), ...cursor.spanFrom(first) };
  };
  if (["+", "-", "!", "~"].includes(operator)) return { kind: "unary", operator, ...operand() };
  if (operator === "&") return { kind: "addressOf", ...operand() };
  if (operator === "*") return { kind: "dereference", ...operand() };
  if (operator === "++" || operator === "--")
    return { kind: "increment", operator, isPostfix: false, ...operand() };
  if (operator === "&&" && cursor.previous.text === "=") throw unsupported("the addresses of labels", first);
  if (operator === "sizeof" || operator === "_Alignof") return measure(cursor);
  if (operator === "(" && atSpecifier(cursor, 1)) return cast(cursor);
  if (cursor.dialect.hasNewAndDelete) {
    if (operator === "new" && cursor.atName(1)) return allocation(cursor);
    if (operator === "delete" && (cursor.atName(1) || cursor.at("(", 1) || cursor.at("*", 1)))
      return { kind: "delete", ...operand() };
  }
  return postfix(cursor, primary(cursor), first);
}

// measure = ("sizeof" | "_Alignof") ("(" type-name ")" compound? | unary)
function measure(cursor: Cursor): Expression {
  const first = cursor.next();
  const property = first.text === "sizeof" ? "size" : "align";
  const open = cursor.token;
  const type = cursor.at("(") && atSpecifier(cursor, 1) ? bracketedType(cursor) : undefined;
  const of =
    type && cursor.at("{") ? compound(cursor, type, open) : (type ?? cursor.nested(() => unary(cursor)));
  return { kind: "measure", property, of, ...cursor.spanFrom(first) };
}

// cast = "(" type-name ")" (compound | unary)
function cast(cursor: Cursor): Expression {
  const first = cursor.token;
  const type = bracketedType(cursor);
  if (!cursor.at("{"))
    return { kind: "cast", to: type, operand: cursor.nested(() => unary(cursor)), ...cursor.spanFrom(first) };
  return compound(cursor, type, first);
}

// compound = initialiser-list postfix-operator*
function compound(cursor: Cursor, of: TypeName, first: Span): Expression {
  return postfix(
    cursor,
    { kind: "compound", of, initialiser: cursor.reenter.initialiserList(cursor), ...cursor.spanFrom(first) },
    first,
  );
}

function bracketedType(cursor: Cursor) {
  cursor.expect("(");
  const type = cursor.reenter.typeName(cursor);
  cursor.expect(")");
  return type;
}

// allocation = "new" name ("(" arguments)?
function allocation(cursor: Cursor): Expression {
  const first = cursor.next();
  const of = cursor.expectName();
  return { kind: "new", of, args: cursor.accept("(") ? argumentList(cursor) : [], ...cursor.spanFrom(first) };
}

// postfix = primary ("[" expression "]" | "(" arguments | ("." | "->") name | "++" | "--")*
function postfix(cursor: Cursor, primaryNode: Expression, first: Span): Expression {
  let node = primaryNode;
  while (["[", "(", ".", "->", "++", "--"].includes(cursor.token.text) && !startsNextStatement(cursor)) {
    cursor.deepen();
    const operator = cursor.next().text;
    if (operator === "[") {
      const index = expression(cursor);
      cursor.expect("]");
      node = { kind: "index", array: node, index, ...cursor.spanFrom(first) };
    } else if (operator === "(") {
      node = { kind: "call", callee: node, args: argumentList(cursor), ...cursor.spanFrom(first) };
    } else if (operator === "." || operator === "->") {
      node = {
        kind: "member",
        object: node,
        member: cursor.expectName(),
        isArrow: operator === "->",
        ...cursor.spanFrom(first),
      };
    } else {
      node = { kind: "increment", operator, isPostfix: true, operand: node, ...cursor.spanFrom(first) };
    }
  }
  return node;
}

// arguments = (assignment ("," assignment)*)? ")"
function argumentList(cursor: Cursor): Expression[] {
  const args: Expression[] = [];
  if (cursor.accept(")")) return args;
  do args.push(assignment(cursor));
  while (cursor.accept(","));
  cursor.expect(")");
  return args;
}

// primary = number | character | string+ | generic | name | "(" (block | expression) ")"
function primary(cursor: Cursor): Expression {
  const first = cursor.token;
  if (first.kind === "number")
    return { kind: "number", ...numberLiteral(cursor.next()), ...cursor.spanFrom(first) };
  if (first.kind === "character")
    return { kind: "number", value: characterValue(cursor.next()), type: INT, ...cursor.spanFrom(first) };
  if (first.kind === "string") {
    let bytes = "";
    while (cursor.token.kind === "string") bytes += literalBytes(cursor.next());
    return { kind: "string", bytes, ...cursor.spanFrom(first) };
  }
  if (cursor.at("_Generic")) return generic(cursor);
  if (cursor.atName()) {
    refuseForeignSyntax(cursor);
    return { kind: "name", ...cursor.expectName() };
  }
  if (!cursor.accept("(")) throw cursor.expected("a value");
  const inner: Expression = cursor.at("{")
    ? {
        kind: "statements",
        body: cursor.nested(() => cursor.reenter.block(cursor)).body,
        ...cursor.spanFrom(first),
      }
    : expression(cursor);
  cursor.expect(")");
  return inner;
}

// generic = "_Generic" "(" assignment ("," (type-name | "default") ":" assignment)+ ")"
function generic(cursor: Cursor): Expression {
  const first = cursor.next();
  cursor.expect("(");
  const control = assignment(cursor);
  const choices = [];
  while (cursor.accept(",")) {
    const type = cursor.accept("default") ? undefined : cursor.reenter.typeName(cursor);
    cursor.expect(":");
    choices.push({ type, value: assignment(cursor) });
  }
  cursor.expect(")");
  return { kind: "generic", control, choices, ...cursor.spanFrom(first) };
}

/** Such names are fine as variables, so they are refused only where C could not go on. */
function refuseForeignSyntax(cursor: Cursor): void {
  const { token } = cursor;
  const after = cursor.peek(1);
  if (/^(L|u8?|U)$/.test(token.text) && /^["']/.test(after.text)) throw unsupported("wide characters", token);
  if (after.text === "::") throw unsupported("C++ (`::`)", token);
  const feature = unsupportedFeature(token.text);
  const isTemplate = token.text === "template" && after.text === "<";
  const isStuck =
    after.line === token.line &&
    (after.kind === "name" ||
      /^_(?!_builtin_)/.test(token.text) ||
      (token.text.startsWith("_") && atSpecifier(cursor, 2)) ||
      isTemplate);
  if (feature && isStuck) throw unsupported(feature, token);
  if (token.text === "va_arg" && atSpecifier(cursor, 4))
    throw new SourceError("`va_arg` needs `#include <stdarg.h>`.", token);
}

/** Where `;` is optional, a line such as `*p = 1` or `++i` does not continue the line before it. */
function startsNextStatement(cursor: Cursor): boolean {
  if (!cursor.isAtOptionalEnd) return false;
  const { text, line } = cursor.token;
  if (text === "++" || text === "--") return true;
  if (text !== "*" && !(text === "(" && cursor.at("*", 1))) return false;
  for (
    let ahead = 1;
    cursor.peek(ahead).line === line && cursor.peek(ahead).kind !== "end" && !cursor.at(";", ahead);
    ahead++
  ) {
    if (ASSIGNMENT.test(cursor.peek(ahead).text) || cursor.at("++", ahead) || cursor.at("--", ahead))
      return true;
  }
  return false;
}
