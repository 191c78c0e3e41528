import type { Term } from "../../language/check/program.ts";
import { load, placeOf } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { VOID } from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { resolveName } from "../declare/lookup.ts";
import { isTrivial } from "../declare/classes/specialMembers.ts";
import { exactType } from "../declare/typeSyntax.ts";
import { deduceAuto } from "../express/initialise/autos.ts";
import { derivationDepth } from "../express/bases.ts";
import { conversionTo } from "../express/calls/conversions.ts";
import { converted, initialise } from "../express/initialise/initialisation.ts";
import { addressOf, atRunTime, nothing, pointedTo, withoutValue } from "../express/terms.ts";
import { effectOf, materialise, valueOf } from "../express/values.ts";
import type { Func, VariableInfo } from "../model/entities.ts";
import { altered, type Operand } from "../model/operands.ts";
import { describe, functionName } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import type { Bookmark, Expression } from "../parse/ast.ts";
import { emitReturn } from "./steps.ts";

/** The local that every `return` of a body names. g++ builds that one where the result is to be. */
export function returnedName({ tokens, index }: Bookmark): string | undefined {
  const names = new Set<string>();
  let lambdaDepth = Infinity;
  for (let at = index, depth = 0; tokens[at].kind !== "end"; at++) {
    const { text } = tokens[at];
    const before = tokens[at - 1];
    const startsLambda =
      text === "[" &&
      (before.text === "return" || (before.kind === "punctuator" && !")]".includes(before.text)));
    if (startsLambda) lambdaDepth = Math.min(lambdaDepth, depth);
    if (text === "{") depth++;
    if (text === "}" && --depth <= lambdaDepth) lambdaDepth = Infinity;
    if (depth === 0) break;
    const skipped = Number(tokens[at + 1].text === "(");
    if (text === "return" && depth <= lambdaDepth)
      names.add(tokens[at + 2 + 2 * skipped]?.text === ";" ? tokens[at + 1 + skipped].text : "");
  }
  return names.size === 1 ? [...names][0] || undefined : undefined;
}

export function returnStatement(c: Compiler, node: Expression | undefined, span: Span): void {
  const func = c.running.func as Func;
  const operand = node && c.reenter.expression(c, node);
  const [entity] = node?.kind === "name" ? resolveName(c, node.name) : [];
  const local = entity?.kind === "variable" && entity.variable?.storage === "local" ? entity : undefined;
  if (T.hasAuto(func.type.returns)) {
    const isVoid = !operand || operand.type.kind === "void";
    const deduced = isVoid
      ? T.VOID
      : func.deduces === "exact"
        ? (local?.type ?? exactType(operand))
        : deduceAuto(c, func.type.returns, operand);
    func.type = T.functionOf(deduced, func.type.params);
  }
  const { returns } = func.type;
  if (returns.kind === "void" && operand && operand.type.kind !== "void" && func.name !== "main")
    throw new SourceError(
      `\`${functionName(func)}\` returns nothing, so its \`return\` can have no value.`,
      span,
    );
  if (returns.kind !== "void" && !operand)
    throw new SourceError(`\`${functionName(func)}\` must return ${describe(returns)}.`, span);
  if (!operand || returns.kind === "void")
    return emitReturn(c, span, operand ? withoutValue([effectOf(c, operand)]) : nothing(), false);
  returnOperand(
    c,
    returns.kind === "class" && local ? moved(c, operand, local, returns) : operand,
    span,
    local?.variable === c.running.returned && local !== undefined,
  );
}

/** A local is about to end, so it is moved if it can be. */
function moved(c: Compiler, operand: Operand, { type }: VariableInfo, returns: T.Type): Operand {
  if (operand.form !== "located" || type.kind === "reference" || derivationDepth(type, returns))
    return operand;
  const expiring = altered(operand, { isExpiring: true });
  const info = T.classOf(type);
  const takesOnlyLvalue = info?.scope
    .get("(constructor)")
    .some((each) => each.kind === "function" && each.type.params[0] === T.referenceTo(info.type));
  return !takesOnlyLvalue && conversionTo(c, expiring, returns) ? expiring : operand;
}

export function returnOperand(c: Compiler, operand: Operand, span: Span, isInPlace = false): void {
  const { func, result } = c.running;
  const returns = func?.type.returns ?? T.VOID;
  if (isInPlace) return emitReturn(c, span, nothing(), false);
  if (returns.kind === "class" && result) {
    const place = { ...pointedTo(c, load(placeOf(result)), returns, span), text: "the result" };
    return emitReturn(
      c,
      span,
      withoutValue([initialise(c, place, returns, { style: "copy", args: [operand] }, span)]),
      false,
    );
  }
  const value = converted(c, operand, returns);
  emitReturn(
    c,
    span,
    returns.kind === "reference" ? addressOf(materialise(c, value).place) : valueOf(c, value),
    true,
  );
}

/** For the closing brace. The caller destroys an object that it was to be given, even if it does not use it. */
export function missingResult(c: Compiler, func: Func, close: Span): Term {
  const info = T.classOf(func.type.returns);
  if (!info || c.isSilent || isTrivial(info, "destroy")) return nothing();
  return atRunTime(c, close, VOID, [], ({ origins }) =>
    origins.missingResult({
      title: "Missing return",
      message: `\`${functionName(func)}\` ends without returning ${describe(info.type)}, so its caller gets one that was never constructed.`,
      fix:
        func.name === "operator="
          ? `Return \`${info.name} &\`, and end with \`return *this;\`.`
          : "End every path through the function with `return` and a value.",
    }),
  );
}
