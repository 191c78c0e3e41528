// Checks that gcc still prints what the tests expect, and that Memstep agrees with it on fresh random
// expressions. Usage: node scripts/check-against-gcc.js [--write] [--batches N] [--seed N]
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadModules } from "./loadModules.js";

const BATCH = 500;
/** `conio.h` is not gcc's. This one reads a key and the Enter after it, as Memstep's does. */
const CONIO = `#include <stdio.h>
static void clrscr(void) {}
static int getch(void) { char key = 0; scanf(" %c%*c", &key); return key; }
`;

const { values: options } = parseArgs({
  options: {
    write: { type: "boolean" },
    batches: { type: "string", default: "20" },
    seed: { type: "string", default: "2" },
  },
});
const { record, reportOf, samplesIn, foldersIn, filesOf, randomExpressions, FROZEN_BATCH } =
  await loadModules(
    "src/core/index.ts",
    "src/core/demo/link.ts",
    "tests/language/samples.ts",
    "tests/language/randomExpressions.ts",
  );

const scratch = mkdtempSync(join(tmpdir(), "memstep-gcc-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, "conio.h"), CONIO);

/** It runs in an empty folder, in UTC, as Memstep's programs do. */
function build(args, { source, input = "", args: words = [] }, prepare = () => {}) {
  const folder = mkdtempSync(join(scratch, "run-"));
  const program = join(scratch, "program");
  prepare(folder);
  execFileSync("gcc", ["-std=gnu17", "-w", "-fwrapv", "-I", scratch, ...args, "-o", program, "-lm"], {
    input: source,
    cwd: folder,
  });
  return spawnSync(program, words, {
    input,
    encoding: "utf8",
    timeout: 10_000,
    cwd: folder,
    env: { TZ: "UTC" },
  }).stdout;
}

function runWithGcc(source, input) {
  return build(["-x", "c", "-"], { source, input });
}

function runFolderWithGcc({ stem, demo, input }) {
  const files = filesOf(demo);
  const isIncluded = (name) => files.some(({ text }) => text.includes(`#include "${name}"`));
  const sources = files.map(({ name }) => name).filter((name) => name.endsWith(".c") && !isIncluded(name));
  const args = /^#pragma args (.*)/m.exec(demo.source)?.[1].split(" ");
  return build(["-Iinclude", ...sources], { input, args }, (folder) =>
    cpSync(stem, folder, { recursive: true }),
  );
}

function compare(name, actual, fromGcc) {
  if (actual === fromGcc) return;
  const [ours, theirs] = [actual.split("\n"), fromGcc.split("\n")];
  const line = [...ours, undefined].findIndex((text, index) => text !== theirs[index]);
  console.error(`${name}, output line ${line + 1}: "${ours[line]}", but gcc prints "${theirs[line]}"`);
  process.exitCode = 1;
}

const kept = [
  ...samplesIn("tests/language/programs"),
  ...samplesIn("tests/language/students/correct"),
  ...foldersIn("tests/language/folders"),
  { stem: join(import.meta.dirname, "../tests/language/randomExpressions"), source: FROZEN_BATCH },
];
for (const sample of kept) {
  const { stem, source, input } = sample;
  const fromGcc = source ? runWithGcc(source, input) : runFolderWithGcc(sample);
  if (options.write) writeFileSync(`${stem}.out`, fromGcc);
  else compare(`${stem}.out`, readFileSync(`${stem}.out`, "utf8"), fromGcc);
}

const batches = Number(options.batches);
for (let seed = Number(options.seed); seed < Number(options.seed) + batches; seed++) {
  const source = randomExpressions(seed, BATCH);
  compare(`Seed ${seed}`, reportOf(record(source)).output, runWithGcc(source));
}
console.log(`Ran ${kept.length} programs and ${batches * BATCH} random expressions with gcc.`);
