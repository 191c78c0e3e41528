import type { Term } from "../language/check/program.ts";
import { withoutConversions } from "../language/usage/locators.ts";
import { type CType, holdsPointers, isChar } from "../memory/types.ts";
import type { Reading } from "../trace/shape.ts";
import type { Access } from "./evidence/accesses.ts";
import { constantOf, partsOf } from "./evidence/code.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { shareAny } from "./evidence/flows.ts";
import { elementOf, isElement } from "./evidence/holders.ts";

// A hash table is an array that is indexed by the remainder of a key, and that keeps the key. A histogram
// is indexed the same way, but only counts.

const STORES = /(operator=|push|emplace|insert|assign|reset)\w*$/;

/** The plainest case: what is stored is what was hashed. */
export function asTableOfKeys(evidence: Evidence, subject: Subject): Reading | undefined {
  const { flows } = evidence;
  const storesKey = (access: Access) => {
    const { value, mode, index, offset } = access;
    if (mode !== "write" || !value || !isHashed(evidence, access)) return false;
    const stored = flows.originsOf(value, { isExact: true }).holders;
    const isMoved = flows.mentionedIn(value).includes(elementOf(subject.identity, offset));
    const keys = [...flows.dependenciesOf(index)].filter(
      (holder) => !flows.steps(holder) || isElement(holder),
    );
    return !isMoved && shareAny(keys, stored);
  };
  return subject.accesses.some(storesKey) ? hashTableOver(evidence, subject) : undefined;
}

/** The key may also be inside a struct or a string that is put there. Ring buffers must be ruled out first. */
export function asTableOfEntries(evidence: Evidence, subject: Subject): Reading | undefined {
  const { element, accesses, identity } = subject;
  // Two elements that are picked by a remainder are two sides that take turns.
  if (element.kind === "int" || element.kind === "float" || subject.length <= 2) return undefined;
  const addsEntry = (access: Access) => {
    const { value, mode, offset, column, type, parent } = access;
    if (!isHashed(evidence, access) || (column && !isChar(type))) return false;
    // The C++ library is given an element's address also to print or compare it, as with a table of names.
    if (mode === "address" && parent && evidence.containers?.isLibraryCall(parent))
      return STORES.test(parent.callee.name);
    if (mode === "address") return element.kind !== "array" || parent?.kind !== "offset";
    if (mode !== "write" || !value || constantOf(value) !== undefined) return false;
    return !evidence.flows.dependenciesOf(value).has(elementOf(identity, offset)) || holdsPointers(element);
  };
  const isShuffled = accesses.some((access) => isRandom(evidence, access));
  return accesses.some(addsEntry) && !isShuffled ? hashTableOver(evidence, subject) : undefined;
}

export function hashTableOver(evidence: Evidence, { element, accesses }: Subject): Reading {
  const probes = leadsList(element) ? [] : accesses.filter((access) => isHashed(evidence, access));
  return { kind: "hash-table", probes: probes.map(({ site }) => site) };
}

function leadsList(type: CType): boolean {
  if (type.kind === "struct") return type.fields.some((field) => leadsList(field.type));
  return type.kind === "pointer" && type.target.kind === "struct" && type.target.links !== undefined;
}

function isHashed({ flows }: Evidence, { index }: Access): boolean {
  // A digit, as in `n / 10 % 10`, is what a radix sort goes by.
  const isDigit = (operand: Term) => {
    const term = withoutConversions(operand);
    return term.kind === "binary" && term.operator === "/";
  };
  const isKey = (operand: Term) => flows.mentionedIn(operand).some((holder) => !flows.countsLoop(holder));
  return flows
    .originsOf(index)
    .forms.some((form) => form.kind === "wrap" && !isDigit(form.operand) && isKey(form.operand));
}

function isRandom({ flows }: Evidence, { index }: Access): boolean {
  const isDraw = (term: Term) =>
    term.kind === "call" && term.callee.kind === "native" && term.args.length === 0;
  return flows
    .originsOf(index)
    .forms.some((form) => form.kind === "wrap" && partsOf(form.operand).some(isDraw));
}
