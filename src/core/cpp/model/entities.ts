import type { Term, UserFunction } from "../../language/check/program.ts";
import type { Native } from "../../language/environment.ts";
import type { Span } from "../../language/sourceError.ts";
import type { CType, IntType, StructType, Value } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Access, Bookmark, ClassSyntax, Declarator, Name, Specifiers } from "../parse/ast.ts";
import type { TemplateArgument, TemplateParameter, TypeId } from "../parse/ast.ts";
import type { Operand } from "./operands.ts";
import type { Scope } from "./scope.ts";
import type { Type, TypeOf } from "./types.ts";

// What a name can stand for in C++. This folder is the data that `declare/`, `express/` and `lower/` share: they
// make it from syntax, and the run reads its classes. Start here, then read `types.ts`, `scope.ts` and
// `operands.ts`.

export type Entity = Declared &
  (
    | { kind: "namespace"; scope: Scope }
    | { kind: "type"; type: Type }
    | Constant
    | VariableInfo
    | Field
    | Func
    | ClassTemplate
    | FunctionTemplate
    | OtherTemplate
    | { kind: "pack"; items: Entity[]; holdsTypes: boolean }
    /** A template's parameter, while the template's own heading is read. */
    | { kind: "unbound"; parameter: TemplateParameter }
    /** A function that the compiler itself provides to the library. */
    | { kind: "intrinsic"; name: string }
  );

export interface Declared {
  /** The class that it is a member of, and who may use it. */
  owner?: ClassInfo;
  access?: Access;
  /** Set if only one translation unit can see it. */
  unit?: number;
  span?: Span;
}

export interface Constant {
  kind: "value";
  type: Type;
  value: Value;
}

/** A template's argument. */
export type Argument = Type | Constant | ClassTemplate | { kind: "pack"; items: Argument[] };

export interface VariableInfo extends Declared {
  kind: "variable";
  name: string;
  type: Type;
  /** Missing for a global that has been declared but not yet used or defined. */
  variable?: Variable;
  /** For a local, the function that it belongs to. */
  function?: Func;
  /** Its value, if that is known while compiling. */
  constant?: Term;
  /** It is a local whose declaration does something, so no `case` may jump past it. */
  isSetUp?: boolean;
  isArrayParameter?: boolean;
  definedAt?: Span;
  /** For an array that is used before its length is known, the hidden pointer that will lead to it. */
  forwarding?: Variable;
  /** For a structured binding, finds the part that it names. */
  part?: (span: Span) => Operand;
  /** Defines it, if that waits for its first use. */
  define?: () => void;
}

export interface Field extends Declared {
  kind: "field";
  name: string;
  type: Type;
  offset: number;
  /** For a bit-field, its width, and the type that tells where it lies. */
  width?: number;
  bits?: CType;
  align?: number;
  isMutable: boolean;
  initialiser?: Bookmark;
  /** For a member of an anonymous union or struct, the unnamed field that it is in. */
  within?: Field;
}

export interface Base {
  info: ClassInfo;
  access: Access;
  isVirtual: boolean;
  /** It is written with a template's parameter, so its names do not hide those outside the class. */
  isDependent: boolean;
  offset: number;
}

/** Where a template or an unwritten function was first needed. */
export interface Origin {
  span: Span;
  what: string;
  outer?: Origin;
  depth: number;
}

export interface ClassInfo {
  name: string;
  key: string;
  span: Span;
  type: Type;
  scope: Scope;
  struct: StructType;
  /** What the picture and the checks take it for. A smart pointer is a pointer to them. */
  stored: CType;
  state: "declared" | "defining" | "complete";
  /** Defines it, if that waits until it must be complete. */
  define?: () => void;
  body?: Bookmark;
  bases: Base[];
  fields: Field[];
  /** Classes, class templates and the names of functions. */
  friends: Set<ClassInfo | ClassTemplate | string>;
  /** The inherited names that a `using` has made its own. */
  exposed: Set<string>;
  template?: ClassTemplate;
  args?: Argument[];
  isSpecialisation?: boolean;
  isLambda?: boolean;
  isFinal?: boolean;
  /** What `delete` runs for it through a virtual destructor. */
  deleter?: UserFunction;
  /** It has a pointer to its table of virtual functions. */
  isDynamic: boolean;
  /** Its size as a base: without virtual bases, and without the padding that a derived class may use. */
  baseSize: number;
  baseAlign: number;
  /** Where each lies in a complete object, in the order of construction. */
  virtualBases: Map<ClassInfo, number>;
}

