import type { Term } from "../../../language/check/program.ts";
import { binary, conditional, constant, load, sequence } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { complete, requireComplete } from "../../declare/classes/completion.ts";
import { isTrivial } from "../../declare/classes/specialMembers.ts";
import { callTerm, checkUsable, dispatched } from "../calls/callTerms.ts";
import { COOKIE, deallocation, hasCookie, ownOperators } from "./ownOperators.ts";
import { addressOf, atRunTime, nothing, pinned, pointedTo, withoutValue } from "../terms.ts";
import { loweredOf, need } from "../../lower/demand.ts";
import type { Callable, ClassInfo } from "../../model/entities.ts";
import { destructorOf } from "../../model/hierarchy.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { conversionFunctions } from "../calls/conversions.ts";
import { converted } from "../initialise/initialisation.ts";
import { arrayDestructor, destroyNow, destructionOf } from "./lifetimes.ts";
import { offsetBy } from "../operators/pointers.ts";
import { effectOf, materialise, mismatch, valueOf } from "../values.ts";

// `delete`: it checks the pointer, runs the destructor, and gives the memory back. `p->~T()` does only the second.

export function deletion(c: Compiler, node: ExpressionOf<"delete">): Operand {
  const given = c.reenter.expression(c, node.operand);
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

/** Runs the destructor of the class that the object really has. */
function destroyVirtually(c: Compiler, pointer: Term, info: ClassInfo, span: Span): Term {
  const destructor = destructorOf(info);
  checkUsable(c, destructor, span);
  return dispatched(
    callTerm(c, loweredOf(c, destructor), [pointer, constant(1, C.BOOL)], T.VOID, span),
    destructor,
  );
}

/** `p->~T()` */
export function explicitDestruction(c: Compiler, object: Operand, isQualified: boolean, span: Span): Operand {
  const { type } = object;
  requireComplete(type, span);
  const info = T.classOf(T.elementOf(type));
  if (!info || isTrivial(info, "destroy")) return scalar(withoutValue([effectOf(c, object)]), T.VOID, span);
  const pointer = addressOf(materialise(c, object).place);
  const destroy = (at: Term) =>
    destructorOf(info).isVirtual && !isQualified && type.kind === "class"
      ? destroyVirtually(c, at, info, span)
      : destroyNow(c, destructionOf(c, at, type, span), span);
  if (isLibrary(span)) return scalar(destroy(pointer), T.VOID, span);
  const { setUp, again } = pinned(c, pointer, span);
  const { size } = T.storedAs(type);
  const ended = atRunTime(c, span, C.VOID, [again()], ({ origins }, at) =>
    origins.destroyed(at, size, info.name),
  );
  return scalar(sequence([setUp, destroy(again()), ended]), T.VOID, span);
}
