import type { Term } from "../../../language/check/program.ts";
import { binary, conditional, constant, load, sequence } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { complete } from "../../declare/classes/classes.ts";
import { loweredOf, need } from "../../lower/bodies.ts";
import { arrayDestructor } from "../../lower/generated.ts";
import type { Callable, ClassInfo } from "../../model/entities.ts";
import { destructorOf } from "../../model/hierarchy.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { callOwn, COOKIE, hasCookie, ownOperators } from "./allocation.ts";
import { callTerm, checkUsable, dispatched } from "../calls/calls.ts";
import { conversionFunctions } from "../calls/conversions.ts";
import { expression } from "../expressions.ts";
import { converted } from "../initialise/initialisation.ts";
import { destroyNow, destructionOf } from "./lifetimes.ts";
import { matchesOf } from "../calls/overloads.ts";
import { offsetBy } from "../operators/pointers.ts";
import {
  atRunTime,
  effectOf,
  mismatch,
  nothing,
  pinned,
  pointedTo,
  valueOf,
  withoutValue,
} from "../values.ts";

// `delete`: it checks the pointer, runs the destructor, and gives the memory back.

/** Gives back the memory of an object that has been destroyed. */
export function deallocation(c: Compiler, own: Callable[], pointer: Term, size: Term, span: Span): Term {
  if (own.length === 0) return atRunTime(c, span, C.VOID, [pointer], ({ owners }, at) => owners.release(at));
  const args = [scalar(pointer, T.pointerTo(T.VOID), { ...span }), scalar(size, T.ULONG, { ...span })];
  const takesOne = matchesOf(c, own, args.slice(0, 1), span).length > 0;
  return effectOf(c, callOwn(c, own, takesOne ? args.slice(0, 1) : args, span));
}

export function deletion(c: Compiler, node: ExpressionOf<"delete">): Operand {
  const given = expression(c, node.operand);
  const converter =
    given.type.kind === "class" &&
    conversionFunctions(given.type.info).find(({ type }) => type.returns.kind === "pointer");
  const operand = converter ? converted(c, given, converter.type.returns) : given;
  const pointerType = T.decayed(operand.type);
  if (pointerType.kind !== "pointer") throw mismatch(c, operand, "a pointer");
  const type = T.plain(pointerType.target);
  const info = T.classOf(T.elementOf(type));
  if (info) complete(info);
  const { setUp, again } = pinned(c, valueOf(c, operand), node);
  const own = ownOperators(
    c,
    type,
    node.isArray ? "operator delete[]" : "operator delete",
    node.isGlobal,
    node,
  );
  const isVirtual = info?.state === "complete" && destructorOf(info).isVirtual === true && !node.isArray;
  const allocator = node.isArray ? "new[]" : "new";
  const checked = atRunTime(c, node, C.VOID, [again()], ({ owners }, at) =>
    owners.checkDeletion(at, allocator, info, isVirtual),
  );
  const size = constant(T.storedAs(type).size, C.ULONG);
  const work = isVirtual
    ? [deleteVirtually(c, again(), info, node)]
    : node.isArray && hasCookie(type)
      ? deleteElements(c, again, info as ClassInfo, own, node)
      : [
          destroyNow(c, destructionOf(c, again(), type, node), node),
          deallocation(c, own, again(), size, node),
        ];
  return scalar(
    sequence([
      setUp,
      conditional(again(), withoutValue([own.length > 0 ? nothing() : checked, ...work]), withoutValue([])),
    ]),
    T.VOID,
    node,
  );
}

/** The object's own class decides both its destructor and its `operator delete`. */
function deleteVirtually(c: Compiler, pointer: Term, info: ClassInfo, span: Span): Term {
  checkUsable(c, destructorOf(info), span);
  return dispatched(callTerm(c, loweredOf(c, destructorOf(info)), [pointer], T.VOID, span));
}

function deleteElements(
  c: Compiler,
  pointer: () => Term,
  info: ClassInfo,
  own: Callable[],
  span: Span,
): Term[] {
  const { size } = info.struct;
  const start = () => (own.length > 0 ? offsetBy(c, pointer(), T.CHAR, constant(-COOKIE), span) : pointer());
  const count = () =>
    own.length > 0
      ? load(pointedTo(c, start(), T.LONG, span))
      : atRunTime(
          c,
          span,
          C.LONG,
          [pointer()],
          ({ memory: { blocks } }, at) => blocks.get(blocks.targetOf(at), "size") / size,
        );
  const access = c.access(span);
  const bytes = binary(
    "+",
    binary("*", count(), constant(size, C.LONG), access),
    constant(COOKIE, C.LONG),
    access,
  );
  return [
    callTerm(c, need(c, arrayDestructor(c, info), span), [pointer(), count()], T.VOID, span),
    deallocation(c, own, start(), bytes, span),
  ];
}
