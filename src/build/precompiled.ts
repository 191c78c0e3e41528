import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { build, normalizePath, type Plugin } from "vite";
import { KEEP_CONSTANTS } from "./constants.ts";
import { steppable } from "./steppable.ts";

// Vitest rewrites each use of an import into a property access, which makes the engine and the scene two to three
// times slower. This compiles their files ahead of a test run, one for one, so that Node can load them as they are.

const SOURCE = normalizePath(join(import.meta.dirname, ".."));
const FOLDERS = ["core", "scene"].map((folder) => `${SOURCE}/${folder}/`);

/** Vitest leaves whatever is in `node_modules` to Node. */
const COMPILED = normalizePath(join(SOURCE, "../node_modules/.cache/memstep-tests"));

const isCompiled = (path: string) =>
  path.endsWith(".ts") && FOLDERS.some((folder) => path.startsWith(folder));
const nameOf = (path: string) => normalizePath(relative(SOURCE, path)).slice(0, -".ts".length);

export function precompiled(): Plugin {
  return {
    name: "memstep:precompiled",
    enforce: "pre",
    async configureServer() {
      const paths = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
        .map((name) => normalizePath(join(SOURCE, name)))
        .filter(isCompiled);
      await build({
        configFile: false,
        logLevel: "error",
        publicDir: false,
        plugins: [steppable()],
        build: {
          ssr: true,
          target: "node20",
          outDir: COMPILED,
          emptyOutDir: true,
          sourcemap: true,
          rolldownOptions: {
            input: Object.fromEntries(paths.map((path) => [nameOf(path), path])),
            preserveEntrySignatures: "allow-extension",
            output: { ...KEEP_CONSTANTS, entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
          },
        },
      });
    },
    async resolveId(source, importer) {
      const { id = "" } = (await this.resolve(source, importer)) ?? {};
      return isCompiled(id) ? `${COMPILED}/${nameOf(id)}.mjs` : undefined;
    },
  };
}
