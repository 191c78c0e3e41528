import { constant, doubted, sizeOf } from "../../language/check/lower/terms.ts";
import type { Term } from "../../language/check/program.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import { sizeOfParameter } from "../../memory/diagnose/diagnose.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import { requireComplete } from "../declare/classes/completion.ts";
import { resolveName } from "../declare/lookup.ts";
import { expand, packNamed } from "../declare/templates/packs.ts";
import { resolveType } from "../declare/typeSyntax.ts";
import { spend } from "../effort.ts";
import { checkAll } from "./calls/arguments.ts";
import { member } from "./operators/memberAccess.ts";
import { atRunTime, nothing } from "./terms.ts";
import type { Func } from "../model/entities.ts";
import { type Operand, scalar } from "../model/operands.ts";
import * as T from "../model/types.ts";
import type { Expression, ExpressionOf } from "../parse/ast.ts";
import { allocation } from "./objects/allocation.ts";
import { call } from "./calls/calls.ts";
import { castTo, construction } from "./operators/casts.ts";
import { choice } from "./operators/choice.ts";
import { deletion } from "./objects/deletion.ts";
import { dynamicCast, typeIdentity } from "./operators/dynamicTypes.ts";
import { throwExpression } from "./objects/exceptions.ts";
import { lambda } from "./lambdas.ts";
import { thisPointer } from "./members.ts";
import { named, stringLiteral } from "./names.ts";
import { binaryOperator, unaryOperator } from "./operators/operators.ts";
import { pointerToMember } from "./operators/pointers.ts";

// Gives an expression its meaning: names are resolved, overloads chosen and conversions spelled out. Its syntax
// goes in, and an operand comes out (`model/operands.ts`), which holds the same terms that the checker of C makes.
// `lower/` puts those into instructions. Start at `expression`, which has a case for each kind.

export function expression(c: Compiler, node: Expression): Operand {
  spend(c);
  switch (node.kind) {
    case "number": {
      const type = T.numberNamed("name" in node.type ? node.type.name : "int");
      const isNullLiteral = node.value === 0 && node.type.kind === "int" && node.type.size > 1;
      return { form: "scalar", term: constant(node.value, node.type), type, span: node, isNullLiteral };
    }
    case "string":
      return stringLiteral(c, node.bytes, node);
    case "nullptr":
      return scalar(constant(0, C.ANY_POINTER), T.NULLPTR, node);
    case "this":
      return thisPointer(c, node);
    case "name":
      return named(c, node.name, node);
    case "unary":
    case "postfix":
      return (
        (node.operator === "&" && pointerToMember(c, node, node)) ||
        unaryOperator(c, node.operator, expression(c, node.operand), node, node.kind === "postfix")
      );
    case "binary":
      return binaryOperator(c, node.operator, expression(c, node.left), expression(c, node.right), node);
    case "conditional":
      return choice(c, node);
    case "call":
      return call(c, node);
    case "member":
      return member(c, node);
    case "cast":
      return castExpression(c, node);
    case "construct":
      return construction(c, node);
    case "query":
      return query(c, node);
    case "packSize": {
      const items = packNamed(c, node.name, node);
      if (!items) throw new SourceError(`\`${node.name}\` is not a pack.`, node);
      return scalar(constant(items.length, C.ULONG), T.ULONG, node);
    }
    case "new":
      return allocation(c, node);
    case "delete":
      return deletion(c, node);
    case "throw":
      return throwExpression(c, node);
    case "lambda":
      return lambda(c, node);
    case "list":
      return {
        form: "list",
        items: checkAll(c, node.items),
        designators: node.designators,
        type: T.UNRESOLVED,
        span: node,
      };
    case "fold":
      return fold(c, node);
    case "expansion":
      throw new SourceError("`...` can expand a pack only among arguments or in braces.", node);
  }
}

function query(c: Compiler, node: ExpressionOf<"query">): Operand {
  const { of, property } = node;
  if (property === "typeid")
    return typeIdentity(c, of.kind === "type" ? resolveType(c, of) : expression(c, of), node);
  if (property === "noexcept") return scalar(constant(Number(cannotThrow(c, node)), C.BOOL), T.BOOL, node);
  const type = T.referent(
    of.kind === "type" ? resolveType(c, of) : c.unevaluated(() => expression(c, of)).type,
  );
  if (type.kind !== "void") requireComplete(type, node);
  const stored = T.storedAs(type);
  if (property !== "sizeof") return scalar(constant(stored.align, C.ULONG), T.ULONG, node);
  const doubt = of.kind === "name" ? arrayParameterWarning(c, of, node) : undefined;
  return scalar(
    doubt ? doubted(stored.size, C.ULONG, doubt) : sizeOf(stored, c.recorder.variables),
    T.ULONG,
    node,
  );
}

function arrayParameterWarning(c: Compiler, { name }: ExpressionOf<"name">, query: Span): Term | undefined {
  const [entity] = resolveName(c, name);
  if (entity?.kind !== "variable" || !entity.isArrayParameter || c.isSilent) return undefined;
  const access = c.access(query);
  return atRunTime(c, query, C.VOID, [], ({ recorder }) =>
    recorder.findings.warn("precondition", `sizeof ${access.line} ${entity.name}`, () =>
      sizeOfParameter(access, entity.name),
    ),
  );
}

function cannotThrow(c: Compiler, { of }: ExpressionOf<"query">): boolean {
  if (of.kind === "type" || of.kind === "throw") return false;
  const called = new Set<Func>();
  c.unevaluated(() => c.within({ called }, () => expression(c, of)));
  return [...called].every(
    ({ isNoexcept, defaulted, role }) => isNoexcept || defaulted || role === "destructor",
  );
}

function fold(c: Compiler, node: ExpressionOf<"fold">): Operand {
  const { operator, isLeft, seed } = node;
  const items = expand(c, node.words, node, () => expression(c, node.pattern));
  const seeds = seed ? [expression(c, seed)] : [];
  const all = isLeft ? [...seeds, ...items] : [...items, ...seeds];
  if (all.length > 0)
    return isLeft
      ? all.reduce((left, right) => binaryOperator(c, operator, left, right, node))
      : all.reduceRight((right, left) => binaryOperator(c, operator, left, right, node));
  if (operator === ",") return scalar(nothing(), T.VOID, node);
  if (operator === "&&" || operator === "||")
    return scalar(constant(Number(operator === "&&"), C.BOOL), T.BOOL, node);
  throw new SourceError(`An empty pack cannot be folded with \`${operator}\`.`, node);
}

function castExpression(c: Compiler, node: ExpressionOf<"cast">): Operand {
  const to = resolveType(c, node.to);
  const operand = expression(c, node.operand);
  return node.style === "dynamic_cast"
    ? dynamicCast(c, operand, to, node)
    : castTo(c, operand, to, node.style, node);
}
