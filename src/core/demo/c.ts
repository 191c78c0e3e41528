import { check } from "../language/check/check.ts";
import type { linkerFor } from "../language/check/declare/linker.ts";
import { LIBRARY_TYPES } from "../language/library/library.ts";
import { parse } from "../language/parse/parse.ts";
import type { Token } from "../language/preprocess/tokenize.ts";
import { assemble } from "../language/run/assemble.ts";
import { Machine } from "../language/run/machine.ts";
import type { ProgramFile } from "../trace/lines.ts";
import type { Preprocessed } from "./run.ts";

/** A C program or a lab's script, from the tokens of its translation units. */
export function programInC(files: ProgramFile[], tokens: Token[][], link?: typeof linkerFor): Preprocessed {
  return {
    files,
    assemble,
    load(recorder, environment, args) {
      const { isLab, types, allocation } = environment;
      const dialect = {
        typeNames: [...LIBRARY_TYPES.keys(), ...types.keys()],
        hasSlideSyntax: isLab,
        hasNewAndDelete: allocation !== undefined,
      };
      const units = tokens.map((unit) => parse(unit, dialect));
      const parsed = { files, units, linker: link?.(units, tokens, files), args };
      return new Machine(recorder, check(parsed, recorder, environment), environment);
    },
  };
}
