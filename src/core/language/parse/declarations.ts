import { INT } from "../../memory/types.ts";
import type { Attribute } from "../preprocess/tokenize.ts";
import { SourceError, suggestion, unsupported } from "../sourceError.ts";
import type {
  Attributes,
  BaseType,
  Declaration,
  Declarator,
  Derivation,
  Designator,
  Expression,
  Initialiser,
  InitialiserList,
  Specifiers,
  TypeName,
} from "./ast.ts";
import { atSpecifier, Cursor } from "./cursor.ts";
import { assignment, conditional, expression } from "./expressions.ts";
import {
  BASIC_TYPE_WORDS,
  QUALIFIERS,
  SPECIFIER_WORDS,
  STATEMENT_WORDS,
  STORAGE_WORDS,
  unsupportedFeature,
} from "./keywords.ts";

// The parts of a declaration: specifiers, declarators, type names and initialisers. `definitions.ts` joins them.

/** What `aligned` means without a number. */
const GREATEST_ALIGNMENT = 16;

export function unknownType(cursor: Cursor): SourceError {
  const { token } = cursor;
  const feature = unsupportedFeature(token.text);
  if (feature) return unsupported(feature, token);
  const nearest = suggestion(token.text, [...cursor.typeNames(), ...SPECIFIER_WORDS, ...STATEMENT_WORDS]);
  const advice = nearest || ` A struct's tag needs \`struct\` before it, unless a \`typedef\` names it.`;
  return new SourceError(`\`${token.text}\` is not a type.${advice}`, token);
}

// specifiers = (storage | qualifier | basic-type | struct | enum | typedef-name)*
export function specifiers(cursor: Cursor): Specifiers {
  const first = cursor.token;
  const words: string[] = [];
  let base: BaseType | undefined;
  let storage: Specifiers["storage"];
  let isConst = false;
  let isInline = false;
  let alignment: Expression | undefined;
  while (atSpecifier(cursor)) {
    const { text } = cursor.token;
    const hasType = base !== undefined || words.length > 0;
    if (hasType && !SPECIFIER_WORDS.has(text)) break;
    if (text === "_Alignas") alignment = cursor.nested(() => alignmentOf(cursor));
    else if (base && !QUALIFIERS.has(text) && !STORAGE_WORDS.has(text)) throw cursor.expected("`;`");
    else if (text === "typeof") base = { kind: "typeof", of: operandOf(cursor), ...cursor.spanFrom(first) };
    else if (text === "struct" || text === "union") base = cursor.nested(() => struct(cursor));
    else if (text === "enum") base = cursor.nested(() => enumeration(cursor));
    else if (BASIC_TYPE_WORDS.has(text)) words.push(cursor.next().text);
    else if (STORAGE_WORDS.has(text)) storage = cursor.next().text as Specifiers["storage"];
    else if (/^_*inline/.test(text) && QUALIFIERS.has(text)) isInline = Boolean(cursor.next());
    else if (QUALIFIERS.has(text)) isConst = cursor.next().text === "const" || isConst;
    else base = { kind: "named", name: cursor.next().text, ...cursor.spanFrom(first) };
  }
  const isUntyped = !base && words.length === 0 && cursor.atName() && (cursor.atName(1) || cursor.at("*", 1));
  if (isUntyped || cursor.at("_Complex") || cursor.at("__int128")) throw unknownType(cursor);
  return {
    base: base ?? { kind: "basic", words, ...cursor.spanFrom(first) },
    storage,
    isConst,
    isInline,
    alignment,
  };
}

// operand = keyword "(" (type-name | expression) ")"
function operandOf(cursor: Cursor): Expression | TypeName {
  cursor.next();
  cursor.expect("(");
  const operand = cursor.nested(() => (atSpecifier(cursor) ? typeName(cursor) : expression(cursor)));
  cursor.expect(")");
  return operand;
}

function alignmentOf(cursor: Cursor): Expression {
  const first = cursor.token;
  const of = operandOf(cursor);
  return of.kind === "type" ? { kind: "measure", property: "align", of, ...cursor.spanFrom(first) } : of;
}

// struct = ("struct" | "union") name? ("{" member* "}")?
function struct(cursor: Cursor): BaseType {
  const first = cursor.next();
  const before = cursor.takeAttributes(cursor.position);
  const tag = cursor.at("{") ? undefined : cursor.expectName();
  const isUnion = first.text === "union";
  if (!cursor.accept("{")) return { kind: "struct", isUnion, tag, ...cursor.spanFrom(first) };
  const members: Declaration[] = [];
  while (!cursor.accept("}")) if (!cursor.accept(";")) members.push(member(cursor));
  const attributes = attributesOf(cursor, [...before, ...cursor.takeAttributes(cursor.position)]);
  return { kind: "struct", isUnion, tag, members, attributes, pack: first.pack, ...cursor.spanFrom(first) };
}

export function attributesOf(cursor: Cursor, list: Attribute[]): Attributes | undefined {
  if (list.length === 0) return undefined;
  const attributes: Attributes = {};
  for (const { name, at, args } of list) {
    const inner = new Cursor([...args, { ...at, kind: "end", text: "" }], cursor.reenter, {
      ...cursor.dialect,
      typeNames: cursor.typeNames(),
    });
    if (name === "packed") attributes.isPacked = true;
    else if (name === "cleanup") attributes.cleanup = (inner.expect("("), inner.expectName());
    else if (args.length > 0) attributes.alignment = conditional(inner);
    else
      attributes.alignment = { ...cursor.spanFrom(at), kind: "number", value: GREATEST_ALIGNMENT, type: INT };
  }
  return attributes;
}

