import { preprocess } from "../../language/preprocess/preprocess.ts";
import { type Token, tokenize } from "../../language/preprocess/tokenize.ts";
import { LIBRARY_BASE } from "../compiler.ts";
import { forCpp } from "../parse/parser.ts";
import { LIBRARY_MACROS } from "./includes.ts";

// The C++ library is written in C++, in `headers/`. This file finds the header that declares a name of `std`,
// and turns it into tokens. What a program's own `#include <…>` does is in `includes.ts`, and what g++ would
// know of a name is in `standardNames.ts`.

export { cppHeaders } from "./includes.ts";
export { isIncluded, missingFeature } from "./standardNames.ts";

const SOURCES = import.meta.glob<string>("./headers/*.hpp", {
  query: "?raw",
  import: "default",
  eager: true,
});
const HEADERS = Object.keys(SOURCES);

/** No header has this many characters, so each gets a range of line ids and offsets to itself. */
const HEADER_STRIDE = 2 ** 17;

const DECLARED_BY = new Map(
  HEADERS.flatMap((header) =>
    [...SOURCES[header].matchAll(/^\/\/ Declares: (.*)/gm)].flatMap(([, names]) =>
      names.split(/\s+/).map((name) => [name, header] as const),
    ),
  ),
);

const tokens = new Map<string, Token[]>();

/** The header whose `// Declares:` lines list a name. */
export function headerDeclaring(name: string): string | undefined {
  return DECLARED_BY.get(name);
}

/** Whether a program may use this name from `std`. */
export function isStandardName(name: string): boolean {
  return DECLARED_BY.has(name) && !name.startsWith("__");
}

/** A header's tokens, ready for the parser. They are shared by all runs, and must not be changed. */
export function tokensOfHeader(header: string): Token[] {
  let known = tokens.get(header);
  if (!known) {
    const base = LIBRARY_BASE + (HEADERS.indexOf(header) + 1) * HEADER_STRIDE;
    known = forCpp(preprocess(tokenize(SOURCES[header], base, true), LIBRARY_MACROS));
    tokens.set(header, known);
  }
  return known;
}
