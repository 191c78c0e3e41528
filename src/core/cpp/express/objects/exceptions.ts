import type { Term } from "../../../language/check/program.ts";
import { sequence } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import { BlockKind } from "../../../memory/blocks.ts";
import * as C from "../../../memory/types.ts";
import { variablesInScope } from "../../../trace/recording.ts";
import type { Compiler } from "../../compiler.ts";
import { standardName } from "../../declare/builtIns.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { atRunTime, pinned, pointedTo } from "../terms.ts";
import { need } from "../../lower/demand.ts";
import { exceptionDisposer, whatOf } from "../../lower/generated.ts";
import { altered, type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { EMPTY, type Given, initialise } from "../initialise/initialisation.ts";
import { mismatch } from "../values.ts";

export function throwExpression(c: Compiler, node: ExpressionOf<"throw">): Operand {
  if (!node.operand)
    return scalar(
      atRunTime(c, node, C.VOID, [], ({ exceptions }) => exceptions.rethrow(), true),
      T.VOID,
      node,
    );
  const operand = c.reenter.expression(c, node.operand);
  if (operand.type.kind === "void" || operand.type.kind === "unresolved")
    throw mismatch(c, operand, "a value");
  return scalar(
    thrown(c, T.decayed(operand.type), { style: "copy", args: [givenUp(c, operand)] }, node),
    T.VOID,
    node,
  );
}

/** A local that the exception is sure to end is moved into it. */
function givenUp(c: Compiler, operand: Operand): Operand {
  if (operand.form !== "located" || operand.place.kind !== "variable") return operand;
  const { variable, type } = operand.place;
  const inScope = variablesInScope(c.recorder.variables, c.body.newest);
  const outlasts = inScope.some((each) => each.name === "try" && each.id > variable.id);
  return inScope.includes(variable) && type === variable.type && !outlasts
    ? altered(operand, { isExpiring: true })
    : operand;
}

/** One of the library's exceptions that the language itself throws. */
export function throwStandard(c: Compiler, name: string, span: Span): Term {
  const entity = standardName(c, name);
  return thrown(c, entity.kind === "type" ? entity.type : T.INT, EMPTY, span);
}

/** The exception lies in a block of its own, which lasts until the last `catch` for it ends. */
function thrown(c: Compiler, type: T.Type, given: Given, span: Span): Term {
  requireComplete(type, span);
  const stored = T.storedAs(type);
  const label = { name: "exception", type: stored };
  const room = atRunTime(c, span, C.pointerTo(stored), [], ({ memory }) =>
    memory.heap.allocate(stored.size, label, BlockKind.local),
  );
  const { setUp, again } = pinned(c, room, span);
  const built = initialise(
    c,
    { ...pointedTo(c, again(), type, span), text: "the exception" },
    type,
    given,
    span,
  );
  const dispose = need(c, exceptionDisposer(c, type), span);
  const describer = whatOf(c, type);
  const what = describer && c.pointerToFunction(need(c, describer, span));
  const raise = atRunTime(
    c,
    span,
    C.VOID,
    [again(), ...(what ? [what] : [])],
    ({ exceptions }, pointer, describe) => exceptions.raise({ type, pointer, dispose, describe, holders: 1 }),
    true,
  );
  return sequence([setUp, built, raise]);
}
