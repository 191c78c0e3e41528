import { describe, expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { lessonText } from "./lessons.ts";

const REQUEUE = [
  "int moved = queues[from].next, second = queues[moved].next;",
  "queues[from].next = second;",
  "queues[second].prev = from;",
  "int last = queues[to].prev;",
  "queues[last].next = moved;",
  "queues[moved].prev = last;",
  "queues[moved].next = to;",
  "queues[to].prev = moved;",
];

const CONS = [
  "if (freelist == nil) return nil;",
  "int cell = freelist;",
  "freelist = memory[cell + 1];",
  "inUse++;",
  "memory[cell] = h;",
  "memory[cell + 1] = t;",
  "return cell;",
];

const without = (lines, index) => [`without ${lines[index]}`, lines.toSpliced(index, 1)];
const reordered = (title, lines, order) => [title, order.map((index) => lines[index])];

describe.each([
  {
    lesson: "multiqueue/4-write-requeue",
    praise: "Your requeue passes.\n",
    solution: REQUEUE,
    mistakes: [
      ...[1, 2, 4, 5, 6, 7].map((index) => without(REQUEUE, index)),
      reordered("that finds the newest before unlinking", REQUEUE, [0, 3, 1, 2, 4, 5, 6, 7]),
      ["that moves the newest", ["move(queues[from].prev - 2, to);"]],
    ],
  },
  {
    lesson: "cons/5-write-cons",
    praise: "Your cons passes.\n",
    solution: CONS,
    mistakes: [
      ...[0, 2, 3, 4, 5, 6].map((index) => without(CONS, index)),
      reordered("that fills the cell before unlinking it", CONS, [0, 1, 4, 5, 2, 3, 6]),
      reordered("that counts a failed call", CONS, [3, 0, 1, 2, 4, 5, 6]),
      ["that only counts down", CONS.with(2, "freelist = cell == 0 ? nil : cell - 2;")],
    ],
  },
])("$lesson", ({ lesson, praise, solution, mistakes }) => {
  const attempt = (lines) => record(lessonText(lesson).replace(/(?=  \/\/ 1\.)/, `${lines.join("\n")}\n`));

  test("says so, in print and in a caption, when a solution passes", () => {
    const recording = attempt(solution);
    expect(reportOf(recording)).toMatchObject({ output: praise, findings: [] });
    expect(recording.captions[recording.captionSteps.caption.at(-1)].text).toContain("passes");
  });

  test.each(mistakes)("fails an attempt %s", (_, lines) => {
    const recording = attempt(lines);
    expect(recording.ending).toBe("fault");
    expect(reportOf(recording).output).toBe("");
  });
});
