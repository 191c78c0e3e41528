import { type CType, pointerTo, typeName, VOID } from "../../../memory/types.ts";
import { block, step } from "../lower/steps.ts";
import type { ExpressionOf, Statement } from "../../parse/ast.ts";
import { SourceError, unsupported } from "../../sourceError.ts";
import type { Context } from "../context.ts";
import { after, initialise, value } from "./conversions.ts";
import { declaration } from "../declare/declarations.ts";
import type { Place, Term } from "../program.ts";
import { load, sequence } from "../lower/terms.ts";
import { resolveTypeName, typeOf } from "../declare/types.ts";

// The rarer kinds of expression: gcc's `({ … })`, and `_Generic`.

/** One that holds only variables and expressions, as most macros do, is a part of the step around it. */
export function statementExpression(context: Context, node: ExpressionOf<"statements">): Term {
  const isPlain = (each: Statement) =>
    each.kind === "expression" ||
    each.kind === "empty" ||
    (each.kind === "declaration" &&
      !each.specifiers.storage &&
      !each.items.some(({ attributes }) => attributes));
  if (!node.body.every(isPlain)) return steppedStatements(context, node);
  const terms = context.scoped(() =>
    node.body.flatMap((each) => {
      if (each.kind === "expression") return value(context, each.expression);
      return (each.kind === "declaration" && declaration(context, each)) || [];
    }),
  );
  return after(context, terms.slice(0, -1), terms.at(-1) ?? sequence([]), node);
}

/** Its statements make steps of their own in the middle of the expression, and the last leaves its value behind. */
function steppedStatements(context: Context, node: ExpressionOf<"statements">): Term {
  const { owner } = context.body;
  const { temporaries, condition, note } = context;
  const [outer, values] = [owner.code, [...context.values]];
  Object.assign(context, { temporaries: [], condition: undefined });
  owner.code = [];
  let result: Place | undefined;
  block(context, { ...node, start: node.end - 1 }, () => {
    for (const each of node.body) {
      if (each !== node.body.at(-1) || each.kind !== "expression") context.reenter.statement(context, each);
      else
        step(context, each, () => {
          const term = value(context, each.expression);
          if (term.type.kind === "void") return term;
          if (context.isManaged(term.type))
            throw unsupported(`a \`({ … })\` that branches and gives a \`${typeName(term.type)}\``, node);
          result = context.temporary(term.type, each);
          return initialise(context, result, term, each);
        });
    }
  });
  const statements: Term = { kind: "statements", code: owner.code, type: VOID };
  owner.code = outer;
  Object.assign(context, { temporaries, condition, note });
  for (const [part, term] of values) context.values.set(part, term);
  return result ? after(context, [statements], load(result), node) : statements;
}

export function genericSelection(context: Context, node: ExpressionOf<"generic">): Term {
  const given = typeOf(context, node.control);
  const control = given.kind === "array" ? pointerTo(given.element) : given;
  const [chosen, rival] = node.choices.filter(
    ({ type }) => type && isSameType(resolveTypeName(context, type), control),
  );
  if (rival)
    throw unsupported("a `_Generic` that tells types apart only by `const` or `signed`", rival.value);
  const choice = chosen ?? node.choices.find(({ type }) => !type);
  if (choice) return context.reenter.expression(context, choice.value);
  throw new SourceError(`This \`_Generic\` has no choice for \`${typeName(control)}\`.`, node);
}

function isSameType(one: CType, other: CType): boolean {
  if (one.kind === "pointer" && other.kind === "pointer") return isSameType(one.target, other.target);
  return one.kind === "struct" ? one === other : typeName(one) === typeName(other);
}
