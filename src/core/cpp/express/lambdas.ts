import type { Place } from "../../language/check/program.ts";
import { SourceError } from "../../language/sourceError.ts";
import { type Compiler, NOWHERE } from "../compiler.ts";
import { newClass } from "../declare/classes/completion.ts";
import { describeFunction } from "../declare/headings.ts";
import { withAutoParameters } from "../declare/templates/autoParameters.ts";
import { layOut } from "../declare/classes/layout.ts";
import { lookUp } from "../declare/lookup.ts";
import { declareSpecialMembers } from "../declare/classes/specialMembers.ts";
import { placeOfField } from "./bases.ts";
import { withoutValue } from "./terms.ts";
import { compileNow } from "../lower/bodies.ts";
import { toFunctionPointer } from "../lower/generated.ts";
import { type ClassInfo, type Field, type FunctionTemplate, isCallable } from "../model/entities.ts";
import type { Operand } from "../model/operands.ts";
import * as T from "../model/types.ts";
import {
  type Capture,
  CONVERSION,
  type Declarator,
  type ExpressionOf,
  lastPart,
  plainName,
  type Specifiers,
} from "../parse/ast.ts";
import { deduceAuto } from "./initialise/autos.ts";
import { copyArray, initialise } from "./initialise/initialisation.ts";
import { thisObject, thisPointer } from "./members.ts";
import { named } from "./names.ts";

// A lambda is an object of a class of its own, whose members are its captures and whose `operator()` is its body.

type Node = ExpressionOf<"lambda">;

const BEFORE_A_USE = /^(return|else|delete|case|throw|do|new|sizeof)$/;

export function lambda(c: Compiler, node: Node): Operand {
  const info = newClass(c, "lambda", "class", c.scope, node);
  info.isLambda = true;
  const captured = [...node.captures, ...implicitCaptures(c, node)].map((capture) => {
    const value = capture.value
      ? c.reenter.expression(c, capture.value)
      : capture.name === "this"
        ? thisPointer(c, capture)
        : named(c, plainName(capture.name, capture), capture);
    const type = capture.isReference
      ? T.referenceTo(value.type)
      : capture.value
        ? deduceAuto(c, T.AUTO, value)
        : value.type;
    const field: Field = {
      kind: "field",
      name: capture.name,
      type,
      offset: 0,
      isMutable: false,
      owner: info,
    };
    info.fields.push(info.scope.add(capture.name, field));
    return { field, value };
  });
  declareSpecialMembers(info);
  layOut(info);
  info.state = "complete";
  c.inScope(info.scope, () => declareCall(c, info, node));
  const build = (target: Place) =>
    withoutValue(
      captured.map(({ field, value }) => {
        const place = { ...placeOfField(target, field), text: "the lambda" };
        return field.type.kind === "array" && value.form === "located"
          ? copyArray(c, place, value, node)
          : initialise(c, place, field.type, { style: "parens", args: [value] }, node);
      }),
    );
  return { form: "recipe", type: info.type, span: node, build };
}

/** `[=]` and `[&]` take the locals that the body names. They are needed before the body can be compiled. */
function implicitCaptures(c: Compiler, node: Node): Capture[] {
  const { mode, captures, signature, body, bodyEnd } = node;
  if (!mode) return [];
  const seen = new Set([
    ...captures.map(({ name }) => name),
    ...signature.params.map(({ declarator: { name } }) => name && lastPart(name).text),
  ]);
  return body.tokens.slice(body.index, bodyEnd).flatMap((token, index, tokens): Capture[] => {
    const before = tokens[index - 1];
    if (token.kind !== "name" || seen.has(token.text) || /^(\.|->|::)$/.test(before.text)) return [];
    const [entity] = token.text === "this" ? [] : lookUp(c, token.text, token);
    const isOwnDeclaration = before.kind === "name" && !BEFORE_A_USE.test(before.text);
    // Copying what the body declares for itself would show. A spare reference does no harm.
    if (isOwnDeclaration && mode === "=") return [];
    const isLocal =
      entity?.kind === "variable"
        ? entity.variable?.storage === "local" && !entity.constant
        : entity?.kind === "field" && entity.owner?.isLambda;
    const isMember =
      token.text === "this" || (entity?.owner && (entity.kind === "field" || isCallable(entity)));
    const name = isLocal ? token.text : isMember && thisObject(c, token) && "this";
    if (
      !name ||
      seen.has(name) ||
      (entity?.kind === "variable" && isLocal && entity.function !== c.running.func)
    )
      return [];
    seen.add(name);
    return [{ ...token, name, isReference: mode === "&" && name !== "this" }];
  });
}

function declareCall(c: Compiler, info: ClassInfo, node: Node): void {
  const { params, signature: written } = withAutoParameters(node.signature);
  const heading = { ...node, end: node.body.tokens[node.body.index].start };
  const specifiers: Specifiers = { ...heading, words: new Set(), base: { ...heading, kind: "auto" } };
  const signature = { ...written, isConst: !node.isMutable };
  const declarator: Declarator = {
    ...heading,
    name: plainName("operator()", node),
    derivations: [signature],
    isPack: false,
  };
  const { scope, unit } = c;
  if (params.length > 0) {
    const about = {
      name: "operator()",
      at: node.body,
      owner: info,
      span: node,
      scope,
      home: scope,
      instances: new Map(),
    };
    const template: FunctionTemplate = { ...about, kind: "functionTemplate", params, specifiers, declarator };
    template.defined = { by: template, body: node.body, unit };
    return void scope.add(template.name, template);
  }
  if (signature.isVariadic)
    throw new SourceError("Memstep does not support a lambda that takes `...`.", node);
  const { func, packs } = describeFunction(c, specifiers, declarator, T.AUTO, scope);
  scope.add(
    func.name,
    Object.assign(func, {
      definition: { body: node.body, scope, params: func.params, packs, heading, unit },
    }),
  );
  compileNow(c, func);
  if (info.fields.length === 0 && !node.mode)
    scope.add(CONVERSION, { ...toFunctionPointer(c, func), span: NOWHERE });
}
