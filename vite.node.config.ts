import { defineConfig } from "vite";
import { KEEP_CONSTANTS } from "./src/build/constants.ts";
import { steppable } from "./src/build/steppable.ts";

/** The library and the command, with their dependencies inside so that installing them needs none. */
export default defineConfig({
  plugins: [steppable()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      input: { index: "src/core/index.ts", cli: "src/cli/main.ts" },
      output: { ...KEEP_CONSTANTS, chunkFileNames: "[name]-[hash].js" },
    },
  },
});
