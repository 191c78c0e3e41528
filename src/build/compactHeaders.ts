import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Text whose spaces matter: a comment, a literal, and a macro's name, after which a `(` would start its parameters. */
const VERBATIM = /\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#define \w+ /;
/** A space beside a bracket or a separator, or between a word and an operator. Two operators could join into one. */
const NEEDLESS_SPACE =
  /(?<=[()[\]{},;]) | (?=[()[\]{},;])|(?<=\w) (?=[-+*/%&|^<>=!?:])|(?<=[-+*/%&|^<>=!?:]) (?=\w)/;
const SQUEEZED = new RegExp(`(${VERBATIM.source})|${NEEDLESS_SPACE.source}`, "g");

/** A header without its comment lines and its needless spaces. The `// Declares:` lines are read, so they stay. */
export function compact(header: string): string {
  return header.replace(/^ *(\/\/(?! Declares:).*)?/gm, "").replace(SQUEEZED, "$1");
}

/** Makes the C++ library's headers, which the worker holds as text, smaller to download. */
export function compactHeaders(): Plugin {
  return {
    name: "memstep:compact-headers",
    enforce: "pre",
    load: {
      filter: { id: /\.hpp\?raw$/ },
      handler: (id) =>
        `export default ${JSON.stringify(compact(readFileSync(id.replace("?raw", ""), "utf8")))};`,
    },
  };
}
