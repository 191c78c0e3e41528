import { binary, cast, placeOf, sizeOf, store } from "../../language/check/lower/terms.ts";
import type { Term } from "../../language/check/program.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import { LIMITS } from "../../memory/limits.ts";
import { ULONG } from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "./classes/completion.ts";
import { constantExpression, constantOf, requireConstant } from "../express/constants.ts";
import { valueOf } from "../express/values.ts";
import { step } from "../lower/steps.ts";
import type { Entity, Param } from "../model/entities.ts";
import { isLvalue, type Operand } from "../model/operands.ts";
import { Scope } from "../model/scope.ts";
import { describe } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import {
  type BaseType,
  type Derivation,
  type Expression,
  isQualified,
  lastPart,
  type Name,
  type Signature,
  type Specifiers,
  type TypeId,
} from "../parse/ast.ts";
import { checkAccess } from "./classes/access.ts";
import { isTypeLike, qualifierOf, requireName, resolveName, unknownName } from "./lookup.ts";
import { expand } from "./templates/packs.ts";

// From the syntax of a type to the type.

export function resolveType(c: Compiler, { specifiers, declarator }: TypeId): T.Type {
  return derive(c, resolveBase(c, specifiers), declarator.derivations, specifiers);
}

export function resolveBase(c: Compiler, specifiers: Specifiers): T.Type {
  const { base, words } = specifiers;
  return base ? T.constOf(baseType(c, base), words.has("const")) : T.VOID;
}

export function alignmentOf(c: Compiler, { alignment }: Specifiers): number | undefined {
  if (alignment?.kind !== "type") return alignment && Number(constantExpression(c, alignment, T.INT).value);
  const type = resolveType(c, alignment);
  requireComplete(type, alignment);
  return T.storedAs(type).align;
}

function baseType(c: Compiler, base: BaseType): T.Type {
  switch (base.kind) {
    case "basic":
      return basicType(base.words, base);
    case "auto":
      return T.AUTO;
    case "named":
      return typeNamed(c, base.name);
    case "typeof":
      return resolveType(c, base.type);
    case "decltype":
      return base.of ? declaredType(c, base.of, base.isBracketed) : T.AUTO;
    case "class":
      return c.reenter.classSpecifier(c, base).type;
    case "enum":
      return c.reenter.enumSpecifier(c, base);
  }
}

function basicType(words: string[], span: Span): T.Type {
  const sign = words.find((word) => word.endsWith("signed"));
  const rest = words.filter((word) => word !== sign);
  const core =
    (rest.length > 1 ? rest.filter((word) => word !== "int") : rest).toSorted().toReversed().join(" ") ||
    "int";
  if (core === "void" && !sign) return T.VOID;
  if (
    !(
      sign
        ? /^(char|short|int|long|long long)$/
        : /^(bool|char|short|int|long|long long|float|(long )?double)$/
    ).test(core)
  )
    throw new SourceError(`\`${words.join(" ")}\` is not a type.`, span);
  if (sign === "unsigned") return T.numberNamed(core === "int" ? sign : `${sign} ${core}`);
  return T.numberNamed(sign && core === "char" ? "signed char" : core);
}

export function typeNamed(c: Compiler, name: Name): T.Type {
  const [entity] = resolveName(c, name, isTypeLike);
  const { text } = lastPart(name);
  if (!entity && resolveName(c, name).length > 0) throw new SourceError(`\`${text}\` is not a type.`, name);
  if (!entity) throw unknownName(c, text, name, qualifierOf(c, name));
  return c.reenter.typeOfEntity(c, entity, lastPart(name), name);
}

/** What `decltype` gives. */
function declaredType(c: Compiler, node: Expression, isBracketed = false): T.Type {
  const [entity] = node.kind === "name" && !isBracketed ? requireName(c, node.name) : [];
  if (entity?.kind === "variable" || entity?.kind === "field" || entity?.kind === "function")
    return entity.type;
  const operand = c.unevaluated(() => c.reenter.expression(c, node));
  return node.kind === "member" && !isBracketed ? operand.type : exactType(operand);
}

export function exactType(operand: Operand): T.Type {
  return operand.form === "located" ? T.referenceTo(operand.type, !isLvalue(operand)) : operand.type;
}

export function derive(c: Compiler, base: T.Type, derivations: Derivation[], span: Span): T.Type {
  let type = base;
  for (const derivation of derivations) {
    const isWrong = derivation.kind === "pointer" ? type.kind === "reference" : type.kind === "void";
    if (isWrong && derivation.kind !== "function")
      throw new SourceError(`There can be no ${derivation.kind} of ${describe(type)}.`, span);
    if (derivation.kind === "function" && (type.kind === "array" || type.kind === "function"))
      throw new SourceError(`A function cannot return ${describe(type)}.`, span);
    if (derivation.kind === "reference") type = T.referenceTo(type, derivation.isRvalue);
    else if (derivation.kind === "array") type = arrayType(c, type, derivation.length, span);
    else if (derivation.kind === "function") type = resolveSignature(c, type, derivation).type;
    else
      type = T.constOf(
        T.pointerTo(type, derivation.memberOf && T.classOf(typeNamed(c, derivation.memberOf))),
        derivation.isConst,
      );
  }
  if (depthOf(type) > LIMITS.typeNesting)
    throw new SourceError(`This type is nested more than ${LIMITS.typeNesting} deep.`, span);
  return type;
}

