import { expect, test } from "vitest";
import { outcomeOf } from "../demo/outcome.ts";

/** The body starts on line 2. */
const inMain = (body) => `int main(void) {\n${body}\n}`;

test.each([
  [inMain("int x = 1\nreturn x;"), "2:10 Expected `;` after `1`."],
  [inMain("int x = (1 + 2;"), "2:15 Expected `)`, but found `;`."],
  [inMain("if (1); puts(0);\nelse puts(0);"), "3:1 This `else` has no `if`."],
  [inMain('puts("open);'), "2:6 This string has no closing quote"],
  [inMain("/* open"), "2:1 This comment is never closed"],
  [inMain("int x = 09;"), "2:9 `09` is not a number. A leading 0 means octal"],
  [inMain("goto out;"), "2:6 There is no label `out`"],
  [inMain("int x;\nint x;"), "3:5 `x` is already declared in this scope, on line 2."],
  [inMain("struct n { int v; } *p;\np.v = 1;"), "3:3 `p` is a `struct n *`. Write `p->v`."],
  [inMain("int x = INT_MAX;"), "2:9 `INT_MAX` needs `#include <limits.h>`."],
  ["\nint main(void) {", "2:16 This `{` is never closed."],
  ["int x;\n}", "2:1 This `}` has no `{`"],
  ["\n#ifdef X", "2:2 This `#ifdef` has no `#endif`."],
  ["#define BAD(x) (x +)\n\nint y = BAD(1);", "3:9 Expected a value"],
  ["struct node {\n  node *next;\n};", "2:3 `node` is not a type. A struct's tag needs `struct`"],
])("a mistake is reported at its place: %j", (source, error) => {
  expect(outcomeOf(source).error).toContain(error);
});

test.each([
  [inMain("int count = 0;\ncuont++;"), "3:1", "count"],
  [inMain('prinft("a");'), "2:1", "printf"],
  [inMain("int *p = null;"), "2:10", "NULL"],
  [inMain("retrun 0;"), "2:1", "return"],
  [inMain("struct { int next; } n;\nn.nxt = 1;"), "3:3", "next"],
  ["typedef int Node;\nnode first;", "2:1", "Node"],
  ["#inculde <stdio.h>", "1:2", "include"],
  ["#include <studio.h>", "1:10", "stdio.h"],
  ["#pragma lab multiqueue\nreqeue(0, 1)", "2:1", "requeue"],
  ["#pragma lab con", "1:13", "cons"],
  ["#pragma lab cons word=4", "1:18", "words"],
  ["#pragma cons", "1:1", "#pragma lab cons"],
  ["#pragma pool take=gett give=put\nint *get() {}\nvoid put(int *p) {}", "1:19", "get"],
])("an unknown name comes with the nearest known one: %j", (source, place, nearest) => {
  expect(outcomeOf(source).error).toMatch(new RegExp(`^${place} .* Did you mean \`${nearest}\`\\?$`));
});

test.each([
  ["lab cons words=0", "1:24 `words` must be a whole number from 2 to 262,144, not `0`."],
  ["lab cons words=262146", "1:24 `words` must be a whole number from 2 to 262,144"],
  ["lab cons words=7", "1:24 `words` must be even, not 7."],
  ["lab cons words=many", "1:24 `words` must be a whole number"],
  ["lab cons words=4 WORDS=6", "1:26 `words` is set twice."],
  ["lab multiqueue elements=65537", "1:33 `elements` must be a whole number"],
  ["lab deque chunk=0", "1:25 `chunk` must be a whole number from 1"],
  ["lab lookup-queue block=3", "1:32 `block` must be a whole number from 4"],
  ["lab", "1:1 `#pragma lab` needs a name. The labs are multiqueue, cons"],
  ["lab cons\n#pragma lab pool", "2:1 A file can have only one `#pragma lab`."],
  ["steps 10000001", "1:15 `#pragma steps` must be a whole number from 1 to 10,000,000"],
  ["pool give=put", "1:1 `#pragma pool` needs `take=FUNCTION`"],
])("a bad setting is refused with what it may be: %j", (pragma, error) => {
  expect(outcomeOf(`#pragma ${pragma}`).error).toContain(error);
});

test.each([
  ["#include <fcntl.h>", "folders and file descriptors"],
  ["#include <pthread.h>", "threads"],
  ["pthread_t thread;", "threads"],
  ["int a<:2:>;", "digraphs"],
  ['char *s = L"a";', "wide characters"],
])("what is not supported is named at its line: %j", (line, what) => {
  const { error } = outcomeOf(`int first;\n${line}\nint last;`);
  expect(error).toMatch(/^2:/);
  expect(error).toContain(`Memstep does not support ${what}`);
});

test.each([
  ["#include <iostream>", "C++"],
  ["using namespace std;", "C++"],
  ["std::cout << 1;", "C++"],
  ["class Stack { public: int top; };", "C++ classes"],
  ["template <typename T> struct Box {};", "C++ classes"],
  ["struct Node { int v; Node(int w) : v(w) {} };", "C++ classes"],
  ["struct Node { ~Node() {} };", "C++ classes"],
  ["struct Node { void show(); };", "C++ classes"],
  ["struct Leaf : Node {};", "C++ classes"],
  ["vector<int> values;", "C++ templates"],
  ["int *p = static_cast<int *>(0);", "C++ templates"],
  ["string name;", "C++ strings"],
  ["void swap(int &a, int &b);", "C++ references"],
  ["void show(int depth = 0);", "C++'s default arguments"],
  ["for (int value : values) {}", "C++'s `for`"],
  ["try { } catch (...) { }", "C++ exceptions"],
  ["int *p = new int;", "C++'s `new` and `delete`"],
  ["int *p; delete[] p;", "C++'s `new` and `delete`"],
])("a lab's script is C, and C++ in it is named at its line: %j", (line, what) => {
  const { error } = outcomeOf(`#pragma lab deque\n${line}\nint last;`);
  expect(error).toMatch(/^2:.* in a lab's script/);
  expect(error).toContain(`Memstep does not support ${what}`);
});

test("a program that needs C++ hears of its mistake in C++", () => {
  const { error } = outcomeOf("void clear(int &n) { n = 0; }\nint main() { clear(1); }");
  expect(error).toMatch(/^2:.*`clear` needs an `int &`/);
});

test("C++'s words are ordinary names in C", () => {
  const source =
    "int new = 1, delete = 2, class = 3, try = 4, string = 5; print(new + delete + class + try + string);";
  expect(outcomeOf(source).output).toBe("15\n");
});
