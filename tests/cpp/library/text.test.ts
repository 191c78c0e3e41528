import { expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../../../src/core/index.ts";
import { outcomeOf } from "../../demo/outcome.ts";
import { cppProgramsIn } from "../samples.ts";

/** The body starts on line 3. */
function programOf(body) {
  return `#include <bits/stdc++.h>\nusing namespace std; int main() {\n${body}\n}\n#pragma steps 2000\n`;
}

const run = (body, input) => outcomeOf(programOf(body), { name: "main.cpp", input });

test.each(cppProgramsIn("tests/cpp/library"))(
  "$name prints what g++'s build prints",
  ({ demo, input, output }) => {
    const report = reportOf(record(demo.source, { ...recordOptionsOf(demo), input }));
    expect(report).toMatchObject({ stdout: output, findings: [], exitCode: 0 });
  },
);

test.each([
  ['string s = "abc";\ns[5] = 0;', "out-of-bounds", "index 5, but the string has only 3 characters"],
  ["string s;\ncout << s[s.size() - 1];", "out-of-bounds", "a negative index"],
  ["string s;\ns.pop_back();", "precondition", "the string is empty"],
  ["string s;\ncout << s.front();", "precondition", "the string is empty"],
  ['string_view s = "ab";\ncout << s[2];', "out-of-bounds", "index 2"],
  ["const char *p = 0;\nstring s = p;", "null-dereference", "from a null pointer"],
  ["char *p = 0;\ncout << p;", "null-dereference", "prints nothing from here on"],
  ['string *s = (string *)malloc(sizeof(string));\n*s = "x";', "uninitialised-read", "never constructed"],
  ["string s(20, 'x'); const char *p = s.c_str(); s += s;\ncout << *p;", "use-after-free", "string"],
  ["string_view view = string(20, 'x');\ncout << view;", "use-after-free", "string"],
  ['char word[3]; istringstream in("long");\nin >> word;', "out-of-bounds", "word"],
  ['string s = "ab";\ns.at(2);', "precondition", "out_of_range"],
])("%j is a finding at its second line", (body, kind, words) => {
  expect(run(body).findings).toMatchObject([{ kind, line: 4, message: expect.stringContaining(words) }]);
});

test.each([
  [
    "has failed",
    "int n = 1;\nwhile (n != 9) cin >> n;",
    "1 abc 9\n",
    "failed since line 4, where `abc 9` is not a number",
  ],
  [
    "is cleared but not skipped",
    "int n;\nwhile (!(cin >> n)) cin.clear();",
    "abc\n",
    "`abc` is not a number",
  ],
  ["has ended", "char c = 0;\nwhile (c != 'q') cin >> c;", "ab\n", "the input ended"],
  [
    "never opened",
    'ifstream in("no.txt"); int n;\nwhile (!in.eof()) in >> n;',
    "",
    "`no.txt` could not be opened",
  ],
])("an endless loop is put down to a stream that %s", (_, body, input, words) => {
  const [finding] = run(body, input).findings;
  expect(finding).toMatchObject({ kind: "step-limit", message: expect.stringContaining(words) });
  expect(finding.related[0].line).toBe(4);
});

test("a line that is empty because of an earlier `>>` explains the fault that follows", () => {
  const [finding] = run(
    "int n; string s; cin >> n;\ngetline(cin, s);\ncout << s.back();",
    "3\nAda\n",
  ).findings;
  expect(finding.message).toContain("finds only the newline that `>>` left on line 3");
});

test("`cin` waits for a line only when it needs one", () => {
  const source = programOf(`int n; string s;
cout << "n? "; cin >> n; cin.ignore(100, '\\n');
cout << "s? "; getline(cin, s); cout << n << s;`);
  const typing = (input) => {
    const recording = record(source, { name: "main.cpp", input, awaitsInput: true });
    return [recording.ending, reportOf(recording).stdout];
  };
  expect(typing("")).toEqual(["awaiting-input", "n? "]);
  expect(typing("4\n")).toEqual(["awaiting-input", "n? s? "]);
  expect(typing("4\na b\n")).toEqual(["finished", "n? s? 4a b"]);
});

test("`cerr` and `clog` write to the error stream", () => {
  expect(run("cout << 1; cerr << 2; clog << 3;")).toMatchObject({ stdout: "1", output: "123" });
});

test("a number cannot be added to a string", () => {
  expect(run('string s = "a";\ns = s + 1;').error).toMatch(/^4:/);
});

test("a string too long for memory ends at the limit", () => {
  expect(run("string s(1L << 40, 'x');").findings[0].kind).toBe("memory-limit");
});
