import { childrenOf, type Term } from "../../language/check/program.ts";
import {
  cast,
  conditional,
  constant,
  load,
  placeOf,
  sequence,
  store,
} from "../../language/check/lower/terms.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { declareName, isInSource } from "./names.ts";
import { readOuterMembers } from "./templates/outerMembers.ts";
import { type Given, initialise } from "../express/initialise/initialisation.ts";
import { placeOfVariable, variableOf } from "../express/meanings.ts";
import { destroyAtExit } from "../express/objects/lifetimes.ts";
import { addressOf, atRunTime } from "../express/terms.ts";
import { step } from "../lower/steps.ts";
import type { VariableInfo } from "../model/entities.ts";
import * as T from "../model/types.ts";
import { lastPart, type Name } from "../parse/ast.ts";
import type { Parser } from "../parse/parser.ts";
import { skipValue } from "../parse/types.ts";
import { declaredIn, parserAt, qualifierOf, scopeAfter } from "./lookup.ts";
import { givenAt, noteConstant, settle, type VariableSyntax } from "./variables.ts";

// Variables that last for the whole run: globals, `static` locals and static members.

/** A global, a static local, or a static member's definition. Returns what must run where it stands, if anything. */
export function lastingVariable(c: Compiler, parser: Parser, syntax: VariableSyntax): Term | undefined {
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
  const wasExtern = earlier !== undefined && earlier.unit === undefined && !earlier.definedAt;
  const isInternal =
    home.kind === "namespace" &&
    !words.has("extern") &&
    (words.has("static") || (T.isConst(type) && isInSource(c, name) && !wasExtern));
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
  if (isExtern && isLibrary(name))
    Object.assign(info, { definedAt: name, define: () => stampClass(c, info, name) });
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
  c.program.prologue.push(
    atRunTime(c, span, C.VOID, [self], ({ objects }, pointer) => objects.become(pointer, whole)),
  );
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
