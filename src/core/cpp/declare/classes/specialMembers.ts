import { NOWHERE } from "../../compiler.ts";
import {
  type ClassInfo,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Entity,
  type Func,
  type Special,
} from "../../model/entities.ts";
import { destructorOf, functionsIn } from "../../model/hierarchy.ts";
import {
  classOf,
  constOf,
  elementOf,
  functionOf,
  isConst,
  plain,
  referenceTo,
  referent,
  type Type,
  VOID,
} from "../../model/types.ts";

// The six members that a class has without writing them, and when they do no more than copy bytes.

/** Which of the six a function is, if any. */
export function specialOf({ owner, name, role, params, template }: Func): Special | undefined {
  if (role === "destructor") return "destroy";
  if (!owner || template || (role !== "constructor" && name !== "operator=")) return undefined;
  const [first, ...rest] = params;
  if (role === "constructor" && (!first || first.fallback)) return "default";
  if (!first || plain(referent(first.type)) !== owner.type || rest.some(({ fallback }) => !fallback))
    return undefined;
  const isMove = first.type.kind === "reference" && first.type.isRvalue;
  if (role === "constructor") return isMove ? "move" : "copy";
  return isMove ? "moveAssign" : "copyAssign";
}

function specialsOf({ scope }: ClassInfo): Func[] {
  return functionsIn([CONSTRUCTOR, DESTRUCTOR, "operator="].flatMap((name) => scope.get(name))).filter(
    ({ owner }) => owner === scope.info,
  );
}

/** The classes of its bases and members. */
export function partsOf({ bases, fields }: ClassInfo): ClassInfo[] {
  return [...bases.map(({ info }) => info), ...fields.flatMap(({ type }) => classOf(elementOf(type)) ?? [])];
}

export function declareSpecialMembers(info: ClassInfo): void {
  const { scope, type } = info;
  const written = new Set(specialsOf(info).map(specialOf));
  const hasMove = written.has("move") || written.has("moveAssign");
  const add = (special: Special, param?: Type) => {
    if (written.has(special)) return;
    const isAssignment = special.endsWith("Assign");
    const role = special === "destroy" ? "destructor" : isAssignment ? "plain" : "constructor";
    const name = { destructor: DESTRUCTOR, plain: "operator=", constructor: CONSTRUCTOR }[role];
    scope.add(name, {
      kind: "function",
      name,
      role,
      owner: info,
      scope,
      span: NOWHERE,
      hasObject: true,
      isConst: false,
      defaulted: special,
      isDeleted: hasMove && special.startsWith("copy"),
      isVirtual: special === "destroy" && info.bases.some((base) => destructorOf(base.info).isVirtual),
      type: functionOf(isAssignment ? referenceTo(type) : VOID, param ? [param] : []),
      params: param ? [{ type: param, span: NOWHERE }] : [],
    });
  };
  /** A part that copies only what is not `const` makes the whole do so. */
  const source = (special: Special) => {
    const takesConst = (part: ClassInfo) =>
      specialsOf(part).some((each) => {
        const [param] = each.type.params;
        return specialOf(each) === special && (param.kind !== "reference" || isConst(param.target));
      });
    return referenceTo(constOf(type, partsOf(info).every(takesConst)));
  };
  if (scope.get(CONSTRUCTOR).every(isInherited)) add("default");
  add("copy", source("copy"));
  add("copyAssign", source("copyAssign"));
  if (!hasMove && !written.has("copy") && !written.has("copyAssign") && !written.has("destroy")) {
    add("move", referenceTo(type, true));
    add("moveAssign", referenceTo(type, true));
  }
  add("destroy");
}

export function isWritten({ defaulted, isDeleted, isUserProvided }: Func): boolean {
  return isUserProvided === true || (!defaulted && !isDeleted);
}

export function hasUserConstructor({ scope }: ClassInfo): boolean {
  return scope
    .get(CONSTRUCTOR)
    .some((each) => each.kind !== "function" || isWritten(each) || each.isExplicit);
}

const trivial = new WeakMap<ClassInfo, Map<Special, boolean>>();

/** Whether one of the six has nothing to do but what C would do. */
export function isTrivial(info: ClassInfo, special: Special): boolean {
  const known = trivial.get(info) ?? new Map<Special, boolean>();
  trivial.set(info, known);
  if (!known.has(special)) {
    const kinds = special.startsWith("move") ? [special, special.replace("move", "copy")] : [special];
    const own = specialsOf(info).filter((each) => kinds.includes(specialOf(each) ?? ""));
    const hasWork =
      own.some((each) => isWritten(each) || each.isDeleted) ||
      (special === "destroy" ? destructorOf(info).isVirtual : info.isDynamic) ||
      (special === "default" && (own.length === 0 || info.fields.some(({ initialiser }) => initialiser)));
    known.set(special, !hasWork && partsOf(info).every((part) => isTrivial(part, special)));
  }
  return known.get(special) === true;
}

/** Such an object is passed as C passes a struct. */
export function isTriviallyCopyable(info: ClassInfo): boolean {
  return isTrivial(info, "move") && isTrivial(info, "destroy");
}

export function isAggregate(info: ClassInfo): boolean {
  const isOpen = [...info.bases, ...info.fields].every(({ access = "public" }) => access === "public");
  return isOpen && !info.isDynamic && !info.isLambda && !hasUserConstructor(info);
}

function isInherited(entity: Entity): boolean {
  return entity.kind === "functionTemplate"
    ? entity.inherit !== undefined
    : entity.kind === "function" && entity.isInherited === true;
}
