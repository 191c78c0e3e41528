import type { Token } from "../preprocess/tokenize.ts";
import { SourceError, unsupported } from "../sourceError.ts";
import type { Declaration, Declarator, FunctionDefinition, Specifiers, TypeName } from "./ast.ts";
import { atSpecifier, type Cursor } from "./cursor.ts";
import { attributesOf, declarator, initialiser, specifiers } from "./declarations.ts";

// Whole declarations and function definitions, and the tests that tell when one begins without a known type.

/** Old C lets `main() {` stand for `int main() {`. */
export function atUntypedFunction(cursor: Cursor): boolean {
  if (cursor.isInFunction || !cursor.atName() || !cursor.at("(", 1) || atNewOrDelete(cursor)) return false;
  let ahead = 2;
  while (cursor.atName(ahead) || cursor.at(",", ahead)) ahead++;
  if (!cursor.at(")", ahead)) return atSpecifier(cursor, 2);
  const isBodyNext =
    cursor.at("{", ahead + 1) &&
    (!cursor.dialect.hasSlideSyntax || cursor.peek(ahead + 1).line === cursor.token.line);
  const isOldStyle = !cursor.dialect.hasSlideSyntax && cursor.atName(2) && atSpecifier(cursor, ahead + 1);
  return isBodyNext || isOldStyle || atSpecifier(cursor, 2);
}

/** `Node n`, `Node *n =` and `Node *f(…) {` can only be declarations. */
export function atUnknownType(cursor: Cursor): boolean {
  if (!cursor.atName() || atNewOrDelete(cursor)) return false;
  let ahead = 1;
  while (cursor.at("*", ahead)) ahead++;
  if (!cursor.atName(ahead) || cursor.peek(ahead).line !== cursor.token.line) return false;
  if (ahead > 1 && cursor.isDeclared(cursor.token.text)) return false;
  return ahead === 1 || ["=", ";", ",", "(", "["].includes(cursor.peek(ahead + 1).text);
}

function atNewOrDelete(cursor: Cursor): boolean {
  return cursor.dialect.hasNewAndDelete && (cursor.at("new") || cursor.at("delete"));
}

// declaration = specifiers (declarator ("=" initialiser)? ","?)* ";" | function
export function declaration(cursor: Cursor): Declaration | FunctionDefinition {
  const first = cursor.token;
  const start = cursor.position;
  const shared = specifiers(cursor);
  const sharedAttributes = cursor.takeAttributes(start);
  const items: Declaration["items"] = [];
  while (items.length === 0 ? !cursor.at(";") : cursor.accept(",")) {
    const from = cursor.position;
    const each = declarator(cursor);
    const attributes = attributesOf(cursor, [...sharedAttributes, ...cursor.takeAttributes(from)]);
    if (!each.name) throw cursor.expected("a name");
    cursor.declare(each.name.text, shared.storage === "typedef");
    const definition = items.length === 0 && functionDefinition(cursor, shared, each, first);
    if (definition) return definition;
    items.push({
      declarator: each,
      name: each.name,
      attributes,
      initialiser: cursor.accept("=") ? initialiser(cursor) : undefined,
    });
  }
  cursor.endStatement();
  return { kind: "declaration", specifiers: shared, items, ...cursor.spanFrom(first) };
}

// function = specifiers declarator block
function functionDefinition(
  cursor: Cursor,
  returns: Specifiers,
  head: Declarator,
  first: Token,
): FunctionDefinition | undefined {
  const { name, derivations } = head;
  const signature = derivations.at(-1);
  if (!name || signature?.kind !== "function") return undefined;
  const { params } = signature;
  const isUntyped = params.some(
    ({ specifiers: { base } }) => base.kind === "basic" && base.words.length === 0,
  );
  if (
    isUntyped &&
    cursor.dialect.hasSlideSyntax &&
    cursor.isDeclared(params[0].declarator.name?.text ?? "") &&
    !cursor.at("{")
  )
    throw unsupported("C++'s first value in brackets", head, `Write \`${name.text} = …\`.`);
  if (isUntyped) oldStyleParameters(cursor, params);
  if (!cursor.at("{")) return undefined;
  if (cursor.isInFunction)
    throw unsupported("a function inside a function", name, "Is a `}` missing above this line?");
  cursor.isInFunction = true;
  const statements = cursor.scoped(() => {
    for (const { declarator: param } of params) if (param.name) cursor.declare(param.name.text, false);
    return cursor.reenter.block(cursor);
  });
  cursor.isInFunction = false;
  return {
    kind: "function",
    name,
    specifiers: returns,
    declarator: head,
    params,
    body: statements,
    ...cursor.spanFrom(first),
  };
}

/** Old C names the parameters in the brackets, and gives their types before the body. */
function oldStyleParameters(cursor: Cursor, params: TypeName[]): void {
  const byName = new Map(params.map((param) => [param.declarator.name?.text, param]));
  while (atSpecifier(cursor)) {
    const shared = specifiers(cursor);
    do {
      const each = declarator(cursor);
      const param = each.name && byName.get(each.name.text);
      if (!param)
        throw new SourceError("Only the function's parameters can be declared before its `{`.", each);
      param.specifiers = shared;
      param.declarator = each;
    } while (cursor.accept(","));
    cursor.expect(";");
  }
}
