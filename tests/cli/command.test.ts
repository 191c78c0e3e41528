import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { decodeLink, record, reportOf } from "../../src/core/index.ts";
import { lessonText } from "../lessons/lessons.ts";

// These run the built command, which `npm test` builds first.
const COMMAND = fileURLToPath(new URL("../../dist/node/cli.js", import.meta.url));
const CLEAN = "#pragma lab cons\nint l = cons(1, nil);\nprintl(l);\n";
const folder = mkdtempSync(join(tmpdir(), "memstep-"));
afterAll(() => rmSync(folder, { recursive: true }));

function memstep(line, source = CLEAN, input = "") {
  writeFileSync(join(folder, "demo.c"), source);
  return spawnSync(process.execPath, [COMMAND, ...line.split(" ")], { cwd: folder, input, encoding: "utf8" });
}

const written = (name) => readFileSync(join(folder, name), "utf8");

test("run prints the output, and exits with 0 when there is no finding", () => {
  expect(memstep("run demo.c")).toMatchObject({ status: 0, stdout: "( 1)\n", stderr: "" });
});

test("run --json reports findings, and exits with 1", () => {
  const { status, stdout } = memstep("run demo.c --json", `${CLEAN}free(l);\nfree(l);`);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    output: "( 1)\n",
    steps: expect.any(Number),
    stdout: "( 1)\n",
    exitCode: null,
    shapes: [],
    findings: [
      {
        kind: "double-free",
        file: "demo.c",
        line: 5,
        step: expect.any(Number),
        message: expect.any(String),
        severity: "fault",
        related: [4, 2].map((line) => ({ line, step: expect.any(Number) })),
      },
    ],
  });
});

test("run --json names the shapes", () => {
  const { stdout } = memstep("run demo.c --json", lessonText("c/7-a-binary-heap"));
  expect(JSON.parse(stdout).shapes).toEqual([{ kind: "heap", name: "heap" }]);
});

test("a file that cannot be run gives a located error, and exits with 2", () => {
  const source = "int main() {\n  return x;\n}";
  expect(memstep("run demo.c", source)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^demo\.c:2:10: /),
  });
  expect(JSON.parse(memstep("run demo.c --json", source).stdout).error).toMatchObject({
    line: 2,
    column: 10,
  });
});

test("the menu lesson runs on the terminal's input", () => {
  const { status, stdout } = memstep("run demo.c", lessonText("c/6-lookup-queue-menu"), "1\n7\n70\n4\n0\n");
  expect(status).toBe(0);
  expect(stdout).toMatch(/7: 70\n.*Bye\.\n$/s);
});

test("link prints a link that holds the demo", () => {
  const { stdout } = memstep("link demo.c --base https://example.org/course/");
  expect(stdout).toMatch(/^https:\/\/example\.org\/course\/#v=1&/);
  expect(decodeLink(stdout).demo.source).toBe(CLEAN);
});

test("export draws the last step unless told another, and puts piped input in the player", () => {
  memstep("export demo.c --out last.svg");
  expect(written("last.svg")).toMatch(/step (\d+) \/ \1</);
  memstep("export demo.c --out third.svg --step 3");
  expect(written("third.svg")).toContain("step 3 /");
  memstep("export demo.c --out player.html", 'int n; scanf("%d", &n);', "41\n");
  expect(written("player.html")).toContain('"input":"41\\n"');
});

test("a newline that scanf left for fgets is noted, and is no finding", () => {
  const source = 'int n; char name[9]; scanf("%d", &n); fgets(name, 9, stdin);';
  expect(memstep("run demo.c", source, "41\nAda\n")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("the newline that `scanf` left"),
  });
});

