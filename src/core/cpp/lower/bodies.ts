import { placeOf, prepare, sequence } from "../../language/check/lower/terms.ts";
import { EXTRA_ARGUMENTS } from "../../language/preprocess/headers.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import { type Compiler, isLibrary, newBody } from "../compiler.ts";
import { refuseAbstract, requireComplete } from "../declare/classes/completion.ts";
import { definitionOf } from "../declare/templates/instances.ts";
import { parserAt } from "../declare/lookup.ts";
import { parameterScope } from "../declare/typeSyntax.ts";
import { isPassedAsStruct } from "../express/calls/passing.ts";
import { loweredOf } from "./demand.ts";
import type { Definition, Entity, Func, Param } from "../model/entities.ts";
import { Scope } from "../model/scope.ts";
import { heading } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import { assignMembers } from "./assignment.ts";
import { beginConstructor } from "./constructors.ts";
import { beginDestructor } from "./destructors.ts";
import { missingResult, returnedName } from "./returns.ts";
import { evaluation, step } from "./steps.ts";

// Compiles functions. A function, with the tokens of its body, goes in, and the instructions of its lowered
// function come out. The user's own are compiled where they are written. A template's instance, the library's
// functions and those that nobody wrote are compiled only if something needs them. Start at `compileNow`, and go on
// to `statements.ts`.

/** What has no definition yet stays in the queue, since a later unit may have one. */
export function compileAll(c: Compiler, queue: Func[]): void {
  const waiting: Func[] = [];
  for (const func of queue) if (!compileNow(c, func)) waiting.push(func);
  queue.splice(0, queue.length, ...waiting);
}

/** False if the function has no definition. */
export function compileNow(c: Compiler, func: Func): boolean {
  if (func.state === "compiling" || func.state === "compiled") return true;
  const work = () => {
    const definition = func.generate || func.defaulted ? undefined : definitionOf(c, func);
    if (!definition && !func.generate && !func.defaulted) return false;
    func.state = "compiling";
    const owner = loweredOf(c, func);
    owner.isSilent = !definition || isLibrary(definition.heading);
    const unit = owner.isSilent ? c.unit : (definition?.unit ?? c.unit);
    c.elsewhere(
      { body: newBody(owner), scope: definition?.scope ?? func.scope, running: { func }, unit },
      () => compile(c, func, definition),
    );
    (owner.isSilent ? c.silentFunctions : c.program.functions).push(owner);
    func.state = "compiled";
    return true;
  };
  return func.origin ? c.onBehalfOf(func.origin, work) : work();
}

function compile(c: Compiler, func: Func, definition: Definition | undefined): void {
  const { owner } = c.body;
  const span = definition?.heading ?? func.span;
  const scope = declareParameters(c, func, definition, span);
  const entry = sequence([]);
  c.inScope(scope, () => {
    c.running.scope = scope;
    if (definition) step(c, span, entry, { kind: "entry" });
    const close = definition ? writtenBody(c, func, definition) : (unwrittenBody(c, func), span);
    c.note = undefined;
    c.emit({
      kind: "return",
      hasValue: false,
      ...evaluation(c, "end", close, missingResult(c, func, close)),
    });
    if (!owner.isSilent)
      Object.assign(c.recorder.routines[owner.routine], { firstLine: span.line, lastLine: close.line });
  });
  if (T.hasAuto(func.type.returns)) func.type = T.functionOf(T.VOID, func.type.params);
  const { result } = c.running;
  const { returns } = func.type;
  if (result && returns.kind !== "class") {
    owner.params = owner.params.filter((param) => param !== result);
    if (entry.kind === "sequence") entry.parts.push(prepare("unset", placeOf(result)));
  }
  owner.type = C.functionOf(
    returns.kind === "class" ? C.VOID : T.storedAs(returns),
    owner.params.map(({ type }) => type),
  );
  c.finishBody();
}

function declareParameters(c: Compiler, func: Func, definition: Definition | undefined, span: Span): Scope {
  const { running } = c;
  const { owner: info, type } = func;
  const add = (name: string, stored: C.CType, line: number, origin: Variable["origin"]) => {
    const variable = c.local(name, stored, line, origin);
    c.body.owner.params.push(variable);
    return variable;
  };
  if (info && func.hasObject) {
    running.object = T.constOf(info.type, func.isConst);
    const isShown = !info.isLambda || info.fields.length > 0;
    running.self = add(
      info.isLambda ? "captures" : "this",
      C.pointerTo(info.stored),
      span.line,
      isShown ? "user" : "hidden",
    );
  }
  if (type.returns.kind === "class") requireComplete(type.returns, span);
  if (type.returns.kind === "class" || func.deduces)
    running.result = add("result", C.ANY_POINTER, span.line, "hidden");
  running.parameters = [];
  const entityFor = ({ name = "", type: declared, span: at, isArray }: Param): Entity => {
    if (declared.kind === "class") requireComplete(declared, at);
    refuseAbstract(declared, at);
    const isIndirect = declared.kind === "class" && !isPassedAsStruct(declared);
    const stored = T.storedAs(declared);
    const variable = Object.assign(
      add(name, isIndirect ? C.pointerTo(stored) : stored, at.line, name ? "user" : "hidden"),
      isIndirect && { isIndirect },
    );
    const entity = {
      kind: "variable" as const,
      name,
      type: declared,
      variable,
      function: func,
      isArrayParameter: isArray,
    };
    running.parameters?.push(entity);
    return entity;
  };
  const outer = new Scope("block", c.scope);
  outer.functionName = func.name;
  const scope = c.inScope(outer, () =>
    parameterScope(c, definition?.params ?? func.params, definition?.packs ?? [], entityFor),
  );
  if (type.isVariadic) {
    const variable = add("...", C.STRING, span.line, "hidden");
    scope.add(EXTRA_ARGUMENTS, {
      kind: "variable",
      name: "...",
      type: T.pointerTo(T.CHAR),
      variable,
      function: func,
    });
  }
  if (info?.virtualBases.size && (func.role === "constructor" || func.role === "destructor"))
    running.isComplete = add("complete", C.BOOL, span.line, "hidden");
  return scope;
}

/** Returns the closing brace. */
function writtenBody(c: Compiler, func: Func, { body, heading: span }: Definition): Span {
  const parser = parserAt(c, body);
  if (parser.at("try")) {
    if (func.role === "constructor" || func.role === "destructor")
      throw unsupported(`\`try\` around a whole ${func.role}`, parser.token, "Put it inside the braces.");
    c.reenter.statement(c, parser);
    return parser.previous;
  }
  if (func.role === "constructor") beginConstructor(c, func, span, parser);
  else if (parser.at(":"))
    throw new SourceError(
      `Only a constructor can set up members after a \`:\`, and \`${heading(func)}\` is none.`,
      parser.token,
    );
  if (func.role === "destructor") beginDestructor(c, func, span);
  if (c.running.result) c.running.returnedName = returnedName(parser.bookmark);
  parser.expect("{");
  while (!parser.at("}")) {
    if (func.name === "main") c.emit({ kind: "statementStart" });
    c.reenter.statement(c, parser);
  }
  return parser.token;
}

function unwrittenBody(c: Compiler, func: Func): void {
  if (func.generate) func.generate();
  else if (func.role === "constructor") beginConstructor(c, func, func.span);
  else if (func.role === "destructor") beginDestructor(c, func, func.span);
  else assignMembers(c, func);
}
