import { SourceError, type Span } from "../../../language/sourceError.ts";
import type { Compiler } from "../../compiler.ts";
import type { ClassInfo, Declared } from "../../model/entities.ts";
import { findBases, isDerived, type Subobject } from "../../model/hierarchy.ts";

// Who may use a member. Friends go by name, so this lets through a little more than g++ does, and never less.

function enclosingClasses(c: Compiler): ClassInfo[] {
  return c.scope.chain.flatMap(({ info }) => info ?? []);
}

function isInside(c: Compiler, info: ClassInfo): boolean {
  const { friends } = info;
  const isFriend = (each: ClassInfo) =>
    each === info || friends.has(each) || (each.template && friends.has(each.template));
  return (
    enclosingClasses(c).some(isFriend) ||
    c.scope.chain.some(({ functionName = "" }) => friends.has(functionName))
  );
}

/** Whether the code may see through the bases that lead to a part. */
export function isReachable(c: Compiler, { path, virtualBase }: Subobject): boolean {
  const isOpen = ({ base, of }: Subobject["path"][number]) =>
    base.access === "public" ||
    isInside(c, of) ||
    (base.access === "protected" && enclosingClasses(c).some((each) => isDerived(each, of)));
  if (!virtualBase) return path.every(isOpen);
  // A virtual base may have several ways to it, and one open way is enough.
  const leadsThere = (of: ClassInfo): boolean =>
    of.bases.some(
      (base) => isOpen({ base, of }) && (base.info === virtualBase ? base.isVirtual : leadsThere(base.info)),
    );
  const within = path.slice(path.findLastIndex(({ base }) => base.isVirtual) + 1);
  return leadsThere(path[0].of) && within.every(isOpen);
}

/** `through` is the class of the object, where there is one. `what` names the member for a message. */
export function checkAccess(
  c: Compiler,
  member: Declared,
  what: string,
  span: Span,
  through?: ClassInfo,
): void {
  const { owner, access = "public" } = member;
  if (!owner) return;
  const parts = through ? findBases(through, owner) : [];
  const between = parts.flatMap(({ path }) => path.map(({ of }) => of));
  if (between.some(({ exposed }) => exposed.has(what.replaceAll("`", "")))) return;
  const isKin = () =>
    between.some((each) => isInside(c, each)) || enclosingClasses(c).some((each) => isDerived(each, owner));
  if (access !== "public" && !isInside(c, owner) && !(access === "protected" && isKin()))
    throw new SourceError(
      `${what} is ${access} in \`${owner.name}\`, so only its ${access === "private" ? "own members" : "members, derived classes"} and friends can use it.`,
      span,
    );
  if (through && parts.length > 0 && !parts.some((part) => isReachable(c, part)))
    throw new SourceError(
      `${what} cannot be used here, because \`${through.name}\` does not inherit it publicly. Write \`public\` before the base.`,
      span,
    );
}
