import { type CType, isBool, isChar, isLink, nil, type Value } from "./types.ts";

/** Text with its control characters spelled as C spells them. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\ufffe\uffff]/gu,
    (character) => ({ "\n": "\\n", "\t": "\\t" })[character] ?? `\\${character.charCodeAt(0).toString(8)}`,
  );
}

/** A number as a person would write one of its type: `'a'`, `RED`, `true`, `nil` or `2.5`. */
export function formatNumber(value: Value, type: CType): string {
  if (type.kind === "float") return String(Number(Number(value).toPrecision(6))).replace("Infinity", "inf");
  const enumerator = type.kind === "int" && type.enumerators?.get(Number(value));
  if (enumerator) return enumerator;
  if (isBool(type)) return value ? "true" : "false";
  if (isLink(type) && value === nil) return "nil";
  const isLetter =
    isChar(type) &&
    type.kind === "int" &&
    type.signed &&
    (value === 0 || value === 10 || (value >= 32 && value < 127));
  return isLetter ? `'${visible(String.fromCharCode(Number(value)))}'` : String(value);
}
