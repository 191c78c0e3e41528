import { SourceError } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { refuseAbstract, requireComplete } from "./completion.ts";
import { declareName } from "../names.ts";
import { constantExpression } from "../../express/constants.ts";
import type { ClassInfo, Field } from "../../model/entities.ts";
import { describe } from "../../model/spelling.ts";
import { classOf, hasAuto, INT, storedAs, type Type } from "../../model/types.ts";
import { type Declarator, isQualified, lastPart, type Specifiers } from "../../parse/ast.ts";
import { conditional } from "../../parse/expressions.ts";
import type { Parser } from "../../parse/parser.ts";
import { skipValue } from "../../parse/types.ts";
import { classSpecifier } from "./classes.ts";
import { isTypeLike, lookUp } from "../lookup.ts";
import { staticMember } from "../statics.ts";
import { alignmentOf, resolveBase } from "../typeSyntax.ts";

// A class's data members and friends.

export function dataMember(
  c: Compiler,
  parser: Parser,
  specifiers: Specifiers,
  declarator: Declarator,
  type: Type,
): void {
  const { words } = specifiers;
  const { name } = declarator;
  if (words.has("static"))
    return staticMember(c, parser, { first: specifiers, specifiers, declarator, type });
  if (hasAuto(type)) throw new SourceError("A data member cannot be `auto`.", declarator);
  if (type.kind !== "array" || type.length !== null) requireComplete(type, declarator);
  refuseAbstract(type, declarator);
  const width = parser.accept(":")
    ? Number(constantExpression(c, conditional(parser), INT).value)
    : undefined;
  if (width !== undefined && (storedAs(type).kind !== "int" || width < 0 || width > storedAs(type).size * 8))
    throw new SourceError(`A bit-field of ${describe(type)} cannot have ${width} bits.`, declarator);
  const initialiser = parser.at("=") || parser.at("{") ? skipValue(parser) : undefined;
  const text = name ? lastPart(name).text : "";
  const field: Field = {
    kind: "field",
    name: text,
    type,
    offset: 0,
    width,
    initialiser,
    align: alignmentOf(c, specifiers),
    isMutable: words.has("mutable"),
  };
  c.scope.info?.fields.push(name ? declareName(c, text, field, name) : field);
}

/** An unnamed union or struct, whose members are named as the class's own. */
export function anonymousMember(c: Compiler, inner: ClassInfo): void {
  const within: Field = {
    kind: "field",
    name: "",
    type: inner.type,
    offset: 0,
    isMutable: false,
    owner: c.scope.info,
  };
  c.scope.info?.fields.push(within);
  const lift = (field: Field): Field => ({ ...field, within: field.within ? lift(field.within) : within });
  for (const [text, [entity]] of inner.scope.names)
    if (entity.kind === "field")
      declareName(
        c,
        text,
        { ...lift(entity), owner: c.scope.info, access: c.scope.access },
        entity.span ?? inner.span,
      );
}

export function friendClass(c: Compiler, specifiers: Specifiers): void {
  const { base } = specifiers;
  const name = base?.kind === "class" || base?.kind === "named" ? base.name : undefined;
  const [entity] = name && !isQualified(name) ? lookUp(c, lastPart(name).text, name, isTypeLike) : [];
  const friend =
    entity?.kind === "classTemplate"
      ? entity
      : base?.kind === "class"
        ? classSpecifier(c, base)
        : classOf(resolveBase(c, specifiers));
  if (friend) c.scope.home.info?.friends.add(friend);
}
