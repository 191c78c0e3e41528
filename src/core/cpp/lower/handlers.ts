import { constant, sequence } from "../../language/check/lower/terms.ts";
import { SourceError } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { resolveType } from "../declare/typeSyntax.ts";
import { defineLocal } from "../declare/variables.ts";
import { atRunTime, pointedTo } from "../express/terms.ts";
import { block, compound } from "./blocks.ts";
import { located } from "../model/operands.ts";
import * as T from "../model/types.ts";
import type { Parser } from "../parse/parser.ts";
import { parameter } from "../parse/types.ts";
import { catches, type Thrown } from "../run/exceptions.ts";
import { step, test } from "./steps.ts";

// `try` and `catch`.

/** One handler stands for all the `catch` clauses. Where it leads, they are tried in order. */
export function tryStatement(c: Compiler, parser: Parser): void {
  const first = parser.next();
  const [landing, end] = [c.label(), c.label()];
  /** Undefined stands for `...`. */
  const caught: (T.Type | undefined)[] = [];
  block(c, parser, () => {
    const owner = c.local("try", C.CHAR, first.line, "hidden");
    c.owners.add(owner);
    c.emit({
      kind: "handler",
      owner,
      to: landing,
      accepts: (thrown) => caught.some((type) => catches(type, (thrown as Thrown).type)),
    });
    compound(c, parser);
  });
  c.jump(first, end);
  c.place(landing);
  if (!parser.at("catch")) throw new SourceError("This `try` has no `catch`.", first);
  while (parser.at("catch")) {
    const start = parser.next();
    parser.expect("(");
    const syntax = parser.accept("...") ? undefined : parameter(parser);
    parser.expect(")");
    const span = parser.spanFrom(start);
    const declared = syntax && resolveType(c, syntax);
    const type = declared && (declared.kind === "array" ? T.decayed(declared) : T.referent(declared));
    if (type) requireComplete(type, span);
    caught.push(type);
    const next = test(
      c,
      span,
      atRunTime(c, span, C.INT, [], ({ exceptions }) => Number(exceptions.isCaughtBy(type))),
      true,
    );
    block(c, parser, () => {
      const owner = c.local("catch", C.CHAR, start.line, "hidden");
      c.owners.add(owner);
      const pointer = atRunTime(c, span, C.pointerTo(T.storedAs(type ?? T.VOID)), [], ({ exceptions }) =>
        exceptions.land(type, owner),
      );
      const value =
        type && located({ ...pointedTo(c, pointer, type, span), text: "the exception" }, type, span);
      const variable = syntax && {
        first: start,
        specifiers: syntax.specifiers,
        declarator: syntax.declarator,
        type: declared?.kind === "array" ? type : declared,
      };
      step(
        c,
        span,
        variable && value
          ? defineLocal(c, variable, () => ({ style: "copy", args: [value] })).term
          : sequence([pointer, constant(0)]),
      );
      compound(c, parser);
    });
    c.jump(start, end);
    c.place(next);
  }
  c.place(end);
}
