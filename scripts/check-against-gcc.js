// Checks that gcc still prints what the tests expect, and that Memstep agrees with it on fresh random
// expressions. Usage: node scripts/check-against-gcc.js [--write] [--batches N] [--seed N]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
const { record, reportOf, samplesIn, randomExpressions, FROZEN_BATCH } = await loadModules(
  "src/core/index.ts",
  "tests/language/samples.ts",
  "tests/language/randomExpressions.ts",
);

const scratch = mkdtempSync(join(tmpdir(), "memstep-gcc-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, "conio.h"), CONIO);

function runWithGcc(source, input = "") {
  const program = join(scratch, "program");
  const flags = ["-std=gnu17", "-w", "-fwrapv", "-I", scratch];
  execFileSync("gcc", [...flags, "-x", "c", "-", "-o", program, "-lm"], { input: source });
  return spawnSync(program, { input, encoding: "utf8", timeout: 10_000 }).stdout;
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
  { stem: join(import.meta.dirname, "../tests/language/randomExpressions"), source: FROZEN_BATCH },
];
for (const { stem, source, input } of kept) {
  const fromGcc = runWithGcc(source, input);
  if (options.write) writeFileSync(`${stem}.out`, fromGcc);
  else compare(`${stem}.out`, readFileSync(`${stem}.out`, "utf8"), fromGcc);
}

const batches = Number(options.batches);
for (let seed = Number(options.seed); seed < Number(options.seed) + batches; seed++) {
  const source = randomExpressions(seed, BATCH);
  compare(`Seed ${seed}`, reportOf(record(source)).output, runWithGcc(source));
}
console.log(`Ran ${kept.length} programs and ${batches * BATCH} random expressions with gcc.`);
