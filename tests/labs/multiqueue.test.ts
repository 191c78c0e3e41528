import { expect, test } from "vitest";
import { agreesWithModel, between, findingsOf, run } from "./script.ts";

/** A script's write makes the next operation check the invariant. */
const CHECK = "queues[0].next = queues[0].next; empty(0);";

const requeueThat = (mendsBackLink) => `void requeue(int from, int to) {\
  int moved = queues[from].next, second = queues[moved].next;\
  queues[from].next = second;\
  if (${mendsBackLink}) queues[second].prev = from;\
  int last = queues[to].prev;\
  queues[last].next = moved; queues[moved].prev = last;\
  queues[moved].next = to; queues[to].prev = moved; }`;

test("behaves as arrays of numbers do, and keeps its invariant", () => {
  const ranges = { queues: between(1, 4), elements: between(1, 7) };
  agreesWithModel("multiqueue", ranges, ({ queues: count, elements }, expectLine) => {
    const queues = Array.from({ length: count }, (_, q) => (q ? [] : [...Array(elements).keys()]));
    const moves = [
      (from, to) => {
        if (queues[from].length === 0) return "";
        queues[to].push(queues[from].shift());
        return `requeue(${from}, ${to});`;
      },
      (_, to, element) => {
        const home = queues.find((queue) => queue.includes(element));
        queues[to].push(...home.splice(home.indexOf(element), 1));
        return `move(${element}, ${to}); label(${element}, "moved");`;
      },
      (q) => {
        expectLine(queues[q].length === 0, queues[q][0] ?? -1);
        return `print(empty(${q}), empty(${q}) ? -1 : front(${q}));`;
      },
    ];
    return {
      moves: moves.map((move) => (a, b, c) => move(a % count, b % count, c % elements)),
      after() {
        queues.forEach((queue, q) => expectLine(queue.join(" ") || `Queue ${q} is empty.`));
        return `${CHECK} for (int q = 0; q < ${count}; q++) display(q);`;
      },
    };
  });
});

test("a script's own requeue works on the lab's memory", () => {
  expect(run("multiqueue", requeueThat(1), "Re_Queue(0, 1); move(3, 1); display(1);")).toMatchObject({
    output: "0 3\n",
    findings: [],
  });
});

test.each([
  ["a link that is not mirrored", "queues[4].prev = 7;", "`queues[4].prev` is 7"],
  ["a link to no slot", "queues[4].next = 99;", "not a slot"],
  [
    "a node on no ring",
    "queues[3].next = 5; queues[5].prev = 3;",
    "element 1, in `queues[4]`, is on no queue",
  ],
  [
    "two headers on one ring",
    "queues[1].next = queues[1].prev = 2; queues[2].next = queues[2].prev = 1;",
    "share one ring",
  ],
])("the invariant notices %s, once", (_, damage, words) => {
  expect(run("multiqueue", damage, "empty(0);", CHECK).findings).toMatchObject([
    { kind: "invariant", line: 3, message: expect.stringContaining(words) },
  ]);
});

test("a bad link is found at its own call, long after full scans have become too dear", () => {
  const script = [
    requeueThat("moved != 2003"),
    "for (int i = 0; i < 2000; i++) requeue(0, 1);",
    "requeue(0, 1);",
    "requeue(0, 1);",
  ];
  expect(findingsOf("multiqueue elements=32768", ...script)).toEqual(["invariant 4"]);
});

test("damage that only a full scan shows is still found by the end of the run", () => {
  const script = [
    `for (int i = 0; i < 2000; i++) { ${CHECK} }`,
    "queues[1].next = queues[1].prev = 2; queues[2].next = queues[2].prev = 1;",
    "empty(0);",
  ];
  expect(findingsOf("multiqueue elements=32768", ...script)).toEqual(["invariant 4"]);
});

test("works at its largest size", () => {
  expect(run("multiqueue elements=65536", "move(65535, 2); display(2);").output).toBe("65535\n");
});
