import { mainArguments } from "../language/check/check.ts";
import type { Token } from "../language/preprocess/tokenize.ts";
import { SourceError } from "../language/sourceError.ts";
import * as C from "../memory/types.ts";
import { type Compiler, isLibrary, NOWHERE } from "./compiler.ts";
import { declarationsUpTo } from "./declare/declarations.ts";
import { readOuterMembers } from "./declare/templates/instances.ts";
import { parserAt } from "./declare/lookup.ts";
import { bounded, limitChains } from "./effort.ts";
import { callTerm } from "./express/calls/calls.ts";
import { atRunTime, nothing, withoutValue } from "./express/values.ts";
import { noteAllocators, reachableFrom } from "./lower/allocators.ts";
import { compileAll, need } from "./lower/bodies.ts";
import { forwardToLibrary } from "./lower/generated.ts";
import { emitReturn } from "./lower/returns.ts";
import { step } from "./lower/steps.ts";
import { functionsIn } from "./model/hierarchy.ts";
import { heading } from "./model/spelling.ts";
import { VOID } from "./model/types.ts";

// The front end of C++. It makes the same lowered program as the checker of C, so the machine, the checks and the
// shapes serve both. `parse/` reads syntax, `declare/` enters names, `express/` gives expressions their meaning,
// `lower/` emits instructions, `run/` has what the machine needs besides, and `library/` is `std`.

export interface Unit {
  /** The index of its source among the files. */
  file: number;
  tokens: Token[];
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
    declarationsUpTo(c, parserAt(c, { tokens, index: 0 }), "");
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
