import type { Argument } from "./entities.ts";
import type { Scope } from "./scope.ts";
import { bareName } from "./spelling.ts";

// The names that `typeid(…).name()` gives, as the Itanium ABI spells them, but with repeated parts in full.

const CODES = new Map(
  Object.entries({
    bool: "b",
    char: "c",
    "signed char": "a",
    "unsigned char": "h",
    short: "s",
    "unsigned short": "t",
    int: "i",
    unsigned: "j",
    long: "l",
    "unsigned long": "m",
    "long long": "x",
    "unsigned long long": "y",
    float: "f",
    double: "d",
    "long double": "e",
    string: "NSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE",
  }),
);

export function mangled(type: Argument): string {
  if (type.kind === "value") return `L${mangled(type.type)}${String(type.value).replace("-", "n")}E`;
  if (type.kind === "pack") return `J${type.items.map(mangled).join("")}E`;
  if (type.kind === "classTemplate") return counted(type.name);
  if (type.unqualified) return `K${mangled(type.unqualified)}`;
  switch (type.kind) {
    case "number":
      return CODES.get(type.name) ?? "";
    case "enum":
      return counted(type.info.name);
    case "class": {
      const { name, scope } = type.info;
      const parts = scope.chain.flatMap(partOf).toReversed();
      const isNested = parts.length > (parts[0] === "St" ? 2 : 1);
      return CODES.get(name) ?? (isNested ? `N${parts.join("")}E` : parts.join(""));
    }
    case "pointer":
      return `P${mangled(type.target)}`;
    case "reference":
      return (type.isRvalue ? "O" : "R") + mangled(type.target);
    case "array":
      return `A${type.length ?? ""}_${mangled(type.element)}`;
    case "function":
      return `F${mangled(type.returns)}${type.params.map(mangled).join("") || "v"}E`;
    default:
      return type.kind === "nullptr" ? "Dn" : "v";
  }
}

/** What a class or a namespace adds to the names inside it. */
function partOf(scope: Scope): string[] {
  const { info, parent } = scope;
  if (info) return [counted(bareName(info)) + (info.args ? `I${info.args.map(mangled).join("")}E` : "")];
  if (scope.kind !== "namespace" || !parent) return [];
  if (scope.isPrivate) return [counted("_GLOBAL__N_1")];
  const [name] =
    [...parent.names].find(([, entities]) =>
      entities.some((each) => each.kind === "namespace" && each.scope === scope),
    ) ?? [];
  return name ? [name === "std" ? "St" : counted(name)] : [];
}

function counted(name: string): string {
  return name.length + name;
}
