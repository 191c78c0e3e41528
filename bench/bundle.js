import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, loadConfigFromFile } from "vite";

const ROOT = join(import.meta.dirname, "..");

/** The exports of modules that the library keeps to itself, bundled as it is. Paths start at the repository. */
export async function bundle(...paths) {
  const outDir = mkdtempSync(join(ROOT, "node_modules/.memstep-"));
  process.on("exit", () => rmSync(outDir, { recursive: true, force: true }));
  const { config: library } = await loadConfigFromFile(
    { command: "build", mode: "production" },
    join(ROOT, "vite.node.config.ts"),
  );
  const input = Object.fromEntries(paths.map((path, index) => [index, join(ROOT, path)]));
  await build({
    ...library,
    root: ROOT,
    configFile: false,
    logLevel: "error",
    build: { ...library.build, outDir, rolldownOptions: { ...library.build.rolldownOptions, input } },
  });
  const modules = paths.map((_, index) => import(pathToFileURL(join(outDir, `${index}.js`))));
  return Object.assign({}, ...(await Promise.all(modules)));
}
