import { createRequire } from "node:module";
import { bestTimes } from "./bestTimes.js";
import { RELEASE } from "./release.js";

const JSCPP = createRequire(import.meta.url)("JSCPP");

const MILLION = 1_000_000;
const RAISED_LIMIT = "#pragma steps 10000000\n";

/** Both interpreters run this. Each round is a test, three statements and an increment. */
const STATEMENTS_PER_ROUND = 5;
const sharedLoop = (rounds) => `#include <stdio.h>
int main() {
  int a[16];
  int sum = 0;
  for (int i = 0; i < 16; i++) a[i] = i;
  for (int i = 0; i < ${rounds}; i++) {
    int k = i % 16;
    a[k] = (a[k] + i) % 1000;
    sum = (sum + a[k]) % 100000;
  }
  printf("%d", sum);
  return 0;
}`;

/** A script for each lab whose work and live structure grow with `n`. Where a lab can leak, it ends in a leak. */
export const WORKLOADS = {
  multiqueue: (n) => `#pragma lab multiqueue elements=${n}
for (int i = 0; i < ${n}; i++) requeue(0, 1);
for (int i = 0; i < ${n}; i++) move(i * 7 % ${n}, 2);`,
  cons: (n) => `#pragma lab cons words=${2 * n}
int l = nil;
for (int i = 0; i < ${n}; i++) l = cons(i % 2, l);
l = destructiveDelete(l, 0);
l = nil;`,
  deque: (n) => `#pragma lab deque
for (int i = 0; i < ${n}; i++) { pushHead(i); pushTail(i); popHead(); }
clear();`,
  "lookup-queue": (n) => `#pragma lab lookup-queue words=${8 * n}
for (int i = 0; i < ${n}; i++) enqueue(record(i, i));
for (int i = 0; i < ${n}; i++) if (i % 2) free(dequeue()); else dequeue();`,
  pool: (n) => `#pragma lab pool
Multiset m;
for (int i = ${n}; i > 0; i--) m += i;
Multiset twice = m + m;
m.sentinel->next = m.sentinel;`,
  refcount: (n) => `#pragma lab refcount
Ref first = make("first"), chain = first;
for (int i = 0; i < ${n}; i++) { Ref r = make("link"); r->value = i; r->next = chain; chain = r; }
first->next = chain;
first = NULL;
chain = NULL;`,
  c: (n) => `#include <stdlib.h>
struct node { int value; struct node *next; };
struct node *push(struct node *head, int value) {
  struct node *n = malloc(sizeof *n);
  n->value = value;
  n->next = head;
  return n;
}
int main(void) {
  struct node *head = NULL;
  for (int i = 0; i < ${n}; i++) head = push(head, i);
  for (int i = 0; i < ${n} / 2; i++) { struct node *next = head->next; free(head); head = next; }
  head = NULL;
}`,
};

/** Measures how fast and how compactly `core`, the built library, records. */
export async function measureRecording(core, release) {
  const labs = Object.entries(WORKLOADS).map(([lab, script]) => measureLab(core, release.core, lab, script));
  return [
    againstJscpp(core),
    ...labs.map(({ speed }) => speed),
    ...labs.map(({ growth }) => growth),
    ...labs.map(({ size }) => size),
    ...setUps(core),
  ];
}

function againstJscpp(core) {
  const ours = (rounds) => core.reportOf(core.record(sharedLoop(rounds))).output;
  const theirs = (rounds) => {
    let output = "";
    JSCPP.run(sharedLoop(rounds), "", { stdio: { write: (text) => (output += text) } });
    return output;
  };
  if (ours(1000) !== theirs(1000)) throw new Error("Memstep and JSCPP disagree on the loop's result.");
  // A run of no rounds is taken off, so that neither is charged for its parser.
  const rate = (run, rounds) => {
    const [busy, idle] = bestTimes(
      () => run(rounds),
      () => run(0),
    );
    return (rounds * STATEMENTS_PER_ROUND * 1000) / (busy - idle);
  };
  const [fast, slow] = [rate(ours, 190_000), rate(theirs, 5000)];
  return {
    measure: "C statements a second, against JSCPP",
    figure: `${(fast / slow).toFixed(0)} times (${count(fast)} against ${count(slow)})`,
    target: "30 times or more",
    holds: fast >= 30 * slow,
  };
}

function measureLab(core, oldCore, lab, script) {
  const run = (n) => {
    const recording = core.record(RAISED_LIMIT + script(n));
    if (recording.ending !== "finished") throw new Error(`${lab}: ${recording.findings.at(-1).message}`);
    return recording;
  };
  const bytesOf = (recording) =>
    core.buffersOf(recording).reduce((sum, buffer) => sum + buffer.byteLength, 0);
  // The larger run is sized to make about a million steps.
  const stepsPerUnit = (run(200).lastStep - run(100).lastStep) / 100;
  const n = Math.ceil(MILLION / stepsPerUnit / 10);
  const large = run(10 * n);
  const memory = bytesOf(large) / bytesOf(run(n));
  const perStep = bytesOf(large) / large.lastStep;
  // Ten small runs are timed together, so that both sides pay for their share of garbage collection.
  const [tenSmall, oneLarge, oldLarge] = bestTimes(
    () => Array.from({ length: 10 }, () => run(n).lastStep),
    () => run(10 * n),
    () => oldCore.record(RAISED_LIMIT + script(10 * n)),
  );
  const most = lab === "c" ? 1 : 0.5;
  const time = (10 * oneLarge) / tenSmall;
  return {
    speed: {
      measure: `Recording 1,000,000 steps, against ${RELEASE}: ${lab}`,
      figure: `${(oneLarge / oldLarge).toFixed(2)} times (${oneLarge.toFixed(0)} ms against ${oldLarge.toFixed(0)} ms)`,
      target: `at most ${most} times`,
      holds: oneLarge <= most * oldLarge,
    },
    growth: {
      measure: `Recording 10 times the work: ${lab}`,
      figure: `${time.toFixed(1)} times the time (${oneLarge.toFixed(0)} ms), ${memory.toFixed(1)} times the memory`,
      target: "at most 12 times",
      holds: time <= 12 && memory <= 12,
    },
    size: {
      measure: `Recording's size at 1,000,000 steps: ${lab}`,
      figure: `${perStep.toFixed(1)} bytes a step`,
      target: "at most 64 bytes a step",
      holds: perStep <= 64,
    },
  };
}

function setUps(core) {
  return ["cons words=65536", "multiqueue elements=65536"].map((lab) => {
    const [time] = bestTimes(() => core.record(`#pragma lab ${lab}\n`));
    return {
      measure: `Recording the set-up of ${lab}`,
      figure: `${time.toFixed(0)} ms`,
    };
  });
}

function count(number) {
  return Math.round(number).toLocaleString("en");
}
