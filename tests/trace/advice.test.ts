import { describe, expect, test } from "vitest";
import { causeIn, findingsIn, recordingOf } from "./marked.ts";

const STD = "using namespace std;";
const messagesOf = (text, options = {}) => findingsIn(text, options).map(({ message }) => message);

describe("a leak at the end of a variable", () => {
  test.each([
    [
      "void f(void) { struct { int n, *items; } s; s.items = malloc(4); } f();",
      "`s.items`, the last pointer",
    ],
    ["{ struct { char *a, *b; } t[2]; t[1].a = t[1].b = malloc(4); t[1].a = 0; }", "`t[…].b`, the last"],
    ["int main(void) { struct { int *p; } s = { malloc(4) }; }", "what `s.p` holds"],
    ["void f(void) { int *p = malloc(4); } f();", "`p`, the last pointer"],
    [`${STD} void f() { pair<int, int *> two(1, new int); } int main() { f(); }`, "`two.second`, the last"],
  ])("%s names the pointer", (text, words) => {
    expect(messagesOf(text)).toEqual([expect.stringContaining(words)]);
    expect(messagesOf(text)[0]).not.toContain("destructor");
  });

  test.each([
    ["class Bag { int *v = new int[4]; }; int main() { Bag b; }", "destructor to `delete[]` what `b.v`"],
    [
      "template <class T> struct Box { T *p; Box() : p(new T) {} }; struct Shelf { string s; Box<int> box; }; void f() { Shelf x; } int main() { f(); }",
      "`Box<int>` owns that memory, give it a destructor to `delete` what `x.box.p`",
    ],
    [
      "struct Two { int *a = new int, *b = new int; ~Two() { delete a; } }; int main() { { Two t; } }",
      "its destructor should `delete` what `t.b`",
    ],
  ])("%s is told of the destructor", (text, words) => {
    expect(messagesOf(`${STD} ${text}`)).toEqual([expect.stringContaining(words)]);
  });
});

describe("a missing argument", () => {
  const main = (body) => `int main(int argc, char **argv) { | ${body} | }`;

  test.each([
    [main("return atoi(argv[2]);"), "no arguments, so `argc` is 1 and there is no `argv[2]`"],
    [main('char *name = argv[1]; | fopen(name, "r");'), "`argv[1]` is NULL"],
    [`#pragma args 5 | int first(char *s) { return *s; } | ${main("first(argv[2]);")}`, "only 1 argument,"],
    [main("std::string name = argv[1];"), "`argv[1]` is NULL"],
    [main("std::cout << argv[1];"), "`argv[1]` is NULL"],
  ])("%s is told of the pragma", (text, words) => {
    const [message] = messagesOf(text);
    expect(message).toContain(words);
    expect(message).toContain("`#pragma args");
  });

  test.each(["char **p = 0; | *p = argv[1];", "puts(argv[-1]);", "char *s = 0; | if (!argv[1]) puts(s);"])(
    "%s is not",
    (body) => expect(messagesOf(main(body))).toEqual([expect.not.stringContaining("#pragma")]),
  );
});

describe("a file that is elsewhere", () => {
  const files = [{ name: "x.txt", text: "7\n" }];

  test.each([
    ...["../x.txt", "data/x.txt", ".\\x.txt", "C:\\Users\\me\\x.txt", "D:X.TXT"].map(
      (path) => `fgetc(fopen(${JSON.stringify(path)}, "r"));`,
    ),
    'int main() { std::ifstream in("../x.txt"); int n; while (!in.eof()) in >> n; }',
  ])("%s is told where it is", (text) => {
    expect(messagesOf(text, { files })[0]).toMatch(/It does have `x.txt`.* open it as `"x.txt"`/);
  });

  test("one that is nowhere is to be added", () => {
    expect(messagesOf('fgetc(fopen("../marks.csv", "r"));', { files })[0]).toContain("Add the file");
  });
});

describe("repeats", () => {
  test.each([
    ["int main(void) { int k, v[9]; | v[k] = 1; | v[k + 1] = 2; | k++; }", "line 4 and line 5."],
    ["int *p = malloc(4), n; | n = *p; | n += *p; free(p);", "line 4."],
  ])("%s gives one warning", (text, words) => {
    expect(messagesOf(text)).toEqual([expect.stringContaining(`The same happens on ${words}`)]);
  });

  test("two unset variables of one name give two", () => {
    expect(
      messagesOf("int f(void) { int k; return k; } | int g(void) { int k; return k; } | f(); g();"),
    ).toHaveLength(2);
  });

  test.each([
    "for (int i = 0; i < 3; i++) malloc(4);",
    "void f(void) { char *s = malloc(4); } f(); f(); f();",
  ])("%s counts its leaks", (text) => {
    const counts = messagesOf(text).map((message) => /happened (\d) times/.exec(message)?.[1]);
    expect(counts).toEqual([undefined, "2", "3"]);
  });

  test("leaks at one step stay alike, to be shown as one", () => {
    const messages = messagesOf("{ int *rows[3]; for (int i = 0; i < 3; i++) rows[i] = malloc(4); }");
    expect([messages.length, new Set(messages).size]).toEqual([3, 1]);
  });
});

