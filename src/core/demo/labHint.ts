import type { Lab } from "../labs/lab.ts";
import { looseName } from "../language/environment.ts";
import { LIBRARY_FUNCTIONS } from "../language/library/functions.ts";
import { SourceError } from "../language/sourceError.ts";

const WOULD_PASS_IN_LAB = /^Expected `;` after|is not declared\.$/;
const UNDECLARED = /^`(\w+)` is not declared\./;
const IS_NO_LAB_SCRIPT = /\bmain\b|#\s*(include|pragma\s+lab)/i;

/** A script that was copied without its first line fails as plain C, far from the cause. */
export function withLabHint(error: SourceError, code: string, labs: readonly Lab[]): SourceError {
  if (IS_NO_LAB_SCRIPT.test(code)) return error;
  const [problem, name = ""] = UNDECLARED.exec(error.message) ?? [];
  const isOperation = labs.some((lab) => offers(lab, name));
  if (!isOperation && !WOULD_PASS_IN_LAB.test(error.message)) return error;
  const hint = `If this is a lab's script, start it with \`#pragma lab ${likeliestLab(code, labs) ?? "NAME"}\`.`;
  return new SourceError(`${isOperation ? problem : error.message} ${hint}`, error);
}

function offers({ operations }: Lab, name: string): boolean {
  return operations.some(({ usage }) => looseName(usage).startsWith(`${looseName(name)}(`));
}

/** The lab that offers more of the functions that the code calls than any other does. */
function likeliestLab(code: string, labs: readonly Lab[]): string | undefined {
  const called = [...new Set(code.match(/\b\w+(?=\()/g))].filter(
    (name) => name !== "print" && !LIBRARY_FUNCTIONS.some((each) => each.name === name),
  );
  const [best, second] = labs
    .map((lab) => ({ name: lab.name, count: called.filter((name) => offers(lab, name)).length }))
    .toSorted((a, b) => b.count - a.count);
  return best.count > (second?.count ?? 0) ? best.name : undefined;
}
