import { childrenOf, type Label, type Term, type UserFunction } from "../check/program.ts";

/** A term, with the first and last site of the outermost loop that it is in. */
export interface TermInCode {
  term: Term;
  loop?: [number, number];
}

/** Every term of a function, the inner ones too. */
export function termsOf({ code }: UserFunction): TermInCode[] {
  const placed = new Map<Label, number>();
  const loops: ([number, number] | undefined)[] = code.map(() => undefined);
  code.forEach((instruction, end) => {
    if (instruction.kind === "label") placed.set(instruction.label, end);
    const start = instruction.kind === "jump" ? placed.get(instruction.to) : undefined;
    if (start === undefined || instruction.kind !== "jump") return;
    const first = code.find((each, index) => index > start && "site" in each) ?? instruction;
    loops.fill(["site" in first ? first.site : 0, instruction.site], start, end);
  });
  const terms: TermInCode[] = [];
  code.forEach((instruction, index) => {
    const pending = "term" in instruction ? [instruction.term] : [];
    for (let term = pending.pop(); term; term = pending.pop()) {
      terms.push({ term, loop: loops[index] });
      for (const child of childrenOf(term)) pending.push(child);
    }
  });
  return terms;
}
