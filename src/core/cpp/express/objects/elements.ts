import type { Instruction, Place, Term } from "../../../language/check/program.ts";
import {
  address,
  binary,
  constant,
  load,
  sizeOf,
  store,
  transfer,
} from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import { LONG, pointerTo, VOID } from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { isTrivial } from "../../declare/classes/specialMembers.ts";
import { evaluation } from "../../lower/steps.ts";
import { located, type OperandOf } from "../../model/operands.ts";
import { elementOf, storedAs, type Type } from "../../model/types.ts";
import { initialise } from "../initialise/initialisation.ts";
import { pointedTo, withoutValue } from "../values.ts";

// Does something for each element of an array of objects, in the middle of an expression and without steps.

export function elementCount(c: Compiler, type: Type, element = elementOf(type)): Term {
  const size = constant(storedAs(element).size, LONG);
  return binary("/", { ...sizeOf(storedAs(type), c.recorder.variables), type: LONG }, size, {
    text: "",
    verb: "uses",
    line: 0,
  });
}

/** `visit` is given a function that finds the current element in any array. */
export function forEachElement(
  c: Compiler,
  element: Type,
  count: Term,
  span: Span,
  visit: (at: (array: Place) => Place) => Term,
  isBackward = false,
): Term {
  const access = c.access(span);
  const [index, limit] = [c.temporary(LONG, span), c.temporary(LONG, span)];
  const stored = storedAs(element);
  const at = (array: Place): Place => {
    const type = pointerTo(stored);
    const position = isBackward
      ? binary("-", load(limit), load(index), access)
      : binary("-", load(index), constant(1, LONG), access);
    const pointer: Term = {
      kind: "offset",
      pointer: address(array, type),
      index: position,
      stride: constant(stored.size),
      type,
    };
    return { ...pointedTo(c, pointer, element, span), text: array.text };
  };

  const silently = (make: () => Term) =>
    c.within({ temporaries: [], values: new Map(), condition: undefined }, () => ({
      ...evaluation(c, "statement", span, make()),
      isSilent: true,
    }));

  const test = silently(() =>
    binary("<=", store(index, binary("+", load(index), constant(1, LONG), access)), load(limit), access),
  );
  const { scope } = c.recorder.sites[test.site];
  const [top, end] = [{ scope }, { scope }];
  const code: Instruction[] = [
    { kind: "label", label: top },
    { kind: "test", ifFalse: end, ...test },
    { kind: "evaluate", declares: [], ...silently(() => visit(at)) },
    { kind: "jump", site: test.site, to: top },
    { kind: "label", label: end },
  ];

  return withoutValue([
    store(limit, count),
    store(index, constant(0, LONG)),
    { kind: "statements", code, type: VOID },
  ]);
}

/** As a member of an object that is copied, or moved if the source is expiring. */
export function copyArray(c: Compiler, place: Place, source: OperandOf<"located">, span: Span): Term {
  const element = elementOf(source.type);
  if (element.kind !== "class" || isTrivial(element.info, "move"))
    return withoutValue([transfer("copy", place, source.place)]);
  return forEachElement(c, element, elementCount(c, source.type), span, (at) =>
    initialise(
      c,
      at(place),
      element,
      { style: "parens", args: [located(at(source.place), element, span, source.isExpiring)] },
      span,
    ),
  );
}
