import { BOOL, CHAR, INT } from "../../memory/types.ts";
import { characterValue, literalBytes, numberLiteral } from "../../language/parse/literals.ts";
import { ASSIGNMENT } from "../../language/parse/expressions.ts";
import { type Span, unsupported } from "../../language/sourceError.ts";
import type { Capture, Expression, Initialiser, Lambda, Signature, TemplateArgument } from "./ast.ts";
import { CASTS } from "./keywords.ts";
import { name } from "./names.ts";
import { bracketed, type Parser, startsName, withExpansion } from "./parser.ts";
import { signature, simpleType, startsType, typeId, typeInBrackets } from "./types.ts";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %", ".* ->*"];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((each) => [each, index] as const)),
);
const PREFIX = /^([-+!~*&]|\+\+|--)$/;
const NO_PARAMETERS: Signature = {
  kind: "function",
  params: [],
  isVariadic: false,
  isConst: false,
  isNoexcept: false,
};

/** expression: assignment (`,` assignment)* */
export function expression(parser: Parser): Expression {
  let left = assignment(parser);
  while (parser.at(",") && !parser.at("...", 1)) {
    parser.next();
    parser.deepen();
    left = binaryOf(parser, ",", left, assignment(parser));
  }
  return left;
}

/** assignment: `throw` assignment? | list | conditional (`=` assignment)? */
export function assignment(parser: Parser): Expression {
  return parser.nested(() => {
    const { token: first } = parser;
    if (parser.at("{")) return list(parser);
    if (parser.accept("throw")) {
      const operand = /^[;:),]$/.test(parser.token.text) ? undefined : assignment(parser);
      return parser.spanned(first, { kind: "throw", operand });
    }
    const left = conditional(parser);
    return ASSIGNMENT.test(parser.token.text)
      ? binaryOf(parser, parser.next().text, left, assignment(parser))
      : left;
  });
}

/** conditional: binary (`?` expression `:` assignment)? */
export function conditional(parser: Parser): Expression {
  const test = binary(parser, 0);
  if (!parser.accept("?")) return test;
  const whenTrue = parser.at(":") ? test : parser.withAngles(false, () => expression(parser));
  parser.expect(":");
  const whenFalse = assignment(parser);
  return parser.spanned(test, { kind: "conditional", test, whenTrue, whenFalse });
}

function binaryOf(parser: Parser, operator: string, left: Expression, right: Expression): Expression {
  return parser.spanned(left, { kind: "binary", operator, left, right });
}

/** The binary operator that starts here, as its tokens. */
function operatorAt(parser: Parser): string[] {
  const [{ text }, next] = [parser.token, parser.peek(1)];
  if (text === ">" && parser.isInAngles) return [];
  return next.isSecondHalf || (next.text === "*" && (text === "." || text === "->"))
    ? [text, next.text]
    : [text];
}

function binary(parser: Parser, least: number): Expression {
  let left = unary(parser);
  for (;;) {
    const tokens = operatorAt(parser);
    const level = PRECEDENCE.get(tokens.join("")) ?? -1;
    if (level < least || parser.at("...", tokens.length)) return left;
    parser.moveTo(parser.position + tokens.length);
    parser.deepen();
    left = binaryOf(parser, tokens.join(""), left, binary(parser, level + 1));
  }
}

function unary(parser: Parser): Expression {
  const { token: first } = parser;
  const operand = () => parser.nested(() => unary(parser));
  if (PREFIX.test(first.text)) {
    parser.next();
    const inner = operand();
    return parser.spanned(first, { kind: "unary", operator: first.text, operand: inner });
  }
  if (parser.at("sizeof") && parser.at("...", 1)) {
    const { text } = parser.peek(3);
    parser.moveTo(parser.position + 2);
    parser.skip();
    return parser.spanned(first, { kind: "packSize", name: text });
  }
  if (first.text === "sizeof" || first.text === "alignof" || first.text === "noexcept") {
    parser.next();
    const of = typeInBrackets(parser) ?? operand();
    return parser.spanned(first, { kind: "query", property: first.text, of });
  }
  const isGlobal = parser.at("::") && (parser.at("new", 1) || parser.at("delete", 1)) && parser.accept("::");
  if (parser.accept("new")) return allocation(parser, first, isGlobal);
  if (parser.accept("delete")) {
    const isArray = parser.accept("[");
    if (isArray) parser.expect("]");
    const inner = operand();
    return parser.spanned(first, { kind: "delete", operand: inner, isArray, isGlobal });
  }
  const to = typeInBrackets(parser);
  if (!to) return postfix(parser);
  const isLiteral = parser.at("{");
  const inner = isLiteral ? list(parser) : operand();
  const cast: Expression = parser.spanned(first, { kind: "cast", style: "C", to, operand: inner });
  return isLiteral ? postfix(parser, cast) : cast;
}

