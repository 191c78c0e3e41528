import type { Place, Term } from "../../language/check/program.ts";
import { conditional, load, placeOf, sequence, transfer } from "../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { VOID } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Compiler } from "../compiler.ts";
import { isTypeLike, resolveName } from "../declare/lookup.ts";
import { expand } from "../declare/templates/packs.ts";
import { typeNamed } from "../declare/typeSyntax.ts";
import { asBase } from "../express/bases.ts";
import { checkAll } from "../express/calls/arguments.ts";
import { memberDefault } from "../express/initialise/aggregates.ts";
import { variableOperand } from "../express/meanings.ts";
import {
  constructed,
  constructorFor,
  constructorMatches,
  constructorsOf,
} from "../express/objects/construction.ts";
import { copyArray, type Given, initialise, objectFrom } from "../express/initialise/initialisation.ts";
import { defer, destructionOf } from "../express/objects/lifetimes.ts";
import { choicesAmong } from "../express/calls/overloads.ts";
import { addressOf, atRunTime, withoutValue } from "../express/terms.ts";
import { materialise } from "../express/values.ts";
import { need } from "./demand.ts";
import type { ClassInfo, Field, Func } from "../model/entities.ts";
import { overridersOf } from "../model/hierarchy.ts";
import { altered, type OperandOf } from "../model/operands.ts";
import { bareName } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import { lastPart } from "../parse/ast.ts";
import { directInitialiser } from "../parse/expressions.ts";
import { name } from "../parse/names.ts";
import type { Parser } from "../parse/parser.ts";
import { deleter } from "./generated.ts";
import { basesOf, ifOwn, memberOf, placeOfBase, placeOfMember, self, takeOver } from "./parts.ts";
import { step } from "./steps.ts";

// What a constructor does before its body: it sets up the bases, and then the members, in the order of their declaration.

type Part = ClassInfo | Field;

/** How a base or a member is set up. With a span, it is written, and makes a step. */
interface Setting {
  span?: Span;
  given(): Given | undefined;
}

export function beginConstructor(c: Compiler, func: Func, heading: Span, parser?: Parser): void {
  const info = func.owner as ClassInfo;
  const [source] = func.defaulted === "default" ? [] : func.defaulted ? (c.running.parameters ?? []) : [];
  const settings = parser ? writtenSettings(c, info, parser) : new Map<Part, Setting>();
  construct(
    c,
    info,
    heading,
    settings,
    source &&
      (() =>
        altered(materialise(c, variableOperand(c, source, heading)), {
          isExpiring: func.defaulted === "move",
        })),
  );
}

/** The body of a constructor that `using Base::Base` brought in. */
export function inheritingBody(c: Compiler, func: Func, original: Func): void {
  const args = () =>
    (c.running.parameters ?? []).map((param) =>
      altered(materialise(c, variableOperand(c, param, func.span)), {
        isExpiring: param.type.kind !== "reference" || param.type.isRvalue,
      }),
    );
  construct(
    c,
    func.owner as ClassInfo,
    func.span,
    new Map([[original.owner as ClassInfo, { given: () => ({ style: "parens", args: args() }) }]]),
  );
}

function writtenSettings(c: Compiler, info: ClassInfo, parser: Parser): Map<Part, Setting> {
  const settings = new Map<Part, Setting>();
  if (!parser.accept(":")) return settings;
  do {
    const { position } = parser;
    const named = name(parser);
    const read = directInitialiser(parser);
    if (!read) throw parser.expected("`(`");
    const span = parser.spanFrom(named);
    const add = () => {
      const { scope } = c;
      const { text } = lastPart(named);
      const field =
        named.parts.length === 1 ? info.scope.get(text).find((each) => each.kind === "field") : undefined;
      const part =
        field ??
        (resolveName(c, named, isTypeLike).length > 0
          ? (baseNamed(info, text) ?? T.classOf(typeNamed(c, named)))
          : undefined);
      if (!part || (!field && part !== info && !basesOf(info).includes(part as ClassInfo)))
        throw new SourceError(
          `\`${text}\` is neither a member of \`${bareName(info)}\` itself nor one of its direct bases.`,
          named,
        );
      if (settings.has(part)) throw new SourceError(`\`${text}\` is set up twice.`, named);
      settings.set(part, {
        span,
        given: () => ({ style: read.style, args: c.inScope(scope, () => checkAll(c, read.args)) }),
      });
    };
    if (parser.accept("...")) expand(c, parser.wordsFrom(position), span, add);
    else add();
  } while (parser.accept(","));
  return settings;
}

function baseNamed(info: ClassInfo, text: string): ClassInfo | undefined {
  const [base, other] = basesOf(info).filter((each) => bareName(each) === text);
  return other || bareName(info) === text ? undefined : base;
}

