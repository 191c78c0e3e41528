import { describe, expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { LESSONS, lessonText } from "./lessons.ts";

const MENU = "1 enqueue  2 dequeue  3 remove by id\n4 print  5 free memory  0 quit\n";

/** The output, then each finding's kind and a piece of the line that it names. */
const INTENDED = {
  "multiqueue/1-process-queues": ["0 1 2\n0 1\n2 1\n"],
  "multiqueue/2-round-trip": ["0 1 2 3\n1 1\n0 1 2 3\n1 2 3 0\n1 2 3 0\n"],
  "multiqueue/3-forgotten-back-link": ["1 2\n0\n2\n1\n", ["invariant", "requeue(0, 1)"]],
  "multiqueue/4-write-requeue": ["", ["precondition", "assert(linked(0, 3))"]],
  "cons/1-lists-are-integers": ["( 1 2 3)\n10 1 12\n( 9 2 3)\nin use: 3\n"],
  "cons/2-destructive-delete": ["( 7 1 7 2 3)\n( 7 1 7 3)\n( 1 3)\nin use: 2\n( 0 1 3)\n"],
  "cons/3-leak-by-reassigning": ["in use: 3\nin use: 5\nin use: 3\n", ["leak", "int l = cons(1,"]],
  "cons/4-out-of-memory": ["out of memory\n( 4 3 2 1)\n( 5 4 3 2)\n"],
  "cons/5-write-cons": ["", ["precondition", "assert(a == 4)"]],
  "deque/1-fifo-and-stack": ["[1 2 3 4 5 6]\n9\nchunks=1 cached=1 allocated=2 freed=0 first=0 last=3\n"],
  "deque/2-thrashing": ["chunks=1 cached=0 allocated=5 freed=4 first=0 last=3\n"],
  "deque/3-the-chunk-cache": ["chunks=1 cached=1 allocated=2 freed=0 first=0 last=3\n"],
  "deque/4-elements-never-move": ["[5 43 1 2 3 4]\n", ["use-after-free", "print(*p)"]],
  "lookup-queue/1-four-layers": ["7: 10 20\n8: 30\n9:\nfree: 0 18 24\n"],
  "lookup-queue/2-removal-by-id": ["30\n1\n1: 10\n2: 20\n"],
  "lookup-queue/3-nobody-frees-it": [
    "2: 20\n3: 30\nfree:\nout of memory\n3: 30\n4: 40\n",
    ["leak", "enqueue(record("],
  ],
  "pool/1-reserve-runs-dry": ["{2:1,5:1,6:1}\n{5:1,6:1,9:1}\n"],
  "pool/2-multiset-algebra": ["{1:1,2:2} {2:1,3:1}\n{1:1,2:3,3:1}\n{2:1}\n{3:1}\n5\n"],
  "pool/3-erasing-while-walking": ["", ["use-after-free", "p = p->next"]],
  "pool/4-erasing-safely": ["{1:1,3:1}\n"],
  "refcount/1-scopes": ["2 2\n1 2\n0\n"],
  "refcount/2-the-cascade": ["2 1\n0\n"],
  "refcount/3-cycle-and-collector": ["4\n2\n2\n"],
  "refcount/4-null-handles": ["0 -1\nr is null\n", ["null-dereference", "print(r->value)"]],
  "refcount/5-lost-update": ["3\n2\n", ["invariant", '"ABAB"'], ["use-after-free", "print(r->value)"]],
  "c/1-reversing-a-list": ["4\n3\n2\n1\n"],
  "c/2-a-search-tree": ["1 2 3 4 5 6 \n"],
  "c/3-sizeof-a-pointer": ["16 8\n", ["out-of-bounds", "bad->next = good"]],
  "c/4-copying-an-owner": ["0\n7\n", ["double-free", "free(a.items)"]],
  "c/5-stale-pool-pointer": ["", ["use-after-free", "printf("]],
  "c/6-lookup-queue-menu": [`${MENU}choice: Bye.\n`],
  "c/7-a-binary-heap": ["10\n20\n40\n"],
  "c/8-a-rotation": ["1 2 3 4 5 6 \n1 2 3 4 5 6 \n"],
  "c/9-breadth-first-search": ["3\n"],
  "c/10-shortest-paths": ["8\n"],
  "c/11-union-find": ["4\n1\n"],
  "c/12-probing": ["1\n0\n"],
  "c/13-a-circular-queue": ["10\n20\n1\n30\n40\n50\n60\n70\n"],
  "c/14-quicksort": ["40\n10 20 30 40 50 60 70 \n"],
  "c/15-a-free-list-of-your-own": ["3\n2\n", ["use-after-free", "top = top->next"]],
  "c/16-a-stale-index": ["job 3 has 0 pages\n", ["use-after-free", "jobs[watched].pages = 0"]],
  "c/17-an-endless-walk": ["", ["step-limit", "p = p->next"]],
  "cpp/1-the-rule-of-three": ["", ["use-after-free", "rest = top->next"]],
  "cpp/2-construction-and-destruction": ["+l+f+w+b+B\n-B-b-w-V-f\n+tt-t\n-l"],
  "cpp/3-a-move-against-a-copy": ["0 4\n"],
  "cpp/4-a-reserve-of-nodes": ["2\n"],
  "cpp/5-a-vector-grows": ["8\n90\n", ["use-after-free", "cout << best"]],
  "cpp/6-erasing-while-iterating": ["3\n", ["use-after-free", "++it"]],
  "cpp/7-a-cycle-of-shared-pointers": ["2\n1\n2\n", ["leak", "make_shared<Knot>"]],
};

describe.each(LESSONS)("%s", (name) => {
  const text = lessonText(name);

  test("gives its intended output and findings", () => {
    const [output, ...findings] = INTENDED[name];
    const report = reportOf(record(text));
    expect(report.output).toBe(output);
    expect(report.findings.map(({ kind, line }) => [kind, text.split("\n")[line - 1]])).toEqual(
      findings.map(([kind, code]) => [kind, expect.stringContaining(code)]),
    );
  });

  test("runs in its folder's lab and opens with a title and a summary", () => {
    const { lab, captions, captionSteps } = record(text);
    expect(lab).toBe(name.split("/")[0].replace("cpp", "c"));
    expect(captions[captionSteps.caption[0]]).toMatchObject({
      heading: expect.stringMatching(/\w/),
      text: expect.stringMatching(/\.$/),
    });
  });
});

test.each(LESSONS.filter((name) => !name.includes("-write-")))("%s reaches its closing caption", (name) => {
  const { captions, captionSteps } = record(lessonText(name));
  expect(captionSteps.caption.at(-1)).toBe(captions.length - 1);
});

describe("the menu", () => {
  const session = (input) => {
    const report = reportOf(record(lessonText("c/6-lookup-queue-menu"), { input }));
    expect(report).toMatchObject({ exitCode: 0, findings: [] });
    return report.output.replace(MENU, "").replace(/(choice|id|data): /g, "");
  };

  test("serves every choice", () => {
    expect(session("1 7 70\n1 8 80\n1 9 90\n3 8\n4\n2\n5\n3 8\n0\n4\n")).toBe(
      "removed 8: 80\n7: 70\n9: 90\nremoved 7: 70\nfree: 0 1 3 4\nNo such record.\nBye.\n",
    );
  });

  test("says when the blocks run out", () => {
    expect(session("1 1 1\n".repeat(6))).toBe("out of memory\nBye.\n");
  });

  test("survives a wrong answer, and input that ends in the middle of a record", () => {
    expect(session("oops\n9\n1 7")).toBe("Please type a number.\nChoose from 0 to 5.\nBye.\n");
  });
});
