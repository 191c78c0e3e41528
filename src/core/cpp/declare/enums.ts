import { SourceError } from "../../language/sourceError.ts";
import { toLong } from "../../language/arithmetic.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { declareName } from "./names.ts";
import { constantExpression } from "../express/constants.ts";
import type { EnumInfo } from "../model/entities.ts";
import { Scope } from "../model/scope.ts";
import { INT, isIntegral, LONG, storedAs, type Type } from "../model/types.ts";
import { type BaseType, type Bookmark, lastPart } from "../parse/ast.ts";
import { conditional } from "../parse/expressions.ts";
import { declaredIn, isTypeLike, parserAt } from "./lookup.ts";
import { resolveType, typeNamed } from "./typeSyntax.ts";

export function enumSpecifier(c: Compiler, syntax: BaseType & { kind: "enum" }): Type {
  const { name, isScoped, body } = syntax;
  if (name && !body && !isScoped && !syntax.underlying) return typeNamed(c, name);
  const text = name ? lastPart(name).text : "enum";
  const [earlier] = name ? declaredIn(c, c.scope.home, text, isTypeLike) : [];
  let type = earlier?.kind === "type" && earlier.type.kind === "enum" ? earlier.type : undefined;
  if (!type || (body && type.info.scope.names.size > 0)) {
    const underlying = syntax.underlying ? resolveType(c, syntax.underlying) : INT;
    if (!isIntegral(underlying))
      throw new SourceError("An enum's values must be of an integer type.", syntax);
    const stored = { ...(storedAs(underlying) as C.IntType), name: text, enumerators: new Map() };
    const isFixed = isScoped || syntax.underlying !== undefined;
    type = {
      kind: "enum",
      info: { name: text, isScoped, isFixed, underlying, stored, scope: new Scope("enum", c.scope) },
    };
    if (name) declareName(c, text, { kind: "type", type }, name);
  }
  if (body) enumerators(c, type, type.info, body);
  return type;
}

function enumerators(c: Compiler, type: Type, info: EnumInfo, body: Bookmark): void {
  const parser = parserAt(c, body);
  parser.next();
  let next = 0n;
  const constants = parser.list("}", () => {
    const name = parser.expectName();
    if (parser.accept("="))
      next = BigInt(
        c.inScope(info.scope, () => constantExpression(c, conditional(parser), LONG, true)).value,
      );
    const value = toLong(next++, true);
    if (!info.isFixed && (value >= 2 ** 31 || value < -(2 ** 31))) {
      info.underlying = LONG;
      Object.assign(info.stored, { size: 8, align: 8 });
    }
    // Until the closing brace they are plain integers.
    const constant = info.scope.add(name.text, { kind: "value", type: info.underlying, value });
    if (!info.stored.enumerators?.has(Number(value))) info.stored.enumerators?.set(Number(value), name.text);
    return { name, constant };
  });
  for (const { name, constant } of constants) {
    constant.type = type;
    if (!info.isScoped) declareName(c, name.text, { ...constant }, name);
  }
}
