import {
  type CType,
  INT,
  type IntType,
  isLink,
  LINK,
  LONG,
  SHORT,
  UINT,
  ULONG,
  USHORT,
} from "../../../memory/types.ts";

/** The types of constants and of arithmetic, which stand for no variable. */
const SHARED = new Set([SHORT, USHORT, INT, UINT, LONG, ULONG]);

/**
 * Finds the integers of a script that serve as pointers into a lab's array: those that values flow
 * between and a lab's links. Each declared integer has a type object of its own, which stands for it.
 */
export class Links {
  private readonly parents = new Map<IntType, IntType>();

  flow(from: CType, to: CType): void {
    if (from.kind === "pointer" && to.kind === "pointer")
      return this.flow(elementOf(from.target), elementOf(to.target));
    if (from.kind !== "int" || to.kind !== "int" || !mayLink(from) || !mayLink(to)) return;
    const [first, second] = [this.root(from), this.root(to)];
    if (isLink(first)) this.parents.set(second, first);
    else this.parents.set(first, second);
  }

  /** Gives the role to every type that turned out to have it. */
  settle(): void {
    for (const type of this.parents.keys()) if (isLink(this.root(type))) type.role = LINK.role;
  }

  private root(type: IntType): IntType {
    let root = type;
    for (let parent = this.parents.get(root); parent && parent !== root; parent = this.parents.get(root))
      root = parent;
    this.parents.set(type, root);
    return root;
  }
}

function mayLink(type: IntType): boolean {
  return !SHARED.has(type) && type.size > 1;
}

function elementOf(type: CType): CType {
  return type.kind === "array" ? elementOf(type.element) : type;
}
