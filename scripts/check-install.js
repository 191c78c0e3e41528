// Installs Memstep outside the checkout, from a tarball and from a git URL, and uses each as a user would.
// The git URL gives what is committed.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
const DEMO = "#pragma lab cons words=8\nint l = cons(7, nil);\nprintl(l);\n";
const PROGRAM = `import { Inspector, record } from "memstep";
const recording = record(${JSON.stringify(DEMO)});
const memory = new Inspector(recording).seek(recording.lastStep);
// @ts-expect-error The types are real, so this is refused.
recording.lastStep = String(recording.lastStep);
console.log(memory.get("memory[6]"));
`;

async function checkServe(command, cwd) {
  const server = spawn(command, ["serve", "--port", "0", "--no-open"], { cwd });
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
    assert.equal((await fetch(new URL(script, url))).status, 200);
  } finally {
    server.kill();
  }
}

async function check(name, spec, cwd) {
  mkdirSync(cwd);
  const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" });
  const files = { "package.json": '{"type": "module"}', "demo.c": DEMO, "use.ts": PROGRAM };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
  run("npm", "install", "--no-audit", "--no-fund", spec);

  const memstep = join(cwd, "node_modules/.bin/memstep");
  assert.equal(run(memstep, "run", "demo.c"), "( 7)\n");
  for (const [out, start] of [
    ["demo.html", "<!doctype html>"],
    ["demo.svg", "<svg"],
  ]) {
    run(memstep, "export", "demo.c", "--out", out);
    assert.ok(readFileSync(join(cwd, out), "utf8").startsWith(start));
  }
  await checkServe(memstep, cwd);
  run(
    join(CHECKOUT, "node_modules/.bin/tsc"),
    "use.ts",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
  );
  assert.equal(run("node", "use.js"), "7\n");
  console.log(`From ${name}: run, export, serve and the typed library all work.`);
}

const scratch = mkdtempSync(join(tmpdir(), "memstep-"));
try {
  execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: CHECKOUT });
  await check("a tarball", join(scratch, readdirSync(scratch)[0]), join(scratch, "tarball"));
  await check("a git URL", `git+${pathToFileURL(CHECKOUT)}`, join(scratch, "git"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
