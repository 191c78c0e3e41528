import { type Compiler, ifValid, NOWHERE } from "../../compiler.ts";
import { newClass } from "../classes/completion.ts";
import { argumentsOf, bind, isType } from "./arguments.ts";
import type { Argument, ClassTemplate, FunctionTemplate, Specialisation } from "../../model/entities.ts";
import type { Scope } from "../../model/scope.ts";
import * as T from "../../model/types.ts";
import { signatureOf, type TemplateParameter } from "../../parse/ast.ts";
import { Deducer, matchPattern, parametersOf } from "./deducer.ts";

// Tells which of two templates is the more special. Each is matched against the other's parameters, with made-up
// types for its own.

const placeholders = new WeakMap<Compiler, T.Type[]>();

/** Runs `work` with made-up arguments, which are the same for the same position in any template. */
function withPlaceholders<Result>(
  c: Compiler,
  params: TemplateParameter[],
  scope: Scope,
  work: () => Result,
): Result | undefined {
  const types = placeholders.get(c) ?? [];
  placeholders.set(c, types);
  const args = params.map(({ kind, isPack }, index): Argument | undefined => {
    types[index] ??= newClass(c, "T", "class", c.root, NOWHERE).type;
    const argument: Argument =
      kind === "type" ? types[index] : { kind: "value", type: T.LONG, value: 1_000_003 + index };
    return kind === "template" ? undefined : isPack ? { kind: "pack", items: [argument] } : argument;
  });
  return ifValid(() => c.within({ scope: bind(params, args, scope), isOrdering: true }, work));
}

export function mostSpecialised(c: Compiler, { specialisations }: ClassTemplate, args: Argument[]) {
  const matches = specialisations.flatMap((each) => {
    const scope = matchPattern(c, each, args);
    return scope ? { ...each, bound: scope } : [];
  });
  const covers = (general: Specialisation, special: Specialisation) => {
    const made = withPlaceholders(c, special.params, special.scope, () => argumentsOf(c, special.pattern));
    return made && c.within({ isOrdering: true }, () => matchPattern(c, general, made));
  };
  const best =
    matches.find((each) => matches.every((other) => other === each || covers(other, each))) ?? matches[0];
  return best && { syntax: best.syntax, scope: best.bound };
}

/** Undefined for a parameter that cannot be resolved without real arguments. */
function madeUpParameters(c: Compiler, template: FunctionTemplate): (T.Type | undefined)[] {
  return parametersOf(template).map((param) =>
    withPlaceholders(c, template.params, template.scope, () => {
      const [type] = argumentsOf(c, [param]);
      return isType(type) ? T.decayed(type) : undefined;
    }),
  );
}

export function haveSameSignature(c: Compiler, one: FunctionTemplate, other: FunctionTemplate): boolean {
  const [first, second] = [one, other].map(({ declarator }) => signatureOf(declarator));
  if (
    one.params.length !== other.params.length ||
    first?.params.length !== second?.params.length ||
    first?.isConst !== second?.isConst
  )
    return false;
  const types = madeUpParameters(c, other);
  return madeUpParameters(c, one).every((type, index) => type === types[index]);
}

/** Positive if the first template is the more special, and negative if the second is. */
export function compareTemplates(c: Compiler, one: FunctionTemplate, other: FunctionTemplate): number {
  const covers = (general: FunctionTemplate, special: FunctionTemplate) => {
    const deducer = new Deducer(c, general.params, general.scope);
    const own = madeUpParameters(c, general);
    const types = madeUpParameters(c, special);
    // A member operator has one parameter fewer than one outside the class.
    const skipped = Number(!general.owner && special.owner !== undefined);
    const patterns = parametersOf(general).slice(skipped);
    const bare = (type?: T.Type) => type && T.plain(T.referent(type));
    return c.within({ isOrdering: true }, () =>
      deducer.each(
        patterns,
        types.slice(Number(!special.owner && general.owner !== undefined)),
        false,
        (pattern, type) => {
          const target = bare(type);
          if (!deducer.mentions(pattern)) return target === bare(own[parametersOf(general).indexOf(pattern)]);
          const { derivations } = pattern.declarator;
          return (
            !target ||
            deducer.type(
              pattern,
              derivations.length - Number(derivations.at(-1)?.kind === "reference"),
              target,
              true,
            )
          );
        },
      ),
    );
  };
  const weight = (template: FunctionTemplate) =>
    parametersOf(template).reduce((sum, { specifiers, declarator: { derivations, isPack } }) => {
      const last = derivations.at(-1);
      return (
        sum +
        Number(specifiers.words.has("const")) -
        Number(last?.kind === "reference" && last.isRvalue) -
        4 * Number(isPack)
      );
    }, 0);
  const [isSpecial, isGeneral] = [covers(other, one), covers(one, other)];
  return isSpecial && isGeneral ? weight(one) - weight(other) : Number(isSpecial) - Number(isGeneral);
}
