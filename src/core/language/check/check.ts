import { arrayOf, CHAR, functionOf, INT, isLink, STRING, VOID } from "../../memory/types.ts";
import type { ProgramFile } from "../../trace/lines.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { toBytes } from "../../trace/terminal.ts";
import { expression } from "./express/expressions.ts";
import { lookUp } from "./express/names.ts";
import { step } from "./lower/steps.ts";
import { type Environment, looseName } from "../environment.ts";
import type { FunctionDefinition, Statement } from "../parse/ast.ts";
import { SourceError, type Span } from "../sourceError.ts";
import { callWith } from "./express/calls.ts";
import { Context } from "./context.ts";
import { decay } from "./express/conversions.ts";
import { createFunction, type Emitter } from "./lower/emitter.ts";
import { declareFunction } from "./declare/functions.ts";
import type { Linker } from "./declare/linker.ts";
import type { Place, Program, Term, UserFunction } from "./program.ts";
import { statement } from "./lower/statements.ts";
import { cast, constant, load, placeOf, sequence, store } from "./lower/terms.ts";

// The checker of C. Syntax trees go in, and a lowered program comes out (`program.ts`): instructions, over terms
// whose every conversion is spelled out. `lower/` emits the instructions of statements, `express/` makes terms of
// expressions, and `declare/` enters names and types. They share a `Context`. Start at `lower/statements.ts`.

/** What is checked: a program's files, and the statements of each translation unit. */
export interface Parsed {
  files: ProgramFile[];
  units: Statement[][];
  /** Set if there are several units. */
  linker?: Linker;
  /** What follows the program's name in `argv`. */
  args: string[];
}

/** Checks a program's types and turns it into instructions. Its globals and literals go into the recorder's memory. */
export function check(
  { files, units, linker, args }: Parsed,
  recorder: Recorder,
  environment: Environment,
): Program {
  const about = {
    name: "script",
    firstLine: 1,
    lastLine: files[0].text.split("\n").length,
    isOperation: false,
    isAllocator: false,
  };
  const context = new Context(
    files,
    recorder,
    environment,
    createFunction(recorder, functionOf(INT, []), about),
    { statement, expression, lookUp, callWith },
  );
  context.linker = linker;
  let main: FunctionDefinition | undefined;
  units.forEach((unit, index) => {
    linker?.enter(index);
    if (index > 0) context.beginUnit();
    checkUnit(context, unit);
    main ??= context.definitions.get("main");
  });
  linker?.finish();
  context.note = undefined;
  const last = units.flat().findLast((node) => node.kind !== "function");
  if (main) callMain(context, main, args);
  else if (last && !["expression", "declaration", "empty"].includes(last.kind)) closeScript(context, last);
  context.finishBody();

  context.links.settle();
  // Zero is a valid link, so until it is assigned such a variable must not seem to point at cell 0.
  for (const { type, offset } of context.initialisedGlobals)
    if (isLink(type)) recorder.memory.unset(offset, type.size);
  return context.program;
}

function checkUnit(context: Context, file: Statement[]): void {
  for (const node of file) {
    if (node.kind !== "function") continue;
    const earlier = context.definitions.get(node.name.text);
    if (earlier)
      throw new SourceError(`\`${node.name.text}\` is already defined, on line ${earlier.line}.`, node.name);
    context.definitions.set(node.name.text, node);
    const loose = looseName(node.name.text);
    if (!context.looseDefinitions.has(loose)) context.looseDefinitions.set(loose, node);
  }
  for (const node of file) {
    if (node.kind !== "function") context.emit({ kind: "statementStart" });
    statement(context, node);
  }
}

/** One more step shows what the last block's end did. */
function closeScript(context: Context, last: Statement): void {
  step(context, { ...last, line: context.lastLineOf(last), start: last.end }, () => sequence([]), "end");
}

function callMain(context: Context, definition: FunctionDefinition, given: string[]): void {
  const main = declareFunction(context, definition);
  const { name, body } = definition;
  context.program.main = main;
  const args = mainArguments(context, main, given, name).map((term) => ({ term, span: name }));
  step(
    context,
    { ...body.close, end: body.close.start },
    () => cast(callWith(context, main, args, name), VOID),
    "end",
  );
}

/** `argc` and `argv`, as far as `main` takes them. */
export function mainArguments(context: Emitter, main: UserFunction, given: string[], name: Span): Term[] {
  return main.params.map(({ type }, index) => {
    if (type.kind !== "pointer") return constant(1 + given.length);
    const list = placeOf(
      context.global("argv", arrayOf(STRING, 2 + (index === 1 ? given.length : 0)), name.line, "hidden"),
    );
    const words = index === 1 ? ["demo", ...given] : [];
    for (const [rank, word] of words.entries()) {
      // A program may change its arguments, as `strtok` does, so they are no literals.
      const text = rank === 0 ? context.literal(word, name) : argument(context, word, rank, name.line);
      context.program.prologue.push(
        store({ ...list, type: STRING, offset: rank * STRING.size }, decay(load(text))),
      );
    }
    return decay(load(list));
  });
}

function argument(context: Emitter, word: string, rank: number, line: number): Place {
  const bytes = toBytes(word);
  const variable = context.global(`argv[${rank}]`, arrayOf(CHAR, bytes.length + 1), line, "hidden");
  context.recorder.memory.putString(variable.offset, bytes);
  return placeOf(variable);
}