test.each([
  ["run missing.c", "Cannot read missing.c"],
  ["rnu demo.c", "no command `rnu`"],
  ["run demo.c --port 1", "no option --port"],
  ["link demo.c", "needs --base URL"],
  ["export demo.c --out a.pdf", "must end in .html or .svg"],
  ["export demo.c --out a.svg --step 99999", "--step must be from 0 to"],
  ["serve --port many", "--port needs a whole number"],
])("`memstep %s` names the mistake", (line, message) => {
  expect(memstep(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each([
  ["a fault", "return *(int *) 0;", "", 1],
  ["a fault, with the findings in the pipe too", "return *(int *) 0;", "2>&1", 1],
  ["a fault, as JSON", "return *(int *) 0;", "--json", 1],
  ["no finding", "return 0;", "", 0],
])("a reader that closes the pipe early leaves the status of a run with %s", (_, ending, more, status) => {
  // The output is more than a pipe holds, so some of it is written after `head` has gone.
  const loop = 'for (int i = 0; i < 4000; i++) printf("%50d\\n", i);';
  writeFileSync(join(folder, "demo.c"), `#include <stdio.h>\nint main() { ${loop} ${ending} }`);
  const line = `"$0" "$1" run demo.c ${more} | head -c 1; exit \${PIPESTATUS[0]}`;
  const result = spawnSync("bash", ["-c", line, process.execPath, COMMAND], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(result.status).toBe(status);
  expect(result.stderr).not.toContain("EPIPE");
});

/** Starts `memstep serve`, and returns what asks it for a path and gives the status. */
async function served() {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0", "--no-open"]);
  onTestFinished(() => void server.kill());
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(String(await once(server.stdout, "data")));
  return async (path, headers = {}) => {
    const [response] = await once(get({ host: "127.0.0.1", port, path, headers, agent: false }), "response");
    await once(response.resume(), "end");
    return response.statusCode;
  };
}

test("serve answers a senseless range with the whole file, and goes on", async () => {
  const statusOf = await served();
  for (const range of ["bytes=50-10", "bytes=-5", "bytes=99999999-", "bytes=a-b", "bytes=0-1,5-2", "lines"])
    expect(await statusOf("/", { range }), range).toBe(200);
});

test("serve gives the app on 127.0.0.1, and nothing beside it", async () => {
  const statusOf = await served();
  expect(await statusOf("/")).toBe(200);
  for (const path of [
    "/../node/cli.js",
    "/%2e%2e/%2e%2e/package.json",
    "/package.json",
    "/%",
    "/%00",
    "//",
    "/assets",
    "/__proto__",
    "/constructor",
  ])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf("/index.html")).toBe(200);
});

const CASES = new URL("../cases/files/", import.meta.url).pathname;
const json = (line) => JSON.parse(memstep(`${line} --json`).stdout);

test("run takes a folder with its data files, or sources whose headers lie beside them", () => {
  expect(json(`run ${CASES}feof-extra`).findings).toMatchObject([{ file: "main.c", line: 17 }]);
  const { stderr } = memstep(`run ${CASES}adt-by-value/main.c ${CASES}adt-by-value/set.c`);
  expect(stderr).toContain(`${CASES}adt-by-value/set.c:9: Leak`);
});

test("run reads no header from outside the named files' folders, and writes nothing", () => {
  mkdirSync(join(folder, "inner"), { recursive: true });
  writeFileSync(join(folder, "outer.h"), "");
  writeFileSync(join(folder, "inner/a.c"), '#include "../outer.h"');
  expect(json("run inner/a.c").error).toMatchObject({
    file: "a.c",
    line: 1,
    message: expect.stringContaining("no file"),
  });
  expect(memstep("run demo.c", 'int main(void) { fclose(fopen("made.txt", "w")); }').status).toBe(0);
  expect(existsSync(join(folder, "made.txt"))).toBe(false);
});

test("run lists several mains, and --main and --encoding settle what it cannot", () => {
  mkdirSync(join(folder, "week"), { recursive: true });
  writeFileSync(join(folder, "week/a.c"), "int main(void) {}");
  writeFileSync(join(folder, "week/b.c"), 'int main(void) { puts("\xe4\xe0"); }', "latin1");
  expect(memstep("run week")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--encoding[^]*`a\.c`, `b\.c`.*--main a\.c/),
  });
  expect(memstep("run week --main b.c --encoding cp1251")).toMatchObject({ stdout: "да\n", stderr: "" });
});

test("link and export carry every file", () => {
  const link = memstep(`link ${CASES}records --base https://example.org/`).stdout.trim();
  expect(decodeLink(link).demo.files.map(({ name }) => name)).toEqual(["log.c", "log.h"]);
  memstep(`export ${CASES}records --out records.html`);
  expect(written("records.html")).toContain('"name":"log.h"');
});

test("words after -- are the program's arguments, in a run and in its link", () => {
  const source = "#pragma args old\nint main(int n, char **v) { while (*++v) puts(*v); }";
  const args = ["--json", "two words", 'a"b\\', "// c /* d", "", "it's", "é"];
  const command = (...words) => {
    writeFileSync(join(folder, "demo.c"), source);
    return spawnSync(process.execPath, [COMMAND, ...words], { cwd: folder, encoding: "utf8" });
  };
  const printed = args.map((word) => `${word}\n`).join("");
  expect(command("run", "demo.c", "--", ...args)).toMatchObject({ status: 0, stdout: printed });
  const { demo } = decodeLink(
    command("link", "demo.c", "--base", "https://example.org/", "--", ...args).stdout,
  );
  expect(reportOf(record(demo.source)).output).toBe(printed);
  expect(command("run", "--", "demo.c").stdout).toBe("old\n");
  expect(command("run", "demo.c", "--", "a", "b\nc")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Argument 2 has a line break"),
  });
});

test("run names a file that was not found, once, whether or not the program survives it", () => {
  const opening = (rest) =>
    memstep("run demo.c", `int main(void) { FILE *f = fopen("/demo.c", "r"); ${rest} }`);
  expect(opening("return !f;").status).toBe(0);
  for (const rest of ["return !f;", "fgetc(f);"])
    expect(opening(rest).stderr.match(/no file `\/demo\.c`\. It does have/g)).toHaveLength(1);
});
