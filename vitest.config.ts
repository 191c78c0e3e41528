import { defineConfig } from "vitest/config";
import { steppable } from "./src/build/steppable.ts";

export default defineConfig({
  plugins: [steppable()],
  test: { include: ["tests/**/*.test.ts"], testTimeout: 120_000, maxWorkers: 2 },
});
