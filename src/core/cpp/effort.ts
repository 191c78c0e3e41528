import { SourceError, type Span } from "../language/sourceError.ts";
import { LIMITS } from "../memory/limits.ts";
import type { CType } from "../memory/types.ts";
import { type Compiler, fatal, isLibrary } from "./compiler.ts";
import type { ClassInfo } from "./model/entities.ts";
import { classOf, elementOf } from "./model/types.ts";

// A few lines of C++ can ask for endless work, or for deeper recursion than the host's stack allows.
// These bounds turn that into an error at the user's line.

const EXHAUSTED = new Error("The compiler has done all the work that it may.");

/** Counts one expression or one conversion that is tried. */
export function spend(c: Compiler): void {
  if (++c.effort > LIMITS.compileWork) throw EXHAUSTED;
}

/** Compiles a statement or a declaration, which gets the blame if the work or the stack runs out inside it. */
export function bounded(span: Span, compile: () => void): void {
  if (isLibrary(span)) return compile();
  try {
    compile();
  } catch (error) {
    if (error === EXHAUSTED)
      throw fatal(
        new SourceError("Compiling this takes more than Memstep allows. Split it into smaller parts.", span),
      );
    if (error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message))
      throw fatal(new SourceError("This is nested too deeply. Split it into smaller parts.", span));
    throw error;
  }
}

const measures = new WeakMap<ClassInfo, { parts: number; depth: number }>();

/** A class that holds two of another, which holds two of a third, doubles at each level. */
export function limitParts(info: ClassInfo): void {
  const inner = [
    ...info.bases.map((base) => base.info),
    ...info.fields.map(({ type }) => classOf(elementOf(type))),
  ];
  const known = inner.map((part) => (part && measures.get(part)) ?? { parts: 1, depth: 0 });
  const parts = known.reduce((sum, each) => sum + each.parts, 1);
  const depth = known.reduce((deepest, each) => Math.max(deepest, each.depth), 0) + 1;
  measures.set(info, { parts, depth });
  if (parts > LIMITS.typeParts || depth > LIMITS.typeNesting)
    throw new SourceError(
      `\`${info.name}\` has more than ${LIMITS.typeNesting} levels or ${LIMITS.typeParts.toLocaleString("en")} parts.`,
      info.span,
    );
}

/** A worker's message follows pointers from class to class by recursion, so a chain of them must be short. */
export function limitChains(classes: ClassInfo[]): void {
  const own = classes.filter(({ span }) => !isLibrary(span));
  for (const order of [own, own.toReversed()]) {
    const seen = new Set<CType>();
    const isShort = (type: CType, depth: number): boolean => {
      if (seen.has(type)) return true;
      seen.add(type);
      return depth <= LIMITS.structNesting && typesIn(type).every((inner) => isShort(inner, depth + 1));
    };
    const start = order.find(({ stored }) => !isShort(stored, 0));
    if (start)
      throw new SourceError(
        `\`${start.name}\` leads through more than ${LIMITS.structNesting} other types.`,
        start.span,
      );
  }
}

function typesIn(type: CType): CType[] {
  if (type.kind === "struct") return type.fields.map((field) => field.type);
  return type.kind === "pointer" ? [type.target] : type.kind === "array" ? [type.element] : [];
}
