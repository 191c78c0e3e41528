import { LIMITS } from "../../../memory/limits.ts";
import * as C from "../../../memory/types.ts";
import type { CType } from "../../../memory/types.ts";
import { LIBRARY_STRUCTS } from "../../library/library.ts";
import type { BaseType, Declaration, Declarator, Derivation, Expression, TypeName } from "../../parse/ast.ts";
import { SourceError, type Span, unsupported } from "../../sourceError.ts";
import { type Context, declareName } from "../context.ts";
import { integer } from "../express/conversions.ts";
import { countStruct, refuseTooComplex } from "./typeLimits.ts";
import type { Term } from "../program.ts";
import { binary, cast, constant, placeOf, prepare, sizeOf, store } from "../lower/terms.ts";

// From the syntax of a type to the type. It also lays out structs, and numbers the constants of enums.

const BASIC_TYPES = new Map<string, [signed: CType, unsigned?: CType]>([
  ["", [C.INT, C.UINT]],
  ["char", [C.CHAR, C.UCHAR]],
  ["short", [C.SHORT, C.USHORT]],
  ["long", [C.LONG, C.ULONG]],
  ["long long", [C.LONG_LONG, C.ULONG_LONG]],
  ["double long", [C.LONG_DOUBLE]],
  ["float", [C.FLOAT]],
  ["double", [C.DOUBLE]],
  ["void", [C.VOID]],
  ["_Bool", [C.BOOL]],
]);

const GREATEST_ALIGNMENT = 4096;

export function resolveTypeName(context: Context, { specifiers, declarator }: TypeName): CType {
  return derive(context, resolveBase(context, specifiers.base), declarator);
}

/** The type of an operand that is never worked out. */
export function typeOf(context: Context, operand: Expression | TypeName): CType {
  const { temporaries } = context;
  context.temporaries = [];
  const type =
    operand.kind === "type"
      ? resolveTypeName(context, operand)
      : context.reenter.expression(context, operand).type;
  context.temporaries = temporaries;
  return type;
}

/** What `_Alignas` or the attribute `aligned` asks for, or 1. */
export function alignmentOf(context: Context, node: Expression | undefined): number {
  const align = node ? Number(constantInteger(context, node)) || 1 : 1;
  if (!node || (align > 0 && align <= GREATEST_ALIGNMENT && (align & (align - 1)) === 0)) return align;
  throw new SourceError(`An alignment must be a power of two, up to ${GREATEST_ALIGNMENT}.`, node);
}

export function resolveBase(context: Context, base: BaseType): CType {
  if (base.kind === "struct") return resolveStruct(context, base);
  if (base.kind === "enum") return resolveEnum(context, base);
  if (base.kind === "typeof") return typeOf(context, base.of);
  if (base.kind === "named") {
    const meaning = context.reenter.lookUp(context, base.name);
    if (meaning?.kind === "type") return meaning.type;
    throw new SourceError(`\`${base.name}\` is not a type here.`, base);
  }
  const name = base.words
    .filter((word) => !["int", "signed", "unsigned"].includes(word))
    .toSorted()
    .join(" ");
  const type = BASIC_TYPES.get(name)?.[Number(base.words.includes("unsigned"))];
  if (type) return type;
  throw new SourceError(`\`${base.words.join(" ")}\` is not a type.`, base);
}

function resolveStruct(context: Context, syntax: BaseType & { kind: "struct" }): CType {
  const { tag, isUnion, members, attributes, pack, ...span } = syntax;
  const keyword = isUnion ? "union" : "struct";
  const scopes = members ? [context.scope] : context.scopes;
  const known = tag && scopes.findLast((scope) => scope.tags.has(tag.text))?.tags.get(tag.text);
  const given = tag && !members && (context.environment.types.get(tag.text) ?? LIBRARY_STRUCTS.get(tag.text));
  if (!known && given) return given;
  const create = () => C.declareStruct(tag ? `${keyword} ${tag.text}` : keyword, isUnion);
  const struct = known ?? context.linker?.struct(syntax, create) ?? create();
  if (tag && !known) context.scope.tags.set(tag.text, struct);
  if (!members) return struct;
  const fields = members.flatMap((member) => resolveMember(context, member, attributes?.isPacked));
  if (struct.complete && tag)
    throw new SourceError(
      `\`${struct.name}\` is already defined.${context.linker ? " Does its header have an include guard?" : ""}`,
      span,
    );
  const isShared = context.linker?.wasLaidOut(struct);
  const own = isShared ? create() : struct;
  own.align = alignmentOf(context, attributes?.alignment);
  C.layOutStruct(own, fields, pack);
  if (own.size !== struct.size)
    throw new SourceError(
      `\`${struct.name}\` takes ${own.size} bytes here, but ${struct.size} in another source.`,
      span,
    );
  struct.complete = true;
  if (isShared) return struct;
  refuseTooComplex(struct, span);
  countStruct(context.structs, struct, span);
  if (struct.size > LIMITS.objectBytes) throw new SourceError(`\`${struct.name}\` is too large.`, span);
  const names = C.namedFields(struct)
    .map((field) => field.name)
    .toSorted();
  const repeated = names.find((name, index) => name === names[index + 1]);
  if (repeated) throw new SourceError(`\`${struct.name}\` has two members named \`${repeated}\`.`, span);
  return struct;
}

