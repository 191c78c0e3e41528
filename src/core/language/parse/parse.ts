import type { Token } from "../preprocess/tokenize.ts";
import { SourceError } from "../sourceError.ts";
import type { Statement } from "./ast.ts";
import { Cursor, type Dialect } from "./cursor.ts";
import { initialiserList, typeName } from "./declarations.ts";
import { withForeignCause } from "./foreignSyntax.ts";
import { block, statement, trailingAnnotations } from "./statements.ts";

// The parser of C. A translation unit's preprocessed tokens go in, and its statements come out as syntax trees
// (`ast.ts`). It works by recursive descent over a `Cursor`, with each rule written above its function. Start at
// `statements.ts`, and go down through `definitions.ts` and `declarations.ts` to `expressions.ts`.

export function cursorOver(tokens: Token[], dialect?: Dialect): Cursor {
  return new Cursor(tokens, { block, initialiserList, typeName }, dialect);
}

// file = statement*
export function parse(tokens: Token[], dialect: Dialect): Statement[] {
  const cursor = cursorOver(tokens, dialect);
  const body: Statement[] = [];
  try {
    while (cursor.token.kind !== "end") {
      if (cursor.at("}")) throw new SourceError("This `}` has no `{` to close.", cursor.token);
      body.push(statement(cursor));
    }
    cursor.refuseStrayAttributes();
  } catch (error) {
    throw error instanceof SourceError ? withForeignCause(error, tokens) : error;
  }
  return [...body, ...trailingAnnotations(cursor)];
}
