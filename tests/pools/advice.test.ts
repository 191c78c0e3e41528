import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

const caseText = (name) => readFileSync(new URL(`../cases/own-pools/${name}.c`, import.meta.url), "utf8");
const kindsOf = ({ shapes }) => shapes.map(({ kind }) => kind);

// What a finding in an inferred pool offers and advises, and that taking the offer works.

test.each(["read-after-release", "index-pool", "cons-heap"])(
  "both offers in the finding of %s work",
  (name) => {
    const source = caseText(name);
    const [{ message, line }] = reportOf(record(source)).findings;
    const [declare, turnOff] = message.match(/#pragma [^`]+/g);

    const declared = reportOf(record(`${source}${declare}\n`));
    expect(declared.findings).toMatchObject([{ kind: "use-after-free", severity: "fault", line }]);
    expect(kindsOf(declared)).toContain("pool");

    const plain = reportOf(record(`${source}${turnOff}\n`));
    expect(plain.findings).toEqual([]);
    expect(kindsOf(plain)).not.toContain("pool");
  },
);

const offerIn = (source) => reportOf(record(source)).findings[0].message.match(/#pragma pool [^`]+/)[0];

const SHELF = `struct Job { int pages; struct Job *next; } jobs[4], *spare, *waiting;
struct Job *add(int pages) {
  struct Job *job = spare;
  spare = job->next;
  job->pages = pages;
  job->next = waiting;
  return waiting = job;
}
void give(struct Job *job) { job->next = spare; spare = job; }
void drop(void) { struct Job *job = waiting; waiting = job->next; give(job); }
int spares(void) { int count = 0; for (struct Job *job = spare; job; job = job->next) count++; return count; }
int main(void) {
  int sum = 0;
  for (int i = 0; i < 4; i++) give(jobs + i);
  for (int i = 1; i < 4; i++) { add(i); sum += waiting->pages; drop(); }
  SOUND;
  struct Job *last = add(sum);
  drop();
  return BUG;
}
`;
const shelf = (sound, bug) => SHELF.replace("SOUND", sound).replace("BUG", bug);

test.each([
  ["sum++", "#pragma pool take=add give=give"],
  ["sum += spares()", "#pragma pool take=add give=give also=spares"],
])("with `%s`, the offered pragma accepts the mended program", (sound, pragma) => {
  expect(offerIn(shelf(sound, "last->pages"))).toBe(pragma);
  expect(reportOf(record(`${shelf(sound, "0")}${pragma}\n`)).findings).toEqual([]);
});

test.each([
  ["`main` walks the free list", "for (struct Job *job = spare; job; job = job->next) sum++"],
  ["a cell comes back inline", "add(1); waiting->next = spare; spare = waiting; waiting = 0"],
])("the offer names no functions where %s", (_, sound) => {
  expect(offerIn(shelf(sound, "last->pages"))).toBe("#pragma pool take=… give=…");
});

test("the offer names a function that walks the free list just after the misuse", () => {
  expect(offerIn(shelf("sum++", "last->pages ? spares() : 0"))).toContain("also=spares");
});

test("the offer does not name a function that only counts a reference down", () => {
  const source = shelf("give(add(1)); drop()", "last->pages")
    .replace("int pages;", "int pages, shares;")
    .replace("job->pages = pages;", "job->pages = pages; job->shares = 0;")
    .replace("give(add(1))", "add(1)->shares++; give(waiting)")
    .replace("{ job->next = spare;", "{ if (job->shares-- > 0) return; job->next = spare;");
  expect(offerIn(source)).toBe("#pragma pool take=… give=…");
});

test("advice on the order of two lines is given only just after the cell went back", () => {
  const advice = (bug) => reportOf(record(shelf("sum++", bug))).findings[0].message;
  expect(advice("last->pages")).toContain("Read what you need before");
  expect(advice("spares() + last->pages")).toContain("went back while it was still needed");
});

test("saving the link is not advised where the whole list went back", () => {
  const source = shelf("add(1); add(2)->next->next = spare; spare = waiting; sum += !waiting->next", "0");
  expect(reportOf(record(source)).findings[0].message).toContain("Read what you need before");
});

test("every loss that one misused line causes is put under it", () => {
  const { findings } = record(`#include <stdlib.h>
struct Node { int key; struct Node *next; } *spare;
struct Node *make(int key, struct Node *next) {
  struct Node *node = spare;
  if (node) spare = node->next;
  else node = malloc(sizeof *node);
  node->key = key;
  node->next = next;
  return node;
}
void give(struct Node *node) { node->next = spare; spare = node; }
int main(void) {
  int sum = 0;
  struct Node *lists[2];
  for (int i = 0; i < 3; i++) { struct Node *node = make(i, NULL); sum += node->key; give(node); }
  for (int i = 0; i < 2; i++) lists[i] = make(1, make(2, NULL));
  for (int i = 0; i < 2; i++) {
    give(lists[i]);
    for (int wait = 0; wait < 9 * i; wait++) sum++;
    sum += lists[i]->key;
  }
}`);
  const losses = findings.filter(({ kind, severity }) => kind === "leak" && severity === "warning");
  expect(losses.map(({ isConsequence }) => isConsequence)).toEqual([true, true]);
});

test("the offer turns off a pool whose head is an element of an array", () => {
  const source = caseText("handed-out-again")
    .replaceAll(/\bspare\b/g, "spares[1]")
    .replace("*spares[1]", "*spares[2]");
  const [turnOff] = reportOf(record(source)).findings[0].message.match(/#pragma show [^`]+/);
  expect(reportOf(record(`${source}${turnOff}\n`)).findings).toEqual([]);
});
