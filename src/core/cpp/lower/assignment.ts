import { transfer } from "../../language/check/lower/terms.ts";
import type { Compiler } from "../compiler.ts";
import { isTrivial } from "../declare/classes/specialMembers.ts";
import { asBase } from "../express/bases.ts";
import { callOperand } from "../express/calls/callees.ts";
import { variableOperand } from "../express/meanings.ts";
import { elementCount, forEachElement } from "../express/objects/elements.ts";
import { memberNamed } from "../express/members.ts";
import { effectOf, materialise } from "../express/values.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import { altered, located, type Operand } from "../model/operands.ts";
import * as T from "../model/types.ts";
import { memberOf, self } from "./parts.ts";
import { returnOperand } from "./returns.ts";
import { step } from "./steps.ts";

/** The body of an `operator=` that nobody wrote. */
export function assignMembers(c: Compiler, func: Func): void {
  const { span } = func;
  const info = func.owner as ClassInfo;
  const [param] = c.running.parameters ?? [];
  const source = () =>
    altered(materialise(c, variableOperand(c, param, span)), { isExpiring: func.defaulted === "moveAssign" });
  const assign = (to: Operand, from: Operand) =>
    effectOf(
      c,
      callOperand(
        c,
        { ...memberNamed(c, to, "operator=", span), isQualified: true } as Operand,
        [from],
        span,
      ),
    );
  for (const { info: base } of info.bases)
    step(
      c,
      span,
      assign(
        asBase(c, self(c, span), base.type, false),
        asBase(c, source(), T.constOf(base.type, T.isConst(source().type)), false),
      ),
    );
  for (const field of info.fields) {
    const [to, from] = [memberOf(self(c, span), field), memberOf(source(), field)];
    const element = T.elementOf(from.type);
    if (element.kind !== "class" || isTrivial(element.info, "moveAssign"))
      step(c, span, transfer("assign", to.place, from.place));
    else if (field.type.kind === "class") step(c, span, assign(to, from));
    else
      step(
        c,
        span,
        forEachElement(c, element, elementCount(c, field.type), span, (at) =>
          assign(
            located(at(to.place), T.plain(element), span),
            located(at(from.place), element, span, from.isExpiring),
          ),
        ),
      );
  }
  returnOperand(c, self(c, span), span);
}
