import { compile, createCompiler } from "../cpp/compile.ts";
import { cppHeaders } from "../cpp/library/headers.ts";
import { forCpp } from "../cpp/parse/parser.ts";
import { CppAssembler } from "../cpp/run/assemble.ts";
import { CppMachine } from "../cpp/run/machine.ts";
import { SilentAssembler } from "../cpp/run/silent.ts";
import { assemble } from "../language/run/assemble.ts";
import { ForeignCpp, SeveralMains, SourceError } from "../language/sourceError.ts";
import { unitsOf } from "../program/units.ts";
import { containerShapes } from "../shapes/containers/containers.ts";
import { isCodeName, isCppName, isSourceName, type ProgramFile } from "../trace/lines.ts";
import type { Preprocessed } from "./run.ts";

// The part that only a C++ program needs. The page loads it on demand.

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|"(\\.|[^"\\\n])*"/g;
const SIGNS_OF_CPP =
  /#\s*include\s*<([\w/+]+|(iostream|fstream|iomanip|bits\/stdc\+\+)\.h)>|\busing\s+namespace\b|\w::\w|\bclass\s+\w+\s*[:{]|\btemplate\s*<|\bc(out|in)\s*(<<|>>)|\bnullptr\b|=\s*new\s+\w/;

/** If a text is neither C nor C++, this decides whose error its author wants to hear. */
function looksLikeCpp(files: ProgramFile[]): boolean {
  return files.some(
    ({ name, text }, index) =>
      (index === 0 || isCodeName(name)) && SIGNS_OF_CPP.test(text.replace(COMMENTS_AND_STRINGS, "")),
  );
}

/** A program is C++ if a source is named so, or if it only makes sense as C++. */
export function inEitherLanguage<Result>(
  files: ProgramFile[],
  main: string | undefined,
  asC: () => Result,
  recorded: (program: Preprocessed, used: number[]) => Result,
): Result {
  const asCpp = () => {
    const included = new Set<string>();
    const { tokens, sources, used } = unitsOf(files, { headers: cppHeaders(included), isCpp: true }, main);
    const units = tokens.map((each, index) => ({ file: sources[index], tokens: forCpp(each) }));
    const program: Preprocessed = {
      files,
      containerShapes,
      load(recorder, environment, args) {
        const c = createCompiler(files, recorder, environment, included);
        compile(c, units, args);
        return new CppMachine(recorder, c.program, environment, c);
      },
      assemble(machine, evaluatorFor) {
        const own = machine as CppMachine;
        assemble(machine, evaluatorFor, CppAssembler);
        for (const owner of own.plan.silentFunctions) new SilentAssembler(own, owner).assemble();
      },
    };
    return recorded(program, used);
  };
  if (files.some(({ name }) => isCppName(name))) return asCpp();
  try {
    return asC();
  } catch (inC) {
    if (!(inC instanceof SourceError) || inC instanceof SeveralMains) throw inC;
    const showsCpp = inC instanceof ForeignCpp || looksLikeCpp(files);
    // C++ is read with no linker, so it would pass over what is wrong between several sources in C.
    if (!showsCpp && files.filter(({ name }) => isSourceName(name)).length > 1) throw inC;
    try {
      return asCpp();
    } catch (inCpp) {
      throw inCpp instanceof SourceError && !showsCpp ? inC : inCpp;
    }
  }
}
