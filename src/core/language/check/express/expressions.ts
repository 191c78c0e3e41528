import { sizeOfParameter } from "../../../memory/diagnose/diagnose.ts";
import {
  type CType,
  isArithmetic,
  isScalar,
  namedFields,
  pointerTo,
  typeName,
  ULONG,
  VOID,
} from "../../../memory/types.ts";
import type { Expression, ExpressionOf } from "../../parse/ast.ts";
import { SourceError, suggestion, unsupported } from "../../sourceError.ts";
import { assignment, increment } from "./assignments.ts";
import { allocation, call } from "./calls.ts";
import type { Context } from "../context.ts";
import {
  after,
  commonType,
  convert,
  decay,
  describe,
  integer,
  isConvertible,
  mismatch,
  placeOfStruct,
  promoted,
  scalar,
  truth,
  unwrapHandle,
  value,
} from "./conversions.ts";
import { compoundLiteral } from "../declare/declarations.ts";
import { genericSelection, statementExpression } from "./extensions.ts";
import { lookUpValue, unknownName } from "./names.ts";
import { binaryOperator, pointerOffset } from "./operators.ts";
import type { Term } from "../program.ts";
import {
  address,
  cast,
  conditional,
  constant,
  load,
  placeOf,
  pointee,
  sequence,
  sizeOf,
  store,
  unary,
  unbounded,
} from "../lower/terms.ts";
import { requireComplete, resolveTypeName, typeOf } from "../declare/types.ts";

// Checks expressions. An expression's syntax goes in, and a typed term comes out, with its names resolved and its
// conversions spelled out. Start at `expression`, which has a case for each kind. The other files ask for an
// operand through `conversions.ts`: as a value, an integer or a truth.

export function expression(context: Context, node: Expression): Term {
  switch (node.kind) {
    case "number":
      return constant(node.value, node.type);
    case "string":
      return load(context.literal(node.bytes, node));
    case "name":
      return name(context, node);
    case "unary":
      return unaryOperator(context, node);
    case "addressOf":
      return addressOf(context, node.operand);
    case "dereference":
      return dereference(context, unwrapHandle(context, value(context, node.operand)), node, node.operand);
    case "increment":
      return increment(context, node);
    case "binary":
      if (node.operator === "&&")
        return conditional(truth(context, node.left), truth(context, node.right), constant(0));
      if (node.operator === "||")
        return conditional(truth(context, node.left), constant(1), truth(context, node.right));
      return binaryOperator(
        context,
        node,
        node.operator,
        value(context, node.left),
        value(context, node.right),
      );
    case "assignment":
      return assignment(context, node);
    case "comma":
      return after(context, [expression(context, node.left)], value(context, node.right), node);
    case "conditional":
      return choice(context, node);
    case "call":
      return call(context, node);
    case "index":
      return index(context, node);
    case "member":
      return member(context, node);
    case "cast":
      return explicitCast(context, node);
    case "measure":
      return measure(context, node);
    case "compound":
      return compoundLiteral(context, node);
    case "statements":
      return statementExpression(context, node);
    case "generic":
      return genericSelection(context, node);
    case "new":
    case "delete":
      return allocation(context, node);
  }
}

function name(context: Context, node: ExpressionOf<"name">): Term {
  const meaning = lookUpValue(context, node.text);
  if (!meaning) throw unknownName(context, node);
  switch (meaning.kind) {
    case "constant":
      return meaning.term;
    case "function":
      if (meaning.callee.kind === "user" && meaning.callee.type.variadic)
        throw unsupported("pointers to your own functions that take `...`", node);
      return context.pointerToFunction(meaning.callee);
    case "type":
      throw new SourceError(`\`${node.text}\` is a type, but a value is needed here.`, node);
    case "variable": {
      context.linker?.noteUse(meaning.variable, node);
      const known = context.usesKnownValues && context.knownValues.get(meaning.variable);
      const term = known || load(placeOf(meaning.variable, node.line));
      return meaning.dynamicType ? load(pointee(term, meaning.dynamicType, context.access(node))) : term;
    }
  }
}

function unaryOperator(context: Context, node: ExpressionOf<"unary">): Term {
  const { operator, operand } = node;
  if (operator === "!") return unary(operator, scalar(context, operand));
  const term = operator === "~" ? integer(context, operand) : value(context, operand);
  if (!isArithmetic(term.type)) throw mismatch(context, operand, term.type, "a number");
  return unary(operator, cast(term, promoted(term.type)), context.access(node));
}

function addressOf(context: Context, operand: Expression): Term {
  const { usesKnownValues } = context;
  context.usesKnownValues &&= operand.kind !== "name";
  const term = expression(context, operand);
  context.usesKnownValues = usesKnownValues;
  if (term.kind === "constant" && term.type.kind === "pointer" && term.type.target.kind === "function")
    return term;
  if (term.kind !== "load")
    throw new SourceError(
      `\`${context.text(operand)}\` is not stored anywhere, so it has no address.`,
      operand,
    );
  if (term.type.kind === "int" && term.type.bits)
    throw new SourceError(`\`${context.text(operand)}\` is a bit-field, so it has no address.`, operand);
  return address(unbounded(term.place));
}

