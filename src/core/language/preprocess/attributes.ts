import { SourceError, unsupported } from "../sourceError.ts";
import type { Token } from "./tokenize.ts";

const CHANGES_THE_RESULT =
  /^(?:__)?(packed|aligned|cleanup|constructor|destructor|vector_size|mode|alias)(?:__)?$/;

/** Drops gcc's `__attribute__((…))`, and refuses those that would change what the program does. */
export function withoutAttributes(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index];
    if (first.text !== "__attribute__" || tokens[index + 1].text !== "(") {
      kept.push(first);
      continue;
    }
    let depth = 0;
    do {
      const token = tokens[++index];
      if (token.kind === "end") throw new SourceError("This attribute has no closing `)`.", first);
      if (CHANGES_THE_RESULT.test(token.text)) throw unsupported(`the attribute \`${token.text}\``, token);
      depth += Number(token.text === "(") - Number(token.text === ")");
    } while (depth > 0);
    tokens[index + 1].annotations ??= first.annotations;
  }
  return kept;
}
