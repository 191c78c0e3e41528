import { expect, test } from "vitest";
import { withRetriableImports } from "../../src/build/retriable.ts";

const rewritten = (code) => withRetriableImports(code, new Map([["./late.js", "the editor"]]));
const CALL = 'memstepImport("./late.js","the editor")';

test.each([
  ["import(`./late.js`).then(f)", `${CALL}.then(f)`],
  ['import"./late.js";', `await ${CALL};`],
  ['import{a as b,c}from"./late.js";', `const {a:b}=await ${CALL},{c:c}=await ${CALL};`],
  ['import d,*as all from"./late.js";', `const {default:d}=await ${CALL},all=await ${CALL};`],
  ['f("é→");import("./late.js")', `f("é→");${CALL}`],
])("%s goes through the loader", (code, expected) => {
  expect(rewritten(code)).toBe(expected);
});

test("imports of the first chunk, computed imports and strings stay as they are", () => {
  const code = `import{a}from"./index.js";import(a);f('import("./late.js")')`;
  expect(rewritten(code)).toBe(code);
});

test("a re-export, which could not be retried, fails the build", () => {
  expect(() => rewritten('export{a}from"./late.js"')).toThrow("re-exports");
});
