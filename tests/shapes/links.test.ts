import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";

const AT_FRONT = "made->next = head; if (head) head->prev = made; else tail = made; head = made;";
const AT_BACK = "made->prev = tail; if (tail) tail->next = made; else head = made; tail = made;";

test.each([
  ["*next, *prev", AT_FRONT],
  ["*prev, *next", AT_FRONT],
  ["*next, *prev", AT_BACK],
  ["*prev, *next", AT_BACK],
])("a list with %s that is never walked runs from its head: %s", (members, push) => {
  const adding = `void push() { struct Node *made = (struct Node *)calloc(1, sizeof *made); ${push} }`;
  const node = `#include <stdlib.h>\nstruct Node { int key; struct Node ${members}; };`;
  for (const [name, rest] of [
    ["main.c", `struct Node *head, *tail;\n${adding}\nint main() { push(); push(); push(); exit(0); }`],
    [
      "main.cpp",
      `struct List { Node *head = 0, *tail = 0;\n${adding} };\nint main() { List l; l.push(); l.push(); l.push(); exit(0); }`,
    ],
  ]) {
    const { struct } = record(`${node}\n${rest}`, { name }).shapes.find(({ kind }) => kind === "list");
    expect(struct.fields.find(({ offset }) => offset === struct.links.next).name, name).toBe("next");
  }
});

test("a skip list whose levels are a vector is no graph", () => {
  const source = readFileSync(new URL("../cpp/students/b4-skip-list.cpp", import.meta.url), "utf8");
  const { shapes } = record(source, { name: "main.cpp", input: "the rest of a long list of words to count" });
  expect(shapes.map(({ kind }) => kind)).not.toContain("graph");
});
