import fc from "fast-check";

// Writes programs that keep a stack in a pool of their own, in many styles, with one misuse planted or none.

/** How cells are stored and named. `c` is an expression that names a cell. */
const STORES = {
  array: {
    declare: "typedef struct Cell { int key; struct Cell *next; } Cell; typedef Cell *Name; Cell cells[N];",
    nil: "NULL",
    at: (i) => `&cells[${i}]`,
    key: (c) => `${c}->key`,
    next: (c) => `${c}->next`,
  },
  slab: {
    declare: "typedef struct Cell { struct Cell *next; long key; } Cell; typedef Cell *Name; Cell *cells;",
    setUp: "cells = malloc(N * sizeof *cells);",
    nil: "NULL",
    at: (i) => `(cells + ${i})`,
    key: (c) => `${c}->key`,
    next: (c) => `${c}->next`,
  },
  blocks: {
    declare: "typedef struct Cell { int key; struct Cell *next; } Cell; typedef Cell *Name;",
    nil: "NULL",
    at: () => "malloc(sizeof(Cell))",
    key: (c) => `${c}->key`,
    next: (c) => `${c}->next`,
  },
  structs: {
    declare: "typedef int Name; struct { int key, next; } cells[N];",
    nil: "-1",
    at: (i) => i,
    key: (c) => `cells[${c}].key`,
    next: (c) => `cells[${c}].next`,
  },
  fromOne: {
    declare: "typedef short Name; struct { short next, key; } cells[N + 1];",
    nil: "0",
    at: (i) => `${i} + 1`,
    key: (c) => `cells[${c}].key`,
    next: (c) => `cells[${c}].next`,
  },
  words: {
    declare: "typedef int Name; int words[3 * N];",
    nil: "-1",
    at: (i) => `3 * (${i})`,
    key: (c) => `words[${c}]`,
    next: (c) => `words[${c} + 2]`,
  },
  pairs: {
    declare: "typedef long Name; int words[2 * N];",
    nil: "-1",
    at: (i) => i,
    key: (c) => `words[2 * ${c}]`,
    next: (c) => `words[2 * ${c} + 1]`,
  },
  parallel: {
    declare: "typedef int Name; int keys[N], links[N];",
    nil: "-1",
    at: (i) => i,
    key: (c) => `keys[${c}]`,
    next: (c) => `links[${c}]`,
  },
};

export const MISUSES = {
  read: "use-after-free",
  write: "use-after-free",
  link: "use-after-free",
  reissued: "use-after-free",
  twice: "double-free",
  lost: "leak",
};

export const poolPrograms = fc.record({
  store: fc.constantFrom(...Object.keys(STORES)),
  isInline: fc.boolean(),
  head: fc.constantFrom("spare", "state.spare"),
  fill: fc.constantFrom("given", "threaded", "head first", "on demand"),
  /** The last cells go back as one chain, which is then taken from at once. */
  splices: fc.boolean(),
  walksSpares: fc.boolean(),
  /** True pushes and false pops. */
  moves: fc.array(fc.boolean(), { minLength: 2, maxLength: 12 }),
  misuse: fc.constantFrom(...Object.keys(MISUSES)),
});

/** The program's text, and the line of its misuse. */
export function programOf({ store, isInline, head, fill, splices, walksSpares, moves }, misuse) {
  const { declare, setUp = "", nil, at, key, next } = STORES[store];
  const takeFirst = (c) => `${c} = ${head}; ${head} = ${next(c)};`;
  const take = (c) =>
    fill === "on demand"
      ? `if (${head} != ${nil}) { ${takeFirst(c)} } else { ${c} = ${at("used")}; used++; }`
      : takeFirst(c);
  const give = (c) => `${next(c)} = ${head}; ${head} = ${c};`;
  const [taking, giving] = isInline ? [take, give] : [(c) => `${c} = take();`, (c) => `give(${c});`];
  const push = (value) => `${taking("c")} ${key("c")} = ${value} + sum; ${next("c")} = top; top = c;`;
  const unlink = `c = top; top = ${next("c")}; sum += ${key("c")};`;
  const pop = `${unlink} ${giving("c")}`;
  const planted = {
    none: [pop],
    read: [pop, `sum += ${key("c")}; //!`],
    write: [pop, `${key("c")} = sum; //!`],
    link: [`c = top; sum += ${key("c")}; ${giving("c")}`, `top = ${next("c")}; //!`, "return 0;"],
    reissued: [
      pop,
      "Name old = c;",
      ...Array.from({ length: 2 }, () => push(7)),
      `sum += ${key("old")}; //!`,
    ],
    twice: [pop, `${giving("c")} //!`, "return 0;"],
    lost: [unlink, `c = ${nil};`],
  }[misuse];
  let depth = 2;
  const body = moves.flatMap((isPush, index) =>
    isPush ? (depth++, push(index + 1)) : depth > 2 ? (depth--, pop) : [],
  );
  const thread = `for (int i = 0; i < N; i++) { c = ${at("i")}; ${next("c")} = i + 1 < N ? ${at("i + 1")} : ${nil}; }`;
  const filling = {
    given: `${head} = ${nil}; for (int i = 0; i < N; i++) { c = ${at("i")}; ${giving("c")} }`,
    threaded: `${thread} ${head} = ${at("0")};`,
    "head first": `${head} = ${at("0")}; ${thread}`,
    "on demand": `${head} = ${nil}; ${[push(1), push(2), push(3), pop, pop, pop].join(" ")}`,
  }[store === "blocks" && fill !== "on demand" ? "given" : fill];
  const splice = `for (c = top; ${next("c")} != ${nil}; ) c = ${next("c")};
    ${next("c")} = ${head}; ${head} = top; top = ${nil}; ${push(4)} ${push(5)}`;
  const lines = [
    "#define N 20",
    declare,
    "Name spare, top; int used; struct { int count; Name spare; } state;",
    `Name take(void) { Name c; ${take("c")} return c; }`,
    `void give(Name c) { ${give("c")} }`,
    "int main(void) {",
    `Name c; int sum = 0; top = ${nil}; ${setUp}`,
    filling,
    push(1),
    push(2),
    ...body,
    walksSpares ? `for (Name p = ${head}; p != ${nil}; p = ${next("p")}) sum++;` : "",
    ...planted,
    push(3),
    splices ? splice : "",
    `while (top != ${nil}) { ${pop} }`,
    "return 0; }",
  ];
  return { source: lines.join("\n"), line: lines.findIndex((text) => text.endsWith("//!")) + 1 };
}
