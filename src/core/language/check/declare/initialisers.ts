import {
  arrayOf,
  type ArrayType,
  CHAR,
  type CType,
  isChar,
  isScalar,
  namedFields,
  typeName,
} from "../../../memory/types.ts";
import type { Designator, Initialiser, InitialiserList } from "../../parse/ast.ts";
import { SourceError, type Span, suggestion, unsupported } from "../../sourceError.ts";
import type { Context } from "../context.ts";
import { decay, initialise, placeOfStruct } from "../express/conversions.ts";
import type { Place, Term } from "../program.ts";
import { prepare, transfer } from "../lower/terms.ts";
import { constantInteger } from "./types.ts";

interface Part {
  type: CType;
  offset: number;
}

/** One value of an initialiser, and the part that it goes to. */
interface Entry extends Part {
  term: Term;
  span: Span;
}

/** An initialiser with its braces and designators worked out. */
export interface Flattened {
  entries: Entry[];
  /** The type, with the length that the initialiser gives to an array that had none. */
  type: CType;
  /** What no entry fills is zero. */
  isPartial: boolean;
}

/** A struct or array that is being filled, and the index of its next member. */
interface Level extends Part {
  index: number;
}

export function flatten(context: Context, type: CType, node: Initialiser): Flattened {
  const entries: Entry[] = [];
  let length = 0;
  if (node.kind === "list") {
    length = flattenList(context, { type, offset: 0 }, node, entries);
  } else {
    const term = context.reenter.expression(context, node);
    if (type.kind === "array" && !isTextFor(type, term, node)) {
      throw new SourceError("An array's first values go in braces, such as `{1, 2, 3}`.", node);
    }
    entries.push({ type, offset: 0, term, span: node });
    length = term.type.size;
  }
  const sized = type.kind === "array" && type.length === null ? arrayOf(type.element, length) : type;
  return {
    entries,
    type: sized,
    isPartial: type.kind === "array" || (node.kind === "list" && !isScalar(type)),
  };
}

export function initialiseAll(
  context: Context,
  place: Place,
  { entries, isPartial }: Flattened,
  isZeroed = false,
): Term[] {
  const terms = entries.map(({ type, offset, term, span }) => {
    const part = { ...place, type, offset: place.offset + offset };
    if (type.kind !== "array") return initialise(context, part, decay(term), span);
    const text = arrayOf(CHAR, Math.min(term.type.size, type.length ?? Infinity));
    return transfer("copy", { ...part, type: text }, placeOfStruct(term));
  });
  if (isPartial && !isZeroed) terms.unshift(prepare("zero", place));
  return isPartial && context.isManaged(place.type) ? [...terms, prepare("construct", place)] : terms;
}

function isTextFor(type: CType, term: Term, node: Initialiser): type is ArrayType {
  return type.kind === "array" && isChar(type.element) && node.kind === "string" && term.kind === "load";
}

/** Returns how many of the outermost members were reached. */
function flattenList(context: Context, whole: Part, list: InitialiserList, entries: Entry[]): number {
  const root = { ...whole, index: 0 };
  const levels: Level[] = [root];
  let length = 0;
  for (const { designators, value } of list.items) {
    if (designators.length > 0) designate(context, levels, designators);
    let part = nextPart(context, levels);
    // gcc only warns of values that are left over.
    if (!part) continue;
    if (part.type.kind === "array" && part.type.length === null)
      throw unsupported(
        "first values for a flexible array member",
        value,
        "Allocate the struct with `malloc`.",
      );
    const isRevisited = root.index < length;
    length = Math.max(length, root.index + 1);
    if (value.kind === "list") {
      if (isRevisited && designators.length > 0) forget(entries, part);
      flattenList(context, part, value, entries);
    } else {
      const term = context.reenter.expression(context, value);
      if (isTextFor(whole.type, term, value) && list.items.length === 1) {
        entries.push({ ...whole, term, span: value });
        return term.type.size;
      }
      // Inner braces may be left out.
      while (
        part &&
        !isWhole(context, part.type) &&
        part.type !== term.type &&
        !isTextFor(part.type, term, value)
      ) {
        levels.push({ ...part, index: 0 });
        part = partAt(context, levels[levels.length - 1]);
      }
      if (part) entries.push({ ...part, term, span: value });
    }
    advance(levels[levels.length - 1]);
  }
  return length;
}

/** Braces give a part all of its value, whatever earlier entries put there. */
function forget(entries: Entry[], { offset, type }: Part): void {
  const kept = entries.filter(
    (entry) => entry.offset < offset || entry.offset + entry.type.size > offset + type.size,
  );
  if (kept.length === entries.length) return;
  entries.length = 0;
  for (const entry of kept) entries.push(entry);
}

function isWhole(context: Context, type: CType): boolean {
  return isScalar(type) || context.managedType(type) !== undefined;
}

function advance(level: Level): void {
  level.index = level.type.kind === "struct" && level.type.union ? Infinity : level.index + 1;
}

function nextPart(context: Context, levels: Level[]): Part | undefined {
  for (;;) {
    const part = partAt(context, levels[levels.length - 1]);
    if (part || levels.length === 1) return part;
    levels.pop();
    advance(levels[levels.length - 1]);
  }
}

function partAt(context: Context, { type, offset, index }: Level): Part | undefined {
  if (type.kind === "array") {
    const length = type.length ?? (offset === 0 ? Infinity : 0);
    return index < length ? { type: type.element, offset: offset + index * type.element.size } : undefined;
  }
  if (type.kind !== "struct" || isWhole(context, type)) return index === 0 ? { type, offset } : undefined;
  const field = type.fields[index];
  return field && { type: field.type, offset: offset + field.offset };
}

function designate(context: Context, levels: Level[], designators: Designator[]): void {
  levels.length = 1;
  const pending = designators.toReversed();
  for (let designator = pending.pop(); designator; designator = pending.pop()) {
    const level = levels[levels.length - 1];
    const { type } = level;
    if ("index" in designator) {
      level.index = Number(constantInteger(context, designator.index));
      if (type.kind !== "array" || level.index < 0 || !partAt(context, level)) {
        throw new SourceError(`\`${typeName(type)}\` has no element ${level.index}.`, designator.index);
      }
    } else {
      const { text } = designator.field;
      const fields = type.kind === "struct" ? type.fields : [];
      const hides = (inner: CType) =>
        inner.kind === "struct" && namedFields(inner).some(({ name }) => name === text);
      level.index = fields.findIndex((field) => (field.name ? field.name === text : hides(field.type)));
      if (level.index < 0) {
        const nearest = suggestion(
          text,
          fields.map(({ name }) => name),
        );
        throw new SourceError(`\`${typeName(type)}\` has no member \`${text}\`.${nearest}`, designator.field);
      }
      if (!fields[level.index].name) pending.push(designator);
    }
    const inner = partAt(context, level);
    if (inner && pending.length > 0) levels.push({ ...inner, index: 0 });
  }
}
