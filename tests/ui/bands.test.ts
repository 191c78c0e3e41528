import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { segmentsOf, stepByOperation } from "../../src/scene/read/timeline.ts";
import { bandsOf } from "../../src/ui/player/bands.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";

const program = (body) =>
  record(
    `int n;\nvoid push(int by) { n += by; n++; n--; }\nvoid pop(void) { n--; n++; n--; }\nint main() {\n${body}\n}`,
  );

/** The bands of a timeline that is this many characters wide. */
function bandsAt(recording, width) {
  const roomOf = ({ first, last }) => ((last - first + 1) / recording.lastStep) * width;
  const bands = bandsOf(recording, segmentsOf(recording), roomOf);
  return bands.map((band) => ({ ...band, room: roomOf(band) }));
}

const labelsAt = (recording, width) => bandsAt(recording, width).flatMap(({ label }) => label || []);

test("a few calls keep their own labels while there is room, and are counted when there is not", () => {
  const recording = program("push(100); push(200); push(300);");
  expect(labelsAt(recording, 40)).toEqual(["push(100)", "push(200)", "push(300)"]);
  expect(labelsAt(recording, 20)).toEqual(["push × 3"]);
});

test("calls that take turns are grouped together", () => {
  const recording = program("for (int i = 0; i < 20; i++) { push(i); pop(); }");
  expect(labelsAt(recording, 60)).toEqual(["push × 20, pop × 20"]);
  expect(labelsAt(recording, 12)).toEqual(["40 calls"]);
});

test("so are calls that take turns when only one of the two has room for its name", () => {
  const recording = program("push(1); pop(); push(2); pop(); push(3); pop();");
  expect(labelsAt(recording, 20)).toEqual(["push × 3, pop × 3"]);
});

test("a thousand calls are counted, and still walked one at a time in both directions", () => {
  const recording = program("for (int i = 0; i < 1000; i++) push(i);");
  expect(labelsAt(recording, 80)).toEqual(["push × 1,000"]);
  const stops = [0];
  for (let count = 0; count < 5; count++) stops.push(stepByOperation(recording, stops.at(-1), 1));
  expect(stops.map((step) => recording.operations.firstStep.filter((first) => first <= step).length)).toEqual(
    [0, 1, 2, 3, 4, 5],
  );
  expect(stops.slice(1).map((step) => stepByOperation(recording, step, -1))).toEqual(stops.slice(0, -1));
});

test.each(LESSONS)("the bands of %s cover the run in order, and every label fits", (lesson) => {
  const recording = record(lessonText(lesson));
  for (const width of [25, 80, 160]) {
    const bands = bandsAt(recording, width);
    expect(bands.flatMap(({ segments }) => segments)).toEqual(segmentsOf(recording));
    expect(bands.filter(({ label, room }) => label.length > room || label.includes("…"))).toEqual([]);
  }
});