// member = specifiers (declarator (":" conditional)? ","?)* ";"
function member(cursor: Cursor): Declaration {
  const first = cursor.token;
  if (cursor.at("~") || (cursor.atName() && cursor.at("(", 1) && !cursor.at("*", 2)))
    throw unsupported("C++ classes (a constructor or destructor)", first);
  if (!atSpecifier(cursor)) throw cursor.atName() ? unknownType(cursor) : cursor.expected("a member or `}`");
  const start = cursor.position;
  const memberSpecifiers = specifiers(cursor);
  const shared = cursor.takeAttributes(start);
  const items: Declaration["items"] = [];
  while (!cursor.at(";") && (items.length === 0 || cursor.accept(","))) {
    const from = cursor.position;
    const each = declarator(cursor);
    const width = cursor.accept(":") ? conditional(cursor) : undefined;
    if (width) each.name ??= { ...width, text: "" };
    if (cursor.at("{")) throw unsupported("C++ classes (a function inside a struct)", each);
    if (!each.name) throw cursor.expected("a name");
    if (cursor.at("="))
      throw new SourceError(
        `A member cannot have a first value in C. Set \`${each.name.text}\` where the struct is made.`,
        cursor.token,
      );
    items.push({
      declarator: each,
      name: each.name,
      width,
      attributes: attributesOf(cursor, [...shared, ...cursor.takeAttributes(from)]),
    });
  }
  if (!cursor.at("}")) cursor.expect(";");
  return { kind: "declaration", specifiers: memberSpecifiers, items, ...cursor.spanFrom(first) };
}

// enum = "enum" name? ("{" (name ("=" conditional)? ","?)* "}")?
function enumeration(cursor: Cursor): BaseType {
  const first = cursor.next();
  const tag = cursor.at("{") ? undefined : cursor.expectName();
  if (!cursor.accept("{")) return { kind: "enum", tag, ...cursor.spanFrom(first) };
  const items = [];
  while (!cursor.accept("}")) {
    const name = cursor.expectName();
    cursor.declare(name.text, false);
    items.push({ name, value: cursor.accept("=") ? conditional(cursor) : undefined });
    if (!cursor.at("}")) cursor.expect(",");
  }
  return { kind: "enum", tag, items, ...cursor.spanFrom(first) };
}

// declarator = ("*" qualifier*)* ("(" declarator ")" | name)? suffix*
export function declarator(cursor: Cursor): Declarator {
  return cursor.nested(() => {
    const first = cursor.token;
    const pointers: Derivation[] = [];
    while (cursor.accept("*")) {
      cursor.deepen();
      pointers.push({ kind: "pointer" });
      while (QUALIFIERS.has(cursor.token.text)) cursor.next();
    }
    if (cursor.at("&")) throw unsupported("C++ references", cursor.token, "Pass a pointer instead.");
    let inner: Declarator | undefined;
    if (cursor.at("(") && !atSpecifier(cursor, 1) && !cursor.at(")", 1)) {
      cursor.next();
      inner = declarator(cursor);
      cursor.expect(")");
    }
    const name = inner ? inner.name : cursor.atName() ? cursor.expectName() : undefined;
    const suffixes: Derivation[] = [];
    while (cursor.at("[") || (cursor.at("(") && !cursor.isAtOptionalEnd)) suffixes.unshift(suffix(cursor));
    return {
      name,
      derivations: [...pointers, ...suffixes, ...(inner?.derivations ?? [])],
      ...cursor.spanFrom(first),
    };
  });
}

// suffix = "[" assignment? "]" | "(" (type-name ("," type-name)* ("," "...")?)? ")"
function suffix(cursor: Cursor): Derivation {
  cursor.deepen();
  if (cursor.next().text === "[") {
    while (QUALIFIERS.has(cursor.token.text) || cursor.at("static") || (cursor.at("*") && cursor.at("]", 1)))
      cursor.next();
    const length = cursor.at("]") ? undefined : assignment(cursor);
    cursor.expect("]");
    return { kind: "array", length };
  }
  const params: TypeName[] = [];
  let isVariadic = false;
  if (cursor.at("void") && cursor.at(")", 1)) cursor.next();
  while (!cursor.at(")") && !isVariadic && (params.length === 0 || cursor.accept(","))) {
    isVariadic = cursor.accept("...");
    if (!isVariadic && cursor.token.kind !== "name") throw cursor.expected("a parameter");
    if (!isVariadic) params.push(typeName(cursor));
  }
  cursor.expect(")");
  return { kind: "function", params, isVariadic };
}

// type-name = specifiers declarator
export function typeName(cursor: Cursor): TypeName {
  return { kind: "type", specifiers: specifiers(cursor), declarator: declarator(cursor) };
}

// initialiser = initialiser-list | assignment
export function initialiser(cursor: Cursor): Initialiser {
  return cursor.at("{") ? initialiserList(cursor) : assignment(cursor);
}

// initialiser-list = "{" ((designator+ "=")? initialiser ","?)* "}"
export function initialiserList(cursor: Cursor): InitialiserList {
  const first = cursor.expect("{");
  const items = [];
  while (!cursor.accept("}")) {
    const designators: Designator[] = [];
    while (cursor.at(".") || cursor.at("[")) designators.push(designator(cursor));
    if (designators.length > 0) cursor.expect("=");
    items.push({ designators, value: cursor.nested(() => initialiser(cursor)) });
    if (!cursor.at("}") && !cursor.accept(",")) throw cursor.expected("`,` or `}`");
  }
  return { kind: "list", items, ...cursor.spanFrom(first) };
}

// designator = "." name | "[" conditional "]"
function designator(cursor: Cursor): Designator {
  if (cursor.next().text === ".") return { field: cursor.expectName() };
  const index = conditional(cursor);
  if (cursor.at("...")) throw unsupported("ranges in initialisers", cursor.token);
  cursor.expect("]");
  return { index };
}
