import { readdirSync, readFileSync } from "node:fs";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** The text of each C++ program that must draw well, by its name. */
export const CPP_PROGRAMS = Object.fromEntries([
  ...readdirSync(new URL("cpp/", import.meta.url)).map((name) => [name, textOf(`cpp/${name}`)]),
  ...["multiqueue.cpp", "chunked-deque.cpp", "handle.cpp"].map((name) => [
    name,
    textOf(`../cpp/programs/${name}`),
  ]),
]);
