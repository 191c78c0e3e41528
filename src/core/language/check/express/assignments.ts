import { type CType, INT, isScalar } from "../../../memory/types.ts";
import type { Expression, ExpressionOf } from "../../parse/ast.ts";
import { SourceError } from "../../sourceError.ts";
import { callOperator } from "./calls.ts";
import type { Context } from "../context.ts";
import { after, convert, mismatch, placeOfStruct, value } from "./conversions.ts";
import { lookUp, ownMeaning } from "./names.ts";
import { binaryOperator, type Operands } from "./operators.ts";
import type { Place, Term } from "../program.ts";
import { load, placeOf, pointee, prepare, store, transfer } from "../lower/terms.ts";

type Assignment = ExpressionOf<"assignment">;

export function assignment(context: Context, node: Assignment): Term {
  const right = value(context, node.right);
  if (!declaresItsTarget(context, node)) return assign(context, node, target(context, node.left), right);
  const place = declareByAssignment(context, node, right.type);
  const assigned = assign(context, node, place, right);
  return context.isManaged(place.type)
    ? after(context, [prepare("construct", place)], assigned, node)
    : assigned;
}

export function increment(context: Context, node: ExpressionOf<"increment">): Term {
  const one: Expression = { ...node, kind: "number", value: 1, type: INT };
  const operands = { ...node, left: node.operand, right: one };
  return update(
    context,
    operands,
    node.operator[0],
    target(context, node.operand),
    value(context, one),
    node.isPostfix,
  );
}

function assign(context: Context, node: Assignment, place: Place, right: Term): Term {
  const operands = [
    { term: load(place), span: node.left },
    { term: right, span: node.right },
  ];
  const overloaded = callOperator(context, node.operator, operands, node);
  if (overloaded) return load(pointee(overloaded, place.type, context.access(node)));
  if (node.operator !== "=") return update(context, node, node.operator.slice(0, -1), place, right, false);
  const converted = convert(context, right, place.type, node.right);
  if (isScalar(place.type)) return store(place, converted);
  const copy = transfer("assign", { ...place, text: context.text(node) }, placeOfStruct(converted));
  return load(pointee(copy, place.type, context.access(node)));
}

function update(
  context: Context,
  node: Operands,
  operator: string,
  place: Place,
  right: Term,
  yieldsOld: boolean,
): Term {
  const { type } = place;
  if (!isScalar(type)) throw mismatch(context, node.left, type, "a number or a pointer");
  const result = binaryOperator(context, node, operator, { kind: "current", type }, right);
  return { kind: "update", place, value: convert(context, result, type, node), yieldsOld, type };
}

function target(context: Context, node: Expression): Place {
  const term = context.reenter.expression(context, node);
  const text = context.text(node);
  const meaning = node.kind === "name" ? lookUp(context, node.text) : undefined;
  if (meaning?.kind === "variable" && meaning.isConst)
    throw new SourceError(`\`${text}\` is \`const\`, so it cannot be changed.`, node);
  if (term.type.kind === "array") {
    throw new SourceError(
      `\`${text}\` is an array, which cannot be assigned. Copy its elements, or use \`strcpy\` for text.`,
      node,
    );
  }
  if (term.kind === "load") return term.place;
  throw new SourceError(
    `\`${text}\` is not a variable or a place in memory, so it cannot be changed. To compare, write \`==\`.`,
    node,
  );
}

function declaresItsTarget(context: Context, { operator, left }: Assignment): boolean {
  const { isLab, assignable } = context.environment;
  if (!isLab || !context.isInScript || operator !== "=" || left.kind !== "name") return false;
  return (
    !ownMeaning(context, left.text) &&
    !assignable.includes(left.text) &&
    lookUp(context, left.text)?.kind !== "constant"
  );
}

function declareByAssignment(context: Context, { left, right }: Assignment, type: CType): Place {
  if (type.kind === "void") throw mismatch(context, right, type, "one");
  const name = context.text(left);
  const variable = context.global(name, type.kind === "int" && type.size > 1 ? { ...type } : type, left.line);
  context.scopes[0].names.set(name, { kind: "variable", variable });
  context.initialisedGlobals.push(variable);
  context.declared.push(variable);
  return placeOf(variable);
}
