import { SourceError, type Span } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import type { Entity } from "../../model/entities.ts";
import { Scope } from "../../model/scope.ts";
import { Dependent } from "../lookup.ts";

// Parameter packs, and the expansion of a pattern once for each of their items.

/** The innermost pack of a name, even where an expansion has bound the name to one item. */
export function packNamed(c: Compiler, word: string, span: Span): Entity[] | undefined {
  for (const scope of c.scope.chain) {
    const [entity] = scope.get(word);
    if (entity?.kind === "pack") return entity.items;
    if (entity?.kind === "unbound" && entity.parameter.isPack) throw new Dependent("", span);
    if (entity && !scope.isExpansion) return undefined;
  }
  return undefined;
}

/** Resolves a pattern once for each item of the packs that it names, with each name bound to its item. */
export function expand<Result>(c: Compiler, words: string[], span: Span, resolve: () => Result): Result[] {
  const packs = [...new Set(words)].flatMap((word) => {
    const items = packNamed(c, word, span);
    return items ? { word, items } : [];
  });
  if (packs.length === 0) throw new SourceError("`...` follows something that has no pack in it.", span);
  if (packs.some(({ items }) => items.length !== packs[0].items.length))
    throw new SourceError("The packs before this `...` differ in length.", span);
  return packs[0].items.map((_, index) => {
    const scope = new Scope("template", c.scope);
    scope.isExpansion = true;
    for (const { word, items } of packs) scope.add(word, items[index]);
    return c.inScope(scope, resolve);
  });
}
