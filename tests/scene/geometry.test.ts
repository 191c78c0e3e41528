import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";
import { samplesIn } from "../language/samples.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";
import { flawsOf, missingArrows } from "./geometry.ts";
import { LARGE, SHAPES } from "./samples.ts";

const LAPTOP = { width: 960, height: 560 };
const PHONE = { width: 380, height: 430 };
const MENU_INPUT = "1\n7\n70\n1\n8\n80\n4\n2\n5\n6\n";

function stageOf(source) {
  return Stage.of(record(source, { input: MENU_INPUT, awaitsInput: true }));
}

function stepsOf({ recording }, stride = 1) {
  return Array.from(
    { length: Math.floor(recording.lastStep / stride) + 1 },
    (_, index) => recording.lastStep - index * stride,
  );
}

function flawsAt(stage, steps, viewport) {
  const flaws = steps.flatMap((step) => {
    const scene = stage.scene(step, viewport);
    return [...flawsOf(scene.lists), ...flawsOf(scene.memory), ...missingArrows(scene)].map(
      (flaw) => `step ${step}: ${flaw}`,
    );
  });
  return flaws.slice(0, 5);
}

const DEMOS = [...LESSONS.map((name) => [name, lessonText(name)]), ...Object.entries(SHAPES)];

describe("nothing overlaps, and no arrow crosses a box or a label", () => {
  test.each(DEMOS)("at any step of %s", async (_, source) => {
    const stage = await stageOf(source);
    expect(flawsAt(stage, stepsOf(stage), LAPTOP)).toEqual([]);
    expect(flawsAt(stage, stepsOf(stage, 7), PHONE)).toEqual([]);
  });
});

const PROGRAMS = ["cases", "language/programs", "language/students"].flatMap((folder) =>
  samplesIn(`tests/${folder}`),
);

test.each(PROGRAMS)("$name draws cleanly", async ({ source, input }) => {
  const stage = await Stage.of(record(source, { input }));
  expect(flawsAt(stage, stepsOf(stage, Math.ceil(stage.recording.lastStep / 8)), LAPTOP)).toEqual([]);
});

test.each(Object.entries(LARGE))("%s fold into a small, clean picture", async (_, source) => {
  const stage = await stageOf(source);
  const steps = stepsOf(stage, Math.floor(stage.recording.lastStep / 40));
  expect(flawsAt(stage, steps, LAPTOP)).toEqual([]);
  for (const step of steps) {
    const { groups, height } = stage.scene(step, LAPTOP).lists;
    expect(groups.length).toBeLessThan(90);
    expect(height, `step ${step}`).toBeLessThan(800);
  }
  expect(stage.scene(steps[0], LAPTOP).description.join(" ")).toMatch(/\d+ more/);
});

test.each(DEMOS)("a step of %s looks the same however it was reached", async (_, source) => {
  const [forward, backward] = await Promise.all([source, source].map(stageOf));
  const steps = stepsOf(forward, 11);
  const seenBackward = steps.map((step) => JSON.stringify(backward.scene(step, LAPTOP)));
  const seenForward = steps.toReversed().map((step) => JSON.stringify(forward.scene(step, LAPTOP)));
  expect(seenForward).toEqual(seenBackward.toReversed());
});
