import fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { expect, test } from "vitest";
import {
  decodeLink,
  demoOf,
  encodeLink,
  LIMITS,
  LinkError,
  record,
  recordOptionsOf,
  reportOf,
} from "../../src/core/index.ts";
import { forAll } from "../labs/script.ts";
import { lessonText } from "../lessons/lessons.ts";
import { linkAround } from "./linkAround.ts";

const BASE = "https://example.org/memstep/";
const demo = { source: lessonText("c/6-lookup-queue-menu"), input: "1 7\né\n", inputEnds: true };
const view = { step: 12, mode: "embed", from: 3, to: 40 };
const link = encodeLink(BASE, demo, view);

const wrapped = (joint) => link.match(/.{1,72}/g).join(joint);
const packed = (json) => linkAround(deflateSync(strToU8(json)));

test("a link gives back any demo", () => {
  const text = fc.string({ unit: "binary" });
  forAll([fc.record({ source: text, input: text, inputEnds: fc.boolean() })], (any) => {
    expect(decodeLink(encodeLink(BASE, any)).demo).toEqual(any);
  });
});

test("the link of one `.cpp` file runs as C++, though its text is C too", () => {
  const source = `#include <stdio.h>\nint main() { printf("%zu", sizeof('a')); }`;
  const opened = decodeLink(encodeLink(BASE, { ...demoOf(source), name: "size.cpp" })).demo;
  expect(reportOf(record(opened.source, recordOptionsOf(opened))).output).toBe("1");
});

test("a link replaces its base's fragment, and ends on a letter or digit", () => {
  expect(encodeLink(`${BASE}#old`, demo)).toMatch(/^[^#]*#v=1&demo=[\w-]*[a-z\d]$/);
});

test.each([
  ["as it is", link],
  ["as a fragment alone", link.slice(BASE.length)],
  ["wrapped", wrapped("\r\n")],
  ["wrapped and indented", wrapped("\n   ")],
  ["wrapped and quoted", wrapped("\n> > ")],
  ["wrapped, with the breaks percent-encoded", wrapped("%0D%0A%20")],
  ["wrapped, with zero-width spaces percent-encoded", wrapped("%E2%80%8B")],
  ["percent-encoded", encodeURIComponent(link)],
  ["percent-encoded twice", encodeURIComponent(encodeURIComponent(link))],
  ["with HTML's `&amp;`", link.replaceAll("&", "&amp;")],
  ["with a full stop", `${link}.`],
  ["in brackets", `(${link}),`],
  ["in angle brackets", `<${link}>`],
  ["in Markdown's emphasis", `_${link}_`],
  ["with a tracker's field", `${link}&utm_source=mail`],
  ["with a tracker's query", `${link}?utm_source=mail`],
  ["with the sentence's next words", `${link} and tell me`],
])("a link opens %s", (_, mangled) => {
  expect(decodeLink(mangled)).toEqual({ demo, view });
});

test.each([BASE, `${BASE}#`, `${BASE}#help`, `${BASE}?v=3`, ""])("%j holds no demo", (address) => {
  expect(decodeLink(address)).toBeUndefined();
});

test("a link that is cut anywhere is refused as damaged", () => {
  for (let end = link.indexOf("v=") + 2; end < link.length; end++)
    expect(() => decodeLink(link.slice(0, end))).toThrow(/damaged/);
});

test("a link with any one character of its demo changed is refused as damaged", () => {
  for (let at = link.indexOf("demo=") + 5; at < link.length; at++) {
    const changed = link.slice(0, at) + (link[at] === "a" ? "b" : "a") + link.slice(at + 1);
    expect(() => decodeLink(changed)).toThrow(/damaged/);
  }
});

test.each([
  ["no deflate stream", linkAround(Uint8Array.of(255, 255, 255))],
  ["nothing", linkAround(new Uint8Array())],
  ["no JSON", packed("int x;")],
  ["null", packed("null")],
  ["a source that is no text", packed('{"source":1}')],
  ["an input that is no text", packed('{"source":"","input":[]}')],
  ["only an inherited source", packed('{"__proto__":{"source":""}}')],
])("a link that holds %s is refused, though its check is right", (_, bad) => {
  expect(() => decodeLink(bad)).toThrow(LinkError);
});

test("a view that makes no sense is dropped, and the demo still opens", () => {
  const odd = encodeLink(BASE, demo).replace("v=1", "v=1&step=-4&mode=constructor&to=x");
  expect(decodeLink(odd)).toEqual({ demo, view: {} });
});

test("a link from a newer version says so", () => {
  expect(() => decodeLink(link.replace("v=1", "v=3"))).toThrow(/newer Memstep/);
});

test("the largest demo fits in a link, and one character more does not", () => {
  const source = "\x01".repeat(LIMITS.sourceBytes);
  expect(decodeLink(encodeLink(BASE, { ...demoOf(source), input: source })).demo.source).toBe(source);
  expect(() => decodeLink(encodeLink(BASE, demoOf(`${source} `)))).toThrow(/more than the 256 KiB/);
});

test("an oversized link is refused before it is unpacked in full", () => {
  // The stream's end is cut off, so a decoder that read that far would call it damaged instead.
  const stream = deflateSync(new Uint8Array(32 * 2 ** 20).fill(32));
  expect(() => decodeLink(linkAround(stream.subarray(0, -64)))).toThrow(/more than the 256 KiB/);
});
