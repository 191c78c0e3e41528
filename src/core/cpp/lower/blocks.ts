import type { Body } from "../../language/check/lower/emitter.ts";
import type { Compiler } from "../compiler.ts";
import { Scope } from "../model/scope.ts";
import type { Parser } from "../parse/parser.ts";

// The statements inside another, each group in a scope of its own.

/** Runs `read` in a scope of its own, whose variables end where it stops. */
export function block(c: Compiler, parser: Parser, read: () => void): void {
  const outside = c.label();
  parser.nested(() => c.inScope(new Scope("block", c.scope), read));
  c.endBlock(outside, parser.previous);
}

export function compound(c: Compiler, parser: Parser): void {
  parser.expect("{");
  block(c, parser, () => {
    while (!parser.accept("}")) c.reenter.statement(c, parser);
  });
}

export function substatement(c: Compiler, parser: Parser): void {
  block(c, parser, () => c.reenter.statement(c, parser));
}

export function withTargets(c: Compiler, parser: Parser, targets: Partial<Body>): void {
  const { breakTo, continueTo, selection } = c.body;
  Object.assign(c.body, targets);
  substatement(c, parser);
  Object.assign(c.body, { breakTo, continueTo, selection });
}
