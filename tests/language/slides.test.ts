import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { outcomeOf } from "../demo/outcome.ts";
import { run } from "../labs/script.ts";

test.each([
  ["a statement needs no `;`", "cons", "l = cons(1, nil)\nprintl(l)", "( 1)\n"],
  ["nor does a declaration", "deque", "int x\npushHead(4)\npopTail(&x)\nprint(x)", "4\n"],
  ["nor a branch", "cons", "if (1) print(1)\nelse print(2)", "1\n"],
  ["nor the end of a block", "cons", "for (i = 0; i < 2; i++) { print(i) }", "0\n1\n"],
  ["a line may go on after an operator", "cons", "x = 1 +\n2\nprint(x)", "3\n"],
  ["a line may go on with an operator", "cons", "x = 2\n* 3\nprint(x)", "6\n"],
  ["`*p =` starts a statement", "deque", "pushHead(1)\np = head()\n*p = 5\ndisplay()", "[5]\n"],
  ["`++i` starts a statement", "cons", "i = 1\n++i\nprint(i)", "2\n"],
  ["assigning declares", "cons", 'x = 1.5\ns = "hi"\nprint(x, s, sizeof x)', "1.5 hi 8\n"],
  ["assigning declares a handle", "refcount", 'a = make("x")\nb = a\nprint(refs(a))', "2\n"],
  ["case and underscores do not matter", "deque", "PushTail(1)\npush_head(2)\nprint(NElem())", "2\n"],
  ["a variable may share an operation's name", "cons", "head = cons(7, nil)\nprint(head(head))", "7\n"],
  ["an override matches loosely too", "deque", "int n_elem() { return 9; }\nprint(nElem())", "9\n"],
  [
    "`delete` stands at top level",
    "pool",
    "p = new Elem(1, 1, NULL)\ndelete p\nprint(reserveSize())",
    "10\n",
  ],
  ["`delete` takes a cast", "pool", "void *p = get()\ndelete (Elem *)p\nprint(reserveSize())", "10\n"],
  [
    "a queue's name is its number",
    'multiqueue names="free,ready"',
    "requeue(free, ready)\ndisplay(ready)",
    "0\n",
  ],
  [
    "a queue's name hides no function",
    'multiqueue names="free,empty"',
    "free(malloc(4))\nprint(empty(empty))",
    "1\n",
  ],
  [
    "a queue's name can be taken for a variable",
    'multiqueue names="free,ready"',
    "ready = 7\nprint(ready)",
    "7\n",
  ],
  ["`List` is a type", "cons", "List l = cons(1, nil)\nprintl(l)", "( 1)\n"],
  ["`List` can be defined afresh", "cons", "typedef long List;\nprint(sizeof(List))", "8\n"],
  ["`Address` is a type", "lookup-queue", "Address a = record(7)\nprint(getId(a))", "7\n"],
  ["headers need no `#include`", "cons", "print(INT_MAX)", "2147483647\n"],
])("in a lab's script, %s", (_, lab, script, output) => {
  expect(run(lab, script)).toMatchObject({ output, findings: [] });
});

test.each([
  ["#pragma lab cons\nvoid f() {\nused()\nused()\n}", "3:7 Expected `;`"],
  ["#pragma lab cons\nvoid f() { y = 2; }", "2:12 `y` is not declared."],
  ["#pragma lab cons\nused() used()", "2:8 Expected `;`"],
  ["#pragma lab cons\nused", "2:1 To call `used`, add brackets"],
  ["#pragma lab pool\nMultiset a;\nMultiset b(a);", "3:10 Memstep does not support C++'s first value"],
  ["#pragma lab lookup-queue\nint remove() { return nil; }\nremove(7)", "3:1 `remove` takes 0 arguments"],
  ["int x = 1\nint y;", "1:10 Expected `;`"],
  ["x = 1;", "1:1 `x` is not declared."],
])("the conveniences go no further: %j", (source, error) => {
  expect(outcomeOf(source).error).toContain(error);
});

test.each([
  ["requeue(0, 1);", "multiqueue"],
  ["l = cons(1, nil)\nprintl(l)", "cons"],
  ["print(cons(1, -1));", "cons"],
  ["display();", "NAME"],
])("a script without its lab is told so: %j", (source, lab) => {
  expect(outcomeOf(source).error).toContain(`\`#pragma lab ${lab}\``);
});

test("the statements directly in `main` are marked as top-level ones are, and no others", () => {
  const { statementSteps } = record(
    "int f() { int a = 1; return a; }\nint main() { f(); if (1) { f(); f(); } return 0; }",
  );
  expect(statementSteps).toHaveLength(3);
});
