// Runs seeded mutations of the repository's demos and their links. Each must give a result or a clear
// refusal, and soon. Usage: node scripts/fuzz.js [--cpp] [--seconds N] [--seed N] [--show SEED]
import { parseArgs } from "node:util";
import { runInThisContext } from "node:vm";
import { loadModules } from "./loadModules.js";

const PATIENCE_MS = 10_000;

const { values: options } = parseArgs({
  options: {
    cpp: { type: "boolean" },
    seconds: { type: "string", default: "240" },
    seed: { type: "string", default: "1000" },
    show: { type: "string" },
  },
});
const { tryMutants, ...makers } = await loadModules("tests/demo/fuzz.ts");
const mutantsOf = options.cpp ? makers.cppMutantOf : makers.mutantsOf;

if (options.show) {
  const { source, files = [], link } = mutantsOf(Number(options.show));
  console.log(source);
  for (const { name, text } of files) console.log(`// ${name}\n${text}`);
  if (link !== undefined) console.log(`// ${JSON.stringify(link)}`);
} else {
  fuzz(Number(options.seed), Date.now() + Number(options.seconds) * 1000);
}

function fuzz(firstSeed, deadline) {
  const counts = { failures: 0 };
  let seed = firstSeed;
  globalThis.trySeed = () => tryMutants(mutantsOf(seed));
  for (; Date.now() < deadline; seed++) {
    try {
      // Only a script's timeout can stop a loop that never yields.
      const outcomes = runInThisContext("trySeed()", { timeout: PATIENCE_MS });
      for (const outcome of outcomes) counts[outcome] = (counts[outcome] ?? 0) + 1;
    } catch (error) {
      console.error(`Seed ${seed}: ${error.stack.split("\n").slice(0, 4).join("\n")}`);
      counts.failures++;
      process.exitCode = 1;
    }
  }
  console.log(`Seeds ${firstSeed} to ${seed - 1}:`, counts);
}
