import { SourceError, unsupported } from "../../language/sourceError.ts";
import {
  type BaseType,
  type Bookmark,
  CONVERSION,
  type Declarator,
  type Derivation,
  isQualified,
  lastPart,
  type Name,
  type Parameter,
  plainName,
  type Signature,
  type Specifiers,
  type TypeId,
} from "./ast.ts";
import { BASIC_WORDS, CLASS_KEYS, MODIFIERS, TYPE_WORDS } from "./keywords.ts";
import { bracketed, type Parser, startsName, withSpan } from "./parser.ts";

/**
 * Where a declarator stands. In a "variable", a bracket after the name may hold first values instead of parameters.
 * A "parameter" may have a name, a "type" has none, and the type after "new" takes no bracket at all.
 */
export type DeclaratorKind = "variable" | "member" | "parameter" | "type" | "new";

/** Whether a type, and not a value, starts here. */
export function startsType(parser: Parser): boolean {
  const { text, kind } = parser.token;
  if (kind === "name" && (TYPE_WORDS.has(text) || MODIFIERS.has(text)) && text !== "decltype") return true;
  if (text === "decltype" && !continuesAsName(parser)) return true;
  return (
    (startsName(parser) || text === "decltype") &&
    parser.lookAhead(() => parser.names.classify(parser.reenter.name(parser)).startsWith("type"))
  );
}

function continuesAsName(parser: Parser): boolean {
  return parser.lookAhead(() => (parser.next(), parser.skip(), parser.at("::")));
}

/** Inside a class, `className` tells its constructors from its members of that type. */
export function specifiers(parser: Parser, className?: string): Specifiers {
  const { token: first, position } = parser;
  const words = new Set<string>();
  const basic: string[] = [];
  let base: BaseType | undefined;
  let alignment: Specifiers["alignment"];
  for (;;) {
    const { text, kind } = parser.token;
    if (parser.accept("alignas")) alignment = typeInBrackets(parser) ?? bracketed(parser);
    else if (kind === "name" && MODIFIERS.has(text)) words.add(parser.next().text);
    else if (kind === "name" && BASIC_WORDS.has(text) && !base) basic.push(parser.next().text);
    else if (base || basic.length > 0 || !(base = baseType(parser, className))) break;
  }
  const span = parser.position > position ? parser.spanFrom(first) : first;
  if (basic.length > 0) base = withSpan(span, { kind: "basic", words: basic });
  return withSpan(span, { words, alignment, base });
}

function baseType(parser: Parser, className?: string): BaseType | undefined {
  const { token: first, position } = parser;
  if (parser.accept("auto")) return { ...first, kind: "auto" };
  if (CLASS_KEYS.has(first.text)) return classSpecifier(parser);
  if (parser.at("enum")) return enumSpecifier(parser);
  if (parser.at("typeof") || (parser.at("decltype") && !continuesAsName(parser))) {
    parser.next();
    const type = first.text === "typeof" ? typeInBrackets(parser) : undefined;
    if (type) return parser.spanned(first, { kind: "typeof", type });
    const isBracketed = parser.at("(", 1) && first.text !== "typeof";
    const of = parser.at("auto", 1) ? void parser.skip() : bracketed(parser);
    return parser.spanned(first, { kind: "decltype", of, isBracketed });
  }
  parser.accept("typename");
  if (!startsName(parser) && !parser.at("decltype")) return undefined;
  const named = parser.reenter.name(parser);
  if (!isSpecialMember(parser, named, className)) return withSpan(named, { kind: "named", name: named });
  parser.moveTo(position);
  return undefined;
}

function isSpecialMember(parser: Parser, named: Name, className?: string): boolean {
  const { text } = lastPart(named);
  if (text === CONVERSION || /^(~|operator\W)/.test(text)) return true;
  const isCalled = parser.at("(") && !parser.at("*", 1) && !parser.at("&", 1);
  return isCalled && (text === (named.parts.at(-2)?.text ?? className) || (text === "main" && !className));
}

function classSpecifier(parser: Parser): BaseType {
  const first = parser.next();
  if (parser.at("alignas"))
    throw unsupported("`alignas` on a class", parser.token, "Put it on the first member.");
  const named = startsName(parser) ? parser.reenter.name(parser) : undefined;
  const isFinal = (parser.at("{", 1) || parser.at(":", 1)) && parser.accept("final");
  const span = parser.spanFrom(first);
  const body = parser.at("{") || parser.at(":") ? parser.bookmark : undefined;
  if (!named && !body) throw parser.expected("a name");
  if (body) skipDefinition(parser, named ? `\`${lastPart(named).text}\`` : `this ${first.text}`);
  return { ...span, kind: "class", key: first.text, name: named, body, pack: first.pack, isFinal };
}

