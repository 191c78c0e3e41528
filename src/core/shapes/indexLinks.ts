import type { Reading, Slot } from "../trace/shape.ts";
import type { Access } from "./evidence/accesses.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { elementOf } from "./evidence/holders.ts";

// Arrays whose values are indices into the same array: union-find's forest, and lists by index.

const MOST_CHECKED = 4096;

/** The parts of an element whose values come back as indices, as in `x = a[x]`. */
function linksOf({ flows }: Evidence, { accesses, identity }: Subject): Slot[] {
  const reads = accesses.filter(
    ({ mode, type, column }) => mode === "read" && type.kind === "int" && type.size > 1 && !column,
  );
  const isFollowed = ({ offset }: Access) =>
    reads.some(
      (read) =>
        read.offset === offset &&
        flows.originsOf(read.index, { isExact: true }).holders.has(elementOf(identity, offset)),
    );
  return [
    ...new Map(reads.filter(isFollowed).map(({ offset, type }) => [offset, { offset, type }])).values(),
  ];
}

/** Each element's link at a step. One that has no value is NaN. */
function valuesAt(
  evidence: Evidence,
  { address, element, length }: Subject,
  { offset, type }: Slot,
  step: number,
): number[] {
  const memory = evidence.memoryAt(step);
  return Array.from({ length: Math.min(length, MOST_CHECKED) }, (_, index) => {
    const at = address + index * element.size + offset;
    return memory.isSet(at, type.size) ? Number(memory.read(at, type)) : NaN;
  });
}

/**
 * A forest starts as so many roots, and grows by hanging one root that was found by following links under
 * another. A tree of predecessors, which a search leaves behind, is never joined that way.
 */
export function asForest(evidence: Evidence, subject: Subject): Reading | undefined {
  const { flows } = evidence;
  for (const link of linksOf(evidence, subject)) {
    const found = elementOf(subject.identity, link.offset);
    const unions = subject.accesses.filter(
      ({ mode, offset, index, value }) =>
        mode === "write" &&
        offset === link.offset &&
        value &&
        [index, value].every((term) => flows.originsOf(term, { isExact: true }).holders.has(found)),
    );
    if (unions.length === 0) continue;
    const first = evidence.firstStepAt(unions.map(({ site }) => site));
    const values = valuesAt(
      evidence,
      subject,
      link,
      first === undefined ? (evidence.stepsOf(subject).at(-1) ?? 0) : first - 1,
    );
    const roots = values.filter((value) => !Number.isNaN(value));
    if (roots.length < 2 || values.some((value, index) => value > 0 && value !== index)) continue;
    return { kind: "forest", link, rootsAreZero: values.every((value) => !value) };
  }
  return undefined;
}

/** A list by index is followed and relinked, and no two of its elements lead to the same one. */
export function asIndexList(evidence: Evidence, subject: Subject): Reading | undefined {
  const link = linksOf(evidence, subject).find((each) => {
    if (!subject.accesses.some(({ mode, offset }) => mode === "write" && offset === each.offset))
      return false;
    const targets = valuesAt(evidence, subject, each, evidence.stepsOf(subject).at(-1) ?? 0).filter(
      (value) => value > 0,
    );
    return targets.length > 1 && new Set(targets).size >= targets.length * 0.75;
  });
  return link && { kind: "list", link, back: backLinkOf(evidence, subject, link) };
}

/** The member that answers a list's link, as `prev` answers `next`. */
function backLinkOf(evidence: Evidence, subject: Subject, link: Slot): Slot | undefined {
  if (subject.element.kind !== "struct") return undefined;
  const step = evidence.stepsOf(subject).at(-1) ?? 0;
  const nexts = valuesAt(evidence, subject, link, step);
  const pairs = [...nexts.entries()].filter(([from, to]) => to !== from && to >= 0 && to < nexts.length);
  const back = subject.element.fields.find((field) => {
    if (field.offset === link.offset || field.type.kind !== "int") return false;
    const values = valuesAt(evidence, subject, field, step);
    return pairs.length > 2 && pairs.filter(([from, to]) => values[to] === from).length > pairs.length * 0.75;
  });
  return back && { offset: back.offset, type: back.type };
}
