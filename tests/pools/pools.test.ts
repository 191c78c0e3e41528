import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

const caseText = (name) => readFileSync(new URL(`../cases/own-pools/${name}.c`, import.meta.url), "utf8");
const kindsOf = ({ shapes }) => shapes.map(({ kind }) => kind);

test("a last element heads a list of its own also where the size is a global", () => {
  const text = readFileSync(new URL("programs/two-heads.c", import.meta.url), "utf8");
  const source = `#define BUG 0\nint size = 12;\n${text.replaceAll("SIZE - 1", "size - 1")}`;
  const report = reportOf(record(source));
  expect(kindsOf(report)).toContain("pool");
  expect(report.findings).toEqual([]);
});

test("checking a pool changes no step and no output", () => {
  const source = caseText("handed-out-again");
  const [checked, plain] = [source, `${source}#pragma show spare as plain\n`].map((text) => record(text));
  expect(checked.steps.site).toEqual(plain.steps.site);
  expect(checked.output).toEqual(plain.output);
});

test.each(["demo.c", "demo.cpp"])("checking a pool keeps the other warnings of %s", (name) => {
  const source = caseText("handed-out-again").replace(
    /int main\(void\)\s*\{/,
    "long bytes(int keys[8]) { return sizeof keys; }\n$& int keys[8]; bytes(keys);",
  );
  const report = reportOf(record(source, { name }));
  expect(kindsOf(report)).toContain("pool");
  expect(report.findings.map(({ message }) => message).join()).toContain("`sizeof");
});

test("a pragma makes a pool of a list whose cells keep their contents", () => {
  const report = reportOf(record(`${caseText("intrusive-stack")}#pragma show top as pool\n`));
  expect(kindsOf(report)).toContain("pool");
});

test.each([10, 3000])(
  "a program with a pool reads its input and tells its output once, over %i rounds",
  (rounds) => {
    const source = `struct cell { int key; struct cell *next; } cells[2], *spare;
    int main(void) {
      int rounds, sum = 0;
      scanf("%d", &rounds);
      for (int i = 0; i < 2; i++) { cells[i].next = spare; spare = &cells[i]; }
      for (int i = 1; i <= rounds; i++) {
        struct cell *c = spare;
        spare = c->next;
        c->key = i;
        printf("%d\\n", c->key);
        c->next = spare;
        spare = c;
      }
      scanf("%d", &sum);
      printf("%d\\n", sum);
    }`;
    const lines = [`${rounds}\n`, "77\n"];
    let told = "";
    const recording = record(source, {
      readLine: () => lines.shift() ?? null,
      onOutput: (bytes) => (told += new TextDecoder().decode(bytes)),
    });
    const expected = `${Array.from({ length: rounds }, (_, index) => `${index + 1}\n`).join("")}77\n`;
    expect(told).toBe(expected);
    expect(reportOf(recording)).toMatchObject({ output: expected, findings: [] });
    expect(kindsOf(recording)).toContain("pool");
  },
);

test.each([
  ["#pragma pool give=f", "needs `take=FUNCTION`"],
  ["#pragma pool take=tak\nvoid *take(int n) { return 0; }", "Did you mean `take`?"],
  ["#pragma pool take=f\nint f(void) { return 0; }", "must return a pointer"],
  ["#pragma pool take=f give=g\nint f(void) { return 0; } void g(void) {}", "must take the index"],
])("%s is refused", (source, words) => {
  expect(() => record(source)).toThrow(words);
});

const ORDERS = `#include <map>
struct Order { int size; Order *next; };
struct Store {
  Order slots[4], *spare = nullptr;
  Store() { for (Order &slot : slots) give(&slot); }
  Order *take(int size) { Order *order = spare; spare = order->next; *order = {size, nullptr}; return order; }
  void give(Order *order) { order->next = spare; spare = order; }
} store;
std::map<int, Order *> book;
int main() {
  Order *first = store.take(3);
  int size = first->size;
  store.give(first);
  MORE;
  return 0;
}
`;

test("a pragma may name member functions", () => {
  const run = (more) =>
    reportOf(record(`${ORDERS.replace("MORE", more)}#pragma pool take=Store::take give=Store::give\n`))
      .findings;
  expect(run("store.give(store.take(size))")).toEqual([]);
  expect(run("size += first->size")).toMatchObject([{ kind: "use-after-free", severity: "fault", line: 14 }]);
});

test("cells that a global container holds to the end are not lost", () => {
  const report = reportOf(
    record(ORDERS.replace("MORE", "for (int id : {1, 2}) book[id] = store.take(size)")),
  );
  expect(kindsOf(report)).toContain("pool");
  expect(report.findings).toEqual([]);
});

test("a pragma covers each instance of a template", () => {
  const run = (more) =>
    reportOf(
      record(`#pragma pool take=Store::take give=Store::give
template <class T> struct Store {
  union Slot { Slot *next; T item; } slots[2], *spare = slots;
  Store() { slots[0].next = slots + 1; slots[1].next = nullptr; }
  template <class Value> T *take(Value value) { Slot *slot = spare; spare = slot->next; slot->item = value; return &slot->item; }
  void give(T *item) { Slot *slot = (Slot *)item; slot->next = spare; spare = slot; }
};
int main() {
  Store<long> counts;
  Store<double> means;
  counts.give(counts.take(1));
  long *count = counts.take('a');
  double *mean = means.take(0.5);
  means.give(mean);
  counts.give(count);
  return ${more};
}`),
    ).findings;
  expect(run("0")).toEqual([]);
  for (const stale of ["*count", "*mean"])
    expect(run(stale)).toMatchObject([{ kind: "use-after-free", line: 16 }]);
});

test("the destructor of a declared pool's class may destroy its free cells", () => {
  const { findings } = record(`#include <string>
#pragma pool take=Store::take give=Store::give
struct Line { std::string text; };
struct Store {
  Line lines[2];
  int used = 0;
  Line *take() { return &lines[used++]; }
  void give(Line *) { used--; }
};
int main() {
  Store store;
  Line *line = store.take();
  line->text = "first";
  store.give(line);
}`);
  expect(findings).toEqual([]);
});