function resolveMember(
  context: Context,
  { specifiers, items }: Declaration,
  isAllPacked = false,
): C.Member[] {
  const { base } = specifiers;
  const baseType = resolveBase(context, base);
  if (items.length === 0)
    return base.kind === "struct" && !base.tag ? [["", baseType, { isPacked: isAllPacked }]] : [];
  return items.map(({ name, declarator, width, attributes }) => {
    const type = derive(context, baseType, declarator);
    if (type.kind === "function") throw unsupported("C++ classes (a function inside a struct)", name);
    if (isDynamic(type))
      throw new SourceError(`The length of the member \`${name.text}\` must be a constant.`, name);
    if (type.kind !== "array") requireComplete(type, name);
    const align = alignmentOf(context, attributes?.alignment ?? specifiers.alignment);
    const isPacked = isAllPacked || attributes?.isPacked;
    return [name.text, type, { align, isPacked, width: width && widthOf(context, width, type, name.text) }];
  });
}

function widthOf(context: Context, node: Expression, type: CType, name: string): number {
  if (type.kind !== "int") throw new SourceError("A bit-field must have an integer type.", node);
  const [width, least, most] = [
    Number(constantInteger(context, node)),
    name ? 1 : 0,
    C.isBool(type) ? 1 : type.size * 8,
  ];
  if (width >= least && width <= most) return width;
  throw new SourceError(`This bit-field can have from ${least} to ${most} bits, not ${width}.`, node);
}

/** gcc gives an enum the type `unsigned` unless one of its values is negative. */
function resolveEnum(context: Context, { items, tag }: BaseType & { kind: "enum" }): CType {
  if (!items) return (tag && context.enums.get(tag.text)) || C.UINT;
  let next = 0;
  let base = C.UINT;
  const enumerators = new Map<number, string>();
  for (const { name, value } of items) {
    if (value) next = Number(constantInteger(context, value));
    if (next < -(2 ** 31) || next >= 2 ** 32) throw unsupported("enum values of more than 32 bits", name);
    if (next < 0) base = C.INT;
    if (!enumerators.has(next)) enumerators.set(next, name.text);
    declareName(context, name, {
      kind: "constant",
      term: constant(next, next > 2 ** 31 - 1 ? C.UINT : C.INT),
    });
    next++;
  }
  const type = { ...base, enumerators };
  if (tag) context.enums.set(tag.text, type);
  return type;
}

export function derive(context: Context, base: CType, declarator: Declarator): CType {
  const own = base.kind === "int" && base.size > 1 && context.environment.isLab ? { ...base } : base;
  return declarator.derivations.reduce(
    (type, derivation) =>
      refuseTooComplex(applyDerivation(context, type, derivation, declarator), declarator),
    own,
  );
}

function applyDerivation(context: Context, type: CType, derivation: Derivation, span: Span): CType {
  if (derivation.kind === "pointer") return C.pointerTo(type);
  if (derivation.kind === "function") {
    if (type.kind === "array" || type.kind === "function")
      throw new SourceError("A function cannot return an array or a function.", span);
    return C.functionOf(
      type,
      derivation.params.map((param) => resolveParameter(context, param, false)),
      derivation.isVariadic,
    );
  }
  requireComplete(type, span);
  if (!derivation.length) return C.arrayOf(type, null);
  const length = integer(context, derivation.length);
  if (length.kind !== "constant" || isDynamic(type)) return dynamicArray(context, type, length, span);
  if (length.value < 0) throw new SourceError("An array's length cannot be negative.", derivation.length);
  if (Number(length.value) * Math.max(type.size, 1) > LIMITS.objectBytes)
    throw new SourceError("This array is too large.", derivation.length);
  return C.arrayOf(type, Number(length.value));
}

function dynamicArray(context: Context, element: CType, length: Term, span: Span): CType {
  const isGlobal = context.scopes.length === 1;
  const size = isGlobal
    ? context.global("size", C.ULONG, span.line, "hidden")
    : context.local("size", C.ULONG, span.line, "hidden");
  const bytes = binary(
    "*",
    cast(length, C.ULONG),
    sizeOf(element, context.recorder.variables),
    context.access(span),
  );
  context.pendingSizes.push(prepare("unset", placeOf(size)), store(placeOf(size), bytes));
  return { ...C.arrayOf(element, null), sizeVariable: size.id };
}

/** Outside the function's body the other parameters are not in scope, so lengths are left open. */
export function resolveParameter(
  context: Context,
  { specifiers, declarator }: TypeName,
  isInBody: boolean,
): CType {
  const derivations = declarator.derivations.map((derivation, index, all): Derivation => {
    if (derivation.kind !== "array") return derivation;
    if (index === all.length - 1) return { kind: "pointer" };
    return isInBody
      ? derivation
      : { kind: "array", length: { ...declarator, kind: "number", value: 1, type: C.INT } };
  });
  const type = derive(context, resolveBase(context, specifiers.base), { ...declarator, derivations });
  if (type.kind === "array") return C.pointerTo(type.element);
  return type.kind === "function" ? C.pointerTo(type) : type;
}

export function isDynamic(type: CType): type is C.ArrayType & { sizeVariable: number } {
  return type.kind === "array" && type.sizeVariable !== undefined;
}

export function requireComplete(type: CType, at: Span): void {
  if (type.kind === "struct" && !type.complete) {
    throw new SourceError(
      `\`${type.name}\` is not defined at this point, so only a pointer to it can be used.`,
      at,
    );
  }
  if (type.kind === "void" || type.kind === "function")
    throw new SourceError(`Nothing can be stored as \`${C.typeName(type)}\`.`, at);
  if (type.kind === "array" && type.length === null && !isDynamic(type))
    throw new SourceError("This array needs a length.", at);
}

export function constantInteger(context: Context, node: Expression): C.Value {
  const term = integer(context, node);
  if (term.kind === "constant") return term.value;
  throw new SourceError(`\`${context.text(node)}\` must be a constant here.`, node);
}