describe("a parameter that is set in place of what it points to", () => {
  test.each([
    "void start(int **first, int **last) { *first = malloc(4); | last = first; //< | } void add(int **last) { **last = 1; } | int *a = 0, *z = 0; start(&a, &z); add(&z);",
    'char *word = "hi"; void pick(char **out) { if (!out) return; | out = &word; //< | } | char *s = 0; pick(&s); | char *t = s; puts(t);',
  ])("%s is told to assign through it", (text) => {
    const [{ message, related }] = findingsIn(text);
    expect(message).toMatch(/only its own copy .* assign to `\*(last|out)`/);
    expect(related[0].line).toBe(causeIn(text));
  });

  test.each([
    "int *other; void pick(int **p) { if (!*p) p = &other; } | int *a = 0; pick(&a); *a = 1;",
    "void skip(int **p) { p++; } | int *a[2] = {0}; skip(a); *a[0] = 1;",
  ])("%s is not", (text) => expect(messagesOf(text)).toEqual([expect.not.stringContaining("own copy")]));
});

describe("fflush(stdin)", () => {
  const remarksOf = (text) => recordingOf(text, { input: "4\ny\n" }).remarks.map((remark) => remark.text);

  test.each([
    'int n; scanf("%d", &n); fflush(stdin); getchar();',
    "char s[9]; getchar(); fflush(stdin); fgets(s, 9, stdin);",
    "int main() { int n; std::string s; std::cin >> n; fflush(stdin); getline(std::cin, s); }",
  ])("%s is told that it does nothing", (text) => {
    expect(remarksOf(text)).toEqual([expect.stringContaining("does nothing here, as on Linux")]);
  });

  test.each([
    'int n; char c; scanf("%d", &n); fflush(stdin); scanf(" %c", &c); getchar();',
    'int n; scanf("%d", &n); fflush(stdout); getchar();',
  ])("%s is not", (text) => expect(remarksOf(text)).toEqual([]));
});

describe.each([
  ["C", ""],
  ["C++", STD],
])("the warnings of %s", (_, opening) => {
  const messagesFor = (body) =>
    messagesOf(
      `${opening} int size_of(int a[8]) { return sizeof a / sizeof a[0]; } | int main() { ${body} }`,
    );

  test.each([
    ["int n = INT_MIN; n = -n;", "-(-2147483648) is 2147483648"],
    ["long n = -LONG_MIN;", "does not fit in `long`"],
    ["int n = INT_MIN; n = abs(n);", "`abs(n)` overflows"],
    ["long n = 1; n += 2 * (100000 * 100000L / 100000) + 100000 * 100000;", "`100000 * 100000` overflows"],
    ["long bit = 1 << 40;", "shifts by 40"],
    ["int i = 0, j = i++ + i++;", "changes `i` twice"],
    ["int i = 0; if ((i = 1) < --i) return 1;", "changes `i` twice"],
    ["int b[8]; size_of(b);", "the size of a pointer"],
    ['char s[9] = "abcdef"; strncpy(s, s + 1, 4);', "memmove"],
    [
      'struct { char a[2], b[9]; } r; FILE *f = tmpfile(); fputs("abc", f); rewind(f); fread(r.a, 1, 3, f);',
      "overwrites `b`",
    ],
  ])("%s gives one", (body, words) => expect(messagesFor(body)).toEqual([expect.stringContaining(words)]));

  test.each([
    "int n = 0; n = -n; n = -INT_MAX - 1; unsigned u = 1u << 31; u = -u; n = abs(n + 1);",
    "int n = 0 ? 1 << 40 : sizeof(INT_MAX + 1); if (n < 0) n = INT_MAX * 2;",
    "int i = 0, a[8]; a[0] = i++ && i++; a[1] = (i++, i++) + sizeof a;",
    'char s[9] = "abcdef"; strncpy(s, s + 4, 4);',
  ])("%s gives none", (body) => expect(messagesFor(body)).toEqual([]));
});

test("what C++17 puts in order gives no warning", () => {
  expect(
    messagesOf("int main() { int i = 0, a[9]; i = i++; a[i++] = i++; std::cout << i++ << i++; }"),
  ).toEqual([]);
});

test.each([
  "auto x = Foo<int>{};",
  "f(Foo<std::string>, 1);",
  "auto x = Foo<3>{};",
  "std::vector<Foo<int>> v;",
])("%s is refused by the template's name", (body) => {
  expect(() => recordingOf(`${STD} void f(...); int main() { ${body} }`)).toThrow("`Foo` is not declared");
});
