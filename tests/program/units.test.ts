import { expect, test } from "vitest";
import { Inspector, record, reportOf, SourceError } from "../../src/core/index.ts";

/** Runs files that are given as `{ name: text }`. An error comes back as `file:line message`. */
function run(texts, options) {
  const [{ name, text }, ...files] = Object.entries(texts).map(([name, text]) => ({ name, text }));
  try {
    return reportOf(record(text, { name, files, ...options }));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return `${error.file}:${error.line} ${error.message}`;
  }
}

const main = (body, before = "") => `${before}\nint main(int argc, char **argv) { ${body} }`;

test.each([
  [
    "a function that is defined twice",
    { "a.c": main("", "int f(void) { return 1; }"), "b.c": "\n\nint f(void) { return 2; }" },
    "b.c:3 `f` is defined twice: on line 1 of `a.c` and on line 3 of `b.c`.",
  ],
  [
    "a variable in a header",
    { "a.c": main("", '#include "x.h"'), "b.c": '#include "x.h"', "x.h": "\nint count;" },
    "x.h:2 `count` is defined twice: line 2 of `x.h` is included by both `a.c` and `b.c`.",
  ],
  [
    "a function with no body",
    { "a.c": main("f();", '#include "x.h"'), "x.h": "void f(void);" },
    "a.c:2 `f` is declared on line 1 of `x.h`, but it has no body",
  ],
  [
    "another file's static function",
    { "a.c": main("f();", "void f(void);"), "b.c": "static void f(void) {}" },
    "The one in `b.c` is `static`",
  ],
  [
    "a variable that is only extern",
    { "a.c": main("return n;", '#include "x.h"'), "b.c": "", "x.h": "extern int n;" },
    "a.c:2 `n` is declared on line 1 of `x.h`, but no source defines it.",
  ],
  [
    "a prototype that differs",
    { "a.c": main("f(1);", "int f(int);"), "b.c": "int f(double x) { return x; }" },
    "a.c:1 `f` is `int (int)` on line 1 of `a.c`, but `int (double)` on line 1 of `b.c`.",
  ],
  [
    "an array that is declared as a pointer",
    { "a.c": main("return *a;", "extern int *a;"), "b.c": "int a[2];" },
    "b.c:1 `a` is `int[2]` on line 1 of `b.c`, but `int *` on line 1 of `a.c`.",
  ],
  [
    "a member of an opaque struct",
    { "b.c": "struct s { int n; };", "a.c": main("struct s *p = 0; return p->n;") },
    "a.c:2 `struct s` is not defined at this point",
  ],
  [
    "a missing header",
    { "a.c": '#include "lsit.h"', "list.h": "" },
    "a.c:1 The program has no file `lsit.h`. Did you mean `list.h`?",
  ],
  [
    "two headers that fit",
    { "a.c": '#include "x.h"', "p/x.h": "", "q/x.h": "" },
    "`x.h` could be `p/x.h` or `q/x.h`.",
  ],
  [
    "a header that includes itself",
    { "a.c": '#include "x.h"', "x.h": '#include "x.h"' },
    "x.h:1 `x.h` includes itself without end.",
  ],
  ["an error in a header", { "a.c": '#include "x.h"', "x.h": "\nint n\nint m;" }, "x.h:2 Expected `;`"],
  ["several mains", { "a.c": main(""), "b.c": main("") }, "2 files have a `main`: `a.c`, `b.c`."],
])("%s is refused, with its places", (_, texts, message) => {
  expect(run(texts)).toContain(message);
});

test.each([
  ["beside the includer", "x.h", { "src/x.h": "1", "x.h": "2" }],
  ["by the end of its path", "p/x.h", { "include/p/x.h": "1", "q/x.h": "2" }],
  ["in another case, with backslashes", "..\\Inc\\X.H", { "inc/x.h": "1" }],
])("a header is found %s", (_, written, headers) => {
  expect(run({ "src/a.c": main(`return\n#include "${written}"\n;`), ...headers }).exitCode).toBe(1);
});

test("the chosen main runs, whatever is wrong with the others", () => {
  const texts = {
    "a.c": main("oops oops", "#include <no.h>"),
    "b.c": main("return f();"),
    "f.c": "int f(void) { return 258; }",
  };
  expect(run(texts, { main: "b.c" }).exitCode).toBe(2);
});

