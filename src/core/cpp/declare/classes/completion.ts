import { SourceError, type Span } from "../../../language/sourceError.ts";
import { LIMITS } from "../../../memory/limits.ts";
import { declareStruct } from "../../../memory/types.ts";
import { type Compiler, fatal } from "../../compiler.ts";
import type { ClassInfo } from "../../model/entities.ts";
import { overridersOf } from "../../model/hierarchy.ts";
import { Scope } from "../../model/scope.ts";
import { describe, functionName } from "../../model/spelling.ts";
import { classOf, elementOf, type Type } from "../../model/types.ts";

// A class starts out incomplete. These make one, complete it when it is first needed, and refuse one that cannot
// have objects.

export function newClass(c: Compiler, text: string, key: string, parent: Scope, span: Span): ClassInfo {
  const struct = declareStruct(text, key === "union");
  const scope = new Scope("class", parent);
  const type = { kind: "class" } as Type & { kind: "class" };
  const info: ClassInfo = {
    name: text,
    key,
    span,
    type,
    scope,
    struct,
    stored: struct,
    state: "declared",
    bases: [],
    fields: [],
    friends: new Set(),
    exposed: new Set(),
    isDynamic: false,
    baseSize: 0,
    baseAlign: 1,
    virtualBases: new Map(),
  };
  type.info = scope.info = info;
  if (parent.chain.filter((outer) => outer.info).length >= LIMITS.classNesting)
    throw fatal(
      new SourceError(`Classes and lambdas are nested more than ${LIMITS.classNesting} deep here.`, span),
    );
  if (c.classes.push(info) > LIMITS.classes)
    throw fatal(
      new SourceError(
        `A program can have at most ${LIMITS.classes.toLocaleString("en")} classes, with those made from templates.`,
        span,
      ),
    );
  return info;
}

/** Defines a class whose definition has waited. */
export function complete(info: ClassInfo): void {
  const { define } = info;
  info.define = undefined;
  define?.();
}

export function requireComplete(type: Type, span: Span): void {
  if (
    type.kind === "void" ||
    type.kind === "function" ||
    (type.kind === "array" && type.length === null && !type.size)
  )
    throw new SourceError(`The size of ${describe(type)} is not known.`, span);
  const info = classOf(elementOf(type));
  if (!info) return;
  complete(info);
  if (info.state === "complete") return;
  const reason =
    info.state === "defining"
      ? "it is not complete before its closing brace"
      : "it is declared but not yet defined";
  throw new SourceError(
    `\`${info.name}\` cannot be used here, because ${reason}. A pointer or a reference to it can.`,
    span,
  );
}

export function refuseAbstract(type: Type, span: Span): void {
  const info = classOf(elementOf(type));
  const pure = info?.isDynamic && overridersOf(info).find(({ isPure }) => isPure);
  if (pure)
    throw new SourceError(
      `There can be no \`${info.name}\` itself, because \`${functionName(pure)}\` is pure virtual in it. Override that in a derived class.`,
      span,
    );
}
