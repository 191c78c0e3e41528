import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

// Each program is sound while `BUG` is 0. A line that ends in `// 2 leak` is where bug 2 is to be reported.
// The first line says whether the program holds a pool.

const folder = new URL("programs/", import.meta.url);
const run = (source, bug) => reportOf(record(source.replace(/.*/, `#define BUG ${bug}`)));

describe.each(readdirSync(folder))("%s", (name) => {
  const source = readFileSync(new URL(name, folder), "utf8");
  const marks = source.split("\n").flatMap((text, index) => {
    const [, bug, kind] = /\/\/ (\d) ([a-z-]+)$/.exec(text) ?? [];
    return bug ? { bug, kind, line: index + 1 } : [];
  });

  test("gives no finding when it is sound", () => {
    const { findings, shapes } = run(source, 0);
    expect(findings.filter(({ message }) => !message.includes("when `main` returned"))).toEqual([]);
    expect(shapes.some(({ kind }) => kind === "pool")).toBe(source.startsWith("// shapes: pool"));
  });

  for (const bug of new Set(marks.map((mark) => mark.bug))) {
    const own = marks.filter((mark) => mark.bug === bug);
    test(`gives ${own[0].kind} for bug ${bug}`, () => {
      expect(run(source, bug).findings[0]).toMatchObject({
        kind: own[0].kind,
        line: expect.toBeOneOf(own.map(({ line }) => line)),
      });
    });
  }
});
