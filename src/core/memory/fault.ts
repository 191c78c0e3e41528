export type FaultKind =
  | "use-after-free"
  | "double-free"
  | "invalid-free"
  | "out-of-bounds"
  | "null-dereference"
  | "uninitialised-read"
  | "precondition"
  | "arithmetic"
  | "stack-overflow"
  | "step-limit"
  | "memory-limit";

/** A piece of the user's program that touches memory, in the user's own words. */
export interface Access {
  /** The whole expression, such as `p->next`. */
  text: string;
  /** The pointer it goes through, such as `p`. */
  through?: string;
  verb: "reads" | "writes" | "uses";
  /** Set where a stored pointer can only be there by mistake: in a struct's number, or in a string. */
  expects?: "number" | "text";
  line: number;
}

/** Stands for the text of an access in the C++ library's code, until the user's call that it serves is known. */
export const LIBRARY_TEXT = "\0";

export interface RelatedStep {
  label: string;
  step: number;
  /** The id of the line to blame, where that is not the step's own: a call, say, whose first step is in the callee. */
  line?: number;
}

/** What a finding says. Text between backticks is code. */
export interface Explanation {
  /** In place of its kind's title, where that would mislead. */
  title?: string;
  message: string;
  fix: string;
  related?: RelatedStep[];
  /** The memory to show in red. */
  address?: number;
  /** For an access out of bounds, the address that was asked for. */
  overrun?: number;
  /** For an access out of bounds, the index that was used. */
  index?: number;
  /** The line of the user's file, when it is known more exactly than the running statement. */
  line?: number;
}

/** Thrown to end a run. */
export class Fault extends Error {
  readonly kind: FaultKind;
  readonly explanation: Explanation;

  constructor(kind: FaultKind, explanation: Explanation) {
    super(explanation.message);
    this.kind = kind;
    this.explanation = explanation;
  }
}

/** Where the run is now. Memory dates its events by it. */
export interface Clock {
  /** The step that is being made. */
  readonly step: number;
  /** The user's call that is running a lab's or the library's code. */
  readonly call: Access;
  /** The piece of the user's file that is running. */
  readonly culprit: string;
  line(): number;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Line 0 stands for the lab's set-up. */
export function onLine(line: number): string {
  return line === 0 ? "at set-up" : `on line ${line}`;
}

export function withArticle(noun: string): string {
  return `${/^`?(?!uni)[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
