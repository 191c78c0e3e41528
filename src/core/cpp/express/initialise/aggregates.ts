import type { Place, Term } from "../../../language/check/program.ts";
import { constant, prepare, sequence, store } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import * as C from "../../../memory/types.ts";
import { pointerTo } from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { isAggregate, isTrivial } from "../../declare/classes/specialMembers.ts";
import { parserAt } from "../../declare/lookup.ts";
import { placeOfField } from "../bases.ts";
import { checkAll } from "../calls/arguments.ts";
import { fillText, isTextFor } from "./text.ts";
import { addressOf, withoutValue } from "../terms.ts";
import type { ClassInfo, Field } from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { EMPTY, initialise, initialiseElements, objectFrom } from "./initialisation.ts";
import type { List } from "./lists.ts";
import { initialiser } from "../../parse/expressions.ts";

// Fills an array or a plain struct from a list, in which inner braces may be left out.

interface Part {
  type: T.Type;
  field?: Field;
  offset: number;
  isBase?: boolean;
}

function partsOfClass({ bases, fields }: ClassInfo): Part[] {
  return [
    ...bases.map(({ info, offset }) => ({ type: info.type, offset, isBase: true })),
    ...fields.map((field) => ({ type: field.type, field, offset: field.offset })),
  ];
}

/** The items of a list that are still to be placed. */
interface Cursor {
  list: List;
  next: number;
}

/** Whether an item is only the first of several for a part whose braces are left out. */
function opens(c: Compiler, type: T.Type, item: Operand): boolean {
  if (item.form === "list" || isTextFor(type, item)) return false;
  return (
    type.kind === "array" ||
    (type.kind === "class" &&
      isAggregate(type.info) &&
      type.info.baseSize > 0 &&
      !c.reenter.conversionTo(c, item, type))
  );
}

/** Hands each part its item, or the cursor if its braces are left out. Returns how many parts were passed. */
function distribute(
  c: Compiler,
  type: T.Type,
  cursor: Cursor,
  visit: (part: Part, item: Operand | Cursor | undefined) => void,
): number {
  const { items, designators = [] } = cursor.list;
  const parts = type.kind === "class" ? partsOfClass(type.info) : [];
  const count = type.kind === "array" ? (type.length ?? Infinity) : parts.length;
  let index = 0;
  for (; index < count && cursor.next < items.length; index++) {
    const part =
      type.kind === "array"
        ? { type: type.element, offset: index * T.storedAs(type.element).size }
        : parts[index];
    const [item, wanted] = [items[cursor.next], designators[cursor.next]];
    const isUnion = type.kind === "class" && type.info.key === "union";
    if (wanted && wanted !== part.field?.name) {
      if (!isUnion) visit(part, undefined);
      continue;
    }
    visit(part, opens(c, part.type, item) ? cursor : items[cursor.next++]);
    if (isUnion) return count;
  }
  return index;
}

function fits(c: Compiler, type: T.Type, cursor: Cursor): boolean {
  let isFit = true;
  distribute(c, type, cursor, (part, item) => {
    if (!item) return;
    if ("next" in item) isFit = fits(c, part.type, item) && isFit;
    else
      isFit &&=
        isTextFor(part.type, item) ||
        (part.type.kind === "array" && item.form === "list") ||
        c.reenter.conversionTo(c, item, part.type) !== undefined;
  });
  return isFit;
}

export function fitsAggregate(c: Compiler, list: List, type: T.Type): boolean {
  const cursor = { list, next: 0 };
  return fits(c, type, cursor) && cursor.next === list.items.length;
}

export function lengthFrom(c: Compiler, type: T.TypeOf<"array">, first: Operand): number {
  const text = first.form === "list" && first.items.length === 1 ? first.items[0] : first;
  if (isTextFor(type, text)) return T.storedAs(text.type).size;
  if (first.form !== "list") throw new SourceError("An array's values must be in braces.", first.span);
  requireComplete(type.element, first.span);
  return distribute(
    c,
    type,
    { list: first, next: 0 },
    (part, item) => void (item && "next" in item && fits(c, part.type, item)),
  );
}

