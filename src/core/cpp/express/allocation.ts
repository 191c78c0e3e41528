import type { Term } from "../../language/check/program.ts";
import { binary, cast, conditional, constant, load, sequence, store } from "../../language/check/terms.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import type { BlockLabel } from "../../memory/blocks.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { complete, refuseAbstract, requireComplete } from "../declare/classes.ts";
import { declaredIn, membersNamed } from "../declare/lookup.ts";
import { isTrivial } from "../declare/specialMembers.ts";
import { derive, resolveBase } from "../declare/typeSyntax.ts";
import { loweredOf, need } from "../lower/bodies.ts";
import { arrayDestructor, releaser } from "../lower/generated.ts";
import { type Callable, type ClassInfo, isCallable } from "../model/entities.ts";
import { destructorOf } from "../model/hierarchy.ts";
import { type Operand, scalar } from "../model/operands.ts";
import * as T from "../model/types.ts";
import type { ExpressionOf } from "../parse/ast.ts";
import { deduceAuto } from "./autos.ts";
import { callOperand, callTerm, checkUsable, dispatched } from "./calls.ts";
import { constantOf } from "./constants.ts";
import { conversionFunctions } from "./conversions.ts";
import { throwStandard } from "./exceptions.ts";
import { checkAll, expression } from "./expressions.ts";
import {
  converted,
  EMPTY,
  type Given,
  initialise,
  initialiseElements,
  lengthFrom,
} from "./initialisation.ts";
import { defer, destroyNow, destructionOf } from "./lifetimes.ts";
import { matchesOf } from "./overloads.ts";
import { offsetBy } from "./pointers.ts";
import {
  atRunTime,
  effectOf,
  mismatch,
  nothing,
  pinned,
  pointedTo,
  valueOf,
  withoutValue,
} from "./values.ts";

// `new` and `delete`.

/** No real machine grants this many bytes, so asking for them throws. */
const TOO_MANY_BYTES = 2 ** 40;
/** An array from the user's own `operator new[]` keeps its length in the bytes before it. */
const COOKIE = 8;

/** The user's own functions of this name: the class's, or else the global ones. */
export function ownOperators(
  c: Compiler,
  type: T.Type,
  name: string,
  isGlobal: boolean,
  span: Span,
): Callable[] {
  const info = T.classOf(T.elementOf(type));
  const members = info && !isGlobal ? membersNamed(c, info, name, span).filter(isCallable) : [];
  if (members.length > 0) return members;
  const globals = declaredIn(c, c.root, name).filter(isCallable);
  return globals.length === 0 && name.endsWith("[]")
    ? ownOperators(c, type, name.slice(0, -2), true, span)
    : globals;
}

function callOwn(c: Compiler, candidates: Callable[], args: Operand[], span: Span): Operand {
  return callOperand(
    c,
    { form: "overloads", name: candidates[0].name, candidates, type: T.UNRESOLVED, span },
    args,
    span,
  );
}

function hasCookie(type: T.Type): boolean {
  const info = T.classOf(T.elementOf(type));
  return info !== undefined && !isTrivial(info, "destroy");
}

export function allocation(c: Compiler, node: ExpressionOf<"new">): Operand {
  const { specifiers, declarator } = node.of;
  const outermost = declarator.derivations.at(-1);
  const isArray = outermost?.kind === "array";
  const given: Given | undefined = node.initialiser && {
    style: node.initialiser.style,
    args: checkAll(c, node.initialiser.args),
  };
  const [first] = given?.args ?? [];
  let type = derive(
    c,
    resolveBase(c, specifiers),
    declarator.derivations.slice(0, isArray ? -1 : undefined),
    node,
  );
  if (T.hasAuto(type) && first) type = deduceAuto(c, type, first);
  if (T.isDynamic(type))
    throw new SourceError(
      "Only the first length after `new` can be a variable. Make each row with its own `new`.",
      node,
    );
  if (type.kind === "reference") throw new SourceError("`new` cannot make a reference.", node);
  if (type.kind === "array" && !isArray)
    throw unsupported("`new` of an array type that has a name", node, "Write its length in brackets.");
  requireComplete(type, node);
  refuseAbstract(type, node);
  const listed = isArray && first ? lengthFrom(c, T.arrayOf(type, null), first) : 0;
  const written =
    isArray && outermost.length
      ? valueOf(c, converted(c, expression(c, outermost.length), T.LONG))
      : constant(isArray ? listed : 1, C.LONG);
  const count = pinned(c, written, node);
  const { room, isOwn, mayFail, isPlaced } = roomFor(c, node, type, count.again, isArray);
  const slot = c.temporary(T.storedAs(T.pointerTo(type)), node);
  const owner = c.temporaries[c.temporaries.length - 1];
  const place = { ...pointedTo(c, load(slot), type, node), text: `the new \`${c.text(specifiers)}\`` };
  const built = isArray
    ? elementsFrom(c, load(slot), type, count.again, listed, given, node)
    : initialise(c, place, type, given, node);
  // If the constructor throws, the memory goes back.
  const isGuarded = c.hasHandlers && !isPlaced && T.elementOf(type).kind === "class" && !(isArray && isOwn);
  const guard = isGuarded && { callee: need(c, releaser(c, type, isOwn), node), args: [load(slot)] };
  const guarded = guard
    ? withoutValue([
        defer(c, guard, owner, node, { isGuard: true }),
        built,
        atRunTime(c, node, C.VOID, [], ({ cleanups }) => cleanups.dismiss(owner)),
      ])
    : withoutValue([built]);
  const term = sequence([
    count.setUp,
    store(slot, room),
    mayFail ? conditional(load(slot), guarded, withoutValue([])) : guarded,
    load(slot),
  ]);
  return scalar(term, T.pointerTo(type), node);
}

