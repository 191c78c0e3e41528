import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIBRARY_FUNCTIONS } from "../../src/core/language/library/functions.ts";
import { outcomeOf } from "../demo/outcome.ts";

const page = readFileSync(new URL("../../docs/language.md", import.meta.url), "utf8");
const section = page.slice(page.indexOf("## Library"), page.indexOf("## Not supported"));
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

test("the docs list exactly the library's functions", () => {
  const listed = [...section.matchAll(/^\|(.*)\|(.*)\|$/gm)].flatMap(([, group, names]) =>
    codeIn(names).flatMap((name) => (group.includes("a final `f`") ? [name, `${name}f`, `${name}l`] : name)),
  );
  const provided = LIBRARY_FUNCTIONS.map(({ name }) => name).filter((name) => !name.startsWith("__"));
  expect(listed.toSorted()).toEqual(provided.toSorted());
});

test("each header in the docs can be included", () => {
  const headers = codeIn(section).filter((code) => code.endsWith(".h"));
  expect(outcomeOf(headers.map((name) => `#include <${name}>\n`).join(""))).toMatchObject({ findings: [] });
});