/** `source` is the object that an unwritten constructor copies or moves. */
function construct(
  c: Compiler,
  info: ClassInfo,
  heading: Span,
  settings: Map<Part, Setting>,
  source?: () => OperandOf<"located">,
): void {
  const owner = c.running.self as Variable;
  const { isComplete } = c.running;
  const emit = (setting: Setting | undefined, term: Term, target?: string) =>
    step(c, setting?.span ?? heading, term, { isSilent: !setting?.span, target });
  const guard = (place: Place, type: T.Type, isBase: boolean) =>
    defer(
      c,
      c.hasHandlers ? destructionOf(c, addressOf(place), type, heading, isBase) : undefined,
      owner,
      heading,
      { isGuard: true },
    );
  const delegation = settings.get(info);
  if (delegation) {
    const { args = [], style } = delegation.given() ?? {};
    const span = delegation.span ?? heading;
    const items = style === "braces" && args[0].form === "list" ? args[0].items : args;
    const made = constructed(c, constructorFor(c, info, items, span), span, {
      isBase: isComplete
        ? { kind: "unary", operator: "+", operand: load(placeOf(isComplete)), type: isComplete.type }
        : true,
    });
    return emit(
      delegation,
      sequence([made.build(self(c, span).place), guard(self(c, span).place, info.type, false)]),
    );
  }
  if (isComplete) {
    const placed = atRunTime(c, heading, VOID, [addressOf(self(c, heading).place)], ({ objects }, pointer) =>
      objects.place(pointer, info),
    );
    emit(undefined, conditional(load(placeOf(isComplete)), placed, withoutValue([])));
  }
  for (const base of basesOf(info)) {
    const setting = settings.get(base);
    const span = setting?.span ?? heading;
    const given = source
      ? {
          style: "parens" as const,
          args: [asBase(c, source(), T.constOf(base.type, T.isConst(source().type)), false)],
        }
      : setting?.given();
    if (!given && constructorMatches(c, base, [], span).length === 0) {
      // An abstract class is never the most derived one.
      if (info.virtualBases.has(base) && overridersOf(info).some(({ isPure }) => isPure)) continue;
      throw new SourceError(
        `The base \`${base.name}\` has no constructor that takes no arguments.${choicesAmong(constructorsOf(base))} Call one after a \`:\`, as in \`: ${bareName(base)}(…)\`.`,
        span,
      );
    }
    const built = objectFrom(c, base.type as T.TypeOf<"class">, given, span, true).build(
      placeOfBase(c, info, base, span),
    );
    emit(
      setting,
      ifOwn(c, info, base, sequence([built, guard(placeOfBase(c, info, base, span), base.type, true)])),
    );
  }
  takeOver(c, info, heading);
  if (
    !c.isSilent &&
    info.fields.some((field) => !settings.has(field) && !field.initialiser && field.type.kind !== "class")
  )
    emit(
      undefined,
      atRunTime(c, heading, VOID, [addressOf(self(c, heading).place)], ({ origins }, pointer) =>
        origins.constructing(pointer, info),
      ),
    );
  if (info.isDynamic) needVirtualFunctions(c, info, heading);
  const lifted = [...settings.keys()].filter(
    (part): part is Field => "kind" in part && part.within !== undefined,
  );
  for (const field of [...info.fields, ...lifted]) {
    const setting = settings.get(field);
    const span = setting?.span ?? heading;
    if (info.key === "union" && !setting && !source && (settings.size > 0 || !field.initialiser)) continue;
    const place = placeOfMember(c, field, span);
    const built = source
      ? copyMember(c, place, field, source(), span)
      : setting
        ? initialise(c, place, field.type, setting.given(), span)
        : unnamed(c, field, place, span);
    emit(setting, sequence([built, guard(place, field.type, false)]), field.name);
  }
}

function needVirtualFunctions(c: Compiler, info: ClassInfo, span: Span): void {
  for (const func of overridersOf(info)) {
    if (func.isPure) continue;
    need(c, func, span);
    if (func.role === "destructor") info.deleter ??= need(c, deleter(c, info), span);
  }
}

/** A member that the constructor does not name. */
function unnamed(c: Compiler, field: Field, place: Place, span: Span): Term {
  if (field.initialiser) return memberDefault(c, field, self(c, span).place);
  const inner = T.classOf(T.elementOf(field.type));
  const isFixed = field.type.kind === "reference" || (T.isConst(field.type) && !inner);
  if (isFixed || (inner && field.name && constructorMatches(c, inner, [], span).length === 0)) {
    const why = inner
      ? `\`${inner.name}\` has no constructor that takes no arguments`
      : `it is ${T.isConst(field.type) ? "`const`" : "a reference"}`;
    throw new SourceError(
      `The member \`${field.name}\` must be set up after a constructor's \`:\`, because ${why}.`,
      span,
    );
  }
  return field.name ? initialise(c, place, field.type, undefined, span) : sequence([]);
}

/** A scalar's bytes are copied, so that one that was never set stays so without a warning. */
function copyMember(c: Compiler, place: Place, field: Field, whole: OperandOf<"located">, span: Span): Term {
  const source = memberOf(whole, field);
  if (field.type.kind === "array") return copyArray(c, place, source, span);
  if (field.type.kind !== "class") return transfer("copy", place, source.place);
  return initialise(c, place, field.type, { style: "parens", args: [source] }, span);
}
