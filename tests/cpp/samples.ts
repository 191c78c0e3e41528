import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { demoOfFiles, takeIn } from "../../src/core/demo/intake.ts";
import { entriesOf } from "../language/samples.ts";

/** The C++ programs in a folder of the repository, each a file or a folder, with its `.in` and `.out`. */
export function cppProgramsIn(folder) {
  const root = join(import.meta.dirname, "../..", folder);
  return readdirSync(root).flatMap((name) => {
    const path = join(root, name);
    const isFolder = statSync(path).isDirectory();
    if (!isFolder && !name.endsWith(".cpp")) return [];
    const stem = path.replace(/\.cpp$/, "");
    const [input, output] = [".in", ".out"].map((ending) =>
      existsSync(stem + ending) ? readFileSync(stem + ending, "utf8") : undefined,
    );
    const demo = isFolder
      ? demoOfFiles(takeIn(entriesOf(path)).files)
      : { name, source: readFileSync(path, "utf8") };
    return { name, stem, demo, input, output };
  });
}
