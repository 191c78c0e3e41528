import { type Body, createFunction, Emitter } from "../language/check/lower/emitter.ts";
import type { Place, Term, UserFunction } from "../language/check/program.ts";
import type { Environment } from "../language/environment.ts";
import type { Token } from "../language/preprocess/tokenize.ts";
import { SourceError, type Span } from "../language/sourceError.ts";
import { type Access, LIBRARY_TEXT } from "../memory/fault.ts";
import { LIMITS } from "../memory/limits.ts";
import { type CType, functionOf, INT, type Value } from "../memory/types.ts";
import { FILE_STRIDE, fileIndexOf, type ProgramFile } from "../trace/lines.ts";
import type { Recorder } from "../trace/recorder.ts";
import { NONE, type Site, type Variable } from "../trace/recording.ts";
import type { Conversion, Leeway } from "./express/calls/ranks.ts";
import type { ClassInfo, Entity, Func, Origin, VariableInfo } from "./model/entities.ts";
import type { Operand, OperandOf, Overloads } from "./model/operands.ts";
import { Scope } from "./model/scope.ts";
import type { Type } from "./model/types.ts";
import type { BaseType, ClassSyntax, Expression, NamePart } from "./parse/ast.ts";
import type { Parser } from "./parse/parser.ts";

/** Where the line ids of the library's headers start, past those of any program's files. */
export const LIBRARY_BASE = 1024 * FILE_STRIDE;
/** The place of code that nobody wrote. */
export const NOWHERE: Span = { line: LIBRARY_BASE, column: 1, start: LIBRARY_BASE, end: LIBRARY_BASE };

export function isLibrary({ line }: { line: number }): boolean {
  return line >= LIBRARY_BASE;
}

/** The function being compiled, and its hidden parameters. */
export interface Running {
  func?: Func;
  self?: Variable;
  /** The type of `*this`. */
  object?: Type;
  parameters?: VariableInfo[];
  /** Points to where a result of class type is to be built. */
  result?: Variable;
  /** Tells a constructor or a destructor whether the virtual bases are its job. */
  isComplete?: Variable;
  /** The scope of its outermost block, and the local there that every `return` gives. */
  scope?: Scope;
  returnedName?: string;
  returned?: Variable;
}

/** What changes when the compiler turns from one piece of code to another. */
interface Situation {
  scope: Scope;
  body: Body;
  running: Running;
  temporaries: Variable[];
  declared: Variable[];
  values: Map<Span, Term>;
  note: string | undefined;
  origin: Origin | undefined;
  unit: number;
  isEvaluated: boolean;
  isOrdering: boolean;
  condition: Span | undefined;
  called: Set<Func> | undefined;
}

/**
 * The phases that a lower one leads back to, because C++ is recursive: a type holds an expression, which may
 * instantiate a template, whose body holds statements. Their files import the lower ones, so to import them in turn
 * would make a cycle. `compile.ts` gives them to the compiler instead. A helper that is merely needed in a lower
 * file does not belong here: move it down.
 */
export interface EntryPoints {
  /** To look up a name of `std` may read its header. */
  declarationsIn(c: Compiler, tokens: Token[]): void;
  /** A class holds the declarations of its members. */
  declaration(c: Compiler, parser: Parser): void;
  /** A declaration holds a body, and a statement holds others. */
  statement(c: Compiler, parser: Parser): void;
  /** A constant or an `auto` result needs a function's body in the middle of an expression. */
  compileNow(c: Compiler, func: Func): boolean;
  /** Each name of a structured binding is a local in turn. */
  bindParts(c: Compiler, whole: VariableInfo, names: Token[]): Term;

  /** A type may define a class or an enum, whose members have types. */
  classSpecifier(c: Compiler, syntax: ClassSyntax): ClassInfo;
  enumSpecifier(c: Compiler, syntax: BaseType & { kind: "enum" }): Type;
  /** A name may instantiate a template, whose arguments and members hold names. */
  typeOfEntity(c: Compiler, entity: Entity, part: NamePart, span: Span): Type;

  /** Names, types, default arguments and other expressions all hold expressions. */
  expression(c: Compiler, node: Expression): Operand;
  /** A function's name as a value may instantiate a template, whose arguments are values. */
  soleFunction(c: Compiler, operand: Overloads & { span: Span }): Func | undefined;
  /** Arguments and constants are converted, and a conversion may itself choose an overload and call it. */
  conversionTo(c: Compiler, operand: Operand, to: Type, leeway?: Leeway): Conversion | undefined;
  converted(c: Compiler, operand: Operand, to: Type, leeway?: Leeway): Operand;
  castTo(c: Compiler, operand: Operand, to: Type, style: string, span: Span): Operand;
  /** An object may be initialised from a list, whose items initialise its parts. */
  fromList(
    c: Compiler,
    list: OperandOf<"list">,
    type: Type,
    isDirect: boolean,
    isBase?: boolean,
  ): OperandOf<"recipe">;
}

