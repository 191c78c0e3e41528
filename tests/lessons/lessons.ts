import { readdirSync, readFileSync } from "node:fs";

const root = new URL("../../src/lessons/", import.meta.url);

/** Every lesson, as `cons/1-lists-are-integers`. */
export const LESSONS = readdirSync(root).flatMap((lab) =>
  lab.includes(".")
    ? []
    : readdirSync(new URL(`${lab}/`, root)).map((file) => `${lab}/${file.replace(/\.c(pp)?$/, "")}`),
);

export function lessonText(name) {
  return readFileSync(new URL(`${name}.${name.startsWith("cpp/") ? "cpp" : "c"}`, root), "utf8");
}
