import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bestTimes } from "./bestTimes.js";

const COURSEWORK = join(import.meta.dirname, "timetable.cpp");
const NODES = 30_000;

/** The same work on the same list, as each language writes it. */
const LIST_IN_C = `#include <stdlib.h>
struct node { int value; struct node *next; };
struct list { struct node *head; int size; };
void push(struct list *list, int value) {
  struct node *made = malloc(sizeof *made);
  made->value = value;
  made->next = list->head;
  list->head = made;
  list->size++;
}
int pop(struct list *list) {
  struct node *old = list->head;
  int value = old->value;
  list->head = old->next;
  list->size--;
  free(old);
  return value;
}
int main(void) {
  struct list list = { NULL, 0 };
  long sum = 0;
  for (int i = 0; i < ${NODES}; i++) push(&list, i);
  for (struct node *n = list.head; n; n = n->next) sum += n->value;
  while (list.size > 0) sum -= pop(&list);
  return sum;
}`;
const LIST_IN_CPP = `class List {
  struct Node {
    int value;
    Node *next;
    Node(int value, Node *next) : value(value), next(next) {}
  };
  Node *head = nullptr;
  int count = 0;
public:
  int size() const { return count; }
  void push(int value) {
    head = new Node(value, head);
    count++;
  }
  int pop() {
    Node *old = head;
    int value = old->value;
    head = old->next;
    count--;
    delete old;
    return value;
  }
  long sum() const {
    long sum = 0;
    for (Node *n = head; n; n = n->next) sum += n->value;
    return sum;
  }
};
int main() {
  List list;
  for (int i = 0; i < ${NODES}; i++) list.push(i);
  long sum = list.sum();
  while (list.size() > 0) sum -= list.pop();
  return sum;
}`;

const SORT = `#include <algorithm>
#include <cstdlib>
#include <vector>
int main() {
  std::vector<int> numbers(100000);
  for (int &n : numbers) n = rand();
  std::sort(numbers.begin(), numbers.end());
  return !std::is_sorted(numbers.begin(), numbers.end());
}`;

/** Measures what C++ costs in `core`, the built library: against g++, and against C. */
export function measureCpp(core) {
  const run = (source, name) => {
    const recording = core.record(source, { name });
    const { exitCode, findings } = core.reportOf(recording);
    if (exitCode !== 0 || findings.length > 0) throw new Error(`${name} failed: ${findings[0]?.message}`);
    return recording;
  };
  const [sorting] = bestTimes(() => run(SORT, "sort.cpp"));
  return [
    againstGcc(run),
    againstC(run),
    {
      measure: "Sorting 100,000 numbers with `std::sort`, within the default limits",
      figure: `${sorting.toFixed(0)} ms`,
    },
  ];
}

/** The first time is from a new process, as for a first visit. The second is a run after an edit. */
function againstGcc(run) {
  const folder = mkdtempSync(join(tmpdir(), "memstep-bench-"));
  const cli = join(import.meta.dirname, "../dist/node/cli.js");
  try {
    const [cold, warm, gcc] = bestTimes(
      () => execFileSync(process.execPath, [cli, "run", COURSEWORK]),
      () => run(readFileSync(COURSEWORK, "utf8"), "timetable.cpp"),
      () => execFileSync("g++", ["-std=c++17", "-O0", "-c", COURSEWORK, "-o", join(folder, "timetable.o")]),
    );
    return {
      measure: "Compiling and running 200 lines of C++, against `g++ -O0 -c`",
      figure: `${(cold / gcc).toFixed(2)} times (${cold.toFixed(0)} ms against ${gcc.toFixed(0)} ms); ${warm.toFixed(0)} ms when run again`,
      target: "at most 1 time",
      holds: cold <= gcc,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function againstC(run) {
  const sides = [() => run(LIST_IN_CPP, "list.cpp"), () => run(LIST_IN_C, "list.c")];
  const [cpp, c] = bestTimes(...sides).map((time, side) => (time * 1e6) / sides[side]().lastStep);
  return {
    measure: "A step of a list in C++ classes, against the same list in C",
    figure: `${(cpp / c).toFixed(1)} times (${cpp.toFixed(0)} ns against ${c.toFixed(0)} ns)`,
    target: "at most 1.5 times",
    holds: cpp <= 1.5 * c,
  };
}
