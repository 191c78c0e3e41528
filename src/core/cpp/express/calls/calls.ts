import { unbounded } from "../../../language/check/lower/terms.ts";
import type { Compiler } from "../../compiler.ts";
import { argumentsOf } from "../../declare/templates/arguments.ts";
import { byArguments, resolveName, unknownName } from "../../declare/lookup.ts";
import { checkAll } from "./arguments.ts";
import { callOperand } from "./callees.ts";
import { explicitDestruction } from "../objects/deletion.ts";
import { memberPointerCall, objectOf } from "../operators/memberAccess.ts";
import { isCallable } from "../../model/entities.ts";
import { located, type Operand } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { type ExpressionOf, isQualified, lastPart } from "../../parse/ast.ts";
import { intrinsicCall } from "./intrinsics.ts";

// Checks calls. A call's syntax goes in, and the operand for its result comes out. Start at `call`, which finds the
// candidates, and go on to `callees.ts`. That has `overloads.ts` choose one, by the conversions that its arguments
// need (`conversions.ts`), and `passing.ts` make the call.

export function call(c: Compiler, node: ExpressionOf<"call">): Operand {
  const { callee } = node;
  if (callee.kind === "member" && lastPart(callee.name).text.startsWith("~"))
    return explicitDestruction(c, objectOf(c, callee), isQualified(callee.name), node);
  if (callee.kind === "binary" && /^(\.|->)\*$/.test(callee.operator))
    return memberPointerCall(c, callee, checkAll(c, node.args), node);
  if (callee.kind !== "name")
    return callOperand(c, c.reenter.expression(c, callee), checkAll(c, node.args), node);
  const { text, args: written } = lastPart(callee.name);
  const found = resolveName(c, callee.name);
  const [first] = found;
  const args = withRowAsEnd(
    checkAll(c, node.args),
    first?.kind === "functionTemplate" && first.home === c.std,
  );
  const explicit = () => written && argumentsOf(c, written);
  if (first?.kind === "intrinsic") return intrinsicCall(c, first.name, explicit() ?? [], args, node);
  if (first?.kind === "function" && first.native?.name === "assert") c.condition = node.args[0];
  const isFree = !isQualified(callee.name) && (!first || (isCallable(first) && !first.owner));
  if (!isFree) return callOperand(c, c.reenter.expression(c, callee), args, node);
  const candidates = [
    ...new Set([
      ...found,
      ...byArguments(
        c,
        text,
        args.map(({ type }) => type),
      ),
    ]),
  ].filter(isCallable);
  if (candidates.length === 0) throw unknownName(c, text, callee);
  return callOperand(
    c,
    { form: "overloads", name: text, candidates, args: explicit(), type: T.UNRESOLVED, span: callee },
    args,
    node,
  );
}

/** In `fill(grid[0], grid[rows], 0)`, the second row only marks the end, and so may lie past the last. */
function withRowAsEnd(args: Operand[], isAlgorithm: boolean): Operand[] {
  const [first, last] = args;
  if (!isAlgorithm || last?.form !== "located" || last.type.kind !== "array" || first.type.kind !== "array")
    return args;
  return last.isLiteral ? args : args.with(1, located(unbounded(last.place), last.type, last.span));
}
