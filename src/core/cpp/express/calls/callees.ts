import { cast } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { conversionFunctions } from "./conversions.ts";
import { bestOf, matchesOf, noMatch, refuseAmbiguous } from "./overloads.ts";
import { callMatch, callPointer } from "./passing.ts";
import { converted, truthOf } from "../initialise/initialisation.ts";
import { memberNamed } from "../members.ts";
import { afterObject, mismatch, valueOf } from "../values.ts";
import { altered, type Operand, type OperandOf, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";

// Calls an operand, which may be a set of overloads, an object with `operator()` or a pointer to a function.

export function callOperand(c: Compiler, callee: Operand, args: Operand[], span: Span): Operand {
  if (callee.form === "overloads") return callOverloads(c, callee, args, span);
  const info = T.classOf(callee.type);
  if (info) {
    requireComplete(callee.type, callee.span);
    const members = memberNamed(c, callee, "operator()", span);
    if (members) return callOperand(c, members, args, span);
    const toPointer = conversionFunctions(info).find(({ type }) => type.returns.kind === "pointer");
    if (toPointer) return callOperand(c, converted(c, callee, toPointer.type.returns), args, span);
  }
  const pointer = T.decayed(callee.type);
  if (pointer.kind !== "pointer" || pointer.target.kind !== "function")
    throw mismatch(c, callee, "a function");
  return callPointer(c, valueOf(c, callee), pointer.target, undefined, args, span);
}

function callOverloads(c: Compiler, callee: OperandOf<"overloads">, args: Operand[], span: Span): Operand {
  const { name, candidates, object } = callee;
  const isCast =
    (name === "move" || name === "forward") &&
    args.length === 1 &&
    candidates.every((each) => isLibrary(each.span) && !each.owner);
  if (isCast && args[0].form === "located") {
    const [wanted] = callee.args ?? [];
    const staysLvalue = name === "forward" && wanted?.kind === "reference" && !wanted.isRvalue;
    return altered(args[0], { isExpiring: !staysLvalue, temporary: undefined, span });
  }
  const isAssertion = candidates[0].kind === "function" && candidates[0].native?.name === "assert";
  const given = isAssertion
    ? args.map((arg) => scalar(cast(truthOf(c, arg), C.BOOL), T.BOOL, arg.span))
    : args;
  const matches = matchesOf(c, candidates, given, span, { object, explicit: callee.args });
  const match = bestOf(c, matches);
  if (match)
    return match.func.hasObject
      ? callMatch(c, match, span, { leading: 1, isDirect: callee.isQualified })
      : afterObject(c, object, callMatch(c, match, span));
  refuseAmbiguous(c, matches, span);
  throw noMatch(c, name, candidates, given, span, object);
}
