import type { Term } from "../../language/check/program.ts";
import { constant, sequence } from "../../language/check/lower/terms.ts";
import type { Token } from "../../language/preprocess/tokenize.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import { plural } from "../../memory/fault.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { declareName } from "../declare/names.ts";
import { mostSpecialised } from "../declare/templates/ordering.ts";
import { byArguments, declaredIn } from "../declare/lookup.ts";
import { defineLocal } from "../declare/variables.ts";
import { callOperand } from "../express/calls/callees.ts";
import { variableOperand } from "../express/meanings.ts";
import { fieldOf } from "../express/members.ts";
import { subscript } from "../express/operators/pointers.ts";
import { isCallable, type VariableInfo } from "../model/entities.ts";
import { subobjectsOf } from "../model/hierarchy.ts";
import { type Operand, scalar } from "../model/operands.ts";
import { describe } from "../model/spelling.ts";
import * as T from "../model/types.ts";
import { plainName } from "../parse/ast.ts";

/** `auto [a, b] = …`: each name stands for a part of the unnamed variable `whole`. */
export function bindParts(c: Compiler, whole: VariableInfo, names: Token[]): Term {
  const type = T.referent(whole.type);
  requireComplete(type, names[0]);
  const parts = partsOf(c, whole, type, names[0]);
  if (parts.length !== names.length)
    throw new SourceError(
      `There ${names.length === 1 ? "is" : "are"} ${plural(names.length, "name")} here, but ${describe(type)} has ${plural(parts.length, "part")}.`,
      names[0],
    );
  const terms = names.flatMap((name, index) => {
    const part = parts[index];
    const operand = part(name);
    if (operand.form === "located" && operand.place.kind === "variable") {
      // The picture shows the part under its new name.
      const { variable: holder, offset, type: stored } = operand.place;
      const variable = Object.assign(c.local(name.text, stored, name.line), {
        offset: holder.offset + offset,
      });
      declareName(
        c,
        name.text,
        { kind: "variable", name: name.text, type: operand.type, variable, function: whole.function, part },
        name,
      );
      return [];
    }
    const declarator = { ...name, name: plainName(name.text, name), derivations: [], isPack: false };
    const syntax = {
      first: name,
      specifiers: { ...name, words: new Set<string>() },
      declarator,
      type: T.referenceTo(operand.type),
    };
    return defineLocal(c, syntax, () => ({ style: "copy", args: [operand] })).term;
  });
  return sequence(terms);
}

function partsOf(c: Compiler, whole: VariableInfo, type: T.Type, at: Span): ((span: Span) => Operand)[] {
  const object = (span: Span) => variableOperand(c, whole, span);
  const each = (length: number, part: (index: number, span: Span) => Operand) =>
    Array.from({ length }, (_, index) => (span: Span) => part(index, span));
  if (type.kind === "array")
    return each(type.length ?? 0, (index, span) =>
      subscript(c, object(span), scalar(constant(index), T.INT, span), span),
    );
  if (type.kind !== "class") return [];
  const { template, args = [] } = type.info;
  const [sizes] = declaredIn(c, c.std, "tuple_size");
  if (
    !isLibrary(type.info.span) &&
    sizes?.kind === "classTemplate" &&
    mostSpecialised(c, sizes, [T.plain(type)])
  )
    throw unsupported("a structured binding that goes by your own `tuple_size`", at);
  const last = args.at(-1);
  if (template?.scope !== c.std || template.name === "pair") {
    const fields = subobjectsOf(type.info).flatMap(({ info }) => info.fields);
    return each(fields.length, (index, span) => fieldOf(c, object(span), fields[index], span));
  }
  const candidates = byArguments(c, "get", [type]).filter(isCallable);
  return each(
    last?.kind === "pack" ? last.items.length : last?.kind === "value" ? Number(last.value) : 0,
    (value, span) =>
      callOperand(
        c,
        {
          form: "overloads",
          name: "get",
          candidates,
          args: [{ kind: "value", type: T.ULONG, value }],
          type: T.UNRESOLVED,
          span,
        },
        [object(span)],
        span,
      ),
  );
}
