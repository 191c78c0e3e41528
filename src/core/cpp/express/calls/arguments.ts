import type { Compiler } from "../../compiler.ts";
import { expand } from "../../declare/templates/packs.ts";
import type { Operand } from "../../model/operands.ts";
import type { Expression } from "../../parse/ast.ts";

/** Checks a list of arguments, or of items in braces, with its packs expanded. */
export function checkAll(c: Compiler, nodes: Expression[]): Operand[] {
  return nodes.flatMap((node) =>
    node.kind === "expansion"
      ? expand(c, node.words, node, () => c.reenter.expression(c, node.pattern))
      : c.reenter.expression(c, node),
  );
}
