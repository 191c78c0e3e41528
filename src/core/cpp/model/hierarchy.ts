import { type Base, type ClassInfo, DESTRUCTOR, type Entity, type Func } from "./entities.ts";

// Questions about a complete class and its bases, for the compiler and the run alike.

/** A class as a part of another: within one virtual base, or else within the whole, at an offset. */
export interface Subobject {
  info: ClassInfo;
  virtualBase?: ClassInfo;
  offset: number;
  /** The steps down to it, each with the class that has that base. */
  path: { base: Base; of: ClassInfo }[];
}

const subobjects = new WeakMap<ClassInfo, Subobject[]>();

/** The class itself and all its bases, each virtual one once. */
export function subobjectsOf(whole: ClassInfo): Subobject[] {
  const known = subobjects.get(whole);
  if (known) return known;
  const found: Subobject[] = [{ info: whole, offset: 0, path: [] }];
  for (const { info, virtualBase, offset, path } of found)
    for (const base of info.bases) {
      const down = [...path, { base, of: info }];
      if (!base.isVirtual)
        found.push({ info: base.info, path: down, virtualBase, offset: offset + base.offset });
      else if (!found.some((each) => each.virtualBase === base.info))
        found.push({ info: base.info, path: down, virtualBase: base.info, offset: 0 });
    }
  if (whole.state === "complete") subobjects.set(whole, found);
  return found;
}

export function findBases(whole: ClassInfo, base: ClassInfo): Subobject[] {
  return subobjectsOf(whole).filter(({ info }) => info === base);
}

/** A class counts as derived from itself. */
export function isDerived(whole: ClassInfo, base: ClassInfo): boolean {
  return whole === base || (whole.bases.length > 0 && findBases(whole, base).length > 0);
}

/** Where a part lies in a complete object of the class. */
export function offsetIn(whole: ClassInfo, { virtualBase, offset }: Subobject): number {
  return offset + (virtualBase ? (whole.virtualBases.get(virtualBase) ?? 0) : 0);
}

export function functionsIn(entities: Entity[]): Func[] {
  return entities.filter((entity): entity is Func => entity.kind === "function");
}

export function memberFunctions(info: ClassInfo): Func[] {
  return functionsIn([...info.scope.names.values()].flat()).filter(({ owner }) => owner === info);
}

export function haveSameParameters(one: Func, other: Func): boolean {
  const [first, second] = [one.type.params, other.type.params];
  return (
    first.length === second.length &&
    first.every((type, index) => type === second[index]) &&
    one.isConst === other.isConst &&
    one.reference === other.reference &&
    (one.role !== "conversion" || one.type.returns === other.type.returns)
  );
}

/** The function of a class that would override this one. */
export function counterpartIn(info: ClassInfo, func: Func): Func | undefined {
  return functionsIn(info.scope.get(func.name)).find(
    (each) => each.owner === info && each.hasObject && haveSameParameters(each, func),
  );
}

/** What a virtual call of `func` on that part of a `whole` runs, and on which part. */
export function finalOverrider(
  whole: ClassInfo,
  part: Subobject,
  func: Func,
): { func: Func; part: Subobject } {
  const holds = (outer: Subobject) =>
    part.virtualBase && outer.virtualBase !== part.virtualBase
      ? outer.info.virtualBases.has(part.virtualBase)
      : outer.path.every(({ base }, index) => part.path[index]?.base === base);
  let best = { func, part };
  for (const outer of subobjectsOf(whole)) {
    const own =
      isDerived(outer.info, best.part.info) && holds(outer) ? counterpartIn(outer.info, func) : undefined;
    if (own) best = { func: own, part: outer };
  }
  return best;
}

/** What each virtual function of a class or its bases comes to. */
export function overridersOf(whole: ClassInfo): Func[] {
  const all = subobjectsOf(whole).flatMap((part) =>
    memberFunctions(part.info)
      .filter(({ isVirtual }) => isVirtual)
      .map((func) => finalOverrider(whole, part, func).func),
  );
  return [...new Set(all)];
}

export function destructorOf(info: ClassInfo): Func {
  return functionsIn(info.scope.get(DESTRUCTOR))[0];
}
