import type { Plugin } from "vite";

/**
 * Gives one folder its own copy of a one-file library. A bundler puts all that is used of a module into one
 * chunk, so without this the first picture would wait for what only that folder needs.
 */
export function ownCopy(library: string, folder: string): Plugin {
  return {
    name: "memstep:own-copy",
    enforce: "pre",
    apply: "build",
    async resolveId(source, importer) {
      if (source !== library || !importer?.includes(folder)) return null;
      const resolved = await this.resolve(source, importer, { skipSelf: true });
      return resolved && { ...resolved, id: `${resolved.id}?copy` };
    },
  };
}