function depthOf(type: T.Type): number {
  if (type.kind === "function") return 1 + depthOf(type.returns);
  return "target" in type ? 1 + depthOf(type.target) : type.kind === "array" ? 1 + depthOf(type.element) : 0;
}

function arrayType(c: Compiler, element: T.Type, node: Expression | undefined, span: Span): T.Type {
  if (element.kind === "reference" || element.kind === "function")
    throw new SourceError(`There can be no array of ${describe(element)}.`, span);
  if (!node) return T.arrayOf(element, null);
  const length = valueOf(c, c.reenter.converted(c, c.reenter.expression(c, node), T.LONG));
  const known = constantOf(c, length);
  if (known !== undefined && !T.isDynamic(element)) {
    const size = Number(known) * Math.max(T.storedAs(element).size, 1);
    if (known < 0 || size > LIMITS.objectBytes)
      throw new SourceError(`An array cannot have ${known} elements.`, node);
    return T.arrayOf(element, Number(known));
  }
  if (c.scope.kind !== "block" || !c.isEvaluated) requireConstant(c, length, node);
  return dynamicArray(c, element, length, node);
}

/** g++ lets a local array have a length that is known only as it runs. */
function dynamicArray(c: Compiler, element: T.Type, length: Term, span: Span): T.Type {
  requireComplete(element, span);
  if (c.isSilent) throw unsupported("an array of variable length here", span);
  const size = c.local("size", ULONG, span.line, "hidden");
  const bytes = binary(
    "*",
    cast(length, ULONG),
    sizeOf(T.storedAs(element), c.recorder.variables),
    c.access(span),
  );
  step(c, span, store(placeOf(size), bytes), { isSilent: true });
  return { kind: "array", element, length: null, size };
}

export interface ResolvedSignature {
  type: T.TypeOf<"function">;
  params: Param[];
  packs: string[];
}

export function resolveSignature(c: Compiler, returns: T.Type, signature: Signature): ResolvedSignature {
  const { scope } = c;
  const params = signature.params.flatMap((syntax) => {
    const { declarator, specifiers, fallback, words } = syntax;
    const resolve = (): Param => {
      // The length of an array parameter counts for nothing, and may name another parameter.
      const derivations = declarator.derivations.map((each) =>
        each.kind === "array" && each === declarator.derivations.at(-1) ? { kind: each.kind } : each,
      );
      const type = derive(c, resolveBase(c, specifiers), derivations, syntax);
      if (type.kind === "void") throw new SourceError("A parameter cannot be `void`.", syntax);
      if (T.hasAuto(type))
        throw unsupported(
          "`auto` as a parameter in a function's type",
          syntax,
          "Write the parameter's type.",
        );
      return {
        name: declarator.name && lastPart(declarator.name).text,
        type: type.kind === "array" || type.kind === "function" ? T.decayed(type) : type,
        isArray: type.kind === "array",
        span: syntax,
        fallback: fallback && { at: fallback, scope },
      };
    };
    return declarator.isPack ? expand(c, words, syntax, resolve) : [resolve()];
  });
  const packs = signature.params.flatMap(({ declarator: { isPack, name } }) =>
    isPack && name ? lastPart(name).text : [],
  );
  const { trailing } = signature;
  const { info } = c.scope.home;
  const object = info && T.constOf(info.type, signature.isConst);
  const result = trailing
    ? c.inScope(Object.assign(parameterScope(c, params, packs), { object }), () => resolveType(c, trailing))
    : returns;
  const types = params.map(({ type }) => T.plain(type));
  return { type: T.functionOf(result, types, signature.isVariadic), params, packs };
}

/** A block with a function's parameters in it. Without `entityFor` they have no memory, and serve only `decltype`. */
export function parameterScope(
  c: Compiler,
  params: Param[],
  packs: string[],
  entityFor = ({ name = "", type }: Param): Entity => ({ kind: "variable", name, type }),
): Scope {
  const scope = new Scope("block", c.scope);
  const items = new Map(
    packs.map((name) => [name, scope.add(name, { kind: "pack", items: [] as Entity[], holdsTypes: false })]),
  );
  for (const param of params) {
    const entity = entityFor(param);
    const { name = "", span } = param;
    if (items.has(name)) items.get(name)?.items.push(entity);
    else if (name && scope.names.has(name))
      throw new SourceError(`There are two parameters called \`${name}\`.`, span);
    else if (name) scope.add(name, entity);
  }
  return scope;
}

/** Refuses a private type that is named from outside its class. */
export function checkTypeAccess(c: Compiler, { base }: Specifiers): void {
  if (base?.kind !== "named" || !isQualified(base.name)) return;
  const [entity] = resolveName(c, base.name, isTypeLike);
  if (entity) checkAccess(c, entity, `\`${lastPart(base.name).text}\``, base.name);
}
