import { BlockKind } from "../../memory/blocks.ts";
import { type Access, type Explanation, Fault, plural } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import {
  alignUp,
  arrayOf,
  type ArrayType,
  CHAR,
  type CType,
  pointerTo,
  type StructType,
} from "../../memory/types.ts";
import { fileIndexOf, type ProgramFile, withinFile } from "../../trace/lines.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { NONE, type Site, type Variable } from "../../trace/recording.ts";
import { type Environment, managedParts, type ManagedType } from "../environment.ts";
import type { Expression, FunctionDefinition, Name } from "../parse/ast.ts";
import { SourceError, type Span, unsupported } from "../sourceError.ts";
import type { StructTally } from "./intricacy.ts";
import type { Linker } from "./linker.ts";
import { Links } from "./links.ts";
import type {
  Callee,
  Instruction,
  Label,
  Place,
  Program,
  SwitchCase,
  Term,
  UserFunction,
} from "./program.ts";
import { constant, placeOf, pointee } from "./terms.ts";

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

/** The function being checked. */
export interface Body {
  owner: UserFunction;
  /** The newest local in scope. */
  newest: number;
  labels: Map<string, { label: Label; isPlaced: boolean; use: Span }>;
  breakTo?: Label;
  continueTo?: Label;
  selection?: { type: CType; cases: SwitchCase[]; otherwise: Label };
}

const FRAME_ALIGNMENT = 16;
const LONGEST_QUOTE = 120;

/** What the checker knows as it walks the file. */
export class Context {
  readonly recorder: Recorder;
  readonly environment: Environment;
  readonly program: Program;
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
  body: Body;
  readonly structs: StructTally = { count: 0, depth: 0 };
  /** The `const` variables whose first value is a constant. gcc lets a `static` start from them. */
  readonly knownValues = new Map<Variable, Term>();
  usesKnownValues = false;
  /** The temporaries of the full expression being checked. */
  temporaries: Variable[] = [];
  /** The warnings about it. */
  readonly warnings: Explanation[] = [];
  /** What each part of the full expression being checked became, and the part that it tests or asserts. */
  readonly values = new Map<Expression, Term>();
  condition: Expression | undefined;
  /** The globals that the full expression being checked brings into view. */
  declared: Variable[] = [];
  /** Terms that work out the sizes of variable-length arrays, due before the types are used. */
  pendingSizes: Term[] = [];
  /** The comment that leads the statement being checked. */
  note: string | undefined;
  private readonly files: ProgramFile[];
  /** By the newest of them. */
  private readonly localsInScope = new Map<number, number>();
  private readonly literals = new Map<string, number>();
  private readonly codePointers = new Map<Callee, number>();

