import { expect, test } from "vitest";
import { agreesWithModel, between, run } from "./script.ts";

const MEMBERS = ["next", "other"];

test("counts as a graph of objects does, and keeps its invariant", () => {
  agreesWithModel("refcount", { atomic: between(0, 1) }, ({ atomic }, expectLine) => {
    const variables = { a: null, b: null, c: null, threadA: null, threadB: null };
    const names = Object.keys(variables);
    let objects = [];
    const handles = () => [
      ...Object.values(variables),
      ...objects.flatMap(({ next, other }) => [next, other]),
    ];
    const refs = (object) => (object ? handles().filter((held) => held === object).length : 0);
    /** A handle as its owner, its key and its code: a variable, or a member of a variable's object. */
    const handle = (n) => {
      const [name, member] = [names[n % 3], MEMBERS[(n >> 2) % 4]];
      return member && variables[name]
        ? [variables[name], member, `${name}->${member}`]
        : [variables, name, name];
    };
    const assign = (to, object, code) => {
      const [owner, key, target] = handle(to);
      owner[key] = object;
      return `${target} = ${code};`;
    };
    const make = (to, length) => {
      objects.push({ text: "x".repeat(length % 4), next: null, other: null });
      return assign(to, objects.at(-1), `make("${objects.at(-1).text}")`);
    };
    const copy = (to, from) => {
      const [owner, key, code] = handle(from);
      return assign(to, owner[key], code);
    };
    const collect = () => {
      const reached = new Set(Object.values(variables));
      for (const object of reached) for (const member of MEMBERS) reached.add(object?.[member]);
      const survivors = objects.filter((object) => reached.has(object));
      expectLine(objects.length - survivors.length);
      objects = survivors;
      return "print(collect());";
    };
    const race = (order) => {
      if (!variables.a) return "";
      variables.threadA = variables.threadB = variables.a;
      return `race(a, "${["AABB", "BBAA", "ABAB", "BAAB"][order % (atomic ? 4 : 2)]}");`;
    };
    const after = () => {
      while (objects.some((object) => refs(object) === 0)) objects = objects.filter(refs);
      expectLine(
        objects.length,
        ...names.flatMap((name) => [refs(variables[name]), variables[name]?.text.length ?? -1]),
      );
      // Writing a count makes the next operation check the invariant.
      return `if (a) a->count += 0; print(alive(), ${names.map((name) => `refs(${name}), length(${name})`)});`;
    };
    return {
      start: "Ref a, b, c;",
      moves: [
        make,
        make,
        copy,
        copy,
        copy,
        (to) => assign(to, null, "NULL"),
        (n) => (n % 2 ? collect() : race(n >> 1)),
      ],
      after,
      end: collect,
    };
  });
});

test("releases a chain of 100,000 objects without deepening the host's stack", () => {
  const report = run(
    "refcount",
    "#pragma steps 10000000",
    'Ref chain = make("");',
    "Object *last = &*chain;",
    'for (int i = 1; i < 100000; i++) { last->next = make(""); last = &*last->next; }',
    "print(alive()); chain = NULL; print(alive());",
  );
  expect(report).toMatchObject({ output: "100000\n0\n", findings: [] });
});

test("the collector keeps what a parameter or a block from calloc holds", () => {
  const script = [
    "struct box { int tag; Ref held; } *boxes = calloc(2, sizeof *boxes);",
    'boxes[1].held = make("boxed");',
    "int sweep(Ref r) { return collect(); }",
    'print(sweep(make("passed")), refs(boxes[1].held));',
  ];
  expect(run("refcount", ...script)).toMatchObject({ output: "0 1\n", findings: [] });
});

test.each([
  ["AABB", 3],
  ["BBAA", 3],
  ["ABAB", 2],
  ["ABBA", 2],
  ["BAAB", 2],
  ["BABA", 2],
])("without atomic counts, the order %s leaves a count of %i", (order, count) => {
  const report = run("refcount atomic=0", `Ref r = make("r"); race(r, "${order}"); print(refs(r));`);
  expect(report.output).toBe(`${count}\n`);
  expect(report.findings.map(({ kind }) => kind)).toEqual(count === 3 ? [] : ["invariant"]);
});
