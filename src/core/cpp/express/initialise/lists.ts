import type { Place, Term } from "../../../language/check/program.ts";
import { address, cast, constant, store } from "../../../language/check/lower/terms.ts";
import { SourceError } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { complete, requireComplete } from "../../declare/classes/completion.ts";
import { isAggregate, specialOf } from "../../declare/classes/specialMembers.ts";
import { type Conversion, type Leeway, Rank } from "../calls/ranks.ts";
import { withoutValue } from "../terms.ts";
import type { ClassInfo } from "../../model/entities.ts";
import { type Operand, type OperandOf, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { fillWhole, fitsAggregate } from "./aggregates.ts";
import { derivationDepth } from "../bases.ts";
import { signatureOf } from "../../parse/ast.ts";
import { constructed, constructorFor, constructorMatches, constructorsOf } from "../objects/construction.ts";
import { listElement, objectFrom } from "./initialisation.ts";
import { destroyAtEnd } from "../objects/lifetimes.ts";
import { bestOf, type Match, matchesOf } from "../calls/overloads.ts";
import { valueOf } from "../values.ts";

// Lists in braces. One fills an array or an aggregate, makes an `initializer_list`, or gives a constructor its arguments.

export type List = OperandOf<"list">;

const tried = new WeakMap<List, { to: T.Type; leeway: Leeway; conversion: Conversion | undefined }[]>();

/** Each overload at each level of nested braces asks again about the inner ones, so the answers are kept. */
export function listConversion(c: Compiler, list: List, to: T.Type, leeway: Leeway): Conversion | undefined {
  const answers = tried.get(list) ?? [];
  const known = answers.find((each) => each.to === to && each.leeway === leeway);
  if (known) return known.conversion;
  const conversion = findConversion(c, list, to, leeway);
  tried.set(list, [...(tried.get(list) ?? []), { to, leeway, conversion }]);
  return conversion;
}

function findConversion(c: Compiler, list: List, to: T.Type, leeway: Leeway): Conversion | undefined {
  const { items, span } = list;
  const apply = () => fromList(c, list, to, false);
  const element = listElement(c, to) ?? (to.kind === "array" ? to.element : undefined);
  if (element) {
    const ranks = items.map((item) => c.reenter.conversionTo(c, item, element)?.rank ?? Infinity);
    const rank = ranks.reduce((worst, each) => Math.max(worst, each), Rank.exact);
    return rank === Infinity ? undefined : { rank, makesList: to.kind !== "array", apply };
  }
  if (to.kind !== "class") {
    if (items.length === 0 && T.isScalar(to))
      return { rank: Rank.exact, apply: () => scalar(constant(0, T.storedAs(to)), to, span) };
    if (
      items.length === 1 &&
      leeway === "explicit" &&
      to.kind === "enum" &&
      to.info.isFixed &&
      items[0].type.kind === "number"
    )
      return {
        rank: Rank.conversion,
        apply: () => scalar(cast(valueOf(c, items[0]), T.storedAs(to)), to, span),
      };
    return items.length === 1 && items[0].form !== "list"
      ? c.reenter.conversionTo(c, items[0], to, leeway)
      : undefined;
  }
  complete(to.info);
  if (isCopyOf(list, to)) return c.reenter.conversionTo(c, items[0], to, leeway);
  if (leeway === "standard" || to.info.state !== "complete") return undefined;
  if (isAggregate(to.info)) return fitsAggregate(c, list, to) ? { rank: Rank.user, apply } : undefined;
  const match =
    byList(c, to.info, list) ??
    bestOf(
      c,
      constructorMatches(c, to.info, items, span).filter((each) => !isCopyOfList(each, items)),
    );
  return match && { rank: Rank.user, via: match.func, apply };
}

function isCopyOf({ items }: List, type: T.Type): boolean {
  return (
    items.length === 1 &&
    (T.plain(items[0].type) === T.plain(type) || derivationDepth(items[0].type, type) !== undefined)
  );
}

function isCopyOfList({ func }: Match, items: Operand[]): boolean {
  return items.length === 1 && items[0].form === "list" && /copy|move/.test(specialOf(func) ?? "");
}

/** The constructor that takes the whole list, which comes before any other. */
function byList(c: Compiler, info: ClassInfo, list: List): Match | undefined {
  const takers = constructorsOf(info).filter((each) =>
    each.kind === "function"
      ? each.params[0] && listElement(c, each.type.params[0])
      : signatureOf(each.declarator)?.params[0]?.words.includes("initializer_list"),
  );
  const hasDefault = () => constructorMatches(c, info, [], list.span).length > 0;
  return takers.length === 0 || (list.items.length === 0 && hasDefault())
    ? undefined
    : bestOf(c, matchesOf(c, takers, [list], list.span));
}

export function fromList(
  c: Compiler,
  list: List,
  type: T.Type,
  isDirect: boolean,
  isBase = false,
): OperandOf<"recipe"> {
  const { items, span } = list;
  const element = listElement(c, type);
  const recipe = (build: (target: Place) => Term): OperandOf<"recipe"> => ({
    form: "recipe",
    type: T.plain(type),
    span,
    build,
  });
  if (element && !isCopyOf(list, type))
    return (requireComplete(type, span), recipe((target) => backedList(c, target, element, list)));
  if (type.kind !== "class") return recipe((target) => fillWhole(c, target, type, list));
  const { info } = type;
  if (isAggregate(info) && !isCopyOf(list, type)) return recipe((target) => fillWhole(c, target, type, list));
  const whole = byList(c, info, list);
  if (!whole && (items.length === 0 || isCopyOf(list, type)))
    return objectFrom(c, type, { style: "parens", args: items }, span, isBase);
  const match = whole ?? constructorFor(c, info, items, span);
  if (match.func.isExplicit && !isDirect)
    throw new SourceError(
      `That constructor of \`${info.name}\` is \`explicit\`, so write \`${info.name}\` before the braces.`,
      span,
    );
  return constructed(c, match, span, { isBase, isOrdered: true });
}

/** An `initializer_list` points into a temporary array, which is left as the newest temporary. */
function backedList(c: Compiler, target: Place, element: T.Type, list: List): Term {
  const { items, span } = list;
  const length = store(
    { ...target, type: C.ULONG, offset: target.offset + 8 },
    constant(items.length, C.ULONG),
  );
  const type = T.arrayOf(T.plain(element), items.length);
  requireComplete(type, span);
  const array = c.temporary(T.storedAs(type), span);
  const variable = c.temporaries[c.temporaries.length - 1];
  const filled = [fillWhole(c, array, type, list), destroyAtEnd(c, array, type, variable, span, "")];
  c.temporaries.push(...c.temporaries.splice(c.temporaries.indexOf(variable), 1));
  const pointer = C.pointerTo(T.storedAs(element));
  return withoutValue([...filled, store({ ...target, type: pointer }, address(array, pointer)), length]);
}
