import { join } from "node:path";
import { createServer } from "vite";

/** The exports of TypeScript modules, compiled as the tests compile them. Paths start at the repository. */
export async function loadModules(...paths) {
  const root = join(import.meta.dirname, "..");
  const server = await createServer({
    root,
    configFile: join(root, "vitest.config.ts"),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  const exports = {};
  for (const path of paths) Object.assign(exports, await server.ssrLoadModule(join(root, path)));
  await server.close();
  return exports;
}
