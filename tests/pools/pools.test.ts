import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

const caseText = (name) => readFileSync(new URL(`../cases/own-pools/${name}.c`, import.meta.url), "utf8");
const kindsOf = ({ shapes }) => shapes.map(({ kind }) => kind);

test.each(["read-after-release", "index-pool", "cons-heap"])(
  "both offers in the finding of %s work",
  (name) => {
    const source = caseText(name);
    const [{ message, line }] = reportOf(record(source)).findings;
    const [declare, turnOff] = message.match(/#pragma [^`]+/g);

    const declared = reportOf(record(`${source}${declare}\n`));
    expect(declared.findings).toMatchObject([{ kind: "use-after-free", severity: "fault", line }]);
    expect(kindsOf(declared)).toContain("pool");

    const plain = reportOf(record(`${source}${turnOff}\n`));
    expect(plain.findings).toEqual([]);
    expect(kindsOf(plain)).not.toContain("pool");
  },
);

test("the offer turns off a pool whose head is an element of an array", () => {
  const source = caseText("handed-out-again")
    .replaceAll(/\bspare\b/g, "spares[1]")
    .replace("*spares[1]", "*spares[2]");
  const [turnOff] = reportOf(record(source)).findings[0].message.match(/#pragma show [^`]+/);
  expect(reportOf(record(`${source}${turnOff}\n`)).findings).toEqual([]);
});

test("a last element heads a list of its own also where the size is a global", () => {
  const text = readFileSync(new URL("programs/two-heads.c", import.meta.url), "utf8");
  const source = `#define BUG 0\nint size = 12;\n${text.replaceAll("SIZE - 1", "size - 1")}`;
  const report = reportOf(record(source));
  expect(kindsOf(report)).toContain("pool");
  expect(report.findings).toEqual([]);
});

test("checking a pool changes no step and no output", () => {
  const source = caseText("handed-out-again");
  const [checked, plain] = [source, `${source}#pragma show spare as plain\n`].map((text) => record(text));
  expect(checked.steps.site).toEqual(plain.steps.site);
  expect(checked.output).toEqual(plain.output);
});

test.each(["demo.c", "demo.cpp"])("checking a pool keeps the other warnings of %s", (name) => {
  const source = caseText("handed-out-again").replace(
    /int main\(void\)\s*\{/,
    "long bytes(int keys[8]) { return sizeof keys; }\n$& int keys[8]; bytes(keys);",
  );
  const report = reportOf(record(source, { name }));
  expect(kindsOf(report)).toContain("pool");
  expect(report.findings.map(({ message }) => message).join()).toContain("`sizeof");
});

test("a pragma makes a pool of a list whose cells keep their contents", () => {
  const report = reportOf(record(`${caseText("intrusive-stack")}#pragma show top as pool\n`));
  expect(kindsOf(report)).toContain("pool");
});

test.each([10, 3000])(
  "a program with a pool reads its input and tells its output once, over %i rounds",
  (rounds) => {
    const source = `struct cell { int key; struct cell *next; } cells[2], *spare;
    int main(void) {
      int rounds, sum = 0;
      scanf("%d", &rounds);
      for (int i = 0; i < 2; i++) { cells[i].next = spare; spare = &cells[i]; }
      for (int i = 1; i <= rounds; i++) {
        struct cell *c = spare;
        spare = c->next;
        c->key = i;
        printf("%d\\n", c->key);
        c->next = spare;
        spare = c;
      }
      scanf("%d", &sum);
      printf("%d\\n", sum);
    }`;
    const lines = [`${rounds}\n`, "77\n"];
    let told = "";
    const recording = record(source, {
      readLine: () => lines.shift() ?? null,
      onOutput: (bytes) => (told += new TextDecoder().decode(bytes)),
    });
    const expected = `${Array.from({ length: rounds }, (_, index) => `${index + 1}\n`).join("")}77\n`;
    expect(told).toBe(expected);
    expect(reportOf(recording)).toMatchObject({ output: expected, findings: [] });
    expect(kindsOf(recording)).toContain("pool");
  },
);

test.each([
  ["#pragma pool give=f", "needs `take=FUNCTION`"],
  ["#pragma pool take=tak\nvoid *take(int n) { return 0; }", "Did you mean `take`?"],
  ["#pragma pool take=f\nint f(void) { return 0; }", "must return a pointer"],
  ["#pragma pool take=f give=g\nint f(void) { return 0; } void g(void) {}", "must take the index"],
])("%s is refused", (source, words) => {
  expect(() => record(source)).toThrow(words);
});
