import type { CType, Value } from "../../memory/types.ts";
import type { Annotation } from "../preprocess/tokenize.ts";
import type { Span } from "../sourceError.ts";

export interface Name extends Span {
  text: string;
}

export type Expression = Span &
  (
    | { kind: "number"; value: Value; type: CType }
    | { kind: "string"; bytes: string }
    | { kind: "name"; text: string }
    | { kind: "unary"; operator: string; operand: Expression }
    | { kind: "addressOf" | "dereference"; operand: Expression }
    | { kind: "delete"; operand: Expression }
    | { kind: "increment"; operator: string; isPostfix: boolean; operand: Expression }
    | { kind: "binary"; operator: string; left: Expression; right: Expression }
    | { kind: "assignment"; operator: string; left: Expression; right: Expression }
    | { kind: "comma"; left: Expression; right: Expression }
    | { kind: "conditional"; test: Expression; whenTrue?: Expression; whenFalse: Expression }
    | { kind: "generic"; control: Expression; choices: { type?: TypeName; value: Expression }[] }
    | { kind: "call"; callee: Expression; args: Expression[] }
    | { kind: "index"; array: Expression; index: Expression }
    | { kind: "member"; object: Expression; member: Name; isArrow: boolean }
    | { kind: "cast"; to: TypeName; operand: Expression }
    | { kind: "measure"; property: "size" | "align"; of: Expression | TypeName }
    | { kind: "compound"; of: TypeName; initialiser: InitialiserList }
    | { kind: "statements"; body: Statement[] }
    | { kind: "new"; of: Name; args: Expression[] }
  );

export type ExpressionOf<Kind> = Expression & { kind: Kind };

export type BaseType = Span &
  (
    | { kind: "basic"; words: string[] }
    | { kind: "named"; name: string }
    | { kind: "typeof"; of: Expression | TypeName }
    | {
        kind: "struct";
        isUnion: boolean;
        tag?: Name;
        members?: Declaration[];
        attributes?: Attributes;
        pack?: number;
      }
    | { kind: "enum"; tag?: Name; items?: { name: Name; value?: Expression }[] }
  );

/** gcc's attributes on a struct, a member or a variable. */
export interface Attributes {
  isPacked?: boolean;
  alignment?: Expression;
  cleanup?: Name;
}

export interface Specifiers {
  base: BaseType;
  storage?: "typedef" | "static" | "extern";
  isConst: boolean;
  isInline?: boolean;
  alignment?: Expression;
}

export type Derivation =
  | { kind: "pointer" }
  | { kind: "array"; length?: Expression }
  | { kind: "function"; params: TypeName[]; isVariadic: boolean };

export interface Declarator extends Span {
  name?: Name;
  /** Applied to the base type in this order. */
  derivations: Derivation[];
}

/** A type as a cast or a parameter writes it. */
export interface TypeName {
  kind: "type";
  specifiers: Specifiers;
  declarator: Declarator;
}

export type Designator = { field: Name } | { index: Expression };

export interface InitialiserList extends Span {
  kind: "list";
  items: { designators: Designator[]; value: Initialiser }[];
}

export type Initialiser = Expression | InitialiserList;

export interface Declaration extends Span {
  kind: "declaration";
  specifiers: Specifiers;
  items: {
    declarator: Declarator;
    name: Name;
    initialiser?: Initialiser;
    /** A bit-field's. */ width?: Expression;
    attributes?: Attributes;
  }[];
}

export interface Block extends Span {
  kind: "block";
  body: Statement[];
  close: Span;
}

export interface FunctionDefinition extends Span {
  kind: "function";
  name: Name;
  specifiers: Specifiers;
  declarator: Declarator;
  params: TypeName[];
  body: Block;
}

export type Statement = { annotations?: Annotation[] } & (
  | Declaration
  | Block
  | FunctionDefinition
  | (Span &
      (
        | { kind: "empty" }
        | { kind: "break" | "continue" }
        | { kind: "expression"; expression: Expression }
        | { kind: "if"; branches: { test: Expression; body: Statement }[]; otherwise?: Statement }
        | {
            kind: "loop";
            testsFirst: boolean;
            init?: Statement;
            test?: Expression;
            update?: Expression;
            body: Statement;
          }
        | { kind: "switch"; value: Expression; body: Statement }
        | { kind: "case"; value?: Expression; upTo?: Expression }
        | { kind: "label" | "goto"; label: Name }
        | { kind: "return"; value?: Expression }
        | { kind: "staticAssert"; test: Expression }
      ))
);

export type StatementOf<Kind> = Statement & { kind: Kind };