/** `new` (`(` arguments `)`)? (type | `(` type `)`) initialiser? */
function allocation(parser: Parser, first: Span, isGlobal: boolean): Expression {
  let of = typeInBrackets(parser);
  const placement = !of && parser.accept("(") ? argumentsUpTo(parser, ")") : [];
  of ??= typeInBrackets(parser) ?? typeId(parser, "new");
  const given = directInitialiser(parser);
  return parser.spanned(first, { kind: "new", placement, of, initialiser: given, isGlobal });
}

export function directInitialiser(parser: Parser): Initialiser | undefined {
  if (parser.at("{")) return { style: "braces", args: [list(parser)] };
  return parser.accept("(") ? { style: "parens", args: argumentsUpTo(parser, ")") } : undefined;
}

export function initialiser(parser: Parser): Initialiser | undefined {
  return parser.accept("=") ? { style: "copy", args: [assignment(parser)] } : directInitialiser(parser);
}

function argumentsUpTo(parser: Parser, closer: string): Expression[] {
  return parser.list(closer, () => withExpansion(parser, assignment));
}

function list(parser: Parser): Expression {
  const first = parser.next();
  const designators: (string | undefined)[] = [];
  const items = parser.list("}", () => {
    designators.push(parser.accept(".") ? parser.expectName().text : undefined);
    if (designators.at(-1)) parser.accept("=");
    return withExpansion(parser, assignment);
  });
  return parser.spanned(first, { kind: "list", items, designators });
}

function postfix(parser: Parser, start = primary(parser)): Expression {
  let node = start;
  for (; ; parser.deepen()) {
    const { text } = parser.token;
    if (parser.accept("(")) {
      const args = argumentsUpTo(parser, ")");
      node = parser.spanned(node, { kind: "call", callee: node, args });
    } else if (parser.accept("[")) {
      const index = parser.withAngles(false, () => expression(parser));
      parser.expect("]");
      node = binaryOf(parser, "[]", node, index);
    } else if ((text === "." || text === "->") && !parser.at("*", 1)) {
      parser.next();
      const member = name(parser, "member");
      node = parser.spanned(node, { kind: "member", object: node, name: member, isArrow: text === "->" });
    } else if (parser.accept("++") || parser.accept("--")) {
      node = parser.spanned(node, { kind: "postfix", operator: text, operand: node });
    } else {
      return node;
    }
  }
}

function primary(parser: Parser): Expression {
  const { token: first } = parser;
  const { kind, text } = first;
  if (kind === "number" || kind === "character" || kind === "string") return literal(parser);
  if (parser.accept("true") || parser.accept("false"))
    return parser.spanned(first, { kind: "number", value: Number(text === "true"), type: BOOL });
  if (text === "nullptr" || text === "this") return parser.spanned(parser.next(), { kind: text });
  if (parser.at("(")) return parser.withAngles(false, () => inBrackets(parser));
  if (parser.at("[")) {
    const read = lambda(parser);
    return parser.spanned(first, { kind: "lambda", ...read });
  }
  if (parser.accept("typeid")) {
    const of: TemplateArgument = typeInBrackets(parser) ?? bracketed(parser);
    return parser.spanned(first, { kind: "query", property: "typeid", of });
  }
  if (CASTS.has(text)) {
    parser.next();
    parser.expect("<");
    const to = typeId(parser);
    parser.expect(">");
    const operand = bracketed(parser);
    return parser.spanned(first, { kind: "cast", style: text, to, operand });
  }
  if (startsType(parser)) {
    const of = simpleType(parser);
    const given = directInitialiser(parser);
    if (!given)
      throw parser.expected(`\`(\` after the type \`${parser.previous.text}\`, or a value in its place`);
    return parser.spanned(first, { kind: "construct", of, initialiser: given });
  }
  if (!startsName(parser) && !parser.at("decltype")) throw parser.expected("a value");
  if (/^(L|u|U|u8)$/.test(text) && /string|character/.test(parser.peek(1).kind))
    throw unsupported("wide characters", first);
  const named = name(parser);
  return parser.spanned(first, { kind: "name", name: named });
}

