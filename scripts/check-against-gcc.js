// Checks that gcc and g++ still give what the tests expect, and that Memstep agrees with them on fresh random programs.
// Usage: node scripts/check-against-gcc.js [--write] [--only TEXT] [--batches N] [--classes N] [--seed N]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { loadModules } from "./loadModules.js";

const BATCH = 500;
/** `conio.h` is not gcc's. This one reads a key and the Enter after it, as Memstep's does. */
const CONIO = `#include <stdio.h>
static void clrscr(void) {}
static int getch(void) { char key = 0; scanf(" %c%*c", &key); return key; }
`;
const TESTS = join(import.meta.dirname, "../tests");

const { values: options } = parseArgs({
  options: {
    write: { type: "boolean" },
    only: { type: "string", default: "" },
    batches: { type: "string", default: "20" },
    classes: { type: "string", default: "100" },
    seed: { type: "string", default: "2" },
  },
});
const { outcomeOf, filesOf, samplesIn, foldersIn, cppProgramsIn, ...tests } = await loadModules(
  "src/core/demo/link.ts",
  "tests/demo/outcome.ts",
  "tests/language/samples.ts",
  "tests/language/randomExpressions.ts",
  "tests/cpp/samples.ts",
  "tests/cpp/randomClasses.ts",
  "tests/cpp/rejected/mistakes.ts",
  "tests/cpp/rejected/unsupported.ts",
);

const scratch = mkdtempSync(join(tmpdir(), "memstep-gcc-"));
const executable = join(scratch, "program");
process.on("exit", () => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, "conio.h"), CONIO);

const inC = (source) => ({ name: "main.c", source });
const inCpp = (source) => ({ name: "main.cpp", source });

/** Puts a program's files in a new folder, builds them, and returns the folder. Throws if they are rejected. */
function build(demo, flags = ["-w"]) {
  const folder = mkdtempSync(join(scratch, "run-"));
  const files = filesOf(demo);
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const isIncluded = (name) => files.some(({ text }) => text.includes(`#include "${name}"`));
  const sources = files.map(({ name }) => name).filter((name) => /\.c(pp)?$/.test(name) && !isIncluded(name));
  const [compiler, standard] = sources[0].endsWith(".c") ? ["gcc", "-std=gnu17"] : ["g++", "-std=c++17"];
  const args = [
    standard,
    ...flags,
    "-fwrapv",
    "-I",
    scratch,
    "-Iinclude",
    ...sources,
    "-o",
    executable,
    "-lm",
  ];
  execFileSync(compiler, args, { cwd: folder, stdio: "pipe" });
  return folder;
}

/** It runs among its own files only, in UTC, as Memstep's programs do. */
function outputOf(demo, input = "") {
  const args = /^#pragma args (.*)/m.exec(demo.source)?.[1].split(" ") ?? [];
  const cwd = build(demo);
  return spawnSync(executable, args, { input, encoding: "utf8", timeout: 10_000, cwd, env: { TZ: "UTC" } })
    .stdout;
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function compare(name, actual, fromGcc) {
  if (actual === fromGcc) return;
  const [ours, theirs] = [actual.split("\n"), fromGcc.split("\n")];
  const line = [...ours, undefined].findIndex((text, index) => text !== theirs[index]);
  fail(`${name}, output line ${line + 1}:\n  ours: ${ours[line]}\n  gcc:  ${theirs[line]}`);
}

/** A check that a kept `.out` file is what gcc's build prints. */
function kept(stem, fromGcc) {
  const name = `${stem}.out`;
  const run = () =>
    options.write ? writeFileSync(name, fromGcc()) : compare(name, readFileSync(name, "utf8"), fromGcc());
  return { name, run };
}

/** Checks that Memstep prints what gcc's build prints, for programs of consecutive seeds. */
function fresh(what, count, demoOf) {
  return Array.from({ length: Number(count) }, (_, index) => {
    const seed = Number(options.seed) + index;
    const [name, demo] = [`${what}, seed ${seed}`, demoOf(seed)];
    const run = () => {
      const { output, error } = outcomeOf(demo.source, { name: demo.name });
      compare(name, output ?? error, outputOf(demo));
    };
    return { name, run };
  });
}

function verdict(name, source, shouldBuild) {
  const builds = () => {
    try {
      // `-w` would also let narrowing pass.
      return Boolean(build(inCpp(source), []));
    } catch {
      return false;
    }
  };
  return {
    name,
    run: () => builds() === shouldBuild || fail(`${name}: g++ ${shouldBuild ? "rejects" : "accepts"} it.`),
  };
}

const programs = [
  ...["programs", "students/correct"].flatMap((folder) => samplesIn(`tests/language/${folder}`)),
  ...foldersIn("tests/language/folders"),
  ...["programs", "students", "containers", "library"].flatMap((folder) =>
    cppProgramsIn(`tests/cpp/${folder}`),
  ),
];
const checks = [
  ...programs.map(({ stem, source, demo, input }) =>
    kept(stem, () => outputOf(demo ?? { name: `${basename(stem)}.c`, source }, input)),
  ),
  kept(join(TESTS, "language/randomExpressions"), () => outputOf(inC(tests.FROZEN_BATCH))),
  kept(join(TESTS, "cpp/randomClasses"), () =>
    tests.FROZEN_SEEDS.map((seed) => `Seed ${seed}\n${outputOf(inCpp(tests.randomClasses(seed)))}`).join(""),
  ),
  ...tests.MISTAKES.map(([name, source]) => verdict(`The mistake "${name}"`, source, false)),
  ...tests.UNSUPPORTED.map(([name, source]) => verdict(`The unsupported feature "${name}"`, source, true)),
  ...fresh("Random expressions", options.batches, (seed) => inC(tests.randomExpressions(seed, BATCH))),
  ...fresh("Random classes", options.classes, (seed) => inCpp(tests.randomClasses(seed))),
].filter(({ name }) => name.includes(options.only));

for (const { name, run } of checks) {
  try {
    run();
  } catch (error) {
    fail(`${name}: ${error.message}`);
  }
}
console.log(`Made ${checks.length} checks with gcc and g++.`);