export interface EnumInfo {
  name: string;
  isScoped: boolean;
  underlying: Type;
  isFixed: boolean;
  scope: Scope;
  stored: IntType;
}

export interface Param {
  name?: string;
  /** With its `const`. */
  type: Type;
  /** It is written as an array, though it is a pointer. */
  isArray?: boolean;
  span: Span;
  fallback?: { at: Bookmark; scope: Scope };
}

export interface Definition {
  body: Bookmark;
  scope: Scope;
  params: Param[];
  /** The names of its packs of parameters. */
  packs: string[];
  heading: Span;
  unit: number;
}

export const CONSTRUCTOR = "(constructor)";
export const DESTRUCTOR = "(destructor)";

export type Special = "default" | "copy" | "move" | "copyAssign" | "moveAssign" | "destroy";

export interface Func extends Declared {
  kind: "function";
  name: string;
  span: Span;
  scope: Scope;
  type: TypeOf<"function">;
  params: Param[];
  role: "plain" | "constructor" | "destructor" | "conversion";
  /** It is a member that takes `this`. */
  hasObject: boolean;
  isConst: boolean;
  reference?: string;
  isVirtual?: boolean;
  isPure?: boolean;
  /** It is a base's constructor, by `using`. */
  isInherited?: boolean;
  isExplicit?: boolean;
  isDeleted?: boolean;
  isConstexpr?: boolean;
  isNoexcept?: boolean;
  /** Its result's type comes from its `return`. "exact" is `decltype(auto)`. */
  deduces?: "auto" | "exact";
  /** Set if the compiler writes it, by itself or for `= default`. */
  defaulted?: Special;
  /** Set if `= default` came only after its class. */
  isUserProvided?: boolean;
  definition?: Definition;
  /** Emits the body of a function that has no text. */
  generate?: () => void;
  native?: Native;
  /** The C library's function that it stands for, unless the program defines it. */
  fallback?: Func;
  template?: FunctionTemplate;
  args?: Argument[];
  lowered?: UserFunction;
  state?: "queued" | "compiling" | "compiled";
  origin?: Origin;
  /** What its body needs, each with the first place. */
  uses?: Map<Func | VariableInfo, Span>;
}

interface Template extends Declared {
  name: string;
  params: TemplateParameter[];
  scope: Scope;
  span: Span;
}

export interface Specialisation {
  params: TemplateParameter[];
  pattern: TemplateArgument[];
  syntax: ClassSyntax;
  scope: Scope;
}

/** A member of a class template that is defined outside it. */
export interface OuterMember {
  params: TemplateParameter[];
  name: Name;
  pattern: TemplateArgument[];
  at: Bookmark;
  scope: Scope;
  unit: number;
  /** The classes that it has been read for. */
  readFor: Set<ClassInfo>;
}

export interface ClassTemplate extends Template {
  kind: "classTemplate";
  syntax?: ClassSyntax;
  definedIn?: number;
  specialisations: Specialisation[];
  members: OuterMember[];
  instances: Map<string, ClassInfo>;
}

export interface FunctionTemplate extends Template {
  kind: "functionTemplate";
  /** The scope that has its name. */
  home: Scope;
  specifiers: Specifiers;
  declarator: Declarator;
  isDeleted?: boolean;
  /** The declaration that has the body, which may name the parameters differently. */
  defined?: { by: FunctionTemplate; body: Bookmark; unit: number };
  /** Null where the arguments make no valid function. */
  instances: Map<string, Func | null>;
  /** Where its heading ends. */
  at: Bookmark;
  /** For an inherited constructor, makes an instance from the base's. */
  inherit?: (args: Argument[]) => Func | undefined;
}

/** An alias template, or a variable template whose value is a constant. */
export type OtherTemplate = Template &
  ({ kind: "aliasTemplate"; type: TypeId } | { kind: "variableTemplate"; type: TypeId; value: Bookmark });

export type Callable = Func | FunctionTemplate;

export function isCallable(entity: Entity): entity is Callable {
  return entity.kind === "function" || entity.kind === "functionTemplate";
}
