import { mainArguments } from "../language/check/check.ts";
import type { Environment } from "../language/environment.ts";
import type { Token } from "../language/preprocess/tokenize.ts";
import { SourceError } from "../language/sourceError.ts";
import * as C from "../memory/types.ts";
import type { ProgramFile } from "../trace/lines.ts";
import type { Recorder } from "../trace/recorder.ts";
import { Compiler, type EntryPoints, isLibrary, NOWHERE } from "./compiler.ts";
import { classSpecifier } from "./declare/classes/classes.ts";
import { declaration, declarationsIn } from "./declare/declarations.ts";
import { enumSpecifier } from "./declare/enums.ts";
import { typeOfEntity } from "./declare/templates/instances.ts";
import { readOuterMembers } from "./declare/templates/outerMembers.ts";
import { bounded, limitChains } from "./effort.ts";
import { callTerm } from "./express/calls/callTerms.ts";
import { conversionTo } from "./express/calls/conversions.ts";
import { soleFunction } from "./express/calls/overloads.ts";
import { expression } from "./express/expressions.ts";
import { converted } from "./express/initialise/initialisation.ts";
import { fromList } from "./express/initialise/lists.ts";
import { castTo } from "./express/operators/casts.ts";
import { atRunTime, nothing, withoutValue } from "./express/terms.ts";
import { noteAllocators, reachableFrom } from "./lower/allocators.ts";
import { bindParts } from "./lower/bindings.ts";
import { compileAll, compileNow } from "./lower/bodies.ts";
import { need } from "./lower/demand.ts";
import { forwardToLibrary } from "./lower/generated.ts";
import { statement } from "./lower/statements.ts";
import { emitReturn, step } from "./lower/steps.ts";
import { functionsIn } from "./model/hierarchy.ts";
import { heading } from "./model/spelling.ts";
import { VOID } from "./model/types.ts";

// The front end of C++. The tokens of each translation unit go in, and out comes the same lowered program as from
// the checker of C, so the machine, the checks and the shapes serve both. `parse/` reads syntax, `declare/` enters
// names, `express/` gives expressions their meaning, `lower/` emits instructions, `model/` has the types and
// entities that they share, `run/` has what the machine needs besides, and `library/` is `std`. Start at `compile`.

export interface Unit {
  /** The index of its source among the files. */
  file: number;
  tokens: Token[];
}

const ENTRY_POINTS: EntryPoints = {
  declarationsIn,
  declaration,
  statement,
  compileNow,
  bindParts,
  classSpecifier,
  enumSpecifier,
  typeOfEntity,
  expression,
  soleFunction,
  conversionTo,
  converted,
  castTo,
  fromList,
};

export function createCompiler(
  files: ProgramFile[],
  recorder: Recorder,
  environment: Environment,
  included: Set<string>,
): Compiler {
  return new Compiler(files, recorder, environment, included, ENTRY_POINTS);
}

/** The units are read one after another into one global scope, so that there is nothing to link. */
export function compile(c: Compiler, units: Unit[], args: string[]): void {
  c.hasHandlers = units.some(({ tokens }) => tokens.some(({ text }) => text === "catch"));
  step(c, NOWHERE, callTerm(c, c.startup.owner, [], VOID, NOWHERE), { isSilent: true });
  for (const { file, tokens } of units) {
    c.unit = file;

    // The headers from before the standard had no `std`.
    if ([...c.included].some((header) => /^(iostream|fstream|iomanip)\.h$/.test(header)))
      c.root.usings.push(c.std);
    declarationsIn(c, tokens);
    bounded(tokens[tokens.length - 1], () => compileWanted(c));
  }
  for (const func of c.wanted) if (func.fallback) func.generate = () => forwardToLibrary(c, func);
  defineLateMembers(c);
  callMain(c, units[0].tokens[0], args);
  compileWanted(c);
  c.within({ body: c.startup }, () => (emitReturn(c, NOWHERE, nothing(), false), c.finishBody()));
  c.silentFunctions.push(c.startup.owner);
  c.finishBody();
  refuseUndefined(c);
  limitChains(c.classes);
  noteAllocators(c);
}

function compileWanted(c: Compiler): void {
  do {
    compileAll(c, c.written);
    compileAll(c, c.wanted);
  } while (c.written.length > 0);
}

/** A template's static member may be used in one source and defined in a later one. */
function defineLateMembers(c: Compiler): void {
  for (const info of c.classes)
    for (const [name, [member]] of info.scope.names)
      if (member?.kind === "variable" && member.variable && !member.definedAt)
        readOuterMembers(c, info, name);
}

function callMain(c: Compiler, start: Token, given: string[]): void {
  const main = functionsIn(c.root.get("main")).find(({ definition }) => definition);
  if (!main?.lowered) throw new SourceError("This program has no `main`, so there is nothing to run.", start);
  const { lastLine } = c.recorder.routines[main.lowered.routine];
  const end = { ...main.span, line: lastLine, end: main.span.start };
  c.program.main = need(c, main, main.span);
  c.note = undefined;
  const args = mainArguments(c, main.lowered, given, main.span);
  const destroyStatics = atRunTime(c, end, C.VOID, [], (machine) => machine.runExitHandlers());
  step(c, end, withoutValue([callTerm(c, main.lowered, args, VOID, main.span), destroyStatics]), {
    kind: "end",
  });
}

/** What g++'s linker would miss, among the things that `main` can come to. */
function refuseUndefined(c: Compiler): void {
  const users = [...reachableFrom(c.uses.keys())].flatMap(
    (each) => (each.kind === "function" && each.uses) || [],
  );
  for (const [used, span] of [c.uses, ...users].flatMap((uses) => [...uses])) {
    if (used.kind === "function" ? used.state === "compiled" : used.definedAt || used.constant) continue;
    const at = used.span && isLibrary(span) ? used.span : span;
    const where = used.span && !isLibrary(used.span) ? ` on line ${used.span.line}` : "";
    if (used.kind === "function")
      throw new SourceError(`\`${heading(used)}\` is declared${where}, but it is never defined.`, at);
    const advice = used.owner ? ` Define it outside the class, as \`${used.owner.name}::${used.name}\`.` : "";
    throw new SourceError(`\`${used.name}\` is declared${where}, but it is never defined.${advice}`, at);
  }
}
