import type { Term } from "../../language/check/program.ts";
import {
  cast,
  constant,
  load,
  placeOf,
  prepare,
  sequence,
  sizeOf,
  store,
} from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { refuseAbstract, requireComplete } from "./classes/completion.ts";
import { declareName } from "./names.ts";
import { deduceClass } from "./templates/classDeduction.ts";
import { checkAll } from "../express/calls/arguments.ts";
import { deduceAuto } from "../express/initialise/autos.ts";
import { constantOf, constexprObjects } from "../express/constants.ts";
import { type Given, initialise } from "../express/initialise/initialisation.ts";
import { lengthFrom } from "../express/initialise/aggregates.ts";
import { placeOfVariable } from "../express/meanings.ts";
import { destroyAtEnd } from "../express/objects/lifetimes.ts";
import type { VariableInfo } from "../model/entities.ts";
import * as T from "../model/types.ts";
import { type Declarator, lastPart, type Specifiers } from "../parse/ast.ts";
import { initialiser } from "../parse/expressions.ts";
import type { Parser } from "../parse/parser.ts";
import { resolveName } from "./lookup.ts";
import { isTrivial } from "./classes/specialMembers.ts";
import { alignmentOf, exactType } from "./typeSyntax.ts";

// Settles a variable's type from its first value, and defines locals. `statics.ts` has the other variables.

export interface VariableSyntax {
  /** Where its declaration starts. */
  first: Span;
  specifiers: Specifiers;
  declarator: Declarator;
  /** Missing if it names a class template without arguments. */
  type: T.Type | undefined;
}

export function isDeducedClass(c: Compiler, { base }: Specifiers): boolean {
  return (
    base?.kind === "named" &&
    !lastPart(base.name).args &&
    resolveName(c, base.name)[0]?.kind === "classTemplate"
  );
}

export function givenAt(c: Compiler, parser: Parser): Given | undefined {
  const read = initialiser(parser);
  return read && { style: read.style, args: checkAll(c, read.args) };
}

/** Reads the initialiser first if the type depends on it. Otherwise the name is in scope there. */
export function settle(
  c: Compiler,
  { specifiers, declarator, type }: VariableSyntax,
  read: () => Given | undefined,
) {
  const isOpen = type?.kind === "array" && type.length === null && !type.size;
  const finish = (settled: T.Type, given: () => Given | undefined) => {
    if (settled.kind !== "reference") requireComplete(settled, declarator);
    refuseAbstract(settled, declarator);
    return { type: T.constOf(settled, specifiers.words.has("constexpr")), given };
  };
  if (type && !T.hasAuto(type) && !isOpen) return finish(type, read);
  const given = read();
  const { base } = specifiers;
  const [first] = given?.args ?? [];
  const [template] = !type && base?.kind === "named" ? resolveName(c, base.name) : [];
  if (template?.kind === "classTemplate") {
    const list = first?.form === "list" ? first : undefined;
    return finish(
      T.constOf(
        deduceClass(c, template, list?.items ?? given?.args ?? [], list, declarator),
        specifiers.words.has("const"),
      ),
      () => given,
    );
  }
  if (!given || !first || !type)
    throw new SourceError(
      `${c.quote(declarator)} needs a first value to tell its ${isOpen ? "length" : "type"}.`,
      declarator,
    );
  if (isOpen) return finish(T.arrayOf(type.element, lengthFrom(c, type, first)), () => given);
  if (declarator.bindings && type.kind === "auto" && first.type.kind === "array")
    return finish(T.plain(first.type), () => ({ style: "parens", args: [first] }));
  const source =
    given.style === "braces" && first.form === "list" && first.items.length === 1 ? first.items[0] : first;
  return finish(base?.kind === "decltype" ? exactType(source) : deduceAuto(c, type, source), () => ({
    style: "copy",
    args: [source],
  }));
}

export function defineLocal(
  c: Compiler,
  syntax: VariableSyntax,
  read: () => Given | undefined,
): { term: Term; info: VariableInfo } {
  const { name, bindings } = syntax.declarator;
  const { type, given } = settle(c, syntax, read);
  const text = name ? lastPart(name).text : "";
  const { running } = c;
  const isResult =
    text === running.returnedName &&
    c.scope === running.scope &&
    T.plain(type) === T.plain(running.func?.type.returns ?? T.VOID) &&
    type.kind === "class";
  const isDynamic = T.isDynamic(type);
  const stored =
    isResult || isDynamic ? C.pointerTo(T.storedAs(isDynamic ? rowOf(type) : type)) : T.storedAs(type);
  const variable = c.local(
    text,
    stored,
    syntax.declarator.line,
    name ? "user" : "hidden",
    alignmentOf(c, syntax.specifiers),
  );
  Object.assign(variable, isResult && { isIndirect: true }, isDynamic && { holdsArray: true });
  const info: VariableInfo = { kind: "variable", name: text, type, variable, function: running.func };
  if (name) declareName(c, text, info, name);
  const slot = placeOf(variable);
  const terms = [prepare("unset", slot)];
  if (isResult && running.result) terms.push(store(slot, load(placeOf(running.result))));
  if (isResult) running.returned = variable;
  if (isDynamic) terms.push(store(slot, allocation(c, text, type, syntax.declarator)));
  const place = placeOfVariable(c, info, syntax.declarator);
  const value = given();
  if (!value && T.isConst(type) && T.elementOf(type).kind !== "class")
    throw new SourceError(`\`${text}\` is \`const\`, so it must be given its value here.`, syntax.declarator);
  info.isSetUp = value !== undefined || (type.kind === "class" && !isTrivial(type.info, "default"));
  const first = initialise(c, place, type, value, syntax.declarator, true);
  noteConstant(c, info, first, syntax);
  terms.push(first, destroyAtEnd(c, place, type, variable, syntax.declarator));
  if (bindings) terms.push(c.reenter.bindParts(c, info, bindings));
  return { term: sequence([...terms, cast(constant(0), C.VOID)]), info };
}

function rowOf(type: T.Type): T.Type {
  return type.kind === "array" && type.size ? rowOf(type.element) : type;
}

function allocation(c: Compiler, name: string, type: T.Type, span: Span): Term {
  const { variables } = c.recorder;
  const row = T.storedAs(rowOf(type));
  const rowSize =
    type.kind === "array" && T.isDynamic(type.element)
      ? sizeOf(T.storedAs(type.element), variables)
      : undefined;
  const label = { name, type: row, owner: c.body.owner.name };
  return {
    kind: "allocateArray",
    size: sizeOf(T.storedAs(type), variables),
    rowSize,
    label,
    access: c.access(span),
    type: C.pointerTo(row),
  };
}

export function noteConstant(
  c: Compiler,
  info: VariableInfo,
  first: Term,
  { specifiers }: VariableSyntax,
): void {
  const isKnown =
    T.isConst(info.type) &&
    (T.isIntegral(info.type) ||
      info.type.kind === "enum" ||
      (T.isReal(info.type) && specifiers.words.has("constexpr")));
  const value = isKnown && first.kind === "store" ? constantOf(c, first.value) : undefined;
  if (value !== undefined) info.constant = constant(value, T.storedAs(info.type));
  else if (info.variable && specifiers.words.has("constexpr")) constexprObjects.add(info.variable);
}
