import type { Place, Term } from "../../../language/check/program.ts";
import { cast, conditional, constant, load, sequence, store } from "../../../language/check/lower/terms.ts";
import { SourceError, unsupported } from "../../../language/sourceError.ts";
import { VOID } from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { addressOf, pointedTo } from "../terms.ts";
import { isLvalue, located, type Operand, scalar } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { commonNumber, commonPointer } from "./arithmetic.ts";
import { conversionTo } from "../calls/conversions.ts";
import { converted, initialise, truthOf } from "../initialise/initialisation.ts";
import { pointerTo } from "./pointers.ts";
import { effectOf, materialise, valueOf } from "../values.ts";

// `test ? one : other`, and the type that its two results share.

/** In GNU's `a ?: b`, the test is also a result, and is worked out once. */
function keptTest(c: Compiler, operand: Operand): { test: Term; value: Operand } {
  const type = T.decayed(operand.type);
  if (!T.isScalar(type)) throw unsupported(`\`?:\` with no middle for ${describe(type)}`, operand.span);
  const slot = c.temporary(T.storedAs(type), operand.span);
  return { test: store(slot, valueOf(c, operand)), value: scalar(load(slot), type, operand.span) };
}

/** `test ? a : b` */
export function choice(c: Compiler, node: ExpressionOf<"conditional">): Operand {
  const tested = c.reenter.expression(c, node.test);
  const { test, value } = node.whenTrue === node.test ? keptTest(c, tested) : { test: truthOf(c, tested) };
  const nodes = [node.whenTrue, node.whenFalse];
  const sides = nodes
    .map((each) => (value && each === node.test ? value : c.reenter.expression(c, each)))
    .map((side) => (side.form === "overloads" ? pointerTo(c, side, side.span) : side));
  const kept = sides.filter((_, index) => nodes[index].kind !== "throw");
  const choose = (make: (side: Operand) => Term) => {
    const terms = sides.map((side) => (kept.includes(side) ? make(side) : undefined));
    const { type } = terms[0] ?? terms[1] ?? { type: VOID };
    const [one, other] = terms.map(
      (term, index) => term ?? sequence([effectOf(c, sides[index]), constant(0, type)]),
    );
    return conditional(test, one, other);
  };
  if (kept.every(({ type }) => type.kind === "void"))
    return scalar(
      choose((side) => cast(effectOf(c, side), VOID)),
      T.VOID,
      node,
    );
  const [first, second = first] = kept;
  const shared = kept.every(isLvalue)
    ? kept
        .flatMap(({ type }) => [type, T.constOf(type)])
        .find((type) =>
          kept.every((side) =>
            T.plain(side.type) === T.plain(type) || type.kind === "class"
              ? (conversionTo(c, side, T.referenceTo(type), "standard")?.rank ?? 3) < 3
              : false,
          ),
        )
    : undefined;
  if (shared && !kept.some((side) => side.form === "located" && (side.isBitField || side.isLiteral))) {
    const reference = T.referenceTo(shared);
    const find = () =>
      pointedTo(
        c,
        choose((side) => addressOf(materialise(c, converted(c, side, reference)).place)),
        shared,
        node,
      );
    if (!T.isScalar(shared)) return located(find(), shared, node);
    return {
      form: "located",
      type: shared,
      span: node,
      isExpiring: false,
      value: choose((side) => valueOf(c, side)),
      get place() {
        return find();
      },
    };
  }
  const type = commonOf(c, first, second);
  if (!type)
    throw new SourceError(
      `One side of this \`?:\` is ${describe(first.type)}, and the other is ${describe(second.type)}.`,
      node,
    );
  if (type.kind !== "class")
    return scalar(
      choose((side) => valueOf(c, converted(c, side, type))),
      type,
      node,
    );
  const build = (target: Place) =>
    choose((side) => cast(initialise(c, target, type, { style: "copy", args: [side] }, node), VOID));
  return { form: "recipe", type, span: node, build };
}

function commonOf(c: Compiler, left: Operand, right: Operand): T.Type | undefined {
  const [first, second] = [T.decayed(left.type), T.decayed(right.type)];
  if (first === second) return first;
  if (T.isArithmetic(first) && T.isArithmetic(second)) return commonNumber(first, second);
  if (first.kind !== "class" && second.kind !== "class") return commonPointer(c, left, right);
  return conversionTo(c, right, first) ? first : conversionTo(c, left, second) ? second : undefined;
}
