import { type Headers, type Includer, preprocess } from "../language/preprocess/preprocess.ts";
import { type Token, tokenize } from "../language/preprocess/tokenize.ts";
import { SeveralMains, SourceError } from "../language/sourceError.ts";
import { FILE_STRIDE, fileIndexOf, isCodeName, isSourceName, type ProgramFile } from "../trace/lines.ts";
import { problemWith } from "./limits.ts";
import { findIncluded, nearestFile } from "./paths.ts";
import { seemsToDefineMain } from "./text.ts";

// From a program's files to its translation units: each source preprocessed with the headers that it includes.
// `paths.ts` finds those, and `places.ts` turns the line ids in a result back into names and numbers.

export interface Units {
  tokens: Token[][];
  /** The source of each, by index. */
  sources: number[];
  /** The files that went into them, by index. */
  used: number[];
}

interface Attempt {
  file: number;
  included: Set<number>;
  result: Token[] | SourceError;
}

export function unitsOf(
  files: ProgramFile[],
  { headers, isCpp }: { headers: Headers; isCpp?: boolean },
  chosenMain?: string,
): Units {
  const problem = problemWith(files);
  if (problem) throw new SourceError(problem, startOf(0));
  const tokens = new Map<number, Token[]>();
  const tokensOf = (file: number) => {
    tokens.set(file, tokens.get(file) ?? tokenize(files[file].text, file * FILE_STRIDE, isCpp));
    return tokens.get(file) as Token[];
  };
  const attempt = (file: number): Attempt => {
    const included = new Set<number>();
    const includer: Includer = {
      nameOf: (line) => files[fileIndexOf(line)].name,
      nearest: (written) => nearestFile(written, files),
      find(written, at) {
        const found = findIncluded(files, files[fileIndexOf(at.line)].name, written, at);
        if (found !== undefined) included.add(found);
        return found === undefined ? undefined : tokensOf(found);
      },
    };
    try {
      return { file, included, result: preprocess(tokensOf(file), headers, includer) };
    } catch (error) {
      if (error instanceof SourceError) return { file, included, result: error };
      throw error;
    }
  };
  // An error counts only in a source that turns out to be part of the program.
  const attempts = [...files.keys()]
    .filter((file) => isSourceName(files[file].name) || (file === 0 && !isCodeName(files[0].name)))
    .map(attempt);
  const mainOf = ({ file, result }: Attempt) =>
    result instanceof SourceError
      ? seemsToDefineMain(files[file].text) && startOf(file)
      : definitionOfMain(result);
  const whole = attempts.filter(
    ({ file }) => !attempts.some((other) => other.file !== file && other.included.has(file)),
  );
  const mains = whole.filter(mainOf);
  const chosen =
    mains.find(({ file }) => files[file].name === chosenMain) ?? (mains.length === 1 ? mains[0] : undefined);
  if (mains.length > 1 && !chosen)
    throw new SeveralMains(
      mains.map(({ file }) => files[file].name),
      mainOf(mains[0]) as Token,
    );
  const units = whole.filter((each) => each === chosen || !mains.includes(each));
  if (units.length === 0)
    throw new SourceError(
      "This program has no source file. Add one whose name ends in `.c` or `.cpp`.",
      startOf(0),
    );
  return {
    tokens: units.map(({ result }) => {
      if (result instanceof SourceError) throw result;
      return result;
    }),
    sources: units.map(({ file }) => file),
    used: [...new Set(units.flatMap(({ file, included }) => [file, ...included]))].toSorted((a, b) => a - b),
  };
}

function startOf(file: number): Token {
  return tokenize("", file * FILE_STRIDE)[0];
}

function definitionOfMain(tokens: Token[]): Token | undefined {
  let depth = 0;
  return tokens.find(({ text }, index) => {
    depth += Number(text === "{") - Number(text === "}");
    if (depth !== 0 || text !== "main" || tokens[index + 1].text !== "(") return false;
    const close = tokens.findIndex((each, at) => at > index && each.text === ")");
    return close > 0 && tokens[close + 1].text !== ";";
  });
}
