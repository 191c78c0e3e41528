import { type FunctionType, STRING } from "../../../memory/types.ts";
import { NONE } from "../../../trace/recording.ts";
import { evaluation } from "../lower/steps.ts";
import { looseName } from "../../environment.ts";
import type { FunctionDefinition } from "../../parse/ast.ts";
import { EXTRA_ARGUMENTS } from "../../preprocess/headers.ts";
import { SourceError } from "../../sourceError.ts";
import { type Context, declareName } from "../context.ts";
import { createFunction } from "../lower/emitter.ts";
import type { UserFunction } from "../program.ts";
import { load, sequence } from "../lower/terms.ts";
import { derive, requireComplete, resolveBase, resolveParameter } from "./types.ts";

/** Through `typeof`, one function's heading can wait on a later one's, each on the host's stack. */
const HEADINGS_AT_ONCE = 2;

/** A function is declared when it is first named, so that a call may come before its definition. */
export function declareFunction(context: Context, definition: FunctionDefinition): UserFunction {
  const known = context.declaredFunctions.get(definition);
  if (known) return known;
  if (context.resolving.has(definition))
    throw new SourceError(`\`${definition.name.text}\` is used in its own heading.`, definition.name);
  if (context.resolving.size >= HEADINGS_AT_ONCE)
    throw new SourceError(
      `The heading of \`${definition.name.text}\` is needed too early. Define it further up.`,
      definition.name,
    );
  context.resolving.add(definition);
  const type = headingOf(context, definition);
  context.resolving.delete(definition);

  const foreign = context.linker?.foreign.get(definition);
  if (foreign) {
    context.linker?.checkSignature(
      definition.name.text,
      foreign.callee.type,
      foreign.declared,
      type,
      definition.name,
    );
    foreign.callee.type = type;
  }
  const declared = foreign?.callee ?? newFunction(context, definition, type);
  context.declaredFunctions.set(definition, declared);
  return declared;
}

/**
 * Another unit's function. Its own heading can be read only in its own scope, so until that unit is checked it
 * has the type of this unit's prototype. Without one, as old C allows, its heading is read here after all.
 */
export function declareForeign(context: Context, definition: FunctionDefinition): UserFunction {
  const { name } = definition;
  const foreign = context.linker?.foreign;
  const promised = context.promised.get(name.text);
  const prototype =
    promised?.type.kind === "function" && (promised.type.params.length > 0 || definition.params.length === 0)
      ? promised.type
      : undefined;
  const known = context.declaredFunctions.get(definition) ?? foreign?.get(definition)?.callee;
  if (known && prototype && promised)
    context.linker?.checkSignature(
      name.text,
      prototype,
      promised.name,
      known.type,
      foreign?.get(definition)?.declared ?? name,
    );
  if (known) return known;
  let type = prototype;
  try {
    type ??= headingOf(context, definition);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(
      `Another source calls \`${name.text}\` without declaring it. Put its prototype in a header, and include that there.`,
      name,
    );
  }
  const callee = newFunction(context, definition, type);
  foreign?.set(definition, { callee, declared: promised?.name ?? name });
  return callee;
}

function headingOf(context: Context, { specifiers, declarator }: FunctionDefinition): FunctionType {
  const innerScopes = context.scopes.splice(1);
  const type = derive(context, resolveBase(context, specifiers.base), declarator) as FunctionType;
  context.scopes.push(...innerScopes);
  return type;
}

function newFunction(context: Context, definition: FunctionDefinition, type: FunctionType): UserFunction {
  const { isLab, operations, allocators } = context.environment;
  const name = definition.name.text;
  const overridden = operations.find((operation) => looseName(operation.name) === looseName(name));
  const declared = createFunction(context.recorder, type, {
    name,
    firstLine: definition.line,
    lastLine: definition.body.close.line,
    isOperation: isLab ? overridden !== undefined : name !== "main",
    isAllocator: allocators.includes(overridden?.name ?? name),
  });
  if (overridden) {
    declared.overrides = overridden;
    context.links.flow(type.returns, overridden.type.returns);
    overridden.type.params.forEach((param, index) => context.links.flow(type.params[index] ?? param, param));
  }
  context.program.functions.push(declared);
  return declared;
}

export function defineFunction(context: Context, definition: FunctionDefinition): void {
  const { name, body } = definition;
  if (context.scopes.length > 1)
    throw new SourceError(`\`${name.text}\` must be defined at top level, outside any braces.`, name);
  const owner = declareFunction(context, definition);
  declareName(context, name, { kind: "function", callee: owner });
  if (owner.type.returns.kind !== "void") requireComplete(owner.type.returns, name);
  const outer = context.body;
  context.body = { owner, newest: NONE, labels: new Map() };
  context.scoped(() => {
    declareParameters(context, definition, owner);
    context.scope.names.set("__func__", { kind: "constant", term: load(context.literal(name.text, name)) });
    const heading = { ...definition, end: body.start };
    context.emit({
      kind: "evaluate",
      declares: [],
      ...evaluation(context, "entry", heading, () => sequence(context.pendingSizes.splice(0))),
    });
    for (const node of body.body) {
      if (name.text === "main") context.emit({ kind: "statementStart" });
      context.reenter.statement(context, node);
    }
    context.note = undefined;
    context.emit({
      kind: "return",
      hasValue: false,
      ...evaluation(context, "end", body.close, () => sequence([])),
    });
  });
  context.finishBody();
  context.body = outer;
}

function declareParameters(
  context: Context,
  { params, line }: FunctionDefinition,
  owner: UserFunction,
): void {
  params.forEach((param, index) => {
    const { name, derivations } = param.declarator;
    const type = resolveParameter(context, param, true);
    requireComplete(type, name ?? param.declarator);
    context.links.flow(type, owner.type.params[index]);
    const variable = context.local(name?.text ?? "", type, param.declarator.line, name ? "user" : "hidden");
    if (name)
      declareName(context, name, {
        kind: "variable",
        variable,
        isArrayParameter: derivations.at(-1)?.kind === "array",
        isConst: param.specifiers.isConst && derivations.length === 0,
      });
    owner.params.push(variable);
  });
  if (!owner.type.variadic) return;
  const variable = context.local("...", STRING, line, "hidden");
  context.scope.names.set(EXTRA_ARGUMENTS, { kind: "variable", variable });
  owner.params.push(variable);
}
