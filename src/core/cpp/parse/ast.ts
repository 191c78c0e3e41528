import type { CType, Value } from "../../memory/types.ts";
import type { Token } from "../../language/preprocess/tokenize.ts";
import type { Span } from "../../language/sourceError.ts";

// The syntax of C++'s names, types and expressions. Bodies and default values stay tokens, behind a bookmark,
// until the names in them are known. So a template is parsed anew for each use, when nothing in it is dependent.

/** Where some code starts that has not been parsed. */
export interface Bookmark {
  tokens: Token[];
  index: number;
}

export interface NamePart {
  /** An identifier, `operator+`, `~List` or `CONVERSION`. */
  text: string;
  args?: TemplateArgument[];
  /** For `operator int`, the type. */
  conversion?: TypeId;
}

export const CONVERSION = "(conversion)";

/** A name with its qualifiers, such as `std::vector<int>::iterator`. */
export interface Name extends Span {
  parts: NamePart[];
  isGlobal: boolean;
  /** For `decltype(x)::y`, the expression. */
  root?: Expression;
}

export type TemplateArgument = TypeId | Expression;

export type Expression = Span &
  (
    | { kind: "number"; value: Value; type: CType }
    | { kind: "string"; bytes: string }
    | { kind: "nullptr" | "this" }
    | { kind: "name"; name: Name }
    | { kind: "unary" | "postfix"; operator: string; operand: Expression }
    /** Assignments, `,`, `[]` and `->*` too. */
    | { kind: "binary"; operator: string; left: Expression; right: Expression }
    | { kind: "conditional"; test: Expression; whenTrue: Expression; whenFalse: Expression }
    | { kind: "call"; callee: Expression; args: Expression[] }
    | { kind: "member"; object: Expression; name: Name; isArrow: boolean }
    /** `style` is the keyword, or "C". */
    | { kind: "cast"; style: string; to: TypeId; operand: Expression }
    | { kind: "construct"; of: TypeId; initialiser: Initialiser }
    | { kind: "query"; property: "sizeof" | "alignof" | "typeid" | "noexcept"; of: TemplateArgument }
    | { kind: "packSize"; name: string }
    | { kind: "new"; placement: Expression[]; of: TypeId; initialiser?: Initialiser; isGlobal: boolean }
    | { kind: "delete"; operand: Expression; isArray: boolean; isGlobal: boolean }
    | { kind: "throw"; operand?: Expression }
    | ({ kind: "lambda" } & Lambda)
    | { kind: "list"; items: Expression[]; designators: (string | undefined)[] }
    /** `words` are the identifiers in the pattern. Those that name packs drive it. */
    | { kind: "expansion"; pattern: Expression; words: string[] }
    | {
        kind: "fold";
        operator: string;
        isLeft: boolean;
        pattern: Expression;
        words: string[];
        seed?: Expression;
      }
  );

export type ExpressionOf<Kind> = Expression & { kind: Kind };

/** `= x`, `(x, y)` or `{x, y}`. With braces, the one argument is the list. */
export interface Initialiser {
  style: "copy" | "parens" | "braces";
  args: Expression[];
}

export interface Capture extends Span {
  name: string;
  isReference: boolean;
  value?: Expression;
}

export interface Lambda {
  mode?: "=" | "&";
  captures: Capture[];
  signature: Signature;
  isMutable: boolean;
  body: Bookmark;
  /** The index of the token after the body. */
  bodyEnd: number;
}

export type Access = "public" | "protected" | "private";

export interface ClassSyntax extends Span {
  kind: "class";
  key: string;
  name?: Name;
  /** At the `:` before the bases, or else at the `{`. */
  body?: Bookmark;
  pack?: number;
  isFinal?: boolean;
}

export type BaseType =
  | ClassSyntax
  | (Span &
      (
        | { kind: "basic"; words: string[] }
        | { kind: "auto" }
        | { kind: "named"; name: Name }
        | { kind: "typeof"; type: TypeId }
        /** Without an expression it is `decltype(auto)`. */
        | { kind: "decltype"; of?: Expression; isBracketed?: boolean }
        | { kind: "enum"; name?: Name; isScoped: boolean; underlying?: TypeId; body?: Bookmark }
      ));

export interface Specifiers extends Span {
  /** Missing before a constructor, a destructor or a conversion. */
  base?: BaseType;
  /** Such as `const`, `static`, `virtual` and `typedef`. */
  words: Set<string>;
  /** What `alignas` names. */
  alignment?: TemplateArgument;
}

export interface Parameter extends TypeId {
  fallback?: Bookmark;
}

export interface Signature {
  kind: "function";
  params: Parameter[];
  isVariadic: boolean;
  isConst: boolean;
  /** Or where the `(` of its condition is. */
  isNoexcept: boolean | Bookmark;
  reference?: string;
  trailing?: TypeId;
}

export type Derivation =
  | { kind: "pointer"; isConst: boolean; memberOf?: Name }
  | { kind: "reference"; isRvalue: boolean }
  | { kind: "array"; length?: Expression }
  | Signature;

export interface Declarator extends Span {
  name?: Name;
  /** Applied to the base type in this order. */
  derivations: Derivation[];
  isPack: boolean;
  /** For `auto [a, b]`. */
  bindings?: Token[];
}

export interface TypeId extends Span {
  kind: "type";
  specifiers: Specifiers;
  declarator: Declarator;
  /** The identifiers in it. */
  words: string[];
}

export interface TemplateParameter {
  kind: "type" | "value" | "template";
  name: string;
  isPack: boolean;
  /** A value's. */
  type?: TypeId;
  fallback?: TemplateArgument;
}

export function lastPart({ parts }: Name): NamePart {
  return parts[parts.length - 1];
}

export function isQualified({ parts, isGlobal, root }: Name): boolean {
  return parts.length > 1 || isGlobal || root !== undefined;
}

export function plainName(text: string, { line, column, start, end }: Span): Name {
  return { line, column, start, end, parts: [{ text }], isGlobal: false };
}

/** The parameters, if it declares a function. */
export function signatureOf({ derivations }: Declarator): Signature | undefined {
  const last = derivations.at(-1);
  return last?.kind === "function" ? last : undefined;
}
