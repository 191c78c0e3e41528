import { arrayOf, functionOf, INT, isLink, STRING, VOID } from "../../memory/types.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { type Environment, looseName } from "../environment.ts";
import type { FunctionDefinition, Statement } from "../parse/ast.ts";
import { SourceError } from "../sourceError.ts";
import { callWith } from "./calls.ts";
import { Context } from "./context.ts";
import { decay } from "./conversions.ts";
import { createFunction, declareFunction, finishBody } from "./functions.ts";
import type { Program } from "./program.ts";
import { statement, step } from "./statements.ts";
import { cast, constant, load, placeOf, sequence, store } from "./terms.ts";

/** Checks a file's types and turns it into instructions. Its globals and literals go into the recorder's memory. */
export function check(
  source: string,
  file: Statement[],
  recorder: Recorder,
  environment: Environment,
): Program {
  const about = {
    name: "script",
    firstLine: 1,
    lastLine: source.split("\n").length,
    isOperation: false,
    isAllocator: false,
  };
  const context = new Context(
    source,
    recorder,
    environment,
    createFunction(recorder, functionOf(INT, []), about),
  );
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
  context.note = undefined;
  const main = context.definitions.get("main");
  const last = file.findLast((node) => node.kind !== "function");
  if (main) callMain(context, main);
  else if (last && !["expression", "declaration", "empty"].includes(last.kind)) closeScript(context, last);
  finishBody(context);

  context.links.settle();
  // Zero is a valid link, so until it is assigned such a variable must not seem to point at cell 0.
  for (const { type, offset } of context.initialisedGlobals)
    if (isLink(type)) recorder.memory.unset(offset, type.size);
  return context.program;
}

/** One more step shows what the last block's end did. */
function closeScript(context: Context, last: Statement): void {
  step(context, { ...last, line: context.lastLineOf(last), start: last.end }, () => sequence([]), "end");
}

function callMain(context: Context, definition: FunctionDefinition): void {
  const main = declareFunction(context, definition);
  const { name, body } = definition;
  context.program.main = main;
  const args = main.params.map(({ type }, index) => {
    if (type.kind !== "pointer") return { term: constant(1), span: name };
    const list = placeOf(context.global("argv", arrayOf(STRING, 2), name.line, "hidden"));
    if (index === 1)
      context.program.prologue.push(
        store({ ...list, type: STRING }, decay(load(context.literal("demo", name)))),
      );
    return { term: decay(load(list)), span: name };
  });
  step(
    context,
    { ...body.close, end: body.close.start },
    () => cast(callWith(context, main, args, name), VOID),
    "end",
  );
}