/** All that the compiler of C++ knows as it goes. */
export class Compiler extends Emitter {
  readonly environment: Environment;
  readonly reenter: EntryPoints;
  readonly root = new Scope("namespace");
  readonly std = new Scope("namespace", this.root);
  scope = this.root;
  running: Running = {};
  origin: Origin | undefined;
  private currentUnit = 0;
  private readonly usingsOfUnits: Scope[][] = [this.root.usings];
  /** False inside `sizeof` and its like, where nothing runs and nothing is instantiated. */
  isEvaluated = true;
  /** Set while templates are compared with made-up arguments, for which no class may be instantiated. */
  isOrdering = false;
  /** The value that each part of the full expression came to, and the part that it tests. */
  values = new Map<Span, Term>();
  condition: Span | undefined;
  /** The tests' operators that are the language's own, and so have values to show. */
  readonly plainOperators = new WeakSet<Span>();
  /** Collects the functions that an expression calls, for `noexcept(…)`. */
  called: Set<Func> | undefined;
  /** Without a `catch` anywhere, no exception is ever caught, so nothing need be ready for one. */
  hasHandlers = false;
  /** The values of the constants whose addresses have been taken. */
  readonly constants = new Map<Variable, Value>();

  /** The user's functions, to be compiled once the declaration that holds them has ended. */
  readonly written: Func[] = [];
  /** Instances of templates, the library's functions and unwritten ones, to be compiled at the unit's end. */
  readonly wanted: Func[] = [];
  readonly functions = new Map<UserFunction, Func>();
  /** What the initialisers of globals need. */
  readonly uses = new Map<Func | VariableInfo, Span>();
  readonly silentFunctions: UserFunction[] = [];
  /** The variables whose end has something to run. */
  readonly owners = new Set<Variable>();
  readonly classes: ClassInfo[] = [];
  /** The standard headers that the program includes, and the library's own that have been read. */
  readonly included: Set<string>;
  readonly loaded = new Set<string>();
  /** Sets up the library's globals and the templates' static members, before anything else runs. */
  readonly startup: Body;
  private readonly scratch: UserFunction;
  private instantiations = 0;
  /** How much work has been done: see `effort.ts`. */
  effort = 0;

  constructor(
    files: ProgramFile[],
    recorder: Recorder,
    environment: Environment,
    included: Set<string>,
    reenter: EntryPoints,
  ) {
    const about = {
      firstLine: 1,
      lastLine: files[0].text.split("\n").length,
      isOperation: false,
      isAllocator: false,
    };
    const make = (name: string) => createFunction(recorder, functionOf(INT, []), { ...about, name });
    super(files, recorder, make("script"));
    this.environment = environment;
    this.included = included;
    this.reenter = reenter;
    this.startup = newBody({ ...make("startup"), isSilent: true });
    this.scratch = { ...make("unevaluated"), isSilent: true };
    this.root.add("std", { kind: "namespace", scope: this.std });
  }

  /** The translation unit, by the index of its source. Each has its own `using namespace` directives. */
  get unit(): number {
    return this.currentUnit;
  }

  set unit(unit: number) {
    this.currentUnit = unit;
    this.root.usings = this.usingsOfUnits[unit] ??= [];
  }

  get isSilent(): boolean {
    return this.body.owner.isSilent === true;
  }

  /** Code in a `.c` file keeps C's leave to convert from `void *`. */
  isInCFile({ line }: Span): boolean {
    return this.files[fileIndexOf(line)]?.name.endsWith(".c") === true && this.files.length > 1;
  }

  noteUse(used: Func | VariableInfo, span: Span): void {
    const { func } = this.running;
    const uses = func ? (func.uses ??= new Map()) : this.uses;
    if (!uses.has(used)) uses.set(used, span);
  }

  /** Runs `work` with some things changed, and puts them back. */
  within<Result>(changes: Partial<Situation>, work: () => Result): Result {
    const before: Record<string, unknown> = {};
    for (const key in changes) before[key] = this[key as keyof Situation];
    Object.assign(this, changes);
    try {
      return work();
    } finally {
      Object.assign(this, before);
    }
  }

  inScope<Result>(scope: Scope, work: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    try {
      return work();
    } finally {
      this.scope = outer;
    }
  }

