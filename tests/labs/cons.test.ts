import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lab } from "../../src/core/labs/cons.lab.ts";
import { agreesWithModel, findingsOf, run } from "./script.ts";

const FULL = 'if (freelist == nil) { printf("out of memory\\n"); return nil; }';
const consThat = (body) => `int cons(int h, int t) { ${FULL} int c = freelist; ${body} inUse++; return c; }`;
const freeThat = (body) => `void free(int l) { ${body} inUse--; }`;

const ALLOCATORS = {
  "the lab's own cons and free": "",
  "a script's cons and free that use the checked operations":
    consThat("freelist = tail(c); setHead(c, h); setTail(c, t);") +
    freeThat("setTail(l, freelist); freelist = l;"),
  "a script's cons and free that write in the other order":
    consThat("int rest = memory[c + 1]; memory[c] = h; memory[c + 1] = t; freelist = rest;") +
    freeThat("int rest = freelist; freelist = l; memory[l + 1] = rest;"),
};

test.each(Object.entries(ALLOCATORS))("behaves as arrays do and keeps its invariant, with %s", (_, own) => {
  agreesWithModel("cons", { words: fc.constantFrom(2, 6, 16, 40) }, ({ words }, expectLine) => {
    const free = Array.from({ length: words / 2 }, (__, cell) => cell * 2);
    const lists = [[], []];
    const cons = (l, value) => {
      if (free.length === 0) expectLine("out of memory");
      else lists[l].unshift({ cell: free.pop(), value });
      return `t = cons(${value}, l[${l}]); if (t != nil) l[${l}] = t;`;
    };
    const moves = [
      cons,
      cons,
      cons,
      (l, value) => {
        free.push(...lists[l].filter((each) => each.value === value).map(({ cell }) => cell));
        lists[l] = lists[l].filter((each) => each.value !== value);
        return `l[${l}] = destructiveDelete(l[${l}], ${value});`;
      },
      (l) => {
        if (lists[l].length === 0) return "";
        free.push(lists[l].shift().cell);
        return `t = tail(l[${l}]); free(l[${l}]); l[${l}] = t;`;
      },
      (l, value) => {
        if (lists[l].length === 0) return "";
        expectLine(lists[l][0].value);
        lists[l][0].value = value;
        return `print(head(l[${l}])); setHead(l[${l}], ${value});`;
      },
      (l) => {
        if (lists[l].length === 0) return "";
        lists[1 - l].unshift(lists[l].shift());
        return `t = l[${l}]; l[${l}] = tail(t); setTail(t, l[${1 - l}]); l[${1 - l}] = t;`;
      },
    ];
    return {
      start: `${own} int l[2] = {nil, nil}, t;`,
      moves: moves.map((move) => (a, b) => move(a % 2, b % 4)),
      after() {
        for (const list of lists) expectLine(`(${list.map(({ value }) => ` ${value}`).join("")})`);
        expectLine(`in use: ${words / 2 - free.length}`);
        expectLine(free.at(-1) ?? -1);
        // Writing `inUse` makes the next operation check the invariant.
        return "inUse = inUse; printl(l[0]); printl(l[1]); used(); print(freelist);";
      },
    };
  });
});

describe("a script's own allocator", () => {
  test("may put a freed cell at the end of the free list", () => {
    const own = freeThat(
      "int e = freelist; while (tail(e) != nil) e = tail(e); setTail(e, l); setTail(l, nil);",
    );
    expect(findingsOf("cons", own, "int l = cons(1, nil);", "free(l);", "head(l);")).toEqual([
      "use-after-free 5",
    ]);
  });

  test("may give back a whole list at once", () => {
    const script =
      "int l = cons(1, cons(2, nil)); setTail(tail(l), freelist); freelist = l; inUse = 0; used();";
    expect(run("cons", script)).toMatchObject({ output: "in use: 0\n", findings: [] });
  });

  test("may free a whole list onto an empty free list", () => {
    const own = "void free(int l) { freelist = l; inUse = 0; }";
    expect(findingsOf("cons words=4", own, "free(cons(1, cons(2, nil)));")).toEqual([]);
  });

  test("is caught freeing a cell twice", () => {
    const own = freeThat("memory[l + 1] = freelist; freelist = l;");
    expect(findingsOf("cons", own, "int l = cons(1, nil); free(l); free(l);")).toEqual(["double-free 2"]);
  });

  test.each([
    ["never moves the free list on", consThat("memory[c] = h; memory[c + 1] = t;"), 3],
    ["reads the link after overwriting it", consThat("memory[c + 1] = t; freelist = memory[c + 1];"), 3],
    ["drops the rest of the free list", freeThat("freelist = l;"), 4],
    ["only counts", freeThat(""), 4],
  ])("breaks the invariant, and nothing else, if it %s", (_, own, line) => {
    expect(findingsOf("cons", own, "int l = cons(1, nil);", line === 4 ? "free(l);" : "")).toEqual([
      `invariant ${line}`,
    ]);
  });
});

test("indexing memory directly may read a free cell", () => {
  expect(run("cons", "int l = cons(7, nil); free(l); print(memory[l]);")).toMatchObject({
    output: "7\n",
    findings: [],
  });
});

test("a list that is kept in another list's head is not lost", () => {
  expect(findingsOf("cons", "int l = cons(cons(1, nil), nil);")).toEqual([]);
});

test("a list that is kept in a block from malloc is lost only with that block", () => {
  const script = ["struct box { int list; } *p = malloc(sizeof *p);", "p->list = cons(1, nil);"];
  expect(findingsOf("cons", ...script)).toEqual([]);
  expect(findingsOf("cons", ...script, "p = NULL;")).toEqual(["leak 2"]);
});

test("a number that happens to equal a cell's index does not keep it", () => {
  expect(findingsOf("cons", "int n = 30;", "cons(1, nil);")).toEqual(["leak 3"]);
});

test("works at its largest size", () => {
  expect(run("cons words=262144", "int l = cons(1, nil); print(l);").output).toBe("262142\n");
});

test("the bar's cons keeps the list when memory is full", () => {
  const { code } = lab.actions({}).find(({ label }) => label === "cons");
  const presses = ["1", "2", "3"].map((value) => code(value, "l"));
  expect(run("cons words=4", "int l = nil;", ...presses, "printl(l);")).toMatchObject({
    output: "out of memory\n( 2 1)\n",
    findings: [],
  });
});
