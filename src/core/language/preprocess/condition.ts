import { type IntType, LONG, ULONG, type Value } from "../../memory/types.ts";
import { binaryOperation, isComparison, isShift, toLong, unaryOperation } from "../arithmetic.ts";
import type { Expression } from "../parse/ast.ts";
import { conditional } from "../parse/expressions.ts";
import { cursorOver } from "../parse/parse.ts";
import { SourceError, unsupported } from "../sourceError.ts";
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
    if (token.text === "__has_include") throw unsupported("`__has_include`", token);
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
  const cursor = cursorOver([...expanded, { ...directive, kind: "end", text: "" }]);
  const expression = conditional(cursor);
  if (cursor.token.kind !== "end") throw cursor.expected("the end of the condition");
  return evaluate(expression) !== 0;
}

/** The preprocessor works in 64 bits, unsigned where an operand is. */
function typeOf(node: Expression): IntType {
  const either = (...operands: Expression[]) =>
    operands.some((each) => typeOf(each) === ULONG) ? ULONG : LONG;
  if (node.kind === "number") return node.type.kind === "int" && !node.type.signed ? ULONG : LONG;
  if (node.kind === "unary" && node.operator !== "!") return typeOf(node.operand);
  if (node.kind === "conditional") return either(node.whenTrue ?? node.test, node.whenFalse);
  if (node.kind !== "binary" || isComparison(node.operator) || ["&&", "||"].includes(node.operator))
    return LONG;
  return isShift(node.operator) ? typeOf(node.left) : either(node.left, node.right);
}

function evaluate(node: Expression): Value {
  if (node.kind === "number" && node.type.kind === "int") return node.value;
  if (node.kind === "conditional")
    return evaluate(evaluate(node.test) ? (node.whenTrue ?? node.test) : node.whenFalse);
  if (node.kind === "unary") return unaryOperation(node.operator, typeOf(node))(evaluate(node.operand));
  if (node.kind !== "binary")
    throw new SourceError("A condition of `#if` can hold only integers and macros.", node);
  const { operator } = node;
  const left = evaluate(node.left);
  if (operator === "&&") return Number(Boolean(left && evaluate(node.right)));
  if (operator === "||") return Number(Boolean(left || evaluate(node.right)));
  const type = isComparison(operator) ? typeOf({ ...node, operator: "-" }) : typeOf(node);
  const [first, second] = [left, evaluate(node.right)].map((each) => toLong(BigInt(each), type.signed));
  const refuse = () => new SourceError("This condition divides by zero.", node);
  return binaryOperation(operator, type, refuse)(first, second);
}
