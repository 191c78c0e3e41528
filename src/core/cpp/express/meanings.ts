import { constant, load, placeOf, pointee } from "../../language/check/lower/terms.ts";
import type { Place } from "../../language/check/program.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { checkAccess } from "../declare/classes/access.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { argumentsOf } from "../declare/templates/arguments.ts";
import { refuseDependent, variableInstance } from "../declare/templates/instances.ts";
import { pointedTo } from "./terms.ts";
import { type Constant, type Entity, isCallable, type VariableInfo } from "../model/entities.ts";
import { altered, located, type Operand, scalar } from "../model/operands.ts";
import * as T from "../model/types.ts";
import type { NamePart } from "../parse/ast.ts";

// The operand that an entity stands for, once its name has been looked up, and the place where a variable lies.

export function operandOf(c: Compiler, found: Entity[], { text, args }: NamePart, span: Span): Operand {
  const [first] = found;
  refuseDependent(first, span);
  if (isCallable(first))
    return {
      form: "overloads",
      name: text,
      candidates: found.filter(isCallable),
      args: args && argumentsOf(c, args),
      type: T.UNRESOLVED,
      span,
    };
  checkAccess(c, first, `\`${text}\``, span);
  if (first.kind === "variable") return variableOperand(c, first, span);
  if (first.kind === "value")
    return { ...constantOperand(first, span), ...(text === "NULL" && { isNullLiteral: true }) };
  if (first.kind === "variableTemplate")
    return constantOperand(variableInstance(c, first, argumentsOf(c, args ?? []), span), span);
  const what =
    first.kind === "pack"
      ? "a pack, which needs `...`"
      : first.kind === "namespace"
        ? "a namespace"
        : "a type";
  throw new SourceError(`\`${text}\` is ${what}, but a value is needed here.`, span);
}

function constantOperand({ value, type }: Constant, span: Span): Operand {
  return scalar(constant(value, T.storedAs(type)), T.plain(type), span);
}

export function variableOperand(c: Compiler, info: VariableInfo, span: Span): Operand {
  const { type, variable, constant: known } = info;
  const value = known && { ...known };
  if (variable?.storage === "local" && info.function !== c.running.func && c.isEvaluated) {
    if (value) return scalar(value, T.plain(type), span);
    throw notCaptured(info.name, span);
  }
  if (info.part) return altered(info.part(span), { span });
  const find = (): Place => {
    const place = placeOfVariable(c, info, span);
    if (c.isEvaluated && info.variable?.storage === "global") c.noteUse(info, span);
    if (info.variable && known?.kind === "constant") c.constants.set(info.variable, known.value);
    return place;
  };
  if (type.kind === "reference") {
    const slot = find();
    return located(
      pointedTo(c, load(slot), type.target, span, c.isSilent ? undefined : slot.text),
      type.target,
      span,
    );
  }
  if (!value) return located(find(), type, span);
  // A constant member needs no memory unless its address is taken.
  return {
    form: "located",
    type,
    span,
    isExpiring: false,
    value,
    get place() {
      return find();
    },
  };
}

export function notCaptured(text: string, span: Span): SourceError {
  return new SourceError(
    `This lambda does not capture \`${text}\`. Name it in the brackets, or write \`[&]\`.`,
    span,
  );
}

/** Where a variable's own value lies. For a reference that is the pointer. */
export function placeOfVariable(c: Compiler, info: VariableInfo, span: Span): Place {
  if (isUnsized(info) && c.isEvaluated) {
    info.forwarding ??= c.global(info.name, C.ANY_POINTER, 0, "hidden");
    c.noteUse(info, span);
    return pointee(load(placeOf(info.forwarding)), T.storedAs(info.type), c.access(span));
  }
  const variable = variableOf(c, info, span);
  const access = c.access(span);
  const slot = placeOf(variable, access.line);
  const isElsewhere = variable.isIndirect || variable.holdsArray;
  return isElsewhere ? pointee(load(slot), T.storedAs(info.type), { ...access, text: slot.text }) : slot;
}

/** As after `extern int table[];`, until the definition is read. */
function isUnsized(info: VariableInfo): boolean {
  const isOpen = () => !info.variable && info.type.kind === "array" && info.type.length === null;
  if (isOpen() && !info.definedAt) info.define?.();
  return isOpen();
}

/** A global gets its memory when it is first used or defined. */
export function variableOf(c: Compiler, info: VariableInfo, span: Span): Variable {
  if (info.variable) return info.variable;
  if (!c.isEvaluated) return c.local(info.name, T.storedAs(info.type), span.line, "hidden");
  if (info.type.kind !== "reference") requireComplete(info.type, span);
  const { owner, span: declared = span } = info;
  const name = owner ? `${owner.name}::${info.name}` : info.name;
  const origin = isLibrary(declared) ? "hidden" : "user";
  const variable = (info.variable = c.global(
    name,
    T.storedAs(info.type),
    isLibrary(declared) ? 0 : declared.line,
    origin,
  ));
  const { define } = info;
  info.define = undefined;
  define?.();
  return variable;
}
