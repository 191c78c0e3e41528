import { readFileSync } from "node:fs";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as core from "../../src/core/index.ts";

test("the example in the library's page prints what its comments say", () => {
  const page = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
  const [, example] = /```js\nimport .*\n([^]*?)```/.exec(page);
  const printed = [];
  runInNewContext(example, {
    ...core,
    console: { log: (...values) => printed.push(format(...values).trim()) },
  });
  expect(printed).toEqual(Array.from(example.matchAll(/\/\/ (.*)/g), ([, comment]) => comment));
});
