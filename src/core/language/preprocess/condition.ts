import { LONG, type Value } from "../../memory/types.ts";
import { binaryOperation, unaryOperation } from "../arithmetic.ts";
import type { Expression } from "../parse/ast.ts";
import { Cursor } from "../parse/cursor.ts";
import { conditional } from "../parse/expressions.ts";
import { SourceError } from "../sourceError.ts";
import type { Macros } from "./macros.ts";
import type { Token } from "./tokenize.ts";

/** Evaluates the rest of an `#if` or `#elif` line. */
export function isConditionTrue(directive: Token, tokens: Token[], macros: Macros): boolean {
  const number = (token: Token, value: boolean): Token => ({
    ...token,
    kind: "number",
    text: value ? "1" : "0",
  });
  const resolved: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.text !== "defined") {
      resolved.push(token);
      continue;
    }
    const isBracketed = tokens[index + 1]?.text === "(";
    resolved.push(number(token, macros.has(tokens[index + (isBracketed ? 2 : 1)]?.text ?? "")));
    index += isBracketed ? 3 : 1;
  }
  const expanded = macros
    .expand(resolved)
    .map((token) => (token.kind === "name" ? number(token, token.text === "true") : token));
  const cursor = new Cursor([...expanded, { ...directive, kind: "end", text: "" }]);
  const expression = conditional(cursor);
  if (cursor.token.kind !== "end") throw cursor.expected("the end of the condition");
  return evaluate(expression) !== 0;
}

function evaluate(node: Expression): Value {
  if (node.kind === "number" && node.type.kind === "int") return node.value;
  if (node.kind === "conditional") return evaluate(evaluate(node.test) ? node.whenTrue : node.whenFalse);
  if (node.kind === "unary") return unaryOperation(node.operator, LONG)(evaluate(node.operand));
  if (node.kind !== "binary")
    throw new SourceError("A condition of `#if` can hold only integers and macros.", node);
  const left = evaluate(node.left);
  if (node.operator === "&&") return Number(Boolean(left && evaluate(node.right)));
  if (node.operator === "||") return Number(Boolean(left || evaluate(node.right)));
  const refuse = () => new SourceError("This condition divides by zero.", node);
  return binaryOperation(node.operator, LONG, refuse)(left, evaluate(node.right));
}
