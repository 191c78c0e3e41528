import type { Compiler } from "../compiler.ts";
import type { Func, VariableInfo } from "../model/entities.ts";
import { functionsIn, memberFunctions } from "../model/hierarchy.ts";
import { classOf } from "../model/types.ts";

// A class's own `operator new` and `operator delete` are a pool if they share a store: a static pointer, array or
// object. Two that only count or print, and leave the rest to the heap, are not.

export function reachableFrom(roots: Iterable<Func | VariableInfo>): Set<Func | VariableInfo> {
  const reached = new Set(roots);
  for (const each of reached)
    if (each.kind === "function") for (const used of each.uses?.keys() ?? []) reached.add(used);
  return reached;
}

export function noteAllocators(c: Compiler): void {
  for (const info of c.classes) {
    const [take, give] = ["operator new", "operator delete"].map((name) =>
      functionsIn(info.scope.get(name)).find(({ state }) => state === "compiled"),
    );
    if (!take?.lowered || !give?.lowered) continue;
    const taken = reachableFrom([take]);
    const stores = [...reachableFrom([give])].filter(
      (each) =>
        each.kind === "variable" &&
        taken.has(each) &&
        each.variable?.origin === "user" &&
        /pointer|class|array/.test(each.type.kind),
    );
    if (stores.length === 0) continue;
    (c.program.allocators ??= []).push({ take: take.lowered, give: give.lowered, cell: info.stored });
    // Whatever else knows the store, to fill it or to count it, may touch free cells too.
    const keepers = stores.flatMap(({ type }) => classOf(type) ?? []).flatMap(memberFunctions);
    const helpers = [...c.functions.values()].filter(
      ({ uses, name }) => name !== "main" && stores.some((store) => uses?.has(store)),
    );
    for (const { lowered } of [take, give, ...keepers, ...helpers])
      if (lowered) c.recorder.routines[lowered.routine].isAllocator = true;
  }
}
