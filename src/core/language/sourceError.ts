import { distance } from "fastest-levenshtein";

export interface Position {
  /** A line id: see `trace/lines.ts`. */
  line: number;
  column: number;
}

/** A stretch of one of the user's files. `start` and `end` count characters, and name the file as a line id does. */
export interface Span extends Position {
  start: number;
  end: number;
  /** The use of a macro, if this lies in one of its arguments. */
  within?: Span;
}

/** Why a file cannot be run, and where. Text between backticks is code. */
export class SourceError extends Error {
  readonly line: number;
  readonly column: number;
  /** Set in a program of several files. */
  readonly file?: string;
  /** It must be reported, even where C++ only tries a reading or a template. */
  isFatal = false;

  constructor(message: string, { line, column }: Position) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

/** The front end of C met C++. A program is then read as C++, so only the author of a lab's script hears this. */
export class ForeignCpp extends SourceError {}

export function unsupported(what: string, at: Position, advice = ""): SourceError {
  if (/^C\+\+(?!\d)/.test(what))
    return new ForeignCpp(`Memstep does not support ${what} in a lab's script. ${advice}`.trim(), at);
  return new SourceError(`Memstep does not support ${what}. ${advice}`.trim(), at);
}

/** " Did you mean `x`?" for the nearest candidate, or nothing when none is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  let nearest = "";
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(name.length - candidate.length) >= least) continue;
    const cost = typingCost(name.toLowerCase(), candidate.toLowerCase());
    if (cost < least && cost < name.length) [nearest, least] = [candidate, cost];
  }
  return nearest && ` Did you mean \`${nearest}\`?`;
}

/** Two neighbouring letters swapped is the likeliest slip of all, though it takes two edits. */
function typingCost(typed: string, meant: string): number {
  const at = typed.split("").findIndex((letter, index) => letter !== meant[index]);
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return at >= 0 && swapped === meant ? 0.5 : distance(typed, meant);
}

export function positionAt(source: string, offset: number, base = 0): Position {
  const lines = source.slice(0, offset).split("\n");
  return { line: base + lines.length, column: lines[lines.length - 1].length + 1 };
}

/** A program with several `main`s cannot run until one is chosen. */
export class SeveralMains extends SourceError {
  readonly choices: string[];

  constructor(choices: string[], at: Position) {
    const listed = choices.map((name) => `\`${name}\``).join(", ");
    super(`${choices.length} files have a \`main\`: ${listed}. Choose which to run.`, at);
    this.choices = choices;
  }
}
