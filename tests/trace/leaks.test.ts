import fc from "fast-check";
import { expect, test } from "vitest";
import { Inspector, record } from "../../src/core/index.ts";
import { findingsOf, forAll } from "../labs/script.ts";

const POINTERS = {
  none: "NULL",
  read: (p, link) => `${p}->${link}`,
  write: (p, link, value) => `${p}->${link} = ${value};`,
};

const DIALECTS = {
  c: {
    ...POINTERS,
    opening: "#include <stdlib.h>\nstruct node { struct node *left, *right; } *v[3];",
    links: ["left", "right"],
    make: "calloc(1, sizeof(struct node))",
    free: "free",
  },
  pool: {
    ...POINTERS,
    opening: "#pragma lab pool\nElem *v[3];",
    links: ["next"],
    make: "get()",
    free: "dispose",
  },
  cons: {
    opening: "#pragma lab cons words=200\nint v[3] = {nil, nil, nil};",
    links: ["tail"],
    none: "nil",
    make: "cons(0, nil)",
    free: "free",
    read: (p) => `tail(${p})`,
    write: (p, _, value) => `setTail(${p}, ${value});`,
  },
};

/** Writes one move a line, and finds each leak the slow way: by tracing from the variables after every line. */
function simulate({ opening, links, none, make, free, read, write }, moves) {
  const lines = opening.split("\n");
  const v = [null, null, null];
  const leaks = [];
  const reachable = () => {
    const reached = new Set(v.filter(Boolean));
    for (const node of reached) for (const link of links) if (node[link]) reached.add(node[link]);
    return reached;
  };
  const emit = (code, owner, key, node) => {
    const [before, dropped] = [reachable(), owner[key]];
    owner[key] = node;
    const after = reachable();
    const lost = [...before].filter((each) => !after.has(each));
    if (lost.length > 0) leaks.push({ line: dropped.line, lostOn: lines.length + 1, size: lost.length });
    lines.push(code);
  };
  for (const [kind, a, b, side] of moves) {
    const [p, q, link] = [`v[${a}]`, `v[${b}]`, links[side % links.length]];
    const fresh = { line: lines.length + 1 };
    if (!v[a] || kind === 0) emit(`${p} = ${make};`, v, a, fresh);
    else if (kind === 1) emit(`${p} = ${v[b] ? q : none};`, v, a, v[b]);
    else if (kind === 2) emit(`${q} = ${read(p, link)};`, v, b, v[a][link]);
    else if (kind === 3) emit(write(p, link, make), v[a], link, fresh);
    else if (kind <= 5) emit(write(p, link, q), v[a], link, v[b]);
    else if (kind === 6) emit(`${p} = ${none};`, v, a, null);
    else {
      const holders = [...v, ...[...reachable()].flatMap((node) => links.map((each) => node[each]))];
      if (holders.filter((node) => node === v[a]).length > 1 || v[a][links[1]] || leaks.length > 0) continue;
      emit(`${free}(${p}); ${p} = ${none};`, v[a], links[0], null);
      v[a] = null;
    }
  }
  return { source: lines.join("\n"), leaks };
}

test.each(Object.entries(DIALECTS))(
  "%s: each leak has the line and step that tracing finds",
  (_, dialect) => {
    const move = fc.noBias(fc.tuple(fc.nat(8), fc.nat(2), fc.nat(2), fc.nat(1)));
    const holds = (moves) => {
      const { source, leaks } = simulate(dialect, moves);
      const recording = record(source);
      const inspector = new Inspector(recording);
      const found = recording.findings.map(({ line, step, message }) => ({
        line,
        lostOn: inspector.seek(step).line(),
        size: 1 + Number(/with (\d+) more/.exec(message)?.[1] ?? 0),
      }));
      expect(found).toEqual(leaks);
    };
    forAll([fc.array(move, { maxLength: 40, size: "max" })], holds, 40);
  },
);

test("inside an operation, a leak has the very step that overwrote the link", () => {
  const recording = record("#pragma lab cons\nint l = cons(1, cons(2, nil));\nsetTail(l, nil);");
  const inspector = new Inspector(recording);
  const tailAt = (step) => inspector.seek(step).get("memory[29]");
  const { step } = recording.findings[0];
  expect([tailAt(step - 1), tailAt(step)]).toEqual([30, -1]);
});

test("two pointers into one structure that go together lose it once", () => {
  const script = "void f() { int first = cons(1, cons(2, nil)), last = tail(first); } f();";
  expect(findingsOf("cons", script)).toEqual(["leak 2"]);
});

test("no leak is reported after a fault", () => {
  expect(findingsOf("cons", "cons(1, nil);", "head(nil);")).toEqual(["null-dereference 3"]);
});

test("what the collector frees is no leak, and what is lost after it is", () => {
  const cycle = '{ Ref r = make("r"); r->next = r; }';
  expect(findingsOf("refcount", cycle, "collect();", cycle)).toEqual(["leak 4"]);
});

test("a line that loses a great many structures lists fifty and counts the rest", () => {
  const { findings } = record("#pragma lab pool\nfor (int i = 0; i < 80; i++) get();");
  expect(findings).toHaveLength(50);
  expect(findings.at(-1).message).toContain("Another 30");
});

test("what main still holds when it returns is only a note", () => {
  const { findings } = record("#include <stdlib.h>\nint main() { int *p = malloc(4); return 0; }");
  expect(findings).toMatchObject([{ kind: "leak", severity: "note" }]);
});