function literal(parser: Parser): Expression {
  const first = parser.next();
  if (first.kind === "number") {
    const [, text = first.text, unit] = /^([\d.]+)(h|min|[mun]?s)$/.exec(first.text) ?? [];
    const number: Expression = parser.spanned(first, {
      kind: "number",
      ...numberLiteral({ ...first, text }),
    });
    return unit ? withSuffix(`__number_${unit}`, number) : number;
  }
  if (first.kind === "character") {
    const type = literalBytes(first).length === 1 ? CHAR : INT;
    return parser.spanned(first, { kind: "number", value: characterValue(first), type });
  }
  let bytes = literalBytes(first);
  while (parser.token.kind === "string") bytes += literalBytes(parser.next());
  const suffix = parser.atName() && !parser.token.followsSpace ? parser.next() : undefined;
  if (suffix && !/^sv?$/.test(suffix.text))
    throw unsupported(`the suffix \`${suffix.text}\` on a literal`, suffix);
  const text: Expression = parser.spanned(first, { kind: "string", bytes });
  return suffix ? withSuffix(`__text_${suffix.text}`, text) : text;
}

/** A literal with one of the standard's suffixes is a call of a function in `literals.hpp`. */
function withSuffix(maker: string, value: Expression): Expression {
  const { line, column, start, end } = value;
  const span = { line, column, start, end };
  const parts = [{ text: "std" }, { text: maker }];
  const callee: Expression = { ...span, kind: "name", name: { ...span, parts, isGlobal: true } };
  return { ...span, kind: "call", callee, args: [value] };
}

/** `(` expression `)`, or a fold: `(... op x)`, `(x op ...)` or `(x op ... op y)`. */
function inBrackets(parser: Parser): Expression {
  const first = parser.next();
  if (parser.at("{")) throw unsupported("statements inside `({ … })` in C++", first, "Use a lambda.");
  const side = () => {
    const { position } = parser;
    return { pattern: expression(parser), words: parser.wordsFrom(position) };
  };
  const operator = () =>
    operatorAt(parser)
      .map(() => parser.next().text)
      .join("");
  const before = parser.at("...") ? undefined : side();
  if (before && parser.accept(")")) return { ...before.pattern, ...parser.spanFrom(first) };
  if (before && !parser.at("...", operatorAt(parser).length)) throw parser.expected("`)`");
  let sign = before ? operator() : "";
  parser.expect("...");
  if (!parser.at(")")) sign = operator();
  const after = parser.at(")") ? undefined : side();
  parser.expect(")");
  const isPack = (word: string) => parser.names.isPack(word);
  const isLeft = !before || (after?.words.some(isPack) ?? false);
  const [packed, seed] = isLeft ? [after, before] : [before, after];
  if (!packed) throw parser.expected("a pack");
  return parser.spanned(first, { kind: "fold", operator: sign, isLeft, ...packed, seed: seed?.pattern });
}

/** `[` captures `]` signature? body */
function lambda(parser: Parser): Lambda {
  parser.next();
  let mode: Lambda["mode"];
  const captures = parser.list("]", (): Capture[] => {
    const { token: first } = parser;
    if ((first.text === "=" || first.text === "&") && (parser.at(",", 1) || parser.at("]", 1)))
      return ((mode = first.text), parser.next(), []);
    if (parser.at("*")) return [{ ...first, name: "this", isReference: false, value: assignment(parser) }];
    const isReference = parser.accept("&");
    const { text } = parser.at("this") ? parser.next() : parser.expectName();
    if (parser.at("...")) throw unsupported("capturing a pack", first);
    const value = parser.accept("=") ? assignment(parser) : undefined;
    return [parser.spanned(first, { name: text, isReference, value })];
  });
  const { position } = parser;
  const read = parser.at("(") ? signature(parser) : NO_PARAMETERS;
  const isMutable = parser.wordsFrom(position).includes("mutable");
  const body = parser.bookmark;
  if (!parser.at("{")) throw parser.expected("`{`");
  parser.skip();
  return { mode, captures: captures.flat(), signature: read, isMutable, body, bodyEnd: parser.position };
}
