import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, run } from "./script.ts";

const LABS = {
  pool: "typedef Multiset T; T fresh() { T m; m += 1; return m + 2; } int held() { return heapAllocations - reserveSize(); }",
  refcount:
    'typedef Ref T; T fresh() { T r = make("a"); r->next = make("b"); return r; } int held() { return alive(); }',
};

const HELPERS = `typedef struct { int tag; T one; T more[2]; } Box;
T same(T x) { return x; }
T either(int which, T x, T y) { if (which) return x; return y; }
Box boxed(T x) { Box b; b.one = x; b.more[1] = fresh(); return b; }
int opened(Box b) { return b.tag = 1; }`;

const value = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("v", "fresh()"),
    tie("any").map((x) => `same(${x})`),
    tie("any").map((x) => `boxed(${x}).one`),
    fc.tuple(tie("any"), tie("any")).map(([x, y]) => `either(tick() % 2, ${x}, ${y})`),
    fc.tuple(tie("any"), tie("any")).map(([x, y]) => `(tick() % 2 ? ${x} : ${y})`),
  ),
})).any;

const withValue = (...forms) =>
  fc.tuple(fc.constantFrom(...forms), value).map(([form, x]) => form.replaceAll("$", x));

/** `@` stands for the statements inside. Every statement lies in a loop, so any may break or continue. */
const statement = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    withValue(
      "$;",
      "v = $;",
      "opened(boxed($));",
      "tick() % 2 && opened(boxed($));",
      "if (tick() % 3 == 0) return $;",
    ),
    fc.constantFrom("break;", "continue;", "goto out;").map((jump) => `if (tick() % 3 == 0) ${jump}`),
    {
      weight: 3,
      arbitrary: fc
        .tuple(
          withValue(
            "{ T w = $; T v = w; @ }",
            "{ T row[3] = {$, $}; @ }",
            "{ Box b = boxed($), c = b; @ b = c; }",
            "{ int i = 0; for (T w = $; i++ < 2;) { T u = w; @ } }",
            "switch (opened(boxed($))) { case 1: { T w = $; @ } }",
          ),
          fc.array(tie("any"), { minLength: 1, maxLength: 3 }),
        )
        .map(([form, inner]) => form.replace("@", inner.join("\n"))),
    },
  ),
})).any;

test.each(Object.entries(LABS))(
  "in %s, nothing is held once every value has left its scope",
  (lab, basics) => {
    forAll([fc.array(statement, { minLength: 1, maxLength: 3 })], (body) => {
      const report = run(
        lab,
        basics,
        HELPERS,
        "int n = 0; int tick() { return n++; }",
        `T work(T v) { for (int round = 0; round < 2; round++) { ${body.join("\n")} } out: return v; }`,
        "{ T kept = work(fresh()); work(kept); print(held() > 0); }",
        "print(held());",
      );
      expect(report).toMatchObject({ output: "1\n0\n", findings: [] });
    });
  },
);
