import { SourceError } from "../../language/sourceError.ts";
import { type Compiler, ifValid } from "../compiler.ts";
import { parserAt } from "./lookup.ts";
import { belonging } from "./names.ts";
import { derive, resolveSignature, resolveType } from "./typeSyntax.ts";
import { constantExpression } from "../express/constants.ts";
import { CONSTRUCTOR, DESTRUCTOR, type Func } from "../model/entities.ts";
import type { Scope } from "../model/scope.ts";
import { hasAuto, INT, type Type } from "../model/types.ts";
import {
  CONVERSION,
  type Declarator,
  lastPart,
  type Name,
  type Signature,
  type Specifiers,
} from "../parse/ast.ts";
import { assignment } from "../parse/expressions.ts";

// From a function's heading to its description, for a plain function, a template's instance and a lambda alike.

/** The name under which a function is kept in its scope. */
export function keyOf(name: Name, { base }: Specifiers): string {
  const { text } = lastPart(name);
  if (text.startsWith("~")) return DESTRUCTOR;
  return base || text === CONVERSION || text === "main" || text.startsWith("operator") ? text : CONSTRUCTOR;
}

/** The function that a declarator describes, in no scope yet. `home` is the scope that it will belong to. */
export function describeFunction(
  c: Compiler,
  specifiers: Specifiers,
  declarator: Declarator,
  base: Type,
  home: Scope,
) {
  const { words } = specifiers;
  const name = declarator.name as Name;
  const signature = declarator.derivations.at(-1) as Signature;
  const key = keyOf(name, specifiers);
  const { conversion } = lastPart(name);
  const written = conversion
    ? resolveType(c, conversion)
    : derive(c, base, declarator.derivations.slice(0, -1), declarator);
  const { type, params, packs } = resolveSignature(
    c,
    key === "main" && !specifiers.base ? INT : written,
    signature,
  );
  const roles = {
    [CONSTRUCTOR]: "constructor",
    [DESTRUCTOR]: "destructor",
    [CONVERSION]: "conversion",
  } as const;
  const role = Object.hasOwn(roles, key) ? roles[key as keyof typeof roles] : "plain";
  if (!specifiers.base && role === "plain" && key !== "main")
    throw new SourceError(`\`${key}\` needs a type for its result.`, name);
  if (role !== "plain" && !home.info)
    throw new SourceError(
      `${c.quote(name)} needs a type for its result, or must be a member of a class.`,
      name,
    );
  const { owner, access, unit } = belonging(c, home, name, words.has("static"));
  const func: Func = {
    span: name,
    owner,
    access,
    unit,
    kind: "function",
    name: key,
    role,
    scope: c.scope,
    type,
    params,
    hasObject: home.info !== undefined && !words.has("static") && !/^operator (new|delete)/.test(key),
    isConst: signature.isConst,
    reference: signature.reference,
    isNoexcept: promisesNoThrow(c, signature),
    isVirtual: words.has("virtual"),
    isExplicit: words.has("explicit"),
    isConstexpr: words.has("constexpr"),
  };
  if (hasAuto(type.returns))
    func.deduces =
      (signature.trailing?.specifiers ?? specifiers).base?.kind === "decltype" ? "exact" : "auto";
  return { func, packs };
}

/** A condition that needs the parameters, or a class that is not complete yet, counts as false. */
function promisesNoThrow(c: Compiler, { isNoexcept }: Signature): boolean {
  if (typeof isNoexcept === "boolean") return isNoexcept;
  const parser = parserAt(c, isNoexcept);
  parser.next();
  return Boolean(ifValid(() => constantExpression(c, assignment(parser)).value));
}
