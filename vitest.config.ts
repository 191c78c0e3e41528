import { defineConfig } from "vitest/config";
import { precompiled } from "./src/build/precompiled.ts";
import { steppable } from "./src/build/steppable.ts";

// A watching Vitest must see each change to the source, so only `vitest run` compiles it ahead.
const isOneRun = process.argv.includes("run");

export default defineConfig({
  plugins: [isOneRun ? precompiled() : steppable()],
  test: {
    include: ["tests/**/*.test.ts"],
    testTimeout: 120_000,
    maxWorkers: 2,
    tags: [{ name: "long", description: "Left to `npm run check:long`." }],
  },
});
