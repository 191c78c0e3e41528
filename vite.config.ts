import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { compactHeaders } from "./src/build/compactHeaders.ts";
import { KEEP_CONSTANTS } from "./src/build/constants.ts";
import { defer } from "./src/build/defer.ts";
import { ownCopy } from "./src/build/ownCopy.ts";
import { retriable } from "./src/build/retriable.ts";
import { securityPolicy } from "./src/build/securityPolicy.ts";
import { steppable } from "./src/build/steppable.ts";

export default defineConfig({
  base: "./",
  plugins: [
    steppable(),
    react(),
    ownCopy("fflate", "/src/core/demo/link.ts"),
    retriable(),
    securityPolicy(),
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Memstep",
        short_name: "Memstep",
        theme_color: "#1c2230",
        icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
      },
      // A new version never skips waiting, so it takes over only when every tab of the old one has closed.
      workbox: {
        globPatterns: ["**/*.{html,js,css,svg,woff2}"],
        // The one-file player holds the whole engine, and is near the default of 2 MiB.
        maximumFileSizeToCacheInBytes: 4 * 1024 * 1024,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ],
  worker: {
    format: "es",
    plugins: () => [steppable(), compactHeaders(), defer()],
    rolldownOptions: { output: KEEP_CONSTANTS },
  },
  build: {
    outDir: "dist/app",
    // The player is built into the same folder first, so that it is cached with the rest.
    emptyOutDir: false,
    // One style sheet, so that no late part can fail or shift for want of its own.
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
    license: { fileName: "licenses.txt" },
  },
});
