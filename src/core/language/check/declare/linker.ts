import { type CType, type FunctionType, type StructType, typeName } from "../../../memory/types.ts";
import { fileIndexOf, type ProgramFile } from "../../../trace/lines.ts";
import { NONE, type Variable } from "../../../trace/recording.ts";
import type { BaseType, Declaration, FunctionDefinition, Name, Statement } from "../../parse/ast.ts";
import type { Token } from "../../preprocess/tokenize.ts";
import { SourceError, type Span } from "../../sourceError.ts";
import type { Context } from "../context.ts";
import type { UserFunction } from "../program.ts";

// Joins translation units. They are checked one after another, each in a scope of its own, and this holds what
// they share: the functions and variables that are not `static`, and the structs that they define alike.

type StructSyntax = BaseType & { kind: "struct" };

interface Shared {
  variable: Variable;
  /** Where it was first declared, where it was defined, and where it was first used. */
  declared: Name;
  defined?: { name: Name; unit: number };
  used?: Span;
}

/** A function that one unit has called before the unit that defines it was checked. */
export interface Foreign {
  callee: UserFunction;
  declared: Span;
}

/** A single unit needs none. */
export function linkerFor(units: Statement[][], tokens: Token[][], files: ProgramFile[]): Linker | undefined {
  // A unit's last token is the end of its source.
  const nameOfUnit = (unit: number) => files[fileIndexOf(tokens[unit].at(-1)?.line ?? 0)].name;
  return units.length > 1 ? new Linker(units, nameOfUnit) : undefined;
}

export class Linker {
  /** The unit being checked. */
  unit = 0;
  readonly foreign = new Map<FunctionDefinition, Foreign>();
  readonly checkSignature = checkSignature;
  private readonly nameOfUnit: (unit: number) => string;
  private readonly functions = new Map<string, { definition: FunctionDefinition; unit: number }>();
  private readonly variables = new Map<string, Shared>();
  private readonly statics: Set<string>[];
  /** For each unit, the spelling of each struct that it defines at file scope, and those spellings by tag. */
  private readonly spellings = new Map<StructSyntax["members"], string>();
  private readonly tags: Map<string, string>[];
  private readonly structs = new Map<string, StructType>();
  private readonly laidOut = new Set<StructType>();

  constructor(units: Statement[][], nameOfUnit: (unit: number) => string) {
    this.nameOfUnit = nameOfUnit;
    this.statics = units.map(staticNames);
    this.tags = units.map((unit) => this.spellStructs(unit));
    units.forEach((nodes, unit) => {
      for (const node of nodes) {
        if (node.kind !== "function" || this.statics[unit].has(node.name.text)) continue;
        const earlier = this.functions.get(node.name.text);
        // Each unit may have its own copy of an `inline` function.
        if (earlier && (node.specifiers.isInline || earlier.definition.specifiers.isInline)) continue;
        if (earlier && earlier.unit !== unit)
          throw this.definedTwice(node.name, unit, earlier.definition.name, earlier.unit);
        this.functions.set(node.name.text, { definition: node, unit });
      }
    });
  }

  /** A struct is opaque in a unit until that unit defines it. */
  enter(unit: number): void {
    this.unit = unit;
    for (const struct of this.laidOut) struct.complete = false;
  }

  finish(): void {
    for (const struct of this.laidOut) struct.complete = true;
    for (const [name, { declared, defined, used }] of this.variables) {
      const owner = this.statics.findIndex((names) => names.has(name));
      const advice =
        owner < 0
          ? "Define it in one source, without `extern`."
          : `The one in \`${this.nameOfUnit(owner)}\` is \`static\`, so only that file can use it.`;
      if (used && !defined)
        throw new SourceError(
          `\`${name}\` is declared on line ${declared.line}, but no source defines it. ${advice}`,
          used,
        );
    }
  }

  isStatic(name: string): boolean {
    return this.statics[this.unit].has(name);
  }

  /** Another unit's function of this name. */
  definitionOf(name: string): FunctionDefinition | undefined {
    return this.isStatic(name) ? undefined : this.functions.get(name)?.definition;
  }

  /** The unit that keeps a name to itself, in words. */
  whyHidden(name: string): string {
    const owner = this.statics.findIndex((names, unit) => unit !== this.unit && names.has(name));
    return owner < 0
      ? ""
      : ` The one in \`${this.nameOfUnit(owner)}\` is \`static\`, so only that file can use it.`;
  }

  /** The type that a struct at file scope shares with other units, if it can be told. */
  struct({ tag, members }: StructSyntax, create: () => StructType): StructType | undefined {
    const everywhere = new Set(this.tags.flatMap((tags) => tags.get(tag?.text ?? "") ?? []));
    const opaque = everywhere.size <= 1 ? ([...everywhere][0] ?? `opaque ${tag?.text}`) : undefined;
    const spelling = members
      ? this.spellings.get(members)
      : (this.tags[this.unit].get(tag?.text ?? "") ?? opaque);
    if (spelling === undefined) return undefined;
    this.structs.set(spelling, this.structs.get(spelling) ?? create());
    return this.structs.get(spelling);
  }

  /** Notes that a struct is being defined, and returns whether another unit has done so already. */
  wasLaidOut(struct: StructType): boolean {
    const was = this.laidOut.has(struct);
    if ([...this.structs.values()].includes(struct)) this.laidOut.add(struct);
    return was;
  }

  /** The variable that `extern` names. It has no place in memory until some unit defines it. */
  declare(context: Context, name: Name, type: CType): Variable {
    const known = this.variables.get(name.text);
    if (known && !isCompatible(known.variable.type, type))
      throw mismatch(name, type, known.defined?.name ?? known.declared, known.variable.type);
    if (known) return known.variable;
    const variable = context.recorder.addVariable({
      name: name.text,
      type,
      line: name.line,
      origin: "user",
      storage: "global",
      offset: 0,
      outer: NONE,
    });
    this.variables.set(name.text, { variable, declared: name });
    return variable;
  }

