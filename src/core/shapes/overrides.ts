import { type Position, SourceError, suggestion } from "../language/sourceError.ts";
import { type CType, isChar, namedFields } from "../memory/types.ts";
import type { Variable } from "../trace/recording.ts";
import type { ShapeKind } from "../trace/shape.ts";

/** One `#pragma show NAME as KIND`. */
export interface Override {
  name: string;
  kind: ShapeKind | "plain";
  at: Position;
}

const MOST_LISTED = 12;
const DEEPEST = 2;

/** `q->items` and `q.items` name the same array, and so does `items`. */
export function isNamed(wanted: string, name: string): boolean {
  const [short, long] = [wanted, name].map((each) => each.replaceAll("->", "."));
  return long === short || long.endsWith(`.${short}`);
}

/** The type that each name of an array or a pointer has, with the members that lead to more of them. */
export function showableNames(variables: Variable[], withIntegers = false): Map<string, CType> {
  const names = new Map<string, CType>();
  const visit = (name: string, type: CType, depth: number) => {
    const target = type.kind === "pointer" ? type.target : type;
    const isText = type.kind === "pointer" && isChar(target);
    const isShowable =
      type.kind === "array" ||
      type.kind === "pointer" ||
      (withIntegers && type.kind === "int") ||
      (type.kind === "struct" && /array|tree|buckets/.test(type.container?.storage ?? ""));
    if (isShowable && !isText && !names.has(name)) names.set(name, type);
    if (
      target.kind !== "struct" ||
      depth === DEEPEST ||
      target.fields.some((field) => field.type.kind === "pointer" && field.type.target === target)
    )
      return;
    for (const field of namedFields(target))
      visit(name + (target === type ? "." : "->") + field.name, field.type, depth + 1);
  };
  for (const { name, type, origin } of variables) if (origin === "user") visit(name, type, 0);
  return names;
}

/** Refuses a name that the program does not have, before it runs. */
export function checkOverrides(overrides: Override[], variables: Variable[]): void {
  const names = overrides.length > 0 ? [...showableNames(variables).keys()] : [];
  for (const { name, kind, at } of overrides) {
    // A pool of indices also goes by the integer that starts its free list.
    const known = kind === "plain" || kind === "pool" ? [...showableNames(variables, true).keys()] : names;
    if (known.some((each) => isNamed(name, each))) continue;
    const listed = names
      .slice(0, MOST_LISTED)
      .map((each) => `\`${each}\``)
      .join(", ");
    const choices =
      names.length > 0
        ? `The choices are ${listed}${names.length > MOST_LISTED ? " and more" : ""}.`
        : "This program has none.";
    throw new SourceError(
      `\`#pragma show\` knows no array or pointer named \`${name}\`.${suggestion(name, names)} ${choices}`,
      at,
    );
  }
}
