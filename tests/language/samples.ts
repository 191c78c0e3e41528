import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The C files under a folder of the repository, each with its `.in` and `.out` where it has them. */
export function samplesIn(folder) {
  const root = join(import.meta.dirname, "../..", folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".c"));
  return names.toSorted().map((name) => {
    const stem = join(root, name.slice(0, -".c".length));
    const [source, input, output] = [".c", ".in", ".out"].map((ending) =>
      existsSync(stem + ending) ? readFileSync(stem + ending, "utf8") : undefined,
    );
    return { name, stem, source, input, output };
  });
}
