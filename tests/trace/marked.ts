import { record, reportOf } from "../../src/core/index.ts";

/** Records a program whose lines are parted by ` | `. One that names `std` is C++. */
export function recordingOf(text, { steps = 4000, ...options } = {}) {
  const isCpp = /\bstd\b/.test(text);
  const opening = isCpp ? "#include <bits/stdc++.h>" : "#include <limits.h>";
  const source = [opening, ...text.split(" | "), `#pragma steps ${steps}`].join("\n");
  return record(source, { name: isCpp ? "demo.cpp" : "demo.c", ...options });
}

export function findingsIn(text, options = {}) {
  return reportOf(recordingOf(text, options)).findings;
}

/** The line that ends in `//<`. */
export function causeIn(text) {
  return text.split(" | ").findIndex((line) => line.endsWith("//<")) + 2;
}
