import { cast, constant } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { pointerTo } from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { deduceClass } from "../../declare/templates/classDeduction.ts";
import { resolveName } from "../../declare/lookup.ts";
import { resolveType } from "../../declare/typeSyntax.ts";
import { isDeducedClass } from "../../declare/variables.ts";
import { checkAll } from "../calls/arguments.ts";
import { addressOf, nothing, pointedTo, withoutValue } from "../terms.ts";
import { altered, located, type Operand, scalar } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import type { ExpressionOf } from "../../parse/ast.ts";
import { asBase, baseOf, derivationDepth, pointerToWhole } from "../bases.ts";
import { conversionTo } from "../calls/conversions.ts";
import { converted, objectFrom } from "../initialise/initialisation.ts";
import { lengthFrom } from "../initialise/aggregates.ts";
import { effectOf, materialise, valueOf } from "../values.ts";

/** `T(a, b)` or `T{a, b}` */
export function construction(c: Compiler, node: ExpressionOf<"construct">): Operand {
  const { style } = node.initialiser;
  const args = checkAll(c, node.initialiser.args);
  const { specifiers } = node.of;
  const [template] =
    isDeducedClass(c, specifiers) && specifiers.base?.kind === "named"
      ? resolveName(c, specifiers.base.name)
      : [];
  const list = args[0]?.form === "list" && style === "braces" ? args[0] : undefined;
  const type =
    template?.kind === "classTemplate"
      ? deduceClass(c, template, list?.items ?? args, list, node)
      : resolveType(c, node.of);
  if (type.kind === "class") return { ...objectFrom(c, type, { style, args }, node), span: node };
  if (args.length > 1) throw new SourceError(`Only one value can make ${describe(type)}.`, node);
  const sized =
    list && type.kind === "array" && type.length === null
      ? T.arrayOf(type.element, lengthFrom(c, type, list))
      : type;
  if (list) return altered(converted(c, list, sized, "explicit"), { span: node });
  if (args.length === 1) return castTo(c, args[0], type, "C", node);
  return type.kind === "void"
    ? scalar(nothing(), type, node)
    : scalar(constant(0, T.storedAs(type)), T.plain(type), node);
}

export function castTo(c: Compiler, operand: Operand, to: T.Type, style: string, span: Span): Operand {
  if (to.kind === "void") return scalar(withoutValue([effectOf(c, operand)]), T.VOID, span);
  if (to.kind === "class")
    return {
      ...objectFrom(c, to, { style: operand.form === "list" ? "braces" : "parens", args: [operand] }, span),
      span,
    };
  const result =
    to.kind === "reference"
      ? toReference(c, operand, to, style, span)
      : toScalar(c, operand, T.plain(to), style, span);
  if (result) return result;
  const how = style === "C" ? "A cast" : `\`${style}\``;
  throw new SourceError(`${how} cannot turn ${describe(operand.type)} into ${describe(to)}.`, span);
}

function toReference(
  c: Compiler,
  operand: Operand,
  to: T.TypeOf<"reference">,
  style: string,
  span: Span,
): Operand | undefined {
  const { target, isRvalue } = to;
  const [from, into] = [T.classOf(operand.type), T.classOf(target)];
  const keepsConst = T.isConst(target) || !T.isConst(operand.type) || style === "C" || style === "const_cast";
  if (!keepsConst) return undefined;
  const isRaw = style === "reinterpret_cast";
  if (T.plain(operand.type) === T.plain(target) || (!isRaw && derivationDepth(operand.type, target)))
    return altered(asBase(c, materialise(c, operand), target, style !== "C"), { isExpiring: isRvalue, span });
  const pointer = () => addressOf(materialise(c, operand).place);
  const referring = (term: ReturnType<typeof pointer>) =>
    located(pointedTo(c, term, target, span), target, span, isRvalue);
  if (!isRaw && from && into && derivationDepth(target, operand.type))
    return referring(pointerToWhole(c, pointer(), into, baseOf(c, into, from, span, style !== "C"), span));
  const conversion = isRaw ? undefined : conversionTo(c, operand, to, "explicit");
  if (conversion) return altered(materialise(c, conversion.apply()), { isExpiring: isRvalue, span });
  return style === "C" || isRaw ? referring(cast(pointer(), pointerTo(T.storedAs(target)))) : undefined;
}

function toScalar(c: Compiler, operand: Operand, to: T.Type, style: string, span: Span): Operand | undefined {
  const from = T.decayed(operand.type);
  const isRaw = style === "reinterpret_cast";
  const changed = () => scalar(cast(valueOf(c, operand), T.storedAs(to)), to, span);
  const conversion = isRaw && from !== to ? undefined : conversionTo(c, operand, to, "explicit");
  if (conversion) return scalar(valueOf(c, conversion.apply()), to, span);
  if (!T.isScalar(to) || !(T.isScalar(from) || operand.form === "overloads")) return undefined;
  const isNumeric = (type: T.Type) => type.kind === "number" || type.kind === "enum";
  if (isNumeric(from) && isNumeric(to)) return changed();
  if (from.kind === "pointer" && to.kind === "pointer") {
    if (T.isConst(from.target) && !T.isConst(to.target) && style !== "C" && style !== "const_cast")
      return undefined;
    if (T.plain(from.target) === T.plain(to.target)) return scalar(valueOf(c, operand), to, span);
    const [base, whole] = [T.classOf(from.target), T.classOf(to.target)];
    if (!isRaw && base && whole && derivationDepth(to.target, from.target))
      return scalar(
        pointerToWhole(c, valueOf(c, operand), whole, baseOf(c, whole, base, span, style !== "C"), span),
        to,
        span,
      );
    if (!isRaw && derivationDepth(from.target, to.target) && operand.form !== "overloads") {
      const object = located(pointedTo(c, valueOf(c, operand), from.target, span), from.target, span);
      return scalar(addressOf(asBase(c, object, to.target, false).place), to, span);
    }
    if (whole && from.target.kind === "void" && whole.define) requireComplete(to.target, span);
    if (from.target.kind === "void" || style === "const_cast") return changed();
  }
  return (style === "C" || isRaw) && !T.isReal(from) && !T.isReal(to) ? changed() : undefined;
}
