import { isArithmetic } from "../memory/types.ts";
import type { Reading, Slot } from "../trace/shape.ts";
import { constantOf } from "./evidence/code.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { type Form, shareAny } from "./evidence/flows.ts";

type Walk = Form & { kind: "half" | "double" };

/**
 * A heap is an array whose elements are moved along a walk from an index to its parent or its children. The
 * index must come back as the next one to halve or double, which tells it from a median or a binary search.
 */
export function asHeap(evidence: Evidence, subject: Subject): Reading | undefined {
  const { flows } = evidence;
  const walks: Walk[] = [];
  let movesElements = false;
  for (const { index, column, mode } of subject.accesses) {
    if (column) return undefined;
    const { forms } = flows.originsOf(index);
    const own = forms.filter(
      (form): form is Walk => (form.kind === "half" || form.kind === "double") && comesBack(evidence, form),
    );
    walks.push(...own);
    movesElements ||= own.length > 0 && mode !== "read";
  }
  if (!movesElements) return undefined;
  const hasBareStep =
    walks.some(({ kind, shift }) => shift === 0 && kind === "double") ||
    walks.every(({ kind, shift }) => kind === "half" && shift === 0);
  return heapOver(evidence, subject, Number(hasBareStep), walks);
}

/** The reading of an array that is known to be a heap. */
export function heapOver(evidence: Evidence, subject: Subject, root = 0, walks: Walk[] = []): Reading {
  const { flows, holders, code } = evidence;
  const walkers = new Set(walks.flatMap((walk) => walk.holders));
  const sources = subject.accesses.flatMap(({ index }) => [...flows.originsOf(index).holders]);
  // The size is stepped up when an element is added, and no loop counts with it.
  const counted = sources.find((holder) => {
    const definitions = flows.definitionsOf(holder);
    const addsElement = subject.accesses.some(
      ({ mode, routine }) =>
        mode === "write" && definitions.some((each) => each.routine === routine && each.term.kind !== "call"),
    );
    return (
      holders.lasting(holder) &&
      !walkers.has(holder) &&
      flows.steps(holder) &&
      addsElement &&
      !flows.countsLoop(holder)
    );
  });
  const start = flows
    .definitionsOf(counted ?? "")
    .map(({ value }) => constantOf(value))
    .find((value) => value !== undefined && Math.abs(value) <= 1);
  const bound = code.flatMap(({ term }) => {
    if (term.kind !== "binary" || (term.operator !== "<" && term.operator !== "<=")) return [];
    const isChild = flows
      .originsOf(term.left)
      .forms.some((form) => form.kind === "double" && shareAny(form.holders, walkers));
    return isChild && term.operator === "<"
      ? flows.mentionedIn(term.right).flatMap((holder) => holders.variableOf(holder) ?? [])
      : [];
  });
  return {
    kind: "heap",
    root,
    key: keyOf(subject),
    size: holders.lasting(counted ?? ""),
    slack: root - (start ?? 0),
    bound: bound[0],
  };
}

function comesBack({ flows }: Evidence, walk: Walk): boolean {
  const { forms, holders } = flows.originsOfHolders(walk.holders);
  return forms.some((form) => form.kind === walk.kind && shareAny(form.holders, holders));
}

/** In a heap of structs, the member that is compared. */
export function keyOf({ accesses, element }: Subject): Slot {
  const compared = accesses.find(({ isTested, type }) => isTested && isArithmetic(type));
  const first = element.kind === "struct" ? element.fields[0] : undefined;
  const { offset, type } = compared ?? first ?? { offset: 0, type: element };
  return { offset, type };
}
