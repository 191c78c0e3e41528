import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compact } from "../../src/build/compactHeaders.ts";
import { tokenize } from "../../src/core/language/preprocess/tokenize.ts";

const FOLDER = new URL("../../src/core/cpp/library/headers/", import.meta.url);

const meaningOf = (header) => [
  header.match(/^\/\/ Declares:.*/gm),
  tokenize(header, 0, true).map(({ text, line }) => `${line} ${text}`),
];

test.each(readdirSync(FOLDER))("compacting %s keeps its tokens, their lines and its names", (name) => {
  const header = readFileSync(new URL(name, FOLDER), "utf8");
  expect(meaningOf(compact(header))).toEqual(meaningOf(header));
});

test("spaces go from around punctuation, but not from where they mean something", () => {
  expect(compact(`#define ONE (1)\n  int a = b - -c, d = f("x, y", ' ');`)).toBe(
    `#define ONE (1)\nint a=b- -c,d=f("x, y",' ');`,
  );
});
