import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

export const RELEASE = "09da0a7";

const ROOT = join(import.meta.dirname, "..");
const FOLDER = join(ROOT, "node_modules/.cache", `memstep-${RELEASE}`);

/** Builds the first release from git's history, once, with today's tools. Returns its library and its app's folder. */
export async function buildRelease() {
  const library = join(FOLDER, "dist/node/index.js");
  if (!existsSync(library)) {
    mkdirSync(FOLDER, { recursive: true });
    const archive = execFileSync("git", ["archive", RELEASE], { cwd: ROOT, maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd: FOLDER, input: archive });
    if (!existsSync(join(FOLDER, "node_modules")))
      symlinkSync(join(ROOT, "node_modules"), join(FOLDER, "node_modules"));
    for (const config of ["vite.player.config.ts", "vite.config.ts", "vite.node.config.ts"])
      execFileSync("npx", ["vite", "build", "-c", config], { cwd: FOLDER, stdio: "pipe" });
  }
  return { core: await import(library), app: join(FOLDER, "dist/app") };
}
