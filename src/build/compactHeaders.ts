import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** A header without its indentation and its comment lines. The `// Declares:` lines are read, so they stay. */
export function compact(header: string): string {
  return header.replace(/^ *(\/\/(?! Declares:).*)?/gm, "");
}

/** Makes the C++ library's headers, which the worker holds as text, a seventh smaller to download. */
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
