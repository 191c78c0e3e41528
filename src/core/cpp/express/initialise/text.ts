import { prepare, sequence, transfer } from "../../../language/check/lower/terms.ts";
import type { Place, Term } from "../../../language/check/program.ts";
import { SourceError } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { withoutValue } from "../terms.ts";
import { materialise } from "../values.ts";
import type { Operand } from "../../model/operands.ts";
import * as T from "../../model/types.ts";

// Fills an array of characters from a string literal.

export function isTextFor(type: T.Type, item: Operand): boolean {
  return (
    type.kind === "array" &&
    item.form === "located" &&
    item.isLiteral === true &&
    type.element.kind === "number" &&
    type.element.stored.size === 1
  );
}

export function fillText(c: Compiler, place: Place, type: T.TypeOf<"array">, text: Operand): Term {
  const source = materialise(c, text).place;
  if (source.type.size > (type.length ?? Infinity))
    throw new SourceError(
      `${c.quote(text.span)} needs ${source.type.size} characters, with its \`'\\0'\`, but the array has ${type.length}.`,
      text.span,
    );
  return withoutValue([
    sequence([prepare("zero", place), transfer("copy", { ...place, type: source.type }, source)]),
  ]);
}
