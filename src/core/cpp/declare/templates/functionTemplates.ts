import { SourceError } from "../../../language/sourceError.ts";
import { type Compiler, ifValid } from "../../compiler.ts";
import { keyOf } from "../headings.ts";
import { declaredIn, qualifierOf } from "../lookup.ts";
import { belonging, declareName } from "../names.ts";
import { argumentsOf } from "./arguments.ts";
import { withAutoParameters } from "./autoParameters.ts";
import { deduceFromSignature } from "./deduction.ts";
import { haveSameSignature } from "./ordering.ts";
import type { Heading } from "./templates.ts";
import type { Func, FunctionTemplate } from "../../model/entities.ts";
import { Scope } from "../../model/scope.ts";
import { heading } from "../../model/spelling.ts";
import {
  type Declarator,
  type Name,
  type Signature,
  signatureOf,
  type Specifiers,
  type TemplateArgument,
} from "../../parse/ast.ts";
import type { Parser } from "../../parse/parser.ts";
import { skipBody } from "../../parse/types.ts";

// Declares function templates, and finds the one that an explicit specialisation belongs to.

/** A function with `auto` parameters is a template too, which g++ allows before C++20. */
export function functionTemplate(
  c: Compiler,
  parser: Parser,
  read: Specifiers,
  written: Declarator,
  { params: named, scope }: Omit<Heading, "at">,
): void {
  const autos = withAutoParameters(signatureOf(written) as Signature);
  const item = { ...written, derivations: written.derivations.with(-1, autos.signature) };
  const params = [...named, ...autos.params];
  const name = item.name as Name;
  const key = keyOf(name, read);
  const isFriend = read.words.has("friend");
  const qualifier = qualifierOf(c, name);
  const home = qualifier ?? (isFriend ? scope.namespace : scope.home);
  if (isFriend) scope.home.info?.friends.add(key);
  const { owner, access, unit } = belonging(c, home, name, read.words.has("static"));
  const fresh: FunctionTemplate = {
    span: name,
    owner,
    access,
    unit,
    kind: "functionTemplate",
    name: key,
    params,
    scope: qualifier ? scope.movedInto(qualifier) : scope,
    home,
    specifiers: read,
    declarator: item,
    instances: new Map(),
    at: parser.bookmark,
  };
  // A class template's friend is read once for each class. One macro's declarations all have the same span.
  const isRereadOf = ({ at }: FunctionTemplate) =>
    at.tokens === fresh.at.tokens && at.index === fresh.at.index;
  const hasBody = /^(\{|:|try)$/.test(parser.token.text);
  const others = declaredIn(c, home, key).filter((each) => each.kind === "functionTemplate");
  const earlier = others.find(
    (each) =>
      (isRereadOf(each) && (isFriend || each.scope.home === fresh.scope.home)) ||
      ((!hasBody || !each.defined) && (qualifier || !home.info) && haveSameSignature(c, each, fresh)),
  );
  if (!earlier && qualifier && !isFriend)
    throw new SourceError(`${c.quote(name)} is not declared with these parameters.`, name);
  const template = earlier ?? (qualifier ? fresh : declareName(c, key, fresh, name, home));
  if (hasBody) {
    const body = skipBody(parser);
    template.defined ??= { by: fresh, body, unit: c.unit };
    return;
  }
  if (parser.accept("=")) template.isDeleted = parser.expect("delete") !== undefined;
  parser.expect(";");
}

/** The instance that `template <>` defines. */
export function specialisedFunction(
  c: Compiler,
  fresh: Func,
  home: Scope,
  written: TemplateArgument[] = [],
): Func | undefined {
  const templates = declaredIn(c, home, fresh.name).filter((each) => each.kind === "functionTemplate");
  const args = argumentsOf(c, written);
  const found = templates
    .map((each) => ifValid(() => deduceFromSignature(c, each, fresh.type, args, fresh.span)))
    .findLast(Boolean);
  if (found || home.info) return found;
  throw new SourceError(`No template has \`${heading(fresh)}\` as an instance.`, fresh.span);
}
