import type { Access } from "../parse/ast.ts";
import type { ClassInfo, Entity } from "./entities.ts";
import type { Type } from "./types.ts";

/** The names that a namespace, a class, an enum, a block or a template's heading declares. */
export class Scope {
  readonly kind: "namespace" | "class" | "enum" | "block" | "template";
  parent: Scope | undefined;
  names = new Map<string, Entity[]>();
  /** The namespaces that `using namespace` has brought in. */
  usings: Scope[] = [];
  /** For a class's scope, the class. */
  info?: ClassInfo;
  /** In a class, the access that members get now. */
  access?: Access;
  /** The function whose heading or body it is, which a class may have as a friend. */
  functionName?: string;
  /** For the parameters of a member function, what `*this` is in its trailing return type. */
  object?: Type;
  /** It is a namespace with no name. */
  isPrivate?: boolean;
  /** It is the heading `template <>`. */
  isSpecialisation?: boolean;
  /** It binds each pack in a pattern to one of its items. */
  isExpansion?: boolean;

  constructor(kind: Scope["kind"], parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
  }

  get(name: string): Entity[] {
    return this.names.get(name) ?? [];
  }

  add<Added extends Entity>(name: string, entity: Added): Added {
    this.names.set(name, [...this.get(name), entity]);
    return entity;
  }

  /** This scope and those around it, innermost first. */
  get chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (const { parent } of scopes) if (parent) scopes.push(parent);
    return scopes;
  }

  /** Where a declaration that stands here puts its name. */
  get home(): Scope {
    return this.kind === "template" && this.parent ? this.parent.home : this;
  }

  get namespace(): Scope {
    return this.kind === "namespace" || !this.parent ? this : this.parent.namespace;
  }

  /** The same template parameters, inside another scope. A member that is defined outside its class sees both. */
  movedInto(outer: Scope): Scope {
    if (this.kind !== "template" || !this.parent) return outer;
    const moved = new Scope("template", this.parent.movedInto(outer));
    return Object.assign(moved, { names: this.names, isSpecialisation: this.isSpecialisation });
  }
}
