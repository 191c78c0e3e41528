import { BlockKind } from "../../../memory/blocks.ts";
import { type Access, Fault, plural } from "../../../memory/fault.ts";
import { LIMITS } from "../../../memory/limits.ts";
import { addressOf, blockOf } from "../../../memory/pointer.ts";
import {
  alignUp,
  arrayOf,
  CHAR,
  type CType,
  type FunctionType,
  pointerTo,
  type Value,
} from "../../../memory/types.ts";
import { fileIndexOf, type ProgramFile, withinFile } from "../../../trace/lines.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { NONE, type Routine, type Site, type Variable } from "../../../trace/recording.ts";
import type { Annotation } from "../../preprocess/tokenize.ts";
import { SourceError, type Span, unsupported } from "../../sourceError.ts";
import { captionsIn, noteIn } from "./annotations.ts";
import type {
  Callee,
  Instruction,
  Label,
  Place,
  Program,
  SwitchCase,
  Term,
  UserFunction,
} from "../program.ts";
import { constant, placeOf, pointee } from "./terms.ts";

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
/** A call's return address and saved frame pointer take this much of a real stack. */
const FRAME_OVERHEAD = 16;
const LONGEST_QUOTE = 120;

/** Builds a lowered program, for C and C++ alike: its instructions, sites, variables and literals. */
export class Emitter {
  readonly recorder: Recorder;
  readonly program: Program;
  body: Body;
  /** The temporaries of the full expression being checked. */
  temporaries: Variable[] = [];
  /** The globals that it brings into view. */
  declared: Variable[] = [];
  /** The comment that leads the statement being checked. */
  note: string | undefined;
  readonly files: ProgramFile[];
  /** By the newest of them. */
  private readonly localsInScope = new Map<number, number>();
  private readonly literals = new Map<string, number>();
  private readonly codePointers = new Map<Callee, number>();

  constructor(files: ProgramFile[], recorder: Recorder, script: UserFunction) {
    this.files = files;
    this.recorder = recorder;
    this.program = { prologue: [], script, functions: [], callees: new Map(), operands: new Map() };
    this.body = { owner: script, newest: NONE, labels: new Map() };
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
  temporary(type: CType, span: Span, origin: Variable["origin"] = "hidden"): Place {
    const outer = Math.max(this.temporaries.at(-1)?.id ?? NONE, this.body.newest);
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

  /** A place to jump to, in the scope that is current. */
  label(): Label {
    return { scope: this.body.newest };
  }

  place(label: Label): void {
    this.emit({ kind: "label", label });
  }

  jump(span: Span, to: Label): void {
    this.emit({ kind: "jump", site: this.site("end", span), to });
  }

  /** Ends the locals that were declared since `outside`, at `close`. */
  endBlock(outside: Label, close: Span): void {
    if (this.body.newest === outside.scope) return;
    this.note = undefined;
    this.jump({ ...close, end: close.start + 1 }, outside);
    this.place(outside);
    this.body.newest = outside.scope;
  }

  /** Emits the captions that stand before a statement, and makes it a question if it is to be one. */
  annotated(annotations: Annotation[], check: () => void): void {
    for (const caption of captionsIn(annotations))
      this.emit({ kind: "caption", caption: this.recorder.captions.push(caption) - 1 });
    this.note = noteIn(annotations);
    const isQuestion = annotations.some(({ kind }) => kind === "predict");
    if (isQuestion) this.emit({ kind: "questionStart" });
    check();
    if (isQuestion) this.emit({ kind: "questionEnd" });
  }

  /** Adds a `case` label to the innermost `switch`, or without values its `default`. */
  addCase(span: Span, valuesIn?: (type: CType) => Value[]): void {
    const { selection } = this.body;
    if (!selection) throw new SourceError("This label is not inside a `switch`.", span);
    const label = this.label();
    this.place(label);
    if (!valuesIn) {
      selection.otherwise = label;
      return;
    }
    const [from, to] = valuesIn(selection.type);
    if (selection.cases.length >= LIMITS.cases)
      throw new SourceError(`A \`switch\` can have at most ${plural(LIMITS.cases, "case")}.`, span);
    if (selection.cases.some((other) => other.from <= to && from <= other.to))
      throw new SourceError(`This \`switch\` already has a case for ${from}.`, span);
    selection.cases.push({ from, to, label });
  }

  /** The label that a `goto` names. With `at`, it is placed here. */
  namedLabel(name: Span & { text: string }, at?: Span): Label {
    const { labels, newest } = this.body;
    const named = labels.get(name.text) ?? { label: this.label(), isPlaced: false, use: name };
    labels.set(name.text, named);
    if (!at) return named.label;
    if (named.isPlaced) throw new SourceError(`There is already a label \`${name.text}\`.`, at);
    named.isPlaced = true;
    named.label.scope = newest;
    this.place(named.label);
    return named.label;
  }

  /** Where a `break` or a `continue` leads. */
  exitOf(word: string, span: Span): Label {
    const to = word === "break" ? this.body.breakTo : this.body.continueTo;
    if (to) return to;
    throw new SourceError(
      `This \`${word}\` is not inside a loop${word === "break" ? " or a `switch`" : ""}.`,
      span,
    );
  }

  finishBody(): void {
    const { body, recorder } = this;
    for (const [name, { isPlaced, use }] of body.labels)
      if (!isPlaced) throw new SourceError(`There is no label \`${name}\` in this function.`, use);
    const routine = recorder.routines[body.owner.routine];
    routine.params = body.owner.params.map(({ id }) => id);
    routine.frameSize = alignUp(routine.frameSize, FRAME_ALIGNMENT) + FRAME_OVERHEAD;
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
    const { name, type, line, origin, outer } = variable;
    const offset = alignUp(routine.frameSize, align);
    routine.frameSize = offset + Math.max(variable.type.size, 1);
    return this.recorder.addVariable({ name, type, line, origin, outer, storage: "local", offset });
  }
}

export function createFunction(
  recorder: Recorder,
  type: FunctionType,
  about: Omit<Routine, "module" | "params" | "frameSize">,
): UserFunction {
  const routine = recorder.routines.push({ ...about, module: "", params: [], frameSize: 0 }) - 1;
  return { kind: "user", name: about.name, type, routine, params: [], code: [] };
}