function roomFor(c: Compiler, node: ExpressionOf<"new">, type: T.Type, count: () => Term, isArray: boolean) {
  const stored = T.storedAs(type);
  const pointer = C.pointerTo(stored);
  const access = c.access(node);
  const placement = checkAll(c, node.placement);
  const bytes = () => binary("*", count(), constant(stored.size, C.LONG), access);
  const own = ownOperators(c, type, isArray ? "operator new[]" : "operator new", node.isGlobal, node);
  const cookie = isArray && hasCookie(type) ? COOKIE : 0;
  const args = [
    scalar(cast(binary("+", bytes(), constant(cookie, C.LONG), access), C.ULONG), T.ULONG, { ...node }),
    ...placement,
  ];
  if (own[0]?.owner || matchesOf(c, own, args, node).length > 0) {
    const given = valueOf(c, callOwn(c, own, args, node));
    if (!cookie)
      return { room: cast(given, pointer), isOwn: true, mayFail: true, isPlaced: placement.length > 0 };
    const { setUp, again } = pinned(c, given, node);
    const room = sequence([
      setUp,
      store(pointedTo(c, again(), T.LONG, node), count()),
      offsetBy(c, again(), T.CHAR, constant(COOKIE), node),
    ]);
    return { room, isOwn: true };
  }
  const [where, more] = placement;
  if (where && !more && T.decayed(where.type).kind === "pointer")
    return { room: cast(valueOf(c, where), pointer), isOwn: false, isPlaced: true };
  if (where && (more || T.classOf(where.type)?.name !== "nothrow_t"))
    throw mismatch(c, where, "a pointer to the room for the object");
  const label: BlockLabel = { name: "block", type: stored, allocator: isArray ? "new[]" : "new" };
  const block = atRunTime(c, node, pointer, [cast(bytes(), C.ULONG)], ({ memory }, size) =>
    memory.heap.allocate(Number(size), label),
  );
  if (!isArray || !(where || c.hasHandlers)) return { room: block, isOwn: false };
  const failure = (name: string) =>
    where ? constant(0, pointer) : sequence([throwStandard(c, name, node), constant(0, pointer)]);
  const isTooMany = binary(">", count(), constant(Math.floor(TOO_MANY_BYTES / stored.size), C.LONG), access);
  const room = conditional(
    binary("<", count(), constant(0, C.LONG), access),
    failure("bad_array_new_length"),
    conditional(isTooMany, failure("bad_alloc"), block),
  );
  return {
    room: sequence([where ? effectOf(c, where) : nothing(), room]),
    isOwn: false,
    mayFail: where !== undefined,
  };
}

function elementsFrom(
  c: Compiler,
  start: Term,
  type: T.Type,
  count: () => Term,
  listed: number,
  given: Given | undefined,
  span: Span,
): Term {
  const known = constantOf(c, count());
  const whole = T.arrayOf(type, known === undefined || known < 0 ? listed : Number(known));
  const head = initialise(c, pointedTo(c, start, whole, span), whole, given, span);
  if (known !== undefined) return head;
  const element = T.elementOf(type);
  const access = c.access(span);
  const perRow = constant(T.storedAs(type).size / T.storedAs(element).size, C.LONG);
  const left = binary("*", binary("-", count(), constant(listed, C.LONG), access), perRow, access);
  const rest = offsetBy(c, { ...start }, type, constant(listed), span);
  const isPlain = element.kind !== "class" || isTrivial(element.info, "default");
  const { size } = T.storedAs(element);
  const tail =
    isPlain && given
      ? atRunTime(c, span, C.VOID, [rest, left], ({ memory, recorder }, at, length) =>
          length > 0
            ? memory.fill(memory.reach(at, length * size, recorder.call), length * size, 0)
            : undefined,
        )
      : initialiseElements(c, pointedTo(c, rest, element, span), element, left, given && EMPTY, span);
  return withoutValue([listed > 0 ? head : nothing(), tail]);
}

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