test("a finding names its file, and those of the other lines that it speaks of", () => {
  const texts = {
    "a.c": main("int *p = malloc(4); drop(p); return *p;", "void drop(int *);"),
    "lib/b.c": "\n\nvoid drop(int *p) { free(p); }",
  };
  expect(run(texts).findings).toMatchObject([
    {
      file: "a.c",
      line: 2,
      message: expect.stringContaining("freed on line 3 of `lib/b.c`"),
      related: [{ file: "b.c", line: 3 }, { line: 2 }],
    },
  ]);
});

test("an inspector tells which file is running", () => {
  const recording = record("int f(void);\nint main(void) { return f(); }", {
    files: [{ name: "f.c", text: "\n\n\nint f(void) { return 1; }" }],
  });
  const inspector = new Inspector(recording).seek(2);
  expect([recording.files[inspector.fileIndex()].name, inspector.line()]).toEqual(["f.c", 4]);
});

test("#pragma args sets argv, whose words can be changed", () => {
  const source = main(
    '*argv[1] = 79; for (int i = 1; argv[i]; i++) printf("%d %s|", argc, argv[i]);',
    '#pragma args one "two words" ""',
  );
  expect(run({ "a.c": source }).output).toBe("4 One|4 two words|4 |");
});

test("stdout is the output without stderr", () => {
  const source = main('puts("a"); fputs("b", stderr); perror("c"); puts("d");');
  expect(run({ "a.c": source })).toMatchObject({ output: "a\nbc: Success\nd\n", stdout: "a\nd\n" });
});

test.each([
  [
    'FILE *f = fopen("Marks.txt", "r"); fgetc(f);',
    "null-dereference",
    "no file `Marks.txt`. It does have `marks.txt`",
  ],
  ['FILE *f = fopen("none", "r"); assert(f);', "precondition", "no file `none`"],
  [
    'FILE *f = fopen("marks.txt", "r"); fclose(f); fgetc(f);',
    "use-after-free",
    "`marks.txt`, which was closed",
  ],
  ['FILE *f = fopen("marks.txt", "r"); fclose(f); fclose(f);', "double-free", "closes `marks.txt`"],
  [
    'FILE *f = fopen("marks.txt", "r"); int n; while (!feof(f)) fscanf(f, "%d", &n);',
    "step-limit",
    "stuck on `x`",
  ],
  ['FILE *f = fopen("big", "w"); for (;;) fprintf(f, "%100000d", 1);', "memory-limit", "16 MiB"],
  ['char s[2]; fread(s, 1, 9, fopen("marks.txt", "r"));', "out-of-bounds", "past the end of `s`"],
  ["jmp_buf b = {0}; longjmp(b, 1);", "precondition", "has not filled"],
  ["*on_stack() = 1;", "use-after-free", "whose life ended"],
  ["mark(); longjmp(kept, 1);", "use-after-free", "`mark`, which has returned"],
])("%s gives %s", (body, kind, words) => {
  const before =
    "#pragma steps 5000\njmp_buf kept; void mark(void) { setjmp(kept); } int *on_stack(void) { return alloca(4); }";
  expect(run({ "a.c": main(body, before), "marks.txt": "1 2 x\n" }).findings).toMatchObject([
    { kind, message: expect.stringContaining(words) },
  ]);
});

test("a run changes none of the files that it was given", () => {
  const files = [{ name: "n.txt", text: "1" }];
  const source = main(
    'FILE *f = fopen("n.txt", "r+"); int c = fgetc(f); rewind(f); fputc(c + 1, f); fclose(f); return c;',
  );
  expect([1, 2].map(() => record(source, { files }).exitCode)).toEqual([49, 49]);
});

test("windows.h gives Sleep and nothing more", () => {
  const calling = (call) => run({ "a.c": main(`${call} puts("awake");`, "#include <windows.h>") });
  expect(calling("Sleep(500);")).toMatchObject({ output: "awake\n", findings: [] });
  expect(calling("Beep(440, 500);")).toContain("`Beep` is not declared");
});
