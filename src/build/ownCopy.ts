import type { Plugin } from "vite";

/**
 * Gives one module its own copy of a one-file library. A bundler puts all that is used of a module into one
 * chunk, so without this the first picture would wait for what only the other modules need.
 */
export function ownCopy(library: string, module: string): Plugin {
  return {
    name: "memstep:own-copy",
    enforce: "pre",
    apply: "build",
    async resolveId(source, importer) {
      if (source !== library || !importer?.endsWith(module)) return null;
      const resolved = await this.resolve(source, importer, { skipSelf: true });
      return resolved && { ...resolved, id: `${resolved.id}?copy` };
    },
  };
}
