import type { Callee, Term, TermOf } from "../../../language/check/program.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { withArticle } from "../../../memory/fault.ts";
import * as C from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { checkAccess } from "../../declare/classes/access.ts";
import type { Func } from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import { heading } from "../../model/spelling.ts";
import * as T from "../../model/types.ts";
import type { CppMachine } from "../../run/machine.ts";

// The term that calls a function, directly or virtually, and the check that it may be called.

export function callTerm(
  c: Compiler,
  callee: Callee | Term,
  given: (Term | undefined)[],
  returns: T.Type,
  span: Span,
  leading = 0,
): TermOf<"call"> {
  const args = given.filter((arg) => arg !== undefined);
  const type = returns.kind === "class" ? C.VOID : T.storedAs(returns);
  return {
    kind: "call",
    callee,
    args,
    argTypes: args.map((arg) => arg.type),
    access: c.access(span),
    leading,
    type,
  };
}

/** Without a function, it is what `delete` runs. */
export function dispatched(term: TermOf<"call">, func?: Func): Term {
  return {
    ...term,
    dispatch: (args, machine) => (machine as CppMachine).objects.dispatch(func, args, term.access),
  };
}

/** Refuses a function that is private or deleted. */
export function checkUsable(c: Compiler, func: Func, span: Span, object?: Operand): void {
  const name = func.role === "plain" ? func.name : heading(func);
  checkAccess(c, func, `\`${name}\``, span, object && T.classOf(object.type));
  if (!func.isDeleted) return;
  const owner = func.owner?.name;
  const isCopy =
    func.owner && func.params.length === 1 && T.plain(T.referent(func.type.params[0])) === func.owner.type;
  const reason = func.defaulted ? ", because it has a move and no copy of its own" : "";
  throw new SourceError(
    isCopy
      ? `${c.quote(span)} would copy ${withArticle(`\`${owner}\``)}, which cannot be copied${reason}. Use a reference, or \`std::move\`.`
      : `${c.quote(span)} needs \`${heading(func)}\`, which is deleted.`,
    span,
  );
}
