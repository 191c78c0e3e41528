import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { securityPolicy } from "./src/build/securityPolicy.ts";
import { steppable } from "./src/build/steppable.ts";

export default defineConfig({
  base: "./",
  plugins: [
    steppable(),
    react(),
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
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ],
  worker: { format: "es", plugins: () => [steppable()] },
  // The player is built into the same folder first, so that it is cached with the rest.
  build: { outDir: "dist/app", emptyOutDir: false, license: { fileName: "licenses.txt" } },
});
