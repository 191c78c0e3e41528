import type { ManagedType } from "../language/environment.ts";
import { type CType, declareStruct, INT, layOutStruct, pointerTo } from "../memory/types.ts";
import type { Multiset, Multisets } from "../structures/pool/multiset.ts";
import type { LabContext } from "./labContext.ts";

export const ELEM = declareStruct("Elem");
export const TO_ELEM = pointerTo(ELEM);
layOutStruct(ELEM, [
  ["value", INT],
  ["count", INT],
  ["next", TO_ELEM],
]);
export const MULTISET = layOutStruct(declareStruct("Multiset"), [["sentinel", TO_ELEM]]);
export const TO_MULTISET = pointerTo(MULTISET);

/** Makes `Multiset` a value of the language, with its operators. */
export function multisetType(context: LabContext, sets: Multisets): ManagedType {
  const view = (pointer: number) => context.accessors.view<Multiset>(MULTISET, pointer);
  const addOne = (set: Multiset, value: number) => sets.add(set, set.sentinel, value, 1);
  const { isSubset } = sets;
  const isEqual = (left: Multiset, right: Multiset) => isSubset(left, right) && isSubset(right, left);
  const isProperSubset = (left: Multiset, right: Multiset) => isSubset(left, right) && !isSubset(right, left);
  const algebra = { "+": sets.addAll, "*": sets.intersect, "-": sets.subtract };
  const comparisons: Record<string, typeof isSubset> = {
    "==": isEqual,
    "!=": (left, right) => !isEqual(left, right),
    "<=": isSubset,
    "<": isProperSubset,
    ">=": (left, right) => isSubset(right, left),
    ">": (left, right) => isProperSubset(right, left),
  };
  const inPlace = <Operand>(
    name: string,
    operand: CType,
    change: (set: Multiset, operand: Operand) => unknown,
  ) =>
    context.operation(name, TO_MULTISET, [MULTISET, operand], (set: Multiset, other: Operand) => {
      change(set, other);
      return set;
    });

  return {
    type: MULTISET,
    construct: (self) => sets.construct(view(self)),
    copy: (self, from) => sets.copy(view(self), view(from)),
    assign: (self, from) => sets.assign(view(self), view(from)),
    destroy: (self) => sets.destroy(view(self)),
    conversion: context.operation("Multiset", MULTISET, [INT], (set: Multiset, value: number) => {
      sets.construct(set);
      addOne(set, value);
    }),
    operators: [
      inPlace("+=", INT, addOne),
      inPlace("-=", INT, sets.removeOne),
      ...Object.entries(algebra).flatMap(([name, combine]) => [
        inPlace(`${name}=`, MULTISET, combine),
        context.operation(
          name,
          MULTISET,
          [MULTISET, MULTISET],
          (result: Multiset, left: Multiset, right: Multiset) => {
            sets.copy(result, left);
            combine(result, right);
          },
        ),
      ]),
      ...Object.entries(comparisons).map(([name, compare]) =>
        context.operation(name, INT, [MULTISET, MULTISET], compare),
      ),
      context.operation("()", INT, [MULTISET, INT], sets.count),
    ],
    format(self) {
      const { sentinel } = view(self);
      const entries = [];
      for (let elem = sentinel.next; elem !== sentinel; elem = elem.next) {
        if (entries.push(`${elem.value}:${elem.count}`) > context.memory.blocks.count) {
          throw context.fault(
            "precondition",
            "walks a ring that never comes back to its sentinel",
            "Check the last `next` that the script set.",
          );
        }
      }
      return `{${entries.join(",")}}`;
    },
  };
}
