import type { Term } from "../language/check/program.ts";
import type { Reading } from "../trace/shape.ts";
import type { Access } from "./evidence/accesses.ts";
import { constantOf, partsOf } from "./evidence/code.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { type Definition, shareAny } from "./evidence/flows.ts";
import { elementOf, type Holder } from "./evidence/holders.ts";

/**
 * A ring buffer is an array that is filled and read at cursors that wrap around: by `%`, by a mask, or by
 * being set back to 0 at the end. A cursor lasts between operations, which tells it from a loop over `i % n`.
 */
export function asRingBuffer(evidence: Evidence, subject: Subject): Reading | undefined {
  const { flows } = evidence;
  if (subject.accesses.some(({ column, type }) => column && type.size > 1)) return undefined;
  const cursors = new Map(subject.accesses.map((access) => [access, cursorsOf(evidence, subject, access)]));
  const wrapping = subject.accesses.filter((access) => cursors.get(access)?.length);
  const isNewValue = ({ value, offset, mode }: Access) =>
    mode === "address" ||
    (mode === "write" &&
      value &&
      constantOf(value) === undefined &&
      !flows.dependenciesOf(value).has(elementOf(subject.identity, offset)));
  const distinct = new Set([...cursors.values()].flat());
  const isRead = distinct.size > 1 || subject.accesses.some(({ mode }) => mode === "read");
  if (!wrapping.some(isNewValue) || !isRead) return undefined;
  return ringOver(evidence, subject);
}

/** An element is taken out where it is read by a function that also moves the cursor on. */
export function ringOver({ flows }: Evidence, { accesses }: Subject): Reading {
  const movesOn = ({ index, routine }: Access) =>
    flows
      .mentionedIn(index)
      .some(
        (holder) =>
          flows.steps(holder) &&
          !flows.countsLoop(holder) &&
          !isLocalWalk(holder, routine) &&
          flows.definitionsOf(holder).some((each) => each.routine === routine),
      );
  const isLocalWalk = (holder: Holder, routine: number) =>
    flows.definitionsOf(holder).every((each) => each.routine === routine) &&
    flows
      .definitionsOf(holder)
      .some(({ value }) =>
        flows.formsOf(value).some((form) => form.kind === "copy" && !form.holders.includes(holder)),
      );
  const takes = accesses.filter((access) => access.mode === "read" && !access.isTested && movesOn(access));
  return { kind: "ring-buffer", takes: takes.map(({ site }) => site) };
}

/** The cursors that wrap and that an access goes by. */
function cursorsOf(evidence: Evidence, subject: Subject, { index }: Access): Holder[] {
  const { flows, holders } = evidence;
  const origins = flows.originsOf(index);
  const isCursor = (holder: Holder) =>
    !flows.countsLoop(holder) &&
    (holders.lasting(holder) !== undefined || isBeside(evidence, subject, holder)) &&
    (flows.steps(holder) ||
      flows
        .originsOfHolders([holder])
        .forms.some((form) => form.kind === "wrap" && flows.originsOf(form.operand).holders.has(holder)) ||
      isResetAtEnd(evidence, holder));
  const wrapped = origins.forms.flatMap((form) => {
    if (form.kind !== "wrap" || partsOf(form.operand).some(isScaling)) return [];
    return flows.mentionedIn(form.operand).flatMap((holder) => [...flows.originsOfHolders([holder]).holders]);
  });
  const isReset = [...origins.holders].some((holder) => isResetAtEnd(evidence, holder));
  return [...new Set([...wrapped, ...(isReset ? origins.holders : [])])].filter(isCursor);
}

function isScaling(term: Term): boolean {
  return term.kind === "binary" && "*/^".includes(term.operator);
}

/** A local of the function that declares the array lasts as long as the array does. */
function isBeside(
  { holders, recording: { variables, routines } }: Evidence,
  { identity }: Subject,
  holder: Holder,
): boolean {
  const [owner, id] = identity.split(" ");
  const lines = [variables[Number(id)], variables[holders.variableOf(holder) ?? NaN]].map(
    (each) => each?.line,
  );
  return (
    owner === "variable" &&
    routines.some(
      ({ firstLine, lastLine, isOperation }) =>
        isOperation && lines.every((line) => line >= firstLine && line <= lastLine),
    )
  );
}

/** Whether a holder goes back to the start when a test finds it at the end, as in `if (rear == N - 1) rear = 0`. */
function isResetAtEnd({ flows }: Evidence, holder: Holder): boolean {
  const { holders: sources } = flows.originsOfHolders([holder]);
  const isEnd = (term: Term) => {
    const limit = constantOf(term);
    if (limit !== undefined) return limit > 0;
    const mentioned = flows.mentionedIn(term);
    return (
      mentioned.length > 0 &&
      mentioned.every((each) => !sources.has(each) && !flows.steps(each) && !each.startsWith("element"))
    );
  };
  const findsEnd = (test: Term) =>
    partsOf(test).some(
      (part) =>
        part.kind === "binary" &&
        /^[<>=!]=|^[<>]$/.test(part.operator) &&
        [
          [part.left, part.right],
          [part.right, part.left],
        ].some(
          ([own, end]) =>
            shareAny(flows.originsOf(own).holders, sources) &&
            flows.formsOf(own).every(({ kind }) => kind === "copy") &&
            isEnd(end),
        ),
    );
  const resets = ({ value, guards, term, isArgument }: Definition) => {
    const forms = flows.formsOf(value);
    const goesBack =
      forms.some((form) => form.kind === "constant" && (form.value === 0 || form.value === 1)) ||
      (term.kind === "update" &&
        partsOf(value).some(
          (part) =>
            part.kind === "binary" &&
            part.operator === "-" &&
            isEnd(part.right) &&
            constantOf(part.right) !== 1,
        ));
    const own = partsOf(value).flatMap((part) => (part.kind === "conditional" ? [part.test] : []));
    return !isArgument && goesBack && (own.length > 0 ? own : guards.slice(-1)).some(findsEnd);
  };
  const advances = [...sources].some((source) =>
    flows
      .definitionsOf(source)
      .some(({ value }) => flows.formsOf(value).some((form) => form.kind === "copy" && form.shift === 1)),
  );
  return advances && !flows.countsLoop(holder) && flows.definitionsOf(holder).some(resets);
}
