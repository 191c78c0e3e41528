import { createFunction } from "../../language/check/lower/emitter.ts";
import type { UserFunction } from "../../language/check/program.ts";
import { SourceError, type Span } from "../../language/sourceError.ts";
import * as C from "../../memory/types.ts";
import type { Compiler } from "../compiler.ts";
import type { Func } from "../model/entities.ts";
import { functionName } from "../model/spelling.ts";
import * as T from "../model/types.ts";

// Asks for a function's code. A call can name the lowered function at once, and `bodies.ts` fills it in later.

export function loweredOf(c: Compiler, func: Func): UserFunction {
  if (func.lowered) return func.lowered;
  const name = functionName(func);
  const about = { name, firstLine: 0, lastLine: 0, isOperation: name !== "main", isAllocator: false };
  func.lowered = createFunction(c.recorder, C.functionOf(C.VOID, []), about);
  c.functions.set(func.lowered, func);
  return func.lowered;
}

/** For a call or a pointer. The function will be compiled. */
export function need(c: Compiler, func: Func, span: Span): UserFunction {
  c.called?.add(func);
  if (c.isEvaluated) {
    c.noteUse(func, span);
    if (!func.state) {
      func.state = "queued";
      func.origin = c.originOf(func.template || func.owner?.template ? functionName(func) : "", span);
      c.wanted.push(func);
    }
  }
  return loweredOf(c, func);
}

/** A function whose result is `auto` must be compiled before a call of it has a type. */
export function deduceResult(c: Compiler, func: Func, span: Span): void {
  if (!T.hasAuto(func.type.returns)) return;
  func.origin ??= c.originOf(func.template ? functionName(func) : "", span);
  c.reenter.compileNow(c, func);
  if (T.hasAuto(func.type.returns))
    throw new SourceError(
      `\`${functionName(func)}\` is used before a \`return\` has told the type of its result. Write that type in place of \`auto\`.`,
      span,
    );
}
