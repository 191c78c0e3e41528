import { expect, test } from "vitest";
import { Inspector, record } from "../../src/core/index.ts";

const atEnd = (source) => new Inspector(record(source)).seek(Infinity);

const VALUES = `#include <stdlib.h>
struct node { int value; struct node *next; } last = {2}, first = {1, &last}, *head = &first;
int grid[2][2] = {{1, 2}, {3, 4}}, *cell = &grid[1][0], *fresh = malloc(4);
unsigned long huge = -1;
double half = 0.5;
char name[8] = "héllo", *word = "hi";`;

test.each([
  ["first.value", 1],
  [" head -> next->value", 2],
  ["*head->next", { value: 2, next: 0 }],
  [
    "grid",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ["grid[0][1]", 2],
  ["cell[1]", 4],
  ["*fresh", undefined],
  ["huge", 2n ** 64n - 1n],
  ["half", 0.5],
])("reads %s", (path, value) => {
  expect(atEnd(VALUES).get(path)).toEqual(value);
});

test("gives a pointer as the address of its target", () => {
  const inspector = atEnd(VALUES);
  expect(inspector.get("head")).toBe(inspector.addressOf("first"));
});

test("reads text from arrays and through pointers and handles", () => {
  expect(["name", "word"].map((path) => atEnd(VALUES).string(path))).toEqual(["héllo", "hi"]);
  expect(
    atEnd('#pragma lab refcount\nRef r = make("a"); r->next = make("bc");').string("r->next->text"),
  ).toBe("bc");
});

test.each([
  ["nobody", "no variable `nobody`"],
  ["head->valu", "no member `valu`"],
  ["last.next->value", "leads nowhere"],
  ["grid[2]", "past the end"],
  ["*half", "not a pointer"],
  ["first + 1", "not a path"],
])("says what is wrong with %s", (path, words) => {
  expect(() => atEnd(VALUES).get(path)).toThrow(words);
});

test("follows a variable through time, and an inner one hides an outer", () => {
  const inspector = new Inspector(record("int x = 1;\nx++;\n{ int x = 7;\nx++; }\nx++;"));
  const history = [1, 2, 3, 4, Infinity].map((step) => inspector.seek(step).get("x"));
  expect(history).toEqual([1, 2, 7, 8, 3]);
  expect(() => inspector.seek(0).get("x")).toThrow("no variable");
});

test("a script's variable hides the lab's", () => {
  expect(atEnd("#pragma lab deque\nint first = 9;").get("first")).toBe(9);
});

test("gives the calls, the line and the output in the middle of an operation", () => {
  const recording = record("#pragma lab multiqueue\nprint(1);\nrequeue(0, 1);\nprint(2);");
  const inspector = new Inspector(recording).seek(recording.openingStep + 3);
  expect(inspector.calls()).toMatchObject([
    { name: "requeue", module: "multiqueue", locals: { from: 0, to: 1, moved: 3 } },
    { module: "", line: 3 },
  ]);
  expect([inspector.line(), inspector.output()]).toEqual([3, "1\n"]);
  expect(inspector.get("queues[3]")).toEqual({ next: 4, prev: 0 });
});
