import { LIMITS } from "../../memory/limits.ts";
import * as C from "../../memory/types.ts";
import type { CType } from "../../memory/types.ts";
import type {
  BaseType,
  Declaration,
  Declarator,
  Derivation,
  Expression,
  Specifiers,
  TypeName,
} from "../parse/ast.ts";
import { unsupportedFeature } from "../parse/keywords.ts";
import { SourceError, type Span, unsupported } from "../sourceError.ts";
import type { Context } from "./context.ts";
import { integer } from "./conversions.ts";
import { expression } from "./expressions.ts";
import { countStruct, refuseIntricate } from "./intricacy.ts";
import { declareName, lookUp } from "./names.ts";
import type { Term } from "./program.ts";
import { binary, cast, constant, placeOf, prepare, sizeOf, store } from "./terms.ts";

const BASIC_TYPES = new Map<string, [signed: CType, unsigned?: CType]>([
  ["", [C.INT, C.UINT]],
  ["char", [C.CHAR, C.UCHAR]],
  ["short", [C.SHORT, C.USHORT]],
  ["long", [C.LONG, C.ULONG]],
  ["long long", [C.LONG, C.ULONG]],
  ["float", [C.FLOAT]],
  ["double", [C.DOUBLE]],
  ["void", [C.VOID]],
  ["_Bool", [C.BOOL]],
]);

export function resolveTypeName(context: Context, { specifiers, declarator }: TypeName): CType {
  return derive(context, resolveBase(context, specifiers.base), declarator);
}

/** The type of an operand that is never worked out. */
export function typeOf(context: Context, operand: Expression | TypeName): CType {
  const { temporaries } = context;
  context.temporaries = [];
  const type =
    operand.kind === "type" ? resolveTypeName(context, operand) : expression(context, operand).type;
  context.temporaries = temporaries;
  return type;
}

/** Obeys `_Alignas`. Blocks and frames start on multiples of 16, so no more than that can be promised. */
export function aligned(context: Context, type: CType, { alignment }: Specifiers): CType {
  const align = alignment ? Number(constantInteger(context, alignment)) : 0;
  if (!alignment || align <= type.align) return type;
  if (type.kind === "array" && type.length !== null && [2, 4, 8, 16].includes(align))
    return { ...type, align };
  throw unsupported("`_Alignas` other than on an array, to 2, 4, 8 or 16 bytes", alignment);
}

export function resolveBase(context: Context, base: BaseType): CType {
  if (base.kind === "struct") return resolveStruct(context, base);
  if (base.kind === "enum") return resolveEnum(context, base);
  if (base.kind === "typeof") return typeOf(context, base.of);
  if (base.kind === "named") {
    const meaning = lookUp(context, base.name);
    if (meaning?.kind === "type") return meaning.type;
    throw new SourceError(`\`${base.name}\` is not a type here.`, base);
  }
  const name = base.words
    .filter((word) => !["int", "signed", "unsigned"].includes(word))
    .toSorted()
    .join(" ");
  if (name === "double long") throw unsupported("`long double`", base, "Use `double`.");
  const type = BASIC_TYPES.get(name)?.[Number(base.words.includes("unsigned"))];
  if (type) return type;
  throw new SourceError(`\`${base.words.join(" ")}\` is not a type.`, base);
}

function resolveStruct(
  context: Context,
  { tag, isUnion, members, ...span }: BaseType & { kind: "struct" },
): CType {
  const keyword = isUnion ? "union" : "struct";
  const scopes = members ? [context.scope] : context.scopes;
  const known = tag && scopes.findLast((scope) => scope.tags.has(tag.text))?.tags.get(tag.text);
  const ofLab = tag && !members && context.environment.types.get(tag.text);
  if (!known && ofLab) return ofLab;
  const struct = known ?? C.declareStruct(tag ? `${keyword} ${tag.text}` : keyword, isUnion);
  if (tag && !known) context.scope.tags.set(tag.text, struct);
  if (!members) return struct;
  const fields = members.flatMap((member) => resolveMember(context, member));
  if (struct.complete) throw new SourceError(`\`${struct.name}\` is already defined.`, span);
  C.layOutStruct(struct, fields);
  refuseIntricate(struct, span);
  countStruct(context.structs, struct, span);
  if (struct.size > LIMITS.objectBytes) throw new SourceError(`\`${struct.name}\` is too large.`, span);
  const names = C.namedFields(struct)
    .map((field) => field.name)
    .toSorted();
  const repeated = names.find((name, index) => name === names[index + 1]);
  if (repeated) throw new SourceError(`\`${struct.name}\` has two members named \`${repeated}\`.`, span);
  return struct;
}

function resolveMember(context: Context, { specifiers, items }: Declaration): [string, CType][] {
  const { base } = specifiers;
  const baseType = resolveBase(context, base);
  if (items.length === 0) return base.kind === "struct" && !base.tag ? [["", baseType]] : [];
  return items.map(({ name, declarator }) => {
    const type = derive(context, baseType, declarator);
    if (type.kind === "function") throw unsupported("C++ classes (a function inside a struct)", name);
    if (isDynamic(type))
      throw new SourceError(`The length of the member \`${name.text}\` must be a constant.`, name);
    if (type.kind !== "array") requireComplete(type, name);
    return [name.text, aligned(context, type, specifiers)];
  });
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
    (type, derivation) => refuseIntricate(applyDerivation(context, type, derivation, declarator), declarator),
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
    const feature = unsupportedFeature(type.name);
    if (feature) throw unsupported(feature, at);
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
