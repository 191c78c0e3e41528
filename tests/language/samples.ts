import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { demoOfFiles, takeIn } from "../../src/core/demo/intake.ts";

/** The C files under a folder of the repository, each with its `.in` and `.out` where it has them. */
export function samplesIn(folder) {
  const root = join(import.meta.dirname, "../..", folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".c"));
  return names.toSorted().map((name) => {
    const stem = join(root, name.slice(0, -".c".length));
    const [source, input, output] = textsBeside(stem, ".c", ".in", ".out");
    return { name, stem, source, input, output };
  });
}

/** The programs that are folders in a folder of the repository, each with its `.in` and `.out`. */
export function foldersIn(folder) {
  const root = join(import.meta.dirname, "../..", folder);
  return readdirSync(root)
    .filter((name) => statSync(join(root, name)).isDirectory())
    .map((name) => {
      const stem = join(root, name);
      const [input, output] = textsBeside(stem, ".in", ".out");
      return { name, stem, demo: demoOfFiles(takeIn(entriesOf(stem)).files), input, output };
    });
}

export function entriesOf(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));
}

function textsBeside(stem, ...endings) {
  return endings.map((ending) =>
    existsSync(stem + ending) ? readFileSync(stem + ending, "utf8") : undefined,
  );
}
