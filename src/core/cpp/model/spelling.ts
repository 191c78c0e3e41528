import { withArticle } from "../../memory/fault.ts";
import type { Argument, ClassInfo, Func } from "./entities.ts";
import { BOOL, plain, type Type } from "./types.ts";

// Types and functions as the user would write them. The library's inner names never come out of here.

/** Nested templates can double a name's length at each level. */
const LONGEST = 160;

export function spell(type: Type): string {
  const qualifier = type.unqualified ? "const " : "";
  switch (type.kind) {
    case "number":
      return qualifier + type.name;
    case "class":
      return qualifier + type.info.name;
    case "enum":
      return qualifier + type.info.name;
    case "pointer":
      return `${spaced(type.target)}${type.memberOf ? `${type.memberOf.name}::` : ""}*${qualifier.trim()}`;
    case "reference":
      return spaced(type.target) + (type.isRvalue ? "&&" : "&");
    case "array":
      return spell(type.element).replace(/(?=\[)|$/, `[${type.length ?? ""}]`);
    case "function":
      return `${spell(type.returns)}(${type.params.map(spell).join(", ")})`;
    case "unresolved":
      return "{…}";
    default:
      return qualifier + type.kind;
  }
}

function spaced(type: Type): string {
  return spell(type).replace(/[^*]$/, "$& ");
}

export function describe(type: Type): string {
  return withArticle(`\`${spell(type)}\``);
}

export function spellArgument(argument: Argument): string {
  if (argument.kind === "value")
    return plain(argument.type) === BOOL ? String(argument.value !== 0) : String(argument.value);
  if (argument.kind === "pack") return argument.items.map(spellArgument).join(", ");
  return argument.kind === "classTemplate" ? argument.name : spell(argument);
}

/** The random engines, by the argument that tells each from the other instances of its template. */
const ENGINES = new Map([
  ["__twister unsigned", "mt19937"],
  ["__twister unsigned long", "mt19937_64"],
  ["__congruential 16807", "minstd_rand0"],
  ["__congruential 48271", "minstd_rand"],
]);

/** `args` are without those that the template's defaults gave. */
export function instanceName(template: string, args: Argument[]): string {
  if (template === "__failure") return "ios::failure";
  if (template.startsWith("__")) {
    const engine = ENGINES.get(`${template} ${args.slice(0, 1).map(spellArgument).join()}`);
    return engine ?? (/iterator/i.test(template) ? "iterator" : "container");
  }
  const listed = args.map(spellArgument).filter(Boolean).join(", ");
  return `${template}<${listed.length > LONGEST ? "…" : listed}>`;
}

export function bareName({ name }: ClassInfo): string {
  return name.replace(/<.*/, "");
}

/** As the call stack shows it, such as `List::push`, `~List` or `lambda`. */
export function functionName({ name, owner, role, type }: Func): string {
  if (!owner) return name;
  if (owner.isLambda) return "lambda";
  if (role === "constructor") return bareName(owner);
  if (role === "destructor") return `~${bareName(owner)}`;
  return `${bareName(owner)}::${role === "conversion" ? `operator ${spell(type.returns)}` : name}`;
}

export function heading(func: Func): string {
  return `${functionName(func)}(${func.type.params.map(spell).join(", ")})${func.isConst ? " const" : ""}`;
}
