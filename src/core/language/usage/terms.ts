import { childrenOf, type Label, type Term, type UserFunction } from "../check/program.ts";

/** A term, with the first and last site of the outermost loop that it is in. */
export interface TermInCode {
  term: Term;
  site: number;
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
    // The step before a loop usually gives its counter a first value.
    loops.fill(["site" in first ? first.site - 1 : 0, instruction.site], start, end);
  });
  const terms: TermInCode[] = [];
  code.forEach((instruction, index) => {
    if (!("term" in instruction)) return;
    const pending = [instruction.term];
    for (let term = pending.pop(); term; term = pending.pop()) {
      terms.push({ term, site: instruction.site, loop: loops[index] });
      for (const child of childrenOf(term)) pending.push(child);
    }
  });
  return terms;
}
