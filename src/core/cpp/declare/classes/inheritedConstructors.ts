import { type Compiler, NOWHERE } from "../../compiler.ts";
import { functionInstance } from "../templates/instances.ts";
import { inheritingBody } from "../../lower/constructors.ts";
import { type ClassInfo, CONSTRUCTOR, type Func, type FunctionTemplate } from "../../model/entities.ts";
import { plain } from "../../model/types.ts";

/** `using Base::Base;` */
export function inheritConstructors(c: Compiler, info: ClassInfo, base: ClassInfo): void {
  const inherited = (original: Func): Func => {
    const { kind, name: text, type, params, role, isExplicit, access, template } = original;
    const own = { owner: info, scope: info.scope, span: NOWHERE, hasObject: true, isConst: false };
    const func: Func = { kind, name: text, type, params, role, isExplicit, access, template, ...own };
    func.isInherited = true;
    func.generate = () => inheritingBody(c, func, original);
    return func;
  };
  for (const original of base.scope.get(CONSTRUCTOR)) {
    if (original.kind === "functionTemplate") {
      const inherit: FunctionTemplate["inherit"] = (args) => {
        const func = functionInstance(c, original, args);
        return func && inherited(func);
      };
      info.scope.add(CONSTRUCTOR, { ...original, owner: info, instances: new Map(), inherit });
    } else if (original.kind === "function" && !original.defaulted) {
      const [first] = original.type.params;
      if (first?.kind !== "reference" || plain(first.target) !== base.type)
        info.scope.add(CONSTRUCTOR, inherited(original));
    }
  }
}