function dereference(context: Context, pointer: Term, node: Expression, through: Expression): Term {
  if (pointer.type.kind !== "pointer") throw mismatch(context, through, pointer.type, "a pointer");
  const { target } = pointer.type;
  if (target.kind === "function") return pointer;
  if (target.kind === "void") {
    throw new SourceError(
      `\`${context.text(through)}\` is a \`void *\`. Cast it to the type it points to before following it.`,
      through,
    );
  }
  return load(pointee(pointer, target, { ...context.access(node), through: context.text(through) }));
}

function index(context: Context, node: ExpressionOf<"index">): Term {
  const array = expression(context, node.array);
  const position = value(context, node.index);
  const [pointer, count] = position.type.kind === "pointer" ? [position, array] : [decay(array), position];
  if (pointer.type.kind !== "pointer")
    throw mismatch(context, node.array, pointer.type, "an array or a pointer");
  if (count.type.kind !== "int") throw mismatch(context, node.index, count.type, "an integer");
  const length = array.type.kind === "array" ? array.type.length : null;
  // A member of length 0 or 1 is the old way to write a flexible array.
  const isBounded = length !== null && (length > 1 || node.array.kind !== "member");
  const bound = isBounded
    ? { array: context.text(node.array), length, access: context.access(node) }
    : undefined;
  return dereference(context, pointerOffset(context, pointer, count, node, bound), node, node.array);
}

function member(context: Context, node: ExpressionOf<"member">): Term {
  const given = value(context, node.object);
  const object = context.text(node.object);
  const isHandle = context.managedType(given.type)?.handle !== undefined;
  if (node.isArrow ? given.type.kind === "struct" && !isHandle : given.type.kind === "pointer" || isHandle) {
    const advice = `Write \`${object}${node.isArrow ? "." : "->"}${node.member.text}\`.`;
    throw new SourceError(`\`${object}\` is ${describe(given.type)}. ${advice}`, node.member);
  }
  const whole = node.isArrow ? dereference(context, unwrapHandle(context, given), node, node.object) : given;
  if (whole.type.kind !== "struct")
    throw mismatch(context, node.object, given.type, node.isArrow ? "a pointer to a struct" : "a struct");
  requireComplete(whole.type, node);
  const fields = namedFields(whole.type);
  const field = fields.find((each) => each.name === node.member.text);
  if (!field) {
    const nearest = suggestion(
      node.member.text,
      fields.map((each) => each.name),
    );
    throw new SourceError(
      `\`${typeName(whole.type)}\` has no member \`${node.member.text}\`.${nearest}`,
      node.member,
    );
  }
  const place = placeOfStruct(whole);
  return load({
    ...place,
    type: field.type,
    offset: place.offset + field.offset,
    text: context.text(node),
    line: node.member.line,
  });
}

function choice(context: Context, node: ExpressionOf<"conditional">): Term {
  const tested = scalar(context, node.test);
  // `a ?: b` works `a` out once, and gives that.
  const kept =
    node.whenTrue || tested.kind === "constant" ? undefined : context.temporary(tested.type, node.test);
  const test = kept ? store(kept, tested) : tested;
  const first = node.whenTrue ? value(context, node.whenTrue) : kept ? load(kept) : tested;
  const branches = [first, value(context, node.whenFalse)];
  const type = typeOfChoice(context, branches[0].type, branches[1].type);
  const [whenTrue, whenFalse] = [node.whenTrue ?? node.test, node.whenFalse].map((span, side) => {
    if (type.kind === "void") return cast(branches[side], VOID);
    const term = convert(context, branches[side], type, span);
    return type.kind === "struct" ? address(placeOfStruct(term)) : term;
  });
  const chosen = conditional(test, whenTrue, whenFalse);
  return type.kind === "struct" ? load(pointee(chosen, type, context.access(node))) : chosen;
}

function typeOfChoice(context: Context, left: CType, right: CType): CType {
  const both = [left, right];
  if (isArithmetic(left) && isArithmetic(right)) {
    const type = commonType(left, right);
    return type.kind === "int" && context.environment.isLab ? { ...type } : type;
  }
  const typed = both.find((type) => type.kind === "pointer" && type.target.kind !== "void");
  return both.find((type) => !isScalar(type)) ?? typed ?? pointerTo(VOID);
}

function explicitCast(context: Context, node: ExpressionOf<"cast">): Term {
  const type = resolveTypeName(context, node.to);
  const sizes = context.pendingSizes.splice(0);
  const term = value(context, node.operand);
  if (type.kind === "void") return cast(term, VOID);
  const converted = convert(context, term, type, node.operand);
  const isStillLvalue = converted.kind === "load" && isConvertible(type, ULONG);
  return after(context, sizes, isStillLvalue ? sequence([converted]) : converted, node);
}

function measure(context: Context, node: ExpressionOf<"measure">): Term {
  const type = typeOf(context, node.of);
  if (type.kind !== "void") requireComplete(type, node);
  if (node.property === "align") return constant(type.align, ULONG);
  const meaning =
    "kind" in node.of && node.of.kind === "name" ? lookUpValue(context, node.of.text) : undefined;
  if (meaning?.kind === "variable" && meaning.isArrayParameter)
    context.warnings.push(sizeOfParameter(context.access(node), meaning.variable.name));
  return after(context, context.pendingSizes.splice(0), sizeOf(type, context.recorder.variables), node);
}
