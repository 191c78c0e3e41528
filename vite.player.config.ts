import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { compactHeaders } from "./src/build/compactHeaders.ts";
import { KEEP_CONSTANTS } from "./src/build/constants.ts";
import { steppable } from "./src/build/steppable.ts";

/** The exported player: one script and one style sheet, with the worker and the fonts inside. */
export default defineConfig({
  plugins: [react()],
  worker: { plugins: () => [steppable(), compactHeaders()], rolldownOptions: { output: KEEP_CONSTANTS } },
  define: { "process.env.NODE_ENV": '"production"' },
  publicDir: false,
  build: {
    outDir: "dist/app",
    lib: {
      entry: "src/ui/standalone.tsx",
      formats: ["iife"],
      name: "memstep",
      fileName: () => "player.js",
      cssFileName: "player",
    },
  },
});