  constructor(files: ProgramFile[], recorder: Recorder, environment: Environment, script: UserFunction) {
    this.files = files;
    this.recorder = recorder;
    this.environment = environment;
    this.program = { prologue: [], script, functions: [], callees: new Map(), operands: new Map() };
    this.body = { owner: script, newest: NONE, labels: new Map() };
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

  text({ start, end }: Span): string {
    const text = this.slice(start, Math.min(end, start + LONGEST_QUOTE * 4))
      .replace(/\s+/g, " ")
      .replaceAll("`", "'");
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  }

  access(span: Span): Access {
    return { text: this.text(span), verb: "uses", line: span.line };
  }

  lastLineOf({ line, start, end }: Span): number {
    return line + this.slice(start, end).split("\n").length - 1;
  }

  scoped<Result>(check: () => Result): Result {
    this.scopes.push(newScope());
    const result = check();
    this.scopes.pop();
    return result;
  }

  emit(instruction: Instruction): void {
    this.body.owner.code.push(instruction);
  }

  site(kind: Site["kind"], span: Span, target?: string): number {
    const scope = Math.max(this.temporaries.at(-1)?.id ?? NONE, this.body.newest);
    const { routine } = this.body.owner;
    const site = { kind, routine, scope, target, line: span.line, lastLine: this.lastLineOf(span) };
    return this.recorder.sites.push({ ...site, text: this.text(span), note: this.note }) - 1;
  }

  /** A local that lasts until its block ends. */
  local(name: string, type: CType, line: number, origin: Variable["origin"] = "user", align = 1): Variable {
    const inScope = (this.localsInScope.get(this.body.newest) ?? 0) + 1;
    if (inScope > LIMITS.locals)
      throw new SourceError(`At most ${plural(LIMITS.locals, "local")} can be in scope at once.`, {
        line,
        column: 1,
      });
    const variable = this.slot({ name, type, line, origin, outer: this.body.newest }, align);
    this.localsInScope.set(variable.id, inScope);
    this.body.newest = variable.id;
    return variable;
  }

  /** A local that lasts until the full expression ends. */
  temporary(type: CType, span: Span): Place {
    const outer = Math.max(this.temporaries.at(-1)?.id ?? NONE, this.body.newest);
    const origin = this.isManaged(type) ? "temporary" : "hidden";
    const variable = this.slot({ name: this.text(span), type, line: span.line, origin, outer });
    this.temporaries.push(variable);
    return placeOf(variable);
  }

  global(name: string, type: CType, line: number, origin: Variable["origin"] = "user", align = 1): Variable {
    const offset = this.placeGlobal(name, type, line, align);
    return this.recorder.addVariable({ name, type, line, origin, storage: "global", offset, outer: NONE });
  }

  /** Gives a global its zeroed memory, and returns the address. */
  placeGlobal(name: string, type: CType, line: number, align = 1): number {
    const { heap } = this.recorder.memory;
    try {
      heap.top = alignUp(heap.top, align);
      return addressOf(heap.global(name, type));
    } catch (error) {
      if (error instanceof Fault) error.explanation.line = line;
      throw error;
    }
  }

  literal(bytes: string, span: Span): Place {
    const { memory } = this.recorder;
    const type = arrayOf(CHAR, bytes.length + 1);
    let pointer = this.literals.get(bytes);
    if (pointer === undefined) {
      pointer = memory.heap.allocate(type.size, { name: "literal", type }, BlockKind.literal);
      memory.putString(addressOf(pointer), bytes);
      this.literals.set(bytes, pointer);
    }
    return pointee(constant(pointer, pointerTo(type)), type, this.access(span));
  }

  pointerToFunction(callee: Callee): Term {
    let pointer = this.codePointers.get(callee);
    if (pointer === undefined) {
      pointer = this.recorder.memory.heap.allocate(1, { name: callee.name }, BlockKind.code);
      this.codePointers.set(callee, pointer);
      this.program.callees.set(blockOf(pointer), callee);
    }
    return constant(pointer, pointerTo(callee.type));
  }

  managedType(type: CType): ManagedType | undefined {
    return this.environment.managed.find((managed) => managed.type === type);
  }

  /** Whether the type is managed or has managed parts. */
  isManaged(type: CType): boolean {
    return managedParts(type, this.environment.managed).length > 0;
  }

  private slice(start: number, end: number): string {
    return this.files[fileIndexOf(start)].text.slice(withinFile(start), withinFile(start) + end - start);
  }

  /** Slots are never shared, so an address names one variable for as long as its frame lasts. */
  private slot(variable: Omit<Variable, "id" | "storage" | "offset">, least = 1): Variable {
    const routine = this.recorder.routines[this.body.owner.routine];
    const align = Math.max(variable.type.align, least, 4);
    if (align > FRAME_ALIGNMENT && variable.origin === "user")
      throw unsupported(
        `a local that is aligned to more than ${FRAME_ALIGNMENT} bytes`,
        { line: variable.line, column: 1 },
        "Make it `static`.",
      );
    const offset = alignUp(routine.frameSize, align);
    routine.frameSize = offset + Math.max(variable.type.size, 1);
    return this.recorder.addVariable({ ...variable, storage: "local", offset });
  }
}

function newScope(): Scope {
  return { names: new Map(), tags: new Map() };
}
