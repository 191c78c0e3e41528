import type { Place, Term } from "../../../language/check/program.ts";
import { cast, load, sequence, store } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { pointerTo } from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { addressOf, pointedTo } from "../terms.ts";
import { isLvalue, type Operand, type OperandOf, scalar } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import { arithmetic, notDefined } from "./arithmetic.ts";
import { converted } from "../initialise/initialisation.ts";
import { materialise, valueOf } from "../values.ts";

// The language's own `=`, `+=` and `++`.

function changeable(c: Compiler, operand: Operand): OperandOf<"located"> {
  const { type, span } = operand;
  const text = c.quote(span);
  if (type.kind === "array")
    throw new SourceError(
      `${text} is an array, which cannot be assigned. Copy its elements, or use \`strcpy\` for text.`,
      span,
    );
  if (operand.form !== "located" || !isLvalue(operand))
    throw new SourceError(
      `${text} is not a variable or a place in memory, so it cannot be changed. To compare, write \`==\`.`,
      span,
    );
  if (!T.isConst(type)) return operand;
  const { func } = c.running;
  const isMember = func?.isConst && operand.place.kind === "pointee" && operand.place.through === "this";
  if (isMember && func.owner?.isLambda)
    throw new SourceError(
      `${text} is the lambda's own copy, which is \`const\`. Capture it with \`&\`, or write \`mutable\`.`,
      span,
    );
  throw new SourceError(
    `${text} ${isMember ? `cannot be changed in \`${func.name}\`, which is \`const\`` : "is `const`, so it cannot be changed"}.`,
    span,
  );
}

/** The result is the left side itself, but its place is seldom wanted, and costs a temporary. */
function changed(
  c: Compiler,
  target: OperandOf<"located">,
  span: Span,
  change: (place: Place) => Term,
): Operand {
  const { type, place, isBitField } = target;
  return {
    form: "located",
    type,
    span,
    isExpiring: false,
    isBitField,
    value: change(place),
    get place() {
      if (place.kind === "variable")
        return pointedTo(c, sequence([change(place), addressOf(place)]), type, span);
      const slot = c.temporary(pointerTo(place.type), span);
      const kept = { ...place, pointer: store(slot, addressOf(place)), offset: 0 };
      return pointedTo(c, sequence([change(kept), load(slot)]), type, span);
    },
  };
}

function fitted(value: Term, { type }: Place): Term {
  return type.kind === "int" && type.bits ? cast(value, type) : value;
}

export function assign(c: Compiler, left: Operand, right: Operand, span: Span): Operand {
  const target = changeable(c, left);
  const value = valueOf(c, converted(c, right, target.type));
  return changed(c, target, span, (place) => ({
    kind: "store",
    place,
    value: fitted(value, place),
    isValueFirst: true,
    type: place.type,
  }));
}

export function update(
  c: Compiler,
  operator: string,
  left: Operand,
  right: Operand,
  span: Span,
  yieldsOld = false,
): Operand {
  // Where g++'s iterator is a class, Memstep's may be a pointer, and `--v.end()` must work.
  const isPassing = left.form === "scalar" && left.type.kind === "pointer";
  const target = isPassing ? materialise(c, left) : changeable(c, left);
  const { type } = target;
  const current = scalar({ kind: "current", type: target.place.type }, T.plain(type), { ...left.span });
  const result = type.kind === "enum" ? undefined : arithmetic(c, operator, current, right, span);
  if (!result) throw notDefined(`${operator}=`, [left, right], span);
  const value = valueOf(c, converted(c, { ...result, span: { ...span } } as Operand, type));
  const change = (place: Place): Term => ({
    kind: "update",
    place,
    value: fitted(value, place),
    yieldsOld,
    isValueFirst: true,
    type: place.type,
  });
  return yieldsOld ? scalar(change(target.place), T.plain(type), span) : changed(c, target, span, change);
}
