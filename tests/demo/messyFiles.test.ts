import { expect, test } from "vitest";
import { decodeFile, record } from "../../src/core/index.ts";
import { outcomeOf } from "./outcome.ts";

const CLEAN = `#pragma lab multiqueue queues=2 names="free,ready"
/// Déjà vu
for (int i = 3 - 1; i > 0; i--) requeue(0, 1);
display(1)
print("café – “ok”", 'x', -1)
front(1 + 1)
`;
const clean = outcomeOf(CLEAN);

const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = { "–": "\x96", "“": "\x93", "”": "\x94" };

test("the clean file prints and then faults, so that lines are compared too", () => {
  expect(clean).toMatchObject({ output: "0 1\ncafé – “ok” 120 -1\n", findings: [{ line: 6 }] });
});

test.each([
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["UTF-16LE", utf16(`\ufeff${CLEAN}`)],
  ["UTF-16LE without its mark", utf16(CLEAN)],
  ["UTF-16BE", utf16(`\ufeff${CLEAN}`).swap16()],
  ["UTF-16BE without its mark", utf16(CLEAN).swap16()],
  ["UTF-16 with CRLF", utf16(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`)],
  [
    "Windows-1252",
    Buffer.from(
      CLEAN.replace(/[–“”]/g, (mark) => WINDOWS_1252[mark]),
      "latin1",
    ),
  ],
])("a file saved as %s has the clean file's text", (_, bytes) => {
  expect(decodeFile(bytes)).toBe(CLEAN);
});

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["a slide's soft line breaks", CLEAN.replaceAll("\n", "\v")],
  ["DOS's end-of-file mark", `${CLEAN}\x1a`],
  ["no-break spaces", CLEAN.replace(/"[^"]*"| /g, (text) => (text === " " ? "\u00a0" : text))],
  ["zero-width spaces", `\u200b${CLEAN.replace("multiqueue", "multiqueue\u200b")}`],
  ["curly double quotes", CLEAN.replace(/"([^"]*)"/g, "“$1”")],
  ["curly single quotes", CLEAN.replace("'x'", "‘x’")],
  ["dashes for minus", CLEAN.replace("3 - 1", "3 – 1").replace("-1", "−1")],
  ["a dash for `--`", CLEAN.replace("i--", "i—")],
  ["a lab and settings in capitals", CLEAN.replace("multiqueue queues", "MultiQueue QUEUES")],
  ["spaces around a setting's `=`", CLEAN.replace("queues=2", "queues = 2,")],
  ["a comment after the settings", CLEAN.replace("\n", " // queues=9\n")],
])("a file with %s gives the clean file's result", (_, source) => {
  expect(outcomeOf(source)).toEqual(clean);
});

test.each([
  ["a Markdown fence", "```c\n", "```\n"],
  ["a fence of tildes", "~~~\n", "~~~"],
  ["a fence that is never closed", "```\n", ""],
  ["a fence with prose around it", "Here's mine:\n\n```c\n", "```\nWhat's wrong?"],
  ["blank lines above", "\n \n\t\n", ""],
  ["comments above", "// Week 3\n/* not\n#pragma lab cons\n*/\n", ""],
])("a file with %s gives the clean result, at its own lines", (_, before, after) => {
  const shift = before.split("\n").length - 1;
  const findings = clean.findings.map((finding) => ({ ...finding, line: finding.line + shift }));
  expect(outcomeOf(before + CLEAN + after)).toEqual({ ...clean, findings });
});

test("a dash stands for the `-` of `->`", () => {
  expect(outcomeOf("struct { int v; } n = {4}, *p = &n; print(p–>v, p→v);").output).toBe("4 4\n");
});

test("a `#pragma` line may be continued", () => {
  expect(record("#pragma lab cons \\\n  words=4").settings).toEqual({ words: 4 });
});

test("input with CRLF reads as it does with LF", () => {
  expect(outcomeOf("print(getchar()); print(getchar());", { input: "a\r\n" }).output).toBe("97\n10\n");
});

test.each([
  ["```c\nprint(1);\n```\nIt prints:\n```\n1\n```", "3:1 A backtick has no meaning in C. A Markdown fence"],
  ["1 int x;\n2 print(x);", "1:3 This line starts with a number"],
  ["if (1 &lt; 2) print(1);", "This line holds HTML's `&lt;`"],
  ["print(1)；", "1:9 The character `；` (U+FF1B)"],
  ["print(1);\0", "1:10 The character U+0000"],
  ["pragma lab cons", "1:1 A directive needs a `#`"],
])("where the meaning is not certain, the message names the cause: %j", (source, error) => {
  expect(outcomeOf(source).error).toContain(error);
});