function enumSpecifier(parser: Parser): BaseType {
  const first = parser.next();
  const isScoped = parser.accept("class") || parser.accept("struct");
  const named = startsName(parser) ? parser.reenter.name(parser) : undefined;
  const underlying = parser.accept(":") ? typeId(parser) : undefined;
  const span = parser.spanFrom(first);
  const body = parser.at("{") ? parser.bookmark : undefined;
  if (body) skipDefinition(parser, "this enum");
  return { ...span, kind: "enum", name: named, isScoped, underlying, body };
}

function skipDefinition(parser: Parser, what: string): void {
  while (!parser.at("{")) {
    if (parser.at(";")) throw parser.expected("`{`");
    parser.skip();
  }
  parser.skip();
  const { token, previous } = parser;
  const isDeclarator = parser.atName() && !parser.atName(1) && !/^(::|<|\*|&)$/.test(parser.peek(1).text);
  const goesOn = (token.kind === "punctuator" && token.text !== "}") || isDeclarator;
  if (!goesOn && !(token.text === "const" && token.line === previous.line))
    throw new SourceError(`A \`;\` is missing after the \`}\` that ends ${what}.`, previous);
}

export function typeId(parser: Parser, where: DeclaratorKind = "type"): TypeId {
  const { position, token: first } = parser;
  const read = specifiers(parser);
  if (!read.base) throw parser.expected("a type");
  const rest = declarator(parser, where);
  return parser.spanned(first, {
    kind: "type",
    specifiers: read,
    declarator: rest,
    words: parser.wordsFrom(position),
  });
}

export function parameter(parser: Parser): Parameter {
  return typeId(parser, "parameter");
}

/** The type in `operator const char *()`. */
export function conversionType(parser: Parser): TypeId {
  return typeId(parser, "new");
}

/** A type of one name or keyword, as in `int(x)`. */
export function simpleType(parser: Parser): TypeId {
  const { token: first, position } = parser;
  const base: BaseType | undefined = BASIC_WORDS.has(first.text)
    ? { ...first, kind: "basic", words: [parser.next().text] }
    : baseType(parser);
  if (!base) throw parser.expected("a value");
  const span = parser.spanFrom(first);
  return {
    ...span,
    kind: "type",
    specifiers: { ...span, base, words: new Set() },
    declarator: { ...span, derivations: [], isPack: false },
    words: parser.wordsFrom(position),
  };
}

/** declarator: (`*` | `&` | `&&` | class `::*`)* `...`? (name | `(` declarator `)`)? (parameters | `[` length `]`)* */
export function declarator(parser: Parser, where: DeclaratorKind): Declarator {
  return parser.nested(() => {
    const { token: first, position } = parser;
    const prefixes = pointerOperators(parser);
    const isPack = parser.accept("...");
    const mayBeNamed = where !== "type" && where !== "new";
    let inner: Pick<Declarator, "name" | "derivations" | "bindings"> = { derivations: [] };
    if (where === "variable" && parser.accept("[")) {
      inner.bindings = parser.list("]", () => (parser.expectName(), parser.previous));
    } else if (where !== "new" && parser.at("(") && isNested(parser, where)) {
      parser.next();
      inner = declarator(parser, where === "variable" ? "member" : where);
      parser.expect(")");
    } else if (mayBeNamed && (startsName(parser) || parser.at("~"))) {
      inner.name = parser.reenter.name(parser);
    } else if (where === "variable" || (where === "member" && !parser.at(":"))) {
      throw parser.expected("a name");
    }
    const read = () => suffixes(parser, where);
    const after =
      inner.name && isQualified(inner.name) ? (parser.names.inScopeOf(inner.name, read) ?? []) : read();
    const span = parser.position > position ? parser.spanFrom(first) : first;
    const derivations = [...prefixes, ...after.toReversed(), ...inner.derivations];
    return withSpan(span, { name: inner.name, bindings: inner.bindings, isPack, derivations });
  });
}

function isNested(parser: Parser, where: DeclaratorKind): boolean {
  if (where === "variable" || where === "member") return true;
  return parser.lookAhead(() => (parser.next(), pointerOperators(parser).length > 0));
}