  /** Turns to other code in the middle of an expression. */
  elsewhere<Result>(changes: Partial<Situation>, work: () => Result): Result {
    const fresh = {
      temporaries: [],
      declared: [],
      values: new Map(),
      note: undefined,
      condition: undefined,
      running: {},
    };
    return this.within(
      { ...fresh, body: newBody(this.scratch), isEvaluated: true, isOrdering: false, ...changes },
      work,
    );
  }

  unevaluated<Result>(work: () => Result): Result {
    return this.within({ body: newBody(this.scratch), temporaries: [], isEvaluated: false }, work);
  }

  /** The origin of something that is first needed here. */
  originOf(what: string, span: Span): Origin {
    const depth = (this.origin?.depth ?? 0) + Number(what !== "");
    const origin = { what, span, depth, outer: this.origin };
    const problem =
      (depth > LIMITS.templateDepth &&
        `Templates use each other more than ${LIMITS.templateDepth} deep here.`) ||
      (++this.instantiations > LIMITS.instantiations &&
        "The program makes too many functions from templates.");
    if (!problem) return origin;
    throw fatal(
      new SourceError(`${problem} Check that the recursion has a case that ends it.`, userSpanOf(origin)),
    );
  }

  /** Runs `work` for a template. An error in it names the user's line that asked for it. */
  onBehalfOf<Result>(origin: Origin, work: () => Result): Result {
    try {
      return this.within({ origin }, work);
    } catch (error) {
      if (!(error instanceof SourceError) || error.isFatal) throw error;
      const span = userSpanOf(origin);
      if (isLibrary(error)) {
        const reason = /\b__/.test(error.message) ? "" : ` ${error.message}`;
        const own = new SourceError(`${this.quote(span)} does not work for these types.${reason}`, span);
        throw fatal(Object.assign(own, { cause: error }));
      }
      const use =
        origin.what && !isLibrary(span)
          ? ` This is in \`${origin.what}\`, which line ${span.line} uses.`
          : "";
      throw fatal(new SourceError(error.message + use, error));
    }
  }

  /** For a message. The library's code is never quoted. */
  quote(span: Span): string {
    return isLibrary(span) ? "A value" : `\`${this.text(span)}\``;
  }

  override text(span: Span): string {
    return isLibrary(span) ? LIBRARY_TEXT : super.text(span);
  }

  override access(span: Span): Access {
    return { text: this.text(span), verb: "uses", line: isLibrary(span) ? 0 : span.line };
  }

  override site(kind: Site["kind"], span: Span, target?: string): number {
    const { routine } = this.body.owner;
    const scope = this.temporaries.at(-1)?.id ?? this.body.newest;
    if (this.isSilent || isLibrary(span))
      return this.recorder.sites.push({ kind, routine, scope, line: 0, lastLine: 0, text: "" }) - 1;
    const site = super.site(kind, span, target);
    this.recorder.sites[site].scope = scope;
    return site;
  }

  override local(
    name: string,
    type: CType,
    line: number,
    origin: Variable["origin"] = "user",
    align = 1,
  ): Variable {
    if (!this.isSilent) return super.local(name, type, isLibrary({ line }) ? 0 : line, origin, align);
    return Object.assign(super.local(LIBRARY_TEXT, type, 0, "hidden", align), { isTemporary: true });
  }

  override temporary(type: CType, span: Span, origin: Variable["origin"] = "hidden"): Place {
    const isHidden = this.isSilent || isLibrary(span);
    const place = super.temporary(type, span, isHidden ? "hidden" : origin);
    const { line } = this.access(span);
    Object.assign(this.temporaries[this.temporaries.length - 1], { line, isTemporary: true });
    return { ...place, line };
  }

  /** Makes a temporary last as long as the locals that are declared with it. */
  extend(temporary: Variable | undefined): void {
    if (!temporary || !this.temporaries.includes(temporary)) return;
    this.temporaries.splice(this.temporaries.indexOf(temporary), 1);
    temporary.outer = this.body.newest;
    this.body.newest = temporary.id;
  }
}

export function newBody(owner: UserFunction): Body {
  return { owner, newest: NONE, labels: new Map() };
}

export function fatal(error: SourceError): SourceError {
  return Object.assign(error, { isFatal: true });
}

/** What `work` gives, or undefined if it is an error of the kind that only rules a candidate out. */
export function ifValid<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SourceError && !error.isFatal) return undefined;
    throw error;
  }
}

function userSpanOf({ span, outer }: Origin): Span {
  return isLibrary(span) && outer ? userSpanOf(outer) : span;
}