export function fillWhole(c: Compiler, target: Place, type: T.Type, list: List): Term {
  const [first, second] = list.items;
  if (first && !second && type.kind === "array" && isTextFor(type, first))
    return fillText(c, target, type, first);
  const cursor = { list, next: 0 };
  const terms = fill(c, target, type, cursor, list.span);
  const left = list.items[cursor.next];
  if (!left) return withoutValue(terms);
  const name = list.designators?.[cursor.next];
  throw new SourceError(
    name
      ? `\`.${name}\` is not the next member of ${describe(type)}. C++ needs them in order.`
      : `There are more values here than ${describe(type)} has room for.`,
    left.span,
  );
}

function fill(c: Compiler, target: Place, type: T.Type, cursor: Cursor, span: Span): Term[] {
  const terms: Term[] = [];
  const isLasting =
    target.kind === "variable" && target.variable.storage === "local" && !target.variable.isTemporary;
  const visit = ({ type: inner, field, offset, isBase }: Part, item: Operand | Cursor | undefined) => {
    const place = field
      ? placeOfField(target, field)
      : { ...target, type: T.storedAs(inner), offset: target.offset + offset };
    if (item && "next" in item) terms.push(...fill(c, place, inner, item, span));
    else if (!item && field?.initialiser) terms.push(memberDefault(c, field, target));
    else if (isBase && inner.kind === "class")
      terms.push(
        objectFrom(c, inner, item ? { style: "copy", args: [item] } : EMPTY, span, true).build(place),
      );
    else
      terms.push(
        initialise(
          c,
          place,
          inner,
          item ? { style: "copy", args: [item] } : emptyFor(inner, span),
          span,
          isLasting,
        ),
      );
  };
  const done = distribute(c, type, cursor, visit);
  if (type.kind === "class" && type.info.key === "union") return [prepare("zero", target), ...terms];
  if (type.kind === "class") for (const part of partsOfClass(type.info).slice(done)) visit(part, undefined);
  if (type.kind !== "array" || done === type.length) return terms;
  const element = T.elementOf(type);
  const perRow = T.storedAs(type.element).size / T.storedAs(element).size;
  if (type.size || type.length === null) return [initialise(c, target, type, EMPTY, span), ...terms];
  const rest = {
    ...target,
    type: T.storedAs(T.arrayOf(type.element, type.length - done)),
    offset: target.offset + done * T.storedAs(type.element).size,
  };
  return [
    ...terms,
    initialiseElements(c, rest, element, constant((type.length - done) * perRow, C.LONG), EMPTY, span),
  ];
}

function emptyFor(type: T.Type, span: Span) {
  const isBuilt = type.kind === "class" && !isTrivial(type.info, "default");
  return isBuilt
    ? { style: "braces" as const, args: [{ form: "list" as const, items: [], type: T.UNRESOLVED, span }] }
    : EMPTY;
}

/** The value that a member is given where it is declared. */
export function memberDefault(c: Compiler, field: Field, whole: Place): Term {
  const info = field.owner as ClassInfo;
  const span = field.span ?? info.span;
  const slot = c.temporary(pointerTo(info.stored), span);
  const running = { ...c.running, self: c.temporaries[c.temporaries.length - 1], object: info.type };
  const term = c.within({ scope: info.scope, running }, () => {
    const read = field.initialiser && initialiser(parserAt(c, field.initialiser));
    const place = { ...placeOfField(whole, field), ...(!isLibrary(span) && { text: field.name }) };
    return initialise(
      c,
      place,
      field.type,
      read && { style: read.style, args: checkAll(c, read.args) },
      span,
    );
  });
  return term.kind === "store" && term.value.kind === "constant"
    ? term
    : sequence([store(slot, addressOf(whole)), term]);
}
