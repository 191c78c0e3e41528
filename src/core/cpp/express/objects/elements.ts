import type { Instruction, Place, Term } from "../../../language/check/program.ts";
import { address, binary, constant, load, sizeOf, store } from "../../../language/check/lower/terms.ts";
import type { Span } from "../../../language/sourceError.ts";
import { LONG, pointerTo, VOID } from "../../../memory/types.ts";
import type { Compiler } from "../../compiler.ts";
import { pointedTo, withoutValue } from "../terms.ts";
import { evaluation } from "../../lower/steps.ts";
import { elementOf, storedAs, type Type } from "../../model/types.ts";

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