  define(context: Context, name: Name, type: CType): Variable {
    const variable = this.declare(context, name, type);
    const shared = this.variables.get(name.text) as Shared;
    const earlier = shared.defined ?? this.functionNamed(name.text);
    if (earlier && earlier.unit !== this.unit)
      throw this.definedTwice(name, this.unit, earlier.name, earlier.unit);
    if (!shared.defined)
      Object.assign(variable, {
        type,
        line: name.line,
        offset: context.placeGlobal(name.text, type, name.line),
      });
    shared.defined ??= { name, unit: this.unit };
    return variable;
  }

  noteUse(variable: Variable, at: Span): void {
    const shared = this.variables.get(variable.name);
    if (shared?.variable === variable) shared.used ??= at;
  }

  /** Where another unit defines a variable, for the message when this one has not declared it. */
  lineOfVariable(name: string): number | undefined {
    return this.variables.get(name)?.defined?.name.line;
  }

  private functionNamed(name: string): { name: Name; unit: number } | undefined {
    const found = this.functions.get(name);
    return found && { name: found.definition.name, unit: found.unit };
  }

  private definedTwice(name: Name, unit: number, earlier: Name, earlierUnit: number): SourceError {
    if (name.start !== earlier.start)
      return new SourceError(
        `\`${name.text}\` is defined twice: on line ${earlier.line} and on line ${name.line}. Remove one, or make each \`static\`.`,
        name,
      );
    const [first, second] = [earlierUnit, unit].map(this.nameOfUnit);
    return new SourceError(
      `\`${name.text}\` is defined twice: line ${name.line} is included by both \`${first}\` and \`${second}\`. Define it in one source, and only declare it in the header, with \`extern\` if it is a variable.`,
      name,
    );
  }

  /** Two definitions are one struct if they read the same once each `typedef` is spelled out. */
  private spellStructs(unit: Statement[]): Map<string, string> {
    const meanings = new Map<string, string>();
    const tags = new Map<string, string>();
    const spell = (node: unknown): string => {
      if (typeof node !== "object" || node === null) return String(node);
      if (Array.isArray(node)) return `[${node.map(spell).join()}]`;
      const syntax = node as Partial<StructSyntax> | { kind: "named"; name: string };
      if (syntax.kind === "named") return meanings.get(syntax.name) ?? syntax.name;
      const parts = Object.entries(node).flatMap(([key, value]) =>
        PLACE_KEYS.has(key) ? [] : `${key}:${spell(value)}`,
      );
      if (syntax.kind !== "struct" || !syntax.members) return `{${parts.join()}}`;
      // A struct with no tag goes by the name that is declared with it, or two that look alike would get one name.
      const spelling = `{${parts.join()}}${syntax.tag ? "" : typedefName}`;
      this.spellings.set(syntax.members, spelling);
      if (syntax.tag) tags.set(syntax.tag.text, spelling);
      return syntax.tag ? `struct ${syntax.tag.text}` : String(digest(spelling));
    };
    let typedefName = "";
    for (const node of unit) {
      if (node.kind !== "declaration") continue;
      typedefName = node.items[0]?.name.text ?? "";
      const base = spell(node.specifiers.base);
      if (node.specifiers.storage !== "typedef") continue;
      for (const { name, declarator } of node.items)
        meanings.set(name.text, String(digest(base + spell(declarator.derivations))));
    }
    return tags;
  }
}

const PLACE_KEYS = new Set(["line", "column", "start", "end", "within", "annotations"]);

/** Keeps spellings short, since each may take in many others. */
function digest(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

function staticNames(unit: Statement[]): Set<string> {
  const namesOf = (node: Declaration | FunctionDefinition) =>
    node.kind === "function" ? [node.name] : node.items.map(({ name }) => name);
  return new Set(
    unit.flatMap((node) =>
      (node.kind === "function" || node.kind === "declaration") && node.specifiers.storage === "static"
        ? namesOf(node).map(({ text }) => text)
        : [],
    ),
  );
}

function isCompatible(one: CType, other: CType): boolean {
  if (one.kind === "array" && other.kind === "array")
    return (
      isCompatible(one.element, other.element) &&
      (one.length ?? other.length) === (other.length ?? one.length)
    );
  return one.kind === other.kind && (one.kind === "struct" ? one === other : one.size === other.size);
}

/** Refuses a declaration that would pass a function what it does not take. A real program would get garbage. */
function checkSignature(
  name: string,
  declared: FunctionType,
  at: Span,
  defined: FunctionType,
  definition: Span,
): void {
  const isAlike = (one: CType, other: CType) =>
    one.kind === other.kind &&
    (one.kind !== "struct" || one === other) &&
    (one.kind !== "float" || one.size === other.size);
  const returnsAlike = [declared, defined].some(({ returns }) => returns.kind === "void")
    ? declared.returns.kind !== "struct" && defined.returns.kind !== "struct"
    : isAlike(declared.returns, defined.returns);
  const takesAlike =
    declared.params.length === defined.params.length &&
    declared.variadic === defined.variadic &&
    declared.params.every((param, index) => isAlike(param, defined.params[index]));
  if (!returnsAlike || !takesAlike) throw mismatch({ ...at, text: name }, declared, definition, defined);
}

function mismatch(name: Name, type: CType, other: Span, otherType: CType): SourceError {
  return new SourceError(
    `\`${name.text}\` is \`${typeName(type)}\` on line ${name.line}, but \`${typeName(otherType)}\` on line ${other.line}. Make the two agree.`,
    name,
  );
}
