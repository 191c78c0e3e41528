import type { Term } from "../language/check/program.ts";
import { isArithmetic, isChar } from "../memory/types.ts";
import type { Evidence, Subject } from "./evidence/evidence.ts";
import { elementOf } from "./evidence/holders.ts";

/** Whether an array of numbers is being sorted: its elements are compared, and moved within it. */
export function isBeingSorted(evidence: Evidence, subject: Subject): boolean {
  const { flows, code } = evidence;
  const { element, accesses, identity, address, length } = subject;
  if (!isArithmetic(element) || isChar(element) || length < 3) return false;
  const own = elementOf(identity, 0);
  const isOwn = (term: Term) =>
    flows.originsOf(term, { isExact: true, throughArrays: true }).holders.has(own);
  const isMoved = accesses.some(
    ({ mode, value }) => (mode === "write" && value && isOwn(value)) || mode === "address",
  );
  const isCompared = () =>
    code.some(
      ({ term }) =>
        term.kind === "binary" && /^[<>]=?$/.test(term.operator) && isOwn(term.left) && isOwn(term.right),
    );
  if (!isMoved || !isCompared()) return false;
  // A sort that faults is still a sort, but a finished run must leave the front of the array in order.
  if (evidence.recording.ending !== "finished") return true;
  const memory = evidence.memoryAt(evidence.stepsOf(subject).at(-1) ?? 0);
  const [a, b, c] = [0, 1, 2].map((index) => Number(memory.read(address + index * element.size, element)));
  return (a <= b && b <= c) || (a >= b && b >= c);
}