function pointerOperators(parser: Parser): Derivation[] {
  const derivations: Derivation[] = [];
  for (;;) {
    const isMember = parser.atName() && (parser.at("::", 1) || parser.at("<", 1));
    const memberOf = isMember ? parser.attempt(() => memberClass(parser)) : undefined;
    if (parser.at("&") || parser.at("&&")) {
      derivations.push({ kind: "reference", isRvalue: parser.next().text === "&&" });
    } else if (parser.accept("*")) {
      const words = qualifiers(parser);
      derivations.push({ kind: "pointer", isConst: words.includes("const"), memberOf });
    } else {
      return derivations;
    }
    parser.deepen();
  }
}

function memberClass(parser: Parser): Name | undefined {
  const named = parser.reenter.name(parser);
  return parser.accept("::") ? named : undefined;
}

function qualifiers(parser: Parser): string[] {
  const words = [];
  while (/^(const|volatile|__restrict(__)?)$/.test(parser.token.text)) words.push(parser.next().text);
  return words;
}

function suffixes(parser: Parser, where: DeclaratorKind): Derivation[] {
  const derivations: Derivation[] = [];
  for (;;) {
    if (parser.accept("[")) {
      const length = parser.at("]")
        ? undefined
        : parser.withAngles(false, () => parser.reenter.expression(parser));
      parser.expect("]");
      derivations.push({ kind: "array", length });
    } else if (parser.at("(") && where !== "new") {
      const read = where === "variable" ? signatureIfOne(parser) : signature(parser);
      if (!read) return derivations;
      derivations.push(read);
    } else {
      return derivations;
    }
    parser.deepen();
  }
}

/** `List a(5);` makes a variable, and `List a(int);` declares a function. What has a body is a function. */
function signatureIfOne(parser: Parser): Signature | undefined {
  if (parser.lookAhead(() => (parser.skip(), /^(\{|const|:)$/.test(parser.token.text))))
    return signature(parser);
  return parser.attempt(() => signature(parser, true));
}

export function signature(parser: Parser, isDoubtful = false): Signature {
  parser.expect("(");
  if (parser.at("void") && parser.at(")", 1)) parser.next();
  let isVariadic = false;
  const params = parser.list(")", (): Parameter[] => {
    if ((isVariadic = parser.accept("..."))) return [];
    if (isDoubtful && !startsType(parser) && !(parser.atName() && parser.atName(1)))
      throw parser.expected("a type");
    const read = parameter(parser);
    return [parser.accept("=") ? Object.assign(read, { fallback: skipValue(parser) }) : read];
  });
  const isConst = qualifiers(parser).includes("const");
  const reference = parser.at("&") || parser.at("&&") ? parser.next().text : undefined;
  if (parser.at("mutable") || parser.at("constexpr")) parser.next();
  let isNoexcept: Signature["isNoexcept"] = false;
  if (parser.accept("throw")) {
    isNoexcept = parser.at(")", 1);
    parser.skip();
  } else if (parser.accept("noexcept")) {
    isNoexcept = !parser.at("(") || parser.bookmark;
    if (parser.at("(")) parser.skip();
  }
  const trailing = parser.accept("->") ? typeId(parser) : undefined;
  return { kind: "function", params: params.flat(), isVariadic, isConst, isNoexcept, reference, trailing };
}

/** Passes a default value, which may use names that are declared further on. */
export function skipValue(parser: Parser): Bookmark {
  const { bookmark } = parser;
  for (
    let angles = 0;
    !parser.at(";") && !parser.at(")") && !(parser.at(",") && angles === 0);
    parser.skip()
  ) {
    const { token } = parser;
    const isOpener = parser.at("<", 1) && parser.atName();
    const isMember = parser.previous.text === "::";
    if (isOpener && (isMember || parser.names.classify(plainName(token.text, token)).endsWith("Template")))
      angles++;
    if (parser.at(">") && angles > 0) angles--;
  }
  return bookmark;
}

/** Passes a function's body, with a constructor's initialisers. */
export function skipBody(parser: Parser): Bookmark {
  const { bookmark } = parser;
  const isGuarded = parser.accept("try");
  if (parser.at(":"))
    do {
      if (parser.at(";")) throw parser.expected("`{`");
      parser.skip();
    } while (!parser.at("{") || !/^(\)|\}|\.\.\.)$/.test(parser.previous.text));
  parser.skip();
  while (isGuarded && parser.accept("catch")) {
    parser.skip();
    parser.skip();
  }
  return bookmark;
}

export function typeInBrackets(parser: Parser): TypeId | undefined {
  if (!parser.at("(")) return undefined;
  return parser.attempt(() => {
    parser.next();
    const type = startsType(parser) ? parser.withAngles(false, () => typeId(parser)) : undefined;
    return parser.accept(")") && type?.declarator.derivations.at(-1)?.kind !== "function" ? type : undefined;
  });
}
