import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { questionBefore } from "../../src/scene/question.ts";
import { changesAt } from "../../src/scene/read/changes.ts";
import { narrate } from "../../src/scene/read/narration.ts";
import { runningCalls } from "../../src/scene/read/running.ts";
import { segmentsOf } from "../../src/scene/read/timeline.ts";
import { transcriptAt } from "../../src/scene/read/transcript.ts";
import { Stage } from "../../src/scene/stage.ts";

async function atEachStep(source, read) {
  const stage = await Stage.of(record(source));
  return Array.from({ length: stage.recording.lastStep + 1 }, (_, step) => read(stage, step));
}

const stackAt = (stage, step) =>
  runningCalls(stage.snapshot(step))
    .map(({ label }) => label)
    .join(" › ");

describe("the call stack", () => {
  test("gives numbers by value, and other arguments by name", async () => {
    expect(await atEachStep("#pragma lab multiqueue\nrequeue(0, 1);", stackAt)).toContain(
      "script:2 › requeue(0, 1)",
    );
    expect(await atEachStep("#pragma lab refcount\ncollect();", stackAt)).toContain(
      "script:2 › collect(roots, heap)",
    );
  });

  test("keeps the arguments as they were passed", async () => {
    const stacks = await atEachStep(
      "void down(int n, double x) { while (n--) x /= 2; }\ndown(3, 1.5);",
      stackAt,
    );
    expect(new Set(stacks.filter((stack) => stack.includes("down")))).toEqual(
      new Set(["script:2 › down(3, 1.5):1"]),
    );
  });
});

test("the timeline covers the run, and names each stretch by the outermost code", () => {
  const recording = record(`int one() { return 1; }
int a = 1;
int b = 2;
int c = 3;
int d = 4;
int e = 5;
int f = 6;
for (int i = 0; i < 9; i++)
  a += i;
a = one();
a = 1 / (b - 2);`);
  const segments = segmentsOf(recording);
  expect(segments.map(({ label }) => label)).toEqual([
    "lines 2–7",
    "for (int i = 0; i < 9; i++)",
    "one()",
    "a = 1 / (b - 2);",
  ]);
  expect(segments.map(({ first }) => first)).toEqual([
    1,
    ...segments.slice(0, -1).map(({ last }) => last + 1),
  ]);
  expect(segments.at(-1).last).toBe(recording.lastStep);
});

test("a run that has leaked ends on the leak", async () => {
  const source = "#pragma lab cons\nint l = cons(1, nil);\nl = nil;\nused();";
  const kinds = await atEachStep(source, (stage, step) =>
    narrate(stage.snapshot(step)).findings.map(({ kind }) => kind),
  );
  expect(kinds.slice(-2)).toEqual([[], ["leak"]]);
});

test.each([
  ["#define UP(t) t->h = 1 + t->h\nstruct { int h; } s, *y = &s;\nUP(y);\ny = 0;", "`UP(y)`"],
  ["#define ID(x) x\nint a;\na = 1 + ID(2);\na++;", "`a = 1 + ID(2)`"],
  ["#define ID(x) x\nint a;\nID(a) = 1;\na++;", "`ID(a) = 1`"],
])("a statement that uses a macro is narrated whole: %j", async (source, text) => {
  expect(await atEachStep(source, (stage, step) => narrate(stage.snapshot(step)).text)).toContain(text);
});

test.each([
  ["p = q = malloc(8);", ["p", "q"]],
  ["p = calloc(9, 4);", ["p"]],
  ["p = realloc(old, 64);", ["p"]],
  ["p = FRESH;", ["p"]],
])("%s shows its assignments, and not the filling of the block", async (statement, names) => {
  const source = `#define FRESH calloc(9, 4)\nint *p, *q, *old = calloc(4, 4);\n${statement}\nint after = 1;`;
  const written = await atEachStep(source, (stage, step) =>
    stage.snapshot(step).site.line === 3 ? changesAt(stage.snapshot(step)).map(({ name }) => name) : [],
  );
  expect(written.flat()).toEqual(names);
});

test("a quiz asks nothing that has only one choice", async () => {
  const source = "int *p = 0;\nint a[2];\np = a;";
  const questions = await atEachStep(source, (stage, step) => questionBefore(stage, step, true));
  expect(questions.filter(Boolean).map(({ prompt }) => prompt)).toEqual([
    "Next comes `p = a`. Where will `p` point?",
  ]);
});

test("the output shows input where it was typed, and lets a backspace overwrite", () => {
  const recording = record('int n; printf("n? "); scanf("%d", &n); printf("%d, \\b\\b.", n);', {
    input: "7\n",
  });
  expect(transcriptAt(recording, recording.lastStep)).toEqual([
    { text: "n? ", isTyped: false },
    { text: "7\n", isTyped: true },
    { text: "7. ", isTyped: false },
  ]);
});
