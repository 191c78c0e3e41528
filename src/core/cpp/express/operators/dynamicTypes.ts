import { conditional, constant, sequence } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import { standardName } from "../../declare/builtIns.ts";
import { requireComplete } from "../../declare/classes/completion.ts";
import { addressOf, atRunTime, pinned, pointedTo } from "../terms.ts";
import { memberFunctions, subobjectsOf } from "../../model/hierarchy.ts";
import { located, type Operand, scalar } from "../../model/operands.ts";
import { describe } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import { castTo } from "./casts.ts";
import { conversionTo } from "../calls/conversions.ts";
import { throwStandard } from "../objects/exceptions.ts";
import { materialise, valueOf } from "../values.ts";

// `dynamic_cast` and `typeid`, which ask an object what class it really has.

export function isPolymorphic(type: T.Type): boolean {
  const info = T.classOf(type);
  return (
    info !== undefined &&
    subobjectsOf(info).some((part) => memberFunctions(part.info).some(({ isVirtual }) => isVirtual))
  );
}

export function dynamicCast(c: Compiler, operand: Operand, to: T.Type, span: Span): Operand {
  const from = to.kind === "pointer" && operand.type.kind === "pointer" ? operand.type.target : operand.type;
  if (
    !("target" in to) ||
    from.kind !== "class" ||
    (to.kind === "pointer" && from === operand.type) ||
    !/class|void/.test(to.target.kind)
  )
    throw new SourceError("`dynamic_cast` works on pointers and references to classes.", span);
  const { target } = to;
  if (target.kind === "class") requireComplete(target, span);
  if (target.kind === "class" && conversionTo(c, operand, to, "standard"))
    return castTo(c, operand, to, "static_cast", span);
  requireComplete(from, span);
  if (!isPolymorphic(from))
    throw new SourceError(
      `\`dynamic_cast\` needs a virtual function in ${describe(from)}. A virtual destructor will do.`,
      span,
    );
  const pointer = to.kind === "pointer" ? valueOf(c, operand) : addressOf(materialise(c, operand).place);
  const found = atRunTime(
    c,
    span,
    T.storedAs(T.pointerTo(target)),
    [pointer],
    ({ objects }, at) => at && objects.cast(at, T.classOf(target)),
  );
  if (to.kind === "pointer") return scalar(found, T.plain(to), span);
  const { setUp, again } = pinned(c, found, span);
  const checked = conditional(
    setUp,
    again(),
    sequence([throwStandard(c, "bad_cast", span), constant(0, found.type)]),
  );
  return located(pointedTo(c, checked, target, span), target, span);
}

export function typeIdentity(c: Compiler, of: T.Type | Operand, span: Span): Operand {
  const entity = standardName(c, "type_info");
  const type = T.constOf(entity.kind === "type" ? entity.type : T.VOID);
  requireComplete(type, span);
  const stored = T.storedAs(T.pointerTo(type));
  const known = T.plain(T.referent("form" in of ? of.type : of));
  const pointer =
    "form" in of && of.form === "located" && isPolymorphic(known)
      ? atRunTime(c, span, stored, [addressOf(of.place)], ({ objects }, at) =>
          objects.identityOf(objects.classAt(at).type, T.storedAs(type)),
        )
      : atRunTime(c, span, stored, [], ({ objects }) => objects.identityOf(known, T.storedAs(type)));
  return located(pointedTo(c, pointer, type, span), type, span);
}
