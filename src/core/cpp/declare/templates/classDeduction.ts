import { SourceError, type Span, unsupported } from "../../../language/sourceError.ts";
import { type Compiler, ifValid } from "../../compiler.ts";
import { loadStandardName } from "../builtIns.ts";
import { complete } from "../classes/completion.ts";
import { isType } from "./arguments.ts";
import { Deducer } from "./deducer.ts";
import { classInstance } from "./instances.ts";
import { callOperand } from "../../express/calls/callees.ts";
import { type ClassTemplate, CONSTRUCTOR, isCallable } from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import * as T from "../../model/types.ts";
import type { TypeId } from "../../parse/ast.ts";

// Finds the instance of a class template that a constructor's arguments ask for, as in `pair p(1, 2.0)`.

/** `Box b(5);` takes its arguments from a constructor, whose syntax an instance for `int` shows. */
export function deduceClass(
  c: Compiler,
  template: ClassTemplate,
  operands: Operand[],
  list: Operand | undefined,
  span: Span,
): T.Type {
  const { params, scope, name } = template;
  if (operands.length === 1 && T.classOf(operands[0].type)?.template === template)
    return T.plain(operands[0].type);
  const guided =
    scope === c.std && ((list && byGuide(c, name, [list], span)) || byGuide(c, name, operands, span));
  if (guided) return guided;
  if (params.every(({ fallback }) => fallback)) return classInstance(c, template, [], span).type;
  const needed = params.filter(({ fallback }) => !fallback);
  if (needed.some(({ kind }) => kind !== "type"))
    throw unsupported(`leaving out the arguments of \`${name}\``, span);
  const sample = classInstance(
    c,
    template,
    needed.map(() => T.INT),
    span,
  );
  complete(sample);
  for (const given of list ? [[list], operands] : [operands])
    for (const each of sample.scope.get(CONSTRUCTOR)) {
      if (
        each.kind !== "function" ||
        each.defaulted ||
        given.length > each.params.length ||
        (each.params[given.length]?.fallback === undefined && each.params.length > given.length)
      )
        continue;
      const deducer = new Deducer(c, params, scope);
      const patterns = each.params.map((param) => param.span as TypeId);
      const fits = given.every(
        (operand, index) => !patterns[index].words || deducer.argument(patterns[index], operand),
      );
      const args = params
        .flatMap((param) => deducer.found.get(param.name) ?? [])
        .map((arg) => (isType(arg) ? T.decayed(T.referent(arg)) : arg));
      if (fits && needed.every((param) => deducer.found.has(param.name)))
        return classInstance(c, template, args, span).type;
    }
  throw new SourceError(`\`${name}\` is a template. Give its arguments, as in \`${name}<int>\`.`, span);
}

/** The library's guides are functions in `guides.hpp`, whose result is the class. */
function byGuide(c: Compiler, template: string, args: Operand[], span: Span): T.Type | undefined {
  const name = `__guide_${template}`;
  loadStandardName(c, name);
  const candidates = c.std.get(name).filter(isCallable);
  if (candidates.length === 0) return undefined;
  const guides: Operand = { form: "overloads", name, candidates, type: T.UNRESOLVED, span };
  return ifValid(() => c.unevaluated(() => callOperand(c, guides, args, span).type));
}
