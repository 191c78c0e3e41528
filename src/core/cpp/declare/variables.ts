import { childrenOf, type Place, type Term } from "../../language/check/program.ts";
import {
  cast,
  conditional,
  constant,
  load,
  placeOf,
  pointee,
  prepare,
  sequence,
  sizeOf,
  store,
} from "../../language/check/terms.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { constantOf } from "../express/constants.ts";
import { checkAll } from "../express/expressions.ts";
import { type Given, initialise, lengthFrom } from "../express/initialisation.ts";
import { destroyAtEnd, destroyAtExit } from "../express/lifetimes.ts";
import { addressOf, atRunTime } from "../express/values.ts";
import { deduceAuto } from "../express/autos.ts";
import { bindParts } from "../lower/bindings.ts";
import { step } from "../lower/steps.ts";
import type { VariableInfo } from "../model/entities.ts";
import * as T from "../model/types.ts";
import { type Declarator, lastPart, type Name, type Specifiers } from "../parse/ast.ts";
import { initialiser } from "../parse/expressions.ts";
import type { Parser } from "../parse/parser.ts";
import { skipValue } from "../parse/types.ts";
import { refuseAbstract, requireComplete } from "./classes.ts";
import { declareName, isInSource } from "./declarations.ts";
import { deduceClass } from "./deduction.ts";
import { readOuterMembers } from "./instances.ts";
import { declaredIn, parserAt, qualifierOf, resolveName, scopeAfter } from "./lookup.ts";
import { isTrivial } from "./specialMembers.ts";
import { alignmentOf, exactType } from "./typeSyntax.ts";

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

function givenAt(c: Compiler, parser: Parser): Given | undefined {
  const read = initialiser(parser);
  return read && { style: read.style, args: checkAll(c, read.args) };
}

/** Reads the initialiser first if the type depends on it. Otherwise the name is in scope there. */
function settle(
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
  const source = given.style === "braces" && first.form === "list" && first.items.length === 1 ? first.items[0] : first;
  return finish(base?.kind === "decltype" ? exactType(source) : deduceAuto(c, type, source), () => ({
    style: "copy",
    args: [source],
  }));
}

