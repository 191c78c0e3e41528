import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { normalizePath, parseSync, type Plugin } from "vite";

// Keeps rarely called code out of the worker's first load, while its source keeps plain imports and calls.
// An import of a listed module gets a stand-in, whose functions pass each call on once the module has loaded.
// `store/deferred.ts` has what happens to a call before that.

const pathOf = (path: string) => normalizePath(fileURLToPath(new URL(path, import.meta.url)));

const inCore = (name: string) => pathOf(`../core/${name}.ts`);

/** Few labs' scripts call these, but a C program loads them before its first run. */
const COMMON_IN_C = [
  "language/check/declare/functions",
  "language/library/ranges",
  "language/library/reals",
].map(inCore);

/** These load together and are under 1 KB each, so they share a file, which compresses better. */
const SMALL = [
  // Findings and refusals.
  "trace/findings/limitFaults",
  "trace/findings/readWording",
  "language/run/overflowWarnings",
  "language/parse/foreignSyntax",
  "demo/labHint",
  // Rare C.
  "language/check/express/extensions",
  "language/preprocess/condition",
].map(inCore);

/** Only functions can be imported from these, and none while the importer itself is loading. */
const DEFERRED = [
  // Findings.
  "memory/diagnose/diagnose",
  "trace/findings/leakFindings",
  "trace/findings/parameterCopy",
  "causes/causes",
  // Programs of several files.
  "language/check/declare/linker",
  "program/places",
  "program/units",
  // A program's own pools.
  "pools/pools",
  "shapes/pool",
  // Graphs.
  "shapes/edges",
]
  .map(inCore)
  .concat(SMALL, COMMON_IN_C);

const STAND_IN = "\0stand-in:";
/** Its file is named after the last part. Without a folder that would start with `_`, which some hosts hide. */
const SMALL_PARTS = "\0deferred/small-parts";

/** It has the module's functions alone, so the import of a constant or a class fails the build. */
export function standInFor(path: string, source: string): string {
  const names = parseSync(path, source).program.body.flatMap((statement) =>
    statement.type === "ExportNamedDeclaration" && statement.declaration?.type === "FunctionDeclaration"
      ? (statement.declaration.id?.name ?? [])
      : [],
  );
  const load = SMALL.includes(path)
    ? `import(${JSON.stringify(SMALL_PARTS)}).then((parts) => parts.part${SMALL.indexOf(path)})`
    : `import(${JSON.stringify(path)})`;
  return [
    `import { defer } from ${JSON.stringify(pathOf("../store/deferred.ts"))};`,
    `const loaded = defer(() => ${load}, ${COMMON_IN_C.includes(path)});`,
    ...names.map((name) => `export const ${name} = (...args) => loaded().${name}(...args);`),
  ].join("\n");
}

export function defer(): Plugin {
  return {
    name: "memstep:defer",
    enforce: "pre",
    async resolveId(source, importer = "") {
      if (source === SMALL_PARTS) return source;
      if (importer.startsWith(STAND_IN) || importer === SMALL_PARTS || DEFERRED.includes(importer))
        return null;
      const resolved = await this.resolve(source, importer, { skipSelf: true });
      return resolved && DEFERRED.includes(resolved.id) ? `${STAND_IN}${resolved.id}` : resolved;
    },
    load(id) {
      if (id === SMALL_PARTS)
        return SMALL.map((path, rank) => `export * as part${rank} from ${JSON.stringify(path)};`).join("\n");
      if (!id.startsWith(STAND_IN)) return null;
      const path = id.slice(STAND_IN.length);
      return standInFor(path, readFileSync(path, "utf8"));
    },
  };
}
