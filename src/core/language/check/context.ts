import type { Explanation } from "../../memory/fault.ts";
import type { ArrayType, CType, StructType } from "../../memory/types.ts";
import type { ProgramFile } from "../../trace/lines.ts";
import type { Recorder } from "../../trace/recorder.ts";
import type { Variable } from "../../trace/recording.ts";
import { type Environment, managedParts, type ManagedType } from "../environment.ts";
import type { Expression, FunctionDefinition, Name, Statement } from "../parse/ast.ts";
import { SourceError, type Span } from "../sourceError.ts";
import { Emitter } from "./lower/emitter.ts";
import type { StructTally } from "./declare/typeLimits.ts";
import type { Linker } from "./declare/linker.ts";
import { Links } from "./declare/links.ts";
import type { Callee, Place, Term, UserFunction } from "./program.ts";

export type Meaning =
  | {
      kind: "variable";
      variable: Variable;
      isConst?: boolean;
      isArrayParameter?: boolean;
      dynamicType?: ArrayType;
    }
  | { kind: "type"; type: CType }
  | { kind: "constant"; term: Term }
  | { kind: "function"; callee: Callee };

export interface Scope {
  names: Map<string, Meaning>;
  tags: Map<string, StructType>;
}

export interface Argument {
  term: Term;
  span: Span;
}

/**
 * The checks that a lower one leads back to, because C is recursive. Their files import the lower ones, so to
 * import them in turn would make a cycle. `check.ts` gives them to the context instead.
 */
export interface EntryPoints {
  /** A function's body holds statements, and so does `({ … })`. */
  statement(context: Context, node: Statement): void;
  /** Operands, initialisers and the lengths in types are expressions. */
  expression(context: Context, node: Expression): Term;
  /** A type may be a name, and to look up a function's name resolves the types in its heading. */
  lookUp(context: Context, name: string): Meaning | undefined;
  /** A conversion to a managed type is a call, and a call converts its arguments. */
  callWith(context: Context, callee: Callee | Term, args: Argument[], span: Span): Term;
}

/** What the checker knows as it walks the file. */
export class Context extends Emitter {
  readonly environment: Environment;
  readonly reenter: EntryPoints;
  readonly links = new Links();
  /** The user's scopes, the file's first. */
  readonly scopes: Scope[] = [newScope()];
  readonly enums = new Map<string, CType>();
  /** The places that are the whole result of a call, which nothing else can refer to. */
  readonly results = new Set<Place>();
  readonly definitions = new Map<string, FunctionDefinition>();
  /** The same, by the name that an operation would match. */
  readonly looseDefinitions = new Map<string, FunctionDefinition>();
  readonly declaredFunctions = new Map<FunctionDefinition, UserFunction>();
  readonly resolving = new Set<FunctionDefinition>();
  /** The prototypes, and the arrays declared `extern` with no length, whether or not they are defined. */
  readonly promised = new Map<string, { type: CType; name: Name }>();
  /** Set in a program of several translation units. */
  linker: Linker | undefined;
  /** The globals that start with no value, unless they turn out to be plain numbers. */
  readonly initialisedGlobals: Variable[] = [];
  readonly structs: StructTally = { count: 0, depth: 0 };
  /** The `const` variables whose first value is a constant. gcc lets a `static` start from them. */
  readonly knownValues = new Map<Variable, Term>();
  usesKnownValues = false;
  /** The warnings about the full expression being checked. */
  readonly warnings: Explanation[] = [];
  /** What each part of the full expression being checked became, and the part that it tests or asserts. */
  readonly values = new Map<Expression, Term>();
  condition: Expression | undefined;
  /** Terms that work out the sizes of variable-length arrays, due before the types are used. */
  pendingSizes: Term[] = [];

  constructor(
    files: ProgramFile[],
    recorder: Recorder,
    environment: Environment,
    script: UserFunction,
    reenter: EntryPoints,
  ) {
    super(files, recorder, script);
    this.environment = environment;
    this.reenter = reenter;
  }

  get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  get isInScript(): boolean {
    return this.body.owner === this.program.script;
  }

  /** Forgets the names of one translation unit, to begin the next. */
  beginUnit(): void {
    this.scopes[0] = newScope();
    for (const names of [this.enums, this.definitions, this.looseDefinitions, this.promised]) names.clear();
  }

  scoped<Result>(check: () => Result): Result {
    this.scopes.push(newScope());
    const result = check();
    this.scopes.pop();
    return result;
  }

  override temporary(type: CType, span: Span): Place {
    return super.temporary(type, span, this.isManaged(type) ? "temporary" : "hidden");
  }

  managedType(type: CType): ManagedType | undefined {
    return this.environment.managed.find((managed) => managed.type === type);
  }

  /** Whether the type is managed or has managed parts. */
  isManaged(type: CType): boolean {
    return managedParts(type, this.environment.managed).length > 0;
  }
}

function newScope(): Scope {
  return { names: new Map(), tags: new Map() };
}

export function declareName(context: Context, name: Name, meaning: Meaning): void {
  const earlier = context.scope.names.get(name.text);
  if (earlier && !(earlier.kind === "type" && meaning.kind === "type")) {
    const where = earlier.kind === "variable" ? `, on line ${earlier.variable.line}` : "";
    throw new SourceError(`\`${name.text}\` is already declared in this scope${where}.`, name);
  }
  context.scope.names.set(name.text, meaning);
}
