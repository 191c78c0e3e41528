import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { staticFiles } from "../../src/cli/staticFiles.ts";

async function site() {
  const folder = mkdtempSync(join(tmpdir(), "memstep-"));
  writeFileSync(join(folder, "index.html"), "home");
  writeFileSync(join(folder, "part.js"), "part");
  const server = createServer(staticFiles(folder));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  return {
    folder,
    ask: (path, options) => fetch(`http://127.0.0.1:${server.address().port}${path}`, options),
  };
}

test("a file is served with its type whatever the query, and only once to a browser that has it", async () => {
  const { ask } = await site();
  const response = await ask("/part.js?retry=1");
  expect(response.headers.get("content-type")).toMatch(/^text\/javascript/);
  expect(await response.text()).toBe("part");
  const headers = { "if-none-match": response.headers.get("etag") };
  expect((await ask("/part.js", { headers })).status).toBe(304);
  expect((await ask("/", { method: "POST" })).status).toBe(405);
});

test("a file that has gone or cannot be read fails that request alone", async () => {
  const { folder, ask } = await site();
  rmSync(join(folder, "part.js"));
  expect((await ask("/part.js")).status).toBe(404);
  mkdirSync(join(folder, "part.js"));
  expect((await ask("/part.js")).status).toBe(500);
  expect(await (await ask("/")).text()).toBe("home");
});
