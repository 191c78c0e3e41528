import type { Place, Term } from "../../../language/check/program.ts";
import { sequence, transfer } from "../../../language/check/lower/terms.ts";
import { SourceError, type Span } from "../../../language/sourceError.ts";
import { LIBRARY_TEXT } from "../../../memory/fault.ts";
import { VOID } from "../../../memory/types.ts";
import { type Compiler, isLibrary } from "../../compiler.ts";
import { isTrivial, isWritten, specialOf } from "../../declare/classes/specialMembers.ts";
import { callTerm } from "../calls/callTerms.ts";
import type { Conversion } from "../calls/ranks.ts";
import { addressOf, atRunTime, pinned, pointedTo, withoutValue } from "../terms.ts";
import { need } from "../../lower/demand.ts";
import type { ClassInfo, Func } from "../../model/entities.ts";
import { destructorOf } from "../../model/hierarchy.ts";
import { located, type Operand, type OperandOf } from "../../model/operands.ts";
import { bareName, spell } from "../../model/spelling.ts";
import { classOf, isConst } from "../../model/types.ts";
import { type Copy, INTO_CONTAINER, type PointerMember } from "../../run/owners.ts";
import { materialise } from "../values.ts";

// The copies that nobody wrote a call for. The run tells of each, and remembers those that make two owners.

/** A base must spare its padding, where a derived class may keep members. */
export function copyBytes(
  c: Compiler,
  info: ClassInfo,
  mode: "copy" | "assign",
  to: Place,
  from: Place,
  isBase: boolean,
): Term {
  if (info.baseSize === 0)
    return withoutValue([from, to].flatMap((place) => (place.kind === "pointee" ? place.pointer : [])));
  const mayBeBase =
    isBase ||
    (mode === "assign" &&
      info.baseSize < info.struct.size &&
      c.classes.some(({ bases }) => bases.some((base) => base.info === info)));
  const type = mayBeBase ? { ...info.stored, size: info.baseSize } : info.stored;
  return withoutValue([transfer(mode, { ...to, type }, from)]);
}

/** The pointers that a copy member by member duplicates, in a class whose destructor may release them. */
function pointerMembers(info: ClassInfo, isOwned = false): PointerMember[] {
  if (isLibrary(info.span)) return [];
  const owns = isOwned || isWritten(destructorOf(info));
  const inner = (part: ClassInfo | undefined, at: number) =>
    part && isTrivial(part, "copy")
      ? pointerMembers(part, owns).map((each) => ({ ...each, offset: at + each.offset }))
      : [];
  return [
    ...info.bases.flatMap((base) =>
      base.isVirtual
        ? []
        : pointerMembers(base.info, owns).map((each) => ({ ...each, offset: base.offset + each.offset })),
    ),
    ...info.fields.flatMap(({ type, offset }) =>
      type.kind === "pointer" && owns
        ? { offset, target: spell(type.target).replace("const ", "") }
        : inner(classOf(type), offset),
    ),
  ];
}

function nameOf({ text }: Place, otherwise: string): string {
  if (text === LIBRARY_TEXT || text === "") return otherwise;
  return text.startsWith("the ") ? text : `\`${text}\``;
}

/** `perform` makes the copy, the move or the assignment that `func` stands for. */
export function narratedCopy(
  c: Compiler,
  func: Func,
  target: Place,
  source: OperandOf<"located">,
  span: Span,
  perform: (to: Place, from: Place) => Term,
): Term {
  const info = func.owner as ClassInfo;
  const special = specialOf(func) ?? "copy";
  const pointers = func.defaulted ? pointerMembers(info) : [];
  const isPart = c.running.func?.defaulted !== undefined;
  const isPlain = func.defaulted && pointers.length === 0 && (c.isSilent || isTrivial(info, special));
  if (isLibrary(info.span) || info.isLambda || isPlain || (isPart && func.defaulted))
    return perform(target, source.place);
  const name = bareName(info);
  const isTemporary =
    target.kind === "variable" &&
    target.variable.origin === "temporary" &&
    target.text === target.variable.name;
  const copy: Copy = {
    className: name,
    special,
    isWritten: !func.defaulted,
    pointers,
    from: nameOf(source.place, `a \`${name}\``),
    to: isTemporary ? "a temporary" : nameOf(target, isPart ? "the new object" : INTO_CONTAINER),
  };
  const from = pinned(c, addressOf(source.place), span);
  const original = () => ({ ...pointedTo(c, from.again(), info.type, span), text: source.place.text });
  const told = atRunTime(c, span, VOID, [from.again()], ({ owners }, pointer) => owners.tell(copy, pointer));
  return sequence(
    copy.isWritten
      ? [from.setUp, told, perform(target, original())]
      : [from.setUp, perform(target, original()), told],
  );
}

/** `a = b` for a class that has no `operator=` of its own. */
export function implicitAssignment(
  c: Compiler,
  func: Func,
  target: OperandOf<"located">,
  conversion: Conversion,
  span: Span,
): Operand {
  const info = func.owner as ClassInfo;
  const fixed = info.fields.find(({ type }) => type.kind === "reference" || isConst(type));
  if (fixed)
    throw new SourceError(
      `A \`${info.name}\` cannot be assigned, because its member \`${fixed.name}\` is ${isConst(fixed.type) ? "`const`" : "a reference"}.`,
      span,
    );
  const isBytewise = isTrivial(info, specialOf(func) ?? "copyAssign");
  const source = materialise(c, conversion.apply());
  const assign = (place: Place) =>
    narratedCopy(c, func, place, source, span, (to, from) =>
      isBytewise
        ? copyBytes(c, info, "assign", to, from, false)
        : callTerm(c, need(c, func, span), [addressOf(to), addressOf(from)], func.type.returns, span),
    );
  const { place } = target;
  if (place.kind === "variable")
    return located(
      pointedTo(c, sequence([assign(place), addressOf(place)]), info.type, span),
      info.type,
      span,
    );
  // The right side is worked out first, and the place of the left is the result.
  const slot = c.temporary(addressOf(place).type, span);
  const stored: Term = { kind: "store", place: slot, value: addressOf(place), type: slot.type };
  const term = sequence([
    assign({ ...pointedTo(c, stored, info.type, span), text: place.text }),
    { kind: "load", place: slot, type: slot.type },
  ]);
  return located(pointedTo(c, term, info.type, span), info.type, span);
}