export function variableDeclaration(c: Compiler, parser: Parser, syntax: VariableSyntax): void {
  const { specifiers, declarator, first } = syntax;
  const isLocal =
    c.scope.kind === "block" && !specifiers.words.has("static") && !specifiers.words.has("extern");
  if (!isLocal && declarator.bindings)
    throw unsupported("a structured binding that is not a plain local", declarator);
  const term = isLocal
    ? defineLocal(c, syntax, () => givenAt(c, parser)).term
    : lastingVariable(c, parser, syntax);
  if (term) step(c, parser.spanFrom(first), term, { isSilent: isLocal && parser.at(",") });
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
  const variable = c.local(text, stored, syntax.declarator.line, name ? "user" : "hidden", alignmentOf(c, syntax.specifiers));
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
  if (bindings) terms.push(bindParts(c, info, bindings));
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

/** Where a variable's own value lies. For a reference that is the pointer. */
export function placeOfVariable(c: Compiler, info: VariableInfo, span: Span): Place {
  if (isUnsized(info) && c.isEvaluated) {
    info.forwarding ??= c.global(info.name, C.ANY_POINTER, 0, "hidden");
    c.noteUse(info, span);
    return pointee(load(placeOf(info.forwarding)), T.storedAs(info.type), c.access(span));
  }
  const variable = variableOf(c, info, span);
  const access = c.access(span);
  const slot = placeOf(variable, access.line);
  const isElsewhere = variable.isIndirect || variable.holdsArray;
  return isElsewhere ? pointee(load(slot), T.storedAs(info.type), { ...access, text: slot.text }) : slot;
}

/** As after `extern int table[];`, until the definition is read. */
function isUnsized(info: VariableInfo): boolean {
  const isOpen = () => !info.variable && info.type.kind === "array" && info.type.length === null;
  if (isOpen() && !info.definedAt) info.define?.();
  return isOpen();
}

/** A global gets its memory when it is first used or defined. */
function variableOf(c: Compiler, info: VariableInfo, span: Span): Variable {
  if (info.variable) return info.variable;
  if (!c.isEvaluated) return c.local(info.name, T.storedAs(info.type), span.line, "hidden");
  if (info.type.kind !== "reference") requireComplete(info.type, span);
  const { owner, span: declared = span } = info;
  const name = owner ? `${owner.name}::${info.name}` : info.name;
  const origin = isLibrary(declared) ? "hidden" : "user";
  const variable = (info.variable = c.global(
    name,
    T.storedAs(info.type),
    isLibrary(declared) ? 0 : declared.line,
    origin,
  ));
  const { define } = info;
  info.define = undefined;
  define?.();
  return variable;
}

function noteConstant(c: Compiler, info: VariableInfo, first: Term, { specifiers }: VariableSyntax): void {
  const isKnown =
    T.isConst(info.type) &&
    (T.isIntegral(info.type) ||
      info.type.kind === "enum" ||
      (T.isReal(info.type) && specifiers.words.has("constexpr")));
  const value = isKnown && first.kind === "store" ? constantOf(c, first.value) : undefined;
  if (value !== undefined) info.constant = constant(value, T.storedAs(info.type));
}

/** A global, a static local, or a static member's definition. Returns what must run where it stands, if anything. */
function lastingVariable(c: Compiler, parser: Parser, syntax: VariableSyntax): Term | undefined {
  const { specifiers, declarator } = syntax;
  const { words } = specifiers;
  const name = declarator.name as Name;
  const { text } = lastPart(name);
  const qualifier = qualifierOf(c, name);
  const isExtern = words.has("extern") && !/^[=({]$/.test(parser.token.text);
  const home = qualifier ?? (words.has("extern") ? c.scope.namespace : c.scope.home);
  const earlier = declaredIn(c, home, text).find((each) => each.kind === "variable");
  if (qualifier && !earlier) throw new SourceError(`\`${text}\` is not a static member of its class.`, name);
  const scope = scopeAfter(c, name);
  const known =
    earlier?.type.kind === "array" && earlier.type.length !== null
      ? { ...syntax, type: earlier.type }
      : syntax;
  const { type, given } = isExtern
    ? { type: syntax.type ?? T.INT, given: () => undefined }
    : settle(c, known, () => c.inScope(scope, () => givenAt(c, parser)));
  if (earlier && T.plain(T.elementOf(earlier.type)) !== T.plain(T.elementOf(type)))
    throw new SourceError(`\`${text}\` has another type on line ${earlier.span?.line}.`, name);
  if (T.isDynamic(type)) throw new SourceError(`The length of \`${text}\` must be a constant.`, name);
  const isInternal =
    home.kind === "namespace" &&
    !words.has("extern") &&
    (words.has("static") || (T.isConst(type) && isInSource(c, name)));
  const fresh: VariableInfo = {
    kind: "variable",
    name: text,
    type,
    ...(isInternal && !isLibrary(name) && { unit: c.unit }),
  };
  const info =
    earlier && !(isInternal && earlier.unit === undefined)
      ? earlier
      : earlier
        ? home.add(text, { ...fresh, span: name })
        : declareName(c, text, fresh, name, home);
  // The library's `extern` objects are its standard streams, which need memory but no constructor.
  if (isExtern && isLibrary(name)) Object.assign(info, { definedAt: name, define: () => stampClass(c, info, name) });
  if (isExtern) return void (c.scope !== home && c.scope.add(text, info));
  if (info.constant && qualifier && parser.at(";")) return undefined;
  if (info.definedAt)
    throw new SourceError(`\`${text}\` is already defined, on line ${info.definedAt.line}.`, name);
  Object.assign(info, { type, definedAt: name, define: undefined });
  if (c.scope.kind === "block" || c.body.owner === c.program.script)
    return c.inScope(scope, () => define(c, info, syntax, given));
  c.within({ body: c.startup, scope }, () => inStartup(c, info, syntax, given));
  return undefined;
}

/** Says what class a global is of, for `dynamic_cast` and `typeid`, as its constructor would have. */
function stampClass(c: Compiler, info: VariableInfo, span: Span): void {
  const whole = T.classOf(info.type);
  if (!whole?.isDynamic) return;
  const self = addressOf(placeOfVariable(c, info, span));
  c.program.prologue.push(atRunTime(c, span, C.VOID, [self], ({ objects }, pointer) => objects.become(pointer, whole)));
}

function inStartup(
  c: Compiler,
  info: VariableInfo,
  syntax: VariableSyntax,
  given: () => Given | undefined,
): void {
  const term = define(c, info, syntax, given);
  if (term) step(c, syntax.declarator, term);
}

/** What needs no running is set before the program starts, as g++ sets it. */
function define(
  c: Compiler,
  info: VariableInfo,
  syntax: VariableSyntax,
  given: () => Given | undefined,
): Term | undefined {
  const span = syntax.declarator;
  const place = placeOfVariable(c, info, span);
  const variable = variableOf(c, info, span);
  if (info.forwarding) c.program.prologue.push(store(placeOf(info.forwarding), addressOf(place)));
  const first = initialise(c, place, info.type, given(), span, c.scope.kind !== "block");
  noteConstant(c, info, first, syntax);
  const atExit = isLibrary(span) ? undefined : destroyAtExit(c, place, info.type, span);
  const known = info.constant ? store(place, info.constant) : first;
  const isInScript = c.body.owner === c.program.script;
  if (!atExit && isStatic(known)) {
    c.temporaries.length = 0;
    c.program.prologue.push(known);
    c.recorder.declaredAt.set(variable.id, 0);
    return undefined;
  }
  const terms = sequence([first, ...(atExit ? [atExit] : []), cast(constant(0), C.VOID)]);
  if (isInScript) c.declared.push(variable);
  else c.recorder.declaredAt.set(variable.id, 0);
  if (c.scope.kind !== "block") return terms;
  if (info.type.kind === "reference" && c.temporaries.length > 0)
    throw unsupported("a `static` reference to a temporary", span);
  const guard = placeOf(c.global("guard", C.BOOL, 0, "hidden"));
  return conditional(
    load(guard),
    cast(constant(0), C.VOID),
    sequence([terms, cast(store(guard, constant(1, C.BOOL)), C.VOID)]),
  );
}

function isStatic(term: Term): boolean {
  const isLocal =
    "place" in term && term.place.kind === "variable" && term.place.variable.storage === "local";
  const readsMemory =
    term.kind === "load" ||
    (term.kind === "transfer" && (term.from.kind !== "pointee" || term.from.pointer.kind !== "constant"));
  return (
    !isLocal &&
    !readsMemory &&
    !["call", "statements", "update"].includes(term.kind) &&
    childrenOf(term).every(isStatic)
  );
}

/** A static member's declaration. One with a value is defined when it is first used. */
export function staticMember(c: Compiler, parser: Parser, syntax: VariableSyntax): void {
  const { scope, unit } = c;
  const name = syntax.declarator.name as Name;
  const { text } = lastPart(name);
  const at = parser.at("=") || parser.at("{") ? skipValue(parser) : undefined;
  const read = () => at && givenAt(c, parserAt(c, at));
  const type = at ? c.unevaluated(() => settle(c, syntax, read).type) : (syntax.type ?? T.INT);
  const info: VariableInfo = declareName(c, text, { kind: "variable", name: text, type }, name);
  if (!at && !syntax.specifiers.words.has("inline")) {
    info.define = () => void (scope.info && readOuterMembers(c, scope.info, text));
    return;
  }
  if (!T.isConst(type) && !syntax.specifiers.words.has("inline"))
    throw new SourceError(
      `A static member gets its value outside the class, as in \`${scope.info?.name}::${text} = …\`, unless it is \`const\` or \`inline\`.`,
      name,
    );
  if (T.isArithmetic(type) || type.kind === "enum")
    c.unevaluated(() =>
      noteConstant(c, info, initialise(c, placeOfVariable(c, info, name), type, read(), name), syntax),
    );
  info.definedAt = info.constant ? undefined : name;
  info.define = () => {
    info.definedAt = name;
    c.elsewhere({ body: c.startup, scope, unit }, () => inStartup(c, info, syntax, read));
  };
}
