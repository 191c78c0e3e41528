import { decodeReads, type LoggedOperand, OperandFormat } from "../memory/log/readLog.ts";
import { BOOL, type CType, DOUBLE, INT, type Value } from "../memory/types.ts";
import { formatNumber } from "../memory/valueText.ts";

/** A hole in a condition, which the run fills with a value. */
export interface Operand {
  /** Its place among the condition's operands. */
  index: number;
  text: string;
  /** Missing for a pointer, and in a lab's own code, where the value's format has to tell. */
  type?: CType;
}

/** A comparison or a lone operand: what `&&` and `||` evaluate or skip as a whole. */
export type Clause = (string | Operand)[];

/** A test or an assertion with holes for its operands, such as `□ > 0 && □ < □`. */
export type Condition = (string | Clause)[];

export const MOST_OPERANDS = 16;

/** What the read log calls an operand. */
export function operandId(site: number, index: number): number {
  return site * MOST_OPERANDS + index;
}

/** The columns that `conditionText` needs, of a recording or of one that is still being made. */
export interface ConditionLog {
  reads: Int32Array;
  readEnd: Int32Array;
  frame: Int32Array;
  parent: Int32Array;
  firstStep: Int32Array;
}

/**
 * The operands that were logged on the way to a step, whose own entries end at `end`. What was worked
 * out before a call within the condition was logged with that call's first step.
 */
export function operandsAt(log: ConditionLog, step: number, frame: number, end: number): LoggedOperand[] {
  const between = (first: number, last: number) =>
    decodeReads(log.reads.subarray(log.readEnd[first - 1] ?? 0, last)).operands;
  const operands = between(step, end);
  for (let at = step; at > 0 && log.parent[log.frame[at - 1]] === frame;) {
    at = log.firstStep[log.frame[at - 1]];
    operands.unshift(...between(at, log.readEnd[at]));
  }
  return operands;
}

/** A condition with its values in place, such as `10 < 17`. A clause that was skipped is `…`. */
export function conditionText(
  condition: Condition,
  site: number,
  logged: LoggedOperand[],
  namePointer: (pointer: number, operand: Operand) => string,
): string {
  const textOf = (operand: Operand): string | undefined => {
    const entry = logged.findLast(({ id }) => id === operandId(site, operand.index));
    if (!entry) return undefined;
    if (entry.format === OperandFormat.pointer) return namePointer(Number(entry.value), operand);
    const type = operand.type ?? [INT, BOOL][entry.format] ?? DOUBLE;
    return formatNumber(unsignedIfNeeded(entry.value, type), type);
  };
  const clauseText = (clause: Clause) => {
    const texts = clause.map((part) => (typeof part === "string" ? part : textOf(part)));
    return texts.includes(undefined) ? "…" : texts.join("");
  };
  return condition.map((part) => (typeof part === "string" ? part : clauseText(part))).join("");
}

function unsignedIfNeeded(value: Value, type: CType): Value {
  return typeof value === "bigint" && type.kind === "int" && !type.signed ? BigInt.asUintN(64, value) : value;
}

/** What `conditionOf` needs to know of a syntax tree, be it C's or a structure file's. */
export interface ConditionSyntax<Node> {
  split(node: Node): { operator: string; operands: Node[] } | undefined;
  /** A constant's text, or else the hole for its value. `other` is what it is compared with. */
  operand(node: Node, index: number, other?: Node): string | Operand;
}

const COMPARISON = /^([<>]=?|[=!]==?)$/;

/** Undefined when there is no value to show, or too many. */
export function conditionOf<Node>(root: Node, syntax: ConditionSyntax<Node>): Condition | undefined {
  let count = 0;
  const operand = (node: Node, other?: Node) => {
    const part = syntax.operand(node, count, other);
    if (typeof part !== "string") count++;
    return part;
  };
  const build = (node: Node, outer: string): Condition => {
    const { operator = "", operands: [left, right] = [] } = syntax.split(node) ?? {};
    if (operator === "!") return ["!", ...build(left, operator)];
    const isLogical = operator === "&&" || operator === "||";
    if (!isLogical && !COMPARISON.test(operator)) return [[operand(node)]];
    const parts = isLogical
      ? [...build(left, operator), ` ${operator} `, ...build(right, operator)]
      : [[operand(left, right), ` ${operator} `, operand(right, left)]];
    return outer === "!" || (isLogical && outer && outer !== operator) ? ["(", ...parts, ")"] : parts;
  };
  const condition = build(root, "");
  return count > 0 && count <= MOST_OPERANDS ? condition : undefined;
}
