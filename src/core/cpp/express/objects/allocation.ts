import type { Term } from "../../../language/check/program.ts";
import {
  binary,
  cast,
  conditional,
  constant,
  load,
  sequence,
  store,
} from "../../../language/check/lower/terms.ts";
import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import type { BlockLabel } from "../../../memory/blocks.ts";
import * as C from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { refuseAbstract, requireComplete } from "../../declare/classes/completion.ts";
import { isTrivial } from "../../declare/classes/specialMembers.ts";
import { derive, resolveBase } from "../../declare/typeSyntax.ts";
import { checkAll } from "../calls/arguments.ts";
import { callOwn, COOKIE, hasCookie, ownOperators } from "./ownOperators.ts";
import { atRunTime, nothing, pinned, pointedTo, withoutValue } from "../terms.ts";
import { need } from "../../lower/demand.ts";
import { releaser } from "../../lower/generated.ts";
import { type Operand, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { deduceAuto } from "../initialise/autos.ts";
import { constantOf } from "../constants.ts";
import { throwStandard } from "./exceptions.ts";
import {
  converted,
  EMPTY,
  type Given,
  initialise,
  initialiseElements,
} from "../initialise/initialisation.ts";
import { lengthFrom } from "../initialise/aggregates.ts";
import { withGuards } from "./lifetimes.ts";
import { matchesOf } from "../calls/overloads.ts";
import { offsetBy } from "../operators/pointers.ts";
import { effectOf, mismatch, valueOf } from "../values.ts";

// `new`: it finds room, from the heap or from the user's own `operator new`, and builds the object there.

/** No real machine grants this many bytes, so asking for them throws. */
const TOO_MANY_BYTES = 2 ** 40;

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
      ? valueOf(c, converted(c, c.reenter.expression(c, outermost.length), T.LONG))
      : constant(isArray ? listed : 1, C.LONG);
  const count = pinned(c, written, node);
  const { room, isOwn, mayFail, isPlaced } = roomFor(c, node, type, count.again, isArray);
  const slot = c.temporary(T.storedAs(T.pointerTo(type)), node);
  const place = pointedTo(c, load(slot), type, node);
  if (!isLibrary(node)) place.text = `the new \`${c.text(specifiers)}\``;
  const built = isArray
    ? elementsFrom(c, load(slot), type, count.again, listed, given, node)
    : initialise(c, place, type, given, node);
  // If the constructor throws, the memory goes back.
  const isGuarded = !isPlaced && T.elementOf(type).kind === "class" && !(isArray && isOwn);
  const undo = () => ({ callee: need(c, releaser(c, type, isOwn), node), args: [load(slot)] });
  const guarded = isGuarded
    ? withGuards(c, node, (guard) => sequence([guard(undo), built]))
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
