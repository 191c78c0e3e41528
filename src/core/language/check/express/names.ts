import { LINK, nil } from "../../../memory/types.ts";
import { looseName } from "../../environment.ts";
import { LIBRARY_CONSTANTS, LIBRARY_TYPES } from "../../library/library.ts";
import type { Name } from "../../parse/ast.ts";
import { STATEMENT_WORDS, unsupportedFeature } from "../../parse/keywords.ts";
import { headerDefining } from "../../preprocess/headers.ts";
import { SourceError, suggestion, unsupported } from "../../sourceError.ts";
import type { Context, Meaning } from "../context.ts";
import { declareForeign, declareFunction } from "../declare/functions.ts";
import { constant } from "../lower/terms.ts";

/** The script's own names hide the lab's, and the lab's hide the C library's. */
export function lookUp(context: Context, name: string): Meaning | undefined {
  return ownMeaning(context, name) ?? labMeaning(context, name) ?? libraryMeaning(context, name);
}

/** Like `lookUp`, for a name that stands for a value. So in `requeue(free, ready)`, `free` is a queue. */
export function lookUpValue(context: Context, name: string): Meaning | undefined {
  const number = context.environment.constants.get(name);
  const isHidden = () =>
    ownMeaning(context, name) || context.environment.variables.some((each) => each.name === name);
  return number === undefined || isHidden()
    ? lookUp(context, name)
    : { kind: "constant", term: constant(number) };
}

export function ownMeaning(context: Context, name: string): Meaning | undefined {
  const declared = context.scopes.findLast((scope) => scope.names.has(name))?.names.get(name);
  if (declared) return declared;
  const own = context.definitions.get(name);
  if (own) return { kind: "function", callee: declareFunction(context, own) };
  const foreign = context.linker?.definitionOf(name);
  // Another unit's function hides the library's only where this unit has declared it.
  const isMeant = foreign && (context.promised.has(name) || !libraryMeaning(context, name));
  return isMeant ? { kind: "function", callee: declareForeign(context, foreign) } : undefined;
}

function labMeaning(context: Context, name: string): Meaning | undefined {
  const { variables, types, isLab } = context.environment;
  const variable = variables.find((each) => each.name === name);
  if (variable) return { kind: "variable", variable };
  const type = types.get(name);
  if (type) return { kind: "type", type };
  if (isLab && (name === "nil" || name === "NIL")) return { kind: "constant", term: constant(nil, LINK) };
  return operationMeaning(context, name);
}

/** A lab's operation, or the script's function that stands in for it. */
export function operationMeaning(context: Context, name: string): Meaning | undefined {
  const loose = looseName(name);
  const operation = context.environment.operations.find((each) => looseName(each.name) === loose);
  if (!operation) return undefined;
  const override = context.looseDefinitions.get(loose);
  return { kind: "function", callee: override ? declareFunction(context, override) : operation };
}

function libraryMeaning({ environment }: Context, name: string): Meaning | undefined {
  const type = LIBRARY_TYPES.get(name);
  if (type) return { kind: "type", type };
  const known = LIBRARY_CONSTANTS.get(name);
  if (known) return { kind: "constant", term: constant(known.value, known.type) };
  const callee = environment.library.get(name);
  return callee && { kind: "function", callee };
}

export function unknownName(context: Context, name: Name): SourceError {
  const { text } = name;
  const promised = context.promised.get(text);
  const hidden = context.linker?.whyHidden(text) ?? "";
  const feature = unsupportedFeature(text);
  if (feature && !hidden) return unsupported(feature, name);
  if (promised?.type.kind === "array")
    return unsupported(
      "an `extern` array with no length",
      name,
      `Give \`${text}\` its length, or define it above this line.`,
    );
  if (promised) {
    const advice = hidden || " Add the source that defines it.";
    return new SourceError(
      `\`${text}\` is declared on line ${promised.name.line}, but it has no body in the program and is not in Memstep's C library.${advice}`,
      name,
    );
  }
  const elsewhere = context.linker?.lineOfVariable(text);
  if (elsewhere)
    return new SourceError(
      `\`${text}\` is defined on line ${elsewhere}, but this source has not declared it. Declare it with \`extern\`, best in a header.`,
      name,
    );
  if (hidden) return new SourceError(`\`${text}\` is not declared.${hidden}`, name);
  const header = headerDefining(text);
  if (header) return new SourceError(`\`${text}\` needs \`#include <${header}>\`.`, name);
  const { operations, variables, constants, isLab } = context.environment;
  const candidates = [
    ...context.scopes.flatMap((scope) => [...scope.names.keys()]),
    ...context.definitions.keys(),
    ...[...operations, ...variables].map((each) => each.name),
    ...constants.keys(),
    ...(isLab ? ["nil"] : []),
    ...LIBRARY_CONSTANTS.keys(),
    ...context.environment.library.keys(),
    ...STATEMENT_WORDS,
  ];
  return new SourceError(`\`${text}\` is not declared.${suggestion(text, candidates)}`, name);
}
